"""Decides, before a grid is read, whether it is worked on in memory, from disk or not at all."""

from __future__ import annotations

import math
import os
import shutil
import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core import PotfieldError, tr
from ...core.fourier.extension import extended_shape
from ...core.numerics.scratch import Scratch
from .gdal_calls import small_gdal_cache
from .log import Log, SilentLog

MEGABYTE = 1 << 20
_DEFAULT_SHARE = 0.5
_ASSUMED_MEMORY = 8192 * MEGABYTE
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
DEPTHS = Need(6, from_disk=True)
WHOLE_GRID = Need(10)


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


class Budget:
    """The memory that some work may use, and the scratch files that stand in for more.

    `folder` takes those files, and then so many `outputs`.
    """

    def __init__(
        self,
        megabytes: float | None = None,
        log: Log | None = None,
        folder: Path | None = None,
        outputs: int = 0,
    ) -> None:
        self.megabytes = megabytes or default_budget()
        self._log, self._outputs = log or SilentLog(), outputs
        self._folder = folder or Path(tempfile.gettempdir())
        self._scratches = ExitStack()

    def refuse_beyond(self, need: float) -> None:
        """Refuse work that needs more megabytes than the budget and cannot use the disk."""
        message = tr(
            "This needs about {need:.0f} MB of memory and the budget is {budget:.0f} MB; "
            "clip or resample the grid, or raise the memory budget (MEMORY_BUDGET)."
        )
        self._refuse(need, message)

    def refuse_fine_cells(self, need: float) -> None:
        """Refuse to make a grid whose cells need more megabytes than the budget."""
        message = tr(
            "This needs about {need:.0f} MB of memory and the budget is {budget:.0f} MB; "
            "use larger cells, or raise the memory budget (MEMORY_BUDGET)."
        )
        self._refuse(need, message)

    def _refuse(self, need: float, message: str) -> None:
        if need > self.megabytes:
            raise PotfieldError(message.format(need=need, budget=self.megabytes))

    def allocator(self, need: Need) -> Allocate:
        """Makes the array for a grid about to be read: in memory, on disk, or not at all."""

        def allocate(shape: tuple[int, int], dtype: Any) -> np.ndarray:
            megabytes = need.megabytes(shape, dtype)
            if megabytes <= self.megabytes or not need.from_disk:
                self.refuse_beyond(megabytes)
                return np.empty(shape, dtype)
            scratch = Scratch(self._folder, self._log.progress)
            with_overviews = 4 / 3 * 4 * math.prod(shape) / MEGABYTE
            _refuse_full_disk(scratch, megabytes + self._outputs * with_overviews)
            self._log.info(
                "The grid needs about {need:.0f} MB and the memory budget is {budget:.0f} MB, so "
                "it is worked on from scratch files in {folder}.",
                need=megabytes,
                budget=self.megabytes,
                folder=scratch.folder,
            )
            self._scratches.callback(scratch.close)
            self._scratches.enter_context(small_gdal_cache())
            return scratch.empty(shape, dtype)

        return allocate

    def close(self) -> None:
        """Free the scratch files."""
        self._scratches.close()


def _refuse_full_disk(scratch: Scratch, need: float) -> None:
    """Refuse work whose scratch files and outputs, in megabytes, would not fit."""
    free = shutil.disk_usage(scratch.folder).free / MEGABYTE
    if need > free:
        raise PotfieldError(
            "This needs about {need:.0f} MB of disk space in {folder} and {free:.0f} MB are free; "
            "free some space there, or write the output to another disk.",
            need=need,
            free=free,
            folder=scratch.folder,
        )
