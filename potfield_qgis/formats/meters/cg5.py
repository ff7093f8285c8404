"""The text dump of a Scintrex CG-5.

Lines that begin with a slash are settings or notes, or name the columns. They may come again
anywhere in a file, and hold for the rows that follow. A row begins with its line and station, its
station alone, or its latitude and longitude. Old meters write no date in it.
"""

from __future__ import annotations

import re
from collections import Counter
from itertools import takewhile

import numpy as np

from ....core import tr
from ....core.gravimeter.readings import plain_number
from ...common import Log
from ..numerals import to_degrees
from .cg5_dates import Calendar
from .cg5_stations import Clues, name_stations
from .rows import Lines, Row, is_setting, number

_COLUMNS = re.compile(r"^\W*/-+[A-Z].*-GRAV\.", re.M)
_BEFORE_TIME = "ALT.", "GRAV.", "SD.", "TILTX", "TILTY", "TEMP", "TIDE", "DUR", "REJ"
_FROM_TIME = "TIME", "DEC.TIME+DATE", "TERRAIN", "DATE"
_RUN_TOGETHER = re.compile(r"(?<=\d)(?=-\d+[.,])")  # a large tilt fills its column
_PADDED_DATE = re.compile(r"(?<=\d/) ")


def recognizes(start: str) -> bool:
    return bool(_COLUMNS.search(start) or re.search(r"^/\s*CG-5 [A-Z]{5}", start, re.M))


def read_rows(lines: Lines, file: str, log: Log) -> list[Row]:
    settings: dict[str, str] = {}
    names, calendar, line_name, doubts = _unnamed_columns(lines), Calendar(), "", set()
    rows: list[Row] = []
    clues: list[Clues] = []
    notes: list[str] = []
    for at, line in lines:
        if _COLUMNS.match(line):
            names = re.findall(r"[A-Z][A-Z.+]*", line)
        elif is_setting(line, settings):
            notes += filter(None, [settings.pop("note", "")])
        elif line.startswith("Line"):
            line_name = line.removeprefix("Line").strip()
        elif len(words := _words(line)) == len(names):
            cells = {"LINE": line_name, **dict(zip(names, words))}
            if "DATE" not in cells:
                count = number(cells.get("DEC.TIME+DATE", ""))
                cells["DATE"] = calendar.date(settings.get("date", ""), count)
            if "tide_correction" not in settings:
                doubts.add(tr("{file} does not say if its tide was applied; it is taken to be."))
            if abs(number(cells.get("TERRAIN", ""))) > 0:
                doubts.add(
                    tr(
                        "The meter's terrain correction is on in {file}, and is not taken out of "
                        "the readings; see that the terrain is not corrected for twice."
                    )
                )
            rows.append((at, _row(cells, settings)))
            clues.append(Clues(rows[-1][1], cells, notes))
            notes = []
        elif any(map(str.isdigit, line)):
            rows.append((at, {}))
    for doubt in sorted(doubts):
        log.warn(doubt.format(file=file))
    name_stations(clues, file, log)
    return rows


def _words(line: str) -> list[str]:
    return _PADDED_DATE.sub("", _RUN_TOGETHER.sub(" ", line)).split()


def _unnamed_columns(lines: Lines) -> list[str]:
    """Those of the rows above any row of names, which the meter writes only for a new line."""
    settings: dict[str, str] = {}
    above = takewhile(lambda pair: not _COLUMNS.match(pair[1]), lines)
    rows = [_words(line) for _, line in above if not is_setting(line, settings)]
    shapes = Counter(
        (place - len(_BEFORE_TIME), len(words) - place)
        for words in rows
        for place, word in enumerate(words)
        if ":" in word and place - len(_BEFORE_TIME) in (1, 2)
    )
    if not shapes:
        return []
    leading, trailing = shapes.most_common(1)[0][0]
    first = ["LINE", "STATION"][-leading:]
    pairs = np.array([[number(word) for word in words[:2]] for words in rows if words[2:]])
    header = [to_degrees(settings.get(name, "")) for name in ("lat", "long")]
    is_near = (np.abs(pairs - header) < 1).all(axis=1) & (pairs % 1 > 0).any(axis=1)
    is_fine = (pairs != pairs.round(3)).all(axis=1) & (np.abs(pairs) <= (90, 360)).all(axis=1)
    if leading == 2 and np.mean(is_near | is_fine) > 0.5:
        first = ["LAT", "LONG"]
    return [*first, *_BEFORE_TIME, *_FROM_TIME[:trailing]]


def _row(cells: dict[str, str], settings: dict[str, str]) -> dict[str, str]:
    east, north = (cells.get(name) or settings.get(name.lower(), "") for name in ("LONG", "LAT"))
    has_tide = not settings.get("tide_correction", "").upper().startswith("N")
    return {
        "meter": f"CG-5 {plain_number(settings.get('instrument_s_n', ''))}",
        "line": cells["LINE"] if "STATION" in cells else "",
        "date": cells["DATE"],
        "time": cells.get("TIME", ""),
        "zone": str(-number(settings.get("gmt_diff", ""))),  # it is positive to the west
        "gravity": cells.get("GRAV.", ""),
        **({"tide": cells.get("TIDE", "0")} if has_tide else {}),
        "longitude": str(to_degrees(east)),
        "latitude": str(to_degrees(north)),
        "height": cells.get("ALT.", ""),
    }
