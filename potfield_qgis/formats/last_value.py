"""Tells whether a text that ends without a line break was cut within its last value."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from ...core import PotfieldError

_COMPARED = 100  # values before the last
_FEWEST = 20  # values that show how a column is written


def check_last_value(path: Path, cells: Sequence[str]) -> None:
    """Refuse a file whose last cell is only the start of one like those before it."""
    *before, last = (cell.strip() for cell in cells[-_COMPARED:] or [""])
    if _is_short(before, last):
        raise PotfieldError(
            "{file} seems to be cut short within its last value; copy it again, or if it is "
            "whole, end it with a line break.",
            file=path.name,
        )


def _is_short(before: list[str], last: str) -> bool:
    end = _parts(last)
    parts = [found for found in map(_parts, before) if found and found[0] + found[1]]
    if not (end and parts) or (not any(end) and last in before):  # blanks are usual here
        return False
    wholes, tails = zip(*parts)
    # Spreadsheets and people drop final zeros. A writer that keeps them keeps every decimal.
    keeps_zeros = any(re.search(r"0$|[eEdD]", tail) for tail in tails)
    if keeps_zeros and len(set(map(len, tails))) == 1 and len(parts) > 1:
        return len(end[1]) < len(tails[0])
    if end[1]:
        return len(end[1]) == 1 and end[1] not in tails  # the mark alone
    if len(end[0]) >= len(wholes[-1]):
        return False
    # What is left of a number that has lost digits is a tenth of it, or less.
    is_small = end[0] != "0" and 5 * int(end[0] or 0) < min(int(whole or 0) for whole in wholes)
    signs = is_small or not end[0], all(tails), len(parts) >= _FEWEST
    return len(parts) > 1 and sum(signs) >= 2  # a whole value may show any one of them


def _parts(cell: str) -> tuple[str, str] | None:
    """A number's whole digits, and the rest from its decimal mark. Either may be empty."""
    found = re.fullmatch(r"[-+]?(\d{0,30})((?:[.,]\d*)?(?:[eEdD][-+]?\d*)?)", cell)
    return (found[1], found[2]) if found else None
