"""The fields that a `.dfn` file defines."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from .....core import PotfieldError
from ... import numerals
from ...text import TextFile
from ..table import Heading

_MOST_COLUMNS = 2000
_DEFINITION = re.compile(r"DEFN\s*\d*\s*ST\s*=\s*\w+\s*,\s*RT\s*=\s*(\w*)\s*;(.*)", re.IGNORECASE)
_FORMAT = re.compile(r"(\d{0,9})([AIFEDGLX])(\d{0,4})(?:\.(\d\d?))?", re.IGNORECASE)
_NOT_DATA = ("COMM", "PROJ", "TRNS")


@dataclass(frozen=True)
class Field:
    #: None for the record's type and for padding, which are not kept.
    heading: Heading | None
    width: int
    #: What the field's format makes of its NULL, where that is another number.
    printed_nulls: tuple[float, ...] = ()


@dataclass(frozen=True)
class Definition:
    """The data record's fields, and what each kind of record may start with."""

    fields: list[Field]
    own_type: str
    other_types: tuple[str, ...]


def is_definition(start: str) -> bool:
    """Whether a file's first lines are those of a `.dfn` file."""
    return bool(_DEFINITION.search(start[:5000]))


def read_definition(file: TextFile) -> Definition:
    """Writers mix `RT=` and `RT=DATA` within one record, so the two are one type."""
    entries: dict[str, list[str]] = {}
    with file.lines() as lines:
        for match in filter(None, map(_DEFINITION.search, lines)):
            its_entries = entries.setdefault(match[1].upper() or "DATA", [])
            for entry in filter(None, map(str.strip, match[2].split(";"))):
                is_end = entry.upper().startswith("END DEFN")
                if its_entries or not is_end:
                    its_entries.append("" if is_end else entry)
    types = [name for name in ("DATA", *entries) if entries.get(name) and name not in _NOT_DATA]
    own = [*entries[types[0]], ""] if types else [""]
    fields: list[Field] = []
    for entry in own[: own.index("")]:
        if ":" in entry or not fields:  # else it is the rest of a description
            fields += _field(file.path, entry, _MOST_COLUMNS - len(fields))
    if sum(field.heading is not None for field in fields) < 2:
        raise _unusable(file.path, "DEFN")
    # The standard's own types need no definition, but a label such as PROJ12 may start a record.
    starts_with_label = fields[0].heading is not None and fields[0].heading.is_text
    others = {*entries, *(("COMM",) if starts_with_label else _NOT_DATA)} - {"DATA", types[0]}
    return Definition(fields, types[0], tuple(others))


def _field(path: Path, entry: str, room: int) -> list[Field]:
    """One field, or one for each element of an array."""
    name, form, notes = (part.strip() for part in [*entry.split(":", 2), "", ""][:3])
    form, _, more = form.partition(",")
    parts = _FORMAT.fullmatch(form.strip())
    if parts is None:
        raise _unusable(path, entry)
    count, letter, width = int(parts[1] or 1), parts[2].upper(), int(parts[3] or 1)
    if letter == "X" or name.upper() == "RT":
        return [Field(None, count * width)]
    if not 1 <= count <= room:
        raise _unusable(path, entry)
    pairs = re.findall(r"(\w+)\s*(?:=|(?<=UNIT):|(?<=UNITS):)\s*([^,:]*)", f"{more},{notes}")
    facts = {key.upper(): value.strip() for key, value in pairs}
    null = numerals.to_number(facts.get("NULL", ""))
    heading = Heading(
        name.partition("*")[0],
        facts.get("UNIT") or facts.get("UNITS", ""),
        facts.get("NAME", ""),
        null,
        is_text=letter in "AL",
    )
    printed = _printed(null, letter, int(parts[4] or 0)) if null else ()
    if count == 1:
        return [Field(heading, width, printed)]
    names = (f"{heading.name}_{place}" for place in range(1, count + 1))
    return [Field(replace(heading, name=element), width, printed) for element in names]


def _printed(null: float, letter: str, decimals: int) -> tuple[float, ...]:
    """A NULL rounded or cut to a format's digits, also after it has been through Float32."""
    if letter in "AL" or abs(null) >= numerals.DUMMY_MAGNITUDE:
        return ()
    held = null, float(np.float32(null))
    if letter in "FI":
        forms = {round(value, decimals) for value in held}
        forms.add(math.trunc(round(null * 10**decimals, 3)) / 10**decimals)
    else:
        forms = {float(f"{value:.{decimals + more}g}") for value in held for more in (0, 1)}
    return tuple(forms - {null, 0})


def _unusable(path: Path, entry: str) -> PotfieldError:
    return PotfieldError(
        "{file} has a definition that cannot be used ({entry}); correct it, or get it again.",
        file=path.name,
        entry=entry[:60],
    )
