"""Square blocks of DEM cells, each reduced to four points with the same moments."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .. import Progress
from .columns import Earth
from .dem import Surface
from .placement import cell_areas

# Only blocks over a hundred cells away make a window this large, and samples serve for them.
_MOST_SAMPLES = 1 << 22
_SIGNS = np.array([[-1, -1, 1, 1], [-1, 1, -1, 1], [1, -1, -1, 1]], float)


def reduce_blocks(
    surface: Surface, earth: Earth, size: int, blocks: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Points for the blocks at [row or column, ...], which have `size` cells a side.

    The points share a block's area, centre and second moments in all three directions. On a
    plane they are the Gauss points, and on rough ground they spread as the heights do.

    Returns [x, y, z, level, weight as a top face or as a base face; distinct block; point], and
    each given block's index in that. Blocks off the DEM have no weight.
    """
    placement, shape = surface.placement, surface.placement.shape
    down, across = (np.clip(at, -1, -(-length // size)) for at, length in zip(blocks, shape))
    rows, columns = (range(at.min(), at.max() + 1) for at in (down, across))
    asked = (down - rows.start) * len(columns) + (across - columns.start)
    wanted = np.zeros((len(rows), len(columns)), bool)
    wanted.reshape(-1)[asked] = True
    strips = []
    for heights in _samples(surface, size, rows, columns, wanted):
        strips.append(_four_points(earth.level(heights)))
        progress(0)
    down, across, level, share = np.concatenate(strips, axis=1)

    chosen = np.flatnonzero(wanted)
    row, column = np.divmod(chosen, len(columns))
    centres = [(np.array(span) + 0.5) * size for span in (rows, columns)]
    anchors = [np.clip(at, 0.5, length - 0.5) for at, length in zip(centres, shape)]
    down = down * size + (centres[0] - anchors[0])[row, None]
    across = across * size + (centres[1] - anchors[1])[column, None]
    anchor, row_step, column_step = (
        vectors.reshape(3, -1, 1).take(chosen, axis=1)
        for vectors in (placement.positions(*anchors), *placement.steps(*anchors))
    )
    points = np.empty((6, *level.shape))
    points[:3] = anchor + row_step * down + column_step * across
    points[3] = level
    points[4:] = earth.face_weights(level)
    points[4:] *= share * (size * size * cell_areas(row_step, column_step))
    return points, (np.cumsum(wanted) - 1).take(asked)


def _samples(
    surface: Surface, size: int, rows: range, columns: range, wanted: np.ndarray
) -> Iterator[np.ndarray]:
    """[block, row, column]: the heights in a window's wanted blocks, some at a time."""
    shape = surface.placement.shape
    cells = min(len(rows) * size, shape[0]) * min(len(columns) * size, shape[1])
    stride = 1
    while cells > _MOST_SAMPLES * stride**2 and size >= 32 * stride:
        stride *= 2
    side = size // stride
    height = max(1, (1 << 18) // (len(columns) * side * side))
    for top in range(0, len(rows), height):
        strip, chosen = rows[top : top + height], wanted[top : top + height]
        if chosen.any():
            down, across = (range(span.start * side, span.stop * side) for span in (strip, columns))
            heights = surface.window(down, across, stride)
            yield heights.reshape(len(strip), side, -1, side).swapaxes(1, 2)[chosen]


def _four_points(levels: np.ndarray) -> np.ndarray:
    """[offset down, offset across, level or share of the area; block; point], in block sides."""
    side = levels.shape[1]
    levels = np.ascontiguousarray(np.moveaxis(levels, 0, -1))  # blocks last: numpy's quick axis
    known = np.isfinite(levels)
    levels = np.where(known, levels, 0)
    powers = ((np.arange(side) + 0.5) / side - 0.5) ** np.arange(3)[:, None]

    def sums(values: np.ndarray, degree: int) -> np.ndarray:
        """[i, j]: each block's sum of the values times down^i across^j."""
        basis = powers[: degree + 1]
        return np.einsum("ir,jrb->ijb", basis, np.einsum("jc,rcb->jrb", basis, values))

    area = sums(known.astype(float), 2)
    count = np.maximum(area[0, 0], 1)
    place, lift = area / count, sums(levels, 1) / count
    down, across, level = place[1, 0], place[0, 1], lift[0, 0]
    within_cell = 1 / (12 * side * side)

    # The Cholesky factor of the covariance of (down, across, level).
    down_spread = np.sqrt(place[2, 0] - down * down + within_cell)
    shear = (place[1, 1] - down * across) / down_spread
    across_spread = np.sqrt(place[0, 2] - across * across + within_cell - shear * shear)
    down_rise = (lift[1, 0] - down * level) / down_spread
    across_rise = (lift[0, 1] - across * level - shear * down_rise) / across_spread
    variance = sums(levels * levels, 0)[0, 0] / count - level * level
    roughness = np.sqrt(np.maximum(variance - down_rise**2 - across_rise**2, 0))
    twist = np.copysign(roughness, lift[1, 1] - place[1, 1] * level)

    def points(mean: np.ndarray, *spreads: np.ndarray) -> np.ndarray:
        signs = np.vstack([np.ones(4), _SIGNS[: len(spreads)]])
        return np.einsum("tb,tp->pb", [mean, *spreads], signs).T

    return np.array(
        [
            points(down, down_spread),
            points(across, shear, across_spread),
            points(level, down_rise, across_rise, twist),
            points(area[0, 0] / (4 * side * side)),
        ]
    )
