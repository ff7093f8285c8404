import numpy as np
import pytest
from scipy import ndimage

from helpers.fields import PAIR, derivative, error, sample, scattered, with_gaps
from helpers.tolerances import READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import Cancelled, Cell, Grid, silent
from potfield.core.derivatives import vertical_derivative
from potfield.core.fill import fill_gaps
from potfield.core.fourier import curvature, extension, kriging
from potfield.core.fourier.extension import extend
from potfield.core.fourier.regional_plane import regional_plane
from potfield.core.numerics.recent import Recent


@pytest.mark.parametrize("ragged", [False, True])
def test_anomalies_that_cross_the_border_keep_their_derivative(ragged):
    """These are the limits in the manual. No fill knows a body that lies just past the border."""
    whole, inner = [], []
    for seed in range(11):
        field = scattered(seed)
        grid = with_gaps(sample(field), seed) if ragged else sample(field)
        found, right = vertical_derivative(grid), sample(derivative(field, 2)).values
        inside = ndimage.binary_erosion(~grid.gaps, iterations=9)  # the sources' depth
        whole.append(error(found, right))
        inner.append(error(found, np.where(inside, right, np.nan)))
    assert np.median(whole) < READ_AS_A_MAP
    assert np.median(inner) < USED_IN_A_MODEL * (1.5 if ragged else 1)
    assert max(whole) < 3 * READ_AS_A_MAP


def test_strips_meet_without_a_seam(monkeypatch):
    monkeypatch.setattr(extension, "_MOST_KEPT_CELLS", 0)
    grid = with_gaps(sample(scattered(0), (400, 100), Cell.north_up(20)))
    whole = extend(grid).values
    monkeypatch.setattr(curvature, "_STRIP_CELLS", 0)
    monkeypatch.setattr(kriging, "_STRIP_CELLS", 0)
    assert np.abs(extend(grid).values - whole).max() < 0.01 * np.ptp(whole)  # a fifth of a colour


def test_kriging_in_strips_is_that_of_the_whole(monkeypatch):
    whole = np.pad(sample(scattered(0), (300, 60)).values, 8, constant_values=np.nan)
    in_strips = whole.copy()
    assert kriging.krige_border(whole, silent)
    monkeypatch.setattr(kriging, "_STRIP_CELLS", 0)
    assert kriging.krige_border(in_strips, silent)
    np.testing.assert_allclose(in_strips, whole, atol=1e-4 * np.nanstd(whole))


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


def dykes(rows, columns):
    """Waves of several lengths that all strike obliquely to the border."""
    across = 0.8 * columns + 0.6 * rows
    return np.sin(across / 2.1) + np.sin(across / 3.7 + 1) + np.sin(across / 1.3 + 2)


@pytest.mark.parametrize("missing", [0, 0.15])
def test_a_strike_is_carried_past_the_border_even_among_scattered_gaps(missing):
    values = dykes(*np.indices((120, 120)))
    values[np.random.default_rng(0).random(values.shape) < missing] = np.nan
    values[:, 110:] = np.nan
    filled = fill_gaps(Grid(values, Cell.north_up(1))).values
    beyond = np.s_[10:-10, 110:113]
    assert error(filled[beyond], dykes(*np.indices(values.shape))[beyond]) < 2 * READ_AS_A_MAP


def test_noise_is_not_raised_past_the_border():
    noise = np.random.default_rng(0).normal(size=(100, 100))
    extended = extend(Grid(noise, Cell.north_up(1)))
    extended.values[extended.inner] = 0
    assert np.abs(extended.values).max() < np.abs(noise).max() / 2


@pytest.mark.parametrize("turn", [np.transpose, np.flipud, np.rot90])
def test_the_fill_does_not_depend_on_how_the_cells_are_stored(turn):
    grid = with_gaps(sample(scattered(3), (100, 100), Cell.north_up(50)))
    turned = fill_gaps(grid.with_values(turn(grid.values))).values
    assert error(turned, turn(fill_gaps(grid).values)) < USED_IN_A_MODEL / 2


@pytest.fixture
def fills(monkeypatch):
    """Each fill that is computed, from an empty store with room for two."""
    made, fill = [], extension.fill_periodic
    room = 2 * 4 * np.prod(extension.extended_shape(sample(PAIR).shape))
    monkeypatch.setattr(extension, "RECENT_FILLS", Recent(room))
    monkeypatch.setattr(extension, "fill_periodic", lambda *a, **k: made.append(fill(*a, **k)))
    return made


def test_an_equal_grid_is_not_filled_again(fills):
    first = vertical_derivative(sample(PAIR)).values  # which transforms its extension in place
    for _ in range(2):
        np.testing.assert_array_equal(vertical_derivative(sample(PAIR)).values, first)
    assert len(fills) == 1


@pytest.mark.parametrize("change", ["value", "gap", "cell", "amplitude"])
def test_a_grid_that_differs_at_all_is_filled_anew(fills, change):
    grid = sample(PAIR)
    extend(grid)
    values = grid.values.copy()
    values[7, 9] += {"value": 1e-3, "gap": np.nan}.get(change, 0)
    cell = Cell.north_up(50, 51) if change == "cell" else grid.cell
    extend(Grid(values, cell), amplitude=change == "amplitude")
    assert len(fills) == 2


def test_the_fill_that_lay_unused_longest_makes_room(fills):
    grids = [sample(scattered(seed)) for seed in range(3)]
    counts = []
    for number in (0, 1, 0, 2, 0, 1):
        extend(grids[number])
        counts.append(len(fills))
    assert counts == [1, 2, 2, 3, 3, 4]


def test_a_cancelled_fill_is_not_kept(fills):
    def cancel(fraction):
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        extend(sample(PAIR), cancel)
    assert np.isfinite(extend(sample(PAIR)).values).all()
