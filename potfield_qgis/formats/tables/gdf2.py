"""ASEG-GDF2: a `.dat` file of records, and a `.dfn` file that defines their fields."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import accumulate, islice
from pathlib import Path

from ....core.errors import PotfieldError
from ....core.text import tr
from ...run.log import Log
from .. import numerals
from ..text import TextFile
from .delimited import ends_within_row
from .layout import SPACES, Layout, split
from .table import Heading, Table, TableBuilder

_MOST_COLUMNS = 2000
_SAMPLE_ROWS = 200
_DEFINITION = re.compile(r"DEFN\s*\d*\s*ST\s*=\s*\w+\s*,\s*RT\s*=\s*(\w*)\s*;(.*)", re.IGNORECASE)
_FORMAT = re.compile(r"(\d{0,9})([AIFEDGLX])(\d{0,4})(?:\.\d+)?", re.IGNORECASE)

Splitter = Callable[[str], "list[str] | None"]


@dataclass(frozen=True)
class _Field:
    #: None for the record's type and for padding, which are not kept.
    heading: Heading | None
    width: int


def is_definition(start: str) -> bool:
    """Whether a file's first lines are those of a `.dfn` file."""
    return bool(_DEFINITION.search(start[:5000]))


def read_gdf2(
    text: TextFile, definition: TextFile, log: Log, *, nodata: float | None = None, share: float = 0
) -> Table:
    """Read the data records, whether they keep their fields' widths or are merely spaced."""
    fields, own_type, other_types = _fields(definition)
    headings = [field.heading for field in fields if field.heading]
    skipped = ("COMM", *other_types)
    with text.lines() as lines:
        data = (line for line in lines if line.strip() and not line.startswith(skipped))
        sample = list(islice(data, _SAMPLE_ROWS))

    def fitting_rows(splitter: Splitter) -> int:
        rows = filter(None, map(splitter, sample))
        return sum(all(map(_suits, headings, cells)) for cells in rows)

    untyped = fields[1:] if fields[0].heading is None else fields
    splitters = [_by_width(fields), _by_width(untyped)]
    splitters += [_by_delimiter(headings, mark, own_type) for mark in ("\t", ",", SPACES)]
    splitter = max(splitters, key=fitting_rows)
    if 2 * fitting_rows(splitter) < max(1, len(sample)):
        raise PotfieldError(
            tr(
                "The records of {file} do not fit the fields in {definition}; check that the two "
                "belong together and are whole."
            ).format(file=text.path.name, definition=definition.path.name)
        )
    rows = TableBuilder(text.path, headings, log)
    with text.lines(share) as lines:
        for number, line in enumerate(lines, 1):
            if not line.strip() or line.startswith(skipped):
                continue
            cells = splitter(line)
            if cells is not None:
                rows.add(number, cells)
            elif line[-1] != "\n" and not text.is_ended:
                raise ends_within_row(text, number)
            else:
                rows.bad_lines.append(number)
    if not text.is_ended and len(line.rstrip()) < min(
        len(row.rstrip()) for row in sample[:-1] or [""]
    ):
        text.warn_of_open_end()
    log.info(tr("ASEG-GDF2, with the fields in {file}.").format(file=definition.path.name))
    return rows.table(mark=".", nodata=nodata)


def _suits(heading: Heading, cell: str) -> bool:
    is_whole = " " not in cell.strip()
    return heading.is_text or (is_whole and (numerals.is_number(cell) or numerals.is_blank(cell)))


def _by_width(fields: list[_Field]) -> Splitter:
    ends = list(accumulate(field.width for field in fields))
    kept = [(f.heading, slice(end - f.width, end)) for f, end in zip(fields, ends) if f.heading]
    spans = [span for _, span in kept]
    least = max((span.stop for heading, span in kept if not heading.is_text), default=0)

    def cells(line: str) -> list[str] | None:
        line = line.rstrip("\n")
        is_whole = least <= len(line) and len(line.rstrip()) <= ends[-1]
        return [line[span] for span in spans] if is_whole else None

    return cells


def _by_delimiter(headings: list[Heading], delimiter: str, own_type: str) -> Splitter:
    numeric = [not heading.is_text for heading in headings]
    least = max((place for place, is_numeric in enumerate(numeric, 1) if is_numeric), default=0)
    layout = Layout(delimiter, [heading.name for heading in headings], 1, least, numeric)

    def cells(line: str) -> list[str] | None:
        found = split(line, delimiter)
        found = found[1:] if found[:1] == [own_type or "DATA"] else found
        return found if len(found) == len(headings) else layout.mend(found)

    return cells


def _fields(definition: TextFile) -> tuple[list[_Field], str, list[str]]:
    """The data record's fields, its type's name, and the names of the other types."""
    entries: dict[str, list[str]] = {}
    with definition.lines() as lines:
        for match in filter(None, map(_DEFINITION.search, lines)):
            entries.setdefault(match[1].upper(), []).extend(match[2].split(";"))
    types = [name for name in entries if name not in ("COMM", "PROJ", "TRNS")]
    own_type = next((name for name in ("", "DATA", *types) if name in types), "")
    fields: list[_Field] = []
    for entry in filter(None, map(str.strip, entries.get(own_type, []))):
        if entry.upper().startswith("END DEFN"):
            break
        if ":" in entry or not fields:  # else it is the rest of a description
            fields += _field(definition.path, entry, _MOST_COLUMNS - len(fields))
    if sum(field.heading is not None for field in fields) < 2:
        raise _unusable(definition.path, "DEFN")
    return fields, own_type, [name for name in entries if name and name != own_type]


def _field(path: Path, entry: str, room: int) -> list[_Field]:
    """One field, or one for each element of an array."""
    name, form, notes = (part.strip() for part in [*entry.split(":", 2), "", ""][:3])
    form, _, more = form.partition(",")
    parts = _FORMAT.fullmatch(form.strip())
    if parts is None:
        raise _unusable(path, entry)
    count, letter, width = int(parts[1] or 1), parts[2].upper(), int(parts[3] or 1)
    if letter == "X" or name.upper() == "RT":
        return [_Field(None, count * width)]
    if not 1 <= count <= room:
        raise _unusable(path, entry)
    pairs = re.findall(r"(\w+)\s*=\s*([^,:]*)", f"{more},{notes}")
    facts = {key.upper(): value.strip() for key, value in pairs}
    heading = Heading(
        name.partition("*")[0],
        facts.get("UNIT") or facts.get("UNITS", ""),
        facts.get("NAME", ""),
        numerals.to_number(facts.get("NULL", "")),
        is_text=letter in "AL",
    )
    if count == 1:
        return [_Field(heading, width)]
    names = (f"{heading.name}_{place}" for place in range(1, count + 1))
    return [_Field(replace(heading, name=element), width) for element in names]


def _unusable(path: Path, entry: str) -> PotfieldError:
    return PotfieldError(
        tr("{file} has a definition that cannot be used ({entry}); correct it, or get it again.")
        .format(file=path.name, entry=entry[:60])
    )  # fmt: skip
