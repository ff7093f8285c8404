"""Levelling against known errors of the lines, and against a survey that has none."""

import numpy as np
import pytest

from helpers import flights
from potfield.core import Cancelled
from potfield.core.lines.finding import find_lines
from potfield.core.lines.levelling import level_lines
from potfield.core.lines.ties import check_ties, spare_readings

#: nT. Half of the finest usual contour interval.
UNSEEN = 0.5
X, Y, NUMBER = flights.joined(flights.block(6000, 6000, tie_spacing=750))
LINES = find_lines(X, Y, NUMBER)
FIELD = flights.bodies(X + 1j * Y, side=6000)


def measured(seed=0, misplaced=0):
    rng = np.random.default_rng(seed)
    shifts = rng.normal(0, misplaced, (len(LINES), 2)) @ (1, 1j)
    field = flights.bodies(X + 1j * Y + shifts[NUMBER], side=6000)
    return field + rng.normal(0, 0.1, len(X))


def each_line(size, seed):
    return np.random.default_rng(seed).normal(0, size, len(LINES))[NUMBER]


def unseen_by_crossings(errors, order):
    """What is left of the errors after a polynomial surface, which changes no mis-tie."""
    powers = [(X / 6000) ** a * (Y / 6000) ** b for a in range(order + 1) for b in range(order + 1)]
    surface = np.column_stack(powers)
    return np.std(errors - surface @ np.linalg.lstsq(surface, errors, rcond=None)[0])


def test_offsets_go_and_the_correction_adds_up():
    right = measured()
    raw = right + each_line(30, 1)
    made = level_lines(X, Y, raw, LINES)
    assert np.std(made.values - right) < UNSEEN
    assert made.values == pytest.approx(raw + made.correction)
    assert np.median(np.abs(made.after)) < UNSEEN < 10 < np.median(np.abs(made.before))


def test_slopes_and_drift_go_down_to_a_tenth():
    right, along = measured(), LINES.along / 6000
    errors = each_line(20, 1) + each_line(20, 2) * along + 6 * np.sin(5 * along + each_line(9, 3))
    left = level_lines(X, Y, right + errors, LINES).values - right
    assert unseen_by_crossings(left, 3) < np.std(errors) / 10


@pytest.mark.parametrize("seed", range(3))
def test_a_level_survey_stays_although_its_positions_are_off(seed):
    made = level_lines(X, Y, measured(seed, misplaced=8), LINES)
    assert np.abs(made.before).max() > 10 * UNSEEN
    assert np.std(made.correction) < UNSEEN


def test_ties_that_are_off_move_and_the_lines_stay():
    right = measured()
    made = level_lines(X, Y, right + LINES.on_tie * (30 + each_line(10, 1)), LINES)
    assert np.abs(made.correction[~LINES.on_tie]).max() < UNSEEN
    assert np.std(made.values - right) < UNSEEN


def test_a_few_wild_crossings_bend_no_line():
    right = measured()
    crossings = level_lines(X, Y, right, LINES).crossings
    for x, y in zip(crossings.x[::30], crossings.y[::30]):  # a vehicle, there for the tie alone
        right[LINES.on_tie & (np.hypot(X - x, Y - y) < 120)] += 200
    left = level_lines(X, Y, right + each_line(30, 1), LINES).values - right
    assert np.std(left) < UNSEEN


def test_the_result_follows_the_unit_and_the_level():
    raw = measured() + each_line(30, 1)
    plain, other = (level_lines(X, Y, own, LINES).correction for own in (raw, raw / 1e3 + 978e3))
    assert 1e3 * other == pytest.approx(plain, abs=0.01)


def test_a_line_without_a_crossing_is_named_and_a_turn_joins_its_lines():
    tracks = flights.block()
    places, _ = flights.with_turns(tracks, 300)
    places = np.r_[places, tracks[0] - 900j]
    lines = find_lines(places.real, places.imag)
    offsets = np.random.default_rng(0).normal(0, 20, len(lines))[lines.line]
    made = level_lines(places.real, places.imag, offsets, lines)
    assert len(lines) - 1 in made.uncrossed
    assert not made.correction[lines.rows(len(lines) - 1)].any()
    turn = np.arange(lines.rows(0)[-1], lines.rows(1)[0] + 1)
    assert np.diff(made.correction[turn], 2) == pytest.approx(0, abs=1e-9)


def test_gaps_stay_gaps_and_the_work_can_be_cancelled():
    raw = measured() + each_line(30, 1)
    raw[::97] = np.nan
    assert (np.isnan(level_lines(X, Y, raw, LINES).values) == np.isnan(raw)).all()

    def cancel(fraction):
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        level_lines(X, Y, raw, LINES, cancel)


@pytest.mark.parametrize("values", [FIELD, FIELD.round(), measured(), 0 * FIELD + 48_000.1])
def test_ties_agree_within_noise_and_rounding(values):
    assert not check_ties(X, Y, values, LINES).disagrees.any()


def test_a_tie_that_is_off_by_a_contour_disagrees():
    check = check_ties(X, Y, measured() + 5 * (NUMBER == 33), LINES)
    assert np.flatnonzero(check.disagrees).tolist() == [33]


def test_ties_are_spare_only_where_the_lines_cover_the_ground():
    assert spare_readings(X, Y, LINES, LINES.is_tie).tolist() == LINES.on_tie.tolist()
    rows = LINES.on_tie | (Y < 3100)
    lines = find_lines(X[rows], Y[rows], NUMBER[rows])
    is_spare = spare_readings(X[rows], Y[rows], lines, lines.is_tie)
    assert is_spare[lines.on_tie & (Y[rows] < 3100)].all()
    assert not is_spare[Y[rows] > 3500].any()


@pytest.mark.parametrize("seed", range(4))
def test_one_tie_does_no_harm_and_gives_each_offset_as_well_as_its_crossing_tells(seed):
    rows = NUMBER <= 31
    x, y, right = X[rows], Y[rows], measured(seed)[rows]
    lines = find_lines(x, y, NUMBER[rows])
    assert np.std(level_lines(x, y, right, lines).correction) < UNSEEN
    made = level_lines(x, y, right + each_line(5, seed + 9)[rows], lines)
    # On a steep slope a mis-tie may be an error of place, so it is not all taken for an offset.
    left = np.array([(made.values - right)[lines.rows(n)[0]] for n in made.crossings.lines[:, 0]])
    left = np.abs(left - np.median(left))
    assert np.median(left) < UNSEEN and (left < UNSEEN + 2 * made.uncertainty).all()


def test_lines_that_stray_across_each_other_are_not_levelled_by_it():
    x, y, number = flights.joined(flights.block(tie_spacing=0, wander=130))
    assert not level_lines(x, y, y / 10, find_lines(x, y, number)).correction.any()


def test_readings_on_no_line_take_no_correction_from_rows_that_merely_lie_beside_them():
    strays = np.arange(100, len(X), 500)
    x, y = X.copy(), Y.copy()
    x[strays], y[strays] = np.random.default_rng(0).uniform(7000, 9000, (2, len(strays)))
    names = NUMBER.astype(float)
    names[strays] = np.nan
    made = level_lines(x, y, FIELD + each_line(30, 1), find_lines(x, y, names))
    assert not made.correction[strays].any()


def test_no_reading_beside_a_block_of_detail_is_spare():
    detail = [1400 + 500j + 1j * own.conj() for own in flights.block(3000, 1200, 50, 0, wander=2)]
    x, y, number = flights.joined(flights.block(tie_spacing=0) + detail)
    lines = find_lines(x, y, number)
    assert not spare_readings(x, y, lines, lines.is_tie)[np.abs(x - 2000) > 650].any()


@pytest.mark.parametrize(("width", "is_thinned"), [(6000, True), (1600, False)])
@pytest.mark.parametrize("seed", range(4))
def test_a_start_from_some_crossings_levels_as_well(monkeypatch, width, is_thinned, seed):
    x, y, number = flights.joined(flights.block(6000, width, tie_spacing=375, step=40, seed=seed))
    lines, rng = find_lines(x, y, number), np.random.default_rng(seed)
    raw = flights.bodies(x + 1j * y, side=6000, seed=seed) + rng.normal(0, 0.1, len(x))
    raw += rng.normal(0, 20, len(lines))[number] + 6 * np.sin(lines.along / 2400 + number)
    monkeypatch.setattr("potfield.core.lines.drift._INTERVALS", [3])  # so that few are enough
    from_all = level_lines(x, y, raw, lines)
    monkeypatch.setattr("potfield.core.lines.drift._ENOUGH_CROSSINGS", 8)
    apart = np.std(level_lines(x, y, raw, lines).values - from_all.values)
    assert apart < UNSEEN
    assert (apart > 0) == is_thinned
