"""What a grid or a field is: its quantity, its unit, its survey and the steps applied to it."""

from .column_names import from_name
from .marks import Mark
from .quantities import Quantity
from .record import Provenance
from .units import Dimension, find_unit

__all__ = [
    "Dimension", "Mark", "Provenance", "Quantity", "find_unit", "from_name",
]  # fmt: skip
