"""The ice and water under stations, as the fields of their layer give them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import numpy as np

from ....core import PotfieldError, tr
from ....core.gravity.neighbours import nearest_values
from ....core.gravity.stations import WaterAndIce, check_thicknesses
from ....core.gravity.terrain_correction import AWASH, DECK, SHALLOW
from ...common import Log, name_words
from .options import StationOptions

# Names of the sea's depth, and the metres from sea level within which a station is then afloat.
# A bare "depth" may be a well's on a coastal plain.
_SOUNDINGS = {
    r"(water|sea|corr) ?depth|bathy[a-z]*|batimetria|lamina (d|de) agua": DECK,
    r"depth|profundidade": AWASH,
}


def thickness_fields(options: StationOptions, fields: Sequence[str]) -> list[str]:
    """Those that `read_thicknesses` may ask for."""
    chosen = list(filter(None, (options.ice_field, options.lake_field, options.sea_field)))
    return chosen or [field for field in fields if any(_is_named(field, own) for own in _SOUNDINGS)]


def _is_named(field: str, names: str) -> bool:
    return bool(re.fullmatch(f"({names})( m| ft)?", " ".join(name_words(field))))


def read_thicknesses(
    options: StationOptions,
    height: np.ndarray,
    fields: Sequence[str],
    numbers: Callable[[str], np.ndarray],
    log: Log,
) -> WaterAndIce:
    """From the chosen fields; without those and a DEM, from the layer's own soundings."""

    def thickness(field: str) -> np.ndarray | float:
        if not field:
            return np.nan
        metres = numbers(field)
        if np.isnan(metres).all():
            text = tr("No point has a number in {field}; choose another field or layer.")
            raise PotfieldError(text.format(field=field))
        check_thicknesses(field, metres)
        return metres

    chosen = options.ice_field, options.lake_field, options.sea_field
    if options.dem is None:
        if options.ice_bed or options.lake_bed:
            raise PotfieldError(
                "A bed needs a DEM of the surface over it; give one, or give the thickness as a "
                "field (ICE_FIELD, LAKE_FIELD)."
            )
        if not any(chosen):
            return WaterAndIce(sea=_soundings(log, height, fields, numbers))
    return WaterAndIce(*map(thickness, chosen))


def unknown_depth(
    log: Log, places: np.ndarray, height: np.ndarray, sea: np.ndarray | float, off_dem: np.ndarray
) -> np.ndarray:
    """The stations with no sounding and no DEM that are beside a ship's, and at its heights."""
    decks = height[(sea > 0) & (np.abs(height) <= DECK)]
    unknown = off_dem & np.isnan(sea)
    unknown &= (height >= decks.min(initial=np.inf)) & (height <= decks.max(initial=-np.inf))
    if unknown.any():
        depths = np.where(np.isnan(height), np.nan, np.nan_to_num(sea))
        unknown[unknown] = nearest_values(places, depths, unknown) > SHALLOW
    if unknown.any():
        log.warn(
            "{count} stations seem to be on the sea, and have no depth, so their simple Bouguer "
            "anomaly is NULL; give the depth, or 0 on land (SEA_FIELD).",
            count=unknown.sum(),
        )
    return unknown


def _soundings(
    log: Log, height: np.ndarray, fields: Sequence[str], numbers: Callable[[str], np.ndarray]
) -> np.ndarray | float:
    for names, reach in _SOUNDINGS.items():
        afloat = np.abs(height) <= reach
        for field in fields:
            if _is_named(field, names) and np.isfinite(numbers(field)[afloat]).any():
                depth = np.where(afloat, numbers(field), np.nan)
                depth = np.maximum(-depth if np.nansum(np.sign(depth)) < 0 else depth, 0)
                check_thicknesses(field, depth)
                log.info(
                    "{field} is taken as the depth of the sea under {count} stations.",
                    field=field,
                    count=(depth > 0).sum(),
                )
                return depth
    return np.nan
