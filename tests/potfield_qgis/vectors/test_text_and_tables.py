"""Layers whose numbers are text, and tables that are given as layers."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from helpers.host import read
from helpers.trials import NEEDS, Trial
from potfield.potfield_qgis.vectors import point_rows

FIELDS = {"GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height"}
HEADER = "longitude;latitude;height;gravity\n"
VECTORS = "@points", "@flights", "@lines", "@polygons"
LAYERS = [
    (name, key)
    for name, needs in NEEDS.items()
    for key, kind in needs.items()
    if kind in VECTORS and not name.endswith("workflow")
]


def text_layer(host, *rows):
    path = host.folder / host.path(".csv")
    path.write_text(HEADER + "\n".join(rows) + "\n")
    options = "type=csv&delimiter=;&xField=longitude&yField=latitude&crs=EPSG:4326"
    return QgsVectorLayer(f"{path.as_uri()}?{options}", "stations", "delimitedtext")


def free_air(host, *rows):
    layer = text_layer(host, *rows)
    made = host.run("gravitystations", INPUT=layer, OUTPUT="TEMPORARY_OUTPUT", **FIELDS)
    return [station["free_air"] for station in made["OUTPUT"].getFeatures()]


@pytest.mark.parametrize("cells", ["1012,50;978121,11", "1.012,5;978.121,11", "1,012.5;978 121.11"])
def test_stations_are_read_with_either_decimal_mark(host, cells):
    assert free_air(host, f"-49.2;-15.5;{cells}") == free_air(host, "-49.2;-15.5;1012.5;978121.11")


def test_a_comma_that_could_group_thousands_is_refused(host):
    with pytest.raises(QgsProcessingException, match="comma in height, as in 1,012"):
        free_air(host, "-49.2;-15.5;1,012;978421,11")


def test_any_body_may_show_the_decimal_mark(host):
    def gravity(first, second):
        layer = text_layer(host, f"-49.2;-15.5;{first};3000", f"-49.21;-15.5;{second};3000")
        fields = {"TOP_FIELD": "height", "BOTTOM_FIELD": "gravity", "DENSITY_FIELD": "gravity"}
        return read(host.run("forwardmodel", INPUT=layer, GRAVITY=host.path(), **fields)["GRAVITY"])

    np.testing.assert_array_equal(gravity("1.500", "1.200,5"), gravity("1500", "1200.5"))


def test_any_point_may_show_the_decimal_mark(host, monkeypatch):
    monkeypatch.setattr(point_rows, "_BATCH", 1)
    places = "-49.2;-15.5", "-49.21;-15.5", "-49.2;-15.51", "-49.21;-15.51"
    cells = "1,500", "1,501", "1,502", "1,502.5"
    layer = text_layer(host, *(f"{place};0;{cell}" for place, cell in zip(places, cells)))
    assert np.nanmean(host.grid("gridpoints", layer, FIELD="gravity")) == pytest.approx(1501, abs=1)


@pytest.mark.parametrize(("name", "key"), LAYERS)
def test_a_table_without_points_is_sent_to_import_survey(host, name, key):
    trial, table = Trial(host, name), host.folder / "table.csv"
    table.write_text("x,y,gravity,height,bottom,kappa\n1,2,978300,100,500,0.01\n")
    layer = f"{table}|layername=table" if name == "gridpoints" else str(table)  # which reads files
    assert "Import survey" in host.refusal(name, **{**trial.parameters, key: layer})


def test_so_is_text_whose_coordinates_qgis_cannot_read(host):
    layer = text_layer(host, "-49,2;-15,5;1012,5;978121,11")
    message = host.refusal("gravitystations", INPUT=layer, OUTPUT=host.path(".gpkg"), **FIELDS)
    assert "table without points" in message
