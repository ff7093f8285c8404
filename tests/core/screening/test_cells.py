"""A fill stands off from the data by a step; a peak has flanks, and a plain meets its hills."""

import numpy as np
import pytest
from scipy import ndimage

from potfield.core.numerics.scratch import Scratch
from potfield.core.screening import cells
from potfield.core.screening.cells import blank_dummies

ROWS, COLUMNS = np.indices((120, 150))
OUTSIDE = np.hypot(ROWS - 60, COLUMNS - 75) > 55
PEAK = (1 + (np.hypot(ROWS - 40, COLUMNS - 50) / 1.5) ** 2) ** -1.5
SEEDS = range(5)


def field(seed, size=100.0):
    smooth = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=ROWS.shape), 8)
    return size * (smooth - smooth.mean()) / smooth.std()


def gaps(values, scaling=(1, 0), **options):
    values = np.array(values, np.float32)
    found = blank_dummies(values, scaling, **options)
    assert sum(one.cells for one in found) == np.isnan(values).sum()
    return np.isnan(values)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("level", "fill"), [(24_000, 0), (0, 0), (800, 0), (0, -9999), (500, 7.5)])
def test_a_fill_round_the_data_is_gaps(level, fill, seed):
    assert (gaps(np.where(OUTSIDE, fill, level + field(seed))) == OUTSIDE).all()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("dummy", [-9999, -999, 1e10, -32_768, 0])
@pytest.mark.parametrize("cell", [(0, 0), (119, 30), (77, 78)])
def test_one_dummy_is_found_anywhere(cell, dummy, seed):
    values = 900 + field(seed, 60)
    values[cell] = dummy
    assert np.argwhere(gaps(values)).tolist() == [list(cell)]


def test_a_dummy_within_the_range_of_the_data_is_found_by_its_step():
    values = field(0, 20) - 5000 * PEAK
    values[90, 100:103] = -999
    assert np.argwhere(gaps(values)).tolist() == [[90, 100], [90, 101], [90, 102]]


@pytest.mark.parametrize("dummy", [-1, -99, -888, 1234.5])
def test_any_number_may_mark_a_void_in_a_dem(dummy):
    values = 700 + field(0, 60)
    values[20:28, 30:40] = dummy
    assert (gaps(values, least_step=cells.HIGHEST_SHORE) == (values == dummy)).all()


@pytest.mark.parametrize(("level", "bank"), [(0, 5), (0, 60), (412, 30), (-5, 8)])
def test_water_under_a_bank_stays_in_a_dem(level, bank):
    land = level + bank + np.abs(field(0, 2))
    assert not gaps(np.where(OUTSIDE, level, land), least_step=cells.HIGHEST_SHORE).any()


@pytest.mark.parametrize(("level", "fill"), [(0, -9999), (24_000, 0)])
def test_a_fill_that_resampling_has_blended_is_told(level, fill):
    blurred = ndimage.uniform_filter(1.0 * OUTSIDE, 3).round(6)
    values = np.where(blurred == 1, fill, blurred * fill + (1 - blurred) * (level + field(0)))
    assert cells.blended_fill(values) == fill
    assert cells.blended_fill(np.round(level + field(0, 1))) is None


def test_a_stored_dummy_is_found_through_its_scale():
    stored = np.round(field(0, 1000))
    stored[5, 6] = -32_768
    assert np.argwhere(gaps(0.5 * stored + 7, (0.5, 7))).tolist() == [[5, 6]]


@pytest.mark.parametrize("peak", [999, -9999, 10_000, 32_767])
def test_a_peak_may_have_a_dummys_value(peak):
    assert not gaps(np.round(peak * PEAK)).any()


@pytest.mark.parametrize("seed", SEEDS)
def test_plains_seas_terraces_and_real_zeros_stay(seed):
    hills, noise = np.maximum(field(seed), 0), np.random.default_rng(seed).normal(size=ROWS.shape)
    coarse = np.kron(np.round(hills[::4, ::4]), np.ones((6, 6)))
    for values in (hills, 300 + hills, np.round(hills), 20 * np.round(hills / 20), coarse):
        assert not gaps(values).any()
    for values in (field(seed, 1), field(seed), noise, 10 * noise, 100.0 * OUTSIDE):
        assert not gaps(np.round(values)).any()


def test_real_zeros_stay_within_a_fill_of_zeros():
    values = np.round(np.maximum(np.hypot(ROWS - 60, COLUMNS - 75) - 20, 0) * 3 + ROWS % 2)
    assert (gaps(np.where(OUTSIDE, 0, values)) == OUTSIDE).all()


def test_strips_on_disk_give_the_same(monkeypatch, tmp_path):
    monkeypatch.setattr(cells, "_STRIP_CELLS", 450)
    values = Scratch(tmp_path).empty(ROWS.shape, np.float32)
    values[:] = np.where(OUTSIDE, 0, field(0))
    assert blank_dummies(values) == [(0, OUTSIDE.sum(), (0, 0))]
    assert (np.isnan(values[:]) == OUTSIDE).all()


@pytest.mark.parametrize("turns", range(4))
def test_a_few_level_bands_are_data_whichever_way_they_run(turns):
    bands = np.repeat([[-1.0], [1.0], [2.0]], 11, axis=1)
    assert not gaps(np.rot90(bands, turns)).any()
