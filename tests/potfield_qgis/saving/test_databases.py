"""Tables in a database, appending, and what else the output box offers."""

import sqlite3
from contextlib import ExitStack, closing
from functools import partial
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from helpers.disk import room_for
from helpers.host import Feedback
from helpers.trials import Trial
from potfield.potfield_qgis.saving import databases

pytestmark = pytest.mark.usefixtures("one_thread")

FIELDS = {"GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height"}


def stations(host, count, name="a"):
    path = Path(host.path(".csv"))
    rows = (f"{500_000 + n},{7_000_000 + n % 9},{978_900 + n % 7},9,{name}\n" for n in range(count))
    path.write_text("x,y,gravity,height,name\n" + "".join(rows), "utf-8")
    return {"INPUT": str(path), "CRS": "EPSG:32722"}


def table(file, name, provider="ogr"):
    return f"{provider}:dbname='{file}' table=\"{name}\" (geom)"


def counts(file):
    """How many rows of each table its spatial index finds."""
    dataset, found = ogr.Open(file), {}
    for layer in dataset:
        layer.SetSpatialFilterRect(0, 0, 1e8, 1e8)
        found[layer.GetName()] = sum(1 for _ in layer)
    return found


def contents(file):
    with closing(sqlite3.connect(file)) as database:
        return set(database.iterdump())


def appending(address):
    layer, mapping = QgsVectorLayer(address), QgsRemappingSinkDefinition()
    mapping.setDestinationFields(layer.fields())
    mapping.addMappedField("height", QgsProperty.fromExpression('"height" + 1'))
    output = QgsProcessingOutputLayerDefinition(address)
    output.setRemappingDefinition(mapping)
    return output


@pytest.fixture(params=["gpkg", "sqlite"])
def database(request, host):
    file = host.path(f".{request.param}")
    for name, count in (("geology", 5), ("Stations-1", 12)):
        host.run("importsurvey", **stations(host, count), OUTPUT=table(file, name))
    return file


def test_one_table_is_replaced_and_the_others_stay(host, database):
    made = host.run("importsurvey", **stations(host, 30), OUTPUT=table(database, "Stations-1"))
    assert counts(database) == {"geology": 5, "Stations-1": 30}
    assert QgsVectorLayer(made["OUTPUT"]).featureCount() == 30
    host.run("importsurvey", **stations(host, 7), OUTPUT=f"{database}|layername=more")
    assert counts(database) == {"geology": 5, "Stations-1": 30, "more": 7}


def test_a_table_loads_named_and_styled(host, database):
    source = f"{database}|layername=Stations-1"
    output = table(database, "reduced")
    layers = host.load("potfield:gravitystations", INPUT=source, **FIELDS, OUTPUT=output)
    assert layers["reduced"].renderer().type() == "graduatedSymbol"


def test_cancelling_keeps_the_old_table(host, database):
    parameters = {**stations(host, 20_000), "OUTPUT": table(database, "Stations-1")}
    assert "Cancelled" in host.refusal("importsurvey", feedback=Feedback(20), **parameters)


def during_the_transaction(monkeypatch, happen):
    """Have something happen as the edited copy is about to be written over the database."""
    monkeypatch.setattr(databases, "_PAGES_BETWEEN_CHECKS", 4)
    monkeypatch.setattr(databases, "check_written", lambda copy: happen())


def test_cancelling_within_the_transaction_keeps_the_old_table(host, database, monkeypatch):
    feedback = Feedback()
    during_the_transaction(monkeypatch, feedback.cancel)
    parameters = {**stations(host, 2000), "OUTPUT": table(database, "Stations-1")}
    assert "Cancelled" in host.refusal("importsurvey", feedback=feedback, **parameters)


@pytest.mark.parametrize("append", [False, True], ids=["replace", "append"])
def test_a_disk_that_fills_keeps_the_old_table(host, database, monkeypatch, append):
    host.run("importsurvey", **stations(host, 3000), OUTPUT=table(database, "large"))
    address, size = f"{database}|layername=Stations-1", Path(database).stat().st_size
    parameters = {**stations(host, 2000), "OUTPUT": appending(address) if append else address}
    before = contents(database)
    with room_for(size + 20_000):  # enough for the staged table, but not for the copy
        assert "space" in host.refusal("importsurvey", **parameters)
    for room in (5000, size + 20_000):
        with ExitStack() as limit, pytest.raises(QgsProcessingException, match="is as it was"):
            during_the_transaction(monkeypatch, partial(limit.enter_context, room_for(room)))
            host.run("importsurvey", **parameters)
        assert contents(database) == before


def test_what_another_program_writes_meanwhile_is_kept(host, database, monkeypatch):
    def add_notes():
        with closing(sqlite3.connect(database)) as other_program:
            other_program.execute("CREATE TABLE notes (note TEXT)")

    during_the_transaction(monkeypatch, add_notes)
    with pytest.raises(QgsProcessingException, match="another program"):
        host.run("importsurvey", **stations(host, 3), OUTPUT=table(database, "Stations-1"))
    assert "CREATE TABLE notes (note TEXT);" in contents(database)


def test_a_layer_that_is_open_can_still_be_edited_afterwards(host, database):
    geology = QgsVectorLayer(f"{database}|layername=geology")
    assert geology.startEditing() and geology.deleteFeature(1)
    host.run("importsurvey", **stations(host, 3), OUTPUT=table(database, "Stations-1"))
    assert geology.commitChanges()
    assert counts(database) == {"geology": 4, "Stations-1": 3}


def test_files_are_put_back_if_the_database_is_locked(host, database, monkeypatch):
    monkeypatch.setattr(databases, "_LOCK_SECONDS", 0.05)
    trial, plot = Trial(host, "unitstatistics"), Path(host.path(".png"))
    plot.write_text("earlier")
    changes = {"OUTPUT": table(database, "units"), "PLOT": str(plot)}
    with closing(sqlite3.connect(database)) as other_program:
        other_program.execute("BEGIN IMMEDIATE")
        assert trial.refused(**changes)
    assert plot.read_text() == "earlier"


def test_the_inputs_own_table_is_never_replaced(host, database):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{database}|layername=Stations-1"))
    layer.selectByIds([1, 2])
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    for source, name in ((selected, "stations-1"), (database, "geology")):
        output = table(database, name)
        message = host.refusal("gravitystations", INPUT=source, **FIELDS, OUTPUT=output)
        assert "also an input" in message
    host.run("gravitystations", INPUT=selected, **FIELDS, OUTPUT=table(database, "reduced"))
    assert counts(database) == {"geology": 5, "Stations-1": 12, "reduced": 2}


def test_rows_are_appended_to_a_table(host, database):
    address = f"{database}|layername=Stations-1"
    host.run("importsurvey", **stations(host, 3), OUTPUT=appending(address))
    assert counts(database) == {"geology": 5, "Stations-1": 15}
    assert [row["height"] for row in QgsVectorLayer(address).getFeatures()] == [9] * 12 + [10] * 3


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson", "csv"])
def test_rows_are_appended_to_a_file_or_it_is_left_whole(host, extension):
    file = host.path(f".{extension}")
    host.run("importsurvey", **stations(host, 12), OUTPUT=file)
    many = {**stations(host, 12_000), "OUTPUT": appending(file)}
    assert "Cancelled" in host.refusal("importsurvey", feedback=Feedback(50), **many)
    host.run("importsurvey", **stations(host, 3), OUTPUT=appending(file))
    heights = [int(row["height"]) for row in QgsVectorLayer(file).getFeatures()]
    assert heights == [9] * 12 + [10] * 3


def test_the_chosen_encoding_is_used(host):
    output = QgsProcessingOutputLayerDefinition(host.path(".shp"))
    output.createOptions = {"fileEncoding": "windows-1252"}
    made = host.run("importsurvey", **stations(host, 3, "São"), OUTPUT=output)["OUTPUT"]
    assert "São".encode("cp1252") in Path(made).with_suffix(".dbf").read_bytes()


def test_a_providers_table_is_touched_only_after_all_else(host):
    file, source = host.path(".sqlite"), host.path(".gpkg")
    host.run("importsurvey", **stations(host, 12), OUTPUT=source)
    options = {"datasetCreationOptions": ["SPATIALITE=YES"], "layerName": "stations"}
    gdal.VectorTranslate(file, source, format="SQLite", **options).FlushCache()
    output = table(file, "stations", "spatialite")
    many = {**stations(host, 20_000), "OUTPUT": output}
    assert "Cancelled" in host.refusal("importsurvey", feedback=Feedback(50), **many)
    host.run("importsurvey", **stations(host, 30), OUTPUT=output)
    assert QgsVectorLayer(f"{file}|layername=stations").featureCount() == 30
    missing = table(host.folder / "none" / "a.sqlite", "stations", "spatialite")
    assert "may now be missing" in host.refusal("importsurvey", **stations(host, 3), OUTPUT=missing)
