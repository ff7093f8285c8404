"""Grid points on a survey's file gives what it gives on the layer that is imported from it."""

import gzip

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelParameter,
    QgsProcessingParameterFile,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from helpers import flights
from helpers.databases import UTM_10N, database
from helpers.host import read
from helpers.surveys_read import zipped
from potfield.potfield_qgis.formats.tables.opening import column_names

pytestmark = pytest.mark.usefixtures("one_thread")

X, Y, LINE = flights.joined(flights.block(1000, 600, 200, 1000, step=20))
MAG = (flights.bodies(X + 1j * Y, side=1000) + 9 * (LINE > 3)).round(2)
MAG[7] = -99999
ROWS = list(zip(LINE.tolist(), (X + 5e5).round(1).tolist(), (Y + 7e6).round(1).tolist(), MAG))
UTM = {"CRS": "EPSG:32722"}


def text(form, header="", rows=ROWS):
    return (header + "".join(form.format(*row) + "\n" for row in rows)).encode()


def by_line(one):
    return [one(line, [row for row in ROWS if row[0] == line]) for line in np.unique(LINE)]


def workbook(path):
    path.with_suffix(".csv").write_bytes(CSV)
    gdal.VectorTranslate(str(path), str(path.with_suffix(".csv")))


def channels(line, rows):
    return f"L{line}", dict(zip(("X", "Y", "mag"), np.array(rows).T[1:]))


CSV = text("{},{},{},{}", "line,easting,northing,mag\n")
XYZ = b"/ X Y mag\n" + b"".join(by_line(lambda n, rows: text(" {1} {2} {3}", f"Line {n}\n", rows)))
DEGREES = [(n, x / 1e5 - 50, y / 1e5 - 90, mag) for n, x, y, mag in ROWS]
DFN = "".join(
    f"DEFN {n} ST=RECD,RT=;{field}\n"
    for n, field in enumerate(["LINE:I4", "EAST:F11.1", "NORTH:F11.1", "MAG:F11.2:UNIT=nT"], 1)
)
# The files, of which the first is given, and the settings.
SURVEYS = {
    "bad rows": ({"a.csv": CSV + b"1,2\n3,0,0,5\n3,500100,7000100,oops\n"}, UTM),
    "dummies": ({"a.csv": CSV}, {**UTM, "NODATA": -99999}),
    "no CRS": ({"a.csv": CSV}, {}),
    "site": ({"a.csv": CSV}, {"SITE_GRID": True}),
    "degrees": (
        {"a.csv": text("{},{},{},{}", "line,lon,lat,mag\n", DEGREES)},
        {"CRS": "EPSG:4674"},
    ),
    "chosen columns": (
        {"a.txt": text("L{};{};{};{}", "linha;b;c;mag\n").replace(b".", b",")},
        {**UTM, "X_FIELD": "b", "Y_FIELD": "3", "DECIMAL": 2},
    ),
    "Geosoft XYZ": ({"a.xyz": XYZ}, UTM),
    "gzip": ({"a.csv.gz": gzip.compress(CSV)}, UTM),
    "ZIP": ({"a.zip": zipped({"data/b.xyz": XYZ})}, UTM),
    "GDF2": ({"a.dfn": DFN.encode(), "a.dat": text("{:4}{:11.1f}{:11.1f}{:11.2f}")}, UTM),
    "database": ({"a.gdb": database(dict(by_line(channels)), notes={"X": UTM_10N})}, {}),
    "workbook": ({"a.xlsx": workbook}, UTM),
}


def written(host, files):
    for name, content in files.items():
        path = host.folder / name
        content(path) if callable(content) else path.write_bytes(content)
    return str(host.folder / next(iter(files)))


def gridded(host, source, **settings):
    path = host.run("gridpoints", INPUT=source, FIELD="mag", OUTPUT=host.path(), **settings)
    dataset = gdal.Open(path["OUTPUT"])
    unit = dataset.GetRasterBand(1).GetUnitType()
    crs = QgsCoordinateReferenceSystem.fromWkt(dataset.GetProjection())
    return read(path["OUTPUT"]).tobytes(), dataset.GetGeoTransform(), crs, unit


@pytest.mark.parametrize("name", SURVEYS)
def test_a_file_gives_the_grid_and_the_warnings_of_its_import(host, name):
    files, settings = SURVEYS[name]
    path = written(host, files)
    layer = host.run("importsurvey", INPUT=path, OUTPUT=host.path(".gpkg"), **settings)["OUTPUT"]
    warnings, infos = host.feedback.warnings, host.feedback.infos[:-1]
    right = gridded(host, layer, METHOD=1)
    warnings, infos = warnings + host.feedback.warnings, infos + host.feedback.infos[:-1]
    assert gridded(host, path, METHOD=1, **settings) == right
    assert warnings and host.feedback.warnings == warnings
    assert sorted(host.feedback.infos[:-1]) == sorted(infos)
    assert "found from their names" in host.log


@pytest.mark.parametrize("name", ["bad rows", "Geosoft XYZ", "gzip", "GDF2", "database"])
def test_the_dialog_can_list_the_columns(host, name):
    assert column_names(host.folder / written(host, SURVEYS[name][0]))[-1].lower() == "mag"


def test_qgis_process_takes_a_file(host, qgis_process):
    path = written(host, {"a.xyz": XYZ})
    made = qgis_process.run("potfield:gridpoints", INPUT=path, FIELD="mag", OUTPUT=host.path())
    assert read(made["results"]["OUTPUT"]).tobytes() == gridded(host, path)[0]


def test_a_model_passes_on_a_file(host):
    import processing

    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm()
    model.addModelParameter(QgsProcessingParameterFile("file"), QgsProcessingModelParameter("file"))
    step.setAlgorithmId("potfield:gridpoints")
    step.addParameterSources("INPUT", [Source.fromModelParameter("file")])
    step.addParameterSources("FIELD", [Source.fromStaticValue("mag")])
    name, path = model.addChildAlgorithm(step), written(host, {"a.xyz": XYZ})
    made = processing.tools.general.Processing.runAlgorithm(model, {"file": path})
    assert read(made["CHILD_RESULTS"][name]["OUTPUT"]).tobytes() == gridded(host, path)[0]


def test_a_table_that_qgis_opens_as_points_stays_a_layer(host):
    path = written(host, {"a.csv": text("POINT({1} {2}),{0},{3}", "WKT,line,mag\n")})
    layer = QgsVectorLayer(path, "points")
    assert not gridded(host, path)[2].isValid()
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32722"))
    QgsProject.instance().addMapLayer(layer)
    assert gridded(host, path, X_FIELD="line")[2].authid() == "EPSG:32722"
    assert "are not used: X_FIELD" in host.warnings


def test_a_table_that_is_open_as_a_raster_is_still_a_survey_file(host):
    rows = [(5e5 + 50 * (n % 9), 7e6 + 50 * (n // 9), n % 7) for n in range(81)]
    path = written(host, {"a.xyz": text("{} {} {}", "X Y mag\n", rows)})
    right, raster = gridded(host, path, **UTM), QgsRasterLayer(path)
    assert raster.isValid()
    QgsProject.instance().addMapLayer(raster)
    assert gridded(host, path, **UTM) == right


def test_bad_files_and_choices_are_refused(host):
    def refusal(files, **changes):
        given = {"INPUT": written(host, files), "FIELD": "mag", "OUTPUT": host.path(), **changes}
        return host.refusal("gridpoints", **given)

    assert "choose one of line, easting, northing, mag" in refusal({"a.csv": CSV}, FIELD="tmi")
    assert "is a document" in refusal({"a.pdf": b"%PDF-1.4"})
    assert "but the CRS is projected" in refusal(SURVEYS["degrees"][0], **UTM)
    assert "also an input" in refusal({"a.tif": XYZ}, OUTPUT=str(host.folder / "a.tif"))
