"""Each correction against the fault that it undoes, and against a survey that lacks the fault."""

import datetime

import numpy as np
import pytest

from helpers import flights
from potfield.core import Cancelled, PotfieldError
from potfield.core.corrections.diurnal import base_record, diurnal_variation
from potfield.core.corrections.lag_and_heading import (
    estimate_heading,
    estimate_lag,
    heading_error,
    lag_error,
)
from potfield.core.corrections.spikes import find_spikes
from potfield.core.lines.crossings import find_crossings
from potfield.core.lines.finding import find_lines
from potfield.core.magnetics.igrf import igrf, intensity_at_readings

STEP = 20.0  # metres between readings
# A lag that is right to a quarter of a step, or a level to half a nanotesla, shows on no map.
LAG_TOLERANCE, LEVEL_TOLERANCE = STEP / 4, 0.5


def quiet_day(times):
    return 50_000 + 25 * np.sin(2 * np.pi * times / 86_400) + 2 * np.sin(times / 200)


def test_the_base_is_followed_through_its_spikes_and_dropouts_in_any_order():
    rng, times = np.random.default_rng(0), np.arange(0, 20_000, 10.0)
    values = quiet_day(times) + rng.normal(0, 0.05, len(times))
    values[[0, 100, 500, 501, 502]] += 80, -30, 12, 300, -9
    values[[700, 900]], values[1200:1215] = (99_999, np.nan), 0
    order = rng.permutation(len(times))
    base, at = base_record(times[order], values[order]), rng.uniform(10, 19_990, 5000)
    assert (base.is_spike.sum(), base.dropouts) == (5, 17)
    assert np.abs(diurnal_variation(at, base, 0) - quiet_day(at)).max() < LEVEL_TOLERANCE
    assert base.in_spike(np.array([990, 991, 1009, 1010])).tolist() == [False, True, True, False]


def test_a_storm_and_its_pulsations_are_no_spikes():
    times = np.arange(0, 20_000, 5.0)
    pulsation = 15 * np.sin(times / 6) * np.exp(-(((times - 9000) / 200) ** 2))
    values = quiet_day(times) + 80 * (times > 4000) + pulsation - 0.05 * times
    assert not base_record(times, values).is_spike.any()


def test_nothing_is_extrapolated_or_carried_through_the_night():
    times = np.r_[0:3601:60, 86_400:90_001:60].astype(float)
    base = base_record(times, quiet_day(times))
    at = np.array([-0.1, 0, 3600, 3600.1, 40_000, 86_400, 90_000, 90_001, np.nan])
    assert np.flatnonzero(np.isfinite(diurnal_variation(at, base))).tolist() == [1, 2, 5, 6]
    assert np.isfinite(base_record(times, quiet_day(times), 86_400).at(at)[4])


def test_hourly_returns_to_a_base_are_a_record():
    times = np.arange(0, 30_000, 3600.0)
    assert np.isfinite(base_record(times, quiet_day(times)).at(np.arange(28_000.0))).all()


def test_a_base_of_one_reading_is_refused():
    with pytest.raises(PotfieldError, match="fewer than two"):
        base_record(np.array([0.0, 1]), np.array([50_000, np.nan]))


def dipole(along, depth, inclination):
    """The total field over a dipole along the field, with a peak of about one."""
    distance = np.hypot(along, depth)
    cosine = (along * np.cos(inclination) + depth * np.sin(inclination)) / distance
    return (3 * cosine**2 - 1) * (depth / distance) ** 3 / 2


def test_spikes_go_even_in_pairs_near_the_ends_and_on_an_anomaly():
    along = np.arange(-300.0, 300)
    clean = 400 * dipole(along, 30, 1) + np.random.default_rng(0).normal(0, 0.1, len(along))
    spikes = np.zeros(len(along))
    spikes[[2, 50, 53, 120, 121, 200, 201, 202, 290, 598]] = 9, 5, -70, 40, 55, 90, -80, 99, 30, 1e4
    found = find_spikes(clean + spikes)
    assert np.flatnonzero(found).tolist() == np.flatnonzero(spikes).tolist()
    assert np.abs(found - spikes).max() < LEVEL_TOLERANCE
    assert np.count_nonzero(find_spikes(clean + spikes, least=60)) == 5


@pytest.mark.parametrize("depth", [2, 3, 6])
@pytest.mark.parametrize("noise", [0, 0.1])
def test_narrow_anomalies_keep_their_peaks(depth, noise):
    rng = np.random.default_rng(depth)
    place, inclination, size = rng.uniform(0, 1, (3, 200, 1))
    values = 10 ** (3 * size) * dipole(np.arange(-40, 40) + place, depth, np.pi * inclination)
    values += rng.normal(0, noise, values.shape)
    spikes = find_spikes(values.ravel(), np.arange(values.size).reshape(values.shape))
    # Noise can make a weak peak that is three readings wide look like a spike.
    assert spikes.reshape(values.shape).any(axis=1).mean() <= (0.01 if noise else 0)


def test_rounding_steps_and_the_jump_between_lines_are_no_spikes():
    values = np.r_[np.zeros(40), 1, np.zeros(40), np.full(40, 90), np.nan, 500, np.full(40, 7)]
    found = find_spikes(values, [np.arange(122), np.arange(122, len(values))])
    assert np.flatnonzero(found).tolist() == [121]
    assert np.isnan(found[121])


def geology(places):
    """Compact bodies, a dyke at an angle to the lines, and a regional slope."""
    rng = np.random.default_rng(1)
    bodies = rng.uniform(-500, 4500, (60, 2)) @ (1, 1j)
    field = (300 * 300**3 / (np.abs(places[:, None] - bodies) ** 2 + 300**2) ** 1.5).sum(axis=1)
    across = ((places - 2000 - 2000j) * np.exp(0.7j)).real
    return field + 200 / (1 + (across / 150) ** 2) + 0.03 * places.real


class Survey:
    def __init__(self, tracks, azimuth=90):
        self.x, self.y, self.number = flights.joined(tracks, azimuth)
        self.places, self.lines = np.concatenate(tracks), find_lines(self.x, self.y, self.number)
        self.course = np.concatenate(
            [np.gradient(own) / np.abs(np.gradient(own)) for own in tracks]
        )
        self.crossings = find_crossings(self.x, self.y, self.lines)

    def measured(self, lag=0.0, heading=0.0, levels=0.0):
        rng = np.random.default_rng(2)
        errors = rng.normal(0, 0.2, len(self.x)) + rng.normal(0, levels, 99)[self.number]
        return geology(self.places - lag * self.course) + heading * self.course.real + errors

    def lag(self, values, times=None):
        return estimate_lag(self.x, self.y, values, self.crossings, times)

    def heading(self, values):
        return estimate_heading(self.x, self.y, values, self.crossings)


@pytest.fixture(scope="module")
def survey():
    return Survey(flights.block(), azimuth=30)


@pytest.mark.parametrize("lag", [27, -110])
def test_a_known_lag_is_undone_and_nothing_is_extrapolated(survey, lag):
    values = geology(survey.places - lag * survey.course)
    left = values - lag_error(values, survey.lines, lag) - geology(survey.places)
    assert np.nanstd(left) < LEVEL_TOLERANCE
    to_go = survey.lines.length[survey.number] - survey.lines.along
    assert (np.isnan(left) == ((to_go if lag > 0 else survey.lines.along) < abs(lag))).all()


def test_a_lag_carries_no_value_across_a_dropout(survey):
    values = survey.measured()
    values[50:80] = np.nan
    lost = np.flatnonzero(np.isnan(lag_error(values, survey.lines, 30)[:150]))
    assert lost.tolist() == list(range(48, 80))


def test_a_lag_in_seconds_follows_the_speed_and_a_coarse_clock(survey):
    speed = np.where(survey.number % 2, 50, 100)  # against the wind, and with it
    times = 1000 * survey.number + np.floor(survey.lines.along / speed + 0.01)
    found = survey.lag(survey.measured(lag=0.6 * speed), times)
    assert found.significant == pytest.approx(0.6, abs=0.1)
    with pytest.raises(PotfieldError, match="backward"):
        lag_error(survey.measured(), survey.lines, 1, -times)


@pytest.mark.parametrize(("lag", "heading"), [(35, 4), (-150, -20)])
def test_lag_and_heading_are_told_apart(survey, lag, heading):
    values = survey.measured(lag, heading)
    found = survey.lag(values).significant
    assert found == pytest.approx(lag, abs=LAG_TOLERANCE)
    errors = survey.heading(values - lag_error(values, survey.lines, found))
    (azimuth,) = (own for own in errors if errors[own].significant)
    assert azimuth == pytest.approx(30, abs=0.5)
    assert errors[azimuth].value == pytest.approx(heading, abs=LEVEL_TOLERANCE)


@pytest.mark.parametrize("levels", [0, 15])
def test_neither_strike_nor_level_errors_pass_for_lag_or_heading(survey, levels):
    values = survey.measured(levels=levels) + 40 * survey.lines.on_tie
    assert abs(survey.lag(values).value) < LAG_TOLERANCE
    assert not any(estimate.significant for estimate in survey.heading(values).values())


def test_neighbours_give_both_without_ties():
    survey = Survey(flights.block(spacing=100, tie_spacing=0))
    assert survey.lag(survey.measured(40, 3)).significant == pytest.approx(40, abs=LAG_TOLERANCE)
    (found,) = survey.heading(survey.measured(0, 3)).values()
    assert found.significant == pytest.approx(3, abs=LEVEL_TOLERANCE)


@pytest.mark.parametrize("tie_spacing", [0, 1000])
def test_lines_flown_one_way_show_a_lag_only_at_ties_and_never_a_heading(tie_spacing):
    tracks = flights.block(tie_spacing=tie_spacing)
    survey = Survey([track[:: (-1) ** number] for number, track in enumerate(tracks)])
    values = survey.measured(40, 3)
    expected = 40 if tie_spacing else np.nan
    assert survey.lag(values).value == pytest.approx(expected, abs=LAG_TOLERANCE, nan_ok=True)
    assert all(np.isnan(estimate.value) for estimate in survey.heading(values).values())


def test_a_field_without_anomalies_shows_no_lag(survey):
    noise = np.random.default_rng(0).normal(size=len(survey.x))
    for values in (0 * noise, noise):
        assert survey.lag(values).significant == 0
    assert np.isnan(survey.lag(0 * noise).value)


def test_a_cloverleaf_gives_the_headings_between_its_four(survey):
    def error(azimuth):
        return 3 * np.cos(np.radians(azimuth - 70))

    found = heading_error(survey.lines, {azimuth: error(azimuth) for azimuth in (0, 90, 180, -90)})
    assert np.abs(found - error(survey.lines.azimuth[survey.number])).max() < 0.1
    with pytest.raises(PotfieldError, match="different azimuths"):
        heading_error(survey.lines, {0: 1, 360: 2})


def test_each_reading_has_its_own_main_field():
    rng = np.random.default_rng(0)
    longitude, latitude, height = rng.uniform((-180, -90, 0), (180, 90, 5000), (12, 3)).T
    days = np.r_[rng.integers(-25_000, 21_000, 10), -25_567, 21_915]  # to the model's two ends
    expected = [
        igrf(*place, datetime.date(1970, 1, 1) + datetime.timedelta(int(day)), up).intensity
        for *place, day, up in zip(longitude, latitude, days, height)
    ]
    height[3] = expected[3] = np.nan
    found = intensity_at_readings(longitude, latitude, 86_400.0 * days, height)
    assert found == pytest.approx(np.array(expected), abs=0.5, nan_ok=True)  # a day's change
    with pytest.raises(PotfieldError, match="does not cover 2033"):
        intensity_at_readings(longitude, latitude, 2e9)


def test_the_slow_steps_can_be_cancelled(survey):
    def cancel(fraction):
        raise Cancelled

    arguments = survey.x, survey.y, survey.measured(), survey.crossings
    for step in (
        lambda: estimate_lag(*arguments, progress=cancel),
        lambda: estimate_heading(*arguments, progress=cancel),
        lambda: find_spikes(np.eye(40)[20] * 50, progress=cancel),
        lambda: intensity_at_readings(np.zeros(1), np.zeros(1), 0.0, progress=cancel),
    ):
        with pytest.raises(Cancelled):
            step()
