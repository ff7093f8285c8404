"""Published test cases for the reduction to the pole."""

import numpy as np
import pytest
from scipy import ndimage

from helpers.fields import Dipoles, error, sample, unit
from helpers.prisms import Prisms, two_cubes
from helpers.tolerances import READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import Cell
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.pole import Method, reduce_to_pole

MU_0 = 400 * np.pi  # nT for each A/m


def with_noise(grid, size, seed=3):
    return grid.with_values(grid.values + np.random.default_rng(seed).normal(0, size, grid.shape))


def spheres(centres, field=(90, 0), magnetization=(), noise=0.02):
    """Melo et al. (2011): radius 7 m and 0.1 A/m, under 64 x 64 cells of 1 m."""
    rows = tuple((x - 31.5, y - 31.5, z, 0.1 * 4 / 3 * np.pi * 7**3) for x, y, z in centres)
    grid = sample(Dipoles(rows, field, magnetization), (64, 64), Cell.north_up(1))
    return with_noise(grid, noise * np.abs(grid.values).max())


def peaks(grid):
    """(x, y) of the highs that reach a third of the way from the median to the top."""
    smooth = ndimage.gaussian_filter(grid.values, 1.5)
    smooth -= np.median(smooth)
    found = (smooth == ndimage.maximum_filter(smooth, 9)) & (smooth > smooth.max() / 3)
    return np.array(sorted((column, 63 - row) for row, column in zip(*np.nonzero(found))))


ONE = [(31, 31, 20)]


@pytest.mark.parametrize("field", [(55, -48), (5, 0)])
def test_melo_an_induced_sphere_is_centred(field):
    reduced = reduce_to_pole(spheres(ONE, field), Direction(*field))
    assert peaks(reduced) == pytest.approx(np.array([[31, 31]]), abs=1)
    right = spheres(ONE, noise=0)
    noise = error(spheres(ONE), right)  # which a survey at the pole would have too
    assert error(reduced, right, True) < noise + READ_AS_A_MAP


def test_melo_the_classical_filter_stripes_at_five_degrees():
    reduced = reduce_to_pole(spheres(ONE, (5, 0)), Direction(5, 0), method=Method.CLASSICAL)
    wrong = reduced.values - spheres(ONE, noise=0).values
    assert np.diff(wrong, axis=1).std() > 4 * np.diff(wrong, axis=0).std()


def test_melo_a_remanent_sphere_is_centred_only_if_its_direction_is_given():
    grid, field = spheres(ONE, (55, -48), (-23, 70)), Direction(55, -48)
    given = reduce_to_pole(grid, field, Direction(-23, 70))
    assert peaks(given) == pytest.approx(np.array([[31, 31]]), abs=1)
    assert np.hypot(*(peaks(reduce_to_pole(grid, field)) - 31).T).min() > 5


@pytest.mark.parametrize("field", [(55, -48), (5, 0)])
def test_melo_three_spheres_give_three_peaks(field):
    centres = [(12, 12, 11), (31, 31, 12), (55, 55, 13)]
    reduced = reduce_to_pole(spheres(centres, field), Direction(*field))
    assert peaks(reduced) == pytest.approx(np.array(centres)[:, :2], abs=1)


GOIAS, INDUCED = (-17.9, -19.5), 0.2 * 23_864 / MU_0


def cubes(field=(90, 0), magnetization=(), strength=INDUCED, apart=3000):
    """Bello (2014): two cubes of 0.2 SI under a 6 km square."""
    bodies = Prisms(two_cubes(strength, apart), field, magnetization)
    return sample(bodies, (100, 100), Cell.north_up(60))


@pytest.mark.parametrize("inclination", [10, 20, 30, 45, 60, 80])
def test_bello_every_inclination_gives_the_same_map(inclination):
    field = inclination, GOIAS[1]
    assert error(reduce_to_pole(cubes(field), Direction(*field)), cubes(), True) < USED_IN_A_MODEL


@pytest.mark.parametrize("apart", [3000, 1500])
def test_bello_in_goias(apart):
    reduced = reduce_to_pole(cubes(GOIAS, apart=apart), Direction(*GOIAS))
    assert error(reduced, cubes(apart=apart), True) < 3


@pytest.mark.parametrize("seed", range(3))
def test_bello_in_goias_with_noise(seed):
    reduced = reduce_to_pole(with_noise(cubes(GOIAS), 2, seed), Direction(*GOIAS))
    assert error(reduced, cubes(), True) < USED_IN_A_MODEL


def test_bello_with_remanence():
    total = INDUCED * unit(*GOIAS) + 0.2 * unit(20, 10)
    moment, strength = Direction.of(total), np.linalg.norm(total)
    grid = cubes(GOIAS, (moment.inclination, moment.declination), strength)
    known, unknown = (
        error(reduce_to_pole(grid, Direction(*GOIAS), given), cubes(strength=strength), True)
        for given in (moment, None)
    )
    assert known < min(3, unknown / 2)


def test_szameitat_and_bongiolo_a_prism_at_eleven_degrees():
    """Their field, over a prism of our choosing."""
    body = (((-500, 500, -700, 700, 200, 1200), 0.05 * 30_000 / MU_0),)
    reduced = reduce_to_pole(sample(Prisms(body, (11, -18))), Direction(11, -18))
    assert error(reduced, sample(Prisms(body)), True) < 3
