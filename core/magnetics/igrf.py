"""The International Geomagnetic Reference Field, 14th generation.

IGRF14.shc is the coefficient table of the International Association of Geomagnetism and
Aeronomy (2024), https://doi.org/10.5281/zenodo.14012302, unchanged.
"""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from .. import PotfieldError, Progress, silent, tr
from ..checks import check_range

FIRST_DATE, LAST_DATE = datetime.date(1900, 1, 1), datetime.date(2030, 1, 1)
#: Later values are a forecast.
FORECAST_FROM = datetime.date(2025, 1, 1)
LOWEST, HIGHEST = -12_000.0, 1_000_000.0

_DEGREE, _BATCH = 13, 10_000
_UNIX_EPOCH = datetime.date(1970, 1, 1)
_REFERENCE_RADIUS = 6_371_200.0
_WGS84_RADIUS, _WGS84_ECCENTRICITY_SQUARED = 6_378_137.0, 6.69437999014e-3


@dataclass(frozen=True, eq=False)
class FieldVector:
    """Components in nT, along the ellipsoid's own east, north and down."""

    east: np.ndarray
    north: np.ndarray
    down: np.ndarray

    @property
    def intensity(self) -> np.ndarray:
        """nT."""
        return np.sqrt(self.east**2 + self.north**2 + self.down**2)

    @property
    def inclination(self) -> np.ndarray:
        """Degrees, positive down."""
        return np.degrees(np.arctan2(self.down, np.hypot(self.east, self.north)))

    @property
    def declination(self) -> np.ndarray:
        """Degrees east of true north."""
        return np.degrees(np.arctan2(self.east, self.north))


def igrf(
    longitude: np.ndarray | float,
    latitude: np.ndarray | float,
    date: datetime.date,
    height: float = 0.0,
) -> FieldVector:
    """The main field in nT, at geodetic positions in degrees, `height` metres above the ellipsoid.

    It is -∇V, with V = a Σ (a / r)^(n+1) (g cos mλ + h sin mλ) P(n, m, cos θ) to degree 13, and g
    and h linear in time between the epochs of IGRF-14 (IAGA 2024).

    >>> field = igrf(-43.7, -23.5, datetime.date(1900, 1, 1), 700)
    >>> round(float(field.north)), round(float(field.inclination), 1)
    (24529, -14.5)
    """
    check_range(tr("The height"), height, LOWEST, HIGHEST)
    g, h = _coefficients(date)
    return _field(g, h, longitude, latitude, height)


def intensity_at_readings(
    longitude: np.ndarray,
    latitude: np.ndarray,
    times: np.ndarray | float,
    height: np.ndarray | float = 0.0,
    progress: Progress = silent,
) -> np.ndarray:
    """The main field's intensity in nT, for readings that each have a place, time and height.

    Times are seconds since 1970, and the rest is as for `igrf`. NaN in any of them gives NaN.

    >>> intensity_at_readings(np.array([-43.7]), np.array([-23.5]), 0.0).round().tolist()
    [24000.0]
    """
    longitude, latitude, times, height = np.broadcast_arrays(longitude, latitude, times, height)
    intensity = np.full(longitude.shape, np.nan)
    rows = np.flatnonzero(np.isfinite(longitude + latitude + times + height))
    if not len(rows):
        return intensity
    for extreme in (np.min, np.max):
        check_range(tr("The height"), extreme(height[rows]), LOWEST, HIGHEST)
        day = np.clip(_UNIX_EPOCH.toordinal() + extreme(times[rows]) // 86_400, 1, 3e6)
        _check_date(datetime.date.fromordinal(int(day)))
    epochs, table = _table()
    starts = [(datetime.date(int(year), 1, 1) - _UNIX_EPOCH).total_seconds() for year in epochs]
    for first in range(0, len(rows), _BATCH):
        progress(first / len(rows))
        batch = rows[first : first + _BATCH]
        among_epochs = np.interp(times[batch], starts, np.arange(len(epochs)))
        before = np.minimum(among_epochs.astype(int), len(epochs) - 2)
        for epoch in np.unique(before):
            own, share = batch[before == epoch], among_epochs[before == epoch] - epoch
            change = table[epoch + 1] - table[epoch]
            g, h = table[epoch][..., None] + change[..., None] * share
            intensity[own] = _field(g, h, longitude[own], latitude[own], height[own]).intensity
    return intensity


def _field(
    g: np.ndarray,
    h: np.ndarray,
    longitude: np.ndarray | float,
    latitude: np.ndarray | float,
    height: np.ndarray | float,
) -> FieldVector:
    longitude, latitude = np.broadcast_arrays(np.radians(longitude), np.radians(latitude))
    radius, geocentric = _geocentric(latitude, height)
    east, north, down = _harmonic_sum(g, h, _REFERENCE_RADIUS / radius, longitude, geocentric)
    sin, cos = np.sin(latitude - geocentric), np.cos(latitude - geocentric)
    return FieldVector(east, north * cos + down * sin, down * cos - north * sin)


def _geocentric(latitude: np.ndarray, height: np.ndarray | float) -> tuple[np.ndarray, np.ndarray]:
    """The distance from the Earth's centre, and the latitude seen from there."""
    normal = _WGS84_RADIUS / np.sqrt(1 - _WGS84_ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
    from_axis = (normal + height) * np.cos(latitude)
    from_equator = (normal * (1 - _WGS84_ECCENTRICITY_SQUARED) + height) * np.sin(latitude)
    return np.hypot(from_axis, from_equator), np.arctan2(from_equator, from_axis)


def _harmonic_sum(
    g: np.ndarray, h: np.ndarray, ratio: np.ndarray, longitude: np.ndarray, latitude: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Minus the potential's gradient: east, north and down on the sphere."""
    # In floating point the cosine of 90° is not zero, so the division below holds at the poles.
    sin, cos = np.sin(latitude), np.cos(latitude)
    east, north, down = (np.zeros(sin.shape) for _ in range(3))
    # Schmidt's semi-normalized Legendre functions, and their slopes towards north.
    diagonal, diagonal_slope = np.ones(sin.shape), np.zeros(sin.shape)
    for m in range(_DEGREE + 1):
        if m > 0:
            scale = math.sqrt(1 - 0.5 / m) if m > 1 else 1.0
            diagonal_slope = scale * (cos * diagonal_slope - sin * diagonal)
            diagonal = scale * cos * diagonal
        value, slope = diagonal, diagonal_slope
        last, last_slope = np.zeros(sin.shape), np.zeros(sin.shape)
        cos_m, sin_m = np.cos(m * longitude), np.sin(m * longitude)
        for n in range(m, _DEGREE + 1):
            decay = ratio ** (n + 2)
            wave = decay * (g[n, m] * cos_m + h[n, m] * sin_m)
            east += decay * m * (g[n, m] * sin_m - h[n, m] * cos_m) * value / cos
            north -= wave * slope
            down -= (n + 1) * wave * value
            ahead, back = math.sqrt((n + 1) ** 2 - m**2), math.sqrt(n**2 - m**2)
            following = ((2 * n + 1) * sin * value - back * last) / ahead
            rising = ((2 * n + 1) * (sin * slope + cos * value) - back * last_slope) / ahead
            last, last_slope, value, slope = value, slope, following, rising
    return east, north, down


def _check_date(date: datetime.date) -> None:
    if not FIRST_DATE.toordinal() <= date.toordinal() <= LAST_DATE.toordinal():
        raise PotfieldError(
            "The IGRF does not cover {date}; give a date from {first} to {last}, or the field's "
            "own values.",
            date=date,
            first=FIRST_DATE,
            last=LAST_DATE,
        )


def _coefficients(date: datetime.date) -> np.ndarray:
    """g and h in nT, each indexed [degree, order], linear in time between the epochs."""
    _check_date(date)
    day = date.toordinal()
    start, end = (datetime.date(date.year + n, 1, 1).toordinal() for n in (0, 1))
    year = date.year + (day - start) / (end - start)
    epochs, table = _table()
    before = min(int(np.searchsorted(epochs, year, "right")) - 1, len(epochs) - 2)
    share = (year - epochs[before]) / (epochs[before + 1] - epochs[before])
    return (1 - share) * table[before] + share * table[before + 1]


@cache
def _table() -> tuple[np.ndarray, np.ndarray]:
    """The epochs, and coefficients indexed [epoch, g or h, degree, order]."""
    lines = Path(__file__).with_name("IGRF14.shc").read_text("ascii").splitlines()
    _, epochs, *rows = (line.split() for line in lines if line.strip() and line[0] != "#")
    table = np.zeros((len(epochs), 2, _DEGREE + 1, _DEGREE + 1))
    for degree, order, *values in rows:  # a negative order marks h
        table[:, int(int(order) < 0), int(degree), abs(int(order))] = [float(v) for v in values]
    return np.array(epochs, float), table
