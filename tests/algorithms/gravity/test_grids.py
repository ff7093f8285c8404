import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsRasterLayer, QgsRasterRange

from helpers.host import LOCAL, Feedback, read, wkt
from helpers.prisms import gravity_tensor, gz
from helpers.terrain import plain_sum, rugged
from potfield.core import Cell, Grid
from potfield.potfield_qgis.common import memory

pytestmark = pytest.mark.usefixtures("one_thread")

CELLS = (-3000, 100, 0, 2500, 0, -100)
KILOMETRES = (-30_000, 1000, 0, 25_000, 0, -1000)
SHAPE = 50, 60
PER_METRE = 0.111969  # mGal, for a slab of 2670 kg/m³
SLAB = {"METHOD": 1, "CURVATURE": False}


@pytest.fixture
def zeros(host):
    return host.write(np.zeros(SHAPE), CELLS)


def effect(host, grid, dem, **parameters):
    return -host.grid("bouguer", grid, DEM=dem, **parameters)


def hill_dem(host, transform, shape, crs, centre=LOCAL, unit=1.0):
    """One smooth hill near the origin of the CRS `centre`, on any cells."""
    systems = [osr.SpatialReference(wkt(name)) for name in (crs, centre)]
    for system in systems:
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    rows, columns = np.indices(shape).reshape(2, -1) + 0.5
    t = transform
    points = np.column_stack(
        [t[0] + t[1] * columns + t[2] * rows, t[3] + t[4] * columns + t[5] * rows]
    )
    x, y, _ = np.transpose(osr.CoordinateTransformation(*systems).TransformPoints(points.tolist()))
    heights = 300 + 700 * np.exp(-((x - 500) ** 2 + 2 * (y + 300) ** 2) / (1500 * unit) ** 2)
    return host.write(heights.reshape(shape), transform, crs)


def test_a_coarse_grid_gets_the_plain_sum_of_a_finer_and_wider_dem(host):
    heights = rugged(SHAPE, -300, 900)
    free_air = np.array([[10.0, np.nan, 30], [40, 50, 60]])
    grid = host.write(free_air, (-1000, 300, 0, 500, 0, -500))
    made = host.run(
        "bouguer", INPUT=grid, DEM=host.write(heights, CELLS), OUTSIDE=1, CURVATURE=False,
        DENSITY=2000, OUTPUT=host.path(), TERRAIN_EFFECT=host.path(),
    )  # fmt: skip
    plain = [
        [
            plain_sum(heights, (100, 100), r + 0.5, c + 0.5, max(heights[r, c], 0), rock=2000)
            for c in (21, 24, 27)
        ]
        for r in (22, 27)
    ]
    assert read(made["OUTPUT"]) == pytest.approx(free_air - plain, abs=0.02, nan_ok=True)
    assert read(made["TERRAIN_EFFECT"]) == pytest.approx(
        0 * free_air + plain, abs=0.02, nan_ok=True
    )
    assert "sea floor" in host.log
    assert "margin" in host.warnings


@pytest.mark.parametrize(
    ("transform", "crs"),
    [
        ((-49.06, 0.0008, 0, -14.955, 0, -0.0006), "EPSG:4326"),
        ((310.94, 0.0008, 0, -15.045, 0, 0.0006), "EPSG:4326"),
        ((-5460655, 80, 0, -1683200, 0, -80), "EPSG:3857"),
        ((-27500, 210, 157, 3900, 157, -210), LOCAL.replace("units=m", "units=ft")),
    ],
)
def test_the_dems_crs_and_cells_do_not_matter(host, transform, crs):
    grid = host.write(np.zeros((5, 6)), (-1800, 600, 0, 1500, 0, -600))
    square = hill_dem(host, (-6000, 80, 0, 6000, 0, -80), (150, 150), LOCAL)
    other = hill_dem(host, transform, (150, 150), crs)
    settings = {"HEIGHT": 1200, "RADIUS": 2.5}
    expected = effect(host, grid, square, **settings)
    assert effect(host, grid, other, **settings) == pytest.approx(expected, abs=0.03)


def test_a_dem_of_the_whole_globe_is_used_across_its_seam(host):
    heights = rugged((90, 360), -3000, 2000)
    grid = host.write(np.zeros((2, 4)), (178, 1, 0, 1, 0, -1), "EPSG:4326")
    whole = host.write(heights, (-180, 1, 0, 45, 0, -1), "EPSG:4326")
    middle = host.write(np.roll(heights, 180, 1)[:, 150:210], (150, 1, 0, 45, 0, -1), "EPSG:4326")
    expected = effect(host, grid, middle, RADIUS=1000)
    assert effect(host, grid, whole, RADIUS=1000) == pytest.approx(expected, abs=0.01)


def test_the_dem_has_the_gap_rules_of_every_grid(host, zeros):
    stored = np.full((2, *SHAPE), 2000.0)
    stored[1, 10, 10:14] = -32768, 1e32, 77, 88
    path = host.write(stored, CELLS, nodata=-32768)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(2).SetScale(0.5)
    dataset.GetRasterBand(2).SetUnitType("ft")
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    mask = np.full(SHAPE, 255)
    mask[30, 30] = 0
    dataset.GetRasterBand(1).GetMaskBand().WriteArray(mask)
    dataset = None
    layer = QgsRasterLayer(path)
    layer.dataProvider().setUserNoDataValue(2, [QgsRasterRange(38.5, 38.5)])  # as QGIS shows it
    found = effect(host, zeros, layer, DEM_BAND=2, DEM_NODATA=44, **SLAB)
    assert found == pytest.approx(304.8 * PER_METRE, abs=0.001)
    assert "5 cells in small voids" in host.warnings


def test_cells_off_the_dem_or_under_the_ground_become_gaps(host, zeros):
    heights = np.full((50, 40), 100.0)
    heights[:2] = 900
    found = effect(host, zeros, host.write(heights, CELLS), HEIGHT=500)
    assert np.isfinite(found[2:, :40]).all()
    assert np.isfinite(found).sum() == 1920
    assert "not cover 1000 of" in host.warnings
    assert "at 80 cells" in host.warnings


def test_level_ground_needs_no_margin(host, zeros):
    assert effect(host, zeros, host.write(np.full(SHAPE, 1500), CELLS)) == pytest.approx(
        169.355, abs=0.005
    )
    assert "margin" not in host.warnings


@pytest.mark.parametrize(
    ("settings", "datum"), [({}, 0), ({"DATUM": 1, "DATUM_HEIGHT": 700}, 700), ({"DATUM": 2}, 200)]
)
def test_the_slab_reaches_from_the_datum_to_the_ground(host, zeros, settings, datum):
    heights = rugged(SHAPE, 200, 900)
    wider = host.write(np.pad(heights, 5, constant_values=50), (-3500, 100, 0, 3000, 0, -100))
    found = effect(host, zeros, wider, **SLAB, **settings)
    assert found == pytest.approx(PER_METRE * (heights - datum), abs=0.001)


def test_ground_below_sea_level_is_sea_floor_unless_it_is_said_to_be_dry(host, zeros):
    dem = host.write(np.full(SHAPE, -400), CELLS)
    assert effect(host, zeros, dem, **SLAB) == pytest.approx(
        -400 * PER_METRE * 1640 / 2670, abs=0.001
    )
    dry = effect(host, zeros, dem, DRY_LAND=True, **SLAB)
    assert dry == pytest.approx(-400 * PER_METRE, abs=0.001)


def basin_and_sea(with_sea, barrier=100.0):
    heights = np.full(SHAPE, barrier)
    heights[20:30, 30:40] = -400
    heights[:, :5] = -200 if with_sea else barrier
    return heights


def test_a_closed_basin_that_the_sea_may_reach_is_asked_about_unless_it_is_shallow(host):
    heights, zeros = basin_and_sea(True, barrier=5.0), host.write(np.zeros(SHAPE), KILOMETRES)
    given = {"INPUT": zeros, "DEM": host.write(heights, KILOMETRES), "OUTPUT": host.path()}
    assert "(CLOSED_BASINS)" in host.refusal("bouguer", **given)
    heights[20:30, 30:40] = -4
    effect(host, zeros, host.write(heights, KILOMETRES), **SLAB)
    assert "arm of the sea" in host.warnings


@pytest.mark.parametrize(
    ("with_sea", "cells", "basins", "is_dry", "warning"),
    [
        (False, CELLS, 0, True, "taken as dry land"),
        (True, KILOMETRES, 0, True, "taken as dry land"),
        (True, CELLS, 0, False, "arm of the sea"),
        (True, CELLS, 1, True, ""),
        (False, CELLS, 2, False, ""),
    ],
)
def test_a_closed_basin_is_dry_unless_it_is_on_the_coast(
    host, with_sea, cells, basins, is_dry, warning
):
    zeros, dem = (host.write(own, cells) for own in (np.zeros(SHAPE), basin_and_sea(with_sea)))
    found = effect(host, zeros, dem, CLOSED_BASINS=basins, **SLAB) / PER_METRE
    assert found[25, 35] == pytest.approx(-400 if is_dry else -400 * 1640 / 2670, abs=0.01)
    assert found[25, 2] == pytest.approx(-200 * 1640 / 2670 if with_sea else 100, abs=0.01)
    assert warning in host.warnings if warning else "basin" not in host.warnings


def test_a_lakes_bed_may_have_other_cells_and_its_island_stays_rock(host, zeros):
    bed = np.full((20, 24), 156.0)
    bed[9:12, 9:12] = np.nan
    lake = host.write(bed, (-2000, 150, 0, 1500, 0, -150))
    found = effect(host, zeros, host.write(np.full(SHAPE, 456), CELLS), LAKE_BED=lake, **SLAB)
    assert found[15, 15] == pytest.approx(PER_METRE * (156 + 300 * 1000 / 2670), abs=0.001)
    assert [found[25, 25], found[2, 2]] == pytest.approx([PER_METRE * 456] * 2, abs=0.001)
    assert "up to 300 m under" in host.log


def test_a_bed_that_is_not_under_the_dem_is_refused(host, zeros):
    dem, thickness = (host.write(np.full(SHAPE, metres), CELLS) for metres in (100, 300))
    given = {"INPUT": zeros, "DEM": dem, "ICE_BED": thickness, "OUTPUT": host.path()}
    assert "(ICE_BED) lies nowhere under" in host.refusal("bouguer", **given)


def test_the_grid_is_not_its_own_dem(host, zeros):
    assert "choose the DEM" in host.refusal("bouguer", INPUT=zeros, DEM=zeros, OUTPUT=host.path())


def test_a_grid_in_gravity_units_comes_out_in_mgal(host):
    grid, dem = host.write(np.full(SHAPE, 250), CELLS), host.write(np.zeros(SHAPE), CELLS)
    assert host.grid("bouguer", grid, DEM=dem, UNIT="µm/s²", **SLAB) == pytest.approx(25)


@pytest.mark.parametrize(
    ("heights", "transform", "settings", "cause"),
    [
        (np.ones(SHAPE), CELLS, {"DENSITY": 2.67}, "as 2670"),
        (np.ones(SHAPE), CELLS, {"RADIUS": 166735}, "radius in km"),
        (np.ones(SHAPE), CELLS, {"DATUM": 1}, "datum has no height"),
        (np.ones(SHAPE), CELLS, {"DATUM": 2, "DATUM_HEIGHT": 5}, "unset one"),
        (np.ones(SHAPE), CELLS, {"UNIT": "nT"}, "expects free-air gravity"),
        (np.ones(SHAPE), CELLS, {"UNIT": "counts"}, "not one of gravity"),
        (np.ones(SHAPE), CELLS, {"NODATA": 0}, "only gaps"),
        (np.ones(SHAPE), CELLS, {"DEM_BAND": 3}, "no band 3"),
        (np.full(SHAPE, 900), CELLS, {"HEIGHT": 80}, "above sea level"),
        (rugged(SHAPE, 0, 900), CELLS, {"HEIGHT": 400}, "above sea level"),
        (np.ones(SHAPE), (90000, *CELLS[1:]), {}, "does not overlap"),
        (np.full(SHAPE, np.nan), CELLS, {}, "does not overlap"),
        (np.ones((1, 60)), CELLS, {}, "single row"),
        (np.where(np.eye(50), -32768, 5), CELLS, {"KEEP_ALL": True}, "gap value"),
        (np.where(np.eye(50), -9999, 5), CELLS, {"KEEP_ALL": True}, "gap value"),
    ],
)
def test_bad_input_is_refused(host, zeros, heights, transform, settings, cause):
    dem = host.write(heights, transform)
    assert cause in host.refusal("bouguer", INPUT=zeros, DEM=dem, OUTPUT=host.path(), **settings)


def test_a_dem_without_a_crs_shares_the_grids(host, zeros):
    dem = host.write(np.full(SHAPE, 100), CELLS, crs=None)
    assert effect(host, zeros, dem, **SLAB) == pytest.approx(100 * PER_METRE, abs=0.001)
    assert "DEM has no CRS" in host.warnings


def test_cancelling_leaves_nothing_and_the_dem_cannot_be_overwritten(host, zeros):
    inputs = {"INPUT": zeros, "DEM": host.write(rugged(SHAPE, 0, 500), CELLS)}
    assert "Cancelled" in host.refusal(
        "bouguer", feedback=Feedback(30), OUTPUT=host.path(), **inputs
    )
    assert "input" in host.refusal("bouguer", OUTPUT=inputs["DEM"], **inputs)


def test_from_disk_the_results_are_the_same(host, monkeypatch, small_grids_count_as_large):
    heights = rugged((600, 40), 0, 500)
    grid, dem = (host.write(values, CELLS) for values in (heights / 10, heights))

    def results():
        tensor = host.run("gravitytensor", INPUT=grid, I2=host.path())
        return read(tensor["I2"]), effect(host, grid, dem, **SLAB)

    in_memory = results()
    monkeypatch.setattr(memory, "default_budget", lambda: 0.01)
    for ours, expected in zip(results(), in_memory):
        assert ours == pytest.approx(expected, abs=1e-3 * np.abs(expected).max())
    assert "scratch files" in host.log


def test_every_tensor_map_is_written_with_its_unit(host):
    prism, blank = (-500, 900, -700, 300, 400, 900), Grid(np.zeros((80, 80)), Cell.north_up(100))
    x, y = blank.offsets()
    grid = host.write(blank.with_values(10 * gz(prism, 500, x, y)))
    gradients = {f"G{'XYZ'[a]}{'XYZ'[b]}": (a, b) for a in range(3) for b in range(a, 3)}
    units = dict.fromkeys([*gradients, "CURVATURE"], "Eötvös")
    units.update(
        POTENTIAL="m²/s²", GX="mGal", GY="mGal", I1="Eötvös²", I2="Eötvös³", DIMENSIONALITY=""
    )
    made = host.run("gravitytensor", INPUT=grid, UNIT="um/s^2", **{n: host.path() for n in units})
    assert {n: gdal.Open(made[n]).GetMetadata().get("POTFIELD_UNIT", "") for n in units} == units
    right = gravity_tensor(prism, 500, x, y)
    for name, axes in gradients.items():
        assert read(made[name]) == pytest.approx(right[axes], abs=0.5)
    assert "No map" in host.refusal("gravitytensor", INPUT=grid)


def test_free_air_to_bouguer_to_tensor_through_qgis_process(host, qgis_process):
    heights = rugged(SHAPE, 100, 400)
    x, y = Grid(heights, Cell.north_up(100)).offsets()
    prism = (-500, 500, -500, 500, 300, 900)
    free_air = host.write(gz(prism, 500, x, y) + PER_METRE * heights, CELLS)
    bouguer, gzz = host.path(), host.path()
    qgis_process.run(
        "potfield:bouguer", INPUT=free_air, DEM=host.write(heights, CELLS), OUTPUT=bouguer, **SLAB
    )
    qgis_process.run("potfield:gravitytensor", INPUT=bouguer, GZZ=gzz)
    assert read(gzz) == pytest.approx(gravity_tensor(prism, 500, x, y)[2, 2], abs=1)


@pytest.mark.parametrize(
    ("unit", "metres"),
    [
        ("US survey feet", 1200 / 3937), ("Foot_US", 1200 / 3937), ("feet above MSL", 0.3048),
        ("cm", 0.01), ("decimetres", 0.1), ("m a.s.l.", 1), ("metre", 1), ("cubits", 1),
    ],
)  # fmt: skip
def test_the_dems_own_unit_is_followed_or_else_warned_of(host, unit, metres):
    level = Grid(np.zeros((8, 8)), Cell.north_up(100))
    dem = host.write(level.with_values(np.full((8, 8), 1000 / metres)))
    dataset = gdal.Open(dem, gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType(unit)
    del dataset
    anomaly = host.grid("bouguer", host.write(level), DEM=dem, METHOD=1, CURVATURE=False)
    assert anomaly == pytest.approx(-111.9688, abs=1e-3)
    assert ("taken as metres" in host.warnings) == (unit == "cubits")
