"""What a reduction to the pole does to each wave, before any grid is involved."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import Cell, tr
from ..checks import check_range
from ..fourier.wavenumbers import Wavenumbers
from . import operators, pole
from .direction import Direction
from .pole import Method
from .survey import Directions
from .targets import POLE

_SIDE = 400  # even, so that the origin, which has no azimuth, is left out


@dataclass(frozen=True, eq=False)
class PoleResponse:
    """A filter's complex gain over the wavenumber plane, with north up and east to the right."""

    gain: np.ndarray
    #: The filter shown: classical, pseudo-inclination or Wiener.
    method: Method
    largest_gain: float
    classical_gain: float
    #: The share of all azimuths whose waves come out at less than half their true size.
    weakened_share: float
    pseudo_inclination: float | None = None


def pole_response(
    field: Direction,
    magnetization: Direction | None = None,
    *,
    method: Method = Method.AUTOMATIC,
    pseudo_inclination: float | None = None,
    noise: float = 0.1,
) -> PoleResponse:
    """The filter of a method. `noise` is its amplitude over the signal's, for Wiener's filter.

    A fit is no filter, so Wiener's stands in: it shows which waves the fit takes from the data.
    Where the classical filter is stable, the automatic method has its gains.
    """
    check_range(tr("The noise, as a share of the signal,"), noise, 1e-4, 10)
    directions = Directions(field, magnetization)
    pair, exact = directions.at(), pole.exact_gain(directions, POLE)
    is_stable = exact <= operators.STABLE_GAIN
    steeper = None
    if method == Method.CLASSICAL or (method == Method.AUTOMATIC and is_stable):
        method, response, largest = Method.CLASSICAL, operators.classical(*pair), exact
    elif method == Method.PSEUDO_INCLINATION:
        steeper = pole.pseudo_inclination_for(directions, pseudo_inclination)
        response = operators.pseudo_inclined(*pair, steeper)
        largest = pole.pseudo_gain(directions, steeper)
    else:
        method, response = Method.WIENER, operators.damped(*pair, lambda k: noise**2 + 0 * k)
        largest = operators.largest_gain(response, *pair)
    around = operators.compass(np.arange(0.05, 180, 0.1))
    recovered = np.abs(response(around) * operators.from_pole(*pair)(around))
    steps = np.linspace(-1, 1, _SIDE)
    plane = Wavenumbers(Cell.north_up(1), steps, steps[:, None])
    weakened = float(np.mean(recovered < 0.5))
    return PoleResponse(response(plane), Method(method), largest, exact, weakened, steeper)
