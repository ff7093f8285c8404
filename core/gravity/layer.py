"""The attraction of a layer of prisms, one for each DEM cell, at a cost near N log N.

The nearest prisms are exact. Beyond them, blocks that double in size from ring to ring are summed
as four points each. Where many stations share a ring, it is summed at a few and interpolated.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import Progress, part
from ..forward.prisms import face_potentials
from ..numerics import chebyshev
from ..numerics.products import multiply_each
from ..numerics.strips import for_strips
from .blocks import reduce_blocks
from .columns import Earth
from .dem import Surface, groups
from .rings import Ring, plan_rings, ring_margins

_PAIRS_AT_ONCE = 1 << 19
# Stations in a group, from which interpolating a ring's sum is quicker than taking it at each.
_DENSE_GROUP = 400
# Chebyshev nodes along each side of a group, and at most in height. More are slower, and fewer
# less exact; tests/core/gravity judges the result against the plain sum.
_NODES, _MOST_LEVELS = 5, 20
# Metres. Wider cells differ in shape from their neighbours, and the two faces of wider blocks
# cancel beyond Float32's precision.
_WIDE = 1500.0


@dataclass(frozen=True, eq=False)
class Stations:
    """Places on a DEM, their levels, and for each the level from which its prisms rise or hang."""

    rows: np.ndarray
    columns: np.ndarray
    level: np.ndarray
    base: np.ndarray


def layer_attraction(
    surface: Surface, stations: Stations, earth: Earth, radius: float, progress: Progress
) -> np.ndarray:
    """The downward attraction over G and the density, of the prisms within `radius` metres."""
    total = _FacePotentials(surface, stations, earth, earth.chord(radius))
    margins = ring_margins(surface, stations.rows, stations.columns, progress)
    tasks = []
    for margin in np.unique(margins).tolist():
        alike = np.flatnonzero(margins == margin)
        rows, columns = stations.rows[alike], stations.columns[alike]
        for ring in plan_rings(surface.placement, rows, columns, radius, margin):
            tiles = total.cells[:, alike] // ring.tile
            tasks += [(ring, alike[members]) for members in groups(*tiles)]
    # Outer rings cost less, since they are interpolated.
    costs = [
        len(members) * math.prod(ring.margin) / math.sqrt(ring.size) for ring, members in tasks
    ]
    done = np.cumsum([0, *costs]) / max(sum(costs), 1e-9)
    for (ring, members), start, end in zip(tasks, done, done[1:]):
        total.add_ring(ring, members, part(progress, start, end))
    of_tops, of_bases = total.faces
    return earth.combine(of_tops, of_bases, stations.level, stations.base)


class _FacePotentials:
    """The potentials of all top faces and of all base faces, gathered ring by ring."""

    def __init__(self, surface: Surface, stations: Stations, earth: Earth, radius: float) -> None:
        self.surface, self.earth, self.radius = surface, earth, radius
        self.placement, self.shape = surface.placement, surface.placement.shape
        self.places = np.array([stations.rows, stations.columns])
        self.cells = np.clip(self.places.astype(np.intp), 0, np.array(self.shape)[:, None] - 1)
        #: Each station's level, and its height above its base faces.
        self.levels = np.array([stations.level, stations.level - stations.base])
        self.positions = np.empty((3, stations.rows.size))
        self.faces = np.zeros((2, stations.rows.size))

    def add_ring(self, ring: Ring, members: np.ndarray, progress: Progress) -> None:
        """Add a ring for the stations of one tile. The first ring comes first."""
        if ring.hole is None:
            self._add_prisms(ring, members, part(progress, 0, 0.5))
            progress = part(progress, 0.5, 1)
        group = self.cells[:, members] // (ring.size * ring.group)
        dense_groups, batches = _dense_groups_and_batches(
            group, math.inf if ring.hole is None else _DENSE_GROUP
        )
        origins = group[:, np.concatenate([batches[:, 0], *(dense[:1] for dense in dense_groups)])]
        dense_groups, batches = [members[dense] for dense in dense_groups], members[batches]
        offsets = ring.offsets()
        blocks = (
            origins[:, :, None] * ring.group + offsets[:, 2 * (origins[0] % 2) + origins[1] % 2]
        )
        points, index = reduce_blocks(self.surface, self.earth, ring.size, blocks, progress)
        has_weight = points[4, :, 0] != 0

        def gather(index: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            """[channel, batch, point], and which of the ring's blocks these are."""
            used = has_weight.take(index).any(axis=0)
            return np.take(points, index.compress(used, axis=1), axis=1).reshape(
                6, len(index), -1
            ), used

        def add_batches(strip: slice) -> None:
            batch = batches[strip]
            sources, used = gather(index[strip])
            near = None if ring.hole else self._are_prisms(ring, offsets[:, 0, used], batch)
            positions, levels = self.positions[:, batch], self.levels[:, batch]
            self.faces[:, batch] += self._potentials(ring, sources, positions, levels, near)

        def add_dense_groups(strip: slice) -> None:
            for dense, own in zip(dense_groups[strip], index[len(batches) :][strip]):
                self.faces[:, dense] += self._interpolated(ring, gather(own[None])[0], dense)

        pairs = 4 * offsets.shape[2] * (batches.shape[1] + 4)
        for_strips(add_batches, (len(batches), pairs), progress, cells=_PAIRS_AT_ONCE)
        for_strips(add_dense_groups, (len(dense_groups),), progress, cells=2)

    def _add_prisms(self, ring: Ring, members: np.ndarray, progress: Progress) -> None:
        """Add the exact prisms, and note where the stations are in space."""
        first, last = self.cells[:, members].min(axis=1), self.cells[:, members].max(axis=1)
        spans = [range(a - n, b + n + 1) for a, b, n in zip(first, last, ring.exact)]
        tops = self.earth.level(self.surface.window(spans[0], spans[1], 1))
        centres = [np.clip(span, 0, n - 1) + 0.5 for span, n in zip(spans, self.shape)]
        frames = np.array([self.placement.positions(*centres), *self.placement.steps(*centres)])
        down, across = (
            np.arange(-n, n + 1).reshape(shape)
            for n, shape in zip(ring.exact, ((-1, 1, 1), (1, -1, 1)))
        )

        def work(strip: slice) -> None:
            own = members[strip]
            row, column = self.cells[:, own] - (first - ring.exact)[:, None]
            centre, row_step, column_step = frames[:, :, row, column]
            off_centre = self.places[:, own] - self.cells[:, own] - 0.5
            position = centre + row_step * off_centre[0] + column_step * off_centre[1]
            self.positions[:, own] = position
            if ring.width < _WIDE:
                rows, columns = down - off_centre[0], across - off_centre[1]
                row_step, column_step = row_step[:, None, None], column_step[:, None, None]
            else:
                centre, row_step, column_step = frames[:, :, row + down, column + across]
                rows, columns = _in_steps(centre - position[:, None, None], row_step, column_step)
            top = tops[row + down, column + across]
            share = np.isfinite(top).astype(float)
            top = np.where(share, top, 0)
            if ring.is_last:
                away = rows * row_step + columns * column_step
                share *= self._within_radius(np.linalg.norm(away, axis=0), ring)
            rises = np.broadcast_arrays(top - self.levels[0, own], self.levels[1, own])
            rise: np.ndarray = np.array(rises, _precision(ring))
            potentials = face_potentials(row_step, column_step, rows, columns, rise)
            weights = share * np.array(self.earth.face_weights(top))
            self.faces[:, own] += (weights * potentials).sum(axis=(1, 2))

        for_strips(work, (len(members), down.size * across.size), progress, cells=1 << 17)

    def _are_prisms(self, ring: Ring, offsets: np.ndarray, batches: np.ndarray) -> np.ndarray:
        """[batch, station, point]: the first ring's points whose cells are summed exactly."""
        inside = np.indices((ring.group, ring.group))[..., None]
        apart = np.abs(np.repeat(offsets, 4, axis=1)[:, None, None] - inside)
        near = (apart[0] <= ring.exact[0]) & (apart[1] <= ring.exact[1])
        return near[tuple(self.cells[:, batches] % ring.group)]

    def _potentials(
        self,
        ring: Ring,
        points: np.ndarray,
        positions: np.ndarray,
        levels: np.ndarray,
        near: np.ndarray | None = None,
    ) -> np.ndarray:
        """[face, batch, station]: the sums over each batch's points."""
        kind = _precision(ring)
        places = np.concatenate([positions, levels[:1]])
        origin = places[:, :, :1]
        stations, sources = (
            np.subtract(own, origin, out=np.empty(own.shape, kind), casting="same_kind")
            for own in (places, points[:4])
        )
        to_bases = _squared_distances(stations[:3], sources[:3])
        if near is not None:
            np.copyto(to_bases, np.inf, where=near)
        share = self._within_radius(np.sqrt(to_bases), ring) if ring.is_last else kind(1)
        to_tops = stations[3, :, :, None] - sources[3, :, None]
        np.square(to_tops, out=to_tops)
        to_tops += to_bases
        if levels[1].any():
            to_bases += np.square(levels[1, :, :, None]).astype(kind)
        sums = []
        for squared, weights in ((to_tops, points[4]), (to_bases, points[5])):
            inverse = np.divide(share, np.sqrt(squared, out=squared), out=squared)
            sums.append(np.einsum("tsp,tp->ts", inverse, weights.astype(kind)))
        return np.array(sums)

    def _interpolated(self, ring: Ring, points: np.ndarray, dense: np.ndarray) -> np.ndarray:
        """[face, station], from the sums at Chebyshev nodes in the group's bounding box."""
        levels = self.levels[:, dense]
        relief = float(np.ptp(levels, axis=1).max())
        # The sums are smooth on the scale of the distance to the ring, about two blocks.
        level_count = math.ceil(10 / math.asinh(4 * ring.width / max(relief, 1e-6)))
        if level_count > _MOST_LEVELS or _NODES**2 * level_count > len(dense):
            return self._direct(ring, points, dense)
        (rows, by_row), (columns, by_column) = (_nodes(at, _NODES) for at in self.places[:, dense])
        node_levels, by_level = zip(*(_nodes(at, level_count) for at in levels))
        positions = np.repeat(
            self.placement.positions(rows, columns).reshape(3, 1, -1), level_count, 2
        )
        sums = self._potentials(ring, points, positions, np.tile(node_levels, _NODES**2)[:, None])
        by_place = (by_row.T[:, None] * by_column.T).reshape(-1, len(dense)).T
        at_places = sums.reshape(2, -1, level_count).swapaxes(0, 1).reshape(_NODES**2, -1)
        on_levels = multiply_each(by_place[None], at_places[None]).reshape(len(dense), 2, -1)
        return np.einsum("sfk,fsk->fs", on_levels, by_level)

    def _direct(self, ring: Ring, points: np.ndarray, dense: np.ndarray) -> np.ndarray:
        pieces = np.array_split(dense[None], math.ceil(len(dense) / 256), axis=1)
        sums = [
            self._potentials(ring, points, self.positions[:, p], self.levels[:, p]) for p in pieces
        ]
        return np.concatenate(sums, axis=2)[:, 0]

    def _within_radius(self, distance: np.ndarray, ring: Ring) -> np.ndarray:
        """The share of a block there that lies inside the radius."""
        share = distance * (-1 / ring.width)
        share += 0.5 + self.radius / ring.width
        return np.minimum(np.maximum(share, 0, out=share), 1, out=share)


def _precision(ring: Ring) -> type:
    return np.float32 if ring.width < _WIDE else np.float64


def _squared_distances(stations: np.ndarray, sources: np.ndarray) -> np.ndarray:
    """[batch, station, source] from [axis, batch, place], as |a|² - 2 a·b + |b|².

    That keeps its precision only while the origin is among the stations.
    """
    sizes = [np.einsum("atp,atp->tp", own, own) for own in (stations, sources)]
    return multiply_each(
        np.stack([*(-2 * stations), sizes[0], np.ones_like(sizes[0])], axis=2),
        np.stack([*sources, np.ones_like(sizes[1]), sizes[1]], axis=1),
    )


def _in_steps(
    vector: np.ndarray, down: np.ndarray, across: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """How many steps down and across come nearest to a vector."""
    normal = np.cross(down, across, axis=0)
    normal /= (normal * normal).sum(axis=0)
    return (
        (np.cross(vector, across, axis=0) * normal).sum(axis=0),
        (np.cross(down, vector, axis=0) * normal).sum(axis=0),
    )


def _nodes(values: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Chebyshev nodes over the values' range, and [value, node] weights that interpolate."""
    least, span = values.min(), max(float(np.ptp(values)), 1e-6)
    return least + span * chebyshev.nodes(count), chebyshev.weights(count, (values - least) / span)


def _dense_groups_and_batches(
    group: np.ndarray, least_dense: float
) -> tuple[list[np.ndarray], np.ndarray]:
    """The stations of each dense group, and the others in equal batches of one group each.

    A short batch repeats its last station, which then gets the same sum twice but adds it once.
    """
    key = group[0].astype(np.int64) * (int(group[1].max()) + 1) + group[1]
    order = np.argsort(key, kind="stable")
    starts = np.flatnonzero(np.diff(key[order], prepend=-1))
    counts = np.diff(starts, append=len(order))
    is_dense = counts >= least_dense
    dense_groups = [
        order[start : start + n] for start, n in zip(starts[is_dense], counts[is_dense])
    ]
    starts, counts = starts[~is_dense], counts[~is_dense]
    # Fetching a batch's points costs about as much as summing them for ten stations.
    size = min(2 ** np.arange(9), key=lambda n: (-(-counts // n)).sum() * (n + 10))
    batches = -(-counts // size)
    owner = np.repeat(np.arange(len(batches)), batches)
    rank = np.arange(len(owner)) - (np.cumsum(batches) - batches)[owner]
    slots = np.minimum(rank[:, None] * size + np.arange(size), counts[owner, None] - 1)
    return dense_groups, order[starts[owner, None] + slots]
