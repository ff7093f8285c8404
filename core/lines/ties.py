"""Whether a survey's ties agree with its lines well enough to be gridded with them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..progress import Progress, silent
from .crossings import find_crossings
from .finding import Lines

# A tie disagrees if more than this share of its crossings are over three standard errors out.
_MOST_OUTLIERS = 0.1


@dataclass(frozen=True, eq=False)
class TieCheck:
    """How the ties compare with the lines that they cross."""

    #: The line less the tie, at each crossing.
    misties: np.ndarray
    #: For each line, whether it is a tie that disagrees.
    disagrees: np.ndarray


def check_ties(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, lines: Lines, progress: Progress = silent
) -> TieCheck:
    """Compares each mis-tie with what noise, and a reading's length of travel, would explain.

    Anything more is drawn as a ridge along the tie, which edge maps take for a dyke.
    """
    values = np.asarray(values, float)
    crossings = find_crossings(x, y, lines, progress)
    is_wanted = (lines.is_tie[crossings.lines] == (False, True)).all(axis=1)
    crossings = crossings.select(is_wanted & np.isfinite(crossings.misties(values)))
    misties, ties = crossings.misties(values), crossings.lines[:, 1]
    noise = _noise(values, lines)[crossings.lines]
    # A place that is known to within one step has a standard error of the step over √12.
    misplaced = np.nan_to_num(crossings.slopes(values)) * lines.step / math.sqrt(12)
    is_out = misties**2 > 3**2 * (noise**2 + misplaced**2).sum(axis=1)
    counts, outliers = (np.bincount(ties, own, len(lines)) for own in (None, is_out))
    return TieCheck(misties, outliers > _MOST_OUTLIERS * counts)


def _noise(values: np.ndarray, lines: Lines) -> np.ndarray:
    """Each line's standard deviation of white noise, from its mean second difference."""
    line, bends = lines.line[lines.order], np.abs(np.diff(values[lines.order], 2))
    is_known = (line[2:] == line[:-2]) & np.isfinite(bends)
    counts, sums = (
        np.bincount(line[2:][is_known], own, len(lines)) for own in (None, bends[is_known])
    )
    return sums / np.maximum(counts, 1) * math.sqrt(math.pi / 12)
