"""CRSs that are easily misread: a datum shift, an unnamed datum, and a GeoPackage's none."""

import csv
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from helpers.host import read, wkt
from potfield.core import Cell, Grid
from potfield.potfield_qgis.crs import crs_names

SHIFTED = "+proj=longlat +ellps=intl +towgs84=-206,172,-6 +no_defs"


def without_crs(host, shapes, **fields):
    path = host.path(".gpkg")
    file = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    layer = file.CreateLayer("shapes", None, ogr.CreateGeometryFromWkt(shapes[0]).GetGeometryType())
    for name in fields:
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    for shape in shapes:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        for name, value in fields.items():
            feature.SetField(name, value)
        layer.CreateFeature(feature)
    return path


def test_points_in_degrees_with_a_datum_shift_get_square_cells(host):
    places = np.random.default_rng(0).uniform(0, 0.1, (400, 2)) + np.array([10, 60])
    layer = QgsVectorLayer(without_crs(host, [f"POINT({x} {y})" for x, y in places], tmi=1.0))
    layer.setCrs(QgsCoordinateReferenceSystem.fromProj(SHIFTED))
    made = host.run("gridpoints", INPUT=layer, FIELD="tmi", CELL_SIZE=100, OUTPUT=host.path())
    grid = gdal.Open(made["OUTPUT"])
    assert grid.GetGeoTransform()[1] == 100
    assert grid.GetSpatialRef().GetTOWGS84()[:3] == (-206, 172, -6)
    assert (grid.RasterXSize, grid.RasterYSize) == pytest.approx((57, 112), abs=2)


def test_bodies_without_a_crs_are_in_metres(host):
    ball = without_crs(host, ["POINT(40 40)"], top=5.0, bottom=15.0, density=1000.0)
    fields = {"TOP_FIELD": "top", "BOTTOM_FIELD": "bottom", "DENSITY_FIELD": "density"}
    made = host.run("forwardmodel", INPUT=ball, CELL_SIZE=1, GRAVITY=host.path(), **fields)
    assert gdal.Open(made["GRAVITY"]).GetGeoTransform()[1] == 1
    assert read(made["GRAVITY"]).max() == pytest.approx(0.03495, rel=0.01)
    assert "no CRS" in host.warnings


def test_a_line_without_a_crs_is_measured_in_metres(host):
    grid = host.write(Grid(np.ones((80, 1)) * np.arange(80), Cell.north_up(1)), crs=None)
    line = without_crs(host, ["LINESTRING(0 0, 30 0)"])
    made = host.run("profile", INPUT=[grid], LINE=line, TABLE=host.path(".csv"))
    *_, last = csv.DictReader(Path(made["TABLE"]).read_text("utf-8-sig").splitlines())
    assert float(last["distance_m"]) == pytest.approx(30)


def test_stations_without_a_crs_have_no_latitude(host):
    stations = without_crs(host, ["POINT(40 40)"], gravity=980100.0, height=100.0)
    fields = {"GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height"}
    refusal = host.refusal("gravitystations", INPUT=stations, OUTPUT=host.path(".gpkg"), **fields)
    assert "places on the globe" in refusal


@pytest.mark.parametrize("shift", ["", "+towgs84=-206,172,-6"])
def test_an_unnamed_datum_is_not_taken_for_another_on_its_ellipsoid(shift):
    assert "ED50" not in crs_names.from_wkt(wkt(f"+proj=utm +zone=32 +ellps=intl {shift}"))
