"""Lines are found in the ways that surveys are really flown, walked and stored."""

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from scipy import ndimage

from helpers import flights
from potfield.core.lines.crossings import find_crossings
from potfield.core.lines.finding import find_lines

LINES, TIES = 21, 4  # of `flights.block`
SPACING = 0.05  # relative; a cell size is rounded more coarsely


def found_in(places, labels=None):
    return find_lines(places.real, places.imag, labels)


def counts(lines):
    return int((~lines.is_tie).sum()), int(lines.is_tie.sum())


@given(st.floats(0, 179), st.booleans())
def test_a_block_is_understood_at_any_azimuth(azimuth, is_named):
    x, y, number = flights.joined(flights.block(), azimuth)
    lines = find_lines(x + 5e5, y + 7e6, number if is_named else None)
    assert lines.line.tolist() == number.tolist()
    assert lines.is_tie.tolist() == [False] * LINES + [True] * TIES
    assert lines.spacing == pytest.approx([200] * LINES + [1000] * TIES, rel=SPACING)
    turn = (lines.azimuth[:2] - azimuth + 90) % 360 - 90
    assert turn == pytest.approx([0, 180], abs=1)
    assert (lines.usual_azimuth - azimuth + 90) % 180 == pytest.approx(90, abs=1)


@pytest.mark.parametrize("labels", [None, "flight 7"])
def test_turns_belong_to_no_line(labels):
    tracks = flights.block(tie_spacing=0)
    racetrack = [0, 5, 1, 6, 2, 7, 3, 8, 4, 9, 14, 10, 15, 11, 16, 12, 17, 13, 18, 20, 19]
    skipping = [np.sort_complex(tracks[own])[:: (-1) ** n] for n, own in enumerate(racetrack)]
    places, is_turn = flights.with_turns(skipping, 1200)
    lines = found_in(places, labels and np.full(len(places), labels))
    assert counts(lines) == (LINES, 0)
    assert (lines.line[~is_turn] >= 0).all()
    heading = np.angle(np.gradient(places))
    assert (lines.line[np.abs(np.sin(heading)) > np.sin(np.radians(20))] < 0).all()
    assert lines.usual_spacing() == pytest.approx(200, rel=SPACING)


def test_the_short_ties_of_a_corridor_are_no_turns():
    places, _ = flights.with_turns(flights.block(20_000, 1000, 100, 2000), 300)
    assert found_in(places).is_tie.sum() == 10


def test_abutting_blocks_keep_their_own_spacings_and_ties():
    north = [4300j + 1j * track.conj() for track in flights.block(spacing=400, tie_spacing=2000)]
    lines = found_in(np.concatenate(flights.block() + north))
    assert lines.is_tie.tolist() == [False] * LINES + [True] * TIES + [False] * 11 + [True] * 2
    assert [lines.usual_spacing(share) for share in (0.3, 0.95)] == pytest.approx(
        [200, 400], rel=SPACING
    )


def test_a_reflown_line_is_another_line_and_changes_no_spacing():
    tracks = flights.block()
    again = [tracks[n][::-1] + 6j for n in range(0, LINES, 2)]
    names = np.repeat([*range(25), *range(0, LINES, 2)], list(map(len, tracks + again)))
    lines = found_in(np.concatenate(tracks + again), names)
    assert counts(lines) == (LINES + 11, TIES)
    assert lines.names[:3] == ["0 #1", "1", "2 #1"]
    assert lines.usual_spacing() == pytest.approx(200, rel=SPACING)


def test_a_dropout_does_not_end_a_line_and_has_no_crossing():
    x, y, number = flights.joined(flights.block())
    x[(number == 4) & (x > 1000) & (x < 1700)] = np.nan
    lines = find_lines(x, y)
    assert counts(lines) == (LINES, TIES)
    assert len(find_crossings(x, y, lines)) == LINES * TIES - 1


def test_a_walk_with_a_scattered_and_slow_gps():
    rng = np.random.default_rng(0)
    places = flights.track(flights.serpentine(200, 10, 12), 0.4)
    jitter, wander = rng.normal(size=(2, len(places), 2)) @ (1, 1j)
    wander = ndimage.gaussian_filter1d(wander.real, 15) + 1j * ndimage.gaussian_filter1d(
        wander.imag, 15
    )
    lines = found_in(np.repeat(places + 0.3 * jitter + 5 * wander, 3))
    assert counts(lines) == (12, 0)
    assert lines.usual_spacing() == pytest.approx(10, rel=SPACING)


@pytest.mark.parametrize("by_turns", [False, True])
def test_each_sensor_of_a_bar_has_a_line_and_the_spacing_is_the_drones(by_turns):
    path = flights.track(flights.serpentine(100, 10, 8), 0.2)
    sensors = (
        path + 1j * np.exp(1j * np.angle(np.gradient(path))) * np.arange(-1, 1.1, 0.5)[:, None]
    )
    lines = found_in(sensors.ravel("F" if by_turns else "C"))
    assert counts(lines) == (5 * 8, 0)
    assert lines.usual_spacing() == pytest.approx(10, rel=SPACING)


def test_named_lines_may_be_in_any_order():
    x, y, number = flights.joined(flights.block())
    order = np.random.default_rng(0).permutation(len(x))
    lines = find_lines(x[order], y[order], np.char.add("L", number[order].astype(str)))
    assert counts(lines) == (LINES, TIES)
    assert len(find_crossings(x[order], y[order], lines)) == LINES * TIES


def test_a_square_net_has_no_ties_and_stations_are_no_line_survey():
    assert counts(found_in(np.concatenate(flights.block(tie_spacing=200)))) == (41, 0)
    assert not found_in(np.concatenate(flights.block(tie_spacing=0, step=200))).is_line_survey


@pytest.mark.parametrize("count", [0, 1, 2, 5, 30, 3000])
def test_scattered_stations_have_no_lines(count):
    x, y = np.random.default_rng(count).uniform(0, 1000, (2, count))
    for labels in (None, np.arange(count), np.zeros(count) if count > 5 else None):
        lines = find_lines(x, y, labels)
        assert (len(lines), lines.is_line_survey) == (0, False)
        assert not len(find_crossings(x, y, lines))


@given(st.floats(0, 360), st.sampled_from([0, 10]))
@example(1.0, 0)
def test_each_crossing_is_found_once_and_a_plane_has_no_mistie(azimuth, wander):
    tracks = flights.block(3000, 3000, tie_spacing=600, wander=wander)  # some meet at readings
    x, y, number = flights.joined(tracks, azimuth)
    crossings = find_crossings(x, y, find_lines(x, y, number))
    assert sorted(crossings.lines.tolist()) == [[a, b] for a in range(16) for b in range(16, 21)]
    assert crossings.at(3 * x - y) - (3 * crossings.x - crossings.y)[:, None] == pytest.approx(
        0, abs=1e-6
    )
    assert np.hypot(*crossings.slopes(3 * x - 4 * y).T) == pytest.approx(5, rel=0.05)


@pytest.mark.parametrize("key", ["x", "y"])
def test_pegged_lines_that_were_sorted_by_place(key):
    x, y, number = flights.joined(flights.block())
    order = np.argsort({"x": x, "y": y}[key], kind="stable")
    assert counts(find_lines(x[order], y[order], number[order])) == (LINES, TIES)
    assert not find_lines(x[order], y[order]).is_line_survey


def test_a_name_that_was_finished_on_another_flight_is_two_lines():
    tracks = flights.block()
    flown = [tracks[0][:100], *tracks[1:], tracks[0][100:]]
    lines = found_in(np.concatenate(flown), np.repeat([*range(25), 0], list(map(len, flown))))
    assert (lines.names[0], lines.names[-1], len(lines)) == ("0 #1", "0 #2", 26)


def test_a_named_line_may_wind_along_a_contour():
    tracks = [own + 600j * np.sin(own.real / 450) for own in flights.block(tie_spacing=0)]
    x, y, number = flights.joined(tracks)
    assert counts(find_lines(x, y, number)) == (LINES, 0)


@pytest.mark.parametrize(("size", "tie_spacing"), [((300, 1000), 0), ((3000, 1200), 1000)])
def test_lines_through_a_block_of_detail_are_no_ties(size, tie_spacing):
    detail = [1400 + 650j + 1j * own.conj() for own in flights.block(*size, 50, 0, wander=2)]
    lines = found_in(np.concatenate(flights.block(8000, tie_spacing=tie_spacing) + detail))
    assert not lines.is_tie[:LINES].any()


@pytest.mark.parametrize("seed", range(3))
def test_a_ships_wanderings_are_no_line_survey(seed):
    corners = np.random.default_rng(seed).uniform(0, 4000, (30, 2)) @ (1, 1j)
    assert not found_in(flights.track(corners, 15)).is_line_survey
