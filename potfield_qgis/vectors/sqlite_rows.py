"""Adds columns of arrays to an SQLite table."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence

import numpy as np

from ...core import Progress, silent

_MOST_VALUES = 999  # in a statement, before SQLite 3.32


def quoted(name: str) -> str:
    """A table's or a column's name, for SQL."""
    return '"' + name.replace('"', '""') + '"'


def insert_rows(
    database: sqlite3.Connection,
    table: str,
    columns: Sequence[np.ndarray],
    progress: Progress = silent,
) -> None:
    """`columns` follow the table's; NaN is NULL."""
    for rows, values in as_values(columns, progress):
        database.execute(f"INSERT INTO {quoted(table)} {rows}", values)


def as_values(
    columns: Sequence[np.ndarray], progress: Progress = silent
) -> Iterator[tuple[str, list[object]]]:
    """VALUES clauses and their parameters. Many rows share one, which is quicker."""
    count, width = len(columns[0]), len(columns)
    row, step = f"({','.join('?' * width)})", max(1, _MOST_VALUES // width)
    for first in range(0, count, step):
        if not first // step % 50:
            progress(first / count)
        rows = min(step, count - first)
        values: list[object] = [None] * (rows * width)
        for place, column in enumerate(columns):
            values[place::width] = column[first : first + step].tolist()
        yield f"VALUES {','.join([row] * rows)}", values
