"""Turned results against the closed forms of a field that is a plane wave."""

import numpy as np
import pytest

from potfield.core.grid import Cell, Grid
from potfield.core.true_north import turned_component, turned_derivative

TURN = np.linspace(-0.6, 0.6, 12, dtype=np.float32).reshape(3, 4)
HEADING = 0.4  # of the wave, in radians


def along(azimuth):
    return np.cos(azimuth - HEADING) + 0 * TURN


def grid(values):
    return Grid(values, Cell.north_up(1))


@pytest.mark.parametrize("order", [1, 2, 3, 4])
def test_a_derivative_follows_each_cells_north(order):
    found = turned_derivative(lambda to: grid(along(np.radians(to)) ** order), 70, order, TURN)
    np.testing.assert_allclose(found.values, along(np.radians(70) + TURN) ** order, atol=1e-5)


@pytest.mark.parametrize("axes", ["x", "y", "xx", "xy", "yy", "xz", "yz", "zz"])
def test_so_does_a_component(axes):
    def component(axes, turn=0.0):
        factors = {"x": along(np.pi / 2 + turn), "y": along(turn), "z": 2 + 0 * TURN}
        return grid(np.prod([factors[axis] for axis in axes], axis=0))

    found = turned_component(component, axes, TURN)
    np.testing.assert_allclose(found.values, component(axes, TURN).values, atol=1e-5)
