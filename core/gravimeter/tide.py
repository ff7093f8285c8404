"""The Earth's tide by Longman (1959), and the check of a meter's own against it."""

from __future__ import annotations

import numpy as np

from ..constants import MGAL_PER_SI

HOUR, DAY = 3600.0, 86_400.0
#: mGal. Two programs differ by a few µGal, and a clock that is an hour out by some tens.
TIDES_AGREE = 0.01

_ELASTIC_EARTH = 1.16  # the gravimetric factor
_EPOCH = -25_567.5 * DAY  # noon on 31 December 1899
# Longman's own constants, which are those in the meters. Metres, and m³/s².
_MOON_DISTANCE, _MOON_GM = 3.84402e8, 6.670e-11 * 7.3537e22
_SUN_DISTANCE, _SUN_GM = 1.495e11, 6.670e-11 * 1.993e30
_EQUATOR_RADIUS = 6.378270e6
_OBLIQUITY, _MOON_INCLINATION = np.radians([23.452, 5.145])
_MOON_ECCENTRICITY = 0.05490
_SUN_OVER_MOON = 0.074804  # their mean motions


def tide_correction(seconds: np.ndarray, longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
    """What to add to a reading, in mGal, at seconds since 1970 in UTC and degrees east and north.

    It is positive under the Moon, which lifts. Height changes it by under 0.0003 mGal.
    """
    centuries = (seconds - _EPOCH) / (36_525 * DAY)
    mean_sun = _angle(centuries, 279.696678, 36_000.768925, 0.000303)
    north = np.radians(latitude)
    meridian = mean_sun + 2 * np.pi * (seconds % DAY / DAY - 0.5) + np.radians(longitude)
    x, y, z = np.cos(north) * np.cos(meridian), np.cos(north) * np.sin(meridian), np.sin(north)
    y, z = _turned(y, z, _OBLIQUITY)  # the zenith, on the ecliptic's axes
    radius = _EQUATOR_RADIUS / np.sqrt(1 + 0.006738 * np.sin(north) ** 2)

    sun, sun_distance = _sun(centuries, mean_sun)
    cosine = x * np.cos(sun) + y * np.sin(sun)
    lift = _SUN_GM * radius / sun_distance**3 * (3 * cosine**2 - 1)

    moon, distance = _moon(centuries, mean_sun)
    node = _angle(centuries, 259.182533, -1934.142397, 0.002106)
    x, y = _turned(x, y, node)
    y, _ = _turned(y, z, _MOON_INCLINATION)  # and on those of the Moon's orbit
    cosine = x * np.cos(moon - node) + y * np.sin(moon - node)
    shape = 3 * cosine**2 - 1 + 1.5 * radius / distance * (5 * cosine**3 - 3 * cosine)
    return _ELASTIC_EARTH * MGAL_PER_SI * (lift + _MOON_GM * radius / distance**3 * shape)


def matching_shift(
    tide: np.ndarray, seconds: np.ndarray, longitude: np.ndarray, latitude: np.ndarray
) -> float | None:
    """The hours to add to `seconds` for ours to be a meter's `tide`; None if no time zone does."""
    if np.abs(tide_correction(seconds, longitude, latitude) - tide).max() <= TIDES_AGREE:
        return 0.0
    shifts = np.arange(-24, 24.1, 0.25)  # a zone with the wrong sign is out by twice its hours
    misfits = [
        np.abs(tide_correction(seconds + HOUR * shift, longitude, latitude) - tide).max()
        for shift in shifts
    ]
    return float(shifts[np.argmin(misfits)]) if min(misfits) <= TIDES_AGREE / 2 else None


def is_night(seconds: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """True from 20:00 to 05:00 by the Sun."""
    hours = (seconds / HOUR + longitude / 15) % 24
    return (hours > 20) | (hours < 5)


def _angle(centuries: np.ndarray, *degrees: float) -> np.ndarray:
    return np.radians(np.polyval(degrees[::-1], centuries))


def _turned(a: np.ndarray, b: np.ndarray, angle: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Two components, on axes that are turned from the first towards the second."""
    return a * np.cos(angle) + b * np.sin(angle), b * np.cos(angle) - a * np.sin(angle)


def _sun(centuries: np.ndarray, mean: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Its longitude and its distance."""
    anomaly = mean - _angle(centuries, 281.220833, 1.719175, 0.000453)
    e = 0.01675104 - 0.0000418 * centuries
    return mean + 2 * e * np.sin(anomaly), _SUN_DISTANCE / (1 + e * np.cos(anomaly) / (1 - e**2))


def _moon(centuries: np.ndarray, mean_sun: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Its longitude in its orbit, and its distance."""
    mean = _angle(centuries, 270.436589, 481_267.890569, 0.00198)
    anomaly = mean - _angle(centuries, 334.328019, 4069.032206, -0.01032)
    variation = 2 * (mean - mean_sun)
    e, m = _MOON_ECCENTRICITY, _SUN_OVER_MOON
    terms = (  # an argument, and its amplitudes in longitude and in nearness
        (anomaly, 2 * e, e),
        (2 * anomaly, 5 / 4 * e**2, e**2),
        (variation - anomaly, 15 / 4 * m * e, 15 / 8 * m * e),
        (variation, 11 / 8 * m**2, m**2),
    )
    ahead = np.sum([size * np.sin(angle) for angle, size, _ in terms], axis=0)
    nearer = np.sum([size * np.cos(angle) for angle, _, size in terms], axis=0)
    return mean + ahead, _MOON_DISTANCE / (1 + nearer / (1 - e**2))
