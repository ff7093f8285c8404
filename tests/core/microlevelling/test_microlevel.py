"""Known stripes on closed-form fields: they must go, and the geology must stay."""

import numpy as np
import pytest
from scipy import ndimage
from scipy.interpolate import CubicSpline

from helpers.fields import Dipoles, error, sample, scattered, with_gaps
from helpers.prisms import Prisms
from helpers.tolerances import USED_IN_A_MODEL
from potfield.core import Cancelled, Cell, Grid, PotfieldError
from potfield.core.derivatives import vertical_derivative
from potfield.core.microlevelling import find_stripes, microlevel

SPACING, SHAPE = 200, (150, 160)
ROCKS = Dipoles(
    tuple((x, y, z + 300, m) for x, y, z, m in scattered(1, half_width=5000, count=30).rows),
    (-40, 15),
)
CLEAN = sample(ROCKS, SHAPE)
#: Degrees. At this angle a stripe leaves its line by half a spacing within fifteen.
ASTRAY = 2
#: A stripe of one colour's step falls below half a step, and is no longer seen.
FAINT = 0.5


def stripes(grid, azimuth, seed=0):
    """Each line has its own offset, of about one nT, and drift."""
    (x, y), angle = grid.offsets(), np.radians(azimuth)
    along, across = x * np.sin(angle) + y * np.cos(angle), x * np.cos(angle) - y * np.sin(angle)
    lines = np.arange(-60, 61) * SPACING
    offset, drift = (
        CubicSpline(lines, e)(across) for e in np.random.default_rng(seed).normal(size=(2, 121))
    )
    return offset + drift * along / 6000


def striped(grid, azimuth, seed=0):
    return grid.with_values(grid.values + stripes(grid, azimuth, seed))


def derivative_error(grid, right):
    return error(vertical_derivative(grid), vertical_derivative(right))


def share_left(levelled, grid, clean):
    """Of the stripes' curvature, which is what makes them show in edge maps."""
    after, before = (ndimage.laplace(g.values - clean.values) for g in (levelled, grid))
    return np.nanstd(after) / np.nanstd(before)


def dyke(y):
    """A thin one that runs east."""
    return sample(Prisms((((-9000, 9000, y - 20, y + 20, 100, 2000), 2),), (90, 0)), SHAPE).values


@pytest.mark.parametrize(
    ("azimuth", "cell"),
    [
        (90, Cell.north_up(50)),
        (0, Cell.north_up(40, 60)),
        (45, Cell.north_up(50)),
        (117, Cell((50, 0), (0, 50))),
        (160, Cell((40, 30), (36, -48))),
    ],
)
def test_stripes_are_found_and_removed_at_any_azimuth_and_in_any_storage(azimuth, cell):
    clean = with_gaps(sample(ROCKS, SHAPE, cell))
    spacings, shares = [], []
    for seed in range(3):
        grid = striped(clean, azimuth, seed)
        lines = find_stripes(grid)
        assert abs((lines.azimuth - azimuth + 90) % 180 - 90) < ASTRAY
        parts = microlevel(grid, lines.spacing, lines.azimuth)
        assert derivative_error(parts.levelled, clean) < derivative_error(grid, clean)
        spacings.append(lines.spacing)
        shares.append(share_left(parts.levelled, grid, clean))
    assert np.median(spacings) == pytest.approx(SPACING, rel=1 / 3) and np.median(shares) < FAINT
    np.testing.assert_allclose(
        parts.levelled.values + parts.corrugation.values, grid.values, atol=1e-4
    )


def test_a_clean_grid_is_left_alone():
    assert find_stripes(CLEAN) is None
    assert derivative_error(microlevel(CLEAN, SPACING, 90).levelled, CLEAN) < USED_IN_A_MODEL


@pytest.mark.parametrize("places", [(300,), (-2500, 300, 1800)])
@pytest.mark.parametrize("noise", [0, 0.1])
def test_dykes_are_not_taken_for_lines(places, noise):
    values = CLEAN.values + sum(map(dyke, places))
    values = values + np.random.default_rng(0).normal(0, noise, SHAPE)
    assert find_stripes(CLEAN.with_values(values)) is None


@pytest.mark.parametrize("count", [6, 12, 24])
def test_a_swarm_of_straight_dykes_is_not_taken_for_lines(count):
    (x, y), rng = CLEAN.offsets(), np.random.default_rng(count)
    across = (x * np.sqrt(3) - y)[..., None] / 2 - rng.uniform(-4500, 4500, count)
    swarm = np.sum(rng.lognormal(4, 0.5, count) / (1 + (across / 100) ** 2), axis=-1)
    assert find_stripes(CLEAN.with_values(CLEAN.values + swarm)) is None


def test_lines_are_found_across_dykes_and_only_along_the_azimuth_given():
    grid = striped(CLEAN.with_values(CLEAN.values + dyke(300)), 30)
    assert find_stripes(grid).azimuth == pytest.approx(30, abs=ASTRAY)
    assert find_stripes(grid, azimuth=-150).azimuth == 30
    assert find_stripes(grid, azimuth=90) is None


@pytest.mark.parametrize(("size", "seed"), [(0, 0), *((1, seed) for seed in range(5))])
def test_a_dyke_along_the_lines_stays(size, seed):
    grid = CLEAN.with_values(CLEAN.values + dyke(300) + size * stripes(CLEAN, 90, seed))
    removed = microlevel(grid, SPACING, 90).corrugation.values
    assert np.abs(removed).max() < dyke(300).max() * USED_IN_A_MODEL / 100


def test_an_intense_anomaly_draws_no_streaks():
    plug = sample(Dipoles(((0, 0, 150, 2e8),)), SHAPE).values
    assert plug.max() > 5000
    clean = CLEAN.with_values(CLEAN.values + plug)
    with_plug, without = (microlevel(own, SPACING, 90).corrugation.values for own in (clean, CLEAN))
    assert np.abs(with_plug).max() < np.abs(without).max() + 1
    grids = [striped(clean, 90, seed) for seed in range(3)]
    shares = [share_left(microlevel(own, SPACING, 90).levelled, own, clean) for own in grids]
    assert np.median(shares) < FAINT


def test_a_corrugated_block_is_treated_beside_a_clean_one():
    errors = stripes(CLEAN, 90) * np.clip(CLEAN.offsets()[1] / SPACING, 0, 1)
    grid = CLEAN.with_values(CLEAN.values + errors)
    levelled = microlevel(grid, SPACING, 90).levelled
    assert share_left(levelled, grid, CLEAN) < FAINT


def test_the_limit_takes_a_lone_bad_line_and_nothing_larger():
    bad = 5 * np.exp(-((CLEAN.offsets()[1] / (0.6 * SPACING)) ** 2))
    grid = CLEAN.with_values(CLEAN.values + bad)
    levelled = microlevel(grid, SPACING, 90, limit=6).levelled
    assert share_left(levelled, grid, CLEAN) < FAINT
    assert np.abs(microlevel(grid, SPACING, 90, limit=1).corrugation.values).max() <= 1


def test_the_unit_and_the_level_do_not_matter():
    grid = striped(CLEAN, 70)
    first = microlevel(grid, SPACING, 70).corrugation.values
    second = microlevel(grid.with_values(1e-9 * (grid.values + 50_000)), SPACING, 250).corrugation
    assert error(1e9 * second.values, first) < USED_IN_A_MODEL


@pytest.mark.parametrize("shape", [(4, 4), (5, 60), (60, 5)])
def test_tiny_and_constant_grids_come_back_unchanged(shape):
    grid = Grid(np.full(shape, 7.0), Cell.north_up(50))
    assert find_stripes(grid) is None
    np.testing.assert_allclose(microlevel(grid, 50, 90).levelled.values, 7)


@pytest.mark.parametrize("spacing", [0.2, 1e5, np.nan])
def test_a_spacing_that_the_grid_cannot_show_is_refused(spacing):
    with pytest.raises(PotfieldError, match="give a spacing in metres"):
        microlevel(CLEAN, spacing, 90)


def test_it_can_be_cancelled_late():
    def stop(fraction):
        if fraction > 0.7:
            raise Cancelled

    with pytest.raises(Cancelled):
        microlevel(CLEAN, SPACING, 90, progress=stop)
