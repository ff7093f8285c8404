import pytest
from qgis.core import QgsProject, QgsRasterLayer

from helpers.fields import PAIR, sample
from helpers.records import step_of
from potfield.potfield_qgis.display.history import show_history, stored_record
from potfield.potfield_qgis.display.layer_names import quantity_name, short_name, title_of
from potfield.potfield_qgis.provenance.quantities import Quantity
from potfield.potfield_qgis.provenance.record import Provenance

GRID = sample(PAIR, (30, 40))
FIELD = {"INCLINATION": 60, "DECLINATION": 0, "METHOD": 1}


def load(host, algorithm, source, **parameters):
    """The one layer that a run adds."""
    before = set(QgsProject.instance().mapLayers())
    parameters = {"INPUT": source, "OUTPUT": "TEMPORARY_OUTPUT", **parameters}
    layers = host.load(f"potfield:{algorithm}", **parameters).values()
    (layer,) = (layer for layer in layers if layer.id() not in before)
    return layer


@pytest.mark.parametrize(
    ("algorithm", "settings", "name"),
    [
        ("reducetopole", FIELD, "RTP"),
        ("reducetoequator", FIELD, "RTE"),
        ("derivative", {}, "1VD"),
        ("derivative", {"ORDER": 2}, "2VD"),
        ("derivative", {"ORDER": 0.5}, "Order 0.5 vertical derivative"),
        ("derivative", {"DIRECTION": 0}, "DX"),
        ("derivative", {"DIRECTION": 3, "AZIMUTH": 30}, "D30°"),
        ("horizontalgradient", {}, "THDR"),
        ("analyticsignal", {}, "ASA"),
        ("continuation", {"HEIGHT": 500}, "Up 500 m"),
        ("continuation", {"HEIGHT": -20}, "Down 20 m"),
        ("bandpass", {"MIN_WAVELENGTH": 300, "MAX_WAVELENGTH": 900}, "Band 300–900 m"),
        ("euler", {"STRUCTURAL_INDEX": 2}, "Euler SI 2"),
    ],
)
def test_the_step_comes_first_and_the_survey_stays_whole(host, algorithm, settings, name):
    source = host.write(GRID, name="Block A - final.tif")
    assert load(host, algorithm, source, **settings).name() == f"{name} · Block A - final"


def test_twins_get_the_setting_that_differs_and_hand_it_on(host):
    source = host.write(GRID, name="s.tif")
    first, second, third = (load(host, "removetrend", source, ORDER=n) for n in (1, 2, 1))
    tilt = load(host, "tilt", second)
    assert [layer.name() for layer in (first, second, third, tilt)] == [
        "Residual · s",
        "Residual (order 2) · s",
        "Residual (2) · s",
        "Tilt · Residual (order 2) · s",
    ]
    assert title_of(tilt) == "s - residual (order 2) - tilt"


def test_a_name_that_the_user_gave_wins_and_the_history_stays_whole(host):
    source = host.write(GRID, name="s.tif")
    pole = load(host, "reducetopole", source, **FIELD, OUTPUT=str(host.folder / "my pole.tif"))
    up = load(host, "continuation", pole, HEIGHT=50)
    assert (pole.name(), up.name()) == ("my pole", "Up 50 m · my pole")
    up.setName("calm")
    tilt = load(host, "tilt", up)
    assert tilt.name() == "Tilt · calm"
    survey, reduced, continued, _ = tilt.metadata().history()
    assert survey == "Survey: s" and "METHOD = Classical" in reduced and "HEIGHT = 50" in continued


def test_a_replaced_file_gets_its_new_history_and_keeps_the_users_lines(host):
    source, path = host.write(GRID), host.path()
    layer = load(host, "continuation", source, HEIGHT=50, OUTPUT=path)
    metadata = layer.metadata()
    metadata.addHistoryItem("Checked")
    layer.setMetadata(metadata)
    host.run("continuation", INPUT=source, HEIGHT=70, OUTPUT=path)
    show_history(layer, *stored_record(QgsRasterLayer(path)))
    _, step, own = layer.metadata().history()
    assert "HEIGHT = 70" in step and own == "Checked"


STATIONS = ("gravitystations", "simple Bouguer anomaly"), ("gridpoints", "free_air")
FLOWN = ("levellines", "levelled"), ("gridpoints", "grid"), ("microlevel", "microlevelled")
POLE, TILT = ("reducetopole", "reduced to the pole"), ("tilt", "tilt")


@pytest.mark.parametrize(
    ("steps", "quantity", "name", "heading"),
    [
        (FLOWN, Quantity.TOTAL_FIELD, "Microlevelled · s", "Total field"),
        ([*FLOWN, POLE, TILT], Quantity.EDGE_MAP, "Tilt · RTP · s", "Tilt"),
        ([("gridpoints", "total_field_anomaly_nt"), TILT], Quantity.EDGE_MAP, "Tilt · s", "Tilt"),
        (STATIONS, Quantity.FREE_AIR, "free_air · s", "Free-air anomaly"),
        ([*STATIONS, TILT], Quantity.EDGE_MAP, "Tilt · free_air · s", "Tilt"),
        ([*STATIONS, ("bouguer", "terrain")], Quantity.GRAVITY, "Terrain · s", "Terrain"),
        ([TILT, ("fillgaps", "filled")], Quantity.EDGE_MAP, "Filled · Tilt · s", "Tilt"),
        ([("microlevel", "corrugation")], Quantity.OTHER, "Corrugation · s", "Corrugation"),
        ([("importgrid", "")], Quantity.UNKNOWN, "s", "Values"),
    ],
)
def test_steps_that_only_prepare_are_left_out(steps, quantity, name, heading):
    title = " - ".join(["s", *(label for _, label in steps if label)])
    applied = tuple(step_of(tool, {}, label) for tool, label in steps)
    record = Provenance(quantity, steps=applied)
    assert (short_name(title, record), quantity_name(record)) == (name, heading)
