"""Dates and times as loggers write them: read rightly, or refused with the option to set."""

import datetime as dt

import numpy as np
import pytest

from potfield.core import PotfieldError
from potfield.core.progress import silent
from potfield.potfield_qgis.common.log import SilentLog
from potfield.potfield_qgis.formats.times.clock_times import TimeForm
from potfield.potfield_qgis.formats.times.columns import find_time_columns
from potfield.potfield_qgis.formats.times.dates import DateOrder
from potfield.potfield_qgis.formats.times.matching import match_records
from potfield.potfield_qgis.formats.times.timing import TimeOptions, read_timings

START = dt.datetime(2019, 3, 26, 23, 20, 7)
MIDNIGHT = dt.datetime(2019, 3, 26)


def moments(start=START, count=400, step=13):
    return [start + dt.timedelta(seconds=step * n) for n in range(count)]


def unix(moment):
    return (moment - dt.datetime(1970, 1, 1)).total_seconds()


def of_day(moment):
    return unix(moment) % 86_400


def number(pattern):
    return lambda moment: float(moment.strftime(pattern))


def timings(writers, when=None, prefix="", **options):
    """`writers` has a strftime pattern or a function for each column."""
    cells = {}
    for name, write in writers.items():
        own = [m.strftime(write) if isinstance(write, str) else write(m) for m in when or moments()]
        cells[name] = np.array(own, object if isinstance(own[0], str) else float)
    columns = find_time_columns({name: list(map(str, own[:50])) for name, own in cells.items()})
    return read_timings(cells, columns, TimeOptions(prefix or "survey", prefix, **options), silent)


DATED = [
    {"date": "%d/%m/%Y", "time": number("%H%M%S")},
    {"date": "%m/%d/%Y", "time": "%H%M%S"},
    {"Date": "%Y/%m/%d", "Time": "%H:%M:%S.000", "Timestamp [ms]": lambda m: 5.0},
    {"Data": "%d.%m.%y", "Hora": "%H:%M:%S,00"},
    {"a": "%d-%b-%Y", "b": "%I:%M:%S %p"},
    {"when": "%b %d, %Y %H:%M:%S"},
    {"when": "%Y-%m-%dT%H:%M:%S.000Z"},
    {"when": lambda m: (m - dt.timedelta(hours=6)).strftime("%Y-%m-%d %H:%M:%S-06:00")},
    {"date": "%Y-%m-%dT00:00:00.000", "time": "%H:%M:%S"},
    {"date": number("%Y%m%d"), "utc": of_day},
    {"date": number("%d%m%Y"), "time": lambda m: of_day(m) / 3600},
    {"date": number("%Y%j"), "time": number("%H.%M%S")},
    {"YEAR": number("%Y"), "DOY": number("%j"), "FTIME": of_day},
    {"year": number("%Y"), "doy": lambda m: int(f"{m:%j}") + of_day(m) / 86_400},
    dict(zip(("year", "month", "day", "hour", "min", "sec"), (number(f"%{c}") for c in "YmdHMS"))),
    {"date": lambda m: 25_569 + unix(m) / 86_400},
    {"date": "%Y-%m-%d", "gps_time": lambda m: int(f"{m:%w}") * 86_400 + of_day(m)},
    {"timestamp": lambda m: 25_569 + unix(m) / 86_400},
    {"time": unix},
    {"timestamp": lambda m: 1000 * unix(m)},
    {"datetime": number("%Y%m%d%H%M%S")},
    # The date and the clock need not pass midnight together.
    {"date": lambda m: "2019-03-26", "time": lambda m: unix(m) - unix(MIDNIGHT)},
    {"date": lambda m: "2019-03-26", "time": "%H:%M:%S"},
    {"date": "%Y-%m-%d", "time": lambda m: unix(m) - unix(MIDNIGHT)},
]


@pytest.mark.parametrize("writers", DATED, ids=range(len(DATED)))
def test_every_form_gives_the_same_moments_across_midnight(writers):
    (timing,) = timings(writers)
    assert timing.seconds == pytest.approx(list(map(unix, moments())), abs=1e-3, rel=0)


@pytest.mark.parametrize("write", ["%H:%M:%S", number("%H%M%S"), of_day])
def test_a_time_alone_passes_midnight_for_each_sensor(write):
    (timing,) = timings({"time": write}, 2 * moments(), date=MIDNIGHT.date())
    assert timing.seconds.tolist() == 2 * list(map(unix, moments()))


def test_a_bad_cell_costs_only_its_row():
    when = moments()
    (timing,) = timings(
        {
            "date": lambda m: "??" if m is when[3] else f"{m:%d/%m/%Y}",
            "time": lambda m: 999_999.0 if m is when[9] else float(f"{m:%H%M%S}"),
        },
        when,
    )
    assert np.flatnonzero(np.isnan(timing.seconds)).tolist() == [3, 9]
    assert timing.time_form == "HHMMSS"


@pytest.mark.parametrize("step", [1, 20, 60, 300])
@pytest.mark.parametrize("write", [number("%H%M%S"), of_day])
def test_a_steady_logger_shows_its_form(write, step):
    when = moments(MIDNIGHT + dt.timedelta(hours=3), 70, step)
    (timing,) = timings({"time": write}, when)
    assert timing.seconds.tolist() == list(map(of_day, when))


APRIL = moments(dt.datetime(2019, 4, 3, 1, 23, 45), 3, 4)
SLASHED, ISO = {"date": "%d/%m/%Y", "time": "%H:%M:%S"}, {"time": "%Y-%m-%dT%H:%M:%S"}


def matched(survey, base, offset=0.0):
    return match_records(survey, base, offset, SilentLog())


def test_days_in_a_row_show_the_order_of_a_date():
    assert len(timings(SLASHED, APRIL)) == 2
    (timing,) = timings(SLASHED, moments(APRIL[0], 3, 80_000))
    assert timing.seconds[0] == unix(APRIL[0])


def test_the_other_record_settles_a_date_and_a_time():
    survey = timings({"date": "%d/%m/%Y", "time": number("%H%M%S")}, APRIL)
    (match,) = matched(survey, timings(ISO, APRIL, "BASE_"))
    assert len(survey) == 4
    assert match.times.tolist() == list(map(unix, APRIL))


def test_a_doubt_that_changes_nothing_is_no_obstacle():
    assert len(matched(timings(SLASHED, APRIL), timings(SLASHED, APRIL, "BASE_"))) == 2


def test_a_doubt_that_remains_names_its_option():
    whole_day = timings(ISO, moments(dt.datetime(2019, 4, 3), 24, 3600), "BASE_")
    clock = {"time": number("%H%M%S")}
    with pytest.raises(PotfieldError, match=r"HHMMSS or as seconds.*\(TIME_FORM\)"):
        matched(timings(clock, APRIL), whole_day)
    for survey in (
        timings(clock, APRIL, form=TimeForm.HHMMSS),
        timings({"time_hhmmss": clock["time"]}, APRIL),
    ):
        assert matched(survey, whole_day)[0].times[0] == unix(APRIL[0])

    months = timings(ISO, moments(dt.datetime(2019, 3, 1), 60, 86_400), "BASE_")
    with pytest.raises(PotfieldError, match=r"\(DATE_ORDER\)"):
        matched(timings(SLASHED, APRIL), months)
    for options in ({"order": DateOrder.DAY_FIRST}, {"date": APRIL[0].date()}):
        assert matched(timings(SLASHED, APRIL, **options), months)[0].times[0] == unix(APRIL[0])
    with pytest.raises(PotfieldError, match=r"more than one day.*\(DATE\)"):
        matched(timings({"time": "%H:%M:%S"}, APRIL), months)
    with pytest.raises(PotfieldError, match=r"\(TIME_FIELD\)"):
        timings({"time_utc": "%H:%M:%S", "time_local": "%H:%M:%S"})


def test_a_survey_that_starts_after_the_bases_midnight_finds_its_place():
    clock = {"time": "%H:%M:%S"}
    (match,) = matched(timings(clock, moments()[300:]), timings(clock, prefix="BASE_"))
    assert match.times.tolist() == match.base.seconds[300:].tolist()


def test_days_without_dates_are_not_laid_on_each_other():
    days = [*moments(dt.datetime(2019, 4, 3, 9)), *moments(dt.datetime(2019, 4, 4, 9))]
    clock = {"time": "%H:%M:%S"}
    with pytest.raises(PotfieldError, match="falls back"):
        matched(timings(clock, days[:9]), timings(clock, days, "BASE_"))
    with pytest.raises(PotfieldError, match="falls back"):
        matched(timings(clock, days, date=days[0].date()), timings(ISO, days, "BASE_"))
