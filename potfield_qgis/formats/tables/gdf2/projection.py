"""The CRS that an ASEG-GDF2 delivery states.

A PROJ record, in any of its files, gives two names, the ellipsoid, the prime meridian, a method
and its parameters; few keep the standard's widths. A TRNS record gives the shift to WGS 84.
"""

from __future__ import annotations

import re
from pathlib import Path

from ....common import Log, beside
from ....crs import crs_names
from ....crs.described import Described
from ... import numerals
from ...text import first_text

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[ED][-+]?\d+)?"
_PROJECTION = re.compile(
    rf"PROJ(.*?)((?:6[34]\d{{5}}(?:\.\d*)?|(?:6\.|0?\.6)\d+[ED]\+?0?[67])(?:[ \t,]+{_NUMBER}){{2}})"
    r"((?:\(.*?\)|[^-+.\d(])*)(.*)",
    re.IGNORECASE,
)


def stated_crs(data: Path, stem: str, log: Log) -> str:
    """The CRS of the data file whose sidecars are named `stem`; empty if none is stated."""
    sidecars = (beside(data, f"{stem}.{ending}") for ending in ("met", "prj", "dfn", "des"))
    texts = {path.name: first_text(path) for path in (data, *filter(None, sidecars))}
    if crs_names.from_prj(data):  # WKT, which is read as it is for any table
        return ""
    for name, text in texts.items():
        record = re.search(r"(?m)^PROJ(?!CS|CRS|ECT).{1,500}", text)
        wkt = _from_record(record[0], text) if record else ""
        if name.lower().endswith(".des") and not wkt:
            wkt = _from_description(text)
        if wkt:
            log.info("{file} states the CRS {crs}.", file=name, crs=crs_names.name_of(wkt))
            return wkt
        if record and (name != data.name or _PROJECTION.fullmatch(record[0])):
            log.warn(
                "The CRS in {file} ({name}) is not understood; give the CRS.",
                file=name,
                name=" ".join(record[0][4:44].split()),
            )
    return ""


def _numbers(text: str) -> list[float]:
    return [numerals.to_number(word) or 0.0 for word in re.findall(_NUMBER, text, re.IGNORECASE)]


def _from_record(record: str, text: str) -> str:
    parts = _PROJECTION.fullmatch(record)
    if parts is None:
        return ""
    names = re.split(r"\s{2,}|[\t,]", parts[1].strip(" \t,"))
    shift = re.search(r"(?m)^TRNS(.*)", text)
    return Described(
        names[0],
        names[-1],
        _numbers(parts[2]),
        parts[3],
        _numbers(parts[4]),
        _numbers(shift[1])[-7:] if shift else (),
    ).wkt()


def _from_description(text: str) -> str:
    """Comments such as "DATUM: GDA94", "PROJECTION: MGA" and "ZONE: 52". Prose is not read."""

    def said(key: str, value: str) -> str:
        lines = re.findall(rf"(?im)^COMM[ \t]+{key}[ \t:=]+({value})[ \t]*$", text)
        return lines[0].upper() if len(set(lines)) == 1 else ""

    projection = said("PROJECTION", r"(?:\w+/)?(?:MGA|AMG|[NS]UTM) ?\d*").rpartition("/")[2]
    zone = "" if projection[-1:].isdigit() else said("ZONE", r"\d+")
    datum = said("(?:HORIZONTAL |GEODETIC )?DATUM", r"[a-z]+ ?\d+")
    return crs_names.from_ermapper(datum, projection.replace("AMG", "TMAMG") + zone)
