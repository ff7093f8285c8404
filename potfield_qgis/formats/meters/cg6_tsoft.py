"""The files of a Scintrex CG-6's tablet, such as its export for TSoft.

The header names one column on each line, with its unit. The station is a column, or a setting above
its rows. The clock is meant to keep UTC.
"""

from __future__ import annotations

import re

from ....core.gravimeter.readings import plain_number
from ...common import Log, name_words
from .rows import Lines, Row, is_setting, number

_FACTORY_GRADIENT = 0.003  # mGal/cm, and so no station's own


def recognizes(start: str) -> bool:
    return all(re.search(rf"^\W*{mark}", start, re.M) for mark in ("Column Headers", "CorrGravity"))


def read_rows(lines: Lines, file: str, log: Log) -> list[Row]:
    settings: dict[str, str] = {}
    names: list[str] = []
    rows, is_listing, height_unit = [], False, 0.01
    for at, line in lines:
        if not is_setting(line, settings):
            words, is_listing = line.split(), False
            cells = {**settings, **dict(zip(names, words))}
            rows.append((at, _row(cells, height_unit) if len(words) == len(names) else {}))
        elif "Column Headers" in line:
            names, is_listing = [], True
        elif is_listing and ":" not in line and (words := name_words(line.partition("(")[0])):
            names.append("".join(words).removesuffix("name"))
            if names[-1] == "instheight":
                height_unit = 1 if "(m)" in line else 0.01
    return rows


def _row(cells: dict[str, str], height_unit: float) -> dict[str, str]:
    def get(*names: str) -> list[str]:
        return [cells.get(name, "") for name in names]

    has_fix = abs(number(cells.get("gpslat", ""))) > 0 and cells.get("gpsfixquality") != "0"
    place = (
        ("gpslong", "gpslat", "gpsorthhgt") if has_fix else ("longitude", "latitude", "elevation")
    )
    clock = ":".join(part.zfill(2) for part in get("hour", "minute", "second"))
    has_tide = not cells.get("tidal_correction", "").lower().startswith("dis")
    gradient = abs(number(cells.get("gradient", "")))
    return {
        "meter": f"CG-6 {plain_number(cells.get('meter', ''))}",
        "date": "-".join(get("year", "month", "dayofmonth")),
        "time": f"{clock}.{cells.get('millisec', '').zfill(3)}",
        "zone": "0",
        **dict(zip(("line", "station", "gravity"), get("line", "station", "corrgravity"))),
        **dict(zip(("longitude", "latitude", "height"), get(*place))),
        **({"tide": cells.get("tidalcorr", "0")} if has_tide else {}),
        "instrument_height": str(number(cells.get("instheight", "")) * height_unit),
        "gradient": "" if gradient in (0, _FACTORY_GRADIENT) else str(100 * gradient),
    }
