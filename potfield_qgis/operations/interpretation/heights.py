"""The heights and lengths that interpretations count from, or are given."""

import re

from ....core import PotfieldError, tr
from ....core.checks import check_range
from ...common import Log
from ...rasters.raster import Raster


def typed_lengths(text: str) -> list[float]:
    """A typed list of metres, in rising order."""
    try:
        lengths = sorted({float(word) for word in re.findall(r"[^\s,;]+", text)})
    except ValueError:
        raise PotfieldError(
            "{text} is no list of numbers; give metres with commas between, as in 100, 250.",
            text=text,
        ) from None
    # Lists rise, so 12,5 has a decimal comma; and 1.000 or 1,000 is a thousand.
    falls = any(
        float(a) > float(b) for a, b in re.findall(r"(?<![\d.])(?=([\d.]+),([\d.]+))", text)
    )
    if falls or re.search(r"\d,0\d|\d\.\d00\b", text):
        raise PotfieldError(
            "{text} can be read in two ways; write a decimal point, no thousands separator, and a "
            "comma and a space between numbers, as in 12.5, 1000.",
            text=text,
        )
    for length in lengths:
        check_range(tr("A length in the list"), length, 0, 1e8)
    return lengths


def report_level(source: Raster, log: Log) -> None:
    """Say what the record tells of the level that depths and heights count from."""
    if source.record.rise:
        log.info(
            "The grid was continued by {rise:+g} m in earlier steps. That is allowed for, so the "
            "results count from the survey's own level.",
            rise=source.record.rise,
        )
    if source.record.height is not None:
        log.info(
            "By its record, the survey is level at {height:g} m above sea level.",
            height=source.record.height,
        )
