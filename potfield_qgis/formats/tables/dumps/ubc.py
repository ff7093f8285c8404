"""UBC-GIF's observations: the count of rows, and then x, y, z, a value and its error.

A magnetic file starts with the field's inclination, declination and intensity, and the direction
that the anomaly is measured along. A third number of 0 there gives each row its own direction.
"""

from __future__ import annotations

import re
import statistics
from dataclasses import replace
from itertools import takewhile

import numpy as np

from ....common import Log, name_words
from ....provenance.record import StatedField
from ...numerals import to_number
from ...refusals import cut_short
from ...text import TextFile, first_text
from ..table import Heading, Table
from .rows import first_rows, mostly, read_rows

_AXES = [Heading("x"), Heading("y"), Heading("elevation")]
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eEdD][-+]?\d+)?")
_GRAVITY = {"grv", "grav", "gravity"}
_DIRECTION = [Heading("anomaly_inclination"), Heading("anomaly_declination")]


def recognizes(name: str, start: str) -> bool:
    """Any table may start with one number, so a file without a field needs its name to say so."""
    rows = list(filter(None, map(_words, first_rows(start))))
    header = _header(rows)
    is_named = {*_GRAVITY, "obs", "pre", "loc"} & set(name_words(name))
    fits = mostly(3 <= len(row) <= 7 for row in rows[len(header) :])
    return fits and len(header) >= (1 if is_named else 3)


def read(text: TextFile, log: Log, share: float) -> Table:
    first = list(filter(None, map(_words, first_rows(first_text(text.path)))))
    header = _header(first)
    *directions, (count,) = header
    main_field, axes = None, _AXES
    if directions:
        field, along = directions
        main_field = StatedField(*field)
        axes = _AXES + _DIRECTION * (along[2:] == [0])
        is_total = axes == _AXES and np.allclose(field[:2], along[:2], atol=0.5)
        name, unit = "total_field_anomaly" if is_total else "anomaly_component", "nT"
        log.info(
            "{file} states the main field: inclination {inclination:g}°, declination "
            "{declination:g}°, intensity {intensity:g} nT.",
            file=text.path.name,
            **main_field._asdict(),
        )
        if not is_total:
            main_field = None
            log.warn(
                "{file} holds the anomaly along another direction than the field's, which is no "
                "total field; do not reduce it to the pole.",
                file=text.path.name,
            )
    else:  # nothing within it says what it holds
        is_gravity = _GRAVITY & set(name_words(text.path.name))
        name, unit = ("gravity", "mGal") if is_gravity else ("value", "")
    width = statistics.mode(map(len, first[len(header) :]))
    headings = [*axes, Heading(name, unit), Heading("error", unit)][:width]
    log.info("{file} is read as UBC-GIF observations.", file=text.path.name)
    in_header = iter(header)

    def cells(row: str) -> list[str] | None:
        words = _words(row)
        if row.lstrip().startswith("!") or (words and next(in_header, None)):
            return None
        return words if len(words) == len(headings) else []

    table = read_rows(text, headings, cells, log, share)
    if len(table.lines) + table.bad_rows < count:
        raise cut_short(text.path)
    return replace(table, main_field=main_field)


def _words(row: str) -> list[str]:
    """The numbers before any comment."""
    words = row.partition("!")[0].replace(",", " ").split()
    return list(takewhile(_NUMBER.fullmatch, words))


def _header(rows: list[list[str]]) -> list[list[float]]:
    """The numbers of its one line or its three; none if the rows start otherwise."""
    shape = [len(row) for row in rows[:3]]
    header = rows[:1] if shape[:1] == [1] else rows[:3] if shape in ([3, 2, 1], [3, 3, 1]) else []
    if not (header and header[-1][0].isdecimal()):
        return []
    return [[to_number(word) or 0.0 for word in row] for row in header]
