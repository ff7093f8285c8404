import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers import flights
from helpers.fields import error
from helpers.tolerances import USED_IN_A_MODEL
from potfield.core import Cancelled, PotfieldError
from potfield.core.gridding import bytes_needed, grid_points, suggest_cell_size, typical_gap
from potfield.core.lines.finding import find_lines
from potfield.core.lines.strike import find_strikes


def nodes(made):
    row, column = np.indices(made.grid.shape) * made.grid.cell.width
    return made.west + column, made.north - row


def point_mass(x, y):
    return 1e8 * 800 / ((x - 3100) ** 2 + (y - 2900) ** 2 + 800**2) ** 1.5


def flight_lines(spacing=400, azimuth=0):
    along, across = np.meshgrid(np.arange(0, 6001, 20.0), np.arange(0, 6001, spacing))
    turned = (across + 30 * np.sin(along / 700 + across) + 1j * along - 3000 - 3000j) * np.exp(
        -1j * np.radians(azimuth)
    )
    return turned.real.ravel() + 3000, turned.imag.ravel() + 3000


@given(seed=st.integers(0, 999), tension=st.sampled_from([0, 0.3, 1]), count=st.integers(4, 300))
def test_a_plane_is_kept_wherever_the_points_lie_in_their_cells(seed, tension, count):
    x, y = np.random.default_rng(seed).uniform(0, 3000, (2, count)) + np.array([[5e5], [7e6]])
    made = grid_points(x, y, 978000 + 0.3 * x - 0.02 * y, 100, tension=tension)
    east, north = nodes(made)
    np.testing.assert_allclose(made.grid.values, 978000 + 0.3 * east - 0.02 * north, atol=1e-4)


@pytest.mark.parametrize("azimuth", [0, 35, 90])
def test_lines_give_the_field_between_them(azimuth):
    x, y = flight_lines(200, azimuth)
    made = grid_points(x, y, point_mass(x, y), 50, max_distance=150)
    true = point_mass(*nodes(made))
    assert made.converged
    assert np.nanmax(np.abs(made.grid.values - true)) < 0.003 * true.max()


@pytest.mark.parametrize("seed", range(3))
def test_the_surface_is_the_thin_plate_spline(seed):
    rng = np.random.default_rng(seed)
    x, y = rng.uniform(4000, 6000, (2, 25))
    x, y = np.append(x, [0, 0, 1e4, 1e4]), np.append(y, [0, 1e4, 0, 1e4])
    values = np.sin(x / 500) * np.cos(y / 700)

    def terms(east, north):
        squares = ((east[:, None] - x) ** 2 + (north[:, None] - y) ** 2) / 1e6
        green = squares * np.log(squares + 1e-300)
        return np.column_stack([green, np.ones_like(east), east / 1e3, north / 1e3])

    rows = terms(x, y)
    system = np.vstack([rows, np.column_stack([rows[:, -3:].T, np.zeros((3, 3))])])
    weights = np.linalg.solve(system, np.append(values, [0, 0, 0]))
    made = grid_points(x, y, values, 40)
    east, north = (axis[105:145, 105:145].ravel() for axis in nodes(made))
    spline = terms(east, north) @ weights
    # The spline itself misses the field by more than this, between so few points.
    assert error(made.grid.values[105:145, 105:145].ravel(), spline) < USED_IN_A_MODEL / 2


def test_averaging_a_crowd_does_not_flatten_a_curved_field():
    x, y = np.random.default_rng(0).uniform(-1000, 1000, (2, 20_000))
    made = grid_points(x, y, x**2 + x * y, 100)
    east, north = nodes(made)
    assert made.averages <= 21 * 21
    # Plain block means would be off by a twelfth of the cell's area.
    assert np.abs(made.grid.values - east**2 - east * north)[3:-3, 3:-3].max() < 100**2 / 12 / 100


@pytest.mark.parametrize("pair", [(500, 500), (549, 551)])
def test_repeated_readings_are_averaged_even_across_a_border(pair):
    x, y = np.array([0, 0, 1000, 1000, *pair]), np.array([0, 1000, 0, 1000, 500, 500])
    made = grid_points(x, y, [5, 5, 5, 5, 0, 10], 100)
    np.testing.assert_allclose(made.grid.values, 5, atol=1e-6)


def test_tension_removes_overshoot():
    x, y = flight_lines(spacing=600)
    step = (np.abs(x - 3000) < 1000).astype(float)
    free, taut = (grid_points(x, y, step, 100, tension=t).grid.values for t in (0, 1))
    assert free.max() - 1 > 3 * (taut.max() - 1)


def test_cells_far_from_data_are_blank():
    x, y = flight_lines()
    keep = np.hypot(x - 3000, y - 3000) > 1500
    made = grid_points(x[keep], y[keep], np.where(x < 0, np.nan, x)[keep], 100, max_distance=500)
    distance = np.hypot(*(axis - 3000 for axis in nodes(made)))
    assert made.grid.gaps[distance < 900].all()
    assert not made.grid.gaps[distance > 1250].any()


def test_the_cell_suits_the_spacing_of_lines_and_of_stations():
    for azimuth in (0, 35):
        x, y = flight_lines(200, azimuth)
        assert suggest_cell_size(typical_gap(x, y)) == 50
        assert suggest_cell_size(typical_gap(np.append(x, 9e5), np.append(y, 9e5))) == 50
    assert suggest_cell_size(typical_gap(*np.mgrid[:40, :40].reshape(2, -1) * 1000.0)) == 400


@pytest.mark.parametrize(
    ("x", "y", "size", "words"),
    [
        ([], [], 10, "too few"),
        ([1, 1, 1], [2, 2, 2], 10, "too few"),
        ([0, 100, 200, 300], [0, 50, 100, 150], 10, "straight line"),
        ([0, 9000, 20000, 30000], [0, 9010, 19990, 30000], 10, "straight line"),
        ([0, 900, 2000, 3000], [0, 930, 1970, 3000], 200, "wider than a cell"),
        ([0, 100, 0], [0, 0, 100], 0, "above zero"),
        ([0, 100, 0], [0, 0, 100], 1e-300, "million cells"),
        ([0, 100, 0], [0, 0, 100], 5000, "smaller cells"),
    ],
)
def test_what_cannot_be_gridded_is_refused(x, y, size, words):
    with pytest.raises(PotfieldError, match=words):
        grid_points(x, y, np.arange(len(x)), size)


def test_the_solver_can_be_cancelled():
    def cancel(fraction):
        if fraction > 0.3:
            raise Cancelled

    x, y = flight_lines()
    with pytest.raises(Cancelled):
        grid_points(x, y, point_mass(x, y), 100, progress=cancel)


def test_lines_settle_in_few_steps(monkeypatch):
    monkeypatch.setattr("potfield.core.gridding.plate._MOST_STEPS", 15)
    places = np.concatenate(flights.block(tie_spacing=0, wander=25))
    assert grid_points(places.real, places.imag, flights.bodies(places), 50).converged


@pytest.mark.parametrize("along_strike", [False, True])
def test_the_memory_needed_is_foreseen(along_strike):
    places = np.concatenate(flights.block(8000, 8000, tie_spacing=0, step=10))
    x, y, values = places.real, places.imag, flights.dyke(places, 30, depth=2000)
    strikes = find_strikes(x, y, values + np.sin((x + y) / 150), find_lines(x, y))
    grid_points(x[::99], y[::99], values[::99], 900)  # loads the libraries
    tracemalloc.start()
    grid_points(x, y, values, 50, strikes=strikes if along_strike else None)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < bytes_needed(x, y, 50, along_strike=along_strike) < 2 * peak
