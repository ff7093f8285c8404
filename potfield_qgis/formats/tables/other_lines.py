"""Sorts out the lines of a text table that are not rows: titles, units, comments and records."""

from __future__ import annotations

import re

from ....core import tr
from ...common import Log
from .axis_names import axis_name
from .header import Header
from .layout import COMMENT_MARKS, NUMBERED, Layout, is_comment, split
from .records import NO_LINE, Fields, Records, free_record, record, starts_line
from .table import listed

# Rows are many, and few begin as a record or a comment does.
_MAY_BE_OTHER = re.compile(rf"(?i)[{COMMENT_MARKS}]|li|t[ier]|ba|ra|sp|[lt]\d[\d.:]*$")


class OtherLines:
    """Their numbers, by kind."""

    def __init__(self, layout: Layout, header: Header) -> None:
        self._layout, self._header = layout, header
        self.records: Records = []
        #: Comments that would fit as rows.
        self.commented_rows: list[int] = []
        self._numbered_rows: list[int] = []
        self._titles: list[int] = []
        self._comments: list[int] = []

    def take(self, number: int, line: str, text: str) -> bool:
        """Keep a line unless it is a row. `text` is the line without the blanks at its ends."""
        layout = self._layout
        if self._header.line < number <= self._header.units_line:  # with any ruler above them
            return True
        if number >= layout.start and not _MAY_BE_OTHER.match(text):
            return False
        if fields := record(text):
            self.records.append((number, fields))
        elif number == self._header.line and any(layout.names):
            return True
        elif is_comment(text):  # without a header, the one above the rows may be the first of them
            return number < self._header.line or self._take_comment(number, line.lstrip(" "))
        elif number < layout.start:
            self._titles.append(number)
        elif fields := self._free_record(line, text):
            self.records.append((number, fields))
        else:
            return False
        return True

    def note_bad_row(self, number: int, text: str) -> None:
        """After a record that is not understood, the rows are not of the line before it."""
        if self.records and re.fullmatch(r"[^\W\d]+\W*\d\S*", text):
            self.records.append((number, NO_LINE))

    def report(self, log: Log, rows: int) -> None:
        """Say what was skipped. `rows` is how many were read."""
        titles = tr("Lines above the table, taken as its title: {lines}.")
        comments = tr("Comment lines among the rows: {count} (lines {lines}).")
        commented = tr(
            "Rows left out because they begin with a comment mark: {count} (lines {lines})."
        )
        numbered = tr(
            "Rows whose # is read as part of a label, and not as a comment mark: {count} "
            "(lines {lines})."
        )
        is_mixed = len(self._numbered_rows) < rows
        for lines, message, say in (
            (self._titles, titles, log.info),
            (self._comments, comments, log.info),
            (self.commented_rows, commented, log.warn),
            (self._numbered_rows, numbered, log.warn if is_mixed else log.info),
        ):
            if lines:
                say(message.format(count=len(lines), lines=listed(lines)))

    def _take_comment(self, number: int, line: str) -> bool:
        layout = self._layout
        cells = split(line.lstrip(COMMENT_MARKS), layout.delimiter)
        if not layout.holds_row(cells):
            is_among_rows = number >= layout.start and re.search(r"\w", line)  # not a ruler
            self._comments += [number] if is_among_rows else []
        elif not is_comment(line):  # the mark is in a later cell, or within quotes
            return False
        elif NUMBERED.match(line) and not layout.numeric[0]:
            self._numbered_rows.append(number)
            return False
        else:
            self.commented_rows.append(number)
        return True

    def _free_record(self, line: str, text: str) -> Fields:
        """A station may be named Base, and every row may begin with Line."""
        layout, fields = self._layout, free_record(text)
        if not fields or not (self.records or (layout.numeric[0] and starts_line(text))):
            return {}
        cells = split(line, layout.delimiter)
        if [cell.strip() for cell in cells] == layout.names:
            return {}
        is_label_first = not (layout.numeric[0] and axis_name(layout.names[0]))
        return {} if is_label_first and layout.holds_row(cells) else fields
