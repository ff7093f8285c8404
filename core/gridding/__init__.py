"""Grids scattered points and flight lines by minimum curvature, or along the local strike."""

from .frame import Extent
from .spacing import suggest_cell_size, suggest_max_distance, typical_gap
from .surface import Gridded, bytes_needed, grid_points

__all__ = [
    "Extent",
    "Gridded",
    "bytes_needed",
    "grid_points",
    "suggest_cell_size",
    "suggest_max_distance",
    "typical_gap",
]
