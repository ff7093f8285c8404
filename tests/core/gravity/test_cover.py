import numpy as np
import pytest

from helpers.terrain import plain_sum, rugged
from potfield.core import Cell, Grid
from potfield.core.gravity.dem import Dem
from potfield.core.gravity.low_ground import find_low_ground
from potfield.core.gravity.strata import Cover
from potfield.core.gravity.terrain import Reduction, terrain_effect

PLAIN = Reduction(curvature=False, level_outside=False, radius=5e6)
SLAB = 4.19359e-5
ROWS, COLUMNS = np.array([[20, 22, 3, 30], [25, 12, 40, 48]])


def dem_of(heights, cell=100, **options):
    return Dem.from_grid(Grid(heights, Cell.north_up(cell)), **options)


@pytest.mark.parametrize("height", [None, 1500])
def test_ice_over_a_lake_over_rock_gives_the_plain_sum(height):
    surface = rugged((40, 50), 700, 1000)
    radius = np.hypot(*np.mgrid[-20:20, -25:25])
    ice = np.where(radius < 18, surface - 900 * (1 - (radius / 18) ** 2), np.nan)
    lake = np.where(radius < 8, ice - 300, np.nan)
    cover = Cover(*(dem_of(bed, fill_voids=False) for bed in (ice, lake)))
    floors = surface, np.fmin(surface, ice), np.fmin(np.fmin(surface, ice), lake)
    plain = [
        sum(
            plain_sum(
                floor, (100, 100), r + 0.5, c + 0.5, height or surface[r, c], rock=step, water=0
            )
            for floor, step in zip(floors, (917, 1000 - 917, 2670 - 1000))
        )
        for r, c in zip(ROWS, COLUMNS)
    ]
    places = ROWS + 0.5, COLUMNS + 0.5
    ours = terrain_effect(dem_of(surface), *places, PLAIN, height=height, cover=cover)
    assert ours == pytest.approx(plain, abs=0.03)


def test_a_bed_under_a_dem_at_sea_level_is_the_sea_floor():
    surface = np.where(np.arange(50) < 20, 0.0, 800.0) * np.ones((40, 1))
    cover = Cover(ice_bed=dem_of(np.full((40, 50), -500.0)))
    ours = terrain_effect(
        dem_of(surface), ROWS[:2] + 0.5, COLUMNS[:2] + 0.5, PLAIN, prisms=False, cover=cover
    )
    assert ours / SLAB == pytest.approx([1300 * 917 - 500 * 2670, -500 * 1640], abs=50)


def test_a_dry_basin_beside_the_sea_gives_the_plain_sum():
    heights = rugged((40, 50), 50, 400)
    heights[:, 44:], heights[15:28, 8:30] = -300, -200
    dem, places = dem_of(heights), (ROWS + 0.5, COLUMNS + 0.5)
    cover = Cover(is_dry=find_low_ground(dem, *places, PLAIN.radius).is_closed)
    sea = np.where(np.arange(50) >= 44, heights, 0)
    stations = np.where(COLUMNS >= 44, 0, heights[ROWS, COLUMNS])
    plain = [
        plain_sum(heights, (100, 100), r, c, h, water=0)
        + plain_sum(sea, (100, 100), r, c, h, rock=0)
        for r, c, h in zip(*places, stations)
    ]
    plain += 2 * SLAB * 2670 * np.minimum(stations, 0)  # normal gravity inside rock
    assert terrain_effect(dem, *places, PLAIN, cover=cover) == pytest.approx(plain, abs=0.03)


@pytest.mark.parametrize(("floor", "has_sea"), [(-400, False), (-2000, True)])
def test_a_closed_basin_too_deep_for_dry_land_is_a_sea(floor, has_sea):
    heights = np.pad(np.full((9, 9), floor), 9, constant_values=50.0)
    low = find_low_ground(dem_of(heights), np.array([13.0]), np.array([13.0]), 300)
    assert (low.closed_depth, low.has_sea) == (-floor, has_sea)


def test_what_was_read_before_changes_nothing():
    heights = np.tile(rugged((30, 600), 100, 400), 2)
    heights[:, 1100:] = -900
    inland, coast = ((np.array([15.0]), np.array([column])) for column in (100.0, 1095.0))
    reduction = Reduction(radius=3000)

    def results(dem, places):
        low = find_low_ground(dem, *places, reduction.radius)
        return terrain_effect(dem, *places, reduction).tolist(), low.depth

    used = dem_of(heights)
    for places, depth in ((inland, 0), (coast, 900), (inland, 0)):
        assert results(used, places) == (results(dem_of(heights), places)[0], depth)
