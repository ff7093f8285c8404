import numpy as np
import pytest

from helpers import prisms
from potfield.core.forward.bodies import Body, Prism, Sphere
from potfield.core.forward.fields import field_at, gravity_sources, magnetic_sources
from potfield.core.magnetics.direction import Direction

BOUNDS, FIELD = (-400, 200, -300, 500, 100, 900), (-35, 20)
ONE_AMPERE = 400 * np.pi  # nT that induce 1 A/m at 1 SI
BOX = Body(
    Prism([np.array([(-400, -300), (200, -300), (200, 500), (-400, 500)])]), 100, 900, 300, 1
)


def points():
    """Anywhere; and on the lines and planes of the box's edges, where the terms are singular."""
    in_line = np.meshgrid([-700, -400, 0, 200], [-300, 0, 500, 650], [-50, 100, 400, 900, 1300])
    anywhere = np.random.default_rng(1).uniform(-1200, 1200, (3, 500))
    return np.hstack([np.reshape(in_line, (3, -1)), anywhere])


def test_a_box_attracts_as_a_rectangular_prism_over_under_beside_and_within_it():
    x, y, z = points()
    found = field_at(gravity_sources([BOX]), x, y, -z)
    assert found == pytest.approx(prisms.gz(BOUNDS, 300, x, y, z), abs=1e-6)


def test_its_magnetic_field_is_that_of_a_rectangular_prism_all_round_it():
    places, (low, high) = points(), np.reshape(BOUNDS, (3, 2, 1)).swapaxes(0, 1)
    x, y, z = places[:, ((places < low) | (places > high)).any(axis=0)]
    found = field_at(magnetic_sources([BOX], Direction(*FIELD), ONE_AMPERE), x, y, -z)
    assert found == pytest.approx(prisms.Prisms(((BOUNDS, 1),), FIELD)(x, y, z), abs=1e-3)


def test_gravity_within_a_sphere_grows_in_proportion_from_its_centre():
    below_centre = np.linspace(-100, 100, 9)
    found = field_at(
        gravity_sources([Body(Sphere(0, 0), 400, 600, 1000)]), 0, 0, -500 - below_centre
    )
    assert found == pytest.approx(-4e5 / 3 * np.pi * prisms.G * 1000 * below_centre)


def test_the_fields_of_bodies_add_up_and_none_gives_zero():
    ball, (x, y, _) = Body(Sphere(900, 0), 400, 600, 1000, 0.1), points()

    def anomaly(*bodies):
        return field_at(magnetic_sources(bodies, Direction(*FIELD), 50_000), x, y, 30)

    assert anomaly(BOX, ball) == pytest.approx(anomaly(BOX) + anomaly(ball))
    assert not anomaly().any()
