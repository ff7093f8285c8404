import numpy as np
import pytest
from scipy import ndimage

from helpers import fields, prisms
from helpers.depth_sources import SPHERE, dyke, layers, point_mass, with_noise
from helpers.outlines import across, contact, cube_grid, noisy, on_ground
from potfield.core import Cell, Grid, PotfieldError
from potfield.core.interpretation.euler import euler_depths
from potfield.core.interpretation.spectral_depth import spectral_depths
from potfield.core.interpretation.tilt_depth import tilt_depths

CELLS = [Cell.north_up(50), Cell((32, 24), (-36, 48))]


@pytest.mark.parametrize("cell", CELLS)
@pytest.mark.parametrize(("share", "tolerance"), [(0, 0.005), (0.01, 0.03)])
@pytest.mark.parametrize(
    ("field", "index"), [(contact(300), 0), (dyke, 1), (point_mass, 2), (SPHERE, 3)]
)
def test_euler_finds_each_ideal_source(field, index, share, tolerance, cell):
    misses = []
    for seed in range(5 if share else 1):
        grid = with_noise(field, share, cell, seed)
        found = euler_depths(grid, index)
        x, y = on_ground(found.position, grid).T
        off = np.abs(across(x, y)) if index < 2 else np.hypot(x - 130, y + 70)
        assert off.max() < max(grid.cell.width, grid.cell.height)
        misses.append(max(abs(np.median(found.depth) - 300), np.median(off)))
    assert np.median(misses) < 300 * tolerance and max(misses) < 2 * 300 * tolerance


def test_euler_ignores_a_regional_field_and_gaps():
    grid = fields.with_gaps(fields.sample(lambda x, y, z: SPHERE(x, y) + 5e4 + 0.2 * x - 0.1 * y))
    assert euler_depths(grid, 3).depth == pytest.approx(300, rel=0.02)


def assert_honest(misses):
    """Misses in standard errors, of which a normal law has 68 % within one and 95 % within two."""
    misses = np.abs(np.concatenate(misses))
    assert 0.5 < np.mean(misses < 1) < 0.9 and np.mean(misses < 2) > 0.85


@pytest.mark.parametrize("share", [0.002, 0.02])
def test_eulers_error_covers_the_truth_as_often_as_it_claims(share):
    runs = [euler_depths(with_noise(dyke, share, seed=seed), 1) for seed in range(4)]
    assert_honest([(found.depth - 300) / found.error for found in runs])


def test_a_swarm_of_dykes_gets_depths_and_errors_that_allow_for_neighbours():
    misses = []
    for seed in range(4):
        rng = np.random.default_rng(seed)
        places = np.arange(-9000, 9000, 2000) + rng.normal(0, 200, 9)
        depths, sizes = rng.uniform(250, 500, 9), rng.lognormal(10, 0.5, 9)

        def swarm(x, y, z, dykes=(places, depths, sizes)):
            return sum(s * d / ((across(x, y) - at) ** 2 + d**2) for at, d, s in zip(*dykes))

        grid = noisy(fields.sample(swarm, cell=Cell.north_up(125)), 0.5, seed)
        found = euler_depths(grid, 1)
        nearest = np.abs(across(*on_ground(found.position, grid).T) - places[:, None]).argmin(0)
        assert len(found.depth) > 100
        assert np.median(found.depth / depths[nearest]) == pytest.approx(1, abs=0.15)
        misses.append((found.depth - depths[nearest]) / found.error)
    assert_honest(misses)


def test_cells_finer_than_the_lines_warrant_do_not_make_depths_look_surer():
    coarse = fields.sample(dyke, (41, 41), Cell.north_up(300))
    fine = Grid(ndimage.zoom(coarse.values, 121 / 41, order=1), Cell.north_up(100))
    found = euler_depths(fine, 1, line_spacing=1200, line_azimuth=90)
    assert len(found.depth) > 20 and np.mean(np.abs(found.depth - 300) < 2 * found.error) > 0.85


def test_too_high_an_index_is_too_deep():
    assert np.median(euler_depths(fields.sample(point_mass), 3).depth) > 380


def test_noise_alone_gives_no_depth():
    grid = noisy(fields.sample(lambda x, y, z: 0 * x), 1)
    assert not len(euler_depths(grid, 1).depth) and not len(tilt_depths(grid).depth)
    assert not spectral_depths(grid).segments


@pytest.mark.parametrize(("window", "words"), [(100, "too few cells"), (9000, "wider than")])
def test_unusable_windows_are_refused(window, words):
    with pytest.raises(PotfieldError, match=words):
        euler_depths(fields.sample(SPHERE), 3, window=window)


@pytest.mark.parametrize("cell", CELLS)
@pytest.mark.parametrize("share", [0, 0.01])
def test_tilt_depth_of_a_contact(cell, share):
    grid = with_noise(contact(150, offset=0), share, cell)
    found = tilt_depths(grid)
    assert len(found.depth) > 20 and np.median(found.depth) == pytest.approx(150, rel=0.06)
    assert np.abs(across(*on_ground(found.position, grid).T, offset=0)).max() < 25


def test_tilt_depth_halves_a_compact_bodys_depth_and_rejects_a_lopsided_dyke():
    sphere = fields.sample(fields.Dipoles(((0, 0, 300, 1e8),)))
    assert np.median(tilt_depths(sphere).depth) == pytest.approx(150, rel=0.15)
    found = tilt_depths(fields.sample(lambda x, y, z: 1e5 / (x**2 + 300**2)), max_error=0.2)
    assert found.tried > 20 and not len(found.depth)


def test_both_methods_find_the_tops_of_bellos_cubes():
    magnetic = noisy(cube_grid(prisms.Prisms(prisms.two_cubes(3.8))), 2)
    gravity = cube_grid(lambda *at: sum(prisms.gz(p, 200, *at) for p, _ in prisms.two_cubes()))
    for found in (
        euler_depths(magnetic, 0),
        tilt_depths(magnetic),
        tilt_depths(gravity, gravity=True),
    ):
        west = found.position[:, 1] < 120
        medians = np.median(found.depth[west]), np.median(found.depth[~west])
        assert medians == pytest.approx((100, 200), rel=0.08)


@pytest.mark.parametrize("seed", range(3))
def test_the_spectrum_parts_two_layers(seed):
    result = spectral_depths(layers(seed, (800, 1e4), (150, 100)))
    assert [s.depth for s in result.segments] == pytest.approx([800, 150], rel=0.08)
    assert result.noise == pytest.approx(0.1, rel=0.2)  # the upper layer adds 5 % to the floor


def test_one_layer_is_one_line_and_given_stretches_are_kept():
    grid = layers(0, (300, 1000))
    assert [s.depth for s in spectral_depths(grid).segments] == pytest.approx([300], rel=0.04)
    first, second = spectral_depths(grid, wavelengths=[400, 3000, 800]).segments
    assert 2 * np.pi / 3000 <= first.start < first.end < 2 * np.pi / 800 <= second.start
    assert first.depth == pytest.approx(300, rel=0.25)  # few waves are this long
    assert second.depth == pytest.approx(300, rel=0.06)


def test_the_exponent_takes_out_a_dipoles_own_spectrum():
    (line,) = spectral_depths(fields.sample(SPHERE), exponent=-2).segments
    assert line.depth == pytest.approx(300, rel=0.02)


@pytest.mark.parametrize(("ends", "words"), [([500], "two wave"), ([20, 30], "under three")])
def test_unusable_stretches_are_refused(ends, words):
    with pytest.raises(PotfieldError, match=words):
        spectral_depths(fields.sample(SPHERE), wavelengths=ends)
