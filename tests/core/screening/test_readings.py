"""What is no measurement is found, and what is real is not."""

import numpy as np
import pytest

from potfield.core.screening.positions import without_fix
from potfield.core.screening.readings import (
    first_copies,
    height_dummies,
    height_jumps,
    value_dummies,
)
from potfield.core.screening.times import time_outliers

Y, X = (axis.ravel() for axis in np.mgrid[0:2000:100, 0:2000:20].astype(float))
SEEDS = range(5)
DAY = 86_400.0


def ore(peak, depth=60.0):
    return peak / (1 + (np.hypot(X - 1000, Y - 1000) / depth) ** 2) ** 1.5


def noisy(values, seed, size=1.0):
    return values + np.random.default_rng(seed).normal(0, size, len(X))


def with_rows(values, rows, value):
    values = values.copy()
    values[rows] = value
    return values


def found(mask):
    return np.flatnonzero(mask).tolist()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("field", "dummy"),
    [
        (ore(600), -9999),
        (ore(600), -888.8),  # no usual number, but repeated and far
        (ore(6) / 100, 2047.5),
        (ore(600), -5000),
        (ore(10), -99.9),
        (ore(5000) - ore(9000, 30), -999),  # within the range of the data
        (23_500 + ore(4000), 0),
        (23_500 + ore(4000), 312.5),
        (300 + ore(600) - ore(1500, 30), 0),
        (978_100 + ore(3), 0),
    ],
)
def test_dummies_and_dropouts_are_found(field, dummy, seed):
    field = field / 10 if dummy == -888.8 else field
    rows = [7, 8, 9, 215, 1999]
    assert found(value_dummies(X, Y, with_rows(noisy(field, seed), rows, dummy))) == rows


def test_a_sensor_may_have_no_lock_for_most_of_a_survey():
    values = with_rows(noisy(48_000 + ore(300), 0), slice(1500), 0)
    assert found(value_dummies(X, Y, values)) == list(range(1500))


@pytest.mark.parametrize("peak", [999, -999, 9999, 10_000, -10_000, 32_767])
@pytest.mark.parametrize("depth", [20, 30, 60])
def test_an_ore_body_may_peak_at_a_dummys_value(peak, depth):
    assert not value_dummies(X, Y, np.round(ore(peak, depth))).any()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("noise", [0, 0.3, 3, 30])
def test_the_zeros_of_whole_nanoteslas_stay(noise, seed):
    field = np.round(noisy(ore(300) - ore(100, 200), seed, noise))
    assert (field == 0).any() and not value_dummies(X, Y, field).any()


def test_a_saturated_sensor_keeps_its_readings():
    assert not value_dummies(X, Y, np.minimum(noisy(ore(5000, 25), 0), 100)).any()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("dummy", [0, -1, -999, -9999, 99_999])
def test_lost_heights_are_found(dummy, seed):
    heights = with_rows(noisy(500 + X / 20, seed), slice(300, 340), dummy)
    assert found(height_dummies(X, Y, heights, noisy(ore(300), seed))) == list(range(300, 340))


def test_a_beach_is_at_sea_level():
    heights = np.where(Y < 200, 0, noisy(0 * X + 25, 0))
    assert not height_dummies(X, Y, heights, ore(300)).any()


def test_stations_at_the_foot_of_a_cliff_are_at_sea_level():
    heights = np.where(X < 100, 0, noisy(0 * X + 200, 0))
    assert not height_dummies(X, Y, heights, noisy(978_000 - 0.2 * heights, 1, 0.1)).any()


@pytest.mark.parametrize("level", [1000, 1500])
def test_lines_may_be_flown_at_another_height(level):
    heights = np.where(Y == 500, level, noisy(0 * X + 300, 0))
    assert not (height_dummies(X, Y, heights, ore(300)) | height_jumps(X, Y, heights)).any()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("rows", [[0], [99], [555], [700], [1201, 1202, 1203], [1999]])
def test_a_height_that_jumps_off_the_track_is_found(rows, seed):
    heights = noisy(500 + 40 * np.sin(X / 300) + Y / 30, seed)
    assert found(height_jumps(X, Y, with_rows(heights, rows, 790.0))) == rows


@pytest.mark.parametrize("seed", SEEDS)
def test_hills_and_two_sensors_on_a_staff_are_no_jumps(seed):
    assert not height_jumps(X, Y, noisy(ore(100), seed, 0.1)).any()
    assert not height_jumps(X, Y, np.resize([2.0, 30.0], len(X))).any()
    inselberg = with_rows(noisy(0 * X + 100, seed), 555, 400)
    assert not height_jumps(50 * X, 50 * Y, inselberg).any()


@pytest.mark.parametrize("rows", [[0, 0, 1, 1, 2, 2], [0, 1, 2, 0, 1, 2], [0, 1, 1, 1, 2, 3]])
def test_copies_are_led_to_their_first(rows):
    first = first_copies([X[rows], Y[rows], ore(9)[rows]], [])
    assert first.tolist() == [rows.index(row) for row in rows]


def test_a_crossing_and_a_slow_gps_make_no_copies():
    rows = [0, 1, 2, 3, 1, 4]
    assert first_copies([X[rows], Y[rows]], []).tolist() == list(range(6))
    times = np.array(["10:00:00.0", "10:00:00.1"], object)
    assert first_copies([np.zeros(2), np.zeros(2)], [times]).tolist() == [0, 1]


def seconds(date):
    return float(np.datetime64(date, "s").astype(float))


@pytest.mark.parametrize(
    ("rows", "date"),
    [
        (range(60), "1980-01-06"),
        ([199], "1970-01-01"),
        ([14], "2012-06-19"),
        ([5, 6], "2021-09-19"),
    ],
)
def test_a_stray_date_is_found(rows, date):
    days = with_rows(np.full(200, seconds("2021-06-19")), list(rows), seconds(date))
    assert found(time_outliers(days + 36_000 + 10 * np.arange(200))) == list(rows)
    assert found(time_outliers(days)) == list(rows)


def test_a_time_of_zero_is_a_dropout_unless_midnight_passes():
    times = seconds("2021-06-19") + 10.0 * np.arange(-100, 100)
    assert not time_outliers(times).any()
    assert found(time_outliers(with_rows(times + 36_000, 50, times[100]))) == [50]


def test_so_is_a_count_of_weeks_that_started_again():
    times = seconds("2019-04-10") + np.arange(200) - 7168 * DAY * (np.arange(200) >= 120)
    assert found(time_outliers(times)) == list(range(120, 200))


def test_later_campaigns_and_work_on_an_epochs_day_are_no_strays():
    steps = 10.0 * np.arange(50)
    dates = "2021-06-19", "2023-02-01", "2021-06-20"
    assert not time_outliers(np.r_[tuple(seconds(date) + steps for date in dates)]).any()
    assert not time_outliers(seconds("2019-04-05") + DAY / 10 * np.arange(50)).any()


@pytest.mark.parametrize("lost", [0, -9999])
def test_one_lost_coordinate_is_no_fix(lost):
    x, y = with_rows(X + 500_000, 77, lost), Y + 8_000_000
    assert found(without_fix(x, y, in_degrees=False)) == [77]
    assert not without_fix(X, Y, in_degrees=False).any()
