"""Finds what names a CG-5's stations, since the meter itself takes only numbers.

Crews type the name in a note before the readings, as in "P1 46.5" or "P1 47.5 -11". The numbers are
the centimetres from the ground, and then from the mark, up to the top of the meter.
"""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ....core.gravimeter.readings import plain_number
from ...common import Log
from .rows import number

_MOVED = 0.1  # mGal between two readings
_SENSOR_DEPTH = 0.211  # metres below the meter's top
_TALLEST = 3  # metres
_NUMBER = r"[-.]?\d+(?:[.,]\d+)?"
_WITH_HEIGHTS = re.compile(rf"(\S+)\s+({_NUMBER})(?:\s+({_NUMBER}))?(?:\s.*)?")


class Clues(NamedTuple):
    """A row that is to be named, its cells in the file, and the notes just above it."""

    row: dict[str, str]
    cells: dict[str, str]
    notes: list[str]


def name_stations(clues: list[Clues], file: str, log: Log) -> None:
    """By the first of numbers, typed names, notes and positions that changes as the meter moves."""
    numbers = [plain_number(one.cells.get("STATION", "")) for one in clues]
    typed = [one.cells.get("ALT.", "") for one in clues]  # some crews write over the altitude
    typed = [cell if any(map(str.isalpha, cell)) else "" for cell in typed]
    noted, heights = _from_notes([one.notes for one in clues])
    places = [" ".join(plain_number(c.get(n, "")) for n in ("LAT", "LONG")) for _, c, _ in clues]
    moves = np.flatnonzero(np.abs(np.diff([number(one.row["gravity"]) for one in clues])) > _MOVED)

    def follows_moves(names: list[str]) -> bool:
        return 2 * sum(names[row] != names[row + 1] for row in moves) > len(moves)

    given = [n for n in (numbers, typed, noted, places) if 2 * sum(map(_is_given, n)) > len(n)]
    names = next(filter(follows_moves, given), given[0] if given else places)
    if names is noted:
        log.info("The stations of {file} are named by its notes.", file=file)
    for one, name, own, place, height in zip(clues, names, numbers, places, heights):
        one.row["station"] = name.strip() or own or place
        if names is noted:
            one.row.update(line="", instrument_height=str(height - _SENSOR_DEPTH))


def _is_given(name: str) -> bool:
    return bool(name.strip())


def _from_notes(notes: list[list[str]]) -> tuple[list[str], list[float]]:
    """Each row's name, and the metres from its mark to the meter's top."""
    found = [match for own in notes for note in own if (match := _WITH_HEIGHTS.fullmatch(note))]
    # In a file of notes such as "BM 12", the number is part of the name.
    has_heights = any(re.search(r"\d", match[1]) or not match[2].isdigit() for match in found)
    usual = np.median([abs(number(match[2])) for match in found]) if found else np.nan
    unit = 1 if usual < _TALLEST else 0.01 if usual < 100 * _TALLEST else np.nan

    def likeness(note: str) -> tuple[bool, ...]:
        """To a name, beside a remark or the air's pressure."""
        is_text = np.isnan(number(note))
        return (
            bool(_WITH_HEIGHTS.fullmatch(note)),
            is_text and bool(re.search(r"\d", note)),
            is_text,
        )

    names, heights, name, height = [], [], "", np.nan
    for own in notes:
        note = max(reversed(own), key=likeness, default="")
        if has_heights and (match := _WITH_HEIGHTS.fullmatch(note)):
            last = match[3] or match[2]
            if unit < 1:  # a leading point stands for a minus
                last = re.sub(r"^\.", "-", last)
            name, height = match[1], number(last) * unit
        elif note and not (has_heights and np.isfinite(number(note))):
            name, height = note, np.nan
        names.append(name)
        heights.append(height)
    return names, heights
