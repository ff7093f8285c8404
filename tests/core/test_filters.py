import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers.fields import PAIR, Dipoles, derivative, error, sample, with_gaps
from helpers.tolerances import USED_IN_A_MODEL
from potfield.core import Cell, PotfieldError
from potfield.core.bandpass import StrikeFilter, band_pass
from potfield.core.continuation import continue_field, downward_response
from potfield.core.derivatives import EAST, NORTH, horizontal_derivative, vertical_derivative
from potfield.core.fourier.spectrum import Spectrum
from potfield.core.fourier.wavenumbers import Wavenumbers
from potfield.core.trend import remove_trend

INNER = np.s_[25:-25, 25:-25]


@pytest.fixture(scope="module")
def pair():
    return Spectrum(sample(PAIR))


def wave(wavelength, azimuth):
    """Crests at right angles to the azimuth."""
    east, north = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))
    return sample(
        lambda x, y, z: np.cos(2 * np.pi * (east * x + north * y) / wavelength), (120, 120)
    )


def test_second_derivatives_obey_laplace(pair):
    level = sum(horizontal_derivative(pair, a, order=2).values for a in (30, 120))
    assert error(-level, vertical_derivative(pair, order=2)) < 0.01
    assert error(-level, sample(derivative(derivative(PAIR, 2), 2))) < 0.5


def test_a_fractional_derivative_scales_a_wave_by_that_power_of_k():
    grid = wave(400, 30)
    right = (2 * np.pi / 400) ** 0.5 * grid.values
    assert error(vertical_derivative(grid, order=0.5).values[INNER], right[INNER]) < 2


@given(st.floats(-360, 360))
def test_an_azimuth_mixes_east_and_north(pair, azimuth):
    east, north = (sample(derivative(PAIR, axis)).values for axis in (0, 1))
    right = np.sin(np.radians(azimuth)) * east + np.cos(np.radians(azimuth)) * north
    assert error(horizontal_derivative(pair, azimuth), right) < 0.1


def test_central_differences_are_the_plain_ones(pair):
    values = pair.grid.values
    north = horizontal_derivative(pair, NORTH, central_differences=True).values
    assert error(north[1:-1], (values[:-2] - values[2:]) / 100) < 0.01
    second = horizontal_derivative(pair, EAST, order=2, central_differences=True).values
    assert error(second[:, 1:-1], np.diff(values, 2) / 50**2) < 0.01


def test_upward_first_gives_the_derivative_higher_up(pair):
    assert error(vertical_derivative(pair, upward=100), sample(derivative(PAIR, 2), z=-100)) < 1


@pytest.mark.parametrize("height", [200, 0, -100])
def test_continuation_gives_the_field_there_with_its_regional(height):
    def field(x, y, z):
        return PAIR(x, y, z) + 30_000 + 0.01 * x

    assert error(continue_field(sample(field), height), sample(field, z=-height)) < 1.5


def test_going_down_does_not_blow_up_noise():
    grid = sample(PAIR)
    noisy = grid.with_values(grid.values + np.random.default_rng(0).normal(0, 2, grid.shape))
    right = sample(PAIR, z=120)
    assert error(continue_field(noisy, -120), right) < 0.3 * error(grid, right)


@given(st.floats(1.5, 10_000))
def test_the_downward_gain_peaks_at_the_limit(limit):
    k = Wavenumbers(Cell.north_up(1), np.linspace(0, 3, 9000, dtype=np.float32), np.zeros((1, 1)))
    assert downward_response(10, limit)(k).max() == pytest.approx(limit, rel=0.01)


def test_low_and_high_pass_add_up_to_the_input():
    spectrum = Spectrum(with_gaps(sample(lambda x, y, z: PAIR(x, y, z) + 50 + 0.02 * y)))
    total = band_pass(spectrum, shortest=900).values + band_pass(spectrum, longest=900).values
    assert error(total, spectrum.grid) < 0.01


@pytest.mark.parametrize(("wavelength", "gain"), [(170, 0), (300, 0.5), (600, 1), (1200, 0.5)])
def test_a_band_is_in_metres_with_half_gain_at_its_ends(wavelength, gain):
    grid = wave(wavelength, 60)
    passed = band_pass(grid, shortest=300, longest=1200).values[INNER]
    assert passed.std() / grid.values[INNER].std() == pytest.approx(gain, abs=0.03)


@pytest.mark.parametrize("reject", [False, True])
def test_a_strike_picks_the_features_that_run_along_it(reject):
    along, across = wave(500, 120), wave(400, 30)
    both = along.with_values(along.values + across.values)
    kept = band_pass(both, strike=StrikeFilter(30, reject=reject)).values
    assert error(kept[INNER], (across if reject else along).values[INNER]) < USED_IN_A_MODEL


@pytest.mark.parametrize("order", range(7))
def test_a_polynomial_is_all_regional_and_the_residual_averages_zero(order):
    grid = with_gaps(sample(lambda x, y, z: (1 + x / 3000 - y / 5000) ** order))
    assert np.nanmax(np.abs(remove_trend(grid, order=order)[1].values)) < 1e-6
    grid = with_gaps(sample(Dipoles(PAIR.rows, (-40, 15))))
    regional, residual = remove_trend(grid, order=order)
    assert abs(np.nanmean(residual.values)) < 1e-4
    np.testing.assert_allclose(regional.values + residual.values, grid.values, atol=1e-3)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda s: horizontal_derivative(s, EAST, order=0.5), "fractional"),
        (lambda s: vertical_derivative(s, upward=-1), "at least 0"),
        (lambda s: continue_field(s, float("nan")), "finite"),
        (lambda s: band_pass(s), "Nothing would be filtered"),
        (lambda s: band_pass(s, shortest=5), "100 m"),
        (lambda s: band_pass(s, shortest=900, longest=300), "swap"),
        (lambda s: remove_trend(sample(PAIR, (4, 4)), order=5), "lower order"),
    ],
)
def test_impossible_settings_are_refused(pair, call, cause):
    with pytest.raises(PotfieldError, match=cause):
        call(pair)
