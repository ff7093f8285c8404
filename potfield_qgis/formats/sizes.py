"""Refuses a file that cannot be decoded within the memory budget, before it is read."""

from __future__ import annotations

from ...core.errors import PotfieldError
from ...core.text import tr
from ..common.memory import MEGABYTE, default_budget

# The peak of an import, as measured on tables of 3 to 22 columns.
_FOR_A_BYTE, _FOR_A_ROW = 2.5, 165


def check_fits(name: str, size: int, budget: float | None, start: str = "") -> None:
    """`size` is in bytes, unpacked, and `budget` in megabytes. `start` is a table's first text."""
    rows = size * start.count("\n") / max(1, len(start))
    need, budget = (_FOR_A_BYTE * size + _FOR_A_ROW * rows) / MEGABYTE, budget or default_budget()
    if need > budget:
        raise PotfieldError(
            tr(
                "Reading {file} needs about {need:.0f} MB of memory and the budget is "
                "{budget:.0f} MB; unpack or split it, or raise the memory budget (MEMORY_BUDGET)."
            ).format(file=name, need=need, budget=budget)
        )
