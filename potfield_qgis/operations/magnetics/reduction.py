"""Reduces a total field to the pole, or to any other direction."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ....core import PotfieldError, tr
from ....core.magnetics import targets
from ....core.magnetics.direction import Direction
from ....core.magnetics.lattice import DirectionMap
from ....core.magnetics.pole import Method, reduce, uncertainty
from ....core.magnetics.survey import Directions
from ....core.magnetics.targets import Target
from ....core.numerics.strips import sample
from ...common import Log, memory
from ...display import raster_styles
from ...provenance import Quantity, expectations
from ...rasters.main_field import MainField, direction_map
from ...rasters.raster import GridResult, Product, Raster
from ...vectors.body_units import LEAST_CONTRAST
from ..grids import GridInput, in_nanotesla
from .directions import FieldOptions, given_magnetization, main_field
from .reduction_log import describe_reduction

_NOTABLE_CHANGE = 2.0  # degrees


@dataclass(frozen=True)
class ReductionOptions(FieldOptions):
    """`uncertainty` asks for the standard error too."""

    method: Method = Method.AUTOMATIC
    pseudo_inclination: float | None = None
    follow_field: bool = True
    uncertainty: bool = False

    def report_unused(self, log: Log) -> None:
        """Point out a pseudo-inclination that the method has no use for."""
        if self.pseudo_inclination is not None and self.method is not Method.PSEUDO_INCLINATION:
            log.warn("The pseudo-inclination is not used, since another method is chosen.")


def reduced(label: str, quantity: Quantity, unit: str = "") -> Product:
    """What a reduction makes. It has the grid's own unit unless one is given."""
    return Product(label, unit, raster_styles.FIELD, quantity)


def reduce_grid(
    grid: GridInput, target: Target, product: Product, options: ReductionOptions, log: Log
) -> Iterator[GridResult]:
    """The reduced field, and then on request its standard error."""
    options.report_unused(log)
    source = grid.read_even(expectations.ANYTHING, memory.SEVERAL_FILTERS, log)
    if target.is_magnetic and expectations.is_unreduced_derivative(source.record):
        product = replace(product, quantity=Quantity.DERIVATIVE)
    else:
        _expected(options).check(source.name, source.record, log, trusted=grid.trust_input)
    if product.unit:
        source = in_nanotesla(source, log)
    field = main_field(options, source.where, log, source.record)
    across = _across_grid(field, source, options, log)
    directions = Directions(across, given_magnetization(options, log))
    method, until = options.method, 0.5 if options.uncertainty else 0.9
    reduction = reduce(
        source.grid, directions, target, method, options.pseudo_inclination, log.step(0, until)
    )
    describe_reduction(log, reduction, method, target)
    source, unit = source.knowing(date=field.date), product.unit or source.unit or "nT"
    yield source.result(reduction.grid, replace(product, unit=unit))
    if options.uncertainty:
        step = log.step(until, 0.9)
        error = uncertainty(source.grid, reduction.grid, directions, target, step, reduction.fit)
        text = tr("The standard error is {median:.3g} {unit} at the median.")
        log.result(text.format(median=np.median(sample(error.values)), unit=unit))
        label = " - ".join((product.label, tr("standard error")))
        yield source.result(error, Product(label, unit, raster_styles.AMPLITUDE, Quantity.OTHER))


def _expected(options: ReductionOptions) -> expectations.Expectation:
    """A grid that was reduced is rightly given the inclination that it was reduced to."""
    inclination = options.inclination
    reduced = {90: Quantity.REDUCED_TO_POLE, 0: Quantity.REDUCED_TO_EQUATOR}
    usual = expectations.TOTAL_FIELD
    if inclination is None or abs(inclination) not in reduced:
        return usual
    return replace(usual, accepted={*usual.accepted, reduced[int(abs(inclination))]})


def _across_grid(
    field: MainField, source: Raster, options: ReductionOptions, log: Log
) -> Direction | DirectionMap:
    if field.date is None:
        return field.direction
    across = direction_map(source.where, field.date)
    if across is None and options.follow_field:
        raise PotfieldError(
            "Part of the grid lies off the globe, so the field cannot be followed across it; clip "
            "the grid, or use the direction at its centre (FOLLOW_FIELD)."
        )
    if across is None:
        log.warn("Part of the grid lies off the globe, so the field at its centre is used.")
    elif across.change > _NOTABLE_CHANGE and options.follow_field:
        dips = [direction.inclination for direction in across.samples()]
        log.info(
            "The field turns by {change:.1f}° across the grid, with inclinations from {low:.1f}° "
            "to {high:.1f}°, so each cell is reduced for its own direction.",
            change=across.change,
            low=min(dips),
            high=max(dips),
        )
        return across
    elif across.change > _NOTABLE_CHANGE:
        log.warn(
            "The field turns by {change:.1f}° across the grid; the direction at its centre is "
            "used throughout.",
            change=across.change,
        )
    return field.direction


def as_gravity(density: float, magnetization: float, log: Log) -> tuple[Target, Product]:
    """Pseudogravity, for rock of this contrast in kg/m³ and this magnetization in A/m."""
    target = targets.pseudogravity(density, magnetization)
    if abs(density) < LEAST_CONTRAST:
        raise PotfieldError(
            "A density contrast of {value:g} looks like g/cm³; give it in kg/m³, as {cure:g} "
            "(DENSITY).",
            value=density,
            cure=1000 * density,
        )
    log.info(
        "Rock of {magnetization:g} A/m is taken to be {density:g} kg/m³ denser.",
        magnetization=magnetization,
        density=density,
    )
    return target, reduced(tr("pseudogravity"), Quantity.PSEUDOGRAVITY, "mGal")


def in_direction(field: Direction, magnetization: Direction, log: Log) -> tuple[Target, Product]:
    """The anomaly under another field and magnetization."""
    log.info(
        "New field: inclination {inclination:g}°, declination {declination:g}°. New "
        "magnetization: inclination {mag_inclination:g}°, declination {mag_declination:g}°.",
        inclination=field.inclination,
        declination=field.declination,
        mag_inclination=magnetization.inclination,
        mag_declination=magnetization.declination,
    )
    label = tr("at inclination {inclination:g}°, declination {declination:g}°").format(
        inclination=field.inclination, declination=field.declination
    )
    is_at_pole = abs(field.inclination) == abs(magnetization.inclination) == 90
    quantity = Quantity.REDUCED_TO_POLE if is_at_pole else Quantity.TOTAL_FIELD
    return targets.direction(field, magnetization), reduced(label, quantity)
