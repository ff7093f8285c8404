"""What users stored with format version 1 opens whole. That version made the files themselves."""

from datetime import date

import pytest
from osgeo import gdal

from helpers import stored as checks
from helpers.records import record_of
from potfield.potfield_qgis.provenance.quantities import Quantity


@pytest.fixture
def stored(host):
    return checks.copy_of(host, "version1")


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
    checks.assert_metadata_are_written_alike(host, stored)


def test_its_stations_are_gridded_in_mgal(host, stored):
    given = {"INPUT": str(stored / "stations.shp"), "FIELD": "bouguer_si"}
    record = record_of(host.run("gridpoints", **given, OUTPUT=host.path())["OUTPUT"])
    assert (record.quantity, record.unit) == (Quantity.BOUGUER, "mGal")


def test_its_styles_load_and_its_outputs_can_be_replaced(host, stored):
    checks.assert_styles_load_and_contacts_can_be_replaced(
        host, stored / "pole.tif", stored / "contacts.gpkg"
    )


def test_its_project_opens_with_its_layers_and_layout(stored):
    checks.assert_project_opens(stored / "sheet.qgz", layers=3)


def test_its_copy_of_a_bundled_model_runs(host, stored, coarse_sheets):
    given = {"INPUT": str(stored / "less_igrf.tif"), "DATE": "1995"}
    made = checks.results_of_model(host, stored / "magnetic_workflow.model3", **given)
    assert made == {"RTP", "TAHG", "Contacts"}
