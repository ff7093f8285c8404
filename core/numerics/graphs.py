"""What hangs together through links."""

from __future__ import annotations

import numpy as np

from .libraries import require, sparse


def linked_to(seeds: np.ndarray, links: np.ndarray) -> np.ndarray:
    """True for each node that is a seed, or that `links`, rows of two nodes, lead to from one."""
    graph = sparse.coo_matrix((np.ones(len(links), bool), tuple(links.T)), (len(seeds),) * 2)
    count, group = require("scipy.sparse.csgraph").connected_components(graph, directed=False)
    return np.bincount(group[seeds], minlength=count)[group] > 0
