"""The attraction of a basin's fill, as a prism under each cell, for an inversion to repeat.

A prism's attraction is smooth in the logarithm of its depth, so it is a blend of those at a few
depths. The sum over all prisms is then one convolution for each of those depths.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .. import Cell, PotfieldError, tr
from ..checks import check_range
from ..constants import SLAB
from ..forward.prisms import face_potentials
from ..numerics import chebyshev
from ..numerics.libraries import fft
from ..numerics.strips import each_strip
from ..numerics.threads import fft_workers, thread_limit

_LEAST_CONTRAST, _GREATEST_CONTRAST = 10.0, 5000.0
_EXACT_CELLS = 16  # from a station; a face further off is a point
_TABLE = 4096
_LEAST_MARGIN = 40


@dataclass(frozen=True)
class Fill:
    """Sediments whose density differs from the basement's by `contrast` kg/m³ at the ground.

    The contrast falls as exp(-depth / `decay_depth`), if that is given in metres.
    """

    contrast: float
    decay_depth: float | None = None

    def __post_init__(self) -> None:
        size = abs(self.contrast)
        if not _LEAST_CONTRAST <= size <= _GREATEST_CONTRAST:
            raise PotfieldError(
                "The density contrast cannot be {value:g}; give the fill's density less the "
                "basement's in kg/m³, such as -350.",
                value=self.contrast,
            )
        if self.decay_depth is not None:
            check_range(tr("The contrast's decay depth in metres"), self.decay_depth, 50)

    @property
    def mgal_per_metre(self) -> float:
        """Of an endless slab at the ground."""
        return SLAB * self.contrast

    def share_at(self, depth: np.ndarray) -> np.ndarray:
        """The contrast at a depth, as a share of that at the ground."""
        return np.exp(-depth / (self.decay_depth or math.inf))


class FillField:
    """On a level `clearance` metres above the ground, for depths down to `deepest`.

    Fields are in metres of an endless slab with the ground's contrast. The basin runs on past the
    grid with the depths that it has at the border, and is mirrored further out.
    """

    def __init__(
        self, shape: tuple[int, int], cell: Cell, fill: Fill, deepest: float, clearance: float = 0
    ) -> None:
        self._scale = min(cell.width, cell.height) / 2 + clearance
        self._range = math.asinh(deepest / self._scale)
        count = math.ceil(2.2 * self._range) + 4
        padded = [fft.next_fast_len(n + 2 * max(_LEAST_MARGIN, n // 4), True) for n in shape]
        self._pads = [((m - n) // 2, (m - n + 1) // 2) for m, n in zip(padded, shape)]
        #: Cells past the border.
        self.margin = min(map(min, self._pads))
        self._inner = tuple(slice(before, before + n) for (before, _), n in zip(self._pads, shape))
        at_ground = _face(padded, cell, clearance)
        self._kernels = []
        for depth in self._depths(chebyshev.nodes(count)):
            prisms = at_ground - _face(padded, cell, clearance + depth)
            kernel = fft.dctn(prisms / (2 * np.pi), 1)[:-1, :-1]
            kernel[0, 0] = depth  # so that a level floor gives the whole slab
            self._kernels.append(kernel.astype(np.float32))
        # Down each step of the table, what a thin sheet adds to the share of each kernel.
        shares = np.linspace(0, 1, _TABLE + 1)
        middles = self._depths((shares[1:] + shares[:-1]) / 2)
        steps = np.diff(chebyshev.weights(count, shares).T) * fill.share_at(middles)
        self._steps, self._sums = np.array([steps, np.cumsum(steps, axis=1) - steps], np.float32)

    def of(self, depth: np.ndarray) -> np.ndarray:
        """The field of a basin with these depths."""
        row, rest = self._in_table(depth)

        def transformed(node: int) -> np.ndarray:
            share = self._sums[node].take(row) + rest * self._steps[node].take(row)
            return fft.dctn(np.pad(share, self._pads, "edge")) * self._kernels[node]

        return fft.idctn(self._sum(transformed))[self._inner].astype(float)

    def gradient(self, depth: np.ndarray, weights: np.ndarray) -> np.ndarray:
        """How the sum of the field times `weights` changes with each depth."""
        row, _ = self._in_table(depth)
        transformed = fft.dctn(np.pad(weights.astype(np.float32), self._pads))

        def pulled(node: int) -> np.ndarray:
            pull = fft.idctn(transformed * self._kernels[node])
            # A border cell stands for those past it.
            pull = _folded(_folded(pull, self._inner[0]).T, self._inner[1]).T
            return pull * self._steps[node].take(row)

        rows_per_metre = _TABLE / (self._range * np.hypot(self._scale, depth))
        return rows_per_metre * self._sum(pulled)

    def _sum(self, term: Callable[[int], np.ndarray]) -> np.ndarray:
        """Over the kernels, on all cores if they are large."""
        count, cells = len(self._kernels), self._kernels[0].size
        with thread_limit(fft_workers(cells)):
            terms = each_strip(lambda one: term(one.start), (count, cells), cells=cells)
            return np.asarray(sum(terms))

    def _depths(self, shares: np.ndarray) -> np.ndarray:
        return self._scale * np.sinh(self._range * shares)

    def _in_table(self, depth: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        place = np.arcsinh(depth / self._scale) * (_TABLE / self._range)
        row = np.minimum(place.astype(np.intp), _TABLE - 1)
        return row, (place - row).astype(np.float32)


def _folded(values: np.ndarray, inner: slice) -> np.ndarray:
    """The inner rows, with those beyond each end added to that end in place."""
    values[inner.start] += values[: inner.start].sum(axis=0)
    values[inner.stop - 1] += values[inner.stop :].sum(axis=0)
    return values[inner]


def _face(shape: list[int], cell: Cell, depth: float) -> np.ndarray:
    """The potential of a level face under each cell, seen from the first cell's centre."""
    width, height = cell.width, cell.area / cell.width
    rows, columns = np.arange(shape[0] + 1.0)[:, None], np.arange(shape[1] + 1.0)
    squared = (rows * height) ** 2 + (columns * width) ** 2 + depth**2
    potential = cell.area / np.sqrt(np.maximum(squared, 1e-12))
    near = _EXACT_CELLS * math.ceil(max(width / height, height / width))
    rise = np.full(potential[:near, :near].shape, float(depth))
    sides = np.array([0.0, height]), np.array([width, 0.0])
    potential[:near, :near] = face_potentials(*sides, rows[:near], columns[:near], rise)
    return potential
