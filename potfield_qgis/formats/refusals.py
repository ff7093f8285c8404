"""What the parsers say about a file that is not whole, not a map, or too large."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...core import PotfieldError
from ..common.memory import MEGABYTE, default_budget

MOST_CELLS = 10**10
# The peak of an import, as measured on tables of 3 to 22 columns.
_FOR_A_BYTE, _FOR_A_ROW = 2.5, 165


def cut_short(path: Path) -> PotfieldError:
    """The error for a file with less in it than its header says."""
    return PotfieldError(
        "{file} holds less than its header says, so it is cut short or damaged; copy or export it "
        "again.",
        file=path.name,
    )


def damaged(path: Path) -> PotfieldError:
    """The error for a file whose parts disagree."""
    return PotfieldError("{file} is damaged or cut short; copy or export it again.", file=path.name)


def vertical_section(path: Path) -> PotfieldError:
    """The error for a grid of distance and height."""
    return PotfieldError(
        "{file} is a vertical section, not a map; use a grid in plan, or to see the section by "
        "distance and height, import it as a local grid (SITE_GRID).",
        file=path.name,
    )


def check_size(path: Path, columns: int, rows: int, most: int = MOST_CELLS) -> None:
    if min(columns, rows) < 1 or columns * rows > most:
        raise PotfieldError(
            "The header of {file} claims {columns} x {rows} cells, which cannot be right; copy or "
            "export it again.",
            file=path.name,
            columns=columns,
            rows=rows,
        )


def check_exists(path: Path) -> None:
    """Refuse a file that is missing or empty."""
    if not path.is_file():
        raise PotfieldError("{file} is not a file; check the path.", file=path)
    if not path.stat().st_size:
        raise PotfieldError("{file} is empty; copy or export it again.", file=path.name)


def check_fits(name: str, size: int, budget: float | None, start: str = "") -> None:
    """`size` is in bytes, unpacked, and `budget` in megabytes. `start` is a table's first text."""
    rows = size * start.count("\n") / max(1, len(start))
    need, budget = (_FOR_A_BYTE * size + _FOR_A_ROW * rows) / MEGABYTE, budget or default_budget()
    if need > budget:
        raise PotfieldError(
            "Reading {file} needs about {need:.0f} MB of memory and the budget is {budget:.0f} "
            "MB; unpack or split it, or raise the memory budget (MEMORY_BUDGET).",
            file=name,
            need=need,
            budget=budget,
        )


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Have a refusal say which of several files it is about."""
    try:
        yield
    except PotfieldError as refusal:
        if path.name in str(refusal):
            raise
        raise PotfieldError(f"{path.name}: {refusal}") from refusal
