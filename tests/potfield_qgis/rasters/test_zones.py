import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from helpers.outlines import box, ring
from potfield.core import Cell, Grid
from potfield.potfield_qgis.rasters.zones import cells_within

ROWS, COLUMNS = np.mgrid[:30, :40] + 0.5
NUMBERED = Grid(np.arange(1200.0).reshape(30, 40), Cell.north_up(10))


def test_a_polygon_takes_the_centres_inside_it_and_not_its_holes():
    turn = np.linspace(0, 2 * np.pi, 2000)
    circle = np.column_stack([33 + 12.3 * np.cos(turn), 9 + 12.3 * np.sin(turn)])
    inside = np.hypot(COLUMNS - 33, ROWS - 9) < 12.3
    inside[5:8, 30:34] = False
    found = cells_within(NUMBERED, [[circle, box(30, 5, 34, 8)]])
    assert np.array_equal(found, NUMBERED.values[inside])


@given(st.integers(0, 80), st.integers(0, 80))
def test_neighbours_share_out_every_cell_once(top, bottom):
    cut = (top / 2, 0), (bottom / 2, 30)
    halves = ring((-1, 0), *cut, (-1, 30)), ring((41, 0), *cut, (41, 30))
    found = np.concatenate([cells_within(NUMBERED, [[half]]) for half in halves])
    assert np.array_equal(np.sort(found), NUMBERED.values.ravel())


def test_overlapping_polygons_count_a_cell_once_and_distant_ones_none():
    assert len(cells_within(NUMBERED, [[box(0, 0, 4, 4)], [box(2, 2, 6, 6)]])) == 28
    assert len(cells_within(NUMBERED, [[box(50, 0, 60, 9)]])) == 0


def test_a_border_through_the_centres_gives_each_cell_to_one_side():
    quarters = [box(x, y, x + 10, y + 10) for x in (0.5, 10.5) for y in (0.5, 10.5)]
    found = np.concatenate([cells_within(NUMBERED, [[quarter]]) for quarter in quarters])
    assert len(found) == len(set(found)) == 400
