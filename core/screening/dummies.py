"""Knows the numbers that stand for no value in files that do not declare them."""

from __future__ import annotations

import numpy as np

#: nT, with room for strong anomalies.
EARTH_FIELD = 15_000.0, 80_000.0

_NINES = [10.0**digits - short for digits in range(3, 13) for short in (1, 0.75, 0.1, 0.01, 0.001)]
_SHORT_NINES = [99, 99.9, 99.99, 99.999]
_INTEGER_LIMITS = [2.0**bits - short for bits in (15, 16, 31, 32) for short in (0, 1)]
_OF_PROGRAMS = [2047.5, 88888.0]  # archaeological gradiometers; observatories
_ROUNDED_NINES = [10.0**digits for digits in range(3, 30)]
_MOST_DUMMIES = 4  # at each end of the values
_REPEATS, _FAR_BEYOND, _LEAST_DISTINCT = 3, 10, 8
#: Those that are also looked for within the range of the data, where only a step shows them.
COMMON_DUMMIES = 0.0, -999.0, 999.0, -9999.0, 9999.0, -99999.0, 99999.0, 2047.5


def undeclared_dummies(values: np.ndarray, *, any_number: bool = False) -> list[float]:
    """The dummies in an array of any shape that lie far from its other values.

    They are runs of nines, the powers of ten that those round to, and the limits of integers. With
    `any_number`, so is one that is repeated exactly, ten times the others' range beyond them.

    >>> undeclared_dummies(np.array([21.5, -32767, 23, np.nan, 1e5]))
    [-32767.0, 100000.0]
    >>> undeclared_dummies(np.array([850, 975, 999, 1000]))
    []
    """
    values = values[np.isfinite(values)]
    found = _usual_dummies(values)
    if any_number and len(values):
        found += _repeated_outliers(values[~np.isin(values, found)] if found else values)
    return sorted(found)


def is_usual_dummy(value: float) -> bool:
    """Whether a number is one that programs write for none, however near the data it lies."""
    is_listed = _is_among(value, _NINES, _INTEGER_LIMITS, _OF_PROGRAMS, _ROUNDED_NINES)
    return is_listed and value != 1000  # a flying height, or water's density


def doubtful_ends(values: np.ndarray) -> list[float]:
    """The least value and the greatest, where a gap of a quarter of the others' range parts them.

    Each is repeated, or is such as -99.9. It is a dummy only if it also lacks flanks.
    """
    values, found = values[np.isfinite(values)], []
    for end in (values.min(), values.max()) if len(values) else ():
        is_end = values == end
        if not is_end.all() and (is_end.sum() > 1 or _is_among(end, _SHORT_NINES)):
            rest = values[~is_end]
            found += [float(end)] if np.abs(rest - end).min() > np.ptp(rest) / 4 else []
    return found


def whole_field_level(values: np.ndarray) -> float:
    """The size of the Earth's whole field or gravity, if that is what the values are; else zero."""
    some = values[:: 1 + len(values) // 10_000]
    some = some[np.isfinite(some) & (some != 0)]
    if not len(some):
        return 0.0
    low, high = np.quantile(some, (0.25, 0.75))
    return float(low) if low > max(EARTH_FIELD[0], 5 * (high - low)) else 0.0


def finest_step(values: np.ndarray) -> float:
    """The least difference between finite values, such as 1 for whole nT; zero if all are alike."""
    steps = np.diff(np.unique(values[np.isfinite(values)]))
    return float(steps.min()) if len(steps) else 0.0


def _usual_dummies(rest: np.ndarray) -> list[float]:
    suspects = []
    for extreme in (np.min, np.max):
        for _ in range(_MOST_DUMMIES):
            if not len(rest) or not is_usual_dummy(end := extreme(rest)):
                break
            suspects.append(float(end))
            rest = rest[rest != end]
    if not (suspects and len(rest)):
        return []
    low, high = float(rest.min()), float(rest.max())

    def is_far(suspect: float) -> bool:
        # Real values are often round, so a round one must also be of another size.
        least = abs(suspect) if _is_among(suspect, _ROUNDED_NINES) else 0
        return max(low - suspect, suspect - high) > max(high - low, least) / 2

    return list(filter(is_far, suspects))


def _repeated_outliers(values: np.ndarray) -> list[float]:
    found = []
    for end in (values.min(), values.max()):
        is_end = values == end
        if not _REPEATS <= is_end.sum() < len(values):
            continue
        rest = values[~is_end]
        is_far = np.abs(rest - end).min() > _FAR_BEYOND * np.ptp(rest)
        # Codes and counts are repeated too, but take only a few values.
        if is_far and len(np.unique(rest)) >= _LEAST_DISTINCT:
            found.append(float(end))
    return found


def _is_among(value: float, *sizes: list[float]) -> bool:
    """Also as Float32 holds it, since many files have been through that."""
    exact = np.concatenate(sizes)
    return abs(float(value)) in np.r_[exact, exact.astype(np.float32)]
