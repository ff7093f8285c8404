"""Readings: their calibration, their names, and their grouping into setups."""

from dataclasses import replace

import numpy as np
import pytest

from helpers.loops import START, day
from potfield.core.errors import PotfieldError
from potfield.core.gravimeter.calibration import calibrated
from potfield.core.gravimeter.readings import MeterReadings, station_key
from potfield.core.gravimeter.setups import closures, group
from potfield.core.gravimeter.tide import HOUR

TABLE = np.array([[2700, 2835.00, 1.0500], [2800, 2940.00, 1.0504], [2900, 3045.04, 1.0507]])


def test_a_counter_reading_takes_its_own_intervals_factor():
    found = calibrated(np.array([2750, 2800, 2950.0]), TABLE[::-1])
    assert found == pytest.approx([2887.5, 2940, 3097.575], abs=1e-6)
    assert calibrated(np.array([2850.0]), TABLE[:, :2]) == pytest.approx(2992.52, abs=1e-6)


@pytest.mark.parametrize("columns", [2, 3])
def test_a_slip_in_the_calibration_is_refused(columns):
    table = TABLE.copy()
    table[2, 1] = 3054.04
    with pytest.raises(PotfieldError, match="does not add up"):
        calibrated(np.array([2750.0]), table[:, :columns])


@pytest.mark.parametrize("reading", [2699.0, 3001.0])
def test_the_calibration_is_not_extrapolated(reading):
    with pytest.raises(PotfieldError, match="from 2700 to 3000"):
        calibrated(np.array([reading]), TABLE)


def test_spellings_of_a_name_meet_and_other_names_do_not():
    for same in (("1.0000000", "1", "001", "1,0"), ("Base A", "BASE  a"), ("10/5", "10.0/05")):
        assert len(set(map(station_key, same))) == 1
    assert len(set(map(station_key, ("1", "10", "1.1", "1.10", "-1", "A1", "A01")))) == 7


@pytest.mark.parametrize("repeats", [3, 4, 12])
def test_only_the_bumped_reading_is_dropped(repeats):
    readings = day(repeats=repeats, noise=0.002)
    readings.gravity[16] += 0.05
    assert np.flatnonzero(group(readings, 6 * HOUR).outliers).tolist() == [16]


def test_of_two_readings_that_disagree_neither_is_believed():
    readings = day(repeats=2)
    readings.gravity[2] += 0.3
    setups = group(readings, 6 * HOUR).setups
    assert setups.count[1] == 2
    assert setups.scatter[1] / np.sqrt(2) == pytest.approx(0.15, abs=0.005)


def test_meters_and_days_make_runs_in_whatever_order_they_come():
    days = [day("1 2 1", number=1), day("1 3", meter="B"), day("1 2 1")]
    setups = group(MeterReadings.joined(days), 6 * HOUR).setups
    assert setups.run.tolist() == [0, 0, 0, 1, 1, 1, 2, 2]
    assert setups.station.tolist() == list("12112113")
    found = np.array(closures(setups))
    assert found == pytest.approx(
        np.array([[0, 2, 5 / 6, 1 / 60], [3, 5, 5 / 6, 1 / 60]]), abs=3e-3
    )


def test_a_night_of_logging_ends_one_run_and_begins_the_next():
    night = day("1", repeats=720)
    grouping = group(night, 6 * HOUR)
    assert grouping.setups.run.tolist() == [0, 1]
    assert grouping.idle == 660
    paused = replace(day("1", repeats=2), clock=START + np.array([0, HOUR]))
    assert group(paused, 6 * HOUR).setups.run.tolist() == [0, 0]
