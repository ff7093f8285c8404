"""Whether a survey's ties agree with its lines well enough to be gridded with them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import Progress, silent
from ..numerics.libraries import spatial
from .crossings import Crossings, find_crossings
from .finding import Lines
from .layout import PARALLEL
from .noise import rounding_unit, white_noise

# A tie disagrees if more than this share of its crossings are over three standard errors out.
_MOST_OUTLIERS = 0.1
_BETWEEN_LINES, _FAR = 0.65, 2.0  # spacings from a line
_RUN_OUT = 0.25  # of a tie, that may be no more than its ends beyond the block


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
    """Compares each mis-tie with its `least_error`.

    Anything more is drawn as a ridge along the tie, which edge maps take for a dyke.
    """
    values = np.asarray(values, float)
    crossings = find_crossings(x, y, lines, progress)
    is_wanted = (lines.is_tie[crossings.lines] == (False, True)).all(axis=1)
    crossings = crossings.select(is_wanted & np.isfinite(crossings.misties(values)))
    misties, ties = crossings.misties(values), crossings.lines[:, 1]
    is_out = np.abs(misties) > 3 * least_error(crossings, values)
    counts, outliers = (np.bincount(ties, own, len(lines)) for own in (None, is_out))
    disagrees = outliers > _MOST_OUTLIERS * counts
    if 2 * disagrees.sum() > lines.is_tie.sum():  # the rest agree only where the field is flat
        disagrees = lines.is_tie
    return TieCheck(misties, disagrees)


def least_error(crossings: Crossings, values: np.ndarray) -> np.ndarray:
    """The standard error of each mis-tie from noise, rounding and a reading's length of travel."""
    lines = crossings.survey
    white = np.array([white_noise(values[lines.rows(number)]) for number in range(len(lines))])
    noise = np.maximum(white, rounding_unit(values) / math.sqrt(12))[crossings.lines]
    # A place that is known to within one step has a standard error of the step over √12.
    misplaced = np.nan_to_num(crossings.slopes(values)) * lines.step / math.sqrt(12)
    arithmetic = 1e-7 * np.abs(crossings.at(values)).max(initial=0)  # as of Float32
    return np.sqrt((noise**2 + misplaced**2).sum(axis=1)) + arithmetic


def spare_readings(x: np.ndarray, y: np.ndarray, lines: Lines, ties: np.ndarray) -> np.ndarray:
    """True for the readings of the lines flagged in `ties` that a grid can do without.

    Where a good part of a tie lies away from the lines, it is all that the ground there has.
    """
    is_spare = np.r_[ties, False][lines.line]
    if not is_spare.any():
        return is_spare
    spacing = np.nan_to_num(lines.spacing, nan=lines.usual_spacing())
    thinned = lines.order[:: max(1, int(np.nan_to_num(lines.usual_spacing() / lines.step / 8)))]
    trees: dict[bytes, spatial.cKDTree] = {}
    for number in np.flatnonzero(ties):
        is_across = np.abs(np.sin(np.radians(lines.azimuth - lines.azimuth[number]))) > PARALLEL
        is_across &= ~lines.is_tie
        rows, others = lines.rows(number), thinned[is_across[lines.line[thinned]]]
        if not len(others):
            is_spare[rows] = False
            continue
        if (key := is_across.tobytes()) not in trees:
            trees[key] = spatial.cKDTree(
                np.column_stack([x[others], y[others]]), balanced_tree=False
            )
        distance, nearest = trees[key].query(np.column_stack([x[rows], y[rows]]))
        distance /= spacing[lines.line[others[nearest]]]
        if np.mean(distance > _FAR) > _RUN_OUT:
            is_spare[rows[distance > _BETWEEN_LINES]] = False
    return is_spare
