"""A line across a map, with the grids' values and the geological units along it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

SLIVER = 1e-4  # of a line's length: what reprojecting opens between neighbouring polygons


@dataclass
class Traverse:
    """One line. Distances are metres on the ground, and points are in the line's CRS."""

    name: str
    #: The line's own vertices and enough others to measure it by, and the distance at each.
    path: np.ndarray
    path_distances: np.ndarray
    #: The distances at which the line turns.
    bends: np.ndarray
    #: From its start to its end, in degrees east of true north; None for a loop.
    azimuth: float | None
    distances: np.ndarray = field(default_factory=lambda: np.empty(0))
    #: Each grid's values at `distances`.
    values: list[np.ndarray] = field(default_factory=list)
    #: Each crossed unit's stretches.
    units: dict[str, list[tuple[float, float]]] = field(default_factory=dict)
    #: The units' colours on the map; empty if its style does not tell them apart.
    colours: dict[str, str] = field(default_factory=dict)

    @property
    def length(self) -> float:
        return float(self.path_distances[-1])

    @property
    def points(self) -> np.ndarray:
        """The (x, y) at each of `distances`."""
        return np.column_stack(
            [np.interp(self.distances, self.path_distances, axis) for axis in self.path.T]
        )

    def unit_names(self) -> list[str]:
        """The unit at each of `distances`, or all of them where polygons overlap."""
        names = np.full(len(self.distances), "", object)
        at = np.clip(self.distances, SLIVER * self.length, (1 - SLIVER) * self.length)
        for name, stretches in self.units.items():
            inside = np.searchsorted(np.ravel(stretches), at, side="right") % 2 == 1
            names[inside] = [f"{other}; {name}" if other else name for other in names[inside]]
        return names.tolist()
