import numpy as np
import pytest

from helpers.cut_bodies import cut_bodies
from helpers.fields import Dipoles, error, scattered
from helpers.tolerances import READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import Cancelled, PotfieldError
from potfield.core.equivalent_sources import Cells, fit_sources, fitting, solver
from potfield.core.lines.finding import find_lines

ROCKS = scattered(1, half_width=1200, count=12)
INNER = tuple(np.random.default_rng(0).uniform(-1500, 1500, (2, 500)))
NOISE = 0.5


def hills(x, y):
    return 250 + 150 * np.sin(x / 600) * np.cos(y / 800)


def lines(spacing=160, step=40):
    x, y = np.meshgrid(np.arange(-2000, 2001.0, step), np.arange(-2000, 2001.0, spacing))
    return x.ravel(), (y + 10 * np.sin(x / 500 + y)).ravel()


def survey(x, y, rocks=ROCKS, ground=hills):
    height = ground(x, y)
    return x, y, height, rocks(x, y, -height) + np.random.default_rng(2).normal(0, NOISE, len(x))


SURVEY = survey(*lines())


@pytest.fixture(scope="module")
def sources():
    return fit_sources(*SURVEY)


def refit(sources, *readings, **options):
    return fit_sources(*readings, depth=sources.depth, damping=sources.damping, **options)


def test_draped_lines_come_to_a_level(sources):
    right = ROCKS(*INNER, -400)
    assert error(ROCKS(*INNER, -hills(*INNER)), right) > READ_AS_A_MAP  # heights matter
    assert error(sources.field(*INNER, 400), right) < USED_IN_A_MODEL
    assert sources.converged and not sources.is_depth_held


def test_strong_anomalies_across_the_edges_leave_a_map_that_can_be_read():
    errors = []
    for seed in range(3):
        rocks = scattered(seed, half_width=2400, count=30)
        found = fit_sources(*survey(*lines(), rocks)).field(*INNER, 400)
        errors.append(error(found, rocks(*INNER, -400)))
    # Where the strongest rocks lie outside, the map can be out by a whole colour.
    assert np.median(errors) < READ_AS_A_MAP and max(errors) < 2 * READ_AS_A_MAP


def test_a_body_that_the_edge_cuts_is_not_taken_for_a_regional_slope():
    errors = []
    for rocks in map(cut_bodies, range(7)):
        found = fit_sources(*survey(*lines(200, 50), rocks)).field(*INNER, 400)
        errors.append(error(found, rocks(*INNER, -400)))
    assert np.median(errors) < READ_AS_A_MAP


def test_the_errors_it_states_are_those_of_the_noise(sources):
    assert NOISE / 2 < sources.misfit < sources.withheld_error < 2 * NOISE


def test_scattered_stations_come_to_another_surface():
    stations = survey(*np.random.default_rng(3).uniform(-2000, 2000, (2, 900)))
    target = 350 + INNER[0] / 20
    found = fit_sources(*stations).field(*INNER, target)
    assert error(found, ROCKS(*INNER, -target)) < USED_IN_A_MODEL


def test_rocks_in_a_mountain_may_lie_above_the_readings_in_the_valley():
    def mountain(x, y):
        return 900 * np.exp(-(x**2 + y**2) / 1200**2)

    rocks = Dipoles(((0, 0, -550, 1e8), (1100, 700, 200, 1e8)), (60, 10))
    found = fit_sources(*survey(*lines(), rocks, mountain))
    target = mountain(*INNER) + 100
    assert error(found.field(*INNER, target), rocks(*INNER, -target)) < USED_IN_A_MODEL


def test_lines_that_are_out_of_place_do_not_overshoot_between_them():
    x, y = lines(200, 10)
    line = np.rint(y / 200).astype(int)
    north, up = np.random.default_rng(4).normal(0, 4, (2, 21))[:, line]
    height = 60 + 10 * np.sin(x / 150 + line)
    found = fit_sources(x, y, height, ROCKS(x, y + north, -height - up))
    assert error(found.field(*INNER, 70), ROCKS(*INNER, -70)) < READ_AS_A_MAP


def test_the_offsets_of_sensors_on_a_bar_are_not_taken_for_shallow_rocks():
    y, x, sensor = (a.ravel() for a in np.mgrid[-2000:2001:400, -2000:2001:20, -2:3])
    x, y, height, values = survey(x, y + 20.0 * sensor, ROCKS, lambda x, y: 400 + 0 * x)
    values += np.random.default_rng(5).normal(0, 2 * NOISE, 5)[sensor]
    found = fit_sources(x, y, height, values, lines=find_lines(x, y)).field(*INNER, 400)
    assert error(found, ROCKS(*INNER, -400), free_level=True) < USED_IN_A_MODEL


def test_a_level_a_slope_and_a_false_origin_pass_through(sources):
    x, y, height, values = SURVEY
    moved = refit(sources, x + 5e5, y + 7e6, height, values + 50_000 + 0.02 * x - 0.03 * y)
    u, v = INNER
    found = moved.field(u + 5e5, v + 7e6, 400) - (50_000 + 0.02 * u - 0.03 * v)
    assert found == pytest.approx(sources.field(u, v, 400), abs=NOISE / 10)


def test_east_and_north_are_alike(sources):
    x, y, height, values = SURVEY
    mirrored = refit(sources, y, x, height, values).field(*INNER[::-1], 400)
    assert mirrored == pytest.approx(sources.field(*INNER, 400), abs=NOISE / 10)


def test_the_field_obeys_laplaces_equation(sources):
    place, step = np.array([*INNER, np.full(500, 450.0)]), sources.depth / 3
    curvatures = [
        sources.field(*(place + move)) + sources.field(*(place - move)) - 2 * sources.field(*place)
        for move in step * np.eye(3)[:, :, None]
    ]
    assert error(-curvatures[0] - curvatures[1], curvatures[2]) < READ_AS_A_MAP


def test_noise_is_doubled_only_beyond_the_safe_drop():
    x, y = lines(80, 80)
    waves = [np.cos(2 * np.pi * x / length) for length in (400, 500, 650, 900)]
    fits = [fit_sources(x, y, 0 * x, wave, depth=400, damping=1e-3) for wave in waves]

    def gain(drops):
        return max(2**0.5 * fit.field(*INNER, -drops * fit.safe_drop).std() for fit in fits)

    assert gain(0.7) < 2 < gain(1.3)


def test_places_it_cannot_know_are_gaps(sources):
    found = sources.field([0, np.nan, 0, 1e5], 0, [400, 400, np.nan, 400])
    assert np.isfinite(found).tolist() == [True, False, False, False]


def test_targets_in_the_sources_or_far_above_them_are_refused(sources):
    with pytest.raises(PotfieldError, match="in or below the sources"):
        sources.field(*INNER, hills(*INNER) - sources.depth)
    with pytest.raises(PotfieldError, match="rocks outside"):
        sources.field(0, 0, 10_000)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"depth": 0}, "depth cannot be 0"),
        ({"depth": 1e5}, "survey's length"),
        ({"depth": 1e-6}, "memory"),
        ({"damping": -1}, "damping cannot"),
        ({"megabytes": 1}, "memory"),
    ],
)
def test_bad_settings_are_refused(options, cause):
    with pytest.raises(PotfieldError, match=cause):
        fit_sources(*SURVEY, **options)


def test_bad_readings_are_refused():
    x, y, height, values = SURVEY
    for readings, cause in [
        ((x, y, np.where(np.arange(len(x)) < 5, height, np.nan), values), "too few"),
        ((x, 2 * x, height, values), "straight line"),
        ((x, y, np.r_[-9999, height[1:]], values), "dummy"),
    ]:
        with pytest.raises(PotfieldError, match=cause):
            fit_sources(*readings)


def test_a_constant_stays_constant_even_over_a_cliff():
    x, y = lines(400, 400)
    found = fit_sources(x, y, 3000.0 * (x > 0), 0 * x + 7, depth=500)
    assert found.field(*INNER, 3000) == pytest.approx(7)


def test_it_says_when_the_lattice_or_the_steps_run_out(monkeypatch):
    monkeypatch.setattr(fitting, "_MOST_NODES", 30_000)
    monkeypatch.setattr(solver, "_MOST_STEPS", 2)
    found = fit_sources(*SURVEY)
    assert found.is_depth_held and not found.converged


def test_it_can_be_cancelled_while_it_solves(sources):
    def progress(fraction):
        assert 0 <= fraction <= 1
        if fraction > 0.6:
            raise Cancelled

    with pytest.raises(Cancelled):
        refit(sources, *SURVEY, progress=progress)


def test_cells_far_from_readings_are_gaps():
    cells = Cells.near(np.array([0.0, 400]), np.array([0.0, 200]), 100, 100)
    x, y = cells.centres()
    expected = [[0, 0, 0, 500, 600], [100, 0, 0, 0, 500], [0, 100, 0, 0, 0]]
    assert np.nan_to_num(cells.grid(x + y).values).tolist() == expected
    assert len(x) == 6
