"""Judges between tides by how well a meter's repeated stations close under each."""

from __future__ import annotations

import numpy as np

from .blunders import USUAL_NOISE
from .readings import numbered
from .setups import BLUNDER, Setups
from .tide import HOUR

# The share of the squared misfit that a better tide may leave. Few repeats often fit one by chance.
_LEFT_PER_REPEAT, _MOST_LEFT = 0.015, 0.15


class Repeats:
    """What the returns to a station within a run leave, once its steady drift is taken out."""

    def __init__(self, setups: Setups) -> None:
        self._setups = setups
        places = setups.run * len(setups.run) + numbered(setups.station)[1]
        self._place = np.unique(places, return_inverse=True)[1]
        self._hours = self._about_station((setups.seconds - setups.seconds[0]) / HOUR)
        self._spread = np.bincount(setups.run, self._hours**2)
        #: How many repeats are left over when each run's drift is known.
        self.spare = len(setups.run) - (self._place.max() + 1) - np.count_nonzero(self._spread)

    def misfit(self, change: np.ndarray | float = 0.0) -> float:
        """The root of the sum of squares, in mGal, with `change` added to the setups."""
        run, gravity = self._setups.run, self._about_station(self._setups.gravity + change)
        rates = np.bincount(run, gravity * self._hours) / np.where(self._spread, self._spread, 1)
        return float(np.linalg.norm(gravity - rates[run] * self._hours))

    def prefer(self, change: np.ndarray | float, other: np.ndarray | float = 0.0) -> bool:
        """Whether `other` leaves a misfit that is no noise, and `change` leaves little of it."""
        better, worse = self.misfit(change), self.misfit(other)
        left = min(_LEFT_PER_REPEAT * self.spare, _MOST_LEFT)
        return worse > BLUNDER * USUAL_NOISE.setup and better**2 < left * worse**2

    def _about_station(self, values: np.ndarray) -> np.ndarray:
        means = np.bincount(self._place, values) / np.bincount(self._place)
        return values - means[self._place]
