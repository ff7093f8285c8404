"""Correct magnetic readings, from files as loggers write them."""

import datetime as dt
import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from helpers import flights
from potfield.core.magnetics.igrf import igrf

START = dt.datetime(2019, 3, 26, 23, 50)
TOLERANCE = 0.5  # nT; less than any contour interval


def daily(seconds):
    return 20 * np.sin(np.asarray(seconds) / 3000)


def stamps(seconds, pattern, start=START):
    return [(start + dt.timedelta(seconds=float(s))).strftime(pattern) for s in seconds]


def table(host, **columns):
    path = host.path(".csv")
    rows = [columns, *zip(*columns.values())]
    Path(path).write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return path


def points(host, crs="EPSG:4326", **columns):
    count = len(columns["mag"])
    path = table(host, **{"x": -49 + np.arange(count) / 1e4, "y": [-15.5] * count, **columns})
    return host.run("importsurvey", INPUT=path, CRS=crs, OUTPUT=host.path(".gpkg"))["OUTPUT"]


def base(host, seconds=range(-600, 3000, 20), ahead=0, extra=0, start=START):
    clock = np.add(seconds, ahead)
    return table(
        host,
        date=stamps(clock, "%d/%m/%Y", start),
        time=map(int, stamps(clock, "%H%M%S", start)),
        nT=(23_000 + daily(seconds) + extra).round(2),
        quality=[99] * len(clock),
    )


def corrected(host, source, suffix=".gpkg", **parameters):
    """The new fields, and the run's results."""
    made = host.run(
        "correctlines", INPUT=source, FIELD="mag", OUTPUT=host.path(suffix), **parameters
    )
    layer = QgsVectorLayer(made["OUTPUT"])
    for name in layer.fields().names():
        if name.startswith(("corr", "mag")):
            cells = (feature[name] for feature in layer.getFeatures())
            made[name] = np.array([c if isinstance(c, (int, float)) else np.nan for c in cells])
    return made


def refusal(host, source, **parameters):
    output = host.path(".gpkg")
    return host.refusal("correctlines", INPUT=source, FIELD="mag", OUTPUT=output, **parameters)


def test_a_base_alone_gives_only_the_diurnal_across_midnight_and_clocks(host):
    seconds = np.random.default_rng(0).permutation(np.arange(0, 3300, 30))
    raw = (23_100 + daily(seconds)).round(2)
    source = points(host, mag=raw, stamp=stamps(seconds, "%Y-%m-%dT%H:%M:%S"))
    ahead = base(host, ahead=3 * 3600)
    assert "do not overlap" in refusal(host, source, BASE=ahead)
    made = corrected(host, source, BASE=ahead, CLOCK_OFFSET=3 * 3600, BASE_LEVEL=23_000)
    assert [name for name in made if name.startswith("corr")] == ["corr_base", "corrected"]
    assert made["mag"].tolist() == raw.tolist()
    expected = np.where(seconds <= 2980, 23_100, np.nan)
    assert made["corrected"] == pytest.approx(expected, abs=0.05, nan_ok=True)
    assert "gap of it: 10 of 110" in host.warnings
    assert "2019-03-26 23:50:00 to 2019-03-27 00:44:30" in host.log
    assert "read as day, month, year; times in time, read as HHMMSS" in host.log


@pytest.mark.parametrize(("treatment", "left"), [(0, np.nan), (1, 0), (2, -90)])
def test_a_spike_at_the_base_reaches_the_map_only_on_request(host, treatment, left):
    seconds = np.array([0, 400, 800])
    source = points(host, mag=daily(seconds).round(2), time=stamps(seconds, "%H:%M:%S"))
    spiked = base(host, extra=90 * (np.arange(180) == 50))
    made = corrected(host, source, BASE=spiked, BASE_SPIKES=treatment, BASE_LEVEL=23_000)
    assert made["corrected"] == pytest.approx([0, left, 0], abs=0.05, nan_ok=True)
    assert ("during a spike at the base: 1" in host.warnings) == (treatment == 0)


@pytest.mark.parametrize("kinds", [["datetime"], ["date", "time"]])
def test_qgis_own_dates_and_times_are_read(host, kinds):
    fields = "".join(f"&field=f{number}:{kind}" for number, kind in enumerate(kinds))
    layer = QgsVectorLayer(f"Point?crs=EPSG:4326&field=mag:double{fields}", "walk", "memory")
    for seconds, day, time in ((300, 26, QTime(23, 55)), (900.5, 27, QTime(0, 5, 0, 500))):
        date, feature = QDate(2019, 3, day), QgsFeature()
        when = [QDateTime(date, time)] if len(kinds) == 1 else [date, time]
        feature.setAttributes([float(daily(seconds)), *when])
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(-49, -15)))
        layer.dataProvider().addFeatures([feature])
    made = corrected(host, layer, BASE=base(host), BASE_LEVEL=23_000)
    assert made["corrected"] == pytest.approx([0, 0], abs=0.05)


def test_the_igrf_follows_each_readings_date_and_height(host):
    dates, heights = [dt.date(1990, 5, 20), dt.date(2019, 3, 26), None, None], [0, 3000, 10, 10]
    raw = [float(igrf(-49, -15.5, d, h).intensity) + 70 for d, h in zip(dates[:2], heights)]
    source = points(
        host,
        x=[-49] * 4,
        mag=[*raw, 23_000, 0],
        date=[d or "" for d in dates[:3]] + ["2019-03-26"],
        alt=heights,
    )
    made = corrected(host, source, ".shp", IGRF=True, HEIGHT_FIELD="alt")
    expected = [70, 70, np.nan, np.nan]
    assert made["corrected"] == pytest.approx(expected, abs=TOLERANCE, nan_ok=True)
    (sidecar,) = host.folder.glob("*.fields.json")
    records = json.loads(sidecar.read_text())
    assert records["corr_igrf"]["quantity"] == "other"
    assert [records["corrected"][key] for key in ("quantity", "unit")] == ["total field", "nT"]
    assert records["corrected"]["date"] == "2019-03-26"
    assert records["corrected"]["steps"][-1]["settings"]["IGRF"] is True


def test_the_igrf_needs_a_date_beyond_doubt_and_refuses_an_anomaly(host):
    assert "(DATE)" in refusal(host, points(host, mag=[5.0, 9.0]), IGRF=True)
    seconds, april = np.array([0, 60]), dt.datetime(2019, 4, 3, 12)
    assert "already an anomaly" in refusal(
        host, points(host, mag=[5.0, 9.0]), IGRF=True, DATE="2019"
    )
    source = points(host, mag=[23_405.0, 23_409.0], when=stamps(seconds, "%d/%m/%Y %H:%M", april))
    assert "(DATE_ORDER)" in refusal(host, source, IGRF=True)
    assert "(DATE_ORDER)" in refusal(host, source, IGRF=True, BASE=base(host, start=april))
    by_order = corrected(host, source, IGRF=True, DATE_ORDER=1)["corr_igrf"]
    by_date = corrected(host, source, IGRF=True, DATE="2019-04-03")["corr_igrf"]
    assert by_order == pytest.approx(by_date, abs=TOLERANCE)


def geology(places):
    return 150 * np.sin(places.real / 190 + places.imag / 900) * np.cos(places.imag / 400)


@pytest.fixture
def flown(host):
    """A survey at 50 m/s with every fault, and its true anomaly."""
    tracks = flights.block(2000, 2000, spacing=100, tie_spacing=500, step=25, wander=0)
    x, y, line = flights.joined(tracks)
    course = np.concatenate([np.gradient(track) / 25 for track in tracks])
    seconds = np.arange(len(x)) / 2 + 10 * line
    raw = geology(x + 1j * y - 40 * course) + 3 * course.real + daily(seconds)
    raw[[30, 700, 1500]] += 400, -90, 2000
    raw += igrf(-51 + x / 107_550, -15 + y / 110_600, START.date()).intensity
    when = stamps(seconds, "%Y-%m-%d %H:%M:%S.%f")
    columns = {"x": 500_000 + x, "y": 8_341_674 + y, "line": line, "when": when}
    return points(host, "EPSG:32722", mag=raw.round(3), **columns), geology(x + 1j * y)


@pytest.mark.parametrize(
    "faults",
    [
        {"ESTIMATE_LAG": True, "ESTIMATE_HEADING": True},
        {"LAG": 0.8, "LAG_UNIT": 1, "HEADING": "N=0; E=3,0; 180:0 270=-3"},
    ],
)
def test_all_the_corrections_together_leave_the_geology(host, flown, faults):
    source, truth = flown
    rest = {"BASE": base(host), "BASE_LEVEL": 23_000, "DESPIKE": True, "IGRF": True}
    made = corrected(host, source, **faults, **rest)
    left = made["corrected"] - truth
    assert np.sqrt(np.nanmean(left**2)) < TOLERANCE
    assert np.isnan(left).sum() == 2 * 25  # the last 40 m of each line
    parts = sum(made[f"corr_{name}"] for name in ("spike", "base", "lag", "head", "igrf"))
    assert np.nanmax(np.abs(made["mag"] - parts - made["corrected"])) < 1e-3
    assert made["APPLIED_LAG"] == pytest.approx(faults.get("LAG", 40), rel=0.05)


def test_rows_sorted_by_place_have_lost_their_direction(host):
    y, x = np.mgrid[0:400:100, 0:1000:10].reshape(2, -1)
    source = points(host, "EPSG:32722", x=500_000 + x, y=8_000_000 + y, mag=x / 7, line=y)
    assert "all lines run the same way" in refusal(host, source, LAG=5)
    columns = {"x": 500_000 + x, "y": 8_000_000 + y, "mag": x / 7, "line": y}
    one_way, to_and_fro = 9 * y + x / 2, 9 * y + np.where(y % 200, 990 - x, x) / 2
    timed = [
        points(host, "EPSG:32722", **columns, t=stamps(s, "%Y-%m-%d %H:%M:%S"))
        for s in (one_way, to_and_fro)
    ]
    assert np.nanmax(np.abs(corrected(host, timed[0], LAG=7)["corr_lag"] + 1)) < 0.01
    assert "sort the layer by time" in refusal(host, timed[1], LAG=7)


def test_scattered_stations_determine_nothing_and_say_so(host):
    x, y, mag = np.random.default_rng(0).uniform(0, 1, (3, 60)).round(4)
    source = points(host, x=x - 49, y=y - 15, mag=mag)
    made = corrected(host, source, DESPIKE=True, ESTIMATE_LAG=True, ESTIMATE_HEADING=True)
    assert made["corrected"].tolist() == mag.tolist()
    for words in ("lag cannot be determined", "error cannot be determined", "spikes: 60 of 60"):
        assert words in host.warnings
    assert "needs lines" in refusal(host, source, LAG=3)


def test_bad_input_is_refused_with_its_cure(host):
    source = points(host, mag=[23_000.5, 23_001], time=["23:55:00", "23:56:00"])
    times = ["23:50:00", "23:59:00"]
    for cure, parameters in [
        ("No correction", {}),
        ("not both", {"LAG": 1, "ESTIMATE_LAG": True}),
        ("as in 0=1.5", {"HEADING": "3"}),
        ("as in 0=1.5", {"HEADING": "0=1; 360=2"}),
        ("(BASE_FIELD)", {"BASE": table(host, time=times, a=[23_000] * 2, b=[23_050] * 2)}),
        ("in nT", {"BASE": table(host, time=times, field=[23e6] * 2)}),
        ("(BASE_TIME_FIELD)", {"BASE": table(host, n=[1, 2], nT=[23_000] * 2)}),
        ("has no column", {"BASE": base(host), "BASE_FIELD": "gamma"}),
        ("(BASE_GAP)", {"BASE": base(host, [*range(0, 200, 20), 2000, 2020])}),
    ]:
        assert cure in refusal(host, source, **parameters)
    assert "(TIME_FIELD)" in refusal(host, points(host, mag=[1.5, 2]), BASE=base(host))


@pytest.mark.parametrize("pattern", ["%Y-%m-%dT%H:%M:%S", "%Y-%m-%d %H:%M:%S", "%H:%M:%S.0"])
def test_a_base_file_of_two_columns_is_read(host, pattern):
    seconds, record = np.array([0, 400, 800]), np.arange(-60, 1000, 20)
    source = points(host, mag=daily(seconds).round(2), stamp=stamps(seconds, "%Y-%m-%dT%H:%M:%S"))
    file = table(host, timestamp=stamps(record, pattern), nT=(23_000 + daily(record)).round(2))
    made = corrected(host, source, BASE=file, BASE_LEVEL=23_000)
    assert made["corrected"] == pytest.approx([0, 0, 0], abs=0.05)


def a_days_flight(host):
    """On UTC-3, at 4 m/s, and the file of a base on UTC."""
    x, y, line = flights.joined(flights.block(1500, 1500, 150, 400, step=30))
    seconds, record = 7.5 * np.arange(len(x)), np.arange(-40_000, 50_000, 120)

    def variation(at):
        return daily(at) + daily(0.23 * at)

    raw = (23_000 + geology(x + 1j * y) + variation(seconds)).round(2)
    columns = {"x": 5e5 + x, "y": 8e6 + y, "line": line, "t": stamps(seconds, "%Y-%m-%d %H:%M:%S")}
    when, field = stamps(record + 10_800, "%Y-%m-%d %H:%M:%S"), 23_000 + variation(record)
    source = points(host, "EPSG:32722", mag=raw, **columns)
    return source, table(host, time=when, nT=field.round(2)), geology(x + 1j * y)


@pytest.mark.parametrize("offset", [0, -10_800, 7200])
def test_the_crossings_show_a_wrong_clock(host, offset):
    source, file, truth = a_days_flight(host)
    assert "give 10800 as the difference" in refusal(host, source, BASE=file, CLOCK_OFFSET=offset)
    assert (
        np.std(corrected(host, source, BASE=file, CLOCK_OFFSET=10_800)["corrected"] - truth) < 0.1
    )
    assert np.std(corrected(host, source, BASE=file, TRUST_INPUT=True)["corrected"] - truth) > 5


def test_so_do_the_headings(host):
    times = ["10:00:00", "10:02:00"]
    source = points(host, mag=[23_000.5, 23_001], local_time=times)
    file = table(host, **{"time (UTC)": times, "nT": [23_000, 23_001]})
    assert "(CLOCK_OFFSET)" in refusal(host, source, BASE=file)


def test_no_known_correction_is_made_twice(host, flown):
    once = corrected(host, flown[0], BASE=base(host), LAG=40)["OUTPUT"]
    given = {"INPUT": once, "FIELD": "corrected", "OUTPUT": host.path(".gpkg")}
    assert "corr_base" in host.refusal("correctlines", **given, BASE=base(host))
    assert "corr_lag" in host.refusal("correctlines", **given, LAG=40)
    host.run("correctlines", **given, IGRF=True, DESPIKE=True)
    assert np.isfinite(corrected(host, once, BASE=base(host))["corrected_2"]).all()


def test_a_stray_date_gets_no_other_years_igrf(host):
    dates = np.where(np.arange(30) == 14, "1980-01-06", "2019-03-26")
    raw = igrf(-49, -15.5, START.date()).intensity + np.arange(30) / 10
    made = corrected(host, points(host, mag=raw, date=dates), IGRF=True)
    assert np.flatnonzero(np.isnan(made["corrected"])).tolist() == [14]
    assert "1980-01-06" in host.warnings


def test_readings_in_microtesla_are_converted_or_refused(host):
    seconds = np.array([0, 400, 800])
    source = points(host, mag=(23_050 + daily(seconds)) / 1000, time=stamps(seconds, "%H:%M:%S"))
    given = {"BASE": base(host), "BASE_LEVEL": 23_000}
    assert "(UNIT)" in refusal(host, source, **given)
    assert corrected(host, source, **given, UNIT="uT")["corrected"] == pytest.approx(
        23_050, abs=0.05
    )


def test_a_field_far_from_the_igrf_is_refused_unless_rocks_explain_it(host):
    level = igrf(-49, -15.5, START.date()).intensity
    given = {"IGRF": True, "DATE": "2019"}
    assert "CRS" in refusal(host, points(host, mag=level + 9000 + np.arange(20)), **given)
    over_ore = level + np.linspace(0, 20_000, 20)
    assert np.isfinite(corrected(host, points(host, mag=over_ore), **given)["corrected"]).all()


def test_a_base_file_in_another_encoding_is_read_by_its_own_names(host):
    record, seconds = np.arange(-600, 3000, 20), np.array([0, 1050])
    field = (23_000 + daily(record)).round(2)
    file = Path(table(host, time=stamps(record, "%Y-%m-%d %H:%M:%S"), nT=field))
    file.write_bytes(file.read_text().replace("nT", "Поле").encode("cp1251"))
    source = points(host, mag=daily(seconds).round(2), t=stamps(seconds, "%Y-%m-%d %H:%M:%S"))
    given = {"BASE": str(file), "BASE_FIELD": "Поле", "BASE_LEVEL": 23_000, "ENCODING": "cp1251"}
    assert corrected(host, source, **given)["corrected"] == pytest.approx([0, 0], abs=0.05)


def test_the_bases_own_flag_is_heeded(host):
    record, seconds = np.arange(-600, 3000, 20), np.array([0, 1050])
    is_bad = (record > 950) & (record < 1150)
    field = (23_000 + daily(record) + 800 * is_bad).round(2)
    file = table(host, time=stamps(record, "%Y-%m-%d %H:%M:%S"), nT=field, valid=1 - is_bad)
    source = points(host, mag=daily(seconds).round(2), t=stamps(seconds, "%Y-%m-%d %H:%M:%S"))
    made = corrected(host, source, BASE=file, BASE_LEVEL=23_000)
    assert made["corrected"] == pytest.approx([0, 0], abs=0.05)


def test_a_base_that_would_cover_the_survey_in_another_zone_is_refused(host):
    seconds = np.arange(0, 18_000, 600)
    source = points(host, mag=daily(seconds).round(2), t=stamps(seconds, "%Y-%m-%d %H:%M:%S"))
    assert "+3 h" in refusal(host, source, BASE=base(host, range(-600, 18_600, 60), 10_800))


def test_a_clock_that_was_never_set_needs_the_date(host):
    level = float(igrf(-49, -15.5, START.date()).intensity)
    source = points(host, mag=[level, level + 1], date=["1980-01-06"] * 2)
    assert "(DATE)" in refusal(host, source, IGRF=True)
    made = corrected(host, source, IGRF=True, DATE="2019-03-26")
    assert made["corrected"] == pytest.approx([0, 1], abs=TOLERANCE)
