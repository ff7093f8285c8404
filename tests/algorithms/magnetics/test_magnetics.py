import datetime
import re

import numpy as np
import pytest
from qgis.core import QgsProcessingOutputLayerDefinition
from qgis.PyQt.QtCore import QDate

from helpers.fields import PAIR, Dipoles, error, sample, unit, with_gaps
from helpers.host import Feedback, centred, read, wkt
from helpers.outlines import noisy
from helpers.records import record_of
from helpers.tolerances import USED_IN_A_MODEL
from potfield.core import Cell, Grid
from potfield.core.magnetics.igrf import igrf
from potfield.potfield_qgis.crs.georeference import Georeference
from potfield.potfield_qgis.provenance.quantities import Quantity

pytestmark = pytest.mark.usefixtures("one_thread")

GOIAS = igrf(-49, -15, datetime.date(1995, 6, 30))  # where the host puts its grids
LOW = {"INCLINATION": 5, "DECLINATION": -18}
POLE = sample(PAIR)


def survey(host, field, magnetization=()):
    return host.write(sample(Dipoles(PAIR.rows, field, magnetization)))


@pytest.mark.parametrize("date", ["1995-06-30", " 1995/6/30", QDate(1995, 6, 30)])
def test_a_date_stands_for_the_direction(host, date):
    source = survey(host, (GOIAS.inclination, GOIAS.declination))
    assert error(host.grid("reducetopole", source, DATE=date), POLE, True) < 4
    assert f"inclination {GOIAS.inclination:.2f}°" in host.log
    assert "as isolated bodies" in host.log
    assert not host.warnings


def test_typed_angles_win_over_a_date(host):
    source = survey(host, (60, 20))
    made = host.grid("reducetopole", source, DATE="1995-06-30", INCLINATION=60, DECLINATION=20)
    assert error(made, POLE, True) < 3
    assert "date is not used" in host.warnings
    assert "classical filter is stable" in host.log


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({}, "survey date"),
        ({"INCLINATION": 40}, "DECLINATION"),
        ({"DATE": "2031-01-01"}, "2030"),
        ({"DATE": "06/07/1995"}, "cannot be read"),
        ({"DATE": "1995-02-30"}, "cannot be read"),
        ({**LOW, "MAG_DECLINATION": 3}, "MAG_INCLINATION"),
        ({"INCLINATION": 0, "DECLINATION": 0, "METHOD": 1}, "Wiener"),
    ],
)
def test_refusals(host, parameters, words):
    source = host.write(POLE)
    assert words in host.refusal("reducetopole", INPUT=source, OUTPUT=host.path(), **parameters)


@pytest.mark.parametrize("algorithm", ["reducetopole", "igrf"])
def test_a_date_needs_a_crs(host, algorithm):
    source = host.write(POLE, crs="")
    assert "CRS" in host.refusal(algorithm, INPUT=source, DATE="2000-01-01", OUTPUT=host.path())


def test_a_classical_run_at_low_latitude_warns_of_its_gain(host):
    host.grid("reducetopole", survey(host, (5, -18)), METHOD=1, **LOW)
    assert "132" in host.warnings


def test_a_non_negative_layer_warns_of_reversed_bodies(host):
    host.grid("reducetopole", survey(host, (5, -18)), METHOD=4, **LOW)
    assert not host.warnings
    mixed = Dipoles((PAIR.rows[0], (800, -300, 450, -3e8)), (5, -18))
    host.grid("reducetopole", host.write(sample(mixed)), METHOD=4, **LOW)
    assert "negative magnetization" in host.warnings


def test_the_fit_can_be_cancelled(host):
    feedback = Feedback(cancel_at=30)
    parameters = {"INPUT": survey(host, (5, -18)), "OUTPUT": host.path(), **LOW}
    assert "Cancelled" in host.refusal("reducetopole", feedback=feedback, **parameters)
    assert max(feedback.percents) < 35


@pytest.mark.parametrize("method", [0, 2, 3, 5])
def test_a_small_memory_budget_gives_the_same_map(host, monkeypatch, method):
    source = host.write(sample(Dipoles(PAIR.rows, (5, -18)), (150, 200)))
    monkeypatch.setattr("potfield.core.magnetics.magnetized_layer.reduction.LAYER_CELLS", 4000)
    monkeypatch.setattr("potfield.core.magnetics.estimator.reduction.FITTED_CELLS", (4000, 4000))
    in_memory = host.grid("reducetopole", source, METHOD=method, **LOW)
    from_disk = host.grid("reducetopole", source, METHOD=method, MEMORY_BUDGET=1, **LOW)
    assert "scratch" in host.log
    assert error(from_disk, in_memory) < 0.01


@pytest.mark.parametrize(
    ("crs", "limit"),
    [
        ("+proj=laea +lat_0=35 +lon_0=-90", 2),
        ("+proj=laea +lat_0=64 +lon_0=20", 2),
        ("+proj=laea +lat_0=10 +lon_0=5", 15),
    ],
)
def test_a_wide_survey_is_reduced_for_the_local_field(host, crs, limit):
    frame = Grid(np.zeros((96, 96)), Cell.north_up(16_000))
    where = Georeference(centred(frame), wkt(crs), frame.shape)
    data = pole = 0
    for east, north in ((-5e5, 5e5), (5e5, 4e5), (0, 0), (-4e5, -5e5), (5e5, -5e5)):
        at = where.to_cells(np.array([east]), np.array([north]))
        field = igrf(*where.to_degrees(*at), datetime.date(2000, 1, 1))
        step = where.cell_at(at[0][0], at[1][0]).column_step
        true_north = 90 - np.degrees(np.arctan2(*step))
        local = field.inclination[0], field.declination[0] + true_north
        rows = ((east, north, 45_000, 1e14),)
        data = data + Dipoles(rows, local)(*frame.offsets())
        pole = pole + Dipoles(rows)(*frame.offsets())
    source = host.write(frame.with_values(data), crs=crs)
    followed = error(host.grid("reducetopole", source, DATE="2000-01-01"), pole, True)
    assert "its own direction" in host.log
    fixed = host.grid("reducetopole", source, DATE="2000-01-01", FOLLOW_FIELD=False)
    assert "centre is used" in host.warnings
    assert followed < min(limit, error(fixed, pole, True) / 3)


def test_a_grid_centred_on_the_south_pole_is_reduced_like_its_neighbour(host):
    grid = sample(Dipoles(PAIR.rows, (-72, -31)))
    left, width, _, top, _, step = centred(grid)
    on, beside = (
        host.grid(
            "reducetopole",
            host.write(grid, (left + move, width, 0, top + move, 0, step), "EPSG:3031"),
            DATE="2015-01-01",
        )
        for move in (0, 1)
    )
    assert error(on, beside) < 0.1
    assert error(on, POLE, True) < USED_IN_A_MODEL


@pytest.mark.parametrize(
    ("algorithm", "symbol"), [("reducetopole", "nT"), ("pseudogravity", "mGal")]
)
def test_the_standard_error_is_a_layer_of_its_own_with_the_grids_gaps(host, algorithm, symbol):
    grid = with_gaps(sample(Dipoles(PAIR.rows, (5, -18)), (40, 50), Cell.north_up(100)))
    path = host.path()
    reduced = host.grid(algorithm, host.write(grid), UNCERTAINTY=path, **LOW)
    assert np.array_equal(np.isnan(read(path)), grid.gaps)
    assert 0 < np.nanmin(read(path)) < np.nanstd(reduced)
    assert (record_of(path).quantity, record_of(path).unit) == (Quantity.OTHER, symbol)
    flat = {
        "INPUT": host.write(grid.with_values(np.ones(grid.shape))),
        "OUTPUT": host.path(),
        **LOW,
    }
    assert "too flat" in host.refusal(algorithm, UNCERTAINTY=host.path(), **flat)


def test_the_relatives(host):
    source, field = survey(host, (50, 10)), {"INCLINATION": 50, "DECLINATION": 10}
    level = sample(Dipoles(PAIR.rows, (0, 10)))
    assert error(host.grid("reducetoequator", source, **field), level, True) < 4
    new = {"NEW_INCLINATION": -20, "NEW_DECLINATION": 5}
    new.update(NEW_MAG_INCLINATION=40, NEW_MAG_DECLINATION=100)
    right = sample(Dipoles(PAIR.rows, (-20, 5), (40, 100)))
    assert error(host.grid("changedirection", source, **field, **new), right, True) < 3
    once = host.grid("pseudogravity", source, **field)
    scaled = host.grid("pseudogravity", source, DENSITY=600, MAGNETIZATION=2, **field)
    assert error(scaled, 3 * once) < 0.01


def test_igrf_gives_numbers_rasters_and_the_anomaly(host):
    longitude, latitude = np.meshgrid(np.arange(100.25, 130, 0.5), np.arange(19.75, -10, -0.5))
    field = igrf(longitude, latitude, datetime.date(2010, 3, 1), 400)
    total = field.intensity + 25
    total[3, 4] = np.nan
    source = host.write(total, (100, 0.5, 0, 20, 0, -0.5), "EPSG:4326")
    names = "OUTPUT", "INTENSITY_GRID", "INCLINATION_GRID", "DECLINATION_GRID"
    outputs = {name: host.path() for name in names}
    made = host.run("igrf", INPUT=source, DATE="2010-03-01", HEIGHT=400, **outputs)
    centre = igrf(115, 5, datetime.date(2010, 3, 1), 400)
    for name in ("intensity", "inclination", "declination"):
        assert made[name.upper()] == pytest.approx(getattr(centre, name))
        assert read(made[f"{name.upper()}_GRID"]) == pytest.approx(getattr(field, name), abs=0.02)
    assert read(made["OUTPUT"]) == pytest.approx(total - field.intensity, abs=0.02, nan_ok=True)


def test_igrf_rasters_hold_round_the_pole(host):
    source = host.write(np.zeros((20, 20)), (-1e6, 1e5, 0, 1e6, 0, -1e5), "EPSG:3031")
    made = host.run("igrf", INPUT=source, DATE="2010-03-01", INTENSITY_GRID=host.path())
    assert read(made["INTENSITY_GRID"])[9:11, 9:11].mean() == pytest.approx(made["INTENSITY"], 1e-3)


def test_the_main_field_is_taken_out_only_once(host):
    given = {"DATE": "1995-06-30", "OUTPUT": host.path()}
    total = host.write(POLE.with_values(POLE.values + GOIAS.intensity))
    once = host.run("igrf", INPUT=total, DATE="1995-06-30", OUTPUT=host.path())["OUTPUT"]
    for anomaly in (once, host.write(POLE), host.write(POLE.with_values(POLE.values + 5000))):
        assert "already" in host.refusal("igrf", INPUT=anomaly, **given)


def test_a_survey_that_lies_mostly_over_iron_ore_loses_its_main_field(host):
    ore = 30_000 * np.exp(-((POLE.offsets()[0] / 1300) ** 2))
    source = host.write(POLE.with_values(ore + GOIAS.intensity))
    assert host.grid("igrf", source, DATE="1995-06-30") == pytest.approx(ore, abs=20)


@pytest.mark.parametrize(("symbol", "size"), [("pT", 1e-3), ("µT", 1e3)])
def test_other_magnetic_units_are_converted(host, symbol, size):
    total = host.write(POLE.with_values((POLE.values + GOIAS.intensity) / size))
    anomaly = host.grid("igrf", total, DATE="1995-06-30", UNIT=symbol)
    assert anomaly == pytest.approx(POLE.values, abs=20)
    field, scaled = {"INCLINATION": 90, "DECLINATION": 0}, POLE.with_values(POLE.values / size)
    converted = host.grid("pseudogravity", host.write(scaled), UNIT=symbol, **field)
    assert error(converted, host.grid("pseudogravity", host.write(POLE), **field)) < 0.1


@pytest.mark.parametrize(("name", "value"), [("UNIT", "counts"), ("DENSITY", 0.3)])
def test_pseudogravity_refuses_units_that_would_scale_it_wrongly(host, name, value):
    given = {"INPUT": host.write(POLE), "OUTPUT": host.path(), **LOW, name: value}
    assert f"({name})" in host.refusal("pseudogravity", **given)


def test_the_main_field_is_taken_at_the_height_on_record(host):
    given = {"DATE": "1995-06-30", "INTENSITY_GRID": "TEMPORARY_OUTPUT"}
    high = host.run("igrf", INPUT=host.write(POLE), HEIGHT=3000, **given)
    again = host.run("igrf", INPUT=high["INTENSITY_GRID"], **given)
    assert again["INTENSITY"] == high["INTENSITY"] < GOIAS.intensity - 20


def test_the_field_is_not_followed_off_the_globe(host):
    source = host.write(
        POLE.values[::4, ::4], (-7e6, 6e5, 0, 6e6, 0, -6e5), "+proj=ortho +lat_0=60"
    )
    given = {"INPUT": source, "DATE": "2000", "OUTPUT": host.path()}
    assert "into regions" in host.refusal("reducetopole", **given)
    assert "(FOLLOW_FIELD)" in host.refusal("reducetopole", **given, TRUST_INPUT=True)


@pytest.mark.parametrize(
    ("parameters", "gain", "verdict"),
    [
        ({"INCLINATION": 60}, 4 / 3, "Stable"),
        ({"INCLINATION": 20, "METHOD": 1}, 8.549, "Marginal"),
        ({"INCLINATION": 5, "METHOD": 1}, 131.6, "Unstable"),
        ({"INCLINATION": 0, "METHOD": 1}, 1e30, "Singular"),
        ({"INCLINATION": 0, "METHOD": 2, "PSEUDO_INCLINATION": 45}, 2, "Stable"),
        ({"INCLINATION": 0, "METHOD": 3, "NOISE": 25}, 2, "Stable"),
    ],
)
def test_the_response_report(host, parameters, gain, verdict):
    made = host.run("rtpresponse", DECLINATION=-18, OUTPUT=host.path(".html"), **parameters)
    assert made["MAX_GAIN"] == pytest.approx(gain, rel=1e-3)
    with open(made["OUTPUT"], encoding="utf-8") as page:
        assert re.search(f"<p>{verdict}:.*image/png", page.read(), re.S)


def test_the_response_for_a_date_needs_a_place(host):
    assert "place" in host.refusal("rtpresponse", DATE="1995-06-30")
    made = host.run("rtpresponse", DATE="1995-06-30", INPUT=host.write(POLE), METHOD=1)
    assert made["MAX_GAIN"] == pytest.approx(np.sin(np.radians(GOIAS.inclination)) ** -2)


def test_the_extent_picks_the_anomaly_whose_direction_is_estimated(host):
    west = sample(Dipoles(((-1500, 0, 250, 1e8),), (55, -48), (-23, 70)))
    east = sample(Dipoles(((1500, 0, 250, 1e8),), (55, -48)))
    given = {"INPUT": host.write(west.with_values(west.values + east.values))}
    given.update(INCLINATION=55, DECLINATION=-48)
    made = host.run("magnetizationdirection", EXTENT="-2400,-600,-900,900", **given)
    found = unit(made["MAG_INCLINATION"], made["MAG_DECLINATION"])
    assert found @ unit(-23, 70) > np.cos(np.radians(5))
    assert made["FIT"] > max(0.98, made["INDUCED_FIT"])
    assert "outside" in host.refusal("magnetizationdirection", EXTENT="9000,9900,0,900", **given)
    assert "too small" in host.refusal("magnetizationdirection", EXTENT="0,300,0,300", **given)


def test_a_direction_that_fits_badly_is_given_only_on_request(host):
    anomaly = sample(Dipoles(((0, 0, 400, 1e8),), (55, -48)))
    given = {"INPUT": host.write(noisy(anomaly, np.ptp(anomaly.values) / 4))}
    given.update(INCLINATION=55, DECLINATION=-48)
    assert "(EXTENT)" in host.refusal("magnetizationdirection", **given)
    assert host.run("magnetizationdirection", MIN_FIT=0, **given)["FIT"] < 0.85


def test_a_year_alone_stands_for_its_middle(host):
    source = host.write(POLE)
    by_year, by_day = (host.run("igrf", INPUT=source, DATE=d) for d in ("1995", "1995-07-01"))
    assert by_year == by_day


def test_a_blank_cell_of_a_batch_asks_for_no_standard_error(host):
    given = {"INPUT": host.write(POLE), "INCLINATION": 90, "DECLINATION": 0, "OUTPUT": host.path()}
    made = host.run("reducetopole", UNCERTAINTY=QgsProcessingOutputLayerDefinition(""), **given)
    assert not made.get("UNCERTAINTY")
