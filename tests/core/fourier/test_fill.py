import numpy as np
import pytest
from scipy import ndimage

from helpers.fields import PAIR, derivative, error, sample, scattered, with_gaps
from helpers.tolerances import READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import Cell, Grid
from potfield.core.derivatives import vertical_derivative
from potfield.core.fill import fill_gaps
from potfield.core.fourier import curvature, periodic
from potfield.core.fourier.extension import extend
from potfield.core.fourier.regional_plane import regional_plane


@pytest.mark.parametrize(("ragged", "is_large"), [(False, False), (True, False), (True, True)])
def test_anomalies_that_cross_the_border_keep_their_derivative(monkeypatch, ragged, is_large):
    """These are the limits in the manual. No fill knows a body that lies just past the border."""
    if is_large:
        monkeypatch.setattr(periodic, "_KRIGING_CELLS", 0)
    whole, inner = [], []
    for seed in range(11):
        field = scattered(seed)
        grid = with_gaps(sample(field), seed) if ragged else sample(field)
        found, right = vertical_derivative(grid), sample(derivative(field, 2)).values
        inside = ndimage.binary_erosion(~grid.gaps, iterations=9)  # the sources' depth
        whole.append(error(found, right))
        inner.append(error(found, np.where(inside, right, np.nan)))
    assert np.median(whole) < READ_AS_A_MAP * (1.5 if is_large else 1)
    assert np.median(inner) < USED_IN_A_MODEL * (1.5 if ragged else 1)
    assert max(whole) < 3 * READ_AS_A_MAP


def test_strips_meet_without_a_seam(monkeypatch):
    monkeypatch.setattr(periodic, "_KRIGING_CELLS", 0)
    grid = with_gaps(sample(scattered(0), (400, 100), Cell.north_up(20)))
    whole = extend(grid).values
    monkeypatch.setattr(curvature, "_STRIP_CELLS", 0)
    assert np.abs(extend(grid).values - whole).max() < 0.01 * np.ptp(whole)  # a fifth of a colour


@pytest.mark.parametrize("shape", [(5, 900), (900, 5), (4, 4)])
def test_any_shape_gets_a_bounded_fill(shape):
    grid = sample(PAIR, shape)
    assert np.abs(extend(grid).values).max() < 2 * np.ptp(grid.values)


@pytest.mark.parametrize("seed", range(3))
def test_scattered_gaps_and_missing_lines_are_recovered(seed):
    grid = sample(scattered(seed))
    gaps = np.random.default_rng(seed).random(grid.shape) < 0.5
    gaps[::4] = True
    filled = fill_gaps(grid.with_values(np.where(gaps, np.inf, grid.values)))
    assert error(filled, grid) < USED_IN_A_MODEL
    assert np.array_equal(filled.values[~gaps], grid.values[~gaps].astype(np.float32))


def test_filling_can_keep_the_outline_or_stop_at_a_distance():
    values = np.ones((30, 30))
    values[:, :10] = values[14:17, 19:22] = np.nan
    grid = Grid(values, Cell.north_up(10, 100))
    assert fill_gaps(grid, holes_only=True).gap_count == 300
    assert fill_gaps(grid, max_distance=25).gap_count == 8 * 30
    assert (fill_gaps(grid).values == 1).all()


def test_an_isolated_anomaly_does_not_lift_the_regional_plane():
    def field(x, y, z):
        return 100 * np.exp(-((x - 500) ** 2 + y**2) / 500**2) + 7 + 0.002 * y

    plane = regional_plane(sample(field))
    assert (plane.level, plane.east, plane.north) == pytest.approx((7, 0, 0.002), abs=1e-5)


def test_small_anomalies_on_a_wide_grid_are_not_carried_far_past_its_border():
    values = ndimage.gaussian_filter(np.random.default_rng(0).normal(size=(1250, 1250)), 4)
    extended = extend(Grid(values, Cell.north_up(1)))
    far = extended.values[: extended.inner[0].start - 60]
    assert np.abs(far).max() < 0.1 * values.std()


def test_a_small_intense_anomaly_on_the_border_does_not_grow_into_a_huge_one():
    def field(x, y, z):
        broad = 100 * np.sin(x / 1500) * np.cos(y / 1700)
        return broad + 5000 * np.exp(-((x + 5000) ** 2 + (y - 300) ** 2) / 200**2)

    grid = sample(field, (200, 200))
    extended = extend(grid)
    beyond = extended.values[extended.inner[0], : extended.inner[1].start - 15]
    assert np.abs(beyond).max() < 300
