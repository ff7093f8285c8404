"""The corrections that a run of correctlines asks for."""

from __future__ import annotations

from typing import NamedTuple

from ...core.errors import PotfieldError
from ...core.text import tr
from ...potfield_qgis.parameters.settings import Settings


class Wanted(NamedTuple):
    """The corrections that were asked for."""

    spikes: bool
    base: bool
    lag: bool
    heading: bool
    igrf: bool
    is_lag_in_seconds: bool
    #: Whether a given lag or heading error rests on the way that each line was travelled.
    needs_directions: bool

    @classmethod
    def of(cls, settings: Settings) -> Wanted:
        """Refuses a run that has nothing to do, or that is told a thing twice."""
        for name in ("LAG", "HEADING"):
            if settings.is_set(name) and settings.flag(f"ESTIMATE_{name}"):
                raise PotfieldError(
                    tr("Give {name} or ask for {estimate}, but not both.").format(
                        name=name, estimate=f"ESTIMATE_{name}"
                    )
                )
        lag, heading = (
            settings.is_set(name) or settings.flag(f"ESTIMATE_{name}")
            for name in ("LAG", "HEADING")
        )
        in_seconds = lag and settings.choice("LAG_UNIT") == 1
        spikes, base = settings.flag("DESPIKE"), settings.is_set("BASE")
        is_given = bool(settings.optional_number("LAG")) or settings.is_set("HEADING")
        wanted = cls(spikes, base, lag, heading, settings.flag("IGRF"), in_seconds, is_given)
        if not any(wanted):
            raise PotfieldError(
                tr("No correction is chosen; give a base station file, or tick one of the others.")
            )
        return wanted

    @property
    def needs_lines(self) -> bool:
        """Whether any correction works along lines."""
        return self.spikes or self.lag or self.heading

    @property
    def needs_times(self) -> bool:
        """Whether any correction needs the time of day."""
        return self.base or self.is_lag_in_seconds
