"""Joins the tables of several files, such as those of each day of a survey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....core import PotfieldError
from ...common import Log, short_list
from ...crs.georeference import Georeference
from ...crs.systems import reproject, spatial_reference
from ...provenance.units import is_same_unit
from .coordinates import Located
from .table import Column, Table, unique_names


def joined(tables: Sequence[Table]) -> Table:
    """The rows of one after those of another, with no value where a table lacks a column."""
    if len(tables) == 1:
        return tables[0]
    by_name = [{column.name.casefold(): column for column in table.columns} for table in tables]
    fields = {table.main_field for table in tables}
    names = dict.fromkeys(name for own in by_name for name in own)
    return replace(
        tables[0],
        columns=[_column([own.get(name) for own in by_name], tables) for name in names],
        lines=np.concatenate([table.lines for table in tables]),
        bad_rows=sum(table.bad_rows for table in tables),
        main_field=fields.pop() if len(fields) == 1 else None,
    )


def joined_points(surveys: Sequence[Located], log: Log) -> Located:
    """The same for placed rows, in the first one's CRS, and with a column of the files' names."""
    first = surveys[0]
    if unplaced := [one.table.path.name for one in surveys if _is_local(one) != _is_local(first)]:
        raise PotfieldError(
            "Only one of {first} and {other} states its CRS; give the CRS that both are in (CRS).",
            first=first.table.path.name,
            other=unplaced[0],
        )
    tables = [one.table for one in surveys]
    table = joined(tables)
    shared = set.intersection(*({c.name.casefold() for c in own.columns} for own in tables))
    if lacking := [c.name for c in table.columns if c.name.casefold() not in shared]:
        log.warn(
            "Only some of the files have the columns {names}, which are NULL for the others.",
            names=short_list(lacking),
        )
    files = np.repeat(
        np.array([t.path.name for t in tables], object), [len(t.lines) for t in tables]
    )
    name = unique_names([*(column.name for column in table.columns), "file"])[-1]
    table = replace(table, columns=[*table.columns, Column(name, files, str)])
    x, y = np.concatenate([_in_crs(one, first.wkt) for one in surveys], axis=1)
    return Located(table, first.names, x, y, first.wkt)


def _is_local(points: Located) -> bool:
    return not Georeference.of_points(points.wkt).is_on_globe


def _in_crs(points: Located, wkt: str) -> tuple[np.ndarray, np.ndarray]:
    if points.wkt == wkt or _is_local(points):
        return points.x, points.y
    return reproject(points.x, points.y, spatial_reference(points.wkt), spatial_reference(wkt))


def _column(parts: Sequence[Column | None], tables: Sequence[Table]) -> Column:
    present = [part for part in parts if part]
    units = sorted({part.unit for part in present if part.unit})
    if any(not is_same_unit(unit, units[0]) for unit in units[1:]):
        raise PotfieldError(
            "The files have {name} in different units ({units}); convert them to one.",
            name=present[0].name,
            units=", ".join(units),
        )
    # A column with nothing in it shows no kind.
    kinds = {part.kind for part in present if part.kind is not str or any(part.values)}
    kind = next((own for own in (str, float, int) if own in kinds), str)
    values = [_as_kind(part, kind, len(table.lines)) for part, table in zip(parts, tables)]
    return replace(
        present[0], values=np.concatenate(values), kind=kind, unit=min(units, default="")
    )


def _as_kind(part: Column | None, kind: type, length: int) -> np.ndarray:
    if part and (part.kind is str) == (kind is str):
        return part.values
    if part and kind is str:
        return np.array([None if np.isnan(n) else f"{n:.15g}" for n in part.values], object)
    return np.full(length, None if kind is str else np.nan)
