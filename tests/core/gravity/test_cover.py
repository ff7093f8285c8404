import numpy as np
import pytest

from helpers.terrain import plain_sum, rugged
from potfield.core import Cell, Grid
from potfield.core.gravity.dem import Dem
from potfield.core.gravity.low_ground import find_low_ground
from potfield.core.gravity.reduction import Reduction
from potfield.core.gravity.strata import Cover
from potfield.core.gravity.terrain import terrain_effect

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


def basin_behind(barrier, cells, floor=-200, coast=-900):
    """What is found at a basin that so many cells of such ground part from the coast."""
    across = np.r_[[coast] * 5, [barrier] * cells, [floor] * 9, [barrier] * 5]
    heights = np.pad(np.tile(across, (9, 1)), ((5, 5), (0, 0)), constant_values=float(barrier))
    heights[:, :5] = coast
    return dem_of(heights, 1000), np.array([9.5]), np.array([cells + 9.5])


@pytest.mark.parametrize(
    ("ground", "dry", "doubtful"),
    [
        ((300, 60), 200, 0),
        ((300, 3), 0, 200),
        ((5, 60), 0, 200),
        ((5, 3, -400, 5), 400, 0),
        ((300, 60, -700), 0, 700),
        ((300, 60, -2000, 300), 0, 0),
    ],
    ids=["inland", "gorge", "lowland", "no sea", "a lake's bed", "an inland sea"],
)
def test_a_closed_basin_is_dry_only_where_no_strait_can_hide(ground, dry, doubtful):
    dem, *place = basin_behind(*ground)
    low = find_low_ground(dem, *place, 300)
    assert (low.dry_depth, low.doubtful_depth) == (dry, doubtful)


@pytest.mark.parametrize("cells", [3, 60])
@pytest.mark.parametrize(("height", "is_dry"), [(-195.0, True), (2.0, False)])
def test_a_station_on_a_basins_floor_or_on_its_water_settles_it(cells, height, is_dry):
    dem, *place = basin_behind(300, cells)
    low = find_low_ground(dem, *place, 300, np.array([height]))
    assert (low.doubtful_depth, low.is_dry(*place).tolist()) == (0, [is_dry])


def test_a_basin_beside_the_survey_raises_no_doubt():
    dem, row, column = basin_behind(300, 3)
    assert find_low_ground(dem, row, column + 8, 300).doubtful_depth == 0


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
