import numpy as np
import pytest

from helpers.prisms import G, gravity_tensor, gz
from potfield.core import Cell, Grid, PotfieldError
from potfield.core.gravity.tensor import Tensor

SANTOS = (-1000, 1000, -1000, 1000, 1000, 2000)
AXES = {"xx": (0, 0), "xy": (0, 1), "xz": (0, 2), "yy": (1, 1), "yz": (1, 2), "zz": (2, 2)}


def survey(field, side, cell):
    blank = Grid(np.zeros((side, side)), cell)
    x, y = blank.offsets()
    return blank.with_values(field(x, y)), x, y


def error(grid, right):
    return np.linalg.norm(grid.values - right) / np.linalg.norm(right)


@pytest.mark.parametrize(
    ("side", "cell", "limit"),
    [
        (101, Cell.north_up(100), 0.04),
        (11, Cell.north_up(1000), 0.06),
        (101, Cell((80, 60), (-75, 100)), 0.04),
    ],
)
def test_santos_prism(side, cell, limit):
    grid, x, y = survey(lambda x, y: gz(SANTOS, 1000, x, y), side, cell)
    tensor, right = Tensor(grid), gravity_tensor(SANTOS, 1000, x, y)
    ours = {name: tensor.component(name) for name in AXES}
    assert max(error(ours[name], right[axes]) for name, axes in AXES.items()) < limit
    assert np.abs(ours["xx"].values + ours["yy"].values + ours["zz"].values).max() < 1e-3


@pytest.fixture(scope="module")
def point_mass():
    def distance(x, y):
        return np.sqrt(x * x + y * y + 400**2)

    gm = G * 1e11
    grid, x, y = survey(lambda x, y: 1e5 * gm * 400 / distance(x, y) ** 3, 201, Cell.north_up(80))
    near = np.s_[90:111, 90:111]
    return Tensor(grid), near, x[near], y[near], gm, distance(x, y)[near]


def test_a_point_mass_gives_its_potential_and_pulls_towards_itself(point_mass):
    tensor, near, x, y, gm, r = point_mass
    assert np.ptp(tensor.potential().values[near] - gm / r) < 0.005 * gm / 400
    assert tensor.gx().values[near] == pytest.approx(-1e5 * gm * x / r**3, abs=0.01)
    assert tensor.gy().values[near] == pytest.approx(-1e5 * gm * y / r**3, abs=0.01)


def test_a_point_mass_gives_its_invariants(point_mass):
    tensor, near, x, y, gm, r = point_mass
    size = 1e9 * gm / r**3
    assert tensor.first_invariant().values[near] == pytest.approx(-3 * size**2, rel=0.02)
    assert tensor.second_invariant().values[near] == pytest.approx(2 * size**3, rel=0.03)
    assert tensor.dimensionality().values[near] == pytest.approx(1, abs=0.01)
    curvature = 3 * size * (x * x + y * y) / r**2
    assert tensor.curvature().values[near] == pytest.approx(curvature, abs=0.05)


def test_a_long_ridge_has_a_dimensionality_near_zero():
    ridge = (-200, 200, -1e6, 1e6, 200, 600)
    grid, _, _ = survey(lambda x, y: gz(ridge, 500, x, y), 81, Cell.north_up(100))
    assert Tensor(grid).dimensionality().values[30:51, 35:46].max() < 0.02


def test_a_regional_slope_shows_in_gxz_and_gyz_and_gaps_stay():
    grid, _, _ = survey(
        lambda x, y: np.where(x > 900, np.nan, 2e-3 * x - 1e-3 * y), 24, Cell.north_up(100)
    )
    tensor = Tensor(grid, mgal_per_unit=0.1)
    for name, value in {"xz": 2, "yz": -1, "zz": 0}.items():
        expected = np.where(grid.gaps, np.nan, value)
        assert tensor.component(name).values == pytest.approx(expected, abs=1e-3, nan_ok=True)
    assert (tensor.dimensionality().gaps == grid.gaps).all()


def test_a_constant_grid_has_a_dimensionality_of_zero_and_no_component_zx():
    tensor = Tensor(Grid(np.full((12, 12), 7.0), Cell.north_up(100)))
    assert not tensor.dimensionality().values.any()
    with pytest.raises(PotfieldError, match="choose one of"):
        tensor.component("zx")
