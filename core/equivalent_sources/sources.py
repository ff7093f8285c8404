"""Fitted sources, and their field."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from .. import PotfieldError, Progress, part, rounded, silent
from ..numerics.libraries import spatial
from .layer import SourceLayer
from .point_values import PointValues, plane_terms
from .summation import field_at

Metres = Union[np.ndarray, float]


@dataclass(frozen=True, eq=False)
class Sources:
    """What `fit_sources` returns. Errors are root mean squares, in the unit of the readings."""

    #: Metres below the readings.
    depth: float
    damping: float
    #: The least that would be chosen. With less, the field may overshoot between lines.
    least_damping: float
    #: At the readings.
    misfit: float
    #: At readings that were withheld in squares, and averaged over a quarter of a square's side.
    withheld_error: float
    #: Of the readings about their best plane.
    spread: float
    #: Metres by which a place may lie below the readings before their noise is doubled.
    safe_drop: float
    #: True if the survey was too large to try a shallower depth.
    is_depth_held: bool
    #: False if the solver ran out of steps.
    converged: bool

    # These count x and y from the south-west corner of the survey.
    _corner: np.ndarray
    _blocks: PointValues
    _layer: SourceLayer
    _strengths: np.ndarray
    _deep_layer: SourceLayer
    _deep_strengths: np.ndarray
    _plane: np.ndarray

    def field(
        self, x: Metres, y: Metres, height: Metres, progress: Progress = silent
    ) -> np.ndarray:
        """The field at places above the sources.

        It is NaN where a coordinate is, and over four depths outside the readings' bounding box.
        """
        places, shape = self._places(x, y, height)
        extent, beyond = self._blocks.extent, 4 * self.depth
        known = (np.abs(places[:, :2] - extent[:2] / 2) <= extent[:2] / 2 + beyond).all(axis=1)
        known &= np.isfinite(places[:, 2])
        places, field = places[known], np.full(len(known), np.nan)
        if len(places):
            self._check_heights(places)
            field[known] = field_at(self._layer, self._strengths, places, part(progress, 0, 0.6))
            deep = self._deep_layer, self._deep_strengths
            field[known] += field_at(*deep, places, part(progress, 0.6, 1))
            field[known] += np.einsum("nt,t->n", plane_terms(places), self._plane)
        return field.reshape(shape)

    def rise(self, x: Metres, y: Metres, height: Metres) -> np.ndarray:
        """Metres by which places lie above the readings that are nearest on the map."""
        places, shape = self._places(x, y, height)
        tree = spatial.cKDTree(self._blocks.places[:, :2], balanced_tree=False)
        return (places[:, 2] - self._blocks.places[tree.query(places[:, :2])[1], 2]).reshape(shape)

    def _places(self, *coordinates: Metres) -> tuple[np.ndarray, tuple[int, ...]]:
        places = np.stack(np.broadcast_arrays(*coordinates), axis=-1) - self._corner
        return places.reshape(-1, 3), places.shape[:-1]

    def _check_heights(self, places: np.ndarray) -> None:
        # A source is shared among levels, so the layer is about two of them thick.
        short = self._layer.spacing - self._layer.clearance(places).min()
        if short >= 0:
            raise PotfieldError(
                "The target lies in or below the sources, which are {depth:.4g} m under the "
                "readings; raise it by more than {short:.4g} m, or give a greater depth.",
                depth=self.depth,
                short=short,
            )
        rise, length = places[:, 2].max() - self._blocks.places[:, 2].max(), self._blocks.extent
        if rise > length.max():
            raise PotfieldError(
                "The target lies {rise} m above a survey that is only {length} m long, and the "
                "field there is set by rocks outside it; choose a lower one, and check that all "
                "heights are metres.",
                rise=rounded(rise),
                length=rounded(length.max()),
            )
