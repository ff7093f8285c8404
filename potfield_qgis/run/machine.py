"""How much memory a run may use when the user does not say."""

from __future__ import annotations

import os

from osgeo import gdal

MEGABYTE = 1 << 20
_DEFAULT_SHARE = 0.5
_ASSUMED_MEMORY = 8192 * MEGABYTE


def default_budget() -> float:
    """Half of the machine's memory, in megabytes."""
    return _DEFAULT_SHARE * (_memory() or _ASSUMED_MEMORY) / MEGABYTE


def _memory() -> int:
    if hasattr(gdal, "GetUsablePhysicalRAM"):  # GDAL 3.6 and later
        return int(gdal.GetUsablePhysicalRAM())
    try:
        return max(0, os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    except (AttributeError, ValueError, OSError):  # Windows has no sysconf
        return 0
