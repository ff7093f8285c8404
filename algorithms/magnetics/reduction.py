"""What the reductions share: their parameters, their run, and the log of how it went."""

from __future__ import annotations

from dataclasses import replace

from ...core.magnetics.direction import Direction
from ...core.magnetics.equivalent_layer.reduction import LayerReport
from ...core.magnetics.lattice import DirectionMap
from ...core.magnetics.operators import STABLE_GAIN
from ...core.magnetics.pole import Method, ReductionResult, reduce
from ...core.magnetics.survey import Directions
from ...core.magnetics.targets import Target
from ...core.text import tr
from ...potfield_qgis.crs.main_field import MainField, direction_map
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.rasters.writer import write_grid
from ...potfield_qgis.run import memory
from ...potfield_qgis.run.job import Job
from ..grids import grid_input, read_grid, report_plane
from ..parameters import Parameter, advanced, choice, flag, number
from .field_parameters import (
    field_parameters,
    magnetization_parameters,
    read_field,
    read_magnetization,
)

_NOTABLE_CHANGE = 2.0  # degrees
_NOTABLE_REVERSED_SHARE = 0.12
_NOTABLE_MISFIT, _NOTABLE_SLOPE = 0.2, 0.5  # of the data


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


def run_reduction(job: Job, target: Target, label: str, quantity: Quantity, unit: str = "") -> None:
    """Reduce INPUT to `target` and write OUTPUT, in the grid's own unit unless one is given."""
    method, steeper = read_method(job)
    source = read_grid(job, _expected(job), memory.SEVERAL_FILTERS)
    if unit:
        expectations.warn_unless_nanotesla(source.record, job.log)
    field = read_field(job, source.where, source.record)
    directions = Directions(_across_grid(job, field, source), read_magnetization(job))
    reduction = reduce(source.grid, directions, target, method, steeper, job.log.step(0, 0.9))
    job.log.info(tr("The survey is taken as level. Gaps are left out of the result."))
    if method is Method.AUTOMATIC:
        _explain_choice(job, reduction)
    if reduction.layer is None:
        _describe_filter(job, reduction, target)
    else:
        _describe_layer(job, reduction.layer, reduction.method, target)
    product = Product(label, unit or source.unit or "nT", raster_styles.FIELD, quantity)
    source = source.knowing(date=field.date)
    write_grid(job.outputs, "OUTPUT", reduction.grid, source, product)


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
    else:
        say = job.log.warn if across.change > _NOTABLE_CHANGE else job.log.info
        say(
            tr(
                "The field turns by {change:.1f}° across the grid; the direction at its centre "
                "is used throughout."
            ).format(change=across.change)
        )
    return field.direction


def _explain_choice(job: Job, reduction: ReductionResult) -> None:
    if reduction.method is Method.CLASSICAL:
        reason = tr("Automatic: the classical filter is stable here, so it is used.")
    elif reduction.method is Method.WIENER:
        reason = tr(
            "Automatic: the classical filter is unstable here (largest gain {gain:.3g}), and the "
            "grid is too small or too flat for a layer, so Wiener's filter is used."
        )
    else:
        reason = tr(
            "Automatic: the classical filter is unstable here (largest gain {gain:.3g}), so an "
            "equivalent layer is fitted, with the sign of its bodies taken from the data."
        )
    job.log.info(reason.format(gain=reduction.classical_gain))


def _describe_filter(job: Job, reduction: ReductionResult, target: Target) -> None:
    gain = reduction.gain or 0.0
    if reduction.method is Method.CLASSICAL:
        job.log.info(tr("Classical filter: largest gain {gain:.3g}.").format(gain=gain))
    elif reduction.method is Method.WIENER:
        job.log.info(
            tr(
                "Wiener's filter, for white noise of {noise:.3g} found in the grid: largest gain "
                "{gain:.3g}. Bodies that strike along the declination come out weak."
            ).format(noise=reduction.noise, gain=gain)
        )
    else:
        job.log.info(
            tr(
                "Pseudo-inclination {angle:g}° (never less than the true one): largest gain "
                "{gain:.3g}. Bodies that strike along the declination come out weak."
            ).format(angle=reduction.pseudo_inclination, gain=gain)
        )
    if gain > STABLE_GAIN and reduction.method is not Method.WIENER:
        job.log.warn(
            tr(
                "The largest gain is {gain:.0f}, so noise grows into stripes along the "
                "declination; the automatic method avoids them."
            ).format(gain=gain)
        )
    if reduction.plane is not None:
        report_plane(reduction.plane, job.log)
        _describe_plane(job, target)


def _describe_plane(job: Job, target: Target) -> None:
    if target.is_magnetic:
        job.log.info(tr("The base level and the regional slope pass unchanged."))
    else:
        job.log.info(tr("The base level and the regional slope are left out."))


def _describe_layer(job: Job, layer: LayerReport, method: Method, target: Target) -> None:
    job.log.info(
        tr(
            "The equivalent layer misses the data by {misfit:.3g} (RMS), where the anomalies are "
            "{data:.3g} and the noise about {noise:.3g}. The noise is left out of the result."
        ).format(misfit=layer.misfit, data=layer.data, noise=layer.noise)
    )
    percent = 100 * layer.reversed_share
    job.log.info(
        tr("With both signs free, {percent:.0f} % of its magnetization is negative.").format(
            percent=percent
        )
    )
    if layer.has_regional_slope:
        _describe_plane(job, target)
    else:
        say = job.log.warn if layer.slope > _NOTABLE_SLOPE * layer.data else job.log.info
        say(
            tr(
                "The grid's slope is no more than nearby sources could make, so it is reduced "
                "with them. If it is a regional trend, remove it first."
            )
        )
    if layer.block > 1:
        job.log.info(
            tr(
                "The layer's cells are blocks of {block} x {block}; finer detail is reduced by "
                "Wiener's filter."
            ).format(block=layer.block)
        )
    if method is Method.NON_NEGATIVE_LAYER and layer.reversed_share > _NOTABLE_REVERSED_SHARE:
        job.log.warn(
            tr(
                "The data call for {percent:.0f} % of negative magnetization, so a non-negative "
                "layer may draw false highs along the declination; use the automatic method."
            ).format(percent=percent)
        )
    if layer.block == 1 and layer.misfit > _NOTABLE_MISFIT * layer.data:
        job.log.warn(
            tr(
                "Much of the grid is not explained by sources with this direction; check the "
                "direction, and look for noise, levelling errors or remanence."
            )
        )
