"""A survey's columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from ....core import PotfieldError
from ...common import short_list, shortened
from ...provenance.record import StatedField
from .. import numerals

#: The name of a column with the hours by which each row's clock is ahead of UTC.
UTC_OFFSET = "utc_offset"
_LISTED_LINES = 10
_RESERVED = ("fid", "geom")  # a GeoPackage's own columns


@dataclass(frozen=True)
class Heading:
    """What a file says about a column."""

    name: str
    unit: str = ""
    description: str = ""
    #: The number that stands for no value.
    dummy: float | None = None
    is_text: bool = False
    #: Whether the file leaves it to the cells to show if they are labels or numbers.
    is_untyped: bool = False


@dataclass(frozen=True, eq=False)
class Column:
    """Floats with NaN for no value, or where `kind` is `str`, strings with None."""

    name: str
    values: np.ndarray
    kind: type
    unit: str = ""
    description: str = ""

    def numbers(self) -> np.ndarray:
        """The values as floats. Text is read as numbers or as degrees, minutes and seconds."""
        if self.kind is not str:
            return self.values
        return self._angles

    @cached_property
    def _angles(self) -> np.ndarray:
        return np.array([numerals.to_degrees(cell or "") for cell in self.values])


@dataclass(frozen=True, eq=False)
class Table:
    """The good rows of a file."""

    path: Path
    columns: list[Column]
    #: Each row's line in the file, from 1.
    lines: np.ndarray
    #: How many rows did not fit the columns.
    bad_rows: int = 0
    has_header: bool = True
    #: The CRS that the file itself states; empty if it states none.
    wkt: str = ""
    main_field: StatedField | None = None

    @property
    def names(self) -> str:
        """The first columns' names, for a message."""
        return short_list(column.name for column in self.columns)

    def column(self, name: str) -> Column:
        """A column by its name in any letter case, or by its number from 1."""
        name = name.strip()
        for column in self.columns:
            if column.name.casefold() == name.casefold():
                return column
        if name.isdecimal() and 1 <= int(name) <= len(self.columns):
            return self.columns[int(name) - 1]
        raise PotfieldError(
            "{file} has no column {name}; choose one of {names}.",
            file=self.path.name,
            name=name,
            names=self.names,
        )

    def select(self, rows: np.ndarray) -> Table:
        """The rows where a mask is true, or those of these numbers."""
        columns = [replace(column, values=column.values[rows]) for column in self.columns]
        return replace(self, columns=columns, lines=self.lines[rows])


def listed(lines: Sequence[object] | np.ndarray) -> str:
    """The first few line numbers, for a message."""
    return ", ".join(map(str, lines[:_LISTED_LINES])) + (
        ", …" if len(lines) > _LISTED_LINES else ""
    )


def unique_names(names: Iterable[str]) -> list[str]:
    """Names that differ in more than their letter case. Blank ones are numbered."""
    taken, unique = set(_RESERVED), []
    for place, given in enumerate(names, 1):
        name = stem = " ".join(given.split()) or f"column_{place}"
        count = 1
        while name.casefold() in taken:
            count += 1
            name = f"{stem}_{count}"
        taken.add(name.casefold())
        unique.append(name)
    return unique


def no_table(path: Path) -> PotfieldError:
    """The error for a text file without rows of numbers."""
    return PotfieldError(
        "{file} has no table of numbers in a format that Potfield knows; check that it is the "
        "survey's data file, or export it as CSV.",
        file=path.name,
    )


def unreadable_coordinates(name: str, cell: str, line: int) -> PotfieldError:
    """The error for a column of coordinates in a form that is not known."""
    return PotfieldError(
        "The coordinates in {name} cannot be read, such as {value} in line {line}; write "
        "them as plain numbers, or as in 15°30'12.6\"S.",
        name=shortened(name),
        value=shortened(cell),
        line=line,
    )
