"""The bodies whose fields are known in closed form."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import PotfieldError, tr
from ..checks import check_range
from ..magnetics.direction import Direction


@dataclass(frozen=True, eq=False)
class Prism:
    """A body with upright sides. Each ring is rows of metres east and north of the origin.

    The first ring is the outline and any others are holes; they may run either way round.
    """

    rings: Sequence[np.ndarray]


@dataclass(frozen=True)
class Sphere:
    """A ball that reaches from its body's top to its bottom."""

    east: float
    north: float


@dataclass(frozen=True, eq=False)
class Body:
    """A shape between two depths in metres, and its contrasts with the rock around it."""

    shape: Prism | Sphere
    top: float
    bottom: float
    #: kg/m³.
    density: float = 0.0
    #: SI.
    susceptibility: float = 0.0
    #: A/m.
    remanence: float = 0.0
    #: None lies along the main field.
    remanence_direction: Direction | None = None

    def __post_init__(self) -> None:
        check_range(tr("The depth to the top"), self.top, -1e7, 1e7)
        check_range(tr("The depth to the bottom"), self.bottom, -1e7, 1e7)
        check_range(tr("The density contrast"), self.density, -1e6, 1e6)
        check_range(tr("The susceptibility"), self.susceptibility, -1e6, 1e6)
        check_range(tr("The remanence"), self.remanence, -1e9, 1e9)
        if self.bottom <= self.top:
            raise PotfieldError(
                "The bottom ({bottom:g} m) is not below the top ({top:g} m); give both as depths, "
                "positive down.",
                top=self.top,
                bottom=self.bottom,
            )
