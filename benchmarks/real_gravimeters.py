"""The tide against a reference series and three meters' own, and those meters' networks."""

from __future__ import annotations

from itertools import combinations
from pathlib import Path

import numpy as np
from real_surveys import data_file
from tables import header, row

from potfield.core.gravimeter.equations import Base
from potfield.core.gravimeter.network import adjust
from potfield.core.gravimeter.setups import Setups, group
from potfield.core.gravimeter.tide import DAY, HOUR, tide_correction
from potfield.potfield_qgis.common.log import SilentLog
from potfield.potfield_qgis.display.loop_report import drift_figure
from potfield.potfield_qgis.formats.meters.opening import read_meters
from potfield.potfield_qgis.formats.meters.options import MeterOptions

MATLAB_DAY_OF_1970 = 719_529


def gravimeters(folder: Path) -> None:
    series = data_file("gravimeters/longman.csv")
    east, north, days, tide = np.loadtxt(series, delimiter=",", skiprows=1, encoding="utf-8").T
    tides = {series.name: tide_correction((days - MATLAB_DAY_OF_1970) * DAY, east, north) - tide}
    setups = {}
    for name in ("cg5.txt", "cg6.dat", "burris.txt"):
        found = read_meters([data_file(f"gravimeters/{name}")], MeterOptions(), SilentLog())
        tides[name] = tide_correction(found.seconds, found.longitude, found.latitude) - found.tide
        setups[name] = group(found, 6 * HOUR).setups
    header("tide", "values", "ours - theirs: RMS", "worst, µGal")
    for name, misfit in tides.items():
        row(name, len(misfit), _microgals(_rms(misfit)), _microgals(np.abs(misfit).max()))

    header("file", "stations", "setups", "faults", "residuals", "setup", "wander", "median error")
    for name, own in setups.items():
        network = adjust(own, [Base(own.station[0], 0)])
        errors = [estimate.error for estimate in network.gravity.values()]
        sizes = map(_microgals, (network.rms, *network.noise, np.median(errors)))
        row(name, len(errors), len(own.run), len(network.blunders), *sizes)
        drift_figure(network, network.runs).savefig(folder / f"drift-{Path(name).stem}.png")

    header("file", "pairs", "one day less another: RMS, µGal", "in their standard errors")
    for name in ("cg5.txt", "burris.txt"):
        differences, errors = _day_to_day(setups[name])
        row(name, len(errors), _microgals(_rms(differences)), f"{_rms(differences / errors):.1f}")


def _day_to_day(setups: Setups) -> np.ndarray:
    """The stations of days that are each adjusted alone: their differences, with their errors."""
    base = Base(setups.station[0], 0)
    days = [adjust(setups.select(setups.run == run), [base]).gravity for run in set(setups.run)]
    return np.transpose(
        [
            (one[name].value - other[name].value, np.hypot(one[name].error, other[name].error))
            for one, other in combinations(days, 2)
            for name in (one.keys() & other.keys()) - {base.station}
        ]
    )


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2)))


def _microgals(mgal: float) -> str:
    return f"{1000 * mgal:.1f}"
