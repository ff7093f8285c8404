"""Bases as they come off the instrument or from an observatory, and surveys of several files."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from helpers import dumps
from helpers.dumps import moments

ROCKS = 48_900
DAYS = "2021-03-04", "2021-03-05"


def variation(times):
    """It differs from day to day, and is linear between whole minutes."""
    minutes = times.astype("datetime64[s]").astype(float) / 60
    return np.interp(
        minutes, whole := np.arange(minutes.min() // 1, minutes.max() + 2), 30 * np.sin(whole / 170)
    )


def saved(host, name, content):
    (host.folder / name).write_text(content)
    return str(host.folder / name)


def rover(host, day, *header, hour=10, zone="33U", east=433_000, utc=0):
    times = moments(f"{day}T{hour:02}:00:00", 40, 10)
    x, y = np.full(40, east + 50.0 * int(day[-1])), 5_339_000 + 5.0 * np.arange(40)
    content = dumps.gem_rover(times, x, y, ROCKS + variation(times - 3600 * utc), zone, *header)
    return saved(host, f"rover-{day}-{zone}.txt", content)


def base(day, level=48_000):
    times = moments(f"{day}T00:00:00", 1440, 60)
    return times, level + variation(times)


def imported(host, first, *more):
    given = {"INPUT": first, "MORE_FILES": list(more), "OUTPUT": host.path(".gpkg")}
    return host.run("importsurvey", **given)["OUTPUT"]


def field(path, name):
    layer = QgsVectorLayer(path)
    return [feature[name] for feature in layer.getFeatures()]


def given(host, points, first, *more, **options):
    files = {"INPUT": points, "BASE": first, "MORE_BASES": list(more)}
    return {**files, "FIELD": "nT", "BASE_LEVEL": 48_000, "OUTPUT": host.path(".gpkg"), **options}


def corrected(host, *files, **options):
    return field(host.run("correctlines", **given(host, *files, **options))["OUTPUT"], "corrected")


def table(names, times, *columns):
    rows = (
        ",".join([str(time), *(f"{v:.6f}" for v in own)]) for time, *own in zip(times, *columns)
    )
    return dumps.text([f"time,{names}", *rows])


BASES = {
    "gem": dumps.gem_base,
    "g856": dumps.g856,
    "g857": dumps.g857,
    "iaga": lambda times, f: dumps.iaga(times, X=0.48 * f, Y=0.36 * f, Z=0.8 * f, F=88888),
    "components": lambda times, f: table("Bx,By,Bz", times, 0.48 * f, 0.36 * f, 0.8 * f),
    "components in µT": lambda times, f: table("H (uT),Z (uT)", times, 0.6e-3 * f, 0.8e-3 * f),
    "microtesla": lambda times, f: table("F,battery", times, f / 1000, 0 * f + 24),
    "picotesla": lambda times, f: table("F (pT)", times, f * 1000),
}


@pytest.mark.parametrize("kind", BASES)
def test_two_days_are_each_corrected_by_their_own_base(host, kind):
    points = imported(host, *(rover(host, day) for day in DAYS))
    files = [saved(host, f"base-{day}.txt", BASES[kind](*base(day))) for day in DAYS[::-1]]
    assert corrected(host, points, *files) == pytest.approx([ROCKS] * 80, abs=0.1)


def test_a_script_may_give_lists(host):
    files = [rover(host, day) for day in DAYS]
    points = imported(host, files)
    assert sorted(set(field(points, "file"))) == [f"rover-{day}-33U.txt" for day in DAYS]
    bases = [saved(host, f"base-{day}.txt", dumps.gem_base(*base(day))) for day in DAYS]
    assert corrected(host, points, bases) == pytest.approx([ROCKS] * 80, abs=0.1)


def test_a_g856_takes_the_year_nearest_to_the_surveys(host):
    days = "2020-12-31", "2021-01-01"
    record = dumps.g856(*(np.concatenate(own) for own in zip(*map(base, days))))
    points = imported(host, *(rover(host, day) for day in days))
    assert corrected(host, points, saved(host, "b.stn", record)) == pytest.approx(
        [ROCKS] * 80, abs=0.1
    )


def test_the_rovers_zone_brings_it_to_an_observatorys_clock(host):
    points = imported(host, rover(host, DAYS[0], "UTC+02", utc=2))
    observatory = saved(host, "xxa.min", BASES["iaga"](*base(DAYS[0])))
    assert corrected(host, points, observatory) == pytest.approx([ROCKS] * 40, abs=0.1)
    for seconds in (-7200, 2):
        typed = corrected(host, points, observatory, CLOCK_OFFSET=seconds)
        assert typed == pytest.approx([ROCKS] * 40, abs=0.1)


def test_a_base_without_a_zone_is_on_its_rovers_clock(host):
    points = imported(host, rover(host, DAYS[0], "UTC+02"))
    own = saved(host, "base.txt", dumps.gem_base(*base(DAYS[0])))
    assert corrected(host, points, own) == pytest.approx([ROCKS] * 40, abs=0.1)


def test_local_times_that_would_be_a_night_in_utc_are_refused(host):
    points = imported(host, rover(host, DAYS[0], zone="55G", hour=13))
    observatory = saved(host, "xxa.min", BASES["iaga"](*base(DAYS[0])))
    assert "CLOCK_OFFSET" in host.refusal("correctlines", **given(host, points, observatory))


def test_one_component_is_never_taken_for_the_field(host):
    times, values = base(DAYS[0])
    lone = saved(host, "x.csv", table("Bx,By", times, 0.6 * values, 0.1 * values))
    points = imported(host, rover(host, DAYS[0]))
    assert "BASE_FIELD" in host.refusal("correctlines", **given(host, points, lone))


@pytest.mark.parametrize(("day", "level"), [(DAYS[0], 48_020), (DAYS[1], 48_500)])
def test_the_files_of_two_stations_are_refused(host, day, level):
    one = saved(host, "a.txt", dumps.gem_base(*base(DAYS[0])))
    other = saved(host, "b.txt", dumps.gem_base(*base(day, level)))
    refusal = host.refusal(
        "correctlines", **given(host, imported(host, rover(host, day)), one, other)
    )
    assert "not of one sensor" in refusal


def test_what_is_no_record_of_the_total_field_at_one_place_is_refused(host):
    own = rover(host, DAYS[0])
    points, (times, values) = imported(host, own), base(DAYS[0])
    for baseline in (0, 21_000):
        content = dumps.iaga(times, H=values - 48_000 + baseline, E=-12, Z=-40, F=88888)
        arguments = given(host, points, saved(host, "variation.min", content))
        assert "baselines" in host.refusal("correctlines", **arguments)
    assert "rover" in host.refusal("correctlines", **given(host, points, own))
    measured = saved(host, "a.min", dumps.iaga(times, X=1, Y=1, Z=1, F=values))
    computed = saved(host, "b.min", BASES["iaga"](*base(DAYS[1])))
    assert "one sensor" in host.refusal("correctlines", **given(host, points, measured, computed))


def test_a_day_in_the_next_zone_is_brought_to_the_first_ones(host):
    files = rover(host, DAYS[0], east=722_000), rover(host, DAYS[1], zone="34U", east=277_500)
    layer = QgsVectorLayer(imported(host, *files))
    assert layer.crs().authid() == "EPSG:32633"
    assert layer.extent().width() < 2000


def test_files_that_cannot_be_one_survey_are_refused(host):
    first = rover(host, DAYS[0])
    for content, cause in (
        ("x,y,nT\n1000,2000,3\n1001,2000,4\n", "states its CRS"),
        ("a,b\n1,2\n3,4\n", "other.csv"),
    ):
        other = saved(host, "other.csv", content)
        arguments = {"INPUT": first, "MORE_FILES": [other], "OUTPUT": host.path(".gpkg")}
        assert cause in host.refusal("importsurvey", **arguments)
