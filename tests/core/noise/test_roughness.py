import numpy as np
import pytest

from helpers.fields import sample, scattered, with_gaps
from potfield.core import Cell, Grid
from potfield.core.derivatives import vertical_derivative
from potfield.core.edges import Gradient, tahg
from potfield.core.fourier.spectrum import Spectrum
from potfield.core.noise.level import estimate_noise, spectral_floor
from potfield.core.noise.roughness import Roughness

CLEAN = sample(scattered(1, (90, 0)), (120, 140))
#: Of the correlation with the clean map, beside the best height.
LOSS = 0.05


def noisy(share, seed=0):
    noise = np.random.default_rng(seed).normal(0, share * CLEAN.values.std(), CLEAN.shape)
    return CLEAN.with_values(CLEAN.values + noise)


def striped():
    levels = np.random.default_rng(0).normal(0, 0.02 * CLEAN.values.std(), CLEAN.shape[1])
    return CLEAN.with_values(CLEAN.values + levels)


def resampled():
    """From cells a third finer, by the nearest, which leaves a woven pattern."""
    fine = sample(scattered(1, (90, 0)), (160, 187), Cell.north_up(37.5)).values
    rows, columns = (((np.arange(n) + 0.5) * 4 / 3).astype(int) for n in CLEAN.shape)
    return CLEAN.with_values(fine[rows][:, columns])


@pytest.fixture(scope="module")
def clean_tahg():
    return tahg(CLEAN).values


def test_a_clean_grid_is_left_alone():
    for grid in (CLEAN, with_gaps(CLEAN), vertical_derivative(CLEAN)):
        assert Roughness(grid).denoising_height() == 0
        assert not Roughness(grid).noise_dominates(2)


@pytest.mark.parametrize("seed", range(4))
def test_sources_a_cell_or_two_down_are_no_noise(seed):
    rng, cell = np.random.default_rng(seed), Cell.north_up(250)
    places = np.arange(-2e4, 2e4, 2200) + rng.normal(0, 300, 19)
    dykes = list(zip(places, rng.uniform(250, 500, 19), rng.lognormal(4, 0.6, 19)))

    def swarm(x, y, z):
        return sum(s * d**2 / ((0.6 * x - 0.8 * y - at) ** 2 + d**2) for at, d, s in dykes)

    for field in (swarm, scattered(seed, (90, 0), 14000, 600)):
        assert Roughness(sample(field, cell=cell)).denoising_height() < 0.5 * cell.width


@pytest.mark.parametrize(
    "grid",
    [noisy(0.003), noisy(0.02), noisy(0.02, 1), with_gaps(noisy(0.02, 2)), striped(), resampled()],
)
def test_the_chosen_height_is_about_the_best(grid, clean_tahg):
    spectrum = Spectrum(grid)

    def likeness(height):
        made = tahg(Gradient(spectrum, upward=height)).values
        known = np.isfinite(made)
        return np.corrcoef(made[known], clean_tahg[known])[0, 1]

    best = max(likeness(height) for height in (0, 50, 100, 150, 200, 300))
    assert likeness(Roughness(grid).denoising_height()) > best - LOSS


@pytest.mark.parametrize("seed", range(3))
def test_strong_noise_rules_until_it_is_calmed_and_faint_noise_never(seed):
    assert not Roughness(noisy(0.0003, seed)).noise_dominates(2)
    roughness = Roughness(noisy(0.05, seed))
    assert roughness.noise_dominates(2) and not roughness.noise_dominates(
        2, roughness.denoising_height()
    )


def test_the_height_is_in_metres_whatever_the_unit_level_and_slope():
    grid = noisy(0.02)
    other = Grid(1e-6 * (grid.values + 5e4 + grid.offsets()[0]), Cell.north_up(500))
    height = Roughness(grid).denoising_height()
    assert Roughness(other).denoising_height() == pytest.approx(10 * height)


@pytest.mark.parametrize(
    "values", [np.ones((40, 40)), np.where(np.eye(40), 1, np.nan), np.arange(16.0).reshape(4, 4)]
)
def test_a_grid_with_nothing_to_judge_is_left_alone(values):
    roughness = Roughness(Grid(values, Cell.north_up(50)))
    assert roughness.denoising_height() == 0 and not roughness.noise_dominates(2)


def test_the_shared_estimate_sees_noise_that_leaves_the_spectrum_no_floor():
    spectrum = Spectrum(resampled())
    assert estimate_noise(spectrum).wavenumber < spectral_floor(spectrum.radial_power()).wavenumber
