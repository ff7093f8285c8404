"""What the log says of how a reduction went."""

from ....core import tr
from ....core.magnetics.estimator.reduction import FitReport
from ....core.magnetics.magnetized_layer.reduction import LayerReport
from ....core.magnetics.operators import STABLE_GAIN
from ....core.magnetics.pole import Method, ReductionResult
from ....core.magnetics.targets import Target
from ...common import Log

_NOTABLE_REVERSED_SHARE = 0.12
_NOTABLE_MISFIT, _NOTABLE_SLOPE = 0.2, 0.5  # of the data


def describe_reduction(log: Log, reduction: ReductionResult, asked: Method, target: Target) -> None:
    """State the method and what it found, and warn of what may spoil the map."""
    if reduction.fit is not None:
        _describe_fit(log, reduction.fit, reduction.classical_gain)
    elif reduction.layer is not None:
        _describe_layer(log, reduction.layer, reduction.method, target)
    else:
        if asked is Method.AUTOMATIC:
            _explain_filter(log, reduction)
        _describe_filter(log, reduction, target)


def _describe_fit(log: Log, fit: FitReport, gain: float) -> None:
    log.info(
        "Automatic: the sources under and around the survey are modelled, {compact:.0f} % as "
        "isolated bodies and {busy:.0f} % as distributed magnetization.",
        compact=100 * fit.compactness,
        busy=100 - 100 * fit.compactness,
    )
    if fit.share < 1:
        log.info(
            "The field is steep, so the result is {percent:.0f} % that of the classical filter.",
            percent=100 - 100 * fit.share,
        )
    log.info(
        "The fit misses the data by {misfit:.3g} (RMS), where the anomalies are {data:.3g}.",
        misfit=fit.misfit,
        data=fit.data,
    )
    if fit.block > 1:
        log.info(
            "The fit's cells are blocks of {block} x {block}; finer detail is filtered.",
            block=fit.block,
        )
    is_shallow = gain > STABLE_GAIN
    slope = tr(
        "Of the grid's slope, {percent:.0f} % is taken as regional and not reduced, and the rest "
        "as the work of rocks. If you know of a regional trend, remove it first."
    )
    matters = is_shallow and fit.steepness * (1 - fit.regional_share) > 2 * _NOTABLE_SLOPE
    (log.warn if matters else log.info)(slope.format(percent=100 * fit.regional_share))
    if is_shallow:
        log.info(
            "The field is shallow, so broad highs and bodies along the declination are partly "
            "inferred. The standard error (UNCERTAINTY) shows which to distrust."
        )
    if fit.block == 1 and fit.misfit > _NOTABLE_MISFIT * fit.data:
        _warn_of_misfit(log)


def _explain_filter(log: Log, reduction: ReductionResult) -> None:
    if reduction.method is Method.CLASSICAL:
        reason = tr("Automatic: the classical filter is stable here, so it is used.")
    else:
        reason = tr(
            "Automatic: the classical filter is unstable here (largest gain {gain:.3g}), and the "
            "grid is too small or too flat to fit, so Wiener's filter is used."
        )
    log.info(reason.format(gain=reduction.classical_gain))


def _describe_filter(log: Log, reduction: ReductionResult, target: Target) -> None:
    gain = reduction.gain or 0.0
    if reduction.method is Method.CLASSICAL:
        log.info("Classical filter: largest gain {gain:.3g}.", gain=gain)
    elif reduction.method is Method.WIENER:
        log.info(
            "Wiener's filter, for white noise of {noise:.3g} found in the grid: largest gain "
            "{gain:.3g}. Bodies that strike along the declination come out weak.",
            noise=reduction.noise,
            gain=gain,
        )
    else:
        log.info(
            "Pseudo-inclination {angle:g}° (never less than the true one): largest gain "
            "{gain:.3g}. Bodies that strike along the declination come out weak.",
            angle=reduction.pseudo_inclination,
            gain=gain,
        )
    if gain > STABLE_GAIN and reduction.method is not Method.WIENER:
        log.warn(
            "The largest gain is {gain:.0f}, so noise grows into stripes along the declination; "
            "the automatic method avoids them.",
            gain=gain,
        )
    if reduction.plane is not None:
        _describe_plane(log, target)


def _describe_plane(log: Log, target: Target) -> None:
    if target.is_magnetic:
        log.info("The base level and the regional slope pass unchanged.")
    else:
        log.info("The base level and the regional slope are left out.")


def _describe_layer(log: Log, layer: LayerReport, method: Method, target: Target) -> None:
    log.info(
        "The equivalent layer misses the data by {misfit:.3g} (RMS), where the anomalies are "
        "{data:.3g} and the noise about {noise:.3g}. The noise is left out of the result.",
        misfit=layer.misfit,
        data=layer.data,
        noise=layer.noise,
    )
    percent = 100 * layer.reversed_share
    log.info(
        "With both signs free, {percent:.0f} % of its magnetization is negative.", percent=percent
    )
    if layer.has_regional_slope:
        _describe_plane(log, target)
    else:
        say = log.warn if layer.slope > _NOTABLE_SLOPE * layer.data else log.info
        say(
            tr(
                "The grid's slope is no more than nearby sources could make, so it is reduced "
                "with them. If it is a regional trend, remove it first."
            )
        )
    if layer.block > 1:
        log.info(
            "The layer's cells are blocks of {block} x {block}; finer detail is reduced by "
            "Wiener's filter.",
            block=layer.block,
        )
    if method is Method.NON_NEGATIVE_LAYER and layer.reversed_share > _NOTABLE_REVERSED_SHARE:
        log.warn(
            "The data call for {percent:.0f} % of negative magnetization, so a non-negative layer "
            "may draw false highs along the declination; use the automatic method.",
            percent=percent,
        )
    if layer.block == 1 and layer.misfit > _NOTABLE_MISFIT * layer.data:
        _warn_of_misfit(log)


def _warn_of_misfit(log: Log) -> None:
    log.warn(
        "Much of the grid is not explained by sources with this direction; check the direction, "
        "and look for noise, levelling errors or remanence."
    )
