"""Where a reduction ends: at the pole, at the equator, at any direction, or as gravity."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .. import PotfieldError, tr
from ..checks import check_range
from ..constants import MGAL_PER_SI, G
from ..fourier.wavenumbers import Response, Wavenumbers
from .direction import Direction
from .operators import FilterDesign, from_pole

# G over μ0 / 4π, and from nT m to mGal.
_POISSON = G / 1e-7 * 1e-9 * MGAL_PER_SI


@dataclass(frozen=True)
class Target:
    """What is wanted of the anomaly at the pole."""

    #: Its filter, given the local field's direction; None for the anomaly itself.
    response: Callable[[Direction], Response] | None = None
    #: True for a total-field anomaly, which keeps the base level and the regional plane.
    is_magnetic: bool = True

    def onward(self, field: Direction, k: Wavenumbers) -> np.ndarray | float:
        """The gain from the pole."""
        return self.response(field)(k) if self.response else 1.0

    def after(self, design: FilterDesign) -> FilterDesign:
        """A reduction to the pole followed by this."""

        def chained(field: Direction, magnetization: Direction) -> Response:
            to_pole = design(field, magnetization)
            onward = self.response(field) if self.response else None

            def response(k: Wavenumbers) -> np.ndarray:
                gain = to_pole(k) if onward is None else to_pole(k) * onward(k)
                gain[k.radial == 0] = self.is_magnetic
                return gain

            return response

        return chained


POLE = Target()


def equator() -> Target:
    """Field and magnetization level, along the field's declination."""

    def response(field: Direction) -> Response:
        level = Direction(0, field.declination)
        return from_pole(level, level)

    return Target(response)


def direction(field: Direction, magnetization: Direction | None = None) -> Target:
    """Another field, and a magnetization along it unless given."""
    return Target(lambda _: from_pole(field, magnetization or field))


def pseudogravity(density: float, magnetization: float) -> Target:
    """Gravity in mGal from nT, if rocks of `magnetization` A/m are `density` kg/m³ denser."""
    check_range(tr("The density contrast"), density, -25_000, 25_000)
    check_range(tr("The magnetization"), magnetization, 1e-6, 1e6)
    if density == 0:
        raise PotfieldError("A density contrast of zero gives no gravity; give another.")
    scale = _POISSON * density / magnetization
    return Target(lambda _: lambda k: scale * k.inverse, is_magnetic=False)
