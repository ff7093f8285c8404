"""The data's side of the layer's fit, with the regional plane."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ... import Grid
from ...fourier.extension import Extension
from ..survey import Term

# A slope is regional beyond these multiples of the curvature of the outside sources' field, for
# sparse and for dense sources. Density is the layer's mean size over its root mean square.
# Higher gives more slopes to the sources, which is right for far bodies and wrong for a regional.
_REGIONAL_SLOPE, _SOURCE_DENSITY = (3.0, 9.0), (0.45, 0.6)
#: Of the splitting's steps. It sets only the speed.
RELAXATION = 1.7


class DataConstraint:
    """Holds the terms' weighted sum, plus a plane, to the measured values."""

    def __init__(
        self, grid: Grid, extension: Extension, terms: Sequence[Term], hold: float
    ) -> None:
        """`hold` is how firmly the fill is kept to as well, from 0 to 1."""
        self.known = np.zeros(extension.values.shape, bool)
        self.known[extension.inner] = ~grid.gaps
        self.scale = float(extension.values[self.known].std(dtype=float))
        self._values = extension.values / np.float32(self.scale)
        self._weights = [term.weight for term in terms]
        firmness = np.where(self.known, np.float32(1), np.float32(hold))
        self._normalizer = (firmness / sum(w * w for w in self._weights)).astype(np.float32)
        self._states = [self._values.copy(), *(np.zeros_like(self._values) for _ in terms[1:])]
        self._misfit = np.zeros_like(self._values)
        self._rows, self._columns = (np.arange(n, dtype=np.float32) for n in self.known.shape)
        down, across = extension.plane.terms(grid)
        self._slope_taken_out = np.array([down[1, 0] - down[0, 0], across[1] - across[0]])
        moments = [self._moments(self._normalizer * part) for part in self._plane_parts()]
        self._normal = np.array(moments)
        self.plane, self.has_regional_slope = np.zeros(3), True

    def reflect(self) -> list[np.ndarray]:
        """The states, reflected in the nearest ones that fit the data."""
        misfit = self._misfit
        misfit[:] = self._values
        for state, weight in zip(self._states, self._weights):
            misfit -= weight * state
        moments = self._moments(misfit * self._normalizer)
        if self.has_regional_slope:
            self.plane = np.linalg.lstsq(self._normal, moments, rcond=None)[0]
        else:
            self.plane[0] = (moments[0] - self._normal[0, 1:] @ self.plane[1:]) / self._normal[0, 0]
        level, per_row, per_column = self.plane.astype(np.float32)
        misfit -= (level + per_row * self._rows)[:, None]
        misfit -= per_column * self._columns
        misfit *= self._normalizer
        return [state + 2 * weight * misfit for state, weight in zip(self._states, self._weights)]

    def advance(self, term: int, solved: np.ndarray) -> None:
        """Move a term's state by what the solve changed."""
        solved -= self._states[term]
        solved -= self._weights[term] * self._misfit
        solved *= RELAXATION
        self._states[term] += solved

    def assign_slope(self, outside_field: np.ndarray, beneath: np.ndarray) -> None:
        """Give the slope to the sources if those outside curve the field about as much.

        Far sources and a regional slope look alike, but at low latitudes only the first changes
        sign on reduction. A slope that comes with no curvature is not the work of sources.
        """
        rows, columns = np.nonzero(self.known)
        every = max(1, len(rows) // 20_000)
        rows, columns = rows[::every], columns[::every]
        v, u = ((at - at.mean()) / (at.std() + 1) for at in (rows, columns))
        powers = np.column_stack([v**i * u ** (n - i) for n in range(4) for i in range(n + 1)])
        curvature = (np.linalg.qr(powers)[0].T @ outside_field[rows, columns])[3:]
        per_row, per_column = self.plane[1:] + self._slope_taken_out / self.scale
        slope = np.std(per_row * rows + per_column * columns) * math.sqrt(len(rows))
        density = np.abs(beneath).mean() / (np.sqrt(np.mean(beneath**2)) + 1e-30)
        if slope < np.interp(density, _SOURCE_DENSITY, _REGIONAL_SLOPE) * np.linalg.norm(curvature):
            self.has_regional_slope = False
            self.plane[1:] = -self._slope_taken_out / self.scale

    def _plane_parts(self) -> tuple[float, np.ndarray, np.ndarray]:
        return 1.0, self._rows[:, None], self._columns

    def _moments(self, values: np.ndarray) -> np.ndarray:
        by_row, by_column = values.sum(axis=1, dtype=float), values.sum(axis=0, dtype=float)
        return np.array([by_row.sum(), by_row @ self._rows, by_column @ self._columns])
