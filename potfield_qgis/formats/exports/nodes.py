"""A raster as the rectangular lattice of nodes that survey formats describe, and its figures."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....core import PotfieldError, Progress
from ....core.numerics.strips import sample, strip_height
from ...crs.georeference import Georeference

_NEGLIGIBLE = 1e-3  # of a cell: how far the farthest node may move
_SAMPLE = 1 << 22  # cells


@dataclass(frozen=True, eq=False)
class Nodes:
    """Rows run along the turned x axis, and follow each other up the turned y axis."""

    #: In the raster's own order, and perhaps on disk; read them with `strips`.
    values: np.ndarray
    #: 1 where the raster's rows, and its columns, are in the lattice's order; -1 where reversed.
    order: tuple[int, int]
    #: The first node of the first row.
    origin: tuple[float, float]
    #: Along the rows and between them, in the CRS's unit.
    spacing: tuple[float, float]
    #: Degrees anticlockwise about the origin.
    rotation: float
    #: The x and y of the four outermost nodes.
    corners: tuple[np.ndarray, np.ndarray]
    wkt: str
    name: str
    unit: str

    @classmethod
    def of(cls, values: np.ndarray, where: Georeference, name: str, unit: str) -> Nodes:
        """The centres of a raster's cells, whichever way its rows and columns run."""
        t, (rows, columns) = where.transform, where.shape
        along, across = complex(t[1], t[4]), complex(t[2], t[5])
        slack = _NEGLIGIBLE * min(abs(along), abs(across))
        upright = across * abs(along) / along
        if abs(upright.real) * rows > slack:
            raise PotfieldError(
                "The grid's cells are skewed, and these formats hold only rectangles; resample it "
                "first with Warp (reproject)."
            )
        is_turned = abs(along.imag) * max(columns, rows * abs(across / along)) > slack
        column_order = 1 if is_turned or along.real > 0 else -1
        row_order = column_order if upright.imag > 0 else -column_order
        ends = [0.5, columns - 0.5][::column_order], [0.5, rows - 0.5][::row_order]
        x, y = where.to_map(np.tile(ends[0], 2), np.repeat(ends[1], 2))
        return cls(
            values,
            (row_order, column_order),
            (float(x[0]), float(y[0])),
            (abs(along), abs(across)),
            round(math.degrees(math.atan2(along.imag, along.real)), 13) if is_turned else 0.0,
            (x, y),
            where.wkt,
            " ".join(name.split()),
            " ".join(unit.split()),
        )

    def strips(self, progress: Progress, *, from_top: bool = False) -> Iterator[np.ndarray]:
        """All rows in order, a few at a time, as Float32 with NaN for gaps."""
        step, height = self.order[0] * (-1 if from_top else 1), strip_height(self.values.shape)
        starts = range(0, len(self.values), height)[::step]
        for done, start in enumerate(starts, 1):
            strip = np.asarray(self.values[start : start + height], np.float32)
            yield strip[::step, :: self.order[1]]
            progress(done / len(starts))

    def refuse_rotation(self, kind: str) -> None:
        """For a format whose readers know no rotation."""
        if self.rotation:
            raise PotfieldError(
                "The grid is rotated by {angle:.3g}°, which would be lost in {kind}; export it as "
                "a Geosoft grid or GXF, or resample it first with Warp (reproject).",
                angle=self.rotation,
                kind=kind,
            )


def filled(strip: np.ndarray, dummy: float, kind: str) -> np.ndarray:
    """A strip as a stored type, with `dummy` in its gaps."""
    stored = strip.astype(kind, order="C")
    stored[np.isnan(stored)] = dummy
    return stored


class Statistics(NamedTuple):
    """Of the nodes that have a value."""

    nodes: int
    least: float
    most: float
    mean: float
    #: Of a sample, as Oasis montaj has it.
    variance: float


def statistics(nodes: Nodes, progress: Progress) -> Statistics:
    """For a grid with at least one value."""
    parts = [
        (len(known), known.min(), known.max(), known.mean(dtype=float), known.var(dtype=float))
        for known in _known(nodes, progress)
    ]
    counts, least, most, means, variances = np.array(parts, float).T
    count, mean = int(counts.sum()), float(np.average(means, weights=counts))
    squares = math.fsum(counts * (variances + (means - mean) ** 2))
    return Statistics(count, least.min(), most.max(), mean, squares / max(1, count - 1))


def _known(nodes: Nodes, progress: Progress) -> Iterator[np.ndarray]:
    return filter(len, (strip[np.isfinite(strip)] for strip in nodes.strips(progress)))


def median(nodes: Nodes) -> float:
    """Of an even sample of a large grid."""
    return float(np.median(sample(nodes.values, _SAMPLE).astype(np.float32)))
