"""A GXF header's unit of length, projection and datum shift."""

from __future__ import annotations

import re
from pathlib import Path

from ...common import Log
from ...crs import crs_names
from ...crs.crs_names import prj_crs
from ...crs.datum_shifts import with_shift
from ...crs.described import Described
from ...crs.systems import spatial_reference
from ...provenance.units import Dimension, Unit, find_unit
from ..numerals import to_number
from ..refusals import damaged
from .lengths import crs_and_scale, is_foot

_METRE = Unit("m", Dimension.LENGTH, 1)


def gxf_crs(
    path: Path, header: dict[str, list[str]], origin: tuple[float, float], given: str, log: Log
) -> tuple[str, float]:
    """The file's CRS, and the factor for its coordinates, as `crs_and_scale` has them."""
    unit, lines = _unit(path, header.get("UNIT", [""])[0]), header.get("MAP_P", [])
    own = _projection(lines, unit or _METRE) if lines else ""
    own = own or prj_crs(path, log)
    if lines and not (own or given):
        log.warn(crs_names.not_understood(path, *(_named(line)[0] for line in lines[:3])))
    name, words = _named(header.get("MAP_D", [""])[0])
    if own and not given and any(shift := _numbers(path, words)[:7]):
        metres = (unit or _METRE).size / spatial_reference(own).GetLinearUnits()
        own = with_shift(own, name, shift, (origin[0] * metres, origin[1] * metres), log)
    return crs_and_scale(path, unit, own, given, log)


def _named(line: str) -> tuple[str, list[str]]:
    """A line's name, quoted or not, and the words that follow it."""
    name = re.match(r'"[^"]*"|[^,]*(?=,)|\S*', line)
    end = name.end() if name else 0
    return line[:end].strip('" '), re.findall(r'[^\s,"]+', line[end:])


def _numbers(path: Path, words: list[str]) -> list[float]:
    try:
        numbers = [float(word) for word in words]
    except ValueError as problem:
        raise damaged(path) from problem
    if not all(abs(number) < 1e9 for number in numbers):
        raise damaged(path)
    return numbers


def _unit(path: Path, line: str) -> Unit | None:
    name, words = _named(line)
    size = [*_numbers(path, words[:1]), 1.0][0]
    if size <= 0:
        raise damaged(path)
    if name.lower().startswith("deg"):
        return None
    return find_unit(name) if size == 1 else Unit(name, Dimension.LENGTH, size)


def _projection(lines: list[str], unit: Unit) -> str:
    """In feet for a grid in feet, and otherwise in metres."""
    (name, _), (datum, shape), (method, terms) = map(_named, [*lines, "", ""][:3])
    ellipsoid, parameters = ([to_number(word) or 0.0 for word in words] for words in (shape, terms))
    if not method and "/" in name:  # a projection that has only its name
        method = "unknown"
    kept = unit if is_foot(unit) else _METRE
    # GXF has the false origin in metres, but some writers give it in the grid's unit.
    readings = [
        Described(
            name.lstrip("*"),
            datum.lstrip("*"),
            [*ellipsoid, 0.0][:3],
            method,
            [*parameters[:-2], *(size * term for term in parameters[-2:])],
            unit=kept.symbol,
            metres=kept.size,
        ).wkt()
        for size in dict.fromkeys((1.0, unit.size))
    ]
    return max(readings, key=lambda wkt: bool(spatial_reference(wkt).GetAuthorityCode(None)))
