import numpy as np
import pytest

from helpers.terrain import plain_sum, rugged
from potfield.core import Cell, Grid, PotfieldError
from potfield.core.gravity import stations
from potfield.core.gravity.dem import Dem
from potfield.core.gravity.reduction import Reduction
from potfield.core.gravity.stations import Formula, WaterAndIce
from potfield.core.gravity.strata import Cover
from potfield.core.gravity.terrain_correction import terrain_correction

FLAT = Reduction(curvature=False)
SLAB = 4.19359e-5  # mGal for a metre of 1 kg/m³


def correct(heights, rows, columns, height, reduction=FLAT, **options):
    dem = Dem.from_grid(Grid(heights, Cell.north_up(100)))
    places = np.broadcast_arrays(*map(np.atleast_1d, (rows, columns, height)))
    return terrain_correction(dem, *places, reduction, **options)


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


def test_a_meter_on_or_in_a_ship_sees_the_water_turned_to_rock_and_no_rock_under_its_deck():
    height = np.array([0, 0.5, 2, 15, -3])
    result = correct(np.full((20, 20), -1000.0), 10, 10, height)
    # Below the waterline, the water overhead pulls up, and normal gravity is taken in air.
    sea = -SLAB * 1640 * 1000 + 2 * SLAB * 1030 * np.minimum(height, 0)
    assert result.thicknesses.slab(height, FLAT) == pytest.approx(sea, abs=0.002)
    assert result.correction == pytest.approx(0, abs=0.002)
    assert result.afloat.all()


def test_stations_over_the_sea_that_are_on_no_ship_are_pointed_out():
    result = correct(np.full((20, 20), -50.0), 10, 10, np.array([300, -40, -28]))
    assert result.correction == pytest.approx([np.nan, 0, 0], abs=0.002, nan_ok=True)
    assert result.offshore.tolist() == [True, False, False]
    assert result.submerged.tolist() == [False, True, True]


def test_a_station_on_a_lake_below_sea_level_is_not_taken_for_a_ship_under_the_sea():
    result = correct(np.full((20, 20), -700.0), 10, 10, -28, measured=WaterAndIce(lake=672))
    assert result.correction == pytest.approx(0, abs=0.002)
    assert (result.afloat.tolist(), result.submerged.tolist()) == ([False], [True])


def test_a_sounding_says_who_is_afloat_and_the_dem_says_how_deep():
    height, sea = np.array([45.0, 2]), WaterAndIce(sea=np.array([900.0, 0]))
    result = correct(np.full((20, 20), -1000.0), 10, 10, height, measured=sea)
    simple = result.thicknesses.slab(height, FLAT)
    assert simple == pytest.approx([-SLAB * 1640 * 900, SLAB * 2670 * 2], abs=0.002)
    assert simple - result.correction == pytest.approx([-SLAB * 1640 * 1000, simple[1]], abs=0.002)
    assert not result.offshore.any()


@pytest.mark.parametrize(
    ("height", "thicknesses", "kilograms"),
    [
        (456, {"lake": 300}, 300 * 1000 + 156 * 2670),
        (3000, {"ice": 3500}, 3500 * 917 - 500 * 2670),
        (3000, {"ice": 3500, "lake": 400}, 3500 * 917 + 400 * 1000 - 900 * 2670),
        (40, {"ice": 340, "sea": 500}, 340 * 917 + 500 * 1030 - 800 * 2670),
        (700, {"ice": np.nan, "lake": 0}, 700 * 2670),
    ],
)
def test_ice_and_water_are_slabs_of_their_own_densities(height, thicknesses, kilograms):
    slab = WaterAndIce(**thicknesses).slab(np.array([height]), FLAT)
    assert slab == pytest.approx(SLAB * kilograms, abs=0.001)


def test_a_station_on_a_valley_glacier_gets_the_plain_sum_of_its_ice():
    surface = rugged((50, 50), 2000, 2300)
    bed = surface - 400 * np.exp(-(((np.arange(50) - 24) / 5) ** 2))
    cover = Cover(ice_bed=Dem.from_grid(Grid(bed, Cell.north_up(100))))
    height, thickness = surface[20, 25], surface[20, 25] - bed[20, 25]

    def layer(heights):
        own = heights[20, 25]
        return SLAB * own + plain_sum(heights, (100, 100), 20.5, 25.5, height, datum=own, rock=1)

    for radar in (np.nan, 300):
        result = correct(surface, 20.5, 25.5, height, cover=cover, measured=WaterAndIce(ice=radar))
        removed = result.thicknesses.slab(np.array([height]), FLAT) - result.correction
        assert removed == pytest.approx(917 * layer(surface) + 1753 * layer(bed), abs=0.03)
        assert result.thicknesses.ice == pytest.approx(np.fmin(radar, thickness), abs=0.01)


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
