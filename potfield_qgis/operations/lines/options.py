"""The corrections that are asked for, and what the user says of the readings' times."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from ....core import PotfieldError, tr
from ...formats.times.timing import TimeOptions

LagUnit = Enum("LagUnit", "METRES SECONDS")
BaseSpikes = Enum("BaseSpikes", "LEAVE_NULL BRIDGE SUBTRACT")
_TIMES, _BASE_TIMES = TimeOptions(""), TimeOptions("", "BASE_")


@dataclass(frozen=True)
class CorrectionOptions:
    """Fields are in nT, and times in seconds. An empty field or column is guessed."""

    field: str
    line_field: str = ""
    despike: bool = False
    spike_height: float = 0
    lag: float | None = None
    lag_unit: LagUnit = LagUnit.METRES
    estimate_lag: bool = False
    heading: str = ""
    estimate_heading: bool = False
    igrf: bool = False
    height_field: str = ""
    date_field: str = ""
    time_field: str = ""
    times: TimeOptions = _TIMES
    base: Sequence[Path] = ()
    base_field: str = ""
    base_date_field: str = ""
    base_time_field: str = ""
    base_times: TimeOptions = _BASE_TIMES
    clock_offset: float = 0
    base_level: float | None = None
    base_gap: float | None = None
    base_spikes: BaseSpikes = BaseSpikes.LEAVE_NULL
    encoding: str = ""
    nodata: float | None = None
    keep_all: bool = False
    trust_input: bool = False

    def __post_init__(self) -> None:
        for name, is_twice in (
            ("LAG", self.lag is not None and self.estimate_lag),
            ("HEADING", self.heading and self.estimate_heading),
        ):
            if is_twice:
                text = tr("Give {name} or ask for {estimate}, but not both.")
                raise PotfieldError(text.format(name=name, estimate=f"ESTIMATE_{name}"))
        if not (self.needs_lines or self.base or self.igrf):
            raise PotfieldError(
                "No correction is chosen; give a base station file, or tick one of the others."
            )

    @property
    def corrects_lag(self) -> bool:
        return self.lag is not None or self.estimate_lag

    @property
    def corrects_heading(self) -> bool:
        return bool(self.heading) or self.estimate_heading

    @property
    def needs_lines(self) -> bool:
        return self.despike or self.corrects_lag or self.corrects_heading

    @property
    def needs_directions(self) -> bool:
        """Whether a given lag or heading error rests on the way that each line was travelled."""
        return bool(self.lag or self.heading)

    @property
    def needs_times(self) -> bool:
        """Whether any correction needs the time of day."""
        return bool(self.base) or (self.corrects_lag and self.lag_unit is LagUnit.SECONDS)
