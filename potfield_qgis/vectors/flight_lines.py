"""Finds the lines in a layer of readings, and says what it found."""

from __future__ import annotations

import math
import re

import numpy as np

from ...core import Progress, plain, tr
from ...core.lines.finding import Lines, find_lines
from ..common import Log, name_words
from .reader import VectorSource, field_index
from .survey_file import SurveyFile

# A whole name, in English, Portuguese, Spanish or French. The first that a field has counts.
_LINE_NAMES = [
    rf"((flight|flt|survey|n|no|num) ?)?({word})( ?(n|no|nr|num|number|numero|id|name|nome|voo))?"
    for word in ("line|linha|linea|ligne", "profile|perfil|traverse|transect")
]
_LISTED = 30


def line_field(source: VectorSource | SurveyFile, given: str) -> str:
    """The field that names the lines: the one given, or else one with a usual name, or none."""
    if given:
        return source.fields.at(field_index(source.fields, given)).name()
    for pattern in _LINE_NAMES:
        for name in source.fields.names():
            if re.fullmatch(pattern, " ".join(name_words(name))):
                return name
    return ""


def read_lines(
    x: np.ndarray, y: np.ndarray, labels: np.ndarray | None, log: Log, progress: Progress
) -> Lines:
    """`find_lines`, with what it found in the log. Names that give no lines are set aside."""
    lines = find_lines(x, y, labels, progress)
    if labels is not None and not len(lines):
        labels, lines = None, find_lines(x, y, None, progress)
        if len(lines):
            log.warn("The field of the lines' names gives no lines, and is not used.")
    if not len(lines):
        log.info("The points lie on no lines, and are taken as scattered stations.")
        return lines
    counts = {"lines": int((~lines.is_tie).sum()), "ties": int(lines.is_tie.sum())}
    if labels is None:
        found = tr("Lines found from the order of the points: {lines}, and ties: {ties}.")
    else:
        found = tr("Lines found from their names: {lines}, and ties: {ties}.")
    log.info(found.format(**counts))
    if math.isfinite(lines.usual_spacing()):
        log.info(
            "Most lines run towards {azimuth:.0f}° from grid north, {spacing:g} m apart, with a "
            "reading every {step:g} m.",
            azimuth=round(lines.usual_azimuth) % 180,
            spacing=float(f"{lines.usual_spacing():.2g}"),
            step=float(f"{lines.step:.2g}"),
        )
    if off_line := int(((lines.line < 0) & np.isfinite(x + y)).sum()):
        log.info("Readings in turns or off every line: {count}.", count=off_line)
    return lines


def listed_lines(lines: Lines, numbers: np.ndarray) -> str:
    """The names of some lines, for a message."""
    names = [lines.names[number] for number in numbers[:_LISTED]]
    return ", ".join(names) + (", …" if len(numbers) > _LISTED else "")


def amount(value: float, unit: str) -> str:
    """A mis-tie or a correction, to three figures, for a message."""
    return f"{plain(value, '.3g')} {unit}".strip()
