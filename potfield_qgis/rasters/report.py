"""Says what a grid holds, and which of its values were gaps in disguise."""

from __future__ import annotations

import numpy as np

from ...core import Grid, decimals_for, tr
from ...core.numerics.strips import row_extremes, sample
from ...core.screening.cells import Blanked
from ..common import Log


def report_values(name: str, grid: Grid, log: Log) -> None:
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
    if log.is_first_mention(layout):
        log.info(f"{name}: {layout}")
    known = sample(values, 1 << 10)
    if (
        len(known)
        and np.ptp(known) == 0
        and np.nanmin(ends := row_extremes(values)) == np.nanmax(ends)
    ):
        log.warn("{name} is {value:g} throughout.", name=name, value=known[0])


def report_range(label: str, values: np.ndarray, unit: str, log: Log) -> None:
    """State the least and the greatest of a result's values, which are in rows."""
    ends = row_extremes(values).ravel()
    low, high = float(np.fmin.reduce(ends)), float(np.fmax.reduce(ends))
    if np.isfinite(low):
        decimals = decimals_for(high - low or high, 3)
        low, high = (round(end, decimals) + 0.0 for end in (low, high))
        span = tr("{label}: from {low:g} to {high:g} {unit}")
        log.result(span.format(label=label, low=low, high=high, unit=unit).rstrip() + ".")


def report_blanked(name: str, blanked: Blanked, kind: np.dtype, log: Log) -> None:
    """Count the cells of a dummy or a fill, which the grid held as floats of that `kind`."""
    text = tr(
        "{name} holds {value}, a dummy or a fill that stands apart from the data. Those cells are "
        "gaps: {count}, the first in row {row}, column {column}."
    ).format(
        name=name,
        value=np.format_float_positional(kind.type(blanked.value), trim="-"),
        count=blanked.cells,
        row=blanked.first[0] + 1,
        column=blanked.first[1] + 1,
    )
    log.warn(f"{text} {tr('To keep them, tick KEEP_ALL.')}")
