"""What the log says of equivalent sources, and of the places that their field is taken to."""

import numpy as np

from ....core import PotfieldError, rounded
from ....core.equivalent_sources import Sources
from ...common import Log

_POOR_PREDICTION = 0.5  # of the readings' spread
# Over the middle of a square, about a fifth of the upward filter's weight then falls outside it.
_HIGH_SHARE = 0.1
_SAMPLED_CELLS = 250_000


def report_fit(sources: Sources, unit: str, log: Log) -> None:
    """State the depth, the damping, the errors and the limits of a fit, or refuse a failed one."""
    if not sources.converged:
        raise PotfieldError(
            "The fit of the sources has not converged, so the grid may be wrong; give a damping "
            "greater than {damping:.3g} (DAMPING).",
            damping=sources.damping,
        )
    unit = f" {unit}" if unit else ""
    log.info(
        "Depth of the sources: {depth:.4g} m below the readings. Damping: {damping:.3g}.",
        depth=sources.depth,
        damping=sources.damping,
    )
    log.result(
        "Misfit: {misfit:.3g}{unit}. Withheld error: {error:.3g}{unit}, at readings left out in "
        "squares about a line spacing wide. The readings vary by {spread:.3g}{unit} about their "
        "regional plane.",
        misfit=sources.misfit,
        error=sources.withheld_error,
        spread=sources.spread,
        unit=unit,
    )
    if max(sources.withheld_error, sources.misfit) > _POOR_PREDICTION * sources.spread:
        log.warn(
            "The sources miss readings by over half of their spread, so the grid is unreliable. "
            "Look for spikes, dummies and lines that need levelling, and leave the depth and the "
            "damping unset; or else the readings are too far apart."
        )
    if sources.damping < sources.least_damping / 2:
        log.warn(
            "With a damping under {least:.2g}, small errors of position can make the field "
            "overshoot between lines, and the withheld error does not show it; leave the damping "
            "(DAMPING) unset.",
            least=sources.least_damping,
        )
    if sources.is_depth_held:
        log.warn(
            "The survey is too large or too steep for shallower sources, which might show more "
            "detail. Grid it in parts, remove stray points and heights, or give the depth (DEPTH)."
        )


def report_target(
    sources: Sources, x: np.ndarray, y: np.ndarray, height: np.ndarray, log: Log
) -> None:
    """State how far the field is moved to these cells, and warn if that is too far."""
    known = np.flatnonzero(np.isfinite(height))
    known = known[:: 1 + len(known) // _SAMPLED_CELLS]
    rise = sources.rise(x[known], y[known], height[known])
    log.info(
        "The grid lies from {least} to {most} m above the nearest readings.",
        least=rounded(rise.min()),
        most=rounded(rise.max()),
    )
    too_low = rise < -sources.safe_drop
    if too_low.any():
        log.warn(
            "{percent:.3g} % of the grid lies over {safe} m below the readings, and some of it "
            "{most} m. Their noise is more than doubled there, and the result holds only above "
            "the rocks; raise the grid.",
            percent=100 * too_low.mean(),
            safe=rounded(sources.safe_drop),
            most=rounded(-rise.min()),
        )
    width = min(np.ptp(x), np.ptp(y))
    if np.median(rise) > _HIGH_SHARE * width:
        log.warn(
            "The grid lies about {rise} m above a survey that is {width} m wide, so it depends "
            "much on rocks outside the survey; lower it if you can.",
            rise=rounded(np.median(rise)),
            width=rounded(width),
        )
