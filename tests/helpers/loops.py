"""Gravimeter surveys with known gravity, and their files as the meters write them."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from potfield.core.gravimeter.readings import MeterReadings
from potfield.core.gravimeter.tide import DAY, HOUR, tide_correction

#: mGal. What a microgravity survey asks of a station.
MICROGRAVITY = 0.005
BASE = 978_100.0
START = 19_792 * DAY + 11 * HOUR  # 2024-03-10, at new moon; 8:00 in Brasília
EAST, NORTH = -47.9, -15.8
LOOPS = "1 2 3 4 1 5 6 7 3 1 8 9 10 6 1 2 9 5 1"


def truth(station):
    """Stations are named by whole numbers, and the first is the base."""
    return BASE + 8 * np.sin(1.7 * (int(station) - 1))


def day(visits=LOOPS, *, number=0, meter="A", zero=3000, drift=0.02, repeats=3, seed=0, noise=1e-3):
    """Readings a minute apart at stations 25 minutes apart, with no tide in them."""
    stations = np.repeat(visits.split(), repeats)
    visit, repeat = np.divmod(np.arange(len(stations)), repeats)
    hours = (25 * visit + repeat) / 60
    gravity = np.array([truth(name) for name in stations]) - BASE + zero + drift * hours
    return MeterReadings.of(
        len(stations),
        meter=meter,
        line="1",
        station=stations.tolist(),
        clock=np.round(START + number * DAY + hours * HOUR),
        gravity=gravity + np.random.default_rng([seed, number]).normal(0, noise, len(stations)),
        instrument_height=0,
        longitude=EAST,
        latitude=NORTH,
        height=1100,
    )


def as_read(readings, meter_is_late_by=None):
    """With the tide in the readings, and the meter's correction for a time so many hours late."""

    def tide(late):
        return tide_correction(readings.clock + late * HOUR, readings.longitude, readings.latitude)

    if meter_is_late_by is None:
        return replace(readings, gravity=readings.gravity - tide(0))
    own = tide(meter_is_late_by)
    return replace(readings, gravity=readings.gravity - tide(0) + own, tide=own)


def set_for(readings, longitude):
    """As read by a meter that was given a wrong longitude."""
    own = tide_correction(readings.clock, longitude, readings.latitude)
    gravity = as_read(readings).gravity + own
    return replace(readings, gravity=gravity, tide=own, longitude=0 * own + longitude)


def rows(readings, zone):
    """Each reading, with its time on a clock that is `zone` hours ahead of UTC."""
    for row in range(len(readings.clock)):
        one = readings.select(row)
        yield one, datetime(1970, 1, 1) + timedelta(seconds=one.clock, hours=zone)


def cg5(readings, zone=0, gmt_diff=None):
    applied = "NO" if np.isnan(readings.tide[0]) else "YES"
    header = (
        f"\n/\tCG-5 SURVEY\n/\tInstrument S/N:\t{readings.meter[0]}\n"
        f"/\tLONG:        \t{-readings.longitude[0]:.7f} W\n"
        f"/\tLAT:         \t{-readings.latitude[0]:.7f} S\n"
        f"/\tGMT DIFF.:   \t{-zone if gmt_diff is None else gmt_diff:.1f} \n\n"
        f"/\tCG-5 OPTIONS\n/\tTide Correction:    {applied}\nLine\t   1.000N\n"
        "/------LINE-----STATION-----ALT.------GRAV.---SD.--TILTX--TILTY-TEMP---TIDE---DUR-REJ"
        "-----TIME----DEC.TIME+DATE--TERRAIN---DATE\n"
    )
    return header + "".join(
        f" {int(r.line):.7f} {int(r.station):11.7f}    0.0000 {r.gravity:10.3f} 0.010    0.2    "
        f"1.7 -2.33 {np.nan_to_num(r.tide):.3f}  60   0 {time:%H:%M:%S}     45000.50000    0.0000"
        f"  {time:%Y/%m/%d}\n"
        for r, time in rows(readings, zone)
    )


def cg6(readings, zone=0, gps="--\t--\t--"):
    header = (
        f"/\t\tCG-6 Survey\n/\t\tInstrument Serial Number:\t{readings.meter[0]}\n/\n"
        "/Station\tDate\tTime\tCorrGrav\tLine\tTideCorr\tInstrHeight\tLatUser\tLonUser\tElevUser\t"
        "LatGPS\tLonGPS\tElevGPS\tCorrections[drift-temp-na-tide-tilt]\n"
    )
    return header + "".join(
        f"{r.station}\t{time:%Y-%m-%d\t%H:%M:%S}\t{r.gravity:.4f}\t{r.line}\t"
        f"{np.nan_to_num(r.tide, nan=0.05):.4f}\t{r.instrument_height:.3f}\t{r.latitude:.6f}\t"
        f"{r.longitude:.6f}\t{r.height:.2f}\t{gps}\t110{int(np.isfinite(r.tide))}1\n"
        for r, time in rows(readings, zone)
    )


def cg5_noted(readings):
    """In latitude and longitude, with each visit's name and height to the meter's top in a note."""
    lines = cg5(readings).splitlines(True)
    text, before = "".join(lines[: -len(readings.clock)]), None
    for line, (r, _) in zip(lines[-len(readings.clock) :], rows(readings, 0)):
        if r.station != before:
            top = 100 * r.instrument_height + 21.1
            text += f"/\tNote:   \t958\n/\tNote:   \t{r.station} 46.5 {top:.1f}\n"
        text, before = text + f"{r.latitude:.7f} {r.longitude:.7f}{line[22:]}", r.station
    return text.replace("LINE-----STATION", "-LAT--------LONG")


def cg6_tsoft(readings):
    names = (
        "Year Month DayOfMonth Hour Minute Second MilliSec Latitude(DD) Longitude(DD) Elevation(m) "
        "CorrGravity(mGals) TidalCorr(mGals) InstHeight(cm) Gradient(mGals/cm)"
    )
    applied = "Disabled" if np.isnan(readings.tide[0]) else "Enabled"
    header = (
        f"/ CG-6 Gravity Survey\n/ Meter: 001\n/ Tidal Correction: {applied}\n/ Column Headers:\n"
    )
    return (
        header
        + "".join(f"/ {name}\n" for name in names.split())
        + "".join(
            f"/ Notes: \n/ Station: {r.station}\n{time:%Y %m %d %H %M %S}   0 {r.latitude:.6f} "
            f"{r.longitude:.6f} {r.height:.1f} {r.gravity:.4f} "
            f"{np.nan_to_num(r.tide, nan=0.05):.4f} "
            f"{100 * r.instrument_height:.1f} {np.nan_to_num(-r.gradient / 100, nan=-0.003):.6f}\n"
            for r, time in rows(readings, 0)
        )
    )


def burris_android(readings):
    rows = burris(readings).replace(" ", ",").replace("\n", ",96,0.0032,120,No notes.\n")
    return "Station ID,Observer ID,Serial Number,Date,Time,ObsG,Dial\n" + rows


def burris(readings, zone=0):
    return "".join(
        f"{r.station} abc {r.meter} {time:%Y/%m/%d %H:%M:%S} {r.gravity:.3f} 2800 0.482 "
        f"{np.nan_to_num(r.tide):.3f} 0.005 -0.033 0.002 {r.instrument_height:g} {r.height:g} "
        f"{r.latitude:.6f} {r.longitude:.6f}\n"
        for r, time in rows(readings, zone)
    )


CALIBRATION = """Counter reading,Value in mGal,Factor for interval
2700,2835.00,1.05000
2800,2940.00,1.05040
2900,3045.04,1.05070
"""


def field_book(readings, zone=0):
    """Counter readings, by CALIBRATION, for a meter whose zero is near 3000 mGal."""
    return "Station,Date,Time,Reading,Latitude,Longitude\n" + "".join(
        f"{r.station},{time:%Y-%m-%d,%H:%M},{2800 + (r.gravity - 2940) / 1.0504:.3f},"
        f"{r.latitude},{r.longitude}\n"
        for r, time in rows(readings, zone)
    )
