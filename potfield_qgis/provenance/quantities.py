"""The kinds of value that a grid or a field may hold."""

from enum import Enum

from ...core import tr
from .units import Dimension, dimension_of


class Quantity(Enum):
    """The values are stored in users' files, and never change."""

    UNKNOWN = "unknown"
    #: Magnetic data that may or may not have been reduced.
    MAGNETIC = "magnetic"
    TOTAL_FIELD = "total field"
    REDUCED_TO_POLE = "pole"
    REDUCED_TO_EQUATOR = "equator"
    #: A magnetic anomaly along another direction than the main field's.
    COMPONENT = "component"
    #: Gravity that may or may not have been reduced.
    GRAVITY = "gravity"
    FREE_AIR = "free air"
    BOUGUER = "bouguer"
    ISOSTATIC = "isostatic"
    PSEUDOGRAVITY = "pseudogravity"
    DERIVATIVE = "derivative"
    EDGE_MAP = "edge map"
    GAIN_CONTROLLED = "gain controlled"
    LENGTH = "length"
    #: Known to be none of the above, as a count or a strike is.
    OTHER = "other"

    @property
    def description(self) -> str:
        """For the middle of a sentence."""
        return {
            Quantity.UNKNOWN: tr("values of an unknown kind"),
            Quantity.MAGNETIC: tr("magnetic data"),
            Quantity.TOTAL_FIELD: tr("a total field that is not reduced to the pole"),
            Quantity.REDUCED_TO_POLE: tr("magnetic data already reduced to the pole"),
            Quantity.REDUCED_TO_EQUATOR: tr("magnetic data already reduced to the equator"),
            Quantity.COMPONENT: tr("one component of a magnetic anomaly"),
            Quantity.GRAVITY: tr("gravity"),
            Quantity.FREE_AIR: tr("free-air gravity"),
            Quantity.BOUGUER: tr("gravity that already has the Bouguer correction"),
            Quantity.ISOSTATIC: tr("gravity that already has the isostatic correction"),
            Quantity.PSEUDOGRAVITY: tr("pseudogravity"),
            Quantity.DERIVATIVE: tr("a derivative"),
            Quantity.EDGE_MAP: tr("an edge map"),
            Quantity.GAIN_CONTROLLED: tr("a gain-controlled map with no physical amplitudes"),
            Quantity.LENGTH: tr("heights or depths"),
            Quantity.OTHER: tr("values that are no gravity or magnetic anomaly"),
        }[self]

    def may_be_in(self, unit: str) -> bool:
        """Whether the quantity can have that unit. Any can have one that is unknown."""
        dimension = dimension_of(unit)
        return dimension is None or self is Quantity.OTHER or self in _BY_DIMENSION[dimension]


# The first of each is all that a unit of that dimension tells by itself.
_BY_DIMENSION = {
    Dimension.MAGNETIC: (
        Quantity.MAGNETIC,
        Quantity.TOTAL_FIELD,
        Quantity.REDUCED_TO_POLE,
        Quantity.REDUCED_TO_EQUATOR,
        Quantity.COMPONENT,
    ),
    Dimension.GRAVITY: (
        Quantity.GRAVITY,
        Quantity.FREE_AIR,
        Quantity.BOUGUER,
        Quantity.ISOSTATIC,
        Quantity.PSEUDOGRAVITY,
    ),
    Dimension.GRADIENT: (Quantity.DERIVATIVE, Quantity.EDGE_MAP),
    Dimension.ANGLE: (Quantity.EDGE_MAP,),
    Dimension.LENGTH: (Quantity.LENGTH,),
}
MAGNETIC_KINDS = frozenset(_BY_DIMENSION[Dimension.MAGNETIC])
GRAVITY_KINDS = frozenset(_BY_DIMENSION[Dimension.GRAVITY])


def quantity_of_unit(unit: str) -> Quantity:
    """What a unit tells by itself."""
    dimension = dimension_of(unit)
    return Quantity.UNKNOWN if dimension is None else _BY_DIMENSION[dimension][0]
