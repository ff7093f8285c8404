"""Reads a survey's file as points."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

import numpy as np

from ....core import tr
from ....core.screening.dummies import EARTH_FIELD, whole_field_level
from ....core.screening.readings import far_dummies
from ...common import Log, RelayedLog, short_list, shortened
from ...formats.refusals import check_fits, naming
from ...formats.tables.coordinates import Located
from ...formats.tables.joining import joined_points
from ...formats.tables.labels import is_label_name
from ...formats.tables.opening import read_table
from ...formats.tables.placing import place
from ...formats.tables.table import Column, listed
from ...provenance import Quantity
from ...vectors.survey_points import column_records

DecimalMark = Enum("DecimalMark", {"FOUND": "", "POINT": ".", "COMMA": ","})
LetterO = Enum("LetterO", {"FOUND": "", "EAST": "E", "WEST": "W"})


@dataclass(frozen=True)
class FileOptions:
    """Whatever is empty is found from the file."""

    wkt: str = ""
    x_field: str = ""
    y_field: str = ""
    sheet: str = ""
    channels: str = ""
    encoding: str = ""
    decimal: DecimalMark = DecimalMark.FOUND
    letter_o: LetterO = LetterO.FOUND
    nodata: float | None = None
    keep_all: bool = False
    trust_input: bool = False
    memory_budget: float | None = None


def read_survey_file(
    path: Path, options: FileOptions, log: Log, until: float = 1.0
) -> tuple[Located, int]:
    """The points, and how many rows were left out. Progress runs up to the fraction `until`."""
    axes, side = (options.x_field, options.y_field), options.letter_o.value
    table = read_table(
        path,
        log,
        encoding=options.encoding,
        mark=options.decimal.value,
        nodata=options.nodata,
        share=until,
        sheet=options.sheet,
        channels=list(filter(None, map(str.strip, re.split("[,;]", options.channels)))),
        axes=axes,
        budget=options.memory_budget,
    )
    points = place(table, log, *axes, options.wkt, side_of_o=side, is_trusted=options.trust_input)
    if not options.keep_all:
        points = without_dummies(points, log)
    return points, table.bad_rows + len(table.lines) - len(points.x)


def read_survey_files(
    paths: Sequence[Path], options: FileOptions, log: Log, until: float = 1.0
) -> tuple[Located, int]:
    """The same for the files of one survey, each of which is read by itself."""
    if len(paths) == 1:
        return read_survey_file(paths[0], options, log, until)
    surveys, left_out = [], 0
    size = sum(path.stat().st_size for path in paths if path.is_file())
    check_fits(short_list(path.name for path in paths), size, options.memory_budget)
    for number, path in enumerate(paths):
        log.progress(until * number / len(paths))
        with naming(path):
            points, count = read_survey_file(path, options, RelayedLog(log, path.name), 0)
        surveys.append(points)
        left_out += count
    return joined_points(surveys, log), left_out


def without_dummies(points: Located, log: Log) -> Located:
    """The survey with no value where a column has a dummy that is far from its other values."""
    table, records, columns = points.table, column_records(points), []
    for column in table.columns:
        is_number = column.kind is not str and not is_label_name(column.name)
        if is_number and column.name not in points.names:
            values = column.values
            # Many lines may be flown at one exact height, so there a repeated number is no dummy.
            any_number = records[column.name].quantity is not Quantity.LENGTH
            found = far_dummies(points.x, points.y, values, any_number=any_number)
            # A meter that has no reading of the Earth's whole field, or its gravity, writes zero.
            if (values == 0).any() and whole_field_level(values):
                found |= (values == 0) & (
                    np.nanmin(values[~found & (values != 0)]) > EARTH_FIELD[0]
                )
            _report_dummies(column, found, table.lines, log)
            columns.append(
                replace(column, values=np.where(found, np.nan, values)) if found.any() else column
            )
        else:
            columns.append(column)
    return replace(points, table=replace(table, columns=columns))


def _report_dummies(column: Column, found: np.ndarray, lines: np.ndarray, log: Log) -> None:
    for dummy in np.unique(column.values[found]):
        where = lines[column.values == dummy]
        text = tr(
            "{name} is {value:.12g} in {count} rows (lines {lines}), a dummy or a dropout that "
            "stands apart from the data; they are NULL."
        ).format(name=shortened(column.name), value=dummy, count=len(where), lines=listed(where))
        log.warn(f"{text} {tr('To keep them, tick KEEP_ALL.')}")
