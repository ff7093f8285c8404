"""Interpolation of a smooth quantity by the polynomial through a few well-placed nodes."""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.polynomial.chebyshev import chebvander


def nodes(count: int) -> np.ndarray:
    """Chebyshev's nodes, as shares of the way from one end of a range to the other."""
    return 0.5 - 0.5 * np.cos(np.pi * (np.arange(count) + 0.5) / count)


def weights(count: int, shares: np.ndarray) -> np.ndarray:
    """Each node's weight at each share of the way, indexed [share, node].

    >>> (weights(3, np.array([0.0, 0.3])) @ (1 + nodes(3) ** 2)).round(9).tolist()
    [1.0, 1.09]
    """
    terms = chebvander(2 * shares - 1, count - 1)
    return np.einsum("...t,tn->...n", terms, _from_nodes(count))


@cache
def _from_nodes(count: int) -> np.ndarray:
    return np.linalg.inv(chebvander(2 * nodes(count) - 1, count - 1))
