"""What the user said of a gravimeter's files."""

from __future__ import annotations

from dataclasses import dataclass

from ..tables.table import Table
from ..times.dates import DateOrder


@dataclass(frozen=True)
class MeterOptions:
    """They hold for every file of a survey."""

    #: Hours by which the clocks are ahead of UTC. It wins over a meter's own setting.
    zone: float | None = None
    order: DateOrder | None = None
    calibration: Table | None = None
    encoding: str = ""
    #: The column of heights: in the table of positions if there is one, or else in a field book.
    height_field: str = ""
    #: The column of stations' names, in whichever of those tables has it.
    station_field: str = ""
    has_positions: bool = False
    #: Whether the user said if a field book's readings hold the tide.
    is_tide_chosen: bool = False
