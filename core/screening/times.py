"""Finds the dates and times that a logger wrote while its clock was not set."""

from __future__ import annotations

import numpy as np

from .readings import departures

_DAY = 86_400.0
# The days from which spreadsheets, Unix, DOS, GPS and its later weeks, and clock chips count.
_EPOCHS = np.array(
    [
        "1899-12-30",
        "1899-12-31",
        "1900-01-01",
        "1904-01-01",
        "1970-01-01",
        "1980-01-01",
        "1980-01-06",
        "1999-08-22",
        "2000-01-01",
        "2019-04-07",
    ],
    "datetime64[D]",
).astype(float)
_LEAST_JUMP, _MONTH, _GPS_CYCLE = 600.0, 30 * _DAY, 1024 * 7 * _DAY


def is_never_set(seconds: np.ndarray) -> bool:
    """Whether all the times are on the first day of a clock that counts from 1980 or before."""
    days = seconds[np.isfinite(seconds)] // _DAY
    return bool(np.isin(days, _EPOCHS[_EPOCHS < 11 * 365]).all())


def time_outliers(seconds: np.ndarray) -> np.ndarray:
    """True for the times, in seconds since 1970 and in the order of recording, that are wrong.

    Those are on a clock's first day and a month from all others, or 1024 weeks early, or interrupt
    a steady run of times for a few readings, with a date a month away or the time 00:00:00.
    """
    found, rows = np.zeros(len(seconds), bool), np.flatnonzero(np.isfinite(seconds))
    is_epoch = np.isin(seconds[rows] // _DAY, _EPOCHS)
    others = seconds[rows[~is_epoch]]
    for day in np.unique(seconds[rows[is_epoch]] // _DAY) if len(others) else ():
        if np.abs(others - day * _DAY).min() > _MONTH:
            found |= seconds // _DAY == day
    # An old receiver's count of weeks starts again after 1024.
    for at in np.flatnonzero(np.abs(np.abs(np.diff(seconds[rows])) - _GPS_CYCLE) < _DAY):
        found |= np.abs(seconds - seconds[rows[at : at + 2]].min()) < _MONTH
    rows = rows[~found[rows]]
    if len(rows) > 2:
        jumps, sizes, windows = departures(seconds[rows], _LEAST_JUMP, "nearest")
        own, round_it = seconds[rows[jumps]], seconds[rows[windows]]
        # Dates without times are all at midnight.
        is_midnight = (own % _DAY == 0) & (np.median(round_it % _DAY, axis=1) > _LEAST_JUMP)
        found[rows[jumps]] = (sizes > _MONTH) | is_midnight
    return found
