"""Derivatives and edge maps, and the upward continuation that goes before them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache, partial

import numpy as np

from ...core import Grid, PotfieldError, Progress, derivatives, edges, plain, tr
from ...core.noise.roughness import Roughness
from ...core.numerics.strips import cellwise
from ...core.true_north import turned_component, turned_derivative
from ..common import Log, memory
from ..display import raster_styles
from ..provenance import expectations
from ..rasters.local_cells import north_turn
from ..rasters.raster import GridResult, Product, Raster
from .grids import GridInput

AngleUnit = Enum("AngleUnit", "RADIANS DEGREES")
Towards = Enum("Towards", "EAST NORTH DOWN AZIMUTH", start=0)
Differencing = Enum("Differencing", "FOURIER CENTRAL")
_HORIZONTAL = {"x": edges.east_derivative, "y": edges.north_derivative}


@dataclass(frozen=True)
class EdgeMap:
    """A function of `core.edges`, and how its result is shown. Angles are declared in radians."""

    compute: Callable[..., Grid]
    product: Product
    expects: expectations.Expectation = expectations.CENTRED_HARMONIC
    #: Of the derivatives that it is made of.
    order: int = 1
    #: "x" or "y" for a derivative east or north, which follows true north across the grid.
    axis: str = ""

    @property
    def is_angular(self) -> bool:
        """Whether the user may have it in degrees."""
        return self.product.unit.startswith("rad")


@dataclass(frozen=True)
class UpwardOptions:
    """Metres to continue upward first, and whether the noise chooses them if they are zero."""

    upward: float = 0
    auto_upward: bool = False


@dataclass(frozen=True)
class EdgeOptions(UpwardOptions):
    """The defaults are those of the angle maps."""

    auto_upward: bool = True
    angle_unit: AngleUnit = AngleUnit.RADIANS


@dataclass(frozen=True)
class DerivativeOptions(UpwardOptions):
    """The azimuth is in degrees from true north."""

    direction: Towards = Towards.DOWN
    azimuth: float | None = None
    order: float = 1
    method: Differencing = Differencing.FOURIER


def upward_height(
    source: Raster, options: UpwardOptions, log: Log, maps: Iterable[EdgeMap] = ()
) -> float:
    """Metres to continue upward by. Warns if an angle map among these will be mostly noise."""
    height = options.upward
    grid = (source.stored or source).grid
    roughness = cache(lambda: Roughness(grid))  # a plain derivative need not read the grid again
    if height:
        log.result("Continued upward by {height:g} m first.", height=height)
    elif options.auto_upward:
        height = roughness().denoising_height()
        chosen = tr("Continued upward by {height:g} m first, to suppress the grid's noise.")
        text = chosen if height else tr("The grid is clean, and is not continued upward.")
        log.result(text.format(height=height))
    noisy = any(own.is_angular and roughness().noise_dominates(own.order, height) for own in maps)
    if noisy and height < roughness().denoising_height():
        log.warn(
            "Over much of the grid the angle map will show noise, as a mesh or speckle; continue "
            "upward by {height:g} m (UPWARD), or let the noise choose (AUTO_UPWARD).",
            height=roughness().denoising_height(),
        )
    return height


def edge_maps(
    grid: GridInput, maps: Sequence[EdgeMap], options: EdgeOptions, log: Log
) -> Iterator[GridResult]:
    """Each of these maps in turn, from one transform."""
    expects = min((own.expects for own in maps), key=lambda one: len(one.accepted))
    source, start = grid.read_even(expects, memory.SEVERAL_FILTERS, log, finer=True), 0.4
    spectrum = grid.spectrum(source, log.step(0, start))
    upward = upward_height(source, options, log, maps)
    gradient, share = edges.Gradient(spectrum, upward=upward), (0.95 - start) / len(maps)
    for done, own in enumerate(maps):
        progress = log.step(start + done * share, start + (done + 1) * share)
        yield source.result(*_edge_map(own, gradient, source, options, progress), upward=upward)


def _edge_map(
    own: EdgeMap, gradient: edges.Gradient, source: Raster, options: EdgeOptions, progress: Progress
) -> tuple[Grid, Product]:
    if own.axis:
        values = turned_component(
            lambda axis: _HORIZONTAL[axis](gradient, progress=progress),
            own.axis,
            north_turn(source),
        )
    else:
        values = own.compute(gradient, progress=progress)
    if not own.is_angular or options.angle_unit is AngleUnit.RADIANS:
        return values, own.product
    look = own.product.look
    if look.limits is not None:
        low, high = look.limits
        look = raster_styles.angles(math.degrees(low), math.degrees(high), look.colours)
    product = replace(own.product, unit=own.product.unit.replace("rad", "°"), look=look)
    return values.with_result(cellwise(np.degrees, values.values)), product


def differentiate(grid: GridInput, options: DerivativeOptions, log: Log) -> GridResult:
    azimuth, label = _direction(options)
    order, differences = options.order, options.method is Differencing.CENTRAL
    if azimuth is None and differences:
        raise PotfieldError(
            "Central differences cannot give a vertical derivative; choose Fourier."
        )
    expects = expectations.HARMONIC if azimuth is None else expectations.ANYTHING
    source = grid.read_even(expects, memory.ONE_FILTER, log, finer=True)
    spectrum = grid.spectrum(source, log.step(0, 0.7))
    upward, progress = upward_height(source, options, log), log.step(0.7, 0.9)
    if azimuth is None:
        values = derivatives.vertical_derivative(
            spectrum, order=order, upward=upward, progress=progress
        )
    else:
        towards = partial(
            derivatives.horizontal_derivative,
            spectrum,
            order=order,
            central_differences=differences,
            upward=upward,
            progress=progress,
        )
        values = turned_derivative(towards, azimuth, int(order), north_turn(source))
    if order != 1:
        label = tr("{derivative}, order {order:g}").format(derivative=label, order=order)
    power = {1.0: "", 2.0: "²", 3.0: "³"}.get(order, f"^{plain(order)}")
    product = Product(label, "{field}/m" + power, raster_styles.SIGNED)
    return source.result(values, product, upward=upward)


def _direction(options: DerivativeOptions) -> tuple[float | None, str]:
    """The azimuth, or None for down, and the result's label."""
    direction, azimuth = options.direction, options.azimuth
    if direction is Towards.AZIMUTH:
        if azimuth is None:
            raise PotfieldError("The direction is Azimuth but none is given; fill in AZIMUTH.")
        return azimuth, tr("derivative towards {azimuth:g}°").format(azimuth=azimuth)
    if azimuth is not None:
        raise PotfieldError(
            "An azimuth is given for another direction; choose Azimuth (DIRECTION), or clear it "
            "(AZIMUTH)."
        )
    return {
        Towards.EAST: (derivatives.EAST, tr("derivative east")),
        Towards.NORTH: (derivatives.NORTH, tr("derivative north")),
        Towards.DOWN: (None, tr("vertical derivative")),
    }[direction]
