"""The points of a layer that can be gridded: those with a place and a value."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.errors import PotfieldError
from ...core.progress import Progress
from ...core.text import tr
from ..run.log import Log
from .point_rows import PointRows, read_rows
from .reader import VectorSource

_USUAL_DUMMIES = [
    sign * (10.0**digits - short)
    for sign in (-1, 1)
    for digits in range(3, 10)
    for short in (1, 0.75, 0.1, 0.01, 0.001)
]


def read_point_values(
    source: VectorSource,
    fields: Sequence[str],
    nodata: float | None,
    log: Log,
    progress: Progress,
    texts: Sequence[str] = (),
) -> PointRows:
    """The points with a place and a number in each of `fields`. The first is the one measured."""
    rows = read_rows(source, fields, texts, progress)
    good = usable_rows(rows, fields, nodata, log)
    if good.all():
        return rows
    log.warn(
        tr("Points left out for want of a place or a value: {count} of {total}.").format(
            count=int((~good).sum()), total=len(good)
        )
    )
    return rows.select(good)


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
    """Warn if a column's extreme is a run of nines that stands far from its other values."""
    known = values[np.isfinite(values)]
    for extreme in {known.min(), known.max()} if len(known) else ():
        if np.isclose(extreme, _USUAL_DUMMIES, rtol=1e-12).any():
            rest = known[known != extreme]
            if len(rest) and np.abs(rest - extreme).min() > np.ptp(rest) / 2:
                log.warn(
                    tr(
                        "{name} is {value:.12g} in {count} rows, which is taken as data; if it "
                        "is a dummy, give it as the dummy value (NODATA)."
                    ).format(name=name, value=extreme, count=len(known) - len(rest))
                )
