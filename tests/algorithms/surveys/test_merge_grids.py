"""Merging from layers to a layer: CRSs, cells, records, the log and refusals."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

from helpers.fields import derivative, error, sample, scattered
from helpers.host import LOCAL, centred, read, wkt
from helpers.records import record_of, step_of
from helpers.tolerances import READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import Cell, Grid
from potfield.core.derivatives import vertical_derivative
from potfield.potfield_qgis.crs.georeference import Georeference
from potfield.potfield_qgis.crs.qgis_crs import as_qgis_crs
from potfield.potfield_qgis.crs.systems import reproject, spatial_reference
from potfield.potfield_qgis.provenance.quantities import Quantity
from potfield.potfield_qgis.provenance.raster_metadata import raster_metadata
from potfield.potfield_qgis.provenance.record import Provenance

pytestmark = pytest.mark.usefixtures("one_thread")

ROCKS = scattered(3)
ON_THE_DATE_LINE = "+proj=tmerc +lat_0=-15 +lon_0=180 +k=1 +ellps=WGS84 +units=m"
WEST = sample(lambda x, y, z: ROCKS(x - 1000, y, -200), (60, 60))


def field_on(where, field=ROCKS, local=LOCAL):
    rows, columns = np.indices(where.shape) + 0.5
    x, y = where.to_map(columns, rows)
    return field(
        *reproject(x, y, spatial_reference(where.wkt), spatial_reference(wkt(local))), -200
    )


def survey(host, transform, shape, crs=LOCAL, level=0, local=LOCAL, **options):
    values = field_on(Georeference(transform, wkt(crs), shape), local=local)
    return host.write(values + level, transform, crs, **options)


def west(host, **options):
    return host.write(WEST, centred(WEST, -1000), **options)


def east(host, x=0, **options):
    return survey(host, (x, 50, 0, 1500, 0, -50), (60, 50), level=300, **options)


def merge(host, *paths, **parameters):
    path = host.run("mergegrids", INPUT=list(paths), OUTPUT=host.path(), **parameters)["OUTPUT"]
    dataset, values = gdal.Open(path), read(path)
    return values, Georeference(dataset.GetGeoTransform(), dataset.GetProjection(), values.shape)


def with_unit(path, unit):
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType(unit)
    return path


@pytest.mark.parametrize(
    ("transform", "shape", "crs"),
    [
        ((-49.005, 0.001, 0, -14.987, 0, -0.001), (27, 28), "EPSG:4326"),
        ((-500, 80, 0, -1500, 0, 100), (30, 38), LOCAL),
        ((0, 80, -20, 1700, -20, -80), (36, 36), LOCAL),
    ],
    ids=["degrees", "south-up", "rotated"],
)
def test_a_survey_on_other_cells_is_levelled_and_leaves_no_seam(host, transform, shape, crs):
    values, where = merge(host, west(host), survey(host, transform, shape, crs, 300, name="b.tif"))
    assert where.transform[1::4] == (50, -50)
    assert error(values, field_on(where)) < USED_IN_A_MODEL
    shift = float(host.log.partition("b is shifted by ")[2].split()[0])
    assert shift == pytest.approx(-300, abs=WEST.values.std() / 100)
    down = vertical_derivative(Grid(values, Cell.north_up(50))).values
    seam = np.s_[18:-18, 40:75]
    assert error(down[seam], field_on(where, derivative(ROCKS, 2))[seam]) < READ_AS_A_MAP
    assert not host.warnings


@pytest.mark.parametrize("crs", ["EPSG:32722", "EPSG:4326", "EPSG:3857"])
def test_the_cell_size_is_metres_on_the_ground_in_any_crs(host, crs):
    values, where = merge(host, west(host), east(host), CRS=crs, CELL_SIZE=80)
    cell = where.cell_at(0, 0)
    assert as_qgis_crs(where.wkt).authid() == crs
    assert (cell.width, cell.height) == pytest.approx((80, 80), rel=0.01)
    assert error(values, field_on(where)) < USED_IN_A_MODEL


def test_surveys_meet_across_the_date_line(host):
    paths = [
        survey(host, (x, 0.001, 0, -14.99, 0, -0.001), (20, 20), "EPSG:4326", x, ON_THE_DATE_LINE)
        for x in (179.98, -180)
    ]
    values, where = merge(host, *paths)
    assert values.shape == (20, 40)
    assert error(values - 179.98, field_on(where, local=ON_THE_DATE_LINE)) < USED_IN_A_MODEL


def test_a_grid_that_touches_no_other_is_named_and_left(host):
    far = east(host, 2000, name="far.tif")
    values, _ = merge(host, west(host), far)
    assert "far touches no other grid" in host.warnings
    np.testing.assert_array_equal(values[:, -50:], read(far))


def test_a_step_at_a_seam_is_refused_unless_it_is_allowed(host):
    paths = [west(host), east(host)]
    refusal = host.refusal("mergegrids", INPUT=paths, ADJUST=2, OUTPUT=host.path())
    assert "disagree by 300" in refusal
    merge(host, *paths, ADJUST=2, MAX_MISMATCH=int(refusal.partition(", or ")[2].split()[0]))


def test_grids_in_different_units_that_state_none_are_refused(host):
    tenfold = host.write(WEST.with_values(10 * WEST.values[:, 20:]), (-1500, 50, 0, 1500, 0, -50))
    given = {"INPUT": [west(host), tenfold], "OUTPUT": host.path()}
    assert "(MAX_MISMATCH)" in host.refusal("mergegrids", **given)


def test_a_declared_gap_value_and_a_missing_crs(host):
    holed = WEST.with_values(np.where(np.arange(60) > 55, -9999, WEST.values))
    values, where = merge(
        host, host.write(holed, centred(WEST, -1000), None), east(host), NODATA=-9999
    )
    assert "has none" in host.warnings
    assert error(values, field_on(where)) < USED_IN_A_MODEL


def test_the_unit_is_kept(host):
    paths = [west(host), with_unit(east(host), "nT"), with_unit(east(host), "gamma")]
    assert record_of(host.run("mergegrids", INPUT=paths, OUTPUT=host.path())["OUTPUT"]).unit == "nT"


@pytest.mark.parametrize("units", [("nT", "mGal"), ("mGal", "um/s2")])
def test_grids_in_different_units_are_refused(host, units):
    paths = list(map(with_unit, (west(host), east(host)), units))
    assert "same quantity and unit" in host.refusal("mergegrids", INPUT=paths, OUTPUT=host.path())


def test_different_reductions_are_refused(host):
    source, field = west(host), {"INCLINATION": -40, "DECLINATION": 15, "METHOD": 1}
    paths = [
        host.run("reducetopole", INPUT=source, OUTPUT=host.path(), **field)["OUTPUT"],
        host.run("tilt", INPUT=source, OUTPUT=host.path())["OUTPUT"],
    ]
    assert "reduced to the pole" in host.refusal("mergegrids", INPUT=paths, OUTPUT=host.path())


def continued(host, path, height):
    return host.run("continuation", INPUT=path, HEIGHT=height, OUTPUT=host.path())["OUTPUT"]


def on_record(path, **facts):
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.SetMetadata(raster_metadata("survey", Provenance(**facts)))
    return path


def test_a_continued_grid_is_merged_with_one_that_is_not_only_if_they_are_said_to_match(host):
    low = sample(lambda x, y, z: ROCKS(x - 1000, y, -140), (60, 60))
    paths = [continued(host, host.write(low, centred(low, -1000)), 60), east(host, -500)]
    refusal = host.refusal("mergegrids", INPUT=paths, OUTPUT=host.path())
    assert "60 m above" in refusal and "(SAME_HEIGHT)" in refusal
    values, where = merge(host, *paths, SAME_HEIGHT=True)
    assert error(values, field_on(where)) < READ_AS_A_MAP


@pytest.mark.parametrize(
    ("heights", "rise"), [((200, 260), 0), ((200, None), 60), ((200, 200), 60)]
)
def test_grids_at_different_heights_by_their_records_are_refused(host, heights, rise):
    one, other = (on_record(p, height=h) for p, h in zip((west(host), east(host)), heights))
    paths = [one, continued(host, other, rise)]
    assert "(SAME_HEIGHT)" in host.refusal("mergegrids", INPUT=paths, OUTPUT=host.path())


@pytest.mark.parametrize(("heights", "rise"), [((200, 202), 0), ((200, None), 0), ((210, 200), 10)])
def test_grids_that_their_records_put_at_one_height_are_merged(host, heights, rise):
    one, other = (on_record(p, height=h) for p, h in zip((west(host), east(host)), heights))
    made = host.run("mergegrids", INPUT=[one, continued(host, other, rise)], OUTPUT=host.path())
    assert record_of(made["OUTPUT"]).height == heights[0]


def test_bouguer_anomalies_must_share_their_density(host):
    def reduced(path, density):
        step = step_of("bouguer", {"DENSITY": density})
        return on_record(path, quantity=Quantity.BOUGUER, steps=(step,))

    merge(host, reduced(west(host), 2670), reduced(east(host), 2670))
    paths = [reduced(west(host), 2670), reduced(east(host), 2300)]
    assert "(DENSITY)" in host.refusal("mergegrids", INPUT=paths, OUTPUT=host.path())


def test_an_empty_grid_a_wild_cell_and_too_small_a_budget_are_refused(host):
    def refusal(*paths, **parameters):
        return host.refusal("mergegrids", INPUT=list(paths), OUTPUT=host.path(), **parameters)

    empty = host.write(WEST.with_values(np.nan * WEST.values))
    assert f"{Path(empty).stem}: The grid has only gaps" in refusal(west(host), empty)
    assert "CELL_SIZE" in refusal(west(host), CELL_SIZE=5000)
    assert "MEMORY_BUDGET" in refusal(west(host), CELL_SIZE=1, MEMORY_BUDGET=100)
