"""Surveys of one closed-form field, each with its own errors, must merge into that field."""

import numpy as np
import pytest

from helpers.fields import error, sample, scattered
from helpers.tolerances import READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import Cancelled, Cell, Grid, PotfieldError
from potfield.core.derivatives import vertical_derivative
from potfield.core.merging import Adjust, merge_grids, place

SHAPE, CELL = (90, 120), Cell.north_up(50)
ROCKS = scattered(3)
HEIGHT = -200  # at which cells of 150 m still hold the field
TRUTH = sample(ROCKS, SHAPE, z=HEIGHT).values
# Through the same filter, whose own error at the border is no fault of a seam.
DOWN = vertical_derivative(Grid(TRUTH, CELL)).values
SPREAD = TRUTH.std()


def survey(window, size=1, fault=lambda rows, columns: 0, rocks=ROCKS):
    """The field in a window, on cells `size` times the mosaic's, plus a fault in its spreads."""
    first = [side.start + (size - 1) / 2 for side in window]
    rows, columns = np.meshgrid(
        *(np.arange(at, side.stop - size / 2, size) for at, side in zip(first, window)),
        indexing="ij",
    )
    east, north = CELL.to_ground(columns - (SHAPE[1] - 1) / 2, rows - (SHAPE[0] - 1) / 2)
    grid = Grid(
        rocks(east, north, HEIGHT) + SPREAD * fault(rows, columns), Cell.north_up(50 * size)
    )
    return place(grid, lambda r, c: ((r - first[0]) / size, (c - first[1]) / size), window)


def merge(*patches, **options):
    return merge_grids(patches, SHAPE, CELL, **options)


def tilted(rows, columns):
    return 5 + rows / 200 - columns / 300


def drifting(rows, columns):
    return 5 + rows / 200 + np.sin(rows / 15) / 10


def seam_error(merged, columns, down=DOWN):
    """The worst column's error in the vertical derivative, in percent of its spread."""
    miss = (vertical_derivative(merged.grid).values - down)[10:-10, columns]
    return 100 * np.sqrt(np.mean(miss**2, axis=0)).max() / down.std()


@pytest.mark.parametrize("size", [1, 1.5, 3])
def test_a_wide_overlap_gives_back_the_level_the_slope_and_the_derivative(size):
    merged = merge(survey(np.s_[0:90, 0:75]), survey(np.s_[0:90, 45:120], size, tilted))
    shift = merged.shifts[1]
    assert merged.shifts[0][:3] == (0, 0, 0)
    assert shift.level == pytest.approx(-SPREAD * tilted(*shift.centre), abs=SPREAD / 100)
    assert merged.grid.gap_count == 0
    assert error(merged.grid, TRUTH) < USED_IN_A_MODEL
    assert seam_error(merged, np.s_[35:85]) < USED_IN_A_MODEL


@pytest.mark.parametrize("size", [1, 2])
@pytest.mark.parametrize("start", [40, 56, 59])
def test_an_error_that_is_no_plane_leaves_no_seam_in_an_overlap(start, size):
    west, east = survey(np.s_[0:90, 0:60]), survey(np.s_[0:90, start:120], size, drifting)
    merged = merge(west, east)
    assert not merged.grid.gaps[:, :-1].any()  # coarse cells may fall short of the last column
    assert seam_error(merged, np.s_[35:70]) < READ_AS_A_MAP
    np.testing.assert_allclose(merged.grid.values[:, :50], west.values[:, :50], atol=1e-5 * SPREAD)


@pytest.mark.parametrize("size", [1, 2])
@pytest.mark.parametrize("start", [60, 62])
def test_without_an_overlap_such_an_error_seldom_leaves_a_seam(start, size):
    """The step is then told only from the field's own run across the seam, which is less sure."""
    errors = []
    for rocks in map(scattered, range(5)):
        west = survey(np.s_[0:90, 0:60], rocks=rocks)
        merged = merge(west, survey(np.s_[0:90, start:120], size, drifting, rocks))
        assert not merged.grid.gaps[:, :-1].any()
        np.testing.assert_allclose(
            merged.grid.values[:, :50], west.values[:, :50], atol=1e-5 * SPREAD
        )
        down = vertical_derivative(sample(rocks, SHAPE, z=HEIGHT)).values
        errors.append(seam_error(merged, np.s_[35:70], down))
    assert np.median(errors) < READ_AS_A_MAP and sorted(errors)[-2] < 2 * READ_AS_A_MAP


def test_four_tiles_of_one_grid_join_as_they_were_cut():
    rows, columns = (np.s_[0:40], np.s_[40:90]), (np.s_[0:70], np.s_[70:120])
    merged = merge(*(survey((r, c)) for r in rows for c in columns))
    assert error(merged.grid, TRUTH) < 1


def test_the_crossing_of_two_gaps_is_filled_and_a_surveys_own_hole_is_not():
    rows, columns = (np.s_[0:40], np.s_[42:90]), (np.s_[0:70], np.s_[71:120])
    tiles = [survey((r, c), fault=lambda *_, r=r: r.start) for r in rows for c in columns]
    tiles[0] = survey(tiles[0].window, fault=lambda r, c: np.where((r == 9) & (c == 9), np.nan, 0))
    merged = merge(*tiles)
    assert np.argwhere(merged.grid.gaps).tolist() == [[9, 9]]
    assert error(merged.grid, TRUTH) < USED_IN_A_MODEL


@pytest.mark.parametrize("fine_first", [False, True])
def test_a_fine_survey_wins_within_a_coarse_one(fine_first):
    def ripple(rows, columns):
        return np.cos(np.pi * columns) / 20

    coarse = survey(np.s_[0:90, 0:120], 3, lambda r, c: fine_first * tilted(r, c))
    fine = survey(
        np.s_[20:70, 30:90], 1, lambda r, c: ripple(r, c) + (not fine_first) * tilted(r, c)
    )
    values = merge(*((fine, coarse) if fine_first else (coarse, fine))).grid.values
    assert error(values, TRUTH) < READ_AS_A_MAP
    inner = np.s_[30:60, 40:80]
    assert (
        error((values - TRUTH)[inner], SPREAD * ripple(*np.indices(SHAPE))[inner]) < READ_AS_A_MAP
    )


def test_holes_in_the_finer_survey_are_filled_from_the_coarser():
    def holes(rows, columns):
        return np.where(
            (np.hypot(rows - 40, columns - 50) < 9) | (rows * columns == 851), np.nan, 0
        )

    merged = merge(survey(np.s_[0:90, 0:120], 1, holes), survey(np.s_[0:90, 0:120], 3, tilted))
    assert merged.grid.gap_count == 0
    assert seam_error(merged, np.s_[15:70]) < USED_IN_A_MODEL


@pytest.mark.parametrize("width", [1, 3, 6])
def test_a_bad_edge_in_a_thin_overlap_does_not_tilt_the_survey(width):
    def sagging(rows, columns):
        return 5 + (1 + np.sin(rows / 7) / 2) * np.exp((60 - width - columns) / 2) / 5

    merged = merge(survey(np.s_[0:90, 0:60]), survey(np.s_[0:90, 60 - width : 120], 1, sagging))
    assert abs(merged.shifts[1].per_column) * 60 < SPREAD * USED_IN_A_MODEL / 100
    assert not merged.mismatches[0].tells_slope


def test_a_small_first_survey_does_not_tilt_a_large_one_by_its_noise():
    noise = np.random.default_rng(0).normal(0, 0.1, (12, 12))
    small = survey(np.s_[10:22, 10:22], 1, lambda r, c: noise)
    merged = merge(small, survey(np.s_[0:90, 0:120], 1, lambda r, c: 5))
    assert error(merged.grid, TRUTH) < USED_IN_A_MODEL


def test_levels_pass_along_a_chain_in_any_order_and_not_over_a_wide_gap():
    merged = merge(
        survey(np.s_[0:50, 0:50]),
        survey(np.s_[0:50, 70:120], 1, lambda r, c: -3),
        survey(np.s_[0:50, 35:85], 1, tilted),
        survey(np.s_[60:90, 0:120], 1, lambda r, c: 2),
    )
    assert [shift.reference for shift in merged.shifts] == [0, 0, 0, 3]
    assert error(merged.grid.values[:50], TRUTH[:50]) < 1
    assert merged.grid.gaps[50:60].all()
    assert error(merged.grid.values[60:] - 2 * SPREAD, TRUTH[60:]) < 1


def test_only_what_is_allowed_is_adjusted():
    pair = survey(np.s_[0:90, 0:75]), survey(np.s_[0:90, 45:120], 1, tilted)
    level, *slopes = merge(*pair, adjust=Adjust.LEVEL).shifts[1][:3]
    assert (level, slopes) == (pytest.approx(-SPREAD * tilted(44.5, 59.5), rel=0.01), [0, 0])
    merged = merge(*pair, adjust=Adjust.NOTHING)
    np.testing.assert_array_equal(merged.grid.values[:, -10:], pair[1].values[:, -10:])
    assert merged.mismatches[0].size > merged.mismatches[0].spread


def test_waves_too_short_for_the_mosaic_do_not_come_back_as_long_ones():
    patch = survey(np.s_[0:40, 0:40], 0.25, lambda r, c: np.cos(2 * np.pi * 0.9 * c))
    assert error(patch.values[5:-5, 5:-5], TRUTH[5:35, 5:35]) < USED_IN_A_MODEL


def test_a_mosaic_that_misses_a_survey_is_refused():
    with pytest.raises(PotfieldError, match="holds them all"):
        merge(survey(np.s_[80:100, 0:20]))


def test_it_can_be_cancelled_at_a_seam():
    def stop(fraction):
        if fraction > 0.6:
            raise Cancelled

    with pytest.raises(Cancelled):
        merge(survey(np.s_[0:90, 0:75]), survey(np.s_[0:90, 45:120]), progress=stop)
