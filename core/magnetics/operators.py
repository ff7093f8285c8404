"""The linear filters that take an anomaly to the pole, as functions of wavenumber.

An anomaly is the one at the pole times A = Θf Θm. Where the field or the magnetization is level,
A vanishes for waves that cross its declination, and each filter deals with that in its own way.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from .. import Cell
from ..fourier.wavenumbers import Response, Wavenumbers
from .direction import Direction

#: Makes a filter for a field's direction and a magnetization's.
FilterDesign = Callable[[Direction, Direction], Response]

#: Largest gains: that of an inclination of 30°, and that of 0.6°.
STABLE_GAIN, SINGULAR_GAIN = 4.001, 10_000.0
# Added to A, so that a change between two level directions that vanish together has a gain of one.
_TINY = 1e-12


def from_pole(field: Direction, magnetization: Direction) -> Response:
    """A, which turns the anomaly at the pole into the one for these directions."""
    if field == magnetization:
        return lambda k: field.factor(k) ** 2 + _TINY
    return lambda k: field.factor(k) * magnetization.factor(k) + _TINY


def classical(field: Direction, magnetization: Direction) -> Response:
    """1 / A (Blakely 1996)."""
    forward = from_pole(field, magnetization)

    def response(k: Wavenumbers) -> np.ndarray:
        gain = forward(k)
        return gain.conj() * (1 / (power(gain) + _TINY**3))

    return response


def pseudo_inclined(field: Direction, magnetization: Direction, inclination: float) -> Response:
    """MacLeod's filter: the true phase, with the amplitude of a steeper inclination."""
    forward = from_pole(field, magnetization)
    steeper = from_pole(
        *(
            Direction(max(abs(inclination), abs(own.inclination)), own.declination)
            for own in (field, magnetization)
        )
    )

    def response(k: Wavenumbers) -> np.ndarray:
        gain = forward(k)
        return gain.conj() * (1 / (np.abs(gain * steeper(k)) + 1000 * _TINY))

    return response


def damped(
    field: Direction, magnetization: Direction, noise_ratio: Callable[[np.ndarray], np.ndarray]
) -> Response:
    """Wiener's filter, for a ratio of noise power to signal power at each radial wavenumber."""
    forward = from_pole(field, magnetization)

    def response(k: Wavenumbers) -> np.ndarray:
        gain = forward(k)
        return gain.conj() * (1 / (power(gain) + noise_ratio(k.radial)))

    return response


def damped_by(noise_ratio: Callable[[np.ndarray], np.ndarray]) -> FilterDesign:
    """`damped` for any directions."""
    return lambda field, magnetization: damped(field, magnetization, noise_ratio)


def power(values: np.ndarray) -> np.ndarray:
    """The squared size of complex numbers."""
    return values.real**2 + values.imag**2


def compass(azimuths: np.ndarray) -> Wavenumbers:
    """Waves of unit wavenumber that travel towards these azimuths, in degrees."""
    angles = np.radians(azimuths)
    return Wavenumbers(Cell((1.0, 0.0), (0.0, 1.0)), np.sin(angles), np.cos(angles))


def largest_gain(response: Response, *directions: Direction) -> float:
    """The peak of a filter that depends on azimuth alone. Sharp ones cross a declination."""
    offsets = np.concatenate([np.linspace(0, 180, 361), [90.001]])
    azimuths = np.add.outer([direction.declination for direction in directions], offsets)
    return float(np.abs(response(compass(azimuths))).max())


def classical_gain(field: Direction, magnetization: Direction | None = None) -> float:
    """The classical filter's largest gain: 1 / sin² I without remanence, infinite if level."""
    magnetization = magnetization or field
    forward = from_pole(field, magnetization)
    if min(abs(field.inclination), abs(magnetization.inclination)) < 1e-6:
        return math.inf
    return largest_gain(lambda k: 1 / forward(k), field, magnetization)
