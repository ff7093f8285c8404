"""The figures that a grid's header states, found strip by strip."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....core.numerics.strips import sample
from ....core.progress import Progress
from .nodes import Nodes

_SAMPLE = 1 << 22  # cells


class Statistics(NamedTuple):
    """Of the nodes that have a value."""

    nodes: int
    least: float
    most: float
    mean: float
    #: Of a sample, as Oasis montaj has it.
    variance: float


def statistics(nodes: Nodes, progress: Progress) -> Statistics:
    """For a grid with at least one value."""
    parts = [
        (len(known), known.min(), known.max(), known.mean(dtype=float), known.var(dtype=float))
        for known in _known(nodes, progress)
    ]
    counts, least, most, means, variances = np.array(parts, float).T
    count, mean = int(counts.sum()), float(np.average(means, weights=counts))
    squares = math.fsum(counts * (variances + (means - mean) ** 2))
    return Statistics(count, least.min(), most.max(), mean, squares / max(1, count - 1))


def _known(nodes: Nodes, progress: Progress) -> Iterator[np.ndarray]:
    return filter(len, (strip[np.isfinite(strip)] for strip in nodes.strips(progress)))


def median(nodes: Nodes) -> float:
    """Of an even sample of a large grid."""
    return float(np.median(sample(nodes.values, _SAMPLE).astype(np.float32)))
