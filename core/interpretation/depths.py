"""What the depth methods share: their result, and the height that they work at."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..checks import check_range
from ..grid import Cell
from ..noise.level import DAMPING, Noise
from ..text import tr


@dataclass(frozen=True, eq=False)
class Depths:
    """Sources, one to each row of the arrays."""

    #: Rows of (row, column); the first cell's centre is (0, 0).
    position: np.ndarray
    #: Metres below the survey.
    depth: np.ndarray
    #: Metres. It leaves out the error of a wrong model of the source.
    error: np.ndarray
    #: How many estimates there were before poor ones were rejected.
    tried: int
    #: Metres that the field was continued upward. It has been taken off the depths.
    upward: float

    def below_survey(self, rise: float, max_error: float) -> Depths:
        """Those of a grid that had been continued `rise` metres upward, counted from the survey.

        As in the methods themselves, the error must be within the share `max_error` of the depth.
        """
        depth = self.depth - rise
        good = (depth > 0) & (self.error <= max_error * depth)
        return replace(
            self,
            position=self.position[good],
            depth=depth[good],
            error=self.error[good],
            upward=self.upward + rise,
        )


def working_height(upward: float | None, noise: Noise, cell: Cell) -> float:
    """`upward`, or else a height that damps the waves that noise rules to a seventh or less."""
    if upward is None:
        return min(DAMPING / noise.wavenumber, 8 * max(cell.width, cell.height))
    check_range(tr("The upward continuation"), upward, 0, 1e7)
    return upward
