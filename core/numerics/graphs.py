"""What hangs together through links."""

from __future__ import annotations

import numpy as np

from .libraries import require, sparse


def groups_of(count: int, links: np.ndarray) -> np.ndarray:
    """A number for each of so many nodes, shared by those that `links`, rows of two, join."""
    graph = sparse.coo_matrix((np.ones(len(links), bool), tuple(links.T)), (count, count))
    return require("scipy.sparse.csgraph").connected_components(graph, directed=False)[1]


def linked_to(seeds: np.ndarray, links: np.ndarray) -> np.ndarray:
    """True for each node that is a seed, or that `links` lead to from one."""
    group = groups_of(len(seeds), links)
    return np.bincount(group[seeds], minlength=len(seeds))[group] > 0
