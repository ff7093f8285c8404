import numpy as np
import pytest

from helpers.fields import PAIR, Dipoles, derivative, error, sample, scattered, with_gaps
from helpers.tolerances import USED_IN_A_MODEL
from potfield.core import Cell, Grid, edges

FX, FY, FZ = (derivative(PAIR, axis) for axis in range(3))


def thdr(*at):
    return np.hypot(FX(*at), FY(*at))


def asa(*at):
    return np.hypot(thdr(*at), FZ(*at))


def tilt(*at):
    return np.arctan2(FZ(*at), thdr(*at))


DEFINITIONS = {
    edges.east_derivative: FX,
    edges.north_derivative: FY,
    edges.down_derivative: FZ,
    edges.horizontal_gradient: thdr,
    edges.analytic_signal: asa,
    edges.tilt: tilt,
    edges.theta: lambda *at: np.arccos(thdr(*at) / asa(*at)),
    edges.tdx: lambda *at: np.arctan2(thdr(*at), np.abs(FZ(*at))),
    edges.tilt_gradient: lambda *at: np.hypot(derivative(tilt, 0)(*at), derivative(tilt, 1)(*at)),
}
MAPS = [*DEFINITIONS, edges.tahg]


@pytest.mark.parametrize("cell", [Cell.north_up(50), Cell((40, 30), (-36, 48))])
@pytest.mark.parametrize("compute", DEFINITIONS)
def test_each_map_follows_its_definition(compute, cell):
    strength = sample(thdr, cell=cell).values
    right = sample(DEFINITIONS[compute], cell=cell).values
    right = np.where(strength > 0.05 * strength.max(), right, np.nan)
    assert error(compute(sample(PAIR, cell=cell)), right) < 1


@pytest.mark.parametrize("depth", [100, 200])
@pytest.mark.parametrize("cell", [Cell.north_up(20), Cell((20, 0), (-15, 20))])
def test_tahg_across_a_contact_is_its_closed_form(depth, cell):
    """THDR is h / (x² + h²), whose tilt is pi/2 - 2 atan(|x| / h). It is zero at x = h."""
    grid = sample(lambda x, y, z: np.arctan((x - 7) / depth), (60, 601), cell)
    away = np.abs(grid.offsets()[0] - 7)[20:-20] / depth
    misfit = edges.tahg(grid).values[20:-20] - (np.pi / 2 - 2 * np.arctan(away))
    assert np.abs(misfit[away < 3]).max() < np.pi / 40  # half of one of twenty colours
    # Near its zero, an error of so many radians is that share of the depth.
    assert np.abs(misfit[np.abs(away - 1) < 0.2]).max() < USED_IN_A_MODEL / 100


def test_tahg_peaks_alike_over_shallow_and_deep_contacts():
    def slab(x, y, z):  # vertical contacts at the pole, 100 and 200 m deep
        return np.arctan((x + 1010) / 100) - np.arctan((x - 1010) / 200)

    grid = sample(slab, (60, 301), Cell.north_up(20))
    profile, x = edges.tahg(grid).values[30], grid.offsets()[0][30]
    for contact in (-1010, 1010):
        near = np.abs(x - contact) < 500
        assert abs(x[near][profile[near].argmax()] - contact) <= 10
        assert profile[near].max() > 1.3


def test_tahg_draws_no_edge_and_no_stripes_in_quiet_ground():
    grid = sample(Dipoles(((0, 0, 250, 1e8),)))
    quiet = np.hypot(*grid.offsets()) > 1200
    values = np.where(quiet, edges.tahg(grid).values, np.nan)
    assert np.nanmax(values) < 0
    assert np.nanmedian(np.abs(np.diff(values, 2, axis=0))) < 0.005


def test_a_shared_gradient_gives_the_same_maps_with_the_gaps():
    grid = with_gaps(sample(scattered(0), (40, 50)))
    shared = edges.Gradient(grid)
    for compute in MAPS:
        result = compute(shared)
        np.testing.assert_array_equal(result.values, compute(grid).values)
        assert np.array_equal(result.gaps, grid.gaps)


@pytest.mark.parametrize("compute", MAPS)
def test_a_constant_grid_gives_a_constant_map(compute):
    values = compute(Grid(np.full((12, 15), 52_000.1), Cell.north_up(10))).values
    assert np.ptp(values) == 0


def test_a_gradient_can_be_used_again_after_its_release(monkeypatch):
    monkeypatch.setattr("potfield.core.fourier.spectrum._KEPT_CELLS", 0)
    shared = edges.Gradient(sample(PAIR, (40, 50)), upward=30)
    first = edges.tilt(shared)
    edges.tahg(shared, release=True)
    np.testing.assert_array_equal(edges.tilt(shared).values, first.values)


@pytest.mark.parametrize("rocks", [PAIR, Dipoles(((900, 400, 400, 1e8),)), Dipoles(PAIR.rows[:1])])
def test_the_tilt_shows_no_body_in_quiet_corners(rocks):
    grid = sample(rocks)
    east, north = grid.offsets()
    regional = 25_000 + 0.02 * east
    plain = edges.tilt(grid).values
    assert plain[np.hypot(east / east.max(), north / north.max()) > 1].max() < 0
    raised, lifted = (
        edges.down_derivative(grid.with_values(grid.values + added)) for added in (0, regional)
    )
    assert error(lifted, raised) < 0.1
