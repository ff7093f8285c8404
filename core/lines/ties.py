"""Whether a survey's ties agree with its lines well enough to be gridded with them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..progress import Progress, silent
from .crossings import find_crossings
from .finding import Lines
from .noise import rounding_unit, white_noise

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
    white = np.array([white_noise(values[lines.rows(number)]) for number in range(len(lines))])
    noise = np.maximum(white, rounding_unit(values) / math.sqrt(12))[crossings.lines]
    # A place that is known to within one step has a standard error of the step over √12.
    misplaced = np.nan_to_num(crossings.slopes(values)) * lines.step / math.sqrt(12)
    arithmetic = 2e-7 * np.abs(crossings.at(values)).max(initial=0)  # as of Float32
    is_out = np.abs(misties) > 3 * np.sqrt((noise**2 + misplaced**2).sum(axis=1)) + arithmetic
    counts, outliers = (np.bincount(ties, own, len(lines)) for own in (None, is_out))
    disagrees = outliers > _MOST_OUTLIERS * counts
    if 2 * disagrees.sum() > lines.is_tie.sum():  # the rest agree only where the field is flat
        disagrees = lines.is_tie
    return TieCheck(misties, disagrees)
