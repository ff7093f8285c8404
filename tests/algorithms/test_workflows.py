import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

import demo
from helpers import flights
from helpers.host import read
from helpers.sheets import Made
from helpers.trials import CRS, definition
from potfield.algorithms.models import MODELS
from potfield.core.grid import Cell, Grid
from potfield.potfield_qgis.desktop import model_editing

EAST, NORTH = Grid(np.zeros((48, 48)), Cell.north_up(100)).offsets()
DEPTH = 500


def gravity_inputs(host):
    """A buried sphere of 2 mGal, under a plateau 300 m high and on a regional slope."""
    sphere = 2 * DEPTH**3 / (EAST**2 + NORTH**2 + DEPTH**2) ** 1.5
    free_air = Grid(sphere + 33.6 + EAST / 1000, Cell.north_up(100))
    dem = Grid(np.full((48, 48), 300), Cell.north_up(200))
    return {"INPUT": host.write(free_air, name="survey.tif"), "DEM": host.write(dem)}


def title(path):
    return gdal.Open(path).GetMetadataItem("POTFIELD_TITLE")


def test_the_magnetic_model_finds_the_cubes_through_qgis_process(host, qgis_process):
    cubes, survey, date = host.folder / "cubes.geojson", host.path(), "2014-01-01"
    demo.write_cubes(cubes)
    model = demo.model_survey(str(cubes), survey) | {"CELL_SIZE": 50, "DATE": date}
    host.run("forwardmodel", **(model | {"INCLINATION": None, "DECLINATION": None}))
    files = {"sheet:SHEET": host.path(".png"), "contacts:CONTACTS": host.path(".gpkg")}
    given = {
        "INPUT": survey,
        "DATE": date,
        "GEOLOGY": cubes,
        "UPWARD": 20,
        "tahg:TAHG": host.path(),
    }
    made = qgis_process.run("potfield:magneticworkflow", **given, **files)["results"]
    assert title(made["tahg:TAHG"]).endswith("reduced to the pole - TAHG")
    assert gdal.Open(made["sheet:SHEET"]).RasterXSize > 1500
    contacts = list(QgsVectorLayer(files["contacts:CONTACTS"]).getFeatures())
    assert {contact["height"] for contact in contacts} == {20}
    for cube in QgsVectorLayer(str(cubes)).getFeatures():
        outline = cube.geometry().convertToType(QgsWkbTypes.GeometryType.LineGeometry)
        for side in range(4):
            middle = outline.interpolate(500 + 1000 * side)
            assert min(middle.distance(contact.geometry()) for contact in contacts) < 50


def test_the_gravity_model_gives_a_spheres_gradient_through_qgis_process(host, qgis_process):
    files = {"sheet:SHEET": host.path(".pdf"), "tensor:GZZ": host.path()}
    made = qgis_process.run("potfield:gravityworkflow", **gravity_inputs(host), **files)
    distance = np.sqrt(EAST**2 + NORTH**2 + DEPTH**2)
    right = 2e4 * DEPTH**2 * (3 * DEPTH**2 / distance**2 - 1) / distance**3
    assert read(files["tensor:GZZ"]) == pytest.approx(right, abs=0.03 * right.max())
    assert Path(files["sheet:SHEET"]).read_bytes().startswith(b"%PDF")
    log = " ".join(line for lines in made["log"].values() for line in lines)
    assert "Gxy (corners and diagonal trends): from" in log
    assert "has no colour ramp" not in log
    assert "does not state its unit" not in log


def test_a_models_results_load_named_and_styled(host, coarse_sheets):
    outputs = {"sheet:SHEET": host.path(".pdf"), "residual:RESIDUAL": "TEMPORARY_OUTPUT"}
    layers = host.load("potfield:gravityworkflow", **gravity_inputs(host), **outputs)
    assert {name: layer.renderer().type() for name, layer in layers.items()} == {
        "Residual · Complete Bouguer · survey": "singlebandpseudocolor"
    }


@pytest.mark.parametrize("kind", MODELS)
def test_a_copy_for_the_modeler_is_saved_as_a_valid_model(host, kind):
    provider = QgsApplication.processingRegistry().providerById("potfield")
    provider.refreshAlgorithms()
    bundled = provider.algorithm(kind.about.id)
    assert isinstance(bundled, kind)  # which the menu entry goes by
    path, saved = host.path(".model3"), QgsProcessingModelAlgorithm()
    assert model_editing.editable_copy(bundled).toFile(path)
    assert saved.fromFile(path)
    assert saved.validate() == (True, [])
    assert {p.name() for p in saved.parameterDefinitions()} == {
        p.name() for p in bundled.parameterDefinitions()
    }


@pytest.mark.parametrize("kind", MODELS)
def test_no_label_refers_to_an_input_that_the_model_lacks(plugin, kind):
    def neighbours(algorithm):
        names = [parameter.name() for parameter in algorithm.parameterDefinitions()]
        return dict(zip(names, [None, *names]))

    model = definition(kind.about.id)
    for step in kind.steps:
        algorithm = definition(step.algorithm.partition(":")[2])
        for name in step.asks:
            label = model.parameterDefinition(name).description()
            named = set(re.findall(r"\b[A-Z][A-Z_]+\b", label)) & set(neighbours(algorithm))
            assert named <= set(neighbours(model)), label
            if re.search(r"^(Or|Plus|Else)\b|\b(it is|that is|above)\b(?! (sea|the))", label):
                assert neighbours(model)[name] == neighbours(algorithm)[name], label


def survey(host, tie_spacing):
    x, y, line = flights.joined(flights.block(1600, 1600, tie_spacing=tie_spacing, step=40))
    field = flights.bodies(x + 1j * y, side=1600) + line % 3
    rows = (",".join(map(str, row)) for row in zip(x, y, line, field))
    path = host.folder / "block.csv"
    path.write_text("\n".join(["x,y,line,total_field_anomaly_nt", *rows]))
    return host.run("importsurvey", INPUT=str(path), CRS=CRS, OUTPUT=host.path(".gpkg"))["OUTPUT"]


@pytest.mark.parametrize("tie_spacing", [0, 500])
def test_a_sheet_says_levelled_only_if_lines_crossed(
    host, rough_results, coarse_sheets, tie_spacing
):
    given = {"INPUT": survey(host, tie_spacing), "FIELD": "total_field_anomaly_nt", "DATE": "2001"}
    files = {"sheet:SHEET": host.path(".png"), "sheet:PROJECT": host.path(".qgz")}
    host.run("linesworkflow", **given, **files)
    project = QgsProject()
    assert project.read(files["sheet:PROJECT"])
    assert re.findall(r"\blevelled", project.title()) == ["levelled"] * bool(tie_spacing)


def test_a_sheet_gives_the_gridded_field_in_words(host):
    given = {"INPUT": survey(host, 0), "FIELD": "total_field_anomaly_nt", "OUTPUT": host.path()}
    assert "Total field anomaly" in Made(host, [host.run("gridpoints", **given)["OUTPUT"]]).texts


def test_a_step_that_is_refused_stops_the_model_cleanly(host):
    unplaced = host.write(Grid(EAST, Cell.north_up(100)), crs=None)
    given = {"INPUT": unplaced, "DATE": "2014-01-01", "sheet:SHEET": host.path(".png")}
    assert "Reduce to the pole" in host.refusal("magneticworkflow", **given)
