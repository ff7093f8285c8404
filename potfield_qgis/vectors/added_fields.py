"""Writes a layer of points again, whole and in its own order, with more fields."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core import Progress, decimals_for, part, silent
from ..common import Log
from ..display.vector_styles import by_last_field, with_suspects
from ..saving.outputs import Outputs
from ..storage.field_records import Records
from .copied_points import changed_meanwhile, copy_points, points_to_copy
from .point_rows import PointRows, read_rows
from .reader import VectorSource
from .writer import Row, VectorProduct, make_field, write_features


class Checks(NamedTuple):
    """Fields that follow the results and tell how far to trust them."""

    columns: dict[str, np.ndarray]
    #: Becomes the field `suspect`, and a ring on the map.
    suspect: np.ndarray


@dataclass(frozen=True, eq=False)
class AddedFields:
    """New numbers for a layer's features. The layer is coloured by the last column."""

    #: The whole layer as it was read, with a row for each of the columns'.
    rows: PointRows
    columns: dict[str, np.ndarray]
    records: Records
    #: Follows the layer's name.
    label: str
    checks: Checks | None = None


def write_with_fields(
    outputs: Outputs,
    name: str,
    source: VectorSource,
    added: AddedFields,
    progress: Progress = silent,
) -> list[str]:
    """Write every feature of `source` to the sink `name`, and return the new fields' names."""
    wanted = list(added.columns)
    names = _free_names(source, wanted, outputs.log)
    values = rounded_columns(added.columns.values())
    colours, unit = values[:, -1], added.records[wanted[-1]].unit
    style = by_last_field(colours, unit)
    kinds: list[type] = [float] * len(names)
    if added.checks is not None:
        # Named apart, so that a clash with one of them does not rename the results.
        own = [*added.checks.columns, "suspect"]
        wanted, names = wanted + own, names + _free_names(source, own, outputs.log)
        kinds += [*[float] * len(added.checks.columns), int]
        checks = rounded_columns(added.checks.columns.values())
        values = np.column_stack([values, checks, added.checks.suspect])
        style = by_last_field(colours, unit, skipped=len(own))
        style = with_suspects(style) if added.checks.suspect.any() else style
    product = VectorProduct(
        " - ".join(filter(None, (source.name, added.label))),
        [*source.fields, *map(make_field, names, kinds)],
        source.geometry_type,
        source.crs,
        style,
        records={free: added.records[own] for free, own in zip(names, wanted)},
        kept_records=source.records,
    )
    points = points_to_copy(outputs, name, source, added.rows)
    if points is None:
        write_features(outputs, name, _rows(source, added.rows.ids, values, progress), product)
    else:
        write_features(outputs, name, [], product)
        copy_points(outputs.path(name), points, source.fields.names(), values, progress)
    if source.may_have_changed:  # the results would stand beside readings that they are not of
        rows = added.rows
        now = read_rows(source, list(rows.numbers), list(rows.texts), part(progress, 1, 1))
        if not now.is_same(rows):
            raise changed_meanwhile()
    return names


def rounded_columns(columns: Iterable[np.ndarray]) -> np.ndarray:
    """Results side by side, to four decimals, or more if their unit makes all of them small."""
    values = np.column_stack(list(columns))
    largest = np.abs(values[np.isfinite(values)]).max(initial=0)
    return values.round(max(4, decimals_for(largest, 5)))


def _rows(
    source: VectorSource, ids: np.ndarray, values: np.ndarray, progress: Progress
) -> Iterator[Row]:
    # By id, since a database need not give its rows in the same order twice.
    row_of = dict(zip(ids.tolist(), range(len(ids))))
    for count, feature in enumerate(source.features()):
        if count % 5000 == 0:
            progress(min(1, count / len(ids)))
        row = row_of.pop(feature.id(), None)
        if row is None:
            raise changed_meanwhile()
        geometry = feature.geometry() if feature.hasGeometry() else None
        yield geometry, [*feature.attributes(), *values[row].tolist()]


def _free_names(source: VectorSource, wanted: list[str], log: Log) -> list[str]:
    """The names, all with one number after them if the input already has any of them."""
    taken = {name.lower() for name in source.fields.names()}
    names, number = wanted, 1
    while taken.intersection(names):
        number += 1
        names = [f"{name}_{number}" for name in wanted]
    if number > 1:
        log.warn(
            "The input's own fields are kept, so the new ones are named {names}.",
            names=", ".join(names),
        )
    return names
