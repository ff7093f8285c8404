"""The points of a layer that can be gridded: those with a place and a value."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import PotfieldError
from ...core.progress import Progress
from ...core.text import tr
from ..crs.systems import is_in_degrees
from ..formats.dummies import undeclared_dummies
from ..formats.strays import far_from_others, without_fix
from ..formats.tables.table import listed
from ..run.log import Log
from .point_rows import PointRows, read_rows
from .reader import VectorSource
from .survey_file import SurveyFile


def read_point_values(
    source: VectorSource | SurveyFile,
    fields: Sequence[str],
    nodata: float | None,
    log: Log,
    progress: Progress,
    texts: Sequence[str] = (),
) -> PointRows:
    """The points with a place and a number in each of `fields`. The first is the one measured."""
    if isinstance(source, SurveyFile):
        rows = source.rows(fields, texts, log)
    else:
        rows = read_rows(source, fields, texts, progress, log)
    good = usable_rows(rows, fields, nodata, log)
    if not good.all():
        log.warn(
            tr("Points left out for want of a place or a value: {count} of {total}.").format(
                count=int((~good).sum()), total=len(good)
            )
        )
        rows = rows.select(good)
    return rows.select(has_fix(rows.ids, rows.x, rows.y, source.crs, log))


def has_fix(
    ids: np.ndarray, x: np.ndarray, y: np.ndarray, crs: QgsCoordinateReferenceSystem, log: Log
) -> np.ndarray:
    """True where a row has a place that does not stand for none. Warns of strays too."""
    placed, in_degrees = np.isfinite(x + y), is_in_degrees(crs)
    is_lost = np.zeros(len(x), bool)
    is_lost[placed] = without_fix(x[placed], y[placed], in_degrees=in_degrees)
    placed &= ~is_lost
    if is_lost.any() and not placed.any():
        raise PotfieldError(
            tr("Every point is at 0,0, as when a GPS has no fix; give the points their positions.")
        )
    if is_lost.any():
        log.warn(
            tr(
                "Points left out because they are at 0,0 or a dummy position, as when a GPS has "
                "no fix: {count} (features {ids})."
            ).format(count=int(is_lost.sum()), ids=listed(ids[is_lost]))
        )
    if len(far := ids[placed][far_from_others(x[placed], y[placed], in_degrees=in_degrees)]):
        log.warn(
            tr(
                "Points that lie far from all the others: {count} (features {ids}); correct or "
                "delete them if they are misplaced."
            ).format(count=len(far), ids=listed(far))
        )
    return placed


def usable_rows(
    rows: PointRows, fields: Sequence[str], nodata: float | None, log: Log
) -> np.ndarray:
    """True where a row has a place and a number in each of `fields`. Warns of likely dummies."""
    good = np.isfinite(rows.x + rows.y)
    for field in fields:
        good &= np.isfinite(rows.numbers[field]) & (rows.numbers[field] != nodata)
        if not good.any():
            raise PotfieldError(
                tr("No point has a number in {field}; choose another field or layer.").format(
                    field=field
                )
            )
    for field in fields:
        warn_of_dummies(field, rows.numbers[field][good], log)
    values = rows.numbers[fields[0]][good]
    if values.min() == values.max():
        log.warn(tr("{name} is {value:g} throughout.").format(name=fields[0], value=values[0]))
    return good


def warn_of_dummies(name: str, values: np.ndarray, log: Log) -> None:
    """Warn of the usual dummies that stand far from a column's other values."""
    for dummy in undeclared_dummies(values):
        log.warn(
            tr(
                "{name} is {value:.12g} in {count} rows, which is taken as data; if it is a "
                "dummy, give it as the dummy value (NODATA)."
            ).format(name=name, value=dummy, count=int((values == dummy).sum()))
        )
