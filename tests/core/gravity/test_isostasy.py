import numpy as np
import pytest

from helpers.basins import bumps, columns_gravity
from helpers.terrain import rugged
from potfield.core import Cell, Grid, PotfieldError
from potfield.core.gravity.dem import Dem
from potfield.core.gravity.isostasy import Compensation, Root
from potfield.core.gravity.placement import Placement
from potfield.core.gravity.reduction import Reduction
from potfield.core.gravity.strata import Cover

FLAT, AIRY, SLAB = Reduction(curvature=False), Compensation(), 4.19359e-5
# mGal. Regional maps are contoured at 5, and the Moho's depth is worth more than that.
REGIONAL = 0.5


def dem_of(heights, cell):
    return Dem.from_grid(Grid(heights, Cell.north_up(cell)))


def root_of(dem, places, reduction=FLAT, compensation=AIRY, **options):
    rows, columns = (np.ravel(at) + 0.5 for at in places)
    root = Root(dem, rows, columns, reduction, compensation, **options)
    return root, root.effect(rows, columns), root.moho_depth(rows, columns)


@pytest.mark.parametrize(
    ("peak", "cell", "height"), [(4000, 6000, None), (-4000, 6000, None), (3000, 2000, 9000)]
)
def test_the_root_of_mountains_and_of_a_sea_gives_the_plain_sum_at_the_stations(peak, cell, height):
    ground = bumps((60, 60), peak) * rugged((60, 60), 0.6, 1.1)
    moho = 30_000 + ground * (2670 if peak > 0 else 1640) / 400
    depth = -(height or np.maximum(ground, 0))
    plain = columns_gravity(30_000, moho, (cell, cell), -400, depth, every=7)
    _, effect, _ = root_of(dem_of(ground, cell), np.mgrid[:60:7, :60:7], height=height)
    assert effect == pytest.approx(plain.ravel(), abs=REGIONAL)


@pytest.mark.parametrize(
    ("ground", "ice", "kilograms"),
    [(1500, 0, 1500 * 2670), (-4000, 0, -4000 * 1640), (3000, 3500, 3500 * 917 - 500 * 2670)],
)
def test_under_level_ground_of_any_extent_the_root_cancels_the_slab(ground, ice, kilograms):
    dem, bed = (dem_of(np.full((9, 9), level), 100) for level in (ground, ground - ice))
    _, effect, moho = root_of(dem, ([4], [4]), cover=Cover(ice_bed=bed))
    assert moho == pytest.approx(30_000 + kilograms / 400, abs=1)
    # A hundredth of the slab, since the distant root is taken as a thin sheet.
    assert effect == pytest.approx(-SLAB * kilograms, rel=0.01)


def test_on_a_sphere_it_is_the_root_and_the_terrain_beyond_the_bouguer_radius():
    """A round plateau, against rings of mass on its axis."""
    radius, step, wide = 6_371_000.0, 0.1, 6.0

    def locate(rows, columns):
        lon, lat = np.radians(step * (columns - 70.5)), np.radians(step * (70.5 - rows))
        return radius * np.dstack(
            [np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]
        )

    def rings(low, high, first, density):
        angle = np.linspace(first, np.radians(wide), 4001)[:, None]
        level = np.linspace(radius + low, radius + high, 41)
        angle, level = ((own[1:] + own[:-1]) / 2 for own in (angle, level))
        mass = (
            density * 2 * np.pi * level**2 * np.sin(angle) * np.ptp(angle[:2]) * np.ptp(level[:2])
        )
        down, out = radius + 2000 - level * np.cos(angle), level * np.sin(angle)
        return 6.6743e-6 * np.sum(mass * down / np.hypot(down, out) ** 3)

    lat, lon = np.radians(step * np.mgrid[-70:71, -70:71])
    heights = np.where(np.cos(lat) * np.cos(lon) > np.cos(np.radians(wide)), 2000.0, 0)
    dem = Dem(Placement(heights.shape, locate), dem_of(heights, 1).window)
    root = rings(-43_350, -30_000, 0, -400)
    distant = rings(0, 2000, 166_735 / radius, 2670)
    assert distant > 10 * REGIONAL
    assert root_of(dem, ([70], [70]), Reduction())[1] == pytest.approx(root + distant, abs=REGIONAL)


@pytest.mark.parametrize(("wavelength", "support"), [(200e3, 0.0559), (800e3, 0.9381)])
def test_a_plate_carries_short_loads_and_bends_under_long_ones(wavelength, support):
    # D = 1e11 × 20 000³ / 11.25, and the support is 1 / (1 + D k⁴ / (400 × 9.81)).
    ground = 1000 + 500 * np.cos(2 * np.pi * (np.arange(401) - 200) * 10e3 / wavelength)
    plate = Compensation(elastic_thickness=20_000)
    dem = dem_of(np.tile(ground, (241, 1)), 10e3)
    _, _, moho = root_of(dem, ([120], [200]), compensation=plate)
    assert moho == pytest.approx(30_000 + (1000 + 500 * support) * 2670 / 400, abs=50)


def test_the_doubt_is_what_the_ground_beyond_the_dem_can_be_worth():
    wide = np.full((240, 240), 600.0)
    wide[110:130, 110:130] = 500
    root, narrow, _ = root_of(dem_of(wide[110:130, 110:130], 10e3), ([3], [10]))
    whole_root, whole, _ = root_of(dem_of(wide, 10e3), ([113], [120]))
    assert root.doubt.per_100_metres == pytest.approx(abs(narrow - whole)[0], rel=0.2)
    assert (root.doubt.is_large, whole_root.doubt.is_large) == (True, False)


@pytest.mark.parametrize(("shape", "cell"), [((64, 64), 100), ((151, 130), 200)])
def test_the_order_of_a_narrow_dems_rows_and_columns_does_not_matter(shape, cell):
    ground, last = rugged(shape, 200, 1600), np.subtract(shape, 1)
    stored = (ground, [20], [30]), (ground[::-1], [last[0] - 20], [30])
    stored += ((ground[:, ::-1].T, [last[1] - 30], [20]),)
    effects = [root_of(dem_of(heights, cell), place)[1] for heights, *place in stored]
    assert np.ptp(effects) < REGIONAL / 10


def test_a_clearance_lifts_the_stations_from_the_ground():
    ground = bumps((40, 40), 3000)
    dem, place = dem_of(ground, 6000), ([20], [20])
    lifted = root_of(dem, place, clearance=5000)[1]
    assert lifted == pytest.approx(root_of(dem, place, height=ground[20, 20] + 5000)[1], abs=0.01)


def test_the_moho_stays_under_the_sea_floor():
    root, _, moho = root_of(dem_of(np.full((9, 9), -8000.0), 100), ([4], [4]))
    assert root.breaks_through
    assert moho == pytest.approx(8000)


@pytest.mark.parametrize(
    ("settings", "cure"),
    [
        ({"moho_depth": 30}, "as 30000"),
        ({"elastic_thickness": 25}, "as 25000"),
        ({"density_contrast": 0.4}, "as 400"),
        ({"density_contrast": -400}, "from 100"),
    ],
)
def test_impossible_settings_are_refused(settings, cure):
    with pytest.raises(PotfieldError, match=cure):
        Compensation(**settings)
