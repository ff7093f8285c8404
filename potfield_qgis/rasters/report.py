"""Says what a grid holds, and warns of values that may be gaps in disguise."""

from __future__ import annotations

import numpy as np

from ...core.grid import Grid
from ...core.numerics.strips import for_strips, sample
from ...core.text import decimals_for, tr
from ..formats.dummies import undeclared_dummies
from ..run.log import Log


def report_values(
    name: str, grid: Grid, log: Log, scaling: tuple[float, float], *, may_be_filled: bool = True
) -> None:
    """`scaling` is the scale and the offset with which the file stores the values."""
    values = grid.values
    rows, columns = values.shape
    layout = tr(
        "{columns} x {rows} cells of {width:.4g} x {height:.4g} m on the ground, {percent:.1f} % "
        "of them gaps."
    ).format(
        columns=columns,
        rows=rows,
        width=grid.cell.width,
        height=grid.cell.height,
        percent=100 * grid.gap_count / values.size,
    )
    if log.is_news(layout):
        log.info(f"{name}: {layout}")
    known = sample(values)
    dummies = _dummies(values, known, *scaling)
    for dummy in dummies:
        _warn_of_dummy(name, values, dummy, log)
    if may_be_filled and not dummies:
        _warn_of_fill(name, values, known, log)


def report_range(label: str, values: np.ndarray, unit: str, log: Log) -> None:
    """State the least and the greatest of a result's values, which are in rows."""
    ends = _row_extremes(values)
    low, high = float(np.fmin.reduce(ends)), float(np.fmax.reduce(ends))
    if np.isfinite(low):
        decimals = decimals_for(high - low or high, 3)
        low, high = (round(end, decimals) + 0.0 for end in (low, high))
        span = tr("{label}: from {low:g} to {high:g} {unit}")
        log.result(span.format(label=label, low=low, high=high, unit=unit).rstrip() + ".")


def _row_extremes(values: np.ndarray) -> np.ndarray:
    ends = for_strips(
        lambda rows: np.r_[np.fmin.reduce(values[rows], 1), np.fmax.reduce(values[rows], 1)],
        values.shape,
    )
    return np.concatenate(ends)


def _dummies(values: np.ndarray, known: np.ndarray, scale: float, offset: float) -> list[float]:
    """Looked for in a sample and in every row's extremes, so that a single cell is found."""
    shown = np.concatenate([known, _row_extremes(values)])
    if (scale, offset) == (1, 0):
        return undeclared_dummies(shown)
    stored = np.rint((shown - offset) / scale)
    found = [float(shown[stored == dummy][0]) for dummy in undeclared_dummies(stored)]
    return sorted({*found, *undeclared_dummies(shown)})


def _warn_of_dummy(name: str, values: np.ndarray, dummy: float, log: Log) -> None:
    counts = np.concatenate(for_strips(lambda rows: (values[rows] == dummy).sum(1), values.shape))
    row = np.flatnonzero(counts)[0]
    log.warn(
        tr(
            "{name} holds {value}, far from its other values (cells: {count}, first in row {row}, "
            "column {column}). It is taken as data; if it marks gaps, give it as the gap value "
            "(NODATA)."
        ).format(
            name=name,
            value=np.format_float_positional(values.dtype.type(dummy), trim="-"),
            count=counts.sum(),
            row=row + 1,
            column=np.argmax(values[row] == dummy) + 1,
        )
    )


def _warn_of_fill(name: str, values: np.ndarray, known: np.ndarray, log: Log) -> None:
    step = max(1, min(values.shape) // 200)
    rows = values[np.r_[: len(values) : step, -1]]
    border = np.concatenate([rows[0, ::step], rows[-1, ::step], rows[:, 0], rows[:, -1]])
    levels, counts = np.unique(border[np.isfinite(border)], return_counts=True)
    if not len(levels) or not len(known):
        return
    level = levels[counts.argmax()]
    share = float(np.mean(known == level))
    if share == 1:
        log.warn(tr("{name} is {value:g} throughout.").format(name=name, value=level))
    elif counts.max() > max(4, 0.15 * len(border)) and share > 0.01:
        log.warn(
            tr(
                "The value {value:g} fills {percent:.0f} % of {name} from its border inward, and "
                "is taken as data; if it marks gaps, give it as the gap value (NODATA)."
            ).format(value=level, percent=100 * share, name=name)
        )
