"""Which cells are exact prisms for a station, and which blocks stand for the rest.

Ring n is made of blocks 2^n cells a side. Its outer edge is a margin of blocks round the box of
4 x 4 blocks that holds the station, and its hole is the outer edge of ring n - 1. So the rings
tile the DEM exactly, and neighbouring stations share them. The last one runs out to the radius.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import PotfieldError, Progress
from ..numerics.libraries import ndimage
from .dem import Surface, groups
from .placement import Placement

# The widths below trade time for accuracy. They keep the result within 0.05 mGal of the plain sum
# of prisms, on the grounds that docs/reference/validation.md lists.
_MARGIN = 4
# Four points stand poorly for a block that holds a cliff, so near one the rings are wider.
# Each row: a step's least height in metres, its least slope, and the margin near it.
_CLIFFS = ((120.0, 1.5, 8), (500.0, 4.0, 16))
_STEP_LENGTH = 100.0  # metres over which a finer DEM's steps are measured, at most
_BLOCKS_IN_RADIUS, _BLOCKS_IN_DEM = 12, 6
_LARGE_CELL = 200.0  # metres; the points' error grows with the cell, so more prisms are exact
_MOST_OBLONG = 12.0
_BLOCKS_AT_ONCE = 1 << 20


@dataclass(frozen=True)
class Ring:
    """Pairs are counts along (rows, columns)."""

    #: Cells along a block's side.
    size: int
    #: Metres along a block's longer side.
    width: float
    #: Blocks along the side of a group: a square whose stations have the same ring.
    group: int
    margin: tuple[int, ...]
    #: Blocks round the group that inner rings cover. None for the first ring.
    hole: tuple[int, ...] | None
    #: Cells round the station's own that are exact prisms, and left out of the first ring.
    exact: tuple[int, ...]
    is_last: bool

    @property
    def tile(self) -> int:
        """Cells along the side of a square of stations whose rings fit in memory together."""
        blocks = math.prod(2 * margin + 4 for margin in self.margin)
        groups = 2 ** max(1, int(math.log2(_BLOCKS_AT_ONCE / blocks) / 2))
        return min(groups * self.group * self.size, max(256, 16 * self.size))

    def offsets(self) -> np.ndarray:
        """[axis, the group's place in its box, block]: blocks from the group's first one."""
        box = self.group if self.is_last else 4
        places = []
        for shifts in np.ndindex(2, 2):
            spans = [
                np.arange(-margin, box + margin) - shift * (box - self.group)
                for margin, shift in zip(self.margin, shifts)
            ]
            blocks = np.array(np.meshgrid(*spans, indexing="ij")).reshape(2, -1)
            if self.hole is not None:
                hole = np.array(self.hole)[:, None]
                blocks = blocks[:, ((blocks < -hole) | (blocks >= self.group + hole)).any(axis=0)]
            places.append(blocks)
        return np.stack(places, axis=1)


def ring_margins(
    surface: Surface, rows: np.ndarray, columns: np.ndarray, progress: Progress
) -> np.ndarray:
    """For each station, how many blocks wide its rings must be."""
    margins = np.full(rows.shape, _MARGIN)
    if not rows.size:
        return margins
    spacing = float(surface.placement.spacings(rows, columns).max())
    stride = 2 ** max(0, math.floor(math.log2(_STEP_LENGTH / spacing)))
    spacing *= stride
    reaches = [max(16, math.ceil(8 * height / spacing)) for height, _, _ in _CLIFFS]
    samples = (np.maximum([rows, columns], 0) // stride).astype(np.intp)
    for members in groups(*(samples // 512)):
        first = samples[:, members].min(axis=1) - max(reaches)
        last = samples[:, members].max(axis=1) + max(reaches)
        heights = surface.window(range(first[0], last[0] + 1), range(first[1], last[1] + 1), stride)
        steps = np.fmax(*(np.abs(np.diff(heights, axis=axis, append=np.nan)) for axis in (0, 1)))
        own = tuple(samples[:, members] - first[:, None])
        for (height, slope, margin), reach in zip(_CLIFFS, reaches):
            near = ndimage.maximum_filter(steps > max(height, slope * spacing), 2 * reach + 1)
            margins[members[near[own]]] = margin
        progress(0)
    return margins


def plan_rings(
    placement: Placement, rows: np.ndarray, columns: np.ndarray, radius: float, blocks: int
) -> list[Ring]:
    """The rings, with a margin of `blocks`, and more along the short side of oblong cells."""
    spacings = placement.spacings(rows, columns)
    longest = float(spacings.max())
    oblong = (spacings.max(axis=0) / np.maximum(spacings, 1e-9)).max(axis=1)
    if oblong.max() > _MOST_OBLONG:
        raise PotfieldError(
            "The DEM's cells are over {ratio:g} times as long as they are wide, as happens near a "
            "pole. Cut a global grid into regions; for a polar one, reproject the DEM to a CRS in "
            "which its cells are nearly square.",
            ratio=_MOST_OBLONG,
        )
    nearest = 2.5 if longest > _LARGE_CELL or blocks > _MARGIN else 1.5
    exact = tuple(math.ceil(0.9 * nearest * ratio - 0.5) for ratio in oblong)
    margin = tuple(2 * math.ceil(0.9 * blocks * ratio / 2) for ratio in oblong)
    last = min(
        math.floor(math.log2(radius / max(_BLOCKS_IN_RADIUS, blocks + 4) / longest)),
        math.ceil(math.log2(max(placement.shape) / _BLOCKS_IN_DEM)),
    )
    last = max(last, 0)
    hole = tuple(count // 2 for count in margin)
    to_radius = tuple(
        min(math.ceil(1.1 * radius / (least * 2**last)) + 1, math.ceil(length / 2**last))
        for least, length in zip(spacings.min(axis=1), placement.shape)
    )
    return [
        Ring(
            size=2**n,
            width=longest * 2**n,
            group=2 if n else 4,
            margin=tuple(max(a, b + 1) for a, b in zip(to_radius, hole)) if n == last else margin,
            hole=hole if n else None,
            exact=exact,
            is_last=n == last,
        )
        for n in range(last + 1)
    ]
