from functools import cache

import numpy as np
import pytest

from helpers.basins import bumps, columns_gravity
from helpers.fields import error
from helpers.prisms import gz
from helpers.tolerances import READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import Cell, Grid, PotfieldError
from potfield.core.basement import Fill, basement_depth
from potfield.core.basement.checks import is_contrast_enough, is_level_borne_out
from potfield.core.basement.sediments import FillField

SHAPE, SIDES, LIGHT = (30, 36), (800, 1000), Fill(-350)
CELL = Cell.north_up(*SIDES)
DEPTH = bumps(SHAPE, 2500) * np.where(np.arange(36) > 21, 0.6, 1)
SURVEYED = 0.1  # mGal, the error of a good Bouguer grid


@cache
def gravity(decay=None, clearance=0):
    """By thin layers of prisms, each with its own contrast."""
    if decay is None:
        return columns_gravity(0, DEPTH, SIDES, -350, -clearance)
    return sum(
        columns_gravity(top, np.clip(DEPTH, top, top + 125), SIDES, -350 * np.exp(-middle / decay))
        for top, middle in zip(range(0, 2500, 125), np.arange(62.5, 2500, 125))
    )


def invert(values, fill=LIGHT, **options):
    return basement_depth(Grid(values, CELL), fill, **options)


def assert_rounded_off(found, depth, fault_column):
    """Gravity blurs a fault over the basin's depth. The rest of the map is right."""
    is_clear = np.abs(np.arange(36) - fault_column) * SIDES[0] > depth.max()
    assert (found - depth)[:, is_clear].std() < READ_AS_A_MAP / 100 * depth.std()
    assert error(found, depth) < 2 * READ_AS_A_MAP


@pytest.mark.parametrize(("decay", "clearance"), [(None, 0), (None, 300), (3000, 0)])
def test_a_faulted_basin_comes_back_and_its_prisms_give_the_predicted_gravity(decay, clearance):
    fill, right = Fill(-350, decay), gravity(decay, clearance)
    field = FillField(SHAPE, CELL, fill, 20_000, clearance)
    assert fill.mgal_per_metre * field.of(DEPTH) == pytest.approx(right, abs=SURVEYED / 2)
    noisy = right + np.random.default_rng(0).normal(0, SURVEYED / 2, SHAPE)
    found = invert(noisy, fill, clearance=clearance)
    assert found.converged
    assert_rounded_off(found.depth.values, DEPTH, 21.5)
    assert found.misfit.values.std() < SURVEYED
    assert found.predicted.values + found.misfit.values == pytest.approx(noisy)


@pytest.mark.parametrize("seed", range(5))
def test_wherever_a_fault_cuts_a_basin_it_is_rounded_off_and_the_volume_stays(seed):
    depth = bumps(SHAPE, 3000, seed) * np.where(np.arange(36) > 19, 0.5, 1)
    noise = np.random.default_rng(seed).normal(0, SURVEYED / 2, SHAPE)
    found = invert(columns_gravity(0, depth, SIDES, -350) + noise).depth.values
    assert_rounded_off(found, depth, 19.5)
    assert found.sum() == pytest.approx(depth.sum(), rel=USED_IN_A_MODEL / 100)


def test_the_gradient_is_the_fields_own():
    field, random = FillField(SHAPE, CELL, Fill(-350, 2000), 9000), np.random.default_rng(0)
    depth, (weights, step) = DEPTH + 100, random.normal(size=(2, *SHAPE))
    change = (weights * (field.of(depth + 5 * step) - field.of(depth - 5 * step))).sum() / 10
    gradient = field.gradient(depth, weights)
    # Of the usual change, since that of one random step can be near zero.
    assert (gradient * step).sum() == pytest.approx(change, abs=0.01 * np.linalg.norm(gradient))


def test_a_level_floor_is_the_slabs():
    slab = 4.19359e-5 * -500 * 2000 * (1 - np.exp(-3000 / 2000))
    found = invert(np.full(SHAPE, slab), Fill(-500, 2000))
    assert found.depth.values == pytest.approx(3000, rel=0.005)


def test_a_basin_that_runs_off_the_grid_goes_on_and_the_far_side_stays_bare():
    x = 200.0 * (np.arange(100) - 49.5) * np.ones((96, 1))
    values = gz((0, 1e7, -1e7, 1e7, 0, 1500), -350, x, 0 * x)
    depth = basement_depth(Grid(values, Cell.north_up(200)), LIGHT).depth.values
    assert depth[:, 75:] == pytest.approx(1500, rel=0.05)
    assert depth[:, :40].max() < 15


def test_gaps_stay_and_do_not_spoil_the_rest():
    gaps = np.where(np.add.outer(np.arange(30), np.arange(36)) < 16, np.nan, 0)
    gaps[14:17, 12:15] = np.nan
    found = invert(gravity() + gaps).depth.values
    assert np.array_equal(np.isnan(found), np.isnan(gaps))
    assert error(found, DEPTH + gaps) < READ_AS_A_MAP


def test_outcrop_and_wells_take_out_a_regional_and_are_honoured():
    rows, columns = np.indices(SHAPE)
    regional = 40 + 0.15 * columns + 2 * np.sin(rows / 10)
    known = np.where(DEPTH < 3, 0, np.nan)
    wells = (12, 15, 18), (12, 20, 16)
    known[wells] = DEPTH[wells]
    found = invert(gravity() + regional, known_depths=known)
    assert error(found.depth.values, DEPTH) < READ_AS_A_MAP
    assert found.depth.values[wells] == pytest.approx(DEPTH[wells])
    assert found.regional.values == pytest.approx(regional, abs=1)


@pytest.mark.parametrize("noise", [0, 5 * SURVEYED])
@pytest.mark.parametrize("regional", [-3, 0, 3])
def test_a_wrong_level_shows_and_noise_is_not_taken_for_one(regional, noise):
    found = invert(gravity() + np.random.default_rng(0).normal(regional, noise, SHAPE))
    assert is_level_borne_out(found, LIGHT) == (regional == 0)
    assert is_contrast_enough(found)


def test_a_dense_body_takes_a_positive_contrast():
    assert error(invert(-gravity(), Fill(350)).depth.values, DEPTH) < READ_AS_A_MAP


@pytest.mark.parametrize(
    ("sign", "contrast", "cure"),
    [(1, 350, "negative contrast"), (-1, -350, "positive contrast"), (1, -0.35, "in kg/m³")],
)
def test_a_contrast_of_the_wrong_sign_or_unit_is_refused(sign, contrast, cure):
    with pytest.raises(PotfieldError, match=cure):
        invert(sign * gravity(), Fill(contrast))
