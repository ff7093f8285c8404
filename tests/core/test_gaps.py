import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import ndimage

from potfield.core import Cell, Grid
from potfield.core.gaps import blank_beyond, blank_outside
from potfield.core.numerics import scratch, strips
from potfield.core.progress import silent

SHAPE = 37, 29


def blanked(blank, gaps, folder, strip_rows, *settings):
    """The cells that are blanked when all arrays are on disk."""
    values, filled = (scratch.Scratch(folder).empty(SHAPE, np.float32) for _ in range(2))
    values[:], filled[:] = np.where(gaps, np.nan, 1), 1
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(strips, "strip_height", lambda shape, cells: strip_rows)
        patch.setattr(scratch, "SMALL_CELLS", 0)
        blank(filled, Grid(values, Cell.north_up(30, 40)), *settings, silent)
    return np.isnan(filled[:])


@settings(max_examples=30)
@given(st.integers(0, 99), st.sampled_from([0, 0.4, 0.55, 0.6]), st.sampled_from([1, 2, 5, 36, 99]))
def test_the_outside_is_followed_through_a_maze_of_gaps(tmp_path_factory, seed, share, strip_rows):
    gaps = np.random.default_rng(seed).random(SHAPE) < share
    found = blanked(blank_outside, gaps, tmp_path_factory.getbasetemp(), strip_rows)
    assert np.array_equal(found, ~ndimage.binary_fill_holes(~gaps))


@pytest.mark.parametrize("strip_rows", [1, 5, 99])
@pytest.mark.parametrize("distance", [0, 35, 50, 150, 333, 1e300])
def test_the_distance_from_data_is_the_straight_one(tmp_path, distance, strip_rows):
    gaps = np.random.default_rng(0).random(SHAPE) < 0.993
    found = blanked(blank_beyond, gaps, tmp_path, strip_rows, distance)
    assert np.array_equal(found, ndimage.distance_transform_edt(gaps, (40, 30)) > distance)
