"""Which channels place a database's readings, and in what CRS."""

from __future__ import annotations

import csv
import math
import struct
from pathlib import Path

from .....core import tr
from ....common import Log
from ....crs import crs_names
from ....crs.described import Described
from ... import numerals
from .storage import Channel, Storage, text_of

# A projection is a setting with the names of its two channels in its own.
_PROJECTION = "?|IPJ_"
_BEFORE_MARK = 44  # the bytes of its blob before "IPJ"
_PROJECTION_SIZE = 608
_METHODS = {
    1: "", 2: "Lambert Conic Conformal (1SP)", 3: "Lambert Conic Conformal (2SP)",
    5: "Albers Conic", 6: "Equidistant Conic", 7: "Polyconic", 8: "Mercator (1SP)",
    9: "Mercator (2SP)", 11: "Transverse Mercator", 14: "Polar Stereographic",
    15: "Oblique Stereographic",
}  # fmt: skip


def own_axes(storage: Storage) -> list[Channel]:
    """The current X and Y: as set, or else so named, or else the only pair with a CRS."""
    registry = storage.registry()
    pairs = [[registry.get("DB_CHAN_X", ""), registry.get("DB_CHAN_Y", "")], ["X", "Y"]]
    if len(projected := _projections(storage)) == 1:
        pairs += [list(pair) for pair in projected]
    channels = {channel.name.casefold(): channel for channel in storage.channels}
    for pair in pairs:
        if all(name.casefold() in channels for name in pair):
            return [channels[name.casefold()] for name in pair]
    return []


def crs_of(storage: Storage, x: Channel, y: Channel, log: Log) -> str:
    """The CRS of a pair of channels; empty if they have none."""
    registry = storage.registry(x)
    name = _projections(storage).get((x.name.casefold(), y.name.casefold()), "")
    described = _from_text(registry) or from_projection(storage.setting(name)[_BEFORE_MARK:])
    return stated_crs(described, storage.path, log) if described else ""


def stated_crs(described: Described, path: Path, log: Log) -> str:
    """The CRS that a Geosoft file describes; empty if it is unknown there, or not understood."""
    if not (described.name or described.datum) or "unknown" in described.name.lower():
        return ""
    wkt = described.wkt()
    if wkt:
        message = tr("{file} states the CRS {crs}.")
        log.info(message.format(file=path.name, crs=crs_names.name_of(wkt)))
    else:
        message = tr("The CRS in {file} ({name}) is not understood; give the CRS.")
        log.warn(message.format(file=path.name, name=described.name))
    return wkt


def _projections(storage: Storage) -> dict[tuple[str, ...], str]:
    names = (name for name in storage.setting_names() if name.startswith(_PROJECTION))
    pairs = {tuple(name[len(_PROJECTION) :].casefold().split(":")): name for name in names}
    return {pair: name for pair, name in pairs.items() if len(pair) == 2}


def _from_text(registry: dict[str, str]) -> Described | None:
    """Each key holds a name and its numbers, as a line of a GXF header does."""

    def parts(key: str) -> tuple[str, list[float]]:
        line = " ".join(registry.get(f"_PJ_{key}", "").split())
        name, *cells = next(csv.reader([line]), None) or [""]
        return name, [numerals.to_number(cell) or 0.0 for cell in cells]

    (datum, ellipsoid), (unit, metres) = parts("ELLIPSOID"), parts("UNITS")
    if not (datum and metres):
        return None
    method, parameters = parts("PROJECTION")
    if not method and not unit.startswith("deg"):
        method = "unknown"
    shift = parts("DATUM_TRANSFORM")[1]
    return Described(parts("NAME")[0], datum, ellipsoid, method, parameters, shift, unit, metres[0])


def from_projection(blob: bytes) -> Described | None:
    """Geosoft's binary form of a CRS, from its mark on."""
    if not blob.startswith(b"IPJ\0") or len(blob) < _PROJECTION_SIZE:
        return None

    def numbers(at: int, count: int) -> list[float]:
        stored = struct.unpack_from(f"<{count}d", blob, at)
        return [number for number in stored if abs(number) < numerals.DUMMY_MAGNITUDE]

    name, datum, unit = (text_of(blob[at : at + 64]) for at in (60, 136, 408))
    shift = numbers(352, 7)
    if len(shift) == 7:  # stored in radians, and as a factor
        shift[3:] = *(math.degrees(turn) * 3600 for turn in shift[3:6]), (shift[6] - 1) * 1e6
    method = _METHODS.get(struct.unpack_from("<i", blob, 124)[0], "unknown")
    metres = (numbers(472, 1) or [0])[0]
    return Described(name, datum, numbers(264, 3), method, numbers(544, 8), shift, unit, metres)
