"""A GEM magnetometer's dump, whose X is the easting in metres, but the latitude in degrees."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from .table import Table

_TITLE = re.compile(r"(?im)^\W*Gem Systems")
_LONGEST_STEP = 0.01  # degrees between readings; no walk in metres takes such short ones


def with_gem_axes(table: Table, start: str) -> Table:
    """The table, with X and Y described if they are GEM's degrees. `start` is the file's text."""
    columns = {column.name.lower(): column for column in table.columns}
    is_gem = _TITLE.search(start) or {"nt", "sq"} <= set(columns)
    # A second X shows that a GIS has put its own in front.
    if not (is_gem and {"x", "y"} <= set(columns)) or "x_2" in columns:
        return table
    x, y = columns["x"].numbers(), columns["y"].numbers()
    places = (x + 1j * y)[np.isfinite(x + y) & ((x != 0) | (y != 0))]
    steps = np.abs(np.diff(places))
    if not steps.any() or np.median(steps[steps > 0]) > _LONGEST_STEP:
        return table
    if np.median(np.abs(places.real)) > 90:
        return table
    said = {columns["x"]: "latitude", columns["y"]: "longitude"}
    described = [replace(c, description=said.get(c, c.description)) for c in table.columns]
    return replace(table, columns=described)
