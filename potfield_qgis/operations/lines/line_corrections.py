"""The corrections that work along lines: spikes, lag and heading error."""

from __future__ import annotations

import math
import re
from functools import cached_property

import numpy as np

from ....core import PotfieldError, plain, tr
from ....core.corrections import lag_and_heading
from ....core.corrections.misfits import travel_along
from ....core.corrections.spikes import WINDOW, find_spikes
from ....core.lines.crossings import Crossings, find_crossings
from ...common import Log
from ...formats.numerals import tidy
from ...formats.times.timing import ambiguity
from ..surveys.survey import Survey
from .options import CorrectionOptions, LagUnit
from .reading_times import ReadingTimes

_NUMBER = r"[-+]?\d+(?:[.,]\d+)?"
_PAIR = re.compile(rf"(\d+(?:\.\d+)?|[NESW])°?\s*[=:]\s*({_NUMBER})(?:[;\s]+|,\s+|$)", re.I)
_COMPASS = {"N": 0.0, "E": 90.0, "S": 180.0, "W": 270.0}


class LineCorrections:
    """Each method gives what to subtract from the values, and logs what it found."""

    def __init__(
        self, survey: Survey, times: ReadingTimes, options: CorrectionOptions, log: Log
    ) -> None:
        self._options, self._log, self._when = options, log, times
        #: The lag and the heading error that were applied.
        self.applied: dict[str, float | str] = {}
        if not options.needs_lines:
            return
        self._given_heading = _heading_table(options.heading)
        self._x, self._y, self._lines = survey.plane.x, survey.plane.y, survey.lines
        if options.needs_directions:
            self._check_directions()

    def _check_directions(self) -> None:
        """Only the order of the rows tells which way a line was travelled."""
        lines = self._lines
        if not len(lines):
            raise PotfieldError(
                "A lag or a heading error needs lines, and the points lie on none; sort them in "
                "the order of recording, or choose the field of line names (LINE_FIELD)."
            )
        if self._options.trust_input:
            return
        ahead = np.cos(np.radians(lines.azimuth[~lines.is_tie] - lines.usual_azimuth))
        if self._when.has_clock:
            for number in range(len(lines)):  # refuses a line along which time runs backward
                travel_along(self._x, lines, number, self._when.timings[0].seconds)
        elif len(ahead) > 1 and (ahead.min() > 0 or ahead.max() < 0):
            raise PotfieldError(
                "By the order of the rows, all lines run the same way, as after sorting by place. "
                "Put them in the order of recording, or choose the field of times (TIME_FIELD). "
                "If they were travelled so, tick TRUST_INPUT."
            )

    @cached_property
    def _crossings(self) -> Crossings:
        return find_crossings(self._x, self._y, self._lines, self._log.step(0.45, 0.47))

    def spikes(self, values: np.ndarray) -> np.ndarray:
        """The spikes' heights."""
        profiles = [self._lines.rows(number) for number in range(len(self._lines))]
        least = self._options.spike_height
        heights = find_spikes(values, profiles, least, self._log.step(0.4, 0.45))
        sizes = np.abs(np.nan_to_num(heights))
        found = tr("Spikes removed: {count} readings, by {most:.4g} at most.")
        text = found if sizes.any() else tr("No spikes are found.")
        self._log.result(text.format(count=np.count_nonzero(sizes), most=sizes.max()))
        if unseen := len(values) - sum(len(rows) for rows in profiles if len(rows) >= WINDOW):
            self._log.warn(
                "Readings that are on no line of {least} or more, and are not searched for "
                "spikes: {count} of {total}.",
                least=WINDOW,
                count=unseen,
                total=len(values),
            )
        return heights

    def lag(self, values: np.ndarray) -> np.ndarray:
        """The change that moves each value to where it was measured."""
        times = self._times() if self._options.lag_unit is LagUnit.SECONDS else None
        unit, lag = "m" if times is None else "s", self._options.lag
        if lag is None:
            step = self._log.step(0.47, 0.53)
            found = lag_and_heading.estimate_lag(
                self._x, self._y, values, self._crossings, times, step
            )
            self._report(tr("The lag"), found, unit)
            lag = found.significant
        else:
            self._log.info("Lag as given: {lag:g} {unit}.", lag=lag, unit=unit)
        self.applied["applied_lag"] = lag
        if not lag:
            return np.zeros(len(values))
        error = lag_and_heading.lag_error(
            values, self._lines, lag, times, self._log.step(0.53, 0.55)
        )
        if lost := int((np.isfinite(values) & np.isnan(error)).sum()):
            self._log.warn(
                "Readings that the lag leaves without a value, in turns and at the ends of lines: "
                "{count}; they are NULL.",
                count=lost,
            )
        return error

    def heading(self, values: np.ndarray) -> np.ndarray:
        """The error on each reading's heading."""
        table = self._given_heading or self._estimated_heading(values)
        text = "; ".join(
            f"{plain(azimuth)}={plain(error)}" for azimuth, error in sorted(table.items())
        )
        self.applied["applied_heading"] = text
        if not any(table.values()):
            return np.zeros(len(values))
        error = lag_and_heading.heading_error(self._lines, table)
        self._log.info("Heading error by azimuth: {table}.", table=text)
        if lost := int((np.isfinite(values) & np.isnan(error)).sum()):
            text = tr("Readings in turns, whose heading is unknown: {count}; they are NULL.")
            self._log.warn(text.format(count=lost))
        return error

    def _estimated_heading(self, values: np.ndarray) -> dict[float, float]:
        step, table = self._log.step(0.55, 0.6), {}
        found = lag_and_heading.estimate_heading(self._x, self._y, values, self._crossings, step)
        for azimuth, estimate in found.items():
            what = tr("The heading error towards {azimuth:g}°").format(azimuth=azimuth)
            self._report(what, estimate, "nT")
            table.update({azimuth: estimate.significant, azimuth + 180: 0 - estimate.significant})
        if not found:
            self._report(tr("The heading error"), lag_and_heading.Estimate(), "nT")
        return table

    def _times(self) -> np.ndarray:
        timings = self._when.timings
        if len({timing.time_form for timing in timings}) > 1:
            raise ambiguity([own for own in timings if own.date_form == timings[0].date_form])
        return timings[0].seconds

    def _report(self, what: str, estimate: lag_and_heading.Estimate, unit: str) -> None:
        facts = {"what": what, "value": estimate.value, "margin": estimate.margin, "unit": unit}
        if math.isnan(estimate.value):
            self._log.warn(
                "{what} cannot be determined, so none is applied. That takes several lines in "
                "opposite directions or across ties, which see the same anomalies.",
                **facts,
            )
        elif estimate.significant:
            self._log.result("{what} is estimated as {value:.3f} ± {margin:.3f} {unit}.", **facts)
        else:
            self._log.result(
                "{what} is estimated as {value:.3f} ± {margin:.3f} {unit}. The data cannot tell "
                "that from zero, so none is applied.",
                **facts,
            )


def _heading_table(text: str) -> dict[float, float]:
    """The errors by azimuth, from text such as "0=1.5; 180=-1.5" or "N=1.5 S=-1.5"."""
    text = tidy(text)
    pairs = _PAIR.findall(text)
    table = {
        (_COMPASS[azimuth.upper()] if azimuth.isalpha() else float(azimuth)) % 360: float(
            error.replace(",", ".")
        )
        for azimuth, error in pairs
    }
    if text and (_PAIR.sub("", text) or len(table) < max(2, len(pairs))):
        raise PotfieldError(
            "The heading error cannot be read; give two or more different azimuths, each with its "
            "error, as in 0=1.5; 180=-1.5."
        )
    return table
