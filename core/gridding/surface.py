"""Minimum curvature in tension, through points that lie anywhere in their cells."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import Cell, Grid, Progress, part, silent, tr
from ..checks import check_range
from ..lines.strike import Strikes
from ..numerics.libraries import ndimage, require, sparse, spatial
from .frame import Extent, around_extent, cut_to_extent, frame
from .plate import bend_plate
from .spacing import check_spread
from .stiffness import curvature_along_strike

# How much more a datum's misfit weighs than the curvature of one cell. More follows the data more
# closely, and converges more slowly. Chosen by trial, as is the next.
_DATA_WEIGHT = 1000.0
# Cells' means that are closer than this, in cells, are averaged. More would flatten narrow
# anomalies; less would turn a mismatch between neighbours into a steep slope.
_CLUSTER_RADIUS = 0.5
# Holds the tilt of a plate whose data have been averaged into one line.
_LEAST_TENSION = 1e-9


@dataclass(frozen=True)
class Gridded:
    """A north-up grid of points, where it lies, and how well it fits them."""

    grid: Grid
    #: The centre of the north-west cell, a whole number of cells from the origin.
    west: float
    north: float
    #: How many data were left once close points had been averaged.
    averages: int
    #: The root mean square of the surface less those averages.
    misfit: float
    #: False if the solver ran out of steps.
    converged: bool

    def misfit_at(self, x: np.ndarray, y: np.ndarray, values: np.ndarray) -> float:
        """The root mean square of the grid less the readings that lie on it."""
        cell = self.grid.cell.width
        at = (self.north - y) / cell, (x - self.west) / cell
        misses = ndimage.map_coordinates(self.grid.values, at, order=1, cval=np.nan) - values
        misses = misses[np.isfinite(misses)]
        return float(np.sqrt(np.mean(misses**2))) if len(misses) else math.nan


def grid_points(
    x: np.ndarray,
    y: np.ndarray,
    values: np.ndarray,
    cell_size: float,
    *,
    tension: float = 0.0,
    max_distance: float | None = None,
    strikes: Strikes | None = None,
    extent: Extent | None = None,
    progress: Progress = silent,
) -> Gridded:
    """The smoothest surface through points, in the unit of their values.

    Between the points, (1 - tension) ∇⁴u = tension ∇²u with lengths in cells (Briggs 1974; Smith
    and Wessel 1990). `x`, `y`, `cell_size` and `max_distance` are metres. Points with a NaN are
    left out, and cells farther than `max_distance` from every cell with a point are gaps.

    With `strikes`, from `find_strikes`, the surface is stiffer along them, which joins the beads of
    a narrow anomaly. With an `extent`, the grid covers just that.

    >>> x, y = np.random.default_rng(1).uniform(0, 100, (2, 50))
    >>> made = grid_points(x, y, 3 * x + y, 10)
    >>> made.west, made.north, round(float(made.grid.values[0, 1]))
    (0.0, 100.0, 130)
    """
    check_range(tr("The tension"), tension, 0, 1)
    check_range(tr("The distance from data"), max_distance or 0, 0)
    x, y, values = (np.asarray(column, float).ravel() for column in (x, y, values))
    known = np.isfinite(x) & np.isfinite(y) & np.isfinite(values)
    if extent is not None:
        known &= around_extent(x, y, extent, cell_size, max_distance)
    x, y, values = x[known], y[known], values[known]
    check_spread(x, y)
    west, north, (rows, columns) = frame(x, y, cell_size)
    check_spread(x, y, cell_size / 2)

    # A margin of one node gives every cell its eight neighbours.
    shape = rows + 2, columns + 2
    fit, means, occupied = _averages(
        (north - y) / cell_size + 1, (x - west) / cell_size + 1, values, shape, progress
    )
    del x, y, values  # these are copies, and the solver needs the room
    progress(0.05)
    wanted = np.ones(shape, bool)
    if max_distance is not None:
        wanted = ndimage.distance_transform_edt(~occupied) <= max_distance / cell_size
    progress(0.1)

    surface = _plane(fit, means, shape)
    rest = means - fit @ surface.ravel()
    spread, converged = float(np.sqrt(np.mean(rest**2))), True
    if spread > 1e-12 * np.abs(means).max():
        bending, bends = (1 - tension) / _DATA_WEIGHT, None
        if strikes is not None:
            corner = complex(west - cell_size, north + cell_size)
            bends = curvature_along_strike(strikes, corner, cell_size, shape, part(progress, 0, 0))
            bends.data *= math.sqrt(bending)
        heights, converged = bend_plate(
            shape,
            fit,
            rest / spread,
            bending=bending,
            stretching=max(tension, _LEAST_TENSION) / _DATA_WEIGHT,
            wanted=wanted,
            bends=bends,
            progress=part(progress, 0.1, 1),
        )
        surface += spread * heights.astype(float)
    misfit = float(np.sqrt(np.mean((fit @ surface.ravel() - means) ** 2)))
    surface[~wanted] = np.nan
    surface = surface[1:-1, 1:-1]
    if extent is not None:
        surface, west, north = cut_to_extent(surface, west, north, cell_size, extent)
    return Gridded(
        Grid(surface, Cell.north_up(cell_size)), west, north, len(means), misfit, converged
    )


def bytes_needed(
    x: np.ndarray, y: np.ndarray, cell_size: float, *, along_strike: bool = False
) -> float:
    """About the most memory that `grid_points` takes."""
    west, north, shape = frame(x, y, cell_size)
    row, column = (np.rint(own / cell_size).astype(np.intp) for own in (north - y, x - west))
    occupied = np.zeros(shape, bool)
    occupied[np.minimum(row, shape[0] - 1), np.minimum(column, shape[1] - 1)] = True
    # The points are averaged first, and are gone before the plate is bent.
    plate = (480 if along_strike else 150) * occupied.size
    return 600 * np.count_nonzero(occupied) + max(100 * len(x), plate)


def _averages(
    row: np.ndarray,
    column: np.ndarray,
    values: np.ndarray,
    shape: tuple[int, int],
    progress: Progress,
) -> tuple[sparse.csr_matrix, np.ndarray, np.ndarray]:
    """Each cluster's mean value, the matrix that takes that mean from the nodes, and their cells.

    The matrix averages a quadratic surface over the points' own places, so averaging neither
    shifts an anomaly nor flattens it.
    """
    near_row = np.clip(np.rint(row), 1, shape[0] - 2)
    near_column = np.clip(np.rint(column), 1, shape[1] - 2)
    down, across = row - near_row, column - near_column
    node = (near_row * shape[1] + near_column).astype(np.intp)
    occupied = np.zeros(shape, bool)
    occupied.ravel()[node] = True
    nodes = np.flatnonzero(occupied)
    cell = (np.cumsum(occupied) - 1)[node]
    counts = np.bincount(cell)

    def mean(quantity: np.ndarray) -> np.ndarray:
        progress(0)
        return np.bincount(cell, quantity) / counts

    def parabola(offset: np.ndarray, square: np.ndarray) -> np.ndarray:
        return np.column_stack([(square - offset) / 2, 1 - square, (square + offset) / 2])

    mean_down, mean_across = mean(down), mean(across)
    weights = (
        parabola(mean_down, mean(down**2))[:, :, None]
        * parabola(mean_across, mean(across**2))[:, None, :]
    )
    twist = mean(down * across) - mean_down * mean_across
    weights[:, ::2, ::2] += twist[:, None, None] * np.array([[1, -1], [-1, 1]]) / 4
    around = (np.arange(-1, 2)[:, None] * shape[1] + np.arange(-1, 2)).ravel()
    fit = sparse.csr_matrix(
        (weights.ravel(), (nodes[:, None] + around).ravel(), 9 * np.arange(len(nodes) + 1)),
        shape=(len(nodes), occupied.size),
    )
    places = np.column_stack([nodes // shape[1] + mean_down, nodes % shape[1] + mean_across])
    progress(0)
    merge = _clusters(places, counts)
    progress(0)
    return merge @ fit, merge @ mean(values), occupied


def _clusters(places: np.ndarray, counts: np.ndarray) -> sparse.csr_matrix:
    """Averages cells whose points lie close together at a shared border.

    Left apart, any disagreement between them would be taken for a steep slope.
    """
    tree = spatial.cKDTree(places, balanced_tree=False, compact_nodes=False)
    one, other = tree.query_pairs(_CLUSTER_RADIUS, output_type="ndarray").T
    links = sparse.csr_matrix((np.ones(len(one)), (one, other)), shape=(len(places),) * 2)
    _, cluster = require("scipy.sparse.csgraph").connected_components(links, directed=False)
    shares = counts / np.bincount(cluster, counts)[cluster]
    return sparse.csr_matrix((shares, (cluster, np.arange(len(places)))))


def _plane(fit: sparse.csr_matrix, means: np.ndarray, shape: tuple[int, int]) -> np.ndarray:
    """The best plane, on the nodes. Tension acts on what is left, and so spares a regional."""
    row, column = np.arange(shape[0], dtype=float)[:, None], np.arange(shape[1], dtype=float)
    places = np.column_stack([fit @ np.broadcast_to(axis, shape).ravel() for axis in (row, column)])
    centre, level = places.mean(axis=0), means.mean()
    slopes = np.linalg.lstsq(places - centre, means - level, rcond=1e-6)[0]
    return level + slopes[0] * (row - centre[0]) + slopes[1] * (column - centre[1])
