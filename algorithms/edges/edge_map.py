"""The base of the single edge maps, whose declarations the suite shares."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ...core.edges import Gradient
from ...core.grid import Grid
from ...core.numerics.strips import cellwise
from ...core.progress import Progress, part
from ...core.text import tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.rasters.writer import write_grid
from ...potfield_qgis.run import memory
from ...potfield_qgis.run.job import Job
from ..base import Algorithm
from ..grids import grid_input, read_grid, transform
from ..parameters import Parameter, advanced, choice, grid_output, number

RIGHT_ANGLE = math.pi / 2
_DEGREES = 1


@dataclass(frozen=True)
class EdgeMap:
    """A function of `core.edges`, and how its result is shown. Angles are declared in radians."""

    compute: Callable[..., Grid]
    product: Product
    expects: expectations.Expectation = expectations.CENTRED_HARMONIC

    @property
    def is_angular(self) -> bool:
        """Whether the user may have it in degrees."""
        return self.product.unit.startswith("rad")

    def write(
        self, job: Job, name: str, gradient: Gradient, source: Raster, progress: Progress
    ) -> None:
        """Compute the map and write it to the output `name`."""
        grid, product = self.compute(gradient, progress=part(progress, 0, 0.85)), self.product
        if self.is_angular and job.settings.choice("ANGLE_UNIT") == _DEGREES:
            grid = grid.with_result(cellwise(np.degrees, grid.values))
            look = product.look
            if look.limits is not None:
                low, high = look.limits
                look = raster_styles.angles(math.degrees(low), math.degrees(high), look.colours)
            product = replace(product, unit=product.unit.replace("rad", "°"), look=look)
        write_grid(job.outputs, name, grid, source, product, part(progress, 0.85, 1))


def upward_parameter() -> Parameter:
    """UPWARD."""
    return number("UPWARD", tr("Continue upward first, to calm noise (m)"), 0, low=0)


def angle_unit_parameter() -> Parameter:
    """ANGLE_UNIT."""
    return advanced(choice("ANGLE_UNIT", tr("Unit of angles"), [tr("Radians"), tr("Degrees")]))


def upward_height(job: Job) -> float:
    """UPWARD, stated in the log."""
    height = job.settings.number("UPWARD")
    if height:
        job.log.info(tr("Continued upward by {height:g} m first.").format(height=height))
    return height


class EdgeAlgorithm(Algorithm):
    """A subclass gives `about` and `edge_map`."""

    edge_map: ClassVar[EdgeMap]

    def parameters(self) -> list[Parameter]:
        angles = [angle_unit_parameter()] if self.edge_map.is_angular else []
        return [*grid_input(), upward_parameter(), *angles, grid_output(self.about.title)]

    def execute(self, job: Job) -> None:
        source = read_grid(job, self.edge_map.expects, memory.SEVERAL_FILTERS)
        gradient = Gradient(
            transform(source, job.log, job.log.step(0, 0.5)), upward=upward_height(job)
        )
        self.edge_map.write(job, "OUTPUT", gradient, source, job.log.step(0.5, 1))
