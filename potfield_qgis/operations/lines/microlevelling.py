"""Removes the corrugation that flight lines leave in a grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core import Grid, tr
from ....core.checks import check_filterable
from ....core.microlevelling import (
    Microlevelled,
    bytes_needed,
    find_stripes,
    microlevel,
    spacings_shown,
)
from ...common import Log, Need, memory
from ...display import raster_styles
from ...provenance import Quantity, expectations
from ...rasters.raster import GridResult, Product, Raster
from ..grids import GridInput

_ASTRAY = 2  # degrees, by which a stripe leaves its line within its length
#: A share of the grid's standard deviation that is too much for what levelling leaves.
_SUSPECT = 0.25


@dataclass(frozen=True)
class MicrolevelOptions:
    """Metres and degrees from true north. Those that are None come from the grid."""

    line_spacing: float | None = None
    line_azimuth: float | None = None
    max_amplitude: float | None = None
    stripe_length: float | None = None


def remove_corrugation(grid: GridInput, options: MicrolevelOptions, log: Log) -> list[GridResult]:
    """The microlevelled grid, and what was removed."""
    source = grid.read(expectations.ANYTHING, Need(5), log)
    given, parts = source.grid, None
    check_filterable(given)
    if lines := _recorded_lines(source, options, log) or _lines(given, options, log):
        grid.budget.refuse_beyond(bytes_needed(given, *lines) / memory.MEGABYTE)
        parts = _remove(given, *lines, options, log)
    levelled = Product(tr("microlevelled") if parts else "", "{field}", raster_styles.FIELD)
    removed = Product(tr("corrugation"), "{field}", raster_styles.SIGNED, Quantity.OTHER)
    parts = parts or Microlevelled(given, given.with_result(given.values - given.values))
    return [source.result(parts.levelled, levelled), source.result(parts.corrugation, removed)]


def _remove(
    grid: Grid, spacing: float, azimuth: float, options: MicrolevelOptions, log: Log
) -> Microlevelled | None:
    """None if no azimuth was given, and what runs along it is too strong to be trusted."""
    parts = microlevel(
        grid,
        spacing,
        azimuth,
        length=options.stripe_length or None,
        limit=options.max_amplitude or None,
        progress=log.step(0.2, 0.9),
    )
    removed = parts.corrugation.values
    typical, most = np.sqrt(np.nanmean(removed**2)), np.nanmax(np.abs(removed))
    if typical > _SUSPECT * np.nanstd(grid.values):
        if options.line_azimuth is None:
            log.warn(
                "The stripes towards {azimuth:.1f}° are strong enough to be dykes, and the grid "
                "is left unchanged; if they are level errors, give that as LINE_AZIMUTH.",
                azimuth=azimuth,
            )
            return None
        log.warn(
            "Much of the field was removed; look for geology in the corrugation (CORRUGATION), "
            "and if there is any, give the largest stripe (MAX_AMPLITUDE)."
        )
    log.result(
        "Removed: {typical:.3g} (root mean square), and {most:.3g} at most.",
        typical=typical,
        most=most,
    )
    return parts


def _recorded_lines(
    source: Raster, options: MicrolevelOptions, log: Log
) -> tuple[float, float] | None:
    """The spacing and the azimuth, by the grid's record. None if other lines are meant."""
    recorded, azimuth = source.record.lines, options.line_azimuth
    if recorded is None or (azimuth is not None and _is_other_azimuth(azimuth, recorded.azimuth)):
        return None
    closest, widest = spacings_shown(source.grid, recorded.azimuth)
    if not closest <= recorded.spacing <= widest:
        return None
    log.info(
        "The grid was made from lines {spacing:.4g} m apart, towards {azimuth:.1f}°.",
        **recorded._asdict(),
    )
    spacing = options.line_spacing or recorded.spacing
    return spacing, recorded.azimuth if azimuth is None else azimuth


def _is_other_azimuth(azimuth: float, other: float) -> bool:
    return abs((other - azimuth + 90) % 180 - 90) > _ASTRAY


def _lines(grid: Grid, options: MicrolevelOptions, log: Log) -> tuple[float, float] | None:
    """The spacing and the azimuth, as given or estimated; None if neither way tells them."""
    spacing = options.line_spacing or None
    azimuth = options.line_azimuth
    found = find_stripes(grid, progress=log.step(0, 0.1))
    if azimuth is not None:
        if found and _is_other_azimuth(azimuth, found.azimuth):
            log.warn(
                "The clearest stripes run towards {found:.1f}° from true north, not {given:g}°; "
                "if they are the lines, give that azimuth (LINE_AZIMUTH).",
                found=found.azimuth,
                given=azimuth,
            )
        if spacing is None:
            found = find_stripes(grid, azimuth=azimuth, progress=log.step(0.1, 0.2))
    if found and azimuth is None:
        azimuth = found.azimuth
        log.info(
            "Estimated from the stripes: the lines run towards {azimuth:.1f}°.", azimuth=azimuth
        )
    if found and spacing is None:
        spacing = found.spacing
        log.info(
            "Estimated from the stripes: the lines are roughly {spacing:g} m apart.",
            spacing=float(f"{spacing:.2g}"),
        )
    if spacing is None or azimuth is None:
        log.warn(
            "The grid shows no clear corrugation, and is left unchanged; to remove faint stripes, "
            "give both the spacing (LINE_SPACING) and the azimuth (LINE_AZIMUTH)."
        )
        return None
    return spacing, azimuth
