"""Results carry what they are from step to step, and the wrong input is refused."""

import re
from datetime import date
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from helpers.fields import PAIR, Dipoles, sample
from helpers.host import read
from helpers.records import record_of
from helpers.trials import WRITERS, Trial, definition
from potfield.potfield_qgis.formats.exports.raster import FORMATS
from potfield.potfield_qgis.provenance.quantities import Quantity
from potfield.potfield_qgis.vectors.reader import VectorSource

pytestmark = pytest.mark.usefixtures("rough_results", "one_thread")

FIELD = {"INCLINATION": 60, "DECLINATION": 10}
SURVEY = sample(Dipoles(PAIR.rows, (60, 10)), (30, 36))
STATIONS = {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}
POLE, GRAVITY = ("reducetopole", FIELD), ("fillgaps", {"UNIT": "mGal"})
MISMATCH = "this algorithm expects"


def chain(host, *steps):
    source = host.write(SURVEY, name="north.tif")
    for name, parameters in steps:
        output = host.path(".gpkg" if name in ("traceedges", "tiltdepth", "euler") else ".tif")
        extra = {"DEM": host.write(SURVEY)} if name == "bouguer" else {}
        source = host.run(name, INPUT=source, OUTPUT=output, **parameters, **extra)["OUTPUT"]
    return source


def source_of(layer):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    return VectorSource(QgsProcessingFeatureSource(layer, QgsProcessingContext()), layer)


def stations(host, header="x,y,g,h", height=10):
    """Over a contact 600 m deep."""
    x, y = (axis.ravel() for axis in np.mgrid[-4000:4001:250, -3000:3001:250])
    table = np.column_stack([x + 5e5, y + 7e6, 979_130 + np.arctan(x / 600), 0 * x + height])
    np.savetxt(host.folder / "south.csv", table, "%.4f", ",", header=header, comments="")
    given = {"INPUT": str(host.folder / "south.csv"), "CRS": "EPSG:32722"}
    return host.run("importsurvey", **given, OUTPUT=host.path(".gpkg"))["OUTPUT"]


@pytest.mark.parametrize(
    ("steps", "found"),
    [
        ([POLE, POLE], "already reduced to the pole"),
        ([POLE, ("continuation", {"HEIGHT": 9}), ("pseudogravity", FIELD)], "to the pole"),
        ([GRAVITY, POLE], "gravity (mGal)"),
        ([POLE, ("derivative", {}), ("traceedges", {})], "a derivative (nT/m)"),
        ([("derivative", {}), ("euler", {})], "a derivative"),
        ([POLE, ("horizontalgradient", {}), ("tilt", {})], "an edge map"),
        ([("tilt", {"ANGLE_UNIT": 1}), ("tiltdepth", {})], "an edge map (°)"),
        ([GRAVITY, ("bouguer", {"METHOD": 1}), ("bouguer", {"METHOD": 1})], "Bouguer correction"),
        ([GRAVITY, ("tiltdepth", {"DATA": 1})], "gravity"),
        ([("fillgaps", {"UNIT": "m"}), POLE], "heights"),
    ],
)
def test_the_wrong_input_is_refused_unless_it_is_trusted(host, steps, found):
    with pytest.raises(QgsProcessingException, match=f"{re.escape(found)}.*TRUST_INPUT"):
        chain(host, *steps)
    chain(host, *steps[:-1], (steps[-1][0], {**steps[-1][1], "TRUST_INPUT": True}))
    assert MISMATCH in host.warnings


def test_an_edge_map_of_an_unreduced_field_is_made_and_its_limit_told(host):
    chain(host, ("reducetoequator", FIELD), ("tahg", {}))
    assert "lie beside those of the rocks" in host.warnings


@pytest.mark.parametrize(
    "steps",
    [
        [("traceedges", {})],
        [("fillgaps", {"UNIT": "nT"}), ("tilt", {})],
        [POLE, ("bandpass", {"MIN_WAVELENGTH": 200}), ("traceedges", {})],
        [POLE, ("pseudogravity", {"INCLINATION": 90, "DECLINATION": 0}), ("tiltdepth", {})],
        [("changedirection", FIELD), ("tahg", {})],
        [("reducetoequator", FIELD), ("analyticsignal", {})],
        [GRAVITY, ("derivative", {}), ("tilt", {})],
        [POLE, ("tilt", {}), ("derivative", {"DIRECTION": 0})],
    ],
)
def test_the_right_input_is_not(host, steps):
    for count in range(len(steps)):
        chain(host, *steps[: count + 1])
        assert MISMATCH not in host.warnings


@pytest.mark.parametrize("extension", FORMATS)
def test_every_raster_format_keeps_the_record(host, extension):
    made = host.run(
        "reducetopole",
        INPUT=host.write(SURVEY, name="Goiás.tif"),
        DATE="1995-06-30",
        METHOD=3,
        OUTPUT=host.path(f".{extension}"),
    )
    record = record_of(host.run("fillgaps", INPUT=made["OUTPUT"], OUTPUT=host.path())["OUTPUT"])
    assert (record.quantity, record.unit) == (Quantity.REDUCED_TO_POLE, "nT")
    assert (record.survey, record.date) == ("Goiás", date(1995, 6, 30))
    assert [step.algorithm[9:] for step in record.steps] == ["reducetopole", "fillgaps"]


@pytest.mark.parametrize("name", WRITERS)
def test_every_raster_and_every_new_field_has_a_record(host, name):
    trial = Trial(host, name)
    kinds = {"rasterDestination": ".tif", "sink": ".gpkg"}
    outputs = definition(name).destinationParameterDefinitions()
    files = {p.name(): host.path(kinds[p.type()]) for p in outputs if p.type() in kinds}
    host.run(name, **{**trial.parameters, **files})
    files.pop("OUTPUT" if name == "ternary" else "SHADED", None)  # a picture
    for file in files.values():
        if file.endswith(".tif"):
            records = [record_of(file)]
        else:
            source = source_of(file)
            given, names = {"fid", "gravity", "height", "bottom", "kappa"}, {"line", "tie"}
            new = set(source.fields.names()) - given - names
            records = [source.records[field] for field in new]
        assert {record.steps[-1].algorithm for record in records} == {f"potfield:{name}"}
        assert all(record.survey for record in records)


@pytest.mark.parametrize("kind", [".gpkg", ".shp", ".geojson", ".gpkg|layername=a", "memory"])
def test_our_bouguer_field_is_gridded_as_gravity(host, kind):
    output = "TEMPORARY_OUTPUT" if kind == "memory" else host.path(kind)
    if "|" in kind:  # into a file that has another table
        host.run("gravitystations", INPUT=stations(host), **STATIONS, OUTPUT=output + "b")
    reduced = host.run("gravitystations", INPUT=stations(host), **STATIONS, OUTPUT=output)["OUTPUT"]
    field = "bouguer_si" if kind == ".shp" else "bouguer_simple"
    grid = host.run("gridpoints", INPUT=reduced, FIELD=field, OUTPUT=host.path())["OUTPUT"]
    record = record_of(grid)
    assert (record.quantity, record.unit, record.survey) == (Quantity.BOUGUER, "mGal", "south")
    assert [step.algorithm[9:] for step in record.steps] == [
        "importsurvey",
        "gravitystations",
        "gridpoints",
    ]
    host.run("tiltdepth", INPUT=grid, OUTPUT=host.path(".gpkg"))
    assert "taken as gravity" in host.log


def test_a_typed_unit_wins_and_is_warned_of_only_if_the_file_differs(host):
    pole = chain(host, POLE)
    made = host.run("fillgaps", INPUT=pole, UNIT="mGal", OUTPUT=host.path())
    assert "as you gave it" in host.warnings and "(nT)" in host.warnings
    assert record_of(made["OUTPUT"]).quantity is Quantity.GRAVITY
    made = host.run("fillgaps", INPUT=pole, UNIT="gammas", OUTPUT=host.path())
    assert not host.warnings
    assert record_of(made["OUTPUT"]).quantity is Quantity.REDUCED_TO_POLE


def test_a_unit_that_was_changed_in_the_file_wins_over_the_record(host):
    pole = chain(host, POLE)
    dataset = gdal.Open(pole, gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType("nT/m")
    del dataset
    assert record_of(pole).quantity is Quantity.DERIVATIVE


def test_the_date_and_the_height_carry_on(host):
    given = {"INPUT": host.write(SURVEY.with_values(SURVEY.values + 24_000)), "HEIGHT": 900}
    anomaly = host.run("igrf", DATE="1995-06-30", OUTPUT=host.path(), **given)["OUTPUT"]
    assert (record_of(anomaly).date, record_of(anomaly).height) == (date(1995, 6, 30), 900)
    told, untold = (
        host.grid("reducetopole", anomaly, METHOD=3, **given)
        for given in ({"DATE": "1995-06-30"}, {})
    )
    np.testing.assert_array_equal(told, untold)
    assert "1995-06-30, is taken from the grid" in host.log
    turned = host.run("changedirection", INPUT=anomaly, NEW_INCLINATION=45, OUTPUT=host.path())
    assert "is missing" in host.refusal("reducetopole", INPUT=turned["OUTPUT"], OUTPUT=host.path())


@pytest.mark.parametrize("description", ["LiDAR DTM 50 cm", "Elevation (1 km)", "elev_ft"])
def test_a_dems_name_gives_its_unit_and_not_its_cells(host, description):
    plain = host.grid("bouguer", host.write(SURVEY), DEM=host.write(SURVEY), METHOD=1)
    dem = host.write(SURVEY.with_values(SURVEY.values / (0.3048 if "ft" in description else 1)))
    dataset = gdal.Open(dem, gdal.GA_Update)
    dataset.GetRasterBand(1).SetDescription(description)
    del dataset
    found = host.grid("bouguer", host.write(SURVEY), DEM=dem, METHOD=1)
    np.testing.assert_allclose(found, plain, atol=1e-3)


def test_a_fields_unit_goes_into_its_grid(host):
    given = {"INPUT": stations(host, "x,y,bouguer_gu,h"), "FIELD": "bouguer_gu"}
    assert record_of(host.run("gridpoints", **given, OUTPUT=host.path())["OUTPUT"]).unit == "µm/s²"


def test_a_table_that_we_wrote_is_imported_with_its_records(host):
    table = host.run("gravitystations", INPUT=stations(host), **STATIONS, OUTPUT=host.path(".csv"))
    given = {"INPUT": table["OUTPUT"], "CRS": "EPSG:32722", "OUTPUT": host.path(".gpkg")}
    record = source_of(host.run("importsurvey", **given)["OUTPUT"]).record("free_air")
    assert (record.quantity, record.unit, record.survey) == (Quantity.FREE_AIR, "mGal", "south")


def test_a_gridded_tables_column_names_its_quantity(host):
    table = Path(host.path(".csv"))
    rows = (f"{5e5 + 50 * i},{7e6 + 50 * j},{i * j}\n" for i in range(6) for j in range(5))
    table.write_text("x,y,bouguer_mgal\n" + "".join(rows))
    made = host.run("importgrid", INPUT=str(table), OUTPUT=host.path())["OUTPUT"]
    assert (record_of(made).quantity, record_of(made).unit) == (Quantity.BOUGUER, "mGal")
    assert read(made).shape == (5, 6)
