import csv
import struct
from pathlib import Path
from unittest import mock

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

import potfield
from headless import RunError
from helpers.deliveries import geosoft, gxf
from helpers.host import Feedback, read, wkt
from potfield.potfield_qgis.crs.georeference import Georeference
from potfield.potfield_qgis.formats.exports.raster import write_raster

VALUES = np.where(np.eye(6, 8), np.nan, np.arange(48.0).reshape(6, 8))
PLACE = (500000, 50, 0, 7000000, 0, -50)


def save(host, name, content):
    path = host.folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return str(path)


def exported(host, driver, name):
    if driver == "GS7BG":  # GDAL 3.13 cannot copy to it
        write_raster(host.folder / name, VALUES, Georeference(PLACE, "", VALUES.shape))
        (host.folder / f"{name}.aux.xml").unlink(missing_ok=True)
        return host.folder / name
    source = gdal.Open(host.write(VALUES, PLACE, "", nodata=-9999))
    gdal.GetDriverByName(driver).CreateCopy(str(host.folder / name), source).FlushCache()
    return host.folder / name


def survey(host, x, y, values, crs="", output=".gpkg"):
    rows = "".join(f"{a:.8f},{b:.8f},{c:.8f}\n" for a, b, c in zip(x, y, values))
    source = save(host, "lines.csv", "x,y,tmi\n" + rows)
    return host.run("importsurvey", INPUT=source, CRS=crs, OUTPUT=host.path(output))["OUTPUT"]


def gridded(host, source, **parameters):
    """The dataset, and the coordinates of its cells."""
    made = host.run("gridpoints", INPUT=source, FIELD="tmi", OUTPUT=host.path(), **parameters)
    grid = gdal.Open(made["OUTPUT"])
    left, width, _, top, _, height = grid.GetGeoTransform()
    row, column = np.indices((grid.RasterYSize, grid.RasterXSize)) + 0.5
    return grid, left + column * width, top + row * height


def stations(x=500000, y=7000000, side=2000):
    return np.random.default_rng(0).uniform(0, side, (2, 300)) + np.array([[x], [y]])


FORMATS = [
    ("GSAG", "a.grd"), ("GSBG", "a.grd"), ("GS7BG", "a.grd"), ("netCDF", "a.grd"),
    ("ZMap", "a.dat"), ("ERS", "a.ers"), ("AAIGrid", "a.asc"),
]  # fmt: skip


@pytest.mark.parametrize(("driver", "name"), FORMATS)
def test_formats_are_told_by_content_and_keep_their_gaps_and_place(host, driver, name):
    made = host.run("importgrid", INPUT=str(exported(host, driver, name)), OUTPUT=host.path())
    np.testing.assert_array_equal(read(made["OUTPUT"]), VALUES)
    np.testing.assert_allclose(gdal.Open(made["OUTPUT"]).GetGeoTransform(), PLACE)


@pytest.mark.parametrize(("driver", "name"), FORMATS)
@pytest.mark.parametrize("lost", [25, 120])
def test_any_format_cut_short_is_refused(host, driver, name, lost):
    path = exported(host, driver, name)
    data = path.with_suffix("") if driver == "ERS" else path
    data.write_bytes(data.read_bytes().rstrip()[:-lost])
    assert "again" in host.refusal("importgrid", INPUT=str(path), OUTPUT=host.path())


def test_an_ers_grid_may_be_given_by_its_data_file(host):
    data = exported(host, "ERS", "a.ers").with_suffix("")
    np.testing.assert_array_equal(host.grid("importgrid", str(data)), VALUES)


def test_text_in_a_csv_output_is_no_formula(host):
    source = save(host, "a.csv", "x,y,note\n-5000,6,=1+1\n7000,8,plain\n")
    made = host.run("importsurvey", INPUT=source, OUTPUT=host.path(".csv"))
    rows = list(csv.reader(Path(made["OUTPUT"]).read_text("utf-8").splitlines()))[1:]
    assert rows == [["-5000", "6", "'=1+1"], ["7000", "8", "plain"]]


def test_an_absurd_surfer_header_is_refused(host):
    content = b"DSBB" + struct.pack("<2h6d", 30000, 30000, 0, 9e4, 0, 9e4, 0, 1) + bytes(400)
    message = host.refusal("importgrid", INPUT=save(host, "a.grd", content), OUTPUT=host.path())
    assert "less than its header says" in message


def test_zmap_limits_are_nodes(host):
    header = "@GRID, GRID, 4\n10, -99, , 1, 1\n2, 3, 1000, 1100, 2000, 2050\n0.0, 0.0, 0.0\n@\n"
    body = "".join(f"{a:10.1f}{b:10.1f}\n" for a, b in [(1, 4), (2, -99), (3, 6)])
    made = host.run(
        "importgrid", INPUT=save(host, "a.dat", "! Top\n" + header + body), OUTPUT=host.path()
    )
    np.testing.assert_allclose(
        gdal.Open(made["OUTPUT"]).GetGeoTransform(), (975, 50, 0, 2075, 0, -50)
    )
    np.testing.assert_array_equal(read(made["OUTPUT"]), [[1, 2, 3], [4, np.nan, 6]])


def test_an_import_loads_styled_with_the_crs_given(host):
    source = save(host, "tmi.grd", geosoft(VALUES, block=2))
    layers = host.load(
        "potfield:importgrid", INPUT=source, CRS="EPSG:31982", OUTPUT="TEMPORARY_OUTPUT"
    )
    assert layers["tmi"].crs().authid() == "EPSG:31982"
    assert layers["tmi"].renderer().type() == "singlebandpseudocolor"
    assert "do not fit" in host.refusal(
        "importgrid", INPUT=source, CRS="EPSG:4326", OUTPUT=host.path()
    )


@pytest.mark.parametrize("content", [b"", b"\0\1\2" * 99, b"Read me first\n"])
@pytest.mark.parametrize(
    ("algorithm", "output"), [("importgrid", ".tif"), ("importsurvey", ".gpkg")]
)
def test_files_that_are_no_survey_are_refused(host, algorithm, output, content):
    source = save(host, "a.grd", content)
    assert "a.grd" in host.refusal(algorithm, INPUT=source, OUTPUT=host.path(output))


def test_filters_gain_the_repairs(host):
    source = save(
        host, "a.gxf", gxf("1 2 3 4\n" * 3 + "-9 2 3 4", 4, 4, DUMMY=-9999, TRANSFORM="2 0")
    )
    assert host.grid("fillgaps", source)[0].tolist() == [-18, 4, 6, 8]


def test_a_geosoft_grid_given_to_a_filter_names_importgrid(host, qgis_process):
    parameters = {"INPUT": save(host, "tmi.grd", geosoft(VALUES)), "OUTPUT": host.path()}
    assert "importgrid" in host.refusal("tilt", **parameters)
    tilt = QgsApplication.processingRegistry().createAlgorithmById("potfield:tilt")
    with pytest.raises(Exception, match="importgrid"):  # as a model runs it, with no check
        tilt.run(parameters, QgsProcessingContext(), Feedback(), {}, False)
    with pytest.raises(RunError, match="importgrid"):
        qgis_process.run("potfield:tilt", **parameters)


def test_dropping_a_geosoft_grid_opens_it_until_the_plugin_is_unloaded(host):
    iface = mock.Mock()
    plugin = potfield.classFactory(iface)
    with mock.patch.object(plugin, "initProcessing"):
        plugin.initGui()
    (handler,) = iface.registerCustomDropHandler.call_args.args
    assert not handler.handleFileDrop(str(exported(host, "GSBG", "surfer.grd")))
    assert handler.handleFileDrop(save(host, "cut.grd", geosoft(VALUES)[:600]))
    assert "cut short" in iface.messageBar().pushCritical.call_args.args[1]
    assert handler.handleFileDrop(save(host, "tmi.grd", geosoft(VALUES)))
    (layer,) = QgsProject.instance().mapLayers().values()
    assert (layer.name(), layer.renderer().type()) == ("tmi", "singlebandpseudocolor")
    np.testing.assert_array_equal(read(layer.source()), VALUES)
    plugin.unload()
    iface.unregisterCustomDropHandler.assert_called_once_with(handler)


@pytest.mark.parametrize("output", [".gpkg", ".shp"])
def test_a_survey_keeps_its_types_and_reports_what_it_left(host, output):
    content = "site;lat;lon;n;g\nSão;-16,5;-49,5;1;*\n;-16,6;-49,6;;2,5\nbad\nC;;;1;2\n"
    made = host.run("importsurvey", INPUT=save(host, "a.csv", content), OUTPUT=host.path(output))
    assert (made["POINTS"], made["BAD_ROWS"]) == (2, 2)
    assert "X is lon and Y is lat" in host.log
    assert "WGS 84" in host.warnings
    dataset = ogr.Open(made["OUTPUT"])
    layer = dataset.GetLayer(0)
    assert layer.GetExtent() == pytest.approx((-49.6, -49.5, -16.6, -16.5))
    first, second = (list(feature.items().values()) for feature in layer)
    assert (first, second) == (["São", -16.5, -49.5, 1, None], [None, -16.6, -49.6, None, 2.5])
    assert isinstance(first[3], int) or output == ".shp"
    layer.SetSpatialFilterRect(-49.55, -17, -49, -16)
    assert [feature["site"] for feature in layer] == ["São"]


def test_an_import_names_its_dummies_and_has_a_style(host):
    x, y = stations()
    points = survey(host, x, y, np.where(x < 500100, -99999, x % 7), "EPSG:31982")
    assert "-99999" in host.warnings
    assert Path(points).with_suffix(".qml").exists()


@pytest.mark.parametrize("output", [".gpkg", ".shp"])
def test_points_are_gridded_in_place_with_a_suggested_cell(host, output):
    x, y = stations()
    values = np.where(y < 7000050, -9999, x - 500000)
    grid, east, _ = gridded(host, survey(host, x, y, values, "EPSG:31982", output), NODATA=-9999)
    assert "Cell size: 60 m" in host.log
    assert "left out" in host.warnings
    np.testing.assert_allclose(grid.ReadAsArray(), east - 500000, atol=1e-3)


@pytest.mark.parametrize(
    ("longitude", "side", "crs", "name"),
    [
        (-49, 0.1, "", "WGS 84 / UTM zone 22S"),
        (179.96, 0.1, "", "WGS 84 / UTM zone 1S"),
        (-49, 0.1, "EPSG:32723", "WGS 84 / UTM zone 23S"),
        (-60, 20, "", "Stereographic"),
    ],
)
def test_degrees_are_gridded_in_a_projected_crs(host, longitude, side, crs, name):
    x, y = stations(longitude, -25, side)
    source = survey(host, (x + 180) % 360 - 180, y, y, "EPSG:4326")
    grid, east, north = gridded(host, source, CRS=crs)
    srs, degrees = grid.GetSpatialRef(), osr.SpatialReference(wkt("EPSG:4326"))
    assert name in srs.GetName()
    places = np.column_stack([east.ravel(), north.ravel()]).tolist()
    latitudes = np.array(osr.CoordinateTransformation(srs, degrees).TransformPoints(places))[:, 0]
    assert np.nanmedian(np.abs(grid.ReadAsArray().ravel() - latitudes)) < 1e-4 * side


@pytest.mark.parametrize(
    ("crs", "x", "y", "units"),
    [("EPSG:2227", 6e6, 2e6, 328.08), ("EPSG:3857", 0, 8.4e6, 200), ("", 0, 0, 100)],
)
def test_the_cell_size_is_metres_on_the_ground(host, crs, x, y, units):
    x, y = stations(x, y)
    grid, _, _ = gridded(host, survey(host, x, y, x, crs), CELL_SIZE=100)
    assert grid.GetGeoTransform()[1] == pytest.approx(units, rel=0.005)
    assert ("no CRS" in host.warnings) == (not crs)


def test_selections_filters_and_edits_are_honoured(host):
    x, y = stations()
    layer = QgsVectorLayer(survey(host, x, y, x, "EPSG:31982"), "lines")
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression("x < 501000")
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert gridded(host, selected, CELL_SIZE=100)[1].max() == 501000
    layer.setSubsetString("x < 500500")
    assert gridded(host, layer, CELL_SIZE=100)[1].max() == 500500
    layer.setSubsetString("")
    layer.startEditing()
    layer.changeGeometry(1, QgsGeometry.fromWkt("POINT(503000 7000000)"))
    assert gridded(host, layer, CELL_SIZE=100)[1].max() == 503000
    layer.rollBack()


def test_multipoints_and_numbers_kept_as_text(host):
    layer = QgsVectorLayer("MultiPointZ?crs=EPSG:31982&field=tmi:string", "lines", "memory")
    for north, value in ((7000000, "1,5"), (7000400, "5.5"), (7000800, None)):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(f"MULTIPOINTZ(500000 {north} 1,500400 {north} 1)"))
        feature["tmi"] = value
        layer.dataProvider().addFeature(feature)
    grid, _, north = gridded(host, layer, CELL_SIZE=100)
    np.testing.assert_allclose(grid.ReadAsArray(), 1.5 + (north - 7000000) / 100, atol=1e-5)


def test_points_that_cannot_be_gridded_are_refused(host):
    def refusal(source, field="tmi", **parameters):
        return host.refusal(
            "gridpoints", INPUT=source, FIELD=field, OUTPUT=host.path(), **parameters
        )

    x, y = stations(-49, -16, 0.1)
    assert "look like degrees" in refusal(survey(host, x, y, x, output=".shp"))
    source = survey(host, x, y, x, "EPSG:4326", ".shp")
    assert "choose a projected one" in refusal(source, CRS="EPSG:4326")
    assert "x, y, tmi" in refusal(source, "mag")
    assert "larger cells" in refusal(source, CELL_SIZE=10, MEMORY_BUDGET=50)
    assert "million cells" in refusal(source, CELL_SIZE=0.001)
    assert "importsurvey" in refusal(f"{host.folder / 'lines.csv'}|layername=lines")
