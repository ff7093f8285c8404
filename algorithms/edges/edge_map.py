"""The base of the single edge maps."""

import math
from typing import ClassVar

from ...core import tr
from ...potfield_qgis.operations.edges import EdgeMap, EdgeOptions, edge_maps
from ..base import Algorithm, Job
from ..grids import grid_input, input_grid, write_maps
from ..layers import grid_output
from ..parameters import Parameter, advanced, choice, flag, number

RIGHT_ANGLE = math.pi / 2


def upward_parameters(*, ticked: bool) -> list[Parameter]:
    """UPWARD, and AUTO_UPWARD with its default."""
    automatic = flag("AUTO_UPWARD", tr("If it is 0, choose it from the noise"), ticked)
    return [number("UPWARD", tr("Upward continuation against noise (m)"), 0, low=0), automatic]


def angle_unit_parameter() -> Parameter:
    return advanced(choice("ANGLE_UNIT", tr("Unit of angles"), [tr("Radians"), tr("Degrees")]))


class EdgeAlgorithm(Algorithm):
    """A subclass gives `about` and `edge_map`."""

    edge_map: ClassVar[EdgeMap]
    numbers = {"UPWARD": tr("Continued upward by (m)")}

    def parameters(self) -> list[Parameter]:
        angles = [angle_unit_parameter()] if self.edge_map.is_angular else []
        upward = upward_parameters(ticked=self.edge_map.is_angular)
        return [*grid_input(), *upward, *angles, grid_output(self.about.title)]

    def execute(self, job: Job) -> None:
        options = job.options(EdgeOptions)
        write_maps(job, edge_maps(input_grid(job), [self.edge_map], options, job.log), "OUTPUT")
