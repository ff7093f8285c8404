import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import fields
from helpers.outlines import across, contact, noisy, on_ground
from potfield.core import Cell, Grid, PotfieldError
from potfield.core.forward.bodies import Body, Prism
from potfield.core.fourier.spectrum import Spectrum
from potfield.core.interpretation import curves
from potfield.core.interpretation.contacts import Ridges, Tracer
from potfield.core.interpretation.forward import gravity_field
from potfield.core.noise.level import estimate_noise
from potfield.core.numerics import strips
from potfield.core.sampling import interpolate

CELLS = [Cell.north_up(50), Cell((50, 0), (0, 50)), Cell((32, 24), (36, -48))]


@settings(max_examples=6)
@given(st.integers(0, 179), st.sampled_from(CELLS), st.sampled_from(Ridges))
def test_a_contact_is_one_line_between_the_cells(strike, cell, ridges):
    grid = fields.sample(contact(200, strike), cell=cell)
    (line,) = Tracer(grid, ridges).trace()
    points = on_ground(line.path, grid)
    assert np.median(np.abs(across(*points.T, strike))) < 3
    east, north = points[-1] - points[0]
    assert (np.degrees(np.arctan2(east, north)) - strike + 180) % 360 == pytest.approx(180, abs=0.5)
    assert (line.strike - strike + 90) % 180 == pytest.approx(90, abs=0.5)
    assert line.length == pytest.approx(np.hypot(east, north), rel=0.01) and line.length > 3500
    assert 0.8 < line.strength < 1 and line.straightness > 0.98


@pytest.mark.parametrize("depth", [100, 400, 1000])
@pytest.mark.parametrize("deviation", [0.1, 2, 20])
def test_no_level_of_noise_loses_or_breaks_a_contact(depth, deviation):
    grid = noisy(fields.sample(contact(depth)), deviation)
    (line,) = Tracer(grid).trace()
    assert line.length > 4000
    assert np.abs(across(*on_ground(line.path, grid).T)).mean() < 0.15 * depth


@pytest.mark.parametrize("slope", [0, 0.05])
def test_noise_alone_gives_no_line(slope):
    grid = noisy(fields.sample(lambda x, y, z: slope * x), 3)
    assert Tracer(grid).trace() == Tracer(grid, Ridges.TAHG).trace() == []


def test_noise_is_measured_past_spikes_and_gaps():
    grid = fields.with_gaps(noisy(fields.sample(fields.PAIR), 2))
    values = grid.values.copy()
    values[30, 40] += 500
    assert estimate_noise(Spectrum(grid.with_values(values))).deviation == pytest.approx(
        2, rel=0.15
    )


def test_tahg_adds_a_contact_that_is_too_weak_for_the_gradient():
    def field(x, y, z):
        return contact(100, 0, -1800)(x, y) + 0.03 * contact(100, 0, 1800)(x, y)

    grid = fields.sample(field)
    assert [len(Tracer(grid, ridges).trace()) for ridges in Ridges] == [1, 2]
    assert len(Tracer(grid, min_strength=0.01).trace()) == 2
    assert Tracer(grid, min_length=5000).trace() == []


def test_lines_stop_at_gaps_and_do_not_follow_them():
    grid = fields.sample(contact(200, 0))
    values = fields.with_gaps(grid).values.copy()
    values[36:44, 40:60] = np.nan
    lines = Tracer(grid.with_values(values)).trace()
    points = np.vstack([line.path for line in lines])
    assert len(lines) >= 2 and np.isfinite(interpolate(values, points)).all()
    assert np.abs(across(*on_ground(points, grid).T, 0)).max() < 25


def test_worms_drift_down_dip_and_weaken():
    def slab(top):
        ring = np.array([(top, -1e5), (1e5, -1e5), (1e5, 1e5), (top, 1e5)])
        return Body(Prism([ring]), top, top + 50, density=300)

    grid = gravity_field([slab(top) for top in range(50, 1000, 50)], (60, 200), Cell.north_up(50))
    tracer = Tracer(grid)
    lines = [tracer.trace(height)[0] for height in (0, 200, 600)]
    assert (np.diff([np.median(line.path[:, 1]) for line in lines]) > 0.5).all()
    assert (np.diff([line.strength for line in lines]) < 0).all()


def test_units_and_strips_change_nothing(monkeypatch):
    grid = noisy(fields.sample(contact()), 1)
    (line,) = Tracer(grid).trace()
    monkeypatch.setattr(strips, "strip_height", lambda shape, cells: 7)
    for scale in (1e-9, 1e6):
        (other,) = Tracer(grid.with_values(scale * grid.values)).trace()
        assert other.length == pytest.approx(line.length, rel=1e-3)
        assert other.strength == pytest.approx(scale * line.strength, rel=1e-3)


@given(st.integers(0, 1000))
def test_contours_close_and_use_each_crossing_once(seed):
    values = np.pad(np.random.default_rng(seed).normal(size=(9, 12)), 1, constant_values=-1)
    crossings = curves.zero_crossings(values)
    runs = curves.chains(curves.neighbours(crossings), len(crossings.axis))
    assert all(run[0] == run[-1] for run in runs)
    assert sorted(np.concatenate([run[1:] for run in runs])) == list(range(len(crossings.axis)))


def test_a_break_is_bridged_only_between_ends_that_face_each_other():
    points = np.array([(x, 0.0) for x in (0, 1, 2, 4, 5, 6)] + [(x, 1.0) for x in (4, 5, 6)])
    runs, up = list(np.arange(9).reshape(3, 3)), np.tile((0.0, 1.0), (9, 1))
    assert curves.bridges(curves.breaks(runs, points, up, 3)).tolist() == [[2, 3]]
    up[3:] *= -1
    assert not len(curves.breaks(runs, points, up, 3))


@pytest.mark.parametrize("slope", [0, 0.3])
def test_a_grid_without_anomalies_is_refused(slope):
    values = (50000 + slope * np.arange(40) * np.ones((30, 1))).astype(np.float32)
    with pytest.raises(PotfieldError, match="no anomaly"):
        Tracer(Grid(values, Cell.north_up(50)))
