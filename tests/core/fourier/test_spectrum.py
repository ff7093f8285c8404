import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers.fields import PAIR, Dipoles, derivative, error, sample, scattered, with_gaps
from potfield.core import Cancelled, Cell, Grid, PotfieldError
from potfield.core.derivatives import EAST, NORTH, horizontal_derivative, vertical_derivative
from potfield.core.fourier.spectrum import Filter, Spectrum

CELLS = {
    "north-up": Cell.north_up(50),
    "south-up": Cell((50, 0), (0, 50)),
    "mirrored": Cell((-50, 0), (0, -50)),
    "transposed": Cell((0, 50), (50, 0)),
    "oblong": Cell.north_up(45, 70),
    "rotated": Cell((40, 30), (30, -40)),
    "sheared": Cell((50, 0), (20, -50)),
}


@pytest.mark.parametrize("cell", CELLS.values(), ids=CELLS)
def test_gradients_are_true_however_the_cells_lie(cell):
    field = Dipoles(PAIR.rows, (-40, 15))
    spectrum = Spectrum(
        sample(lambda x, y, z: field(x, y, z) + 0.2 * x - 0.1 * y, (100, 100), cell)
    )
    east, north, down = (sample(derivative(field, a), (100, 100), cell).values for a in range(3))
    assert error(horizontal_derivative(spectrum, EAST), east + 0.2) < 0.3
    assert error(horizontal_derivative(spectrum, NORTH), north - 0.1) < 0.3
    assert error(vertical_derivative(spectrum), down) < 1


@given(st.integers(4, 30), st.integers(4, 30), st.integers(0, 1000))
def test_a_gain_of_one_returns_any_grid_with_its_gaps(rows, columns, seed):
    rng = np.random.default_rng(seed)
    values = rng.normal(500, 20, (rows, columns))
    values[1:, 1:][rng.random((rows - 1, columns - 1)) < rng.random()] = np.nan
    spectrum = Spectrum(Grid(values, Cell.north_up(10, rng.uniform(3, 30))))
    result = spectrum.apply(lambda k: np.ones(1), spectrum.plane)
    np.testing.assert_allclose(result.values, values, atol=1e-3)


def test_a_base_level_costs_no_precision():
    grid = with_gaps(sample(scattered(1)))
    lifted = grid.with_values(grid.values + 978_000)
    assert error(vertical_derivative(lifted), vertical_derivative(grid)) < 0.3


def test_a_spike_does_not_ring_along_its_row():
    values = np.zeros((81, 81))
    values[40, 40] = 1
    row = np.abs(horizontal_derivative(Grid(values, Cell.north_up(1)), EAST).values[40])
    assert row[55:].max() < 1e-3 * row.max()  # the bare operator leaves 1/15


def test_white_noise_has_its_variance_in_every_ring():
    noise = np.random.default_rng(0).normal(0, 3, (200, 200))
    rings = Spectrum(Grid(noise, Cell.north_up(10))).radial_power()
    assert np.median(rings.power) == pytest.approx(9, rel=0.15)
    assert rings.wavenumber[-1] == pytest.approx(np.pi / 10, rel=0.01)


def test_progress_rises_to_one_and_can_cancel():
    seen = []
    vertical_derivative(sample(PAIR), progress=seen.append)
    assert np.diff(seen).min() > -1e-9
    assert seen[-1] == pytest.approx(1)

    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        vertical_derivative(sample(PAIR), progress=cancel)


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        (np.full((9, 9), np.nan), "only gaps"),
        (np.ones((0, 0)), "only gaps"),
        (np.ones((1, 9)), "9 x 1"),
    ],
)
def test_empty_and_tiny_grids_are_refused(values, cause):
    with pytest.raises(PotfieldError, match=cause):
        Spectrum(Grid(values, Cell.north_up(1)))


def test_a_grid_is_read_only_and_takes_a_mask_as_gaps():
    grid = Grid(np.ma.masked_equal([[1, 2], [3, -99]], -99), Cell.north_up(1))
    assert grid.gap_count == 1
    with pytest.raises(ValueError, match="read-only"):
        grid.values[0, 0] = 5


def test_the_core_imports_without_qgis_and_names_a_missing_scipy():
    script = (
        f"import sys; sys.path = {sys.path}\n"
        "sys.modules.update(scipy=None, qgis=None, osgeo=None)\n"
        "from potfield.core import Cell, Grid, edges\n"
        "edges.tilt(Grid([[0.0] * 9] * 9, Cell.north_up(1)))"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert "PotfieldError: This needs the Python package scipy" in done.stderr


def test_a_grid_does_not_change_with_the_callers_array():
    values = sample(PAIR).values.copy()
    grid, right = Grid(values, Cell.north_up(50)), vertical_derivative(sample(PAIR))
    assert grid.gap_count == 0
    values[:40] = np.nan
    np.testing.assert_array_equal(vertical_derivative(grid).values, right.values)
    assert np.shares_memory(grid.with_values(grid.values[5:]).values, grid.values)


def test_a_released_spectrum_still_gives_every_filter(monkeypatch):
    monkeypatch.setattr("potfield.core.fourier.spectrum._KEPT_CELLS", 0)
    spectrum, filters = (
        Spectrum(sample(PAIR)),
        [Filter(lambda k: k.radial), Filter(lambda k: k.inverse, 2)],
    )
    kept = spectrum.surfaces(filters)
    for _ in range(2):
        np.testing.assert_array_equal(spectrum.surfaces(filters, release=True), kept)
    assert error(kept[0], sample(derivative(PAIR, 2))) < 1


def test_a_small_spectrum_is_filled_once_for_all_its_filters(monkeypatch):
    spectrum = Spectrum(sample(PAIR))
    first = vertical_derivative(spectrum).values.copy()
    monkeypatch.delattr("potfield.core.fourier.spectrum.extend")
    np.testing.assert_array_equal(vertical_derivative(spectrum).values, first)
