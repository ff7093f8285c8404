"""What the parsers say about a file that is not whole, or not a map."""

from __future__ import annotations

from pathlib import Path

from ...core.errors import PotfieldError
from ...core.text import tr

MOST_CELLS = 10**10


def cut_short(path: Path) -> PotfieldError:
    """The error for a file with less in it than its header says."""
    return PotfieldError(
        tr(
            "{file} holds less than its header says, so it is cut short or damaged; copy or "
            "export it again."
        ).format(file=path.name)
    )


def damaged(path: Path) -> PotfieldError:
    """The error for a file whose parts disagree."""
    return PotfieldError(
        tr("{file} is damaged or cut short; copy or export it again.").format(file=path.name)
    )


def vertical_section(path: Path) -> PotfieldError:
    """The error for a grid of distance and height."""
    return PotfieldError(
        tr(
            "{file} is a vertical section, not a map; use a grid in plan, or to see the section "
            "by distance and height, import it as a local grid (SITE_GRID)."
        ).format(file=path.name)
    )


def check_size(path: Path, columns: int, rows: int, most: int = MOST_CELLS) -> None:
    """Refuse a header's absurd size."""
    if min(columns, rows) < 1 or columns * rows > most:
        raise PotfieldError(
            tr(
                "The header of {file} claims {columns} x {rows} cells, which cannot be right; "
                "copy or export it again."
            ).format(file=path.name, columns=columns, rows=rows)
        )


def check_exists(path: Path) -> None:
    """Refuse a file that is missing or empty."""
    if not path.is_file():
        raise PotfieldError(tr("{file} is not a file; check the path.").format(file=path))
    if not path.stat().st_size:
        raise PotfieldError(tr("{file} is empty; copy or export it again.").format(file=path.name))
