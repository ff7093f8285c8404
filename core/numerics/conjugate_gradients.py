"""Preconditioned conjugate gradients, for a symmetric and positive definite system."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

Operator = Callable[[np.ndarray], np.ndarray]


def conjugate_steps(
    apply: Operator, precondition: Operator, residual: np.ndarray
) -> Iterator[tuple[float, np.ndarray, float]]:
    """Each step's length and direction, and the energy before it. Keeps `residual` up to date.

    The caller moves the solution, and decides when to stop.
    """
    direction, last_energy = np.zeros_like(residual), 1.0
    while True:
        guess = precondition(residual)
        energy = float(np.sum(residual * guess, dtype=float))
        if not energy > 0:  # nothing is left but rounding
            return
        direction *= energy / last_energy
        direction += guess
        effect = apply(direction)
        length, last_energy = energy / float(np.sum(direction * effect, dtype=float)), energy
        residual -= np.multiply(effect, length, out=effect)
        yield length, direction, energy
