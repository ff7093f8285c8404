import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers import fields, prisms
from potfield.core import Cancelled, Cell, Grid, PotfieldError
from potfield.core.forward.bodies import Body, Prism, Sphere
from potfield.core.interpretation.forward import add_noise, gravity_field, magnetic_field
from potfield.core.magnetics.direction import Direction

SHAPE, CELL, FIELD = (70, 90), Cell.north_up(50), Direction(-35, 20)
ONE_AMPERE = 400 * np.pi  # nT that induce 1 A/m at 1 SI


def box(west, east, south, north):
    return np.array([(west, south), (east, south), (east, north), (west, north)], float)


def both(shapes, cell=CELL, field=FIELD, top=100, bottom=900, shape=SHAPE, **options):
    bodies = [Body(s, top, bottom, density=300, susceptibility=1) for s in shapes]
    gravity = gravity_field(bodies, shape, cell, **options)
    return gravity.values, magnetic_field(bodies, shape, cell, field, ONE_AMPERE, **options).values


def assert_same(results, expected, tolerance=1e-5):
    for result, right in zip(results, expected):
        assert np.abs(result - right).max() < tolerance * np.abs(right).max()


@pytest.mark.parametrize("cell", [CELL, Cell((30, 20), (-15, 45)), Cell.north_up(5, 90)])
@pytest.mark.parametrize("top", [5, 400])
def test_a_box_has_the_field_of_a_rectangular_prism(cell, top):
    bounds, shape = (-425, 175, -275, 525, top, 900), (150, 201)
    x, y = Grid(np.zeros(shape), cell).offsets()
    right = prisms.gz(bounds, 300, x, y, -20), prisms.Prisms(((bounds, 1),), (-35, 20))(x, y, -20)
    assert_same(both([Prism([box(*bounds[:4])])], cell, top=top, shape=shape, height=20), right)


@given(st.floats(-180, 180))
def test_turning_body_field_and_grid_together_changes_nothing(angle):
    sin, cos = np.sin(np.radians(angle)), np.cos(np.radians(angle))
    turn = np.array([[cos, -sin], [sin, cos]])
    ring = np.array([(0, 0), (900, 100), (200, 300), (-300, 800)])
    cell = Cell(tuple(CELL.column_step @ turn), tuple(CELL.row_step @ turn))
    assert_same(
        both([Prism([ring @ turn])], cell, Direction(-35, 20 + angle)), both([Prism([ring])])
    )


def test_a_hole_is_taken_out_whichever_way_the_rings_run():
    outer, hole = box(-800, 800, -600, 600), np.array([(0, 0), (400, 0), (100, 300), (0, 0)])
    right = np.subtract(both([Prism([outer])]), both([Prism([hole])]))
    for rings in ([outer, hole], [outer[::-1], hole], [outer, hole[::-1]]):
        assert_same(both([Prism(rings)]), right)


def test_a_wide_outcropping_slab_pulls_with_two_pi_g_rho_h():
    gravity, _ = both([Prism([box(-1e8, 1e8, -1e8, 1e8)])], top=0, bottom=100)
    assert gravity == pytest.approx(2e5 * np.pi * prisms.G * 300 * 100, rel=1e-4)


def test_cells_on_the_edges_of_an_outcrop_are_finite():
    assert np.isfinite(both([Prism([box(-25, 475, -25, 475)])], top=0)).all()


def test_a_sphere_is_a_point_mass_and_a_dipole():
    x, y = Grid(np.zeros(SHAPE), CELL).offsets()
    volume = 4 / 3 * np.pi * 400**3
    gravity = 1e5 * prisms.G * 300 * volume * 500 / ((x - 70) ** 2 + (y + 200) ** 2 + 500**2) ** 1.5
    magnetic = fields.Dipoles(((70, -200, 500, volume),), (-35, 20))(x, y)
    assert_same(both([Sphere(70, -200)]), (gravity, magnetic))


def test_remanence_adds_to_the_induced_field():
    bounds = (-400, 200, -300, 500, 100, 900)
    body = Body(Prism([box(*bounds[:4])]), 100, 900, 0, 0.5, 2, Direction(60, -110))
    induced, remanent = (
        fields.sample(prisms.Prisms(((bounds, size),), (-35, 20), way), SHAPE).values
        for size, way in ((0.5, ()), (2, (60, -110)))
    )
    result = magnetic_field([body], SHAPE, CELL, FIELD, ONE_AMPERE)
    assert_same([result.values], [induced + remanent])


def test_noise_has_its_deviation_and_follows_its_seed():
    quiet = Grid(np.zeros(SHAPE), CELL)
    first, again, other = (add_noise(quiet, 2, seed).values for seed in (1, 1, 2))
    assert first.std() == pytest.approx(2, rel=0.05)
    assert (first == again).all() and (first != other).all()


@pytest.mark.parametrize(
    ("top", "bottom", "words"),
    [(-100, -900, "not below"), (-10, 50, "above the survey"), (0, np.inf, "cannot be inf")],
)
def test_impossible_depths_are_refused(top, bottom, words):
    with pytest.raises(PotfieldError, match=words):
        both([Sphere(0, 0)], top=top, bottom=bottom)


def test_it_can_be_cancelled_part_way():
    def cancel(fraction):
        if 0.2 < fraction < 0.8:
            raise Cancelled

    with pytest.raises(Cancelled):
        both([Prism([box(0, 500, 0, 500)])], progress=cancel)
