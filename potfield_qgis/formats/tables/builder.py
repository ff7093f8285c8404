"""Gathers rows of text into columns, and tells each column's type."""

from __future__ import annotations

import math
import re
from array import array
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....core import PotfieldError, tr
from ...common import Log, shortened
from .. import numerals
from . import labels
from .chunks import JOIN, is_plainly_whole, plain_numbers, sampled, texts
from .table import Column, Heading, Table, listed, no_table, unique_names

_CHUNK_ROWS = 5000


class TableBuilder:
    """Takes rows of text, and keeps them compactly until every column's type can be told."""

    def __init__(self, path: Path, headings: list[Heading], log: Log) -> None:
        self.path, self.headings, self._log = path, headings, log
        self._cells: list[str] = []  # row after row, until they make a chunk
        self._chunks: list[list[str]] = [[] for _ in headings]
        self.lines = array("q")
        #: The lines that do not fit the columns.
        self.bad_lines: list[int] = []

    def add(self, line: int, cells: Sequence[str]) -> None:
        """Add a row with one cell for each heading."""
        self.lines.append(line)
        self._take(cells)

    def add_run(self, first_line: int, cells: Sequence[str]) -> None:
        """Add the rows of successive lines, from the cells of one after those of another."""
        lines = first_line + np.arange(len(cells) // len(self.headings), dtype=np.int64)
        self.lines.frombytes(lines.tobytes())
        self._take(cells)

    def last_cells(self) -> list[str]:
        """The last column's cells in the last rows."""
        width = len(self.headings)
        cells = [*self._chunks[-1][-1:], *self._cells[width - 1 :: width]]
        return JOIN.join(cells).split(JOIN)

    def table(self, *, mark: str = "", usual_mark: str = "", nodata: float | None = None) -> Table:
        """The columns. `mark` is the decimal mark; `usual_mark` serves if no number shows one."""
        if self._cells:
            self._pack()
        if not self.lines:
            raise no_table(self.path)
        if self.bad_lines:
            self._log.warn(
                "Rows left out because they do not fit the {width} columns: {count} (lines "
                "{lines}).",
                width=len(self.headings),
                count=len(self.bad_lines),
                lines=listed(self.bad_lines),
            )
        lines = np.array(self.lines)
        samples = [self._numeric_sample(place) for place in range(len(self.headings))]
        marks = [mark] * len(samples) if mark else self._marks(samples, usual_mark)
        if "," in marks:
            self._log.info("Commas in numbers are read as decimal marks.")
        names = unique_names(heading.name for heading in self.headings)
        columns = []
        for name, heading, chunks, sample, its_mark in zip(
            names, self.headings, self._chunks, samples, marks
        ):
            column = None
            if sample is not None:
                column = self._numeric(
                    replace(heading, name=name), chunks, its_mark, lines, nodata, bool(mark)
                )
            column = column or Column(name, texts(chunks), str)
            columns.append(replace(column, unit=heading.unit, description=heading.description))
            chunks.clear()
        return Table(self.path, columns, lines, len(self.bad_lines))

    def _take(self, cells: Sequence[str]) -> None:
        self._cells += cells
        while len(self._cells) >= _CHUNK_ROWS * len(self.headings):
            self._pack()

    def _pack(self) -> None:
        width = len(self.headings)
        for place, chunks in enumerate(self._chunks):
            chunks.append(JOIN.join(self._cells[place : _CHUNK_ROWS * width : width]))
        del self._cells[: _CHUNK_ROWS * width]

    def _numeric_sample(self, place: int) -> list[str] | None:
        """Some cells of a column; None if it is text."""
        heading, chunks = self.headings[place], self._chunks[place]
        sample = sampled(chunks)
        if not _is_numeric(heading, sample):
            return None
        if heading.is_untyped and labels.is_label_name(heading.name):
            doubtful = (chunk for chunk in chunks if not is_plainly_whole(chunk))
            cells = {cell for chunk in doubtful for cell in chunk.split(JOIN)}
            return sample if labels.survive_as_numbers(cells.union(sample)) else None
        # Labels may be named anything, but they come first.
        if (
            heading.is_untyped
            and not place
            and labels.says_nothing_measured(heading.name, heading.unit)
        ):
            return None if labels.show_as_labels(set(chunks[0].split(JOIN))) else sample
        return sample

    def _marks(self, samples: list[list[str] | None], usual: str) -> list[str]:
        """Each column's decimal mark: the one its own numbers prove, or else the file's."""
        votes = [Counter(filter(None, map(numerals.shown_mark, s or []))) for s in samples]
        marks = [vote.most_common(1)[0][0] if vote else "" for vote in votes]
        proven = set(filter(None, marks))
        for place, sample in enumerate(samples):
            commas = [cell for cell in sample or [] if "," in cell and numerals.is_number(cell)]
            if marks[place] or len(proven) == 1:
                marks[place] = marks[place] or next(iter(proven))
            elif commas and not (proven or usual):
                raise PotfieldError(
                    "The comma in {value}, in the column {name}, could mark decimals or "
                    "thousands; choose the decimal mark (DECIMAL) in Import survey.",
                    value=commas[0],
                    name=self.headings[place].name,
                )
            else:
                marks[place] = "," if commas else "."
        return marks

    def _numeric(
        self,
        heading: Heading,
        chunks: list[str],
        mark: str,
        lines: np.ndarray,
        nodata: float | None,
        is_mark_given: bool,
    ) -> Column | None:
        """The column as numbers; None for labels of which only some are numbers."""
        parts, words, grouped, done = [], [], [], 0
        for chunk in chunks:
            self._log.progress(0)
            part = plain_numbers(chunk, mark)
            if part is None:
                cells = chunk.split(JOIN)
                numbers = [numerals.to_number(cell, mark) for cell in cells]
                for row, (cell, number) in enumerate(zip(cells, numbers), done):
                    if number is None and not numerals.is_blank(cell):
                        words.append((lines[row], cell))
                    elif mark not in cell and numerals.AMBIGUOUS.fullmatch(cell.strip()):
                        grouped.append((lines[row], cell))
                part = np.array(numbers, float)
            parts.append(part)
            done += len(part)
        values = np.concatenate(parts)
        if words and (labels.is_label_name(heading.name) or len(words) > np.isfinite(values).sum()):
            return None
        if grouped and not is_mark_given:
            _check_thousands(heading.name, values, np.isin(lines, [n for n, _ in grouped]), grouped)
        junk = tr(
            "Cells of {name} that are not numbers, such as {value}, are left empty: {count} "
            "(lines {lines})."
        )
        thousands = tr(
            "Numbers in {name} such as {value} are read as thousands: {count} (lines {lines}); "
            "if they are not, choose the decimal mark (DECIMAL)."
        )
        for found, message in ((words, junk), (grouped, thousands)):
            if found:
                where, cells = zip(*found)
                facts = {"value": shortened(cells[0]), "count": len(where), "lines": listed(where)}
                self._log.warn(message.format(name=shortened(heading.name), **facts))
        dummies = [dummy for dummy in (heading.dummy, nodata) if dummy is not None]
        values[~(np.abs(values) < numerals.DUMMY_MAGNITUDE) | np.isin(values, dummies)] = np.nan
        known = values[np.isfinite(values)]
        is_whole = len(known) and (known == np.rint(known)).all() and np.abs(known).max() < 2**53
        is_int = is_whole and not any(mark in chunk for chunk in chunks)
        return Column(heading.name, values, int if is_int else float)


def _check_thousands(
    name: str, values: np.ndarray, is_grouped: np.ndarray, grouped: list[tuple[int, str]]
) -> None:
    """Refuse such as 23,512 among numbers that it would fit better as a decimal."""
    others = np.abs(values[~is_grouped & np.isfinite(values)])
    if len(others) and np.abs(values[is_grouped]).min() > math.sqrt(1000) * others.max() > 0:
        raise PotfieldError(
            "{value} in the column {name} (line {line}) would be far larger than the rest if read "
            "as thousands; choose the decimal mark (DECIMAL) in Import survey.",
            value=shortened(grouped[0][1]),
            name=shortened(name),
            line=grouped[0][0],
        )


def _is_numeric(heading: Heading, sample: list[str]) -> bool:
    if heading.is_text:
        return False
    # As numbers, codes would lose their leading zeros or their last digits.
    is_code = re.compile(r"0\d+|\d{16,}").fullmatch
    if all(cell.strip().isdecimal() for cell in sample) and any(
        map(is_code, map(str.strip, sample))
    ):
        return False
    return 2 * sum(map(numerals.is_number, sample)) >= len(sample)
