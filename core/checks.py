"""Refusals that many functions share."""

from __future__ import annotations

import math

from . import Grid, PotfieldError, tr

MIN_SIDE = 4


def check_has_data(grid: Grid) -> None:
    """Refuse a grid that is all gaps."""
    if grid.gap_count == grid.values.size:
        raise PotfieldError(
            "The grid has only gaps; check the band and the nodata value, or choose another."
        )


def check_filterable(grid: Grid) -> None:
    """Refuse a grid whose data span too few rows or columns to show a field's shape."""
    check_has_data(grid)
    rows, columns = int(grid.rows_with_data.sum()), int(grid.columns_with_data.sum())
    if min(rows, columns) < MIN_SIDE:
        raise PotfieldError(
            "The grid's data cover only {columns} x {rows} cells; use a grid with at least "
            "{least} columns and {least} rows of data.",
            columns=columns,
            rows=rows,
            least=MIN_SIDE,
        )


def check_range(what: str, value: float, low: float = -math.inf, high: float = math.inf) -> None:
    """Refuse a number that is outside `low` to `high`, infinite or NaN."""
    if math.isfinite(value) and low <= value <= high:
        return
    if math.isfinite(high):
        cure = tr("give a number from {low:g} to {high:g}").format(low=low, high=high)
    elif math.isfinite(low):
        cure = tr("give a number of at least {low:g}").format(low=low)
    else:
        cure = tr("give a finite number")
    raise PotfieldError("{what} cannot be {value:g}; {cure}.", what=what, value=value, cure=cure)
