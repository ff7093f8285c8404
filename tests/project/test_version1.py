"""What users stored with format version 1 opens whole. That version made the files themselves."""

import json
import shutil
from datetime import date
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingModelAlgorithm, QgsProject, QgsRasterLayer, QgsVectorLayer

from helpers.records import record_of
from potfield.potfield_qgis.provenance.quantities import Quantity


@pytest.fixture
def stored(host):
    return shutil.copytree(Path(__file__).parents[1] / "data" / "version1", host.folder / "stored")


@pytest.mark.parametrize(
    ("file", "quantity", "unit"),
    [
        ("pole.tif", Quantity.REDUCED_TO_POLE, "nT"),
        ("pole_up.tif", Quantity.REDUCED_TO_POLE, "nT"),
        ("polo.tif", Quantity.REDUCED_TO_POLE, "nT"),
        ("derivative.tif", Quantity.DERIVATIVE, "nT/m"),
        ("less_igrf.tif", Quantity.MAGNETIC, "nT"),
        ("bouguer.tif", Quantity.BOUGUER, ""),
    ],
)
def test_a_raster_is_known_for_what_it_is(stored, file, quantity, unit):
    record = record_of(stored / file)
    assert (record.quantity, record.unit) == (quantity, unit)


def test_the_name_of_the_users_file_in_its_title_is_not_read(stored):
    dataset = gdal.Open(str(stored / "less_igrf.tif"), gdal.GA_Update)
    dataset.SetMetadata(
        {"POTFIELD_TITLE": "A - grav survey - band pass", "POTFIELD_ALGORITHM": "potfield:bandpass"}
    )
    dataset.GetRasterBand(1).SetUnitType("")
    del dataset
    assert record_of(stored / "less_igrf.tif").quantity is Quantity.UNKNOWN


def test_its_last_step_and_its_date_are_kept(stored):
    assert record_of(stored / "pole_up.tif").rise == 200
    assert record_of(stored / "less_igrf.tif").date == date(1995, 6, 30)


def test_its_metadata_are_still_written_alike(host, stored):
    made = host.run("derivative", INPUT=str(stored / "pole.tif"), OUTPUT=host.path())["OUTPUT"]
    old, new = (gdal.Open(str(file)).GetMetadata() for file in (stored / "derivative.tif", made))
    settings = json.loads(old.pop("POTFIELD_SETTINGS"))
    assert settings.items() <= json.loads(new["POTFIELD_SETTINGS"]).items()
    assert old.items() <= new.items()


def test_its_stations_are_gridded_in_mgal(host, stored):
    given = {"INPUT": str(stored / "stations.shp"), "FIELD": "bouguer_si"}
    record = record_of(host.run("gridpoints", **given, OUTPUT=host.path())["OUTPUT"])
    assert (record.quantity, record.unit) == (Quantity.BOUGUER, "mGal")


def test_its_styles_load_and_its_outputs_can_be_replaced(host, stored):
    pole, contacts = str(stored / "pole.tif"), str(stored / "contacts.gpkg")
    assert QgsRasterLayer(pole).renderer().type() == "singlebandpseudocolor"
    assert QgsVectorLayer(contacts).renderer().classAttribute() == "strength"
    fields = QgsVectorLayer(contacts).fields().names()
    host.run("traceedges", INPUT=pole, OUTPUT=contacts)
    assert "style" not in host.warnings
    assert set(fields) <= set(QgsVectorLayer(contacts).fields().names())


def test_its_project_opens_with_its_layers_and_layout(stored):
    project = QgsProject.instance()
    assert project.read(str(stored / "sheet.qgz"))
    assert [layer.isValid() for layer in project.mapLayers().values()] == [True] * 3
    assert len(project.layoutManager().printLayouts()) == 1


def test_its_copy_of_a_bundled_model_runs(host, stored, coarse_sheets):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "magnetic_workflow.model3"))
    outputs = {p.name(): "TEMPORARY_OUTPUT" for p in model.destinationParameterDefinitions()}
    layers = host.load(model, INPUT=str(stored / "less_igrf.tif"), DATE="1995", **outputs)
    assert {name.partition(" · ")[0] for name in layers} == {"RTP", "TAHG", "Contacts"}
