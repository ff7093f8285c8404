"""What the reductions share: their parameters and their run."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.errors import PotfieldError
from ...core.magnetics.direction import Direction
from ...core.magnetics.lattice import DirectionMap
from ...core.magnetics.pole import Method, reduce, uncertainty
from ...core.magnetics.survey import Directions
from ...core.magnetics.targets import Target
from ...core.numerics.strips import sample
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.main_field import MainField, direction_map
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.run.job import Job
from ..grids import grid_input, read_grid, write_result
from ..parameters import (
    Parameter,
    advanced,
    choice,
    flag,
    grid_output,
    number,
    optional_grid_output,
)
from .field_parameters import (
    field_parameters,
    magnetization_parameters,
    read_field,
    read_magnetization,
)
from .nanotesla import in_nanotesla
from .reduction_log import describe_reduction

_NOTABLE_CHANGE = 2.0  # degrees


def method_names() -> list[str]:
    """In the order of `Method`."""
    return [
        tr("Automatic"),
        tr("Classical"),
        tr("Pseudo-inclination"),
        tr("Wiener"),
        tr("Equivalent layer, non-negative"),
        tr("Equivalent layer, either sign"),
    ]


def method_parameters() -> list[Parameter]:
    """METHOD and PSEUDO_INCLINATION."""
    label = tr("Pseudo-inclination (degrees; unset: 90 less the inclination)")
    return [
        choice("METHOD", tr("Method"), method_names()),
        advanced(number("PSEUDO_INCLINATION", label, low=-90, high=90, optional=True)),
    ]


def read_method(job: Job) -> tuple[Method, float | None]:
    """The method and the pseudo-inclination."""
    method, steeper = (
        Method(job.settings.choice("METHOD")),
        job.settings.optional_number("PSEUDO_INCLINATION"),
    )
    if steeper is not None and method is not Method.PSEUDO_INCLINATION:
        job.log.warn(tr("The pseudo-inclination is not used, since another method is chosen."))
    return method, steeper


def reduction_parameters(*own: Parameter) -> list[Parameter]:
    """The grid and its field, an algorithm's own parameters, then the method and the rest."""
    follow = tr("Follow the field's direction across a wide survey (needs the date)")
    return [
        *grid_input(tr("Total-field magnetic grid")),
        *field_parameters(),
        *own,
        *method_parameters(),
        *magnetization_parameters(),
        advanced(flag("FOLLOW_FIELD", follow, True)),
    ]


def reduction_outputs(label: str) -> list[Parameter]:
    """OUTPUT and UNCERTAINTY."""
    return [grid_output(label), optional_grid_output("UNCERTAINTY", tr("Standard error"))]


def run_reduction(job: Job, target: Target, label: str, quantity: Quantity, unit: str = "") -> None:
    """Reduce INPUT to `target` and write OUTPUT, in the grid's own unit unless one is given."""
    method, steeper = read_method(job)
    source = read_grid(job, expectations.ANYTHING, memory.SEVERAL_FILTERS)
    if target.is_magnetic and expectations.is_unreduced_derivative(source.record):
        quantity = Quantity.DERIVATIVE
    else:
        trusted = job.settings.flag("TRUST_INPUT")
        _expected(job).check(source.name, source.record, job.log, trusted=trusted)
    if unit:
        source = in_nanotesla(source, job.log)
    field = read_field(job, source.where, source.record)
    directions = Directions(_across_grid(job, field, source), read_magnetization(job))
    wants_error = job.outputs.wants("UNCERTAINTY")
    until = 0.5 if wants_error else 0.9
    reduction = reduce(source.grid, directions, target, method, steeper, job.log.step(0, until))
    describe_reduction(job, reduction, method, target)
    source, unit = source.knowing(date=field.date), unit or source.unit or "nT"
    product = Product(label, unit, raster_styles.FIELD, quantity)
    write_result(job, "OUTPUT", reduction.grid, source, product)
    if wants_error:
        error = uncertainty(
            source.grid, reduction.grid, directions, target, job.log.step(until, 0.9)
        )
        job.log.result(
            tr("The standard error is {median:.3g} {unit} at the median.").format(
                median=np.median(sample(error.values)), unit=unit
            )
        )
        label = " - ".join((label, tr("standard error")))
        product = Product(label, unit, raster_styles.AMPLITUDE, Quantity.OTHER)
        write_result(job, "UNCERTAINTY", error, source, product)


def _expected(job: Job) -> expectations.Expectation:
    """A grid that was reduced is rightly given the inclination that it was reduced to."""
    inclination = job.settings.optional_number("INCLINATION")
    reduced = {90: Quantity.REDUCED_TO_POLE, 0: Quantity.REDUCED_TO_EQUATOR}
    usual = expectations.TOTAL_FIELD
    if inclination is None or abs(inclination) not in reduced:
        return usual
    return replace(usual, accepted={*usual.accepted, reduced[int(abs(inclination))]})


def _across_grid(job: Job, field: MainField, source: Raster) -> Direction | DirectionMap:
    if field.date is None:
        return field.direction
    across = direction_map(source.where, field.date)
    if across is None and job.settings.flag("FOLLOW_FIELD"):
        raise PotfieldError(
            tr(
                "Part of the grid lies off the globe, so the field cannot be followed across it; "
                "clip the grid, or use the direction at its centre (FOLLOW_FIELD)."
            )
        )
    if across is None:
        job.log.warn(tr("Part of the grid lies off the globe, so the field at its centre is used."))
    elif across.change > _NOTABLE_CHANGE and job.settings.flag("FOLLOW_FIELD"):
        dips = [direction.inclination for direction in across.samples()]
        job.log.info(
            tr(
                "The field turns by {change:.1f}° across the grid, with inclinations from "
                "{low:.1f}° to {high:.1f}°, so each cell is reduced for its own direction."
            ).format(change=across.change, low=min(dips), high=max(dips))
        )
        return across
    elif across.change > _NOTABLE_CHANGE:
        job.log.warn(
            tr(
                "The field turns by {change:.1f}° across the grid; the direction at its centre "
                "is used throughout."
            ).format(change=across.change)
        )
    return field.direction
