"""The field's variation in time, from the record of a base station."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .. import PotfieldError, Progress, silent, tr
from ..checks import check_range
from ..numerics.libraries import ndimage

_GREATEST_STORM = 5000.0  # nT
_GAP_INTERVALS, _GAP_LIMITS = 3, (300.0, 10_800.0)  # seconds
_SPIKE_WINDOW, _WINDOW_LIMITS = 60.0, (7, 61)  # seconds; readings
_SPIKE_RATIO, _LEAST_SPIKE = 8.0, 2.0  # nT


@dataclass(frozen=True, eq=False)
class BaseRecord:
    """A base station's readings in nT, at rising times in seconds. `base_record` makes one."""

    times: np.ndarray
    values: np.ndarray
    is_spike: np.ndarray
    #: Seconds. Nothing is interpolated across a longer gap.
    longest_gap: float
    #: How many readings were left out as no measurement of the field.
    dropouts: int

    @cached_property
    def level(self) -> float:
        """The median, in nT."""
        return float(np.median(self.values[~self.is_spike]))

    def at(self, times: np.ndarray, *, keep_spikes: bool = False) -> np.ndarray:
        """The field, linear between readings; NaN before, after and in a long gap."""
        kept = keep_spikes | ~self.is_spike
        is_inside = covers(self.times[kept], times, self.longest_gap)
        return np.where(is_inside, np.interp(times, self.times[kept], self.values[kept]), np.nan)

    def in_spike(self, times: np.ndarray) -> np.ndarray:
        """True where the field would be interpolated from a spike."""
        touches = np.interp(times, self.times, self.is_spike.astype(float)) > 0
        return touches & covers(self.times, times, self.longest_gap)


def base_record(
    times: np.ndarray,
    values: np.ndarray,
    longest_gap: float | None = None,
    progress: Progress = silent,
) -> BaseRecord:
    """Put a base station's readings in order, drop the dropouts and mark the spikes.

    Readings that share a time give their median. `longest_gap` is that of `usual_gap` if unset.
    """
    good = np.isfinite(times + values)
    if good.any():
        # A sensor that has lost its lock writes zeros, and may do so for most of the day.
        measured = values[good & (values != 0)]
        middle = np.sort(measured)[len(measured) // 2] if len(measured) else 0.0
        good[good] = np.abs(values[good] - middle) < _GREATEST_STORM
    order = np.flatnonzero(good)[np.lexsort((values[good], times[good]))]
    moments, first, count = np.unique(times[order], return_index=True, return_counts=True)
    if len(moments) < 2:
        raise PotfieldError(
            "The base record has fewer than two readings with a time and a value; check the file "
            "and its columns."
        )
    field = (values[order[first + (count - 1) // 2]] + values[order[first + count // 2]]) / 2
    gap = usual_gap(moments) if longest_gap is None else longest_gap
    check_range(tr("The longest gap"), gap, 0)
    # Cut at every long gap, but never finer than usual: a short stretch would hide its spikes.
    cuts = np.flatnonzero(np.diff(moments) > usual_gap(moments)) + 1
    window = int(np.clip(_SPIKE_WINDOW / np.median(np.diff(moments)), *_WINDOW_LIMITS)) | 1
    is_spike = np.zeros(len(field), bool)
    for start, end in zip([0, *cuts], [*cuts, len(field)]):
        progress(start / len(field))
        is_spike[start:end] = _spikes(field[start:end], window)
    return BaseRecord(moments, field, is_spike, gap, int((~good).sum()))


def diurnal_variation(
    times: np.ndarray, base: BaseRecord, level: float | None = None, *, keep_spikes: bool = False
) -> np.ndarray:
    """What to subtract from readings at these times: the base's field less `level`, in nT.

    Spikes are bridged unless kept. The level is the median if unset. NaN outside the record.

    >>> base = base_record(np.array([0.0, 60, 120]), np.array([50_000.0, 50_002, 50_006]))
    >>> diurnal_variation(np.array([30.0, 90, 121]), base).tolist()
    [-1.0, 2.0, nan]
    """
    return base.at(times, keep_spikes=keep_spikes) - (base.level if level is None else level)


def usual_gap(times: np.ndarray) -> float:
    """The longest gap to bridge in rising times: three intervals, from 5 minutes to 3 hours."""
    interval = np.median(np.diff(times)) if len(times) > 1 else 0.0
    return float(np.clip(_GAP_INTERVALS * interval, *_GAP_LIMITS))


def covers(record: np.ndarray, times: np.ndarray, longest_gap: float) -> np.ndarray:
    """True for the times that are on one of a record's rising times, or in a short gap."""
    before = np.searchsorted(record, times, "right") - 1
    after = np.searchsorted(record, times, "left")
    is_within = (before >= 0) & (after < len(record))
    return is_within & (record.take(after, mode="clip") - record[before] <= longest_gap)


def _spikes(values: np.ndarray, window: int) -> np.ndarray:
    """Readings far off the running median, which follows a storm's steps and slopes."""
    if len(values) < window:
        return np.zeros(len(values), bool)
    departure = np.abs(values - ndimage.median_filter(values, window, mode="mirror"))
    if departure.max() <= _LEAST_SPIKE:
        return departure > _LEAST_SPIKE
    # Pulsations raise the departures all round; on a steady slope only the steps show the unrest.
    unrest = np.maximum(departure, np.abs(np.diff(values, prepend=values[1])))
    usual = ndimage.median_filter(unrest, min(3 * window, len(values)), mode="mirror")
    return departure > np.maximum(_SPIKE_RATIO * usual, _LEAST_SPIKE)
