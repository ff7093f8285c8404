"""The depth of a basin from its gravity."""

from .inversion import Basement, basement_depth
from .sediments import Fill

__all__ = ["Basement", "Fill", "basement_depth"]
