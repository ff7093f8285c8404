"""Decides, before a grid is read, whether it is worked on in memory, from disk or not at all."""

from __future__ import annotations

import math
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.errors import PotfieldError
from ...core.fill.extension import extended_shape
from ...core.scratch import Scratch
from ...core.text import tr

MEGABYTE = 1 << 20
_DEFAULT_SHARE = 0.5
_ASSUMED_MEMORY = 8192 * MEGABYTE
_GDAL_CACHE = 128 * MEGABYTE

#: Makes the array that a grid is read into, from its shape and type.
Allocate = Callable[[tuple[int, int], Any], np.ndarray]


@dataclass(frozen=True)
class Need:
    """An algorithm's peak of memory, and whether it can keep its arrays on disk instead."""

    #: Float32 arrays the size of the grid with its margin, besides the grid itself.
    arrays: float
    from_disk: bool = False

    def megabytes(self, shape: tuple[int, int], dtype: Any) -> float:
        """The peak for a grid."""
        own = math.prod(shape) * np.dtype(dtype).itemsize
        return (own + 4 * self.arrays * math.prod(extended_shape(shape))) / MEGABYTE


ONE_FILTER = Need(3, from_disk=True)
SEVERAL_FILTERS = Need(4.5, from_disk=True)
WHOLE_GRID = Need(10)


def default_budget() -> float:
    """Half of the machine's memory, in megabytes."""
    return _DEFAULT_SHARE * (gdal.GetUsablePhysicalRAM() or _ASSUMED_MEMORY) / MEGABYTE


def refuse_beyond(budget: float, need: float) -> None:
    """Refuse work that needs more megabytes than the budget and cannot use the disk."""
    if need > budget:
        raise PotfieldError(
            tr(
                "This needs about {need:.0f} MB of memory and the budget is {budget:.0f} MB; clip "
                "or resample the grid, or raise the memory budget (MEMORY_BUDGET)."
            ).format(need=need, budget=budget)
        )


def refuse_full_disk(scratch: Scratch, need: float) -> None:
    """Refuse work whose scratch files and outputs, in megabytes, would not fit."""
    free = shutil.disk_usage(scratch.folder).free / MEGABYTE
    if need > free:
        raise PotfieldError(
            tr(
                "This needs about {need:.0f} MB of disk space in {folder} and {free:.0f} MB are "
                "free; free some space there, or write the output to another disk."
            ).format(need=need, free=free, folder=scratch.folder)
        )


@contextmanager
def small_gdal_cache() -> Iterator[None]:
    """Keep GDAL's block cache, by default a twentieth of the machine's memory, from filling up."""
    before = gdal.GetCacheMax()
    gdal.SetCacheMax(min(before, _GDAL_CACHE))
    try:
        yield
    finally:
        if before > _GDAL_CACHE:  # else another run lowered it, and will put it back
            gdal.SetCacheMax(before)
