"""Longman's tide, against the sky at known moments and the permanent tide."""

from datetime import datetime, timezone

import numpy as np
import pytest

from helpers.loops import EAST, NORTH, START
from potfield.core.gravimeter.tide import DAY, HOUR, matching_shift, tide_correction

#: mGal: what the CG-5's manual promises of its own tide.
TIDE = 0.003


@pytest.mark.parametrize(
    ("when", "east", "north", "altitude", "moon_km", "sun_au"),
    [
        ((2017, 8, 21, 18, 25, 32), -87.67, 36.97, 63.9, 372_100, 1.0115),
        ((2024, 4, 8, 18, 17, 18), -104.14, 25.29, 69.8, 359_800, 1.0015),
        ((2019, 7, 2, 19, 22, 58), -109.0, -17.39, 49.6, 367_700, 1.0168),
    ],
)
def test_in_a_total_eclipse_two_masses_pull_from_one_direction(
    when, east, north, altitude, moon_km, sun_au
):
    """Newton's law at the station, less that at the Earth's centre."""
    towards = np.array([np.cos(np.radians(altitude)), np.sin(np.radians(altitude))])
    lift = 0
    for gm, distance in ((4.9028e12, 1e3 * moon_km), (1.32712e20, 1.495979e11 * sun_au)):
        line = distance * towards - [0, 6.373e6]
        lift += gm * (line[1] / np.linalg.norm(line) ** 3 - towards[1] / distance**2)
    seconds = datetime(*when, tzinfo=timezone.utc).timestamp()
    assert tide_correction(seconds, east, north) == pytest.approx(1.16e5 * lift, abs=TIDE)


@pytest.mark.parametrize("north", [0, 35.26, -60, 90])
def test_the_mean_over_the_nodes_cycle_is_the_permanent_tide(north):
    seconds = np.arange(0, 18.61 * 365.25 * DAY, 7.3 * HOUR)
    permanent = 0.0304 * (1 - 3 * np.sin(np.radians(north)) ** 2)
    assert tide_correction(seconds, 20, north).mean() == pytest.approx(1.16 * permanent, abs=TIDE)


def test_a_wrong_zone_is_found_and_a_wrong_place_is_no_zone():
    seconds = START + HOUR * np.arange(9)
    meters = tide_correction(seconds - 5.5 * HOUR, EAST, NORTH)
    assert matching_shift(meters, seconds, EAST, NORTH) == -5.5
    assert matching_shift(tide_correction(seconds, EAST, 50), seconds, EAST, NORTH) is None
