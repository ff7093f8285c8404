"""What the user says of a gravimeter survey."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ....core.gravimeter.readings import FREE_AIR_GRADIENT
from ...formats.times.dates import DateOrder
from .tides import Tide


@dataclass(frozen=True)
class LoopOptions:
    """Gravity is in mGal, and times in hours. An empty column is guessed."""

    base_station: str
    base_gravity: float
    base_error: float = 0
    more_bases: str = ""
    positions: Path | None = None
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    station_field: str = ""
    x_field: str = ""
    y_field: str = ""
    height_field: str = ""
    calibration: Path | None = None
    utc_offset: float | None = None
    date_order: DateOrder | None = None
    tide: Tide = Tide.AUTOMATIC
    by_line: bool = False
    scale: bool = False
    pause: float = 6
    gradient: float = FREE_AIR_GRADIENT
    encoding: str = ""
    trust_input: bool = False
