"""The text dumps of the Scintrex CG-5 and CG-6.

Lines that begin with a slash are settings, as "name: value", or name the columns. They may come
again anywhere in a file, and hold for the rows that follow.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

import numpy as np

from ....core import tr
from ....core.gravimeter.readings import plain_number
from ...common import Log, name_words
from .. import numerals
from ..tables.layout import SPACES, split
from .rows import Row, number

_CG5_COLUMNS = re.compile(r"^\W*/-+[A-Z].*-GRAV\.", re.M)
_CG6_COLUMNS = re.compile(r'^\W*Station"?([\t;, ]).*\bCorrGrav\b', re.M)
_RUN_TOGETHER = re.compile(r"(?<=\d)(?=-\d+[.,])")  # a large tilt fills its column
_PADDED_DATE = re.compile(r"(?<=\d/) ")
_TIDE_FLAG = -2  # in Corrections[drift-temp-na-tide-tilt]


def is_cg5(start: str) -> bool:
    """Whether a file that begins so is a CG-5's."""
    return bool(_CG5_COLUMNS.search(start) or re.search(r"^/\s*CG-5 SURVEY", start, re.M))


def is_cg6(start: str) -> bool:
    """Whether a file that begins so is a CG-6's."""
    return bool(_CG6_COLUMNS.search(start) or re.search(r"^/\s*CG-6 Survey", start, re.M))


def cg5_rows(lines: Iterable[tuple[int, str]], file: str, log: Log) -> Iterator[Row]:
    """The meter knows one position, that in its header, and no instrument height."""
    settings: dict[str, str] = {}
    names: list[str] = []
    doubts = set()
    for at, line in lines:
        if _CG5_COLUMNS.match(line):
            names = re.findall(r"[A-Z][A-Z.+]*", line)
        elif not (_is_setting(line, settings) or line.startswith("Line")) and names:
            words = _PADDED_DATE.sub("", _RUN_TOGETHER.sub(" ", line)).split()
            cells = dict(zip(names, words))
            if "tide_correction" not in settings:
                doubts.add(
                    tr("{file} has lost its header, so its tide is taken to have been applied.")
                )
            if abs(number(cells.get("TERRAIN", ""))) > 0:
                doubts.add(
                    tr(
                        "The meter's terrain correction is on in {file}, and is not taken out of "
                        "the readings; see that the terrain is not corrected for twice."
                    )
                )
            yield at, _cg5_row(cells, settings) if len(words) == len(names) else {}
    for doubt in sorted(doubts):
        log.warn(doubt.format(file=file))


def cg6_rows(lines: Iterable[tuple[int, str]]) -> Iterator[Row]:
    """The meter's clock is meant to keep UTC."""
    settings: dict[str, str] = {}
    names, delimiter = [], SPACES
    for at, line in lines:
        if header := _CG6_COLUMNS.match(line):
            delimiter = header[1]
            names = [re.sub(r"\[.*|\W", "", name) for name in split(line, delimiter)]
        elif not _is_setting(line, settings) and names:
            words = split(line, delimiter)
            fits = len(words) >= len(names) and not "".join(words[len(names) :]).strip()
            yield at, _cg6_row(dict(zip(names, words)), settings) if fits else {}


def _is_setting(line: str, settings: dict[str, str]) -> bool:
    """Whether a line is of the header. Its value, if it has one, goes into `settings`."""
    if not line.lstrip('"').startswith("/"):
        return False
    name, _, value = line.partition(":")
    settings["_".join(name_words(name))] = value.strip('\t ,;"')
    return True


def _cg5_row(cells: dict[str, str], settings: dict[str, str]) -> dict[str, str]:
    east, north = (cells.get(name) or settings.get(name.lower(), "") for name in ("LONG", "LAT"))
    has_tide = not settings.get("tide_correction", "").upper().startswith("N")
    return {
        "meter": f"CG-5 {plain_number(settings.get('instrument_s_n', ''))}",
        "line": cells.get("LINE", ""),
        # In the meter's LAT/LONG system, a station has no name but its position.
        "station": " ".join(
            plain_number(cells[n]) for n in ("STATION", "LAT", "LONG") if n in cells
        ),
        "date": cells.get("DATE", ""),
        "time": cells.get("TIME", ""),
        "zone": str(-number(settings.get("gmt_diff", ""))),  # it is positive to the west
        "gravity": cells.get("GRAV.", ""),
        **({"tide": cells.get("TIDE", "0")} if has_tide else {}),
        "longitude": str(numerals.to_degrees(east)),
        "latitude": str(numerals.to_degrees(north)),
        "height": cells.get("ALT.", ""),
    }


def _cg6_row(cells: dict[str, str], settings: dict[str, str]) -> dict[str, str]:
    flags = cells.get("Corrections", "11111").strip()
    if not re.fullmatch("[01]{1,5}", flags):
        return {}
    flags = flags.zfill(5)  # a spreadsheet drops zeros
    # The typed position is often left as it was at the first station.
    latitude = number(cells.get("LatGPS", ""))
    source = "GPS" if np.isfinite(latitude) and latitude else "User"
    names = {
        "line": "Line", "station": "Station", "date": "Date", "time": "Time",
        "gravity": "CorrGrav", "instrument_height": "InstrHeight",
        "longitude": f"Lon{source}", "latitude": f"Lat{source}", "height": f"Elev{source}",
    }  # fmt: skip
    return {
        "meter": f"CG-6 {plain_number(settings.get('instrument_serial_number', ''))}",
        "zone": "0",
        **({"tide": cells.get("TideCorr", "0")} if flags[_TIDE_FLAG] == "1" else {}),
        **{ours: cells.get(theirs, "") for ours, theirs in names.items()},
    }
