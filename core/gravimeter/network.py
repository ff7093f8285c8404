"""Adjusts the setups of any number of days and meters together, tied to known stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import Progress, part, silent
from ..numerics.graphs import linked_to
from .blunders import Blunder, weigh
from .equations import FAST_DRIFT, Base, Equations, MeterNoise, NetworkSolution
from .readings import numbered
from .setups import Setups


class AdjustedValue(NamedTuple):
    """A value and its standard error."""

    value: float
    error: float


class Run(NamedTuple):
    """One meter's work between long pauses."""

    #: Its setups.
    rows: np.ndarray
    #: Its steady drift, in mGal/h.
    rate: AdjustedValue

    @property
    def is_open(self) -> bool:
        """Whether its repeats tell next to nothing of its drift."""
        return self.rate.error > FAST_DRIFT / 2


@dataclass(frozen=True, eq=False)
class Network:
    """The result of an adjustment, in mGal. It holds only what has a path to a base."""

    gravity: dict[str, AdjustedValue]
    bases: Sequence[Base]
    #: Each base's known gravity less what the others give it, if any are tied to it.
    base_misfits: dict[str, AdjustedValue]
    setups: Setups
    #: At each setup: the drift since its run began, and what the reading has beyond that.
    drift: np.ndarray
    residuals: np.ndarray
    #: Whether another setup or a known value checks each setup.
    is_repeat: np.ndarray
    runs: list[Run]
    #: What each meter's readings were multiplied by, if that was estimated.
    scales: dict[str, AdjustedValue]
    noise: MeterNoise
    #: How many repeats and bases the noise is judged by.
    redundancy: int
    blunders: list[Blunder]

    @property
    def rms(self) -> float:
        """Of the residuals of the repeats that are under no suspicion."""
        is_sound = self.is_repeat.copy()
        for blunder in self.blunders:
            is_sound[blunder.setups] = False
        return float(np.sqrt((self.residuals[is_sound] ** 2).sum() / max(1, is_sound.sum())))


def adjust(
    setups: Setups, bases: Sequence[Base], *, scale: bool = False, progress: Progress = silent
) -> Network:
    """Each base must be among the stations.

    With `scale`, each meter's factor is estimated; but a single base leaves the first meter's at 1.
    """
    setups = setups.select(_has_path(setups, bases))
    scaled = numbered(setups.meter)[0][len(bases) < 2 :] if scale else []
    equations = Equations(setups, bases, scaled)
    variances, noise, blunders = weigh(equations, part(progress, 0, 0.8))
    solution, parts = NetworkSolution(equations, variances), equations.parts

    def estimates(unknowns: np.ndarray, level: float = 0.0, sign: int = 1) -> list[AdjustedValue]:
        errors = solution.errors(unknowns, part(progress, 0.8, 1))
        return list(map(AdjustedValue, level + sign * solution.unknowns[unknowns], errors))

    runs = [
        Run(np.flatnonzero(equations.run == number), rate)
        for number, rate in enumerate(estimates(parts.rate))
    ]
    zeros = solution.unknowns[parts.zero]
    checks = np.bincount(equations.station)
    checks[[equations.stations.index(base.station) for base in bases]] += len(bases) > 1
    scales = zip(equations.meters, estimates(parts.scale, 1, -1))
    tests = zip(bases, *solution.blunders(equations.kinds.base, silent))
    return Network(
        gravity=dict(zip(equations.stations, estimates(parts.gravity, equations.level))),
        bases=bases,
        base_misfits={
            base.station: AdjustedValue(size, abs(size) / score)
            for base, size, score in tests
            if score
        },
        setups=setups,
        drift=zeros - zeros[[run.rows[0] for run in runs]][equations.run],
        residuals=(solution.misfits * solution.deviations)[equations.kinds.setup],
        is_repeat=checks[equations.station] > 1,
        runs=runs,
        scales={meter: factor for meter, factor in scales if meter in scaled},
        noise=noise,
        redundancy=equations.redundancy,
        blunders=blunders,
    )


def _has_path(setups: Setups, bases: Sequence[Base]) -> np.ndarray:
    """A run joins all its stations, and a station joins all its runs."""
    stations, station = numbered(setups.station)
    is_base = np.zeros(len(stations) + setups.run.max() + 1, bool)
    is_base[[stations.index(base.station) for base in bases]] = True
    return linked_to(is_base, np.column_stack([station, len(stations) + setups.run]))[station]
