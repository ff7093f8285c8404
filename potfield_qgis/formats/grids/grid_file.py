"""What each of our own grid readers is given."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ...common import Log
from ..text import TextFile, first_text


@dataclass(frozen=True)
class GridFile:
    """A file, and what the user said of it, as in `open_grid`."""

    path: Path
    log: Log
    field: str
    wkt: str
    budget: float | None
    encoding: str

    @cached_property
    def start(self) -> str:
        """Its first lines; empty if it is not text."""
        return first_text(self.path)

    def text(self) -> TextFile:
        return TextFile(self.path, self.log, self.encoding, self.budget)
