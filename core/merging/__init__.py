"""Merges surveys. `place` puts each on a mosaic's cells; `merge_grids` levels and joins them."""

from .levelling import Adjust, Mismatch, Shift
from .mosaic import Merged, bytes_needed, finest_first, merge_grids
from .patch import Locate, Patch, Window, place

__all__ = [
    "Adjust",
    "Locate",
    "Merged",
    "Mismatch",
    "Patch",
    "Shift",
    "Window",
    "bytes_needed",
    "finest_first",
    "merge_grids",
    "place",
]
