"""How noisy each line of a survey is, and how badly it ties. Values of NaN take no part."""

from __future__ import annotations

import math

import numpy as np

from .crossings import LONGEST_STEP, Crossings
from .finding import Lines


def fourth_differences(values: np.ndarray, lines: Lines) -> np.ndarray:
    """That of each reading along its line; NaN within two readings of an end or a dropout."""
    order, found = lines.order, np.full(len(values), np.nan)
    rises = np.diff(values[order])
    is_dropout = np.abs(np.diff(lines.along[order])) > LONGEST_STEP * lines.step
    rises[is_dropout | (np.diff(lines.line[order]) != 0)] = np.nan
    found[order[2:-2]] = np.diff(rises, 3)
    return found


def line_noise(fourth: np.ndarray, lines: Lines) -> np.ndarray:
    """For each line, the deviation of white noise that gives such fourth differences.

    It is from their root mean square, since a median would miss a spike or a short burst.
    """
    known = np.isfinite(fourth)
    counts, squares = (
        np.bincount(lines.line[known], own, len(lines)) for own in (None, fourth[known] ** 2)
    )
    return np.sqrt(squares / np.where(counts, 70 * counts, np.nan))


def line_misties(crossings: Crossings, misties: np.ndarray) -> np.ndarray:
    """The median size of each line's mis-ties; NaN if it has none."""
    known = np.isfinite(misties)
    numbers, sizes = crossings.lines[known].ravel(), np.abs(misties[known]).repeat(2)
    counts = np.bincount(numbers, minlength=len(crossings.survey))
    groups = np.split(sizes[np.argsort(numbers)], np.cumsum(counts)[:-1])
    return np.array([np.median(own) if len(own) else math.nan for own in groups])


def worst_first(*measures: np.ndarray) -> np.ndarray:
    """The lines' numbers, by how many times the usual line's the worst of their measures is.

    >>> worst_first(np.array([1, 1, 5, 2.0]), np.array([90, 10, np.nan, 10])).tolist()
    [0, 2, 3, 1]
    """
    worst = np.zeros(len(measures[0]))
    for own in measures:
        if (own > 0).any():
            usual = np.nanmedian(own) or np.nanmean(own)
            worst = np.fmax(worst, own / usual)
    return np.argsort(-worst, kind="stable")
