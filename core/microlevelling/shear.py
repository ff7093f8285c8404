"""Shears an array so that lines of any azimuth run along its rows."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import Cell, Progress
from ..numerics.libraries import fft
from ..numerics.strips import for_strips


class Shear(NamedTuple):
    """How lines cross an array, once it is turned so that they cross more columns than rows."""

    turned: bool
    #: Rows that a line crosses from one column to the next.
    slope: float
    #: Metres along a line from one column to the next.
    along: float
    #: Metres across the lines from one row to the next.
    across: float

    @classmethod
    def of(cls, cell: Cell, azimuth: float) -> Shear:
        """For lines towards an azimuth, in degrees from true north."""
        columns, rows = cell.cells_towards(azimuth)
        turned = abs(rows) > abs(columns)
        if turned:
            columns, rows = rows, columns
        return cls(turned, rows / columns, 1 / abs(columns), cell.area * abs(columns))

    def turn(self, values: np.ndarray) -> np.ndarray:
        """A view of an array the way this shear takes it, or back."""
        return values.T if self.turned else values

    def slide(self, values: np.ndarray, progress: Progress, *, back: bool = False) -> None:
        """Shear a turned array in place. A shift of phase blurs nothing, as a spline would."""
        rows, columns = values.shape
        shifts = (-1 if back else 1) * self.slope * np.arange(columns)

        def work(strip: slice) -> None:
            phase = np.exp(2j * np.pi * fft.rfftfreq(rows)[:, None] * shifts[strip])
            values[:, strip] = fft.irfft(fft.rfft(values[:, strip], axis=0) * phase, rows, axis=0)

        for_strips(work, (columns, rows), progress)

    def slide_whole_cells(self, values: np.ndarray) -> None:
        """`slide` for a mask."""
        for column in range(values.shape[1]):
            values[:, column] = np.roll(values[:, column], -round(self.slope * column))
