import numpy as np
import pytest

from helpers.outlines import box
from potfield.core import sampling
from potfield.core.grid import Cell, Grid
from potfield.core.magnetics.coarse import coarsened
from potfield.core.shading import sun_shading

ROWS, COLUMNS = np.mgrid[:30, :40] + 0.5
PLANE = Grid(3 * COLUMNS - 2 * ROWS, Cell.north_up(10))


def test_a_plane_is_sampled_exactly_between_cells(monkeypatch):
    monkeypatch.setattr(sampling, "_STRIP_CELLS", 200)
    columns, rows = np.random.default_rng(0).uniform(0.5, 29.5, (2, 200))
    position = np.column_stack([rows, columns]) - 0.5
    assert sampling.values_at(PLANE, position) == pytest.approx(3 * columns - 2 * rows)
    assert sampling.interpolate(PLANE.values, position) == pytest.approx(3 * columns - 2 * rows)


def test_values_reach_the_border_of_the_data_and_no_further():
    grid = PLANE.with_values(np.where(COLUMNS > 20, np.nan, 7.0))
    columns = np.array([-0.01, 0.01, 19.99, 20.01, np.nan, 1e300])
    values = sampling.values_at(grid, np.column_stack([np.full(6, 5.0), columns]) - 0.5)
    assert np.array_equal(values, [np.nan, 7, 7, np.nan, np.nan, np.nan], equal_nan=True)


def test_a_line_that_doubles_back_crosses_a_polygon_and_its_hole_twice():
    line = np.array([(0, 5), (10, 5), (0, 5.0)])
    found = sampling.stretches_within(line, [box(2, 0, 12, 9), box(4, 4, 5, 6)])
    assert np.ravel(found) == pytest.approx([0.2, 0.4, 0.5, 1.5, 1.6, 1.8])


def test_block_means_skip_gaps_and_keep_the_last_cells():
    values = np.array([[1, 3, 5], [np.nan, 8, 7], [np.nan, np.nan, 2]])
    means = sampling.block_means(PLANE.with_values(values), 2)
    assert np.array_equal(means.values, [[4, 6], [np.nan, 2]], equal_nan=True)
    assert means.cell.width == 20


def test_an_infinite_value_is_a_gap_in_its_block():
    values = np.array([[1, 3], [np.inf, 8]])
    assert sampling.block_means(PLANE.with_values(values), 2).values.tolist() == [[4]]


def test_blocks_may_be_larger_than_a_strip():
    values = np.broadcast_to(np.float32(7), (16 * 513, 16 * 513))
    coarse, side = coarsened(PLANE.with_values(values), 256)
    assert side == 513
    assert np.array_equal(coarse.values, np.full((16, 16), 7))


def test_summaries_of_many_values_of_one_and_of_none():
    many = sampling.summarize(np.arange(101.0) + 50_000)
    assert many == pytest.approx(
        (101, 50_050, (100 * 102 / 12) ** 0.5, *(50_000 + np.array([0, 5, 25, 50, 75, 95, 100])))
    )
    assert sampling.summarize(np.ones(1)).deviation == 0
    assert sampling.summarize(np.empty(0)).cells == 0


@pytest.mark.parametrize("cell", [Cell.north_up(10, 25), Cell((6, 8), (-8, 6))])
@pytest.mark.parametrize("azimuth", [0, 45, 200])
def test_the_slope_that_faces_the_sun_is_lit_however_the_grid_is_stored(cell, azimuth):
    east, north = Grid(np.zeros((41, 41)), cell).offsets()
    cone = Grid(-np.hypot(east, north), cell)
    light = sun_shading(cone, azimuth).values
    weights = np.where(cone.values > -190, light, 0)
    facing = np.degrees(np.arctan2((weights * east).sum(), (weights * north).sum()))
    assert (facing - azimuth + 180) % 360 == pytest.approx(180, abs=2)
    assert sun_shading(cone.with_values(1e-6 * cone.values), azimuth).values == pytest.approx(
        light, abs=1e-5
    )


def test_level_ground_is_unshaded_up_to_its_gaps():
    values = np.where(COLUMNS > 20, np.nan, 5.0)
    assert np.array_equal(sun_shading(PLANE.with_values(values)).values, values * 0, equal_nan=True)
