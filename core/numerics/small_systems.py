"""Solves many small linear systems at once."""

from __future__ import annotations

import numpy as np


def solve_each(systems: np.ndarray, *sides: np.ndarray) -> list[np.ndarray]:
    """For positive definite [system, row, column], the solution to each of some [system, row]."""
    # Not `np.linalg.solve`: OpenBLAS starts threads for each tiny system, and crawls if busy.
    lower, rows = np.linalg.cholesky(systems), range(systems.shape[1])
    solutions = [side.copy() for side in sides]
    for own in solutions:
        for row in rows:
            own[:, row] -= np.einsum("pn,pn->p", lower[:, row, :row], own[:, :row])
            own[:, row] /= lower[:, row, row]
        for row in reversed(rows):
            own[:, row] /= lower[:, row, row]
            own[:, :row] -= lower[:, row, :row] * own[:, row, None]
    return solutions
