"""A column's cells, joined some thousands at a time: apart, they take far more memory."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np

from .. import numerals

JOIN = "\0"  # never in a text file
_SAMPLE_CELLS = 600


def sampled(chunks: list[str]) -> list[str]:
    """Cells with a value, from all through a column."""
    cells = JOIN.join(chunks[:: -(-len(chunks) // 5)]).split(JOIN)
    cells = [cell for cell in dict.fromkeys(cells) if not numerals.is_blank(cell)]
    return cells[:: max(1, len(cells) // _SAMPLE_CELLS)]


def is_plainly_whole(chunk: str) -> bool:
    """Whether the cells are digits alone, and none begins with a zero."""
    return chunk.replace(JOIN, "").isdecimal() and f"{JOIN}0" not in JOIN + chunk


def plain_numbers(chunk: str, mark: str) -> np.ndarray | None:
    """The quick way, for numbers without grouping and the commonest blanks."""
    if "_" in chunk or ("," if mark == "." else ".") in chunk:  # float() accepts 1_000
        return None
    cells = chunk.replace(",", ".").split(JOIN)
    with suppress(ValueError):
        return np.fromiter(map(float, cells), float, len(cells))
    with suppress(ValueError):
        return np.array([math.nan if cell in ("", "*") else float(cell) for cell in cells])
    return None


def texts(chunks: list[str]) -> np.ndarray:
    """The cells without their padding, and None for those that are empty."""
    tidied: dict[str, str | None] = {}
    parts = []
    for chunk in chunks:
        cells = chunk.split(JOIN)
        for cell in set(cells).difference(tidied):
            text = cell.replace("\xa0", " ").strip()
            tidied[cell] = None if text in ("", "*") else text
        parts.append(np.array([tidied[cell] for cell in cells], object))
    return np.concatenate(parts)
