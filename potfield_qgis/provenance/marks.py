"""What a step did to the values, as far as later steps, names and sheets need to know."""

from enum import Enum


class Mark(str, Enum):
    """Each algorithm declares its own. The values are stored in users' files, and never change."""

    #: It made the data ready. A layer's name shows that only while it is the last step.
    PREPARED = "prepared"
    LEVELLED = "levelled"
    #: From points.
    GRIDDED = "gridded"
    MERGED = "merged"
    #: By its HEIGHT.
    CONTINUED = "continued"
    #: To its ORDER, or else once.
    DIFFERENTIATED = "differentiated"
    #: From the field and the magnetization that its settings give.
    DIRECTION_CHANGED = "direction changed"
    #: To the pole or the equator.
    REDUCED = "reduced"
    #: Each with its DENSITY.
    BOUGUER_GRID = "bouguer grid"
    BOUGUER_STATIONS = "bouguer stations"
