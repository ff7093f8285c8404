"""Decides, before a grid is read, whether it is worked on in memory, from disk or not at all."""

from __future__ import annotations

import math
import shutil
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.errors import PotfieldError
from ...core.fourier.extension import extended_shape
from ...core.numerics.scratch import Scratch
from ...core.text import tr
from ..saving.outputs import Outputs
from .gdal_calls import small_gdal_cache
from .log import Log
from .machine import MEGABYTE, default_budget
from .settings import Settings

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


class Budget:
    """The memory that a run may use, and the scratch files that stand in for more."""

    def __init__(self, settings: Settings, outputs: Outputs, log: Log) -> None:
        self._settings, self._outputs, self._log = settings, outputs, log
        self._scratches = ExitStack()

    @property
    def megabytes(self) -> float:
        """MEMORY_BUDGET, or else half of the machine's memory."""
        return self._settings.optional_number("MEMORY_BUDGET") or default_budget()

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
            # Beside the output, since the system's temporary folder may itself be in memory.
            scratch = Scratch(self._outputs.folder, self._log.progress)
            with_overviews = 4 / 3 * 4 * math.prod(shape) / MEGABYTE
            _refuse_full_disk(scratch, megabytes + self._outputs.count * with_overviews)
            self._log.info(
                tr(
                    "The grid needs about {need:.0f} MB and the memory budget is {budget:.0f} MB, "
                    "so it is worked on from scratch files in {folder}."
                ).format(need=megabytes, budget=self.megabytes, folder=scratch.folder)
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
            tr(
                "This needs about {need:.0f} MB of disk space in {folder} and {free:.0f} MB are "
                "free; free some space there, or write the output to another disk."
            ).format(need=need, free=free, folder=scratch.folder)
        )
