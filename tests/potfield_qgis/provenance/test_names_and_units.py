import json
from datetime import date

import pytest

from helpers.records import step_of
from potfield.potfield_qgis.provenance.column_names import from_name
from potfield.potfield_qgis.provenance.quantities import Quantity
from potfield.potfield_qgis.provenance.record import Provenance
from potfield.potfield_qgis.provenance.units import Dimension, find_unit


@pytest.mark.parametrize(
    ("name", "quantity", "unit"),
    [
        ("total_field_anomaly_nt", "total field", "nT"),
        ("TMI (nT)", "total field", "nT"),
        ("TMI_RTP", "pole", ""),
        ("magRTP_nT", "pole", "nT"),
        ("diurnal_nt", "magnetic", "nT"),
        ("mag_comp", "magnetic", ""),
        ("value_nt", "magnetic", "nT"),
        ("tmi_1vd", "derivative", ""),
        ("tmi_grad_nt_m", "derivative", "nT/m"),
        ("vertical_nT_per_m", "derivative", "nT/m"),
        ("Gzz [Eo]", "derivative", "Eötvös"),
        ("gravity_mgal", "gravity", "mGal"),
        ("Bouguer anomaly (µm/s²)", "bouguer", "µm/s²"),
        ("bouguer_um_s2", "bouguer", "µm/s²"),
        ("SCBA_gu", "bouguer", "µm/s²"),
        ("anomalia_ar_livre", "free air", ""),
        ("height_sea_level_m", "length", "m"),
        ("mag_height_ft", "length", "ft"),
        ("tmi_red_polo", "pole", ""),
        ("ar_livre_miligal", "free air", "mGal"),
        ("altitude_pés", "length", "ft"),
        ("bouguer_dem_mgal", "bouguer", "mGal"),
        ("DTM 50 cm", "length", ""),
        ("dem_30m", "length", ""),
        ("regional_10_km", "unknown", ""),
        ("Gravity anomaly at height 5000 m", "unknown", ""),
        ("bouguer_dem", "unknown", ""),
        ("grav_station_z", "gravity", ""),
        ("g_z", "unknown", ""),
        ("Z", "unknown", ""),
        ("ELEVFT", "length", "ft"),
        ("AltFeet", "length", "ft"),
        ("gpsalt_usft", "length", "ftUS"),
        ("drift", "unknown", ""),
        ("z_ft", "length", "ft"),
        ("grav_and_mag", "unknown", ""),
        ("bouguer_error", "unknown", ""),
        ("gravity_NT", "unknown", ""),
        ("line_pt", "unknown", ""),
        ("image", "unknown", ""),
        ("magnitude", "unknown", ""),
        ("nt", "unknown", ""),
        ("", "unknown", ""),
    ],
)
def test_a_columns_name_tells_its_quantity_and_unit(name, quantity, unit):
    assert from_name(name) == Provenance(Quantity(quantity), unit)


def test_a_declared_unit_wins_over_the_name():
    assert from_name("mag", "milligals") == Provenance(Quantity.GRAVITY, "mGal")


@pytest.mark.parametrize(
    ("text", "dimension", "size"),
    [
        ("gammas", "MAGNETIC", 1),
        ("um/s^2", "GRAVITY", 0.1),
        ("µm s⁻²", "GRAVITY", 0.1),
        ("m s-2", "GRAVITY", 1e5),
        ("microGal", "GRAVITY", 1e-3),
        ("metres above sea level", "LENGTH", 1),
        ("US survey foot", "LENGTH", 1200 / 3937),
        ("mGal/m/m²", "GRADIENT", 1),
        ("nT/m^0.5", "GRADIENT", 1),
        ("unidades/m", "GRADIENT", 1),
        ("Eötvös²", "GRADIENT", 1),
        ("°/m", "ANGLE", 1),
    ],
)
def test_units_are_known_in_any_spelling(text, dimension, size):
    assert find_unit(text)[1:] == (Dimension[dimension], size)


@pytest.mark.parametrize("text", ["", "m²/s²", "kg/m³", "ppm", "counts"])
def test_other_units_are_not_guessed(text):
    assert find_unit(text) is None


def test_a_record_comes_back_whole_and_a_damaged_one_not_at_all():
    step = step_of("continuation", {"HEIGHT": 50.0})
    record = Provenance(Quantity.BOUGUER, "mGal", "Goiás", date(1995, 6, 30), 800.0, (step,))
    stored = json.loads(json.dumps(record.as_json()))
    assert Provenance.from_json(stored) == record
    for damaged in ({}, [], None, {**stored, "date": "soon"}, {**stored, "steps": [3]}):
        assert Provenance.from_json(damaged) is None
