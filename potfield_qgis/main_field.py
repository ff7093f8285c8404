"""The Earth's main field over a raster, from the IGRF."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

import numpy as np

from ..core.errors import PotfieldError
from ..core.magnetics.direction import Direction
from ..core.magnetics.igrf import FORECAST_FROM, FieldVector, igrf
from ..core.text import tr
from .ground import Georeference
from .log import Log


@dataclass(frozen=True)
class MainField:
    """The field at one place."""

    direction: Direction
    #: In nT; None where only a direction was typed.
    intensity: float | None = None
    #: The date that the IGRF was taken at; None where the direction was typed.
    date: datetime.date | None = None


def field_at(
    where: Georeference, columns: np.ndarray, rows: np.ndarray, date: datetime.date, height: float
) -> FieldVector:
    """The IGRF at positions in a raster; NaN off the globe."""
    if not where.is_on_globe:
        raise PotfieldError(
            tr(
                "A date needs the survey's place on the globe, and it has no CRS that gives one; "
                "assign a CRS to the layer, or give the inclination and the declination."
            )
        )
    return igrf(*where.to_degrees(columns, rows), date, height)


def field_at_centre(
    where: Georeference, date: datetime.date, log: Log, height: float = 0.0
) -> MainField:
    """The IGRF at a raster's centre, `height` metres above the ellipsoid. Logs its values."""
    row, column = (np.array([length / 2]) for length in where.shape)
    vector = field_at(where, column, row, date, height)
    intensity = float(vector.intensity[0])
    if np.isnan(intensity):
        raise PotfieldError(
            tr(
                "The grid's coordinates lie off the globe in its CRS; assign the right CRS "
                "in the layer's properties or with Assign Projection."
            )
        )
    direction = Direction(float(vector.inclination[0]), float(vector.declination[0]))
    log.info(
        tr(
            "IGRF-14 at the grid's centre on {date}, at a height of {height:g} m: inclination "
            "{inclination:.2f}°, declination {declination:.2f}°, intensity {intensity:.1f} nT."
        ).format(
            date=date,
            height=height,
            inclination=direction.inclination,
            declination=direction.declination,
            intensity=intensity,
        )
    )
    if date > FORECAST_FROM:
        log.info(tr("After {date} the IGRF is a forecast.").format(date=FORECAST_FROM))
    return MainField(direction, intensity, date)
