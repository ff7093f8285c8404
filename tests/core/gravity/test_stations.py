import numpy as np
import pytest

from helpers.terrain import plain_sum, rugged
from potfield.core import Cell, Grid, PotfieldError
from potfield.core.gravity import stations
from potfield.core.gravity.dem import Dem
from potfield.core.gravity.stations import Formula
from potfield.core.gravity.terrain import Reduction

FLAT = Reduction(curvature=False)


def correct(heights, rows, columns, height, reduction=FLAT):
    dem = Dem.from_grid(Grid(heights, Cell.north_up(100)))
    places = np.broadcast_arrays(*map(np.atleast_1d, (rows, columns, height)))
    return stations.terrain_correction(dem, *places, reduction)


@pytest.mark.parametrize(
    ("formula", "latitude", "gravity"),
    [
        (Formula.GRS80, 0, 978032.677),
        (Formula.GRS80, 45, 980619.920),
        (Formula.GRS80, -90, 983218.637),
        (Formula.WGS84, 0, 978032.534),
        (Formula.WGS84, 90, 983218.494),
        (Formula.GRS67, 90, 983217.72),
        (Formula.INTERNATIONAL_1930, 45, 980629.39),
        (Formula.INTERNATIONAL_1930, 90, 983221.31),
    ],
)
def test_normal_gravity_has_its_published_values(formula, latitude, gravity):
    assert stations.normal_gravity(np.array(latitude), formula) == pytest.approx(gravity, abs=0.005)


@pytest.mark.parametrize("latitude", [0.0, 40.0, -80.0])
def test_the_normal_field_aloft_has_no_free_air_anomaly(latitude):
    a, flattening, spin, height = 6378137, 1 / 298.257222101, 0.00344978600308, 4000.0
    first = 2 / a * (1 + flattening + spin - 2 * flattening * np.sin(np.radians(latitude)) ** 2)
    aloft = stations.normal_gravity(latitude) * (1 - first * height + 3 * (height / a) ** 2)
    assert stations.free_air_anomaly(aloft, latitude, height) == pytest.approx(0, abs=0.05)


def test_the_atmosphere_adds_the_pull_of_the_air_above():
    height = np.array([0.0, 1000.0])
    without, with_air = (stations.free_air_anomaly(98e4, 30, height, atmosphere=a) for a in (0, 1))
    assert with_air - without == pytest.approx([0.874, 0.779], abs=0.001)


def test_the_bouguer_correction_changes_sign_below_sea_level():
    height = np.array([400.0, -400.0])
    assert stations.bouguer_correction(height, FLAT) == pytest.approx(0.111969 * height, abs=0.001)
    curved = stations.bouguer_correction(height, Reduction())
    assert curved - 0.111969 * height == pytest.approx([0.53, -0.64], abs=0.01)


def test_the_terrain_correction_is_the_pull_of_hills_and_of_missing_valleys():
    heights = rugged((60, 60), 200, 1500)
    ground = heights[20, 33]
    expected = -plain_sum(heights, (100, 100), 20.5, 33.5, ground, datum=ground)
    assert expected > 2
    assert correct(heights, 20.5, 33.5, ground).correction == pytest.approx([expected], abs=0.02)


def test_a_station_above_or_below_the_dem_causes_no_spike():
    heights = rugged((60, 60), 200, 1500)
    result = correct(heights, 20.5, 33.5, heights[20, 33] + np.array([-20, 0, 20]))
    assert np.ptp(result.correction) < 1e-9
    assert result.misfit == pytest.approx([-20, 0, 20], abs=0.001)


def test_only_a_station_on_the_sea_has_its_water_turned_to_rock():
    result = correct(np.full((20, 20), -1000.0), 10, 10, np.array([0, 15, -40]))
    assert result.correction == pytest.approx([0.0419359 * 1640, 0, 0], abs=0.002)
    assert result.afloat.tolist() == [True, False, False]
    assert result.submerged.tolist() == [False, False, True]


def test_a_station_on_the_shore_is_corrected_as_on_land():
    heights = np.where(np.arange(20) < 10, 5.0, -200.0) * np.ones((20, 1))
    at_centre, near_the_sea = correct(heights, 10.5, np.array([9.5, 9.9]), 5).correction
    assert near_the_sea == pytest.approx(at_centre)
    assert at_centre > 1


@pytest.mark.parametrize(
    ("values", "size", "cure"),
    [
        ([9_795_386.0], 1, "look like µm/s²"),
        ([979_538.6, np.nan], 0.1, "look like mGal"),
        ([-12.5, 3400], 1, "absolute base station"),
        ([979_538.6, -99999], 1, "NODATA"),
    ],
)
def test_values_that_cannot_be_absolute_gravity_are_refused(values, size, cure):
    with pytest.raises(PotfieldError, match=cure):
        stations.absolute_gravity(np.array(values), size)
