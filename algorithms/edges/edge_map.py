"""The base of the single edge maps, whose declarations the suite shares."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache
from typing import ClassVar

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ...core.edges import Gradient
from ...core.fourier.spectrum import Spectrum
from ...core.grid import Grid
from ...core.numerics.strips import cellwise
from ...core.progress import Progress, part
from ...core.roughness import Roughness
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.run.job import Job
from ..base import Algorithm
from ..grids import grid_input, read_grid, write_result
from ..parameters import Parameter, advanced, choice, flag, grid_output, number

RIGHT_ANGLE = math.pi / 2
_DEGREES = 1


@dataclass(frozen=True)
class EdgeMap:
    """A function of `core.edges`, and how its result is shown. Angles are declared in radians."""

    compute: Callable[..., Grid]
    product: Product
    expects: expectations.Expectation = expectations.CENTRED_HARMONIC
    #: Of the derivatives that it is made of.
    order: int = 1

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
        write_result(job, name, grid, source, product, part(progress, 0.85, 1))


def upward_parameters(*, ticked: bool) -> list[Parameter]:
    """UPWARD, and AUTO_UPWARD with its default."""
    automatic = flag("AUTO_UPWARD", tr("If that is zero, choose it from the grid's noise"), ticked)
    return [number("UPWARD", tr("Continue upward first, to calm noise (m)"), 0, low=0), automatic]


def angle_unit_parameter() -> Parameter:
    """ANGLE_UNIT."""
    return advanced(choice("ANGLE_UNIT", tr("Unit of angles"), [tr("Radians"), tr("Degrees")]))


def upward_height(job: Job, source: Raster, maps: Iterable[EdgeMap] = ()) -> float:
    """Metres to continue upward by. Warns if an angle map among these will be mostly noise."""
    height = job.settings.number("UPWARD")
    grid = (source.stored or source).grid
    roughness = cache(lambda: Roughness(grid))  # a plain derivative need not read the grid again
    if height:
        job.log.result(tr("Continued upward by {height:g} m first.").format(height=height))
    elif job.settings.flag("AUTO_UPWARD"):
        height = roughness().calming_height()
        job.settings.settle("UPWARD", height)
        chosen = tr("Continued upward by {height:g} m first, as the grid's noise calls for.")
        text = chosen if height else tr("The grid is clean, and is not continued upward.")
        job.log.result(text.format(height=height))
    noisy = any(own.is_angular and roughness().rules(own.order, height) for own in maps)
    if noisy and height < roughness().calming_height():
        job.log.warn(
            tr(
                "Over much of the grid the angle map will show noise, as a mesh or speckle; "
                "continue upward by {height:g} m (UPWARD), or let the noise choose (AUTO_UPWARD)."
            ).format(height=roughness().calming_height())
        )
    return height


class EdgeAlgorithm(Algorithm):
    """A subclass gives `about` and `edge_map`."""

    edge_map: ClassVar[EdgeMap]

    def parameters(self) -> list[Parameter]:
        angles = [angle_unit_parameter()] if self.edge_map.is_angular else []
        upward = upward_parameters(ticked=self.edge_map.is_angular)
        return [*grid_input(), *upward, *angles, grid_output(self.about.title)]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("UPWARD", tr("Continued upward by (m)"))]

    def execute(self, job: Job) -> None:
        source = read_grid(job, self.edge_map.expects, memory.SEVERAL_FILTERS, finer=True)
        spectrum = Spectrum(source.grid, job.log.step(0, 0.5))
        job.results["UPWARD"] = upward = upward_height(job, source, [self.edge_map])
        gradient = Gradient(spectrum, upward=upward)
        self.edge_map.write(job, "OUTPUT", gradient, source, job.log.step(0.5, 1))
