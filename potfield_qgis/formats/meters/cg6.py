"""The table that a Scintrex CG-6 writes itself. Its clock is meant to keep UTC."""

from __future__ import annotations

import re

from ....core.gravimeter.readings import plain_number
from ...common import Log
from ..tables.layout import SPACES, split
from .rows import Lines, Row, is_setting, number

_COLUMNS = re.compile(r'^\W*Station"?([\t;, ]).*\bCorrGrav\b', re.M)
_TIDE_FLAG = -2  # in Corrections[drift-temp-na-tide-tilt]


def recognizes(start: str) -> bool:
    return bool(_COLUMNS.search(start) or re.search(r"^/\s*CG-6 Survey", start, re.M))


def read_rows(lines: Lines, file: str, log: Log) -> list[Row]:
    settings: dict[str, str] = {}
    names, delimiter, rows = [], SPACES, []
    for at, line in lines:
        if header := _COLUMNS.match(line):
            delimiter = header[1]
            names = [re.sub(r"\[.*|\W", "", name) for name in split(line, delimiter)]
        elif not is_setting(line, settings) and names:
            words = split(line, delimiter)
            fits = len(words) >= len(names) and not "".join(words[len(names) :]).strip()
            rows.append((at, _row(dict(zip(names, words)), settings) if fits else {}))
    return rows


def _row(cells: dict[str, str], settings: dict[str, str]) -> dict[str, str]:
    flags = cells.get("Corrections", "11111").strip()
    if not re.fullmatch("[01]{1,5}", flags):
        return {}
    flags = flags.zfill(5)  # a spreadsheet drops zeros
    # The typed position is often left as it was at the first station.
    source = "GPS" if abs(number(cells.get("LatGPS", ""))) > 0 else "User"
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
