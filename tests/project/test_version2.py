"""What users stored with format version 2 opens whole. That version made the files themselves."""

from datetime import date

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from helpers import stored as checks
from helpers.host import centred
from helpers.records import record_of
from potfield.algorithms.provider import algorithm_classes
from potfield.core import Cell, Grid
from potfield.potfield_qgis.provenance.quantities import Quantity
from potfield.potfield_qgis.provenance.record import AppliedStep
from potfield.potfield_qgis.storage.field_records import read_records
from potfield.potfield_qgis.storage.stores import store_of

FLOWN = date(1995, 6, 30)
STATIONS = [("stations.gpkg", "bouguer_simple"), ("reduced.shp", "bouguer_si")]


@pytest.fixture
def stored(host):
    return checks.copy_of(host, "version2")


def field_record(path, field):
    layer = QgsVectorLayer(str(path))
    return read_records(layer, store_of(layer))[field]


def summary(record):
    steps = " ".join(step.algorithm.removeprefix("potfield:") for step in record.steps)
    return record.quantity, record.unit, steps


@pytest.mark.parametrize(
    ("file", "quantity", "unit", "steps"),
    [
        ("less_igrf.tif", Quantity.MAGNETIC, "nT", "igrf"),
        ("pole.tif", Quantity.REDUCED_TO_POLE, "nT", "igrf reducetopole"),
        ("pole_up.tif", Quantity.REDUCED_TO_POLE, "nT", "igrf reducetopole continuation"),
        ("derivative.tif", Quantity.DERIVATIVE, "nT/m", "igrf reducetopole derivative"),
        ("tilt.tif", Quantity.EDGE_MAP, "rad", "igrf reducetopole tilt"),
        ("bouguer.tif", Quantity.BOUGUER, "mGal", "bouguer"),
    ],
)
def test_a_raster_is_known_for_what_it_is(stored, file, quantity, unit, steps):
    assert summary(record_of(stored / file)) == (quantity, unit, steps)


def test_its_dates_heights_and_settings_are_kept(stored):
    record = record_of(stored / "pole_up.tif")
    assert (record.survey, record.date, record.height, record.rise) == ("survey", FLOWN, 900, 200)
    assert record_of(stored / "tilt.tif").rise == 100
    assert record_of(stored / "bouguer.tif").steps[0].settings["DENSITY"] == 2300


def test_its_lines_and_contacts_keep_their_records(stored):
    levelled = field_record(stored / "lines.shp", "levelled")
    assert summary(levelled) == (Quantity.TOTAL_FIELD, "nT", "importsurvey correctlines levellines")
    assert levelled.date == FLOWN and levelled.steps[1].settings["IGRF"]
    strength = field_record(stored / "contacts.geojson", "strength")
    assert summary(strength) == (Quantity.EDGE_MAP, "nT/m", "igrf reducetopole traceedges")


@pytest.mark.parametrize(("file", "field"), STATIONS)
def test_its_stations_keep_their_suspect_and_are_gridded_with_their_record(
    host, stored, file, field
):
    stations = QgsVectorLayer(str(stored / file))
    assert [int(one["station"]) for one in stations.getFeatures() if one["suspect"] == 1] == [25]
    made = host.run("gridpoints", INPUT=stations, FIELD=field, OUTPUT=host.path())
    record = record_of(made["OUTPUT"])
    assert summary(record) == (Quantity.BOUGUER, "mGal", "importsurvey gravitystations gridpoints")
    assert record.steps[1].settings["DENSITY"] == 2300


def test_its_metadata_are_still_written_alike(host, stored):
    checks.assert_metadata_are_written_alike(host, stored)


def test_its_styles_load_and_its_outputs_can_be_replaced(host, stored):
    checks.assert_styles_load_and_contacts_can_be_replaced(
        host, stored / "pole.tif", stored / "contacts.geojson"
    )


def test_its_packed_project_opens_without_the_files_that_it_was_made_from(stored):
    for name in ("pole.tif", "contacts.geojson"):
        (stored / name).unlink()
    checks.assert_project_opens(stored / "sheet.qgz", layers=3)


def test_its_copy_of_the_magnetic_model_runs(host, stored, coarse_sheets):
    given = {"INPUT": str(stored / "less_igrf.tif"), "DATE": "1995"}
    made = checks.results_of_model(host, stored / "magnetic_workflow.model3", **given)
    assert made == {"RTP", "TAHG", "Contacts"}


def test_its_copy_of_the_lines_model_runs(host, stored, coarse_sheets):
    given = {"INPUT": str(stored / "lines.shp"), "FIELD": "corrected", "DATE": "1995"}
    made = checks.results_of_model(host, stored / "lines_workflow.model3", **given)
    assert made >= {"RTP", "Tilt", "Contacts"}


def test_its_copy_of_the_gravity_model_runs(host, stored, coarse_sheets):
    frame = Grid(np.zeros((24, 24)), Cell.north_up(100))
    hill = 300 + 100 * np.exp(-((np.hypot(*frame.offsets()) / 500) ** 2))
    free_air, dem = (host.write(values, centred(frame)) for values in (0.1 * hill, hill))
    made = checks.results_of_model(
        host, stored / "gravity_workflow.model3", INPUT=free_air, DEM=dem
    )
    assert made >= {"Complete Bouguer", "Residual", "Gzz"}


def test_its_steps_get_the_marks_that_their_algorithms_now_write(plugin):
    for kind in algorithm_classes():
        stored = {"algorithm": f"potfield:{kind.about.id}", "settings": {}}
        assert AppliedStep.from_json(stored).marks == kind.marks
