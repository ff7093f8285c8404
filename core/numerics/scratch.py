"""Arrays on disk, for grids beyond memory.

The engine touches large arrays only strip by strip, and makes each new one with `empty_like`.
So a grid whose values are a `DiskArray` runs through the same code, with the same result.
"""

from __future__ import annotations

import math
import tempfile
import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, cast

import numpy as np

from ..errors import PotfieldError
from ..progress import Progress, silent

#: An array of at most so many cells stays in memory, whatever it is made from.
SMALL_CELLS = 2_000_000


class Scratch:
    """A folder for arrays. Their files have no names there, so none can be left behind.

    `progress` is called with zero at every read and write, from any thread, so that it can cancel.
    """

    def __init__(self, folder: Path, progress: Progress = silent) -> None:
        self.folder, self.progress = folder, progress
        self._arrays: weakref.WeakSet[DiskArray] = weakref.WeakSet()

    def empty(self, shape: tuple[int, ...], dtype: Any, panel: int | None = None) -> np.ndarray:
        """A `DiskArray`, typed as the array that it stands in for."""
        array = DiskArray(self, shape, dtype, panel or shape[1])
        self._arrays.add(array)
        return cast(np.ndarray, array)

    def close(self) -> None:
        """Free the space of all arrays now."""
        for array in list(self._arrays):
            array.close()


class DiskArray:
    """A 2D array in a file, read and written as `array[rows]` or `array[rows, columns]`.

    It is stored in panels of whole columns, so that column strips that match them are as quick
    as row strips. Reading gives a copy; use `editing` to change values in place.
    """

    ndim = 2

    def __init__(self, scratch: Scratch, shape: tuple[int, ...], dtype: Any, panel: int) -> None:
        self.scratch, self.shape, self.dtype = scratch, shape, np.dtype(dtype)
        self.size = math.prod(shape)
        self._panel = panel
        self._lock = threading.Lock()
        with self._disk_errors():
            self._file = tempfile.TemporaryFile(buffering=0, dir=scratch.folder)  # noqa: SIM115
        self.close = weakref.finalize(self, self._file.close)

    def __len__(self) -> int:
        return self.shape[0]

    def __array__(self, *arguments: Any, **options: Any) -> np.ndarray:
        raise TypeError("an array on disk is read strip by strip")

    def __getitem__(self, key: Any) -> np.ndarray:
        rows, columns = self._select(key)
        result = np.empty((len(rows), len(columns)), self.dtype)
        for offset, part in self._pieces(rows, columns):
            target = result[part]
            buffer = target if target.flags.c_contiguous else np.empty(target.shape, self.dtype)
            self._transfer(self._file.readinto, offset, buffer)
            if buffer is not target:
                target[:] = buffer
        return result

    def __setitem__(self, key: Any, values: Any) -> None:
        rows, columns = self._select(key)
        values = np.broadcast_to(values, (len(rows), len(columns)))
        for offset, part in self._pieces(rows, columns):
            self._transfer(self._file.write, offset, np.ascontiguousarray(values[part], self.dtype))

    def _select(self, key: Any) -> tuple[np.ndarray, range]:
        rows, columns = key if isinstance(key, tuple) else (key, slice(None))
        columns = range(*columns.indices(self.shape[1]))
        ends_on_panel = columns.stop % self._panel == 0 or columns.stop == self.shape[1]
        if columns.step != 1 or columns.start % self._panel or not ends_on_panel:
            raise IndexError("columns on disk are taken in whole panels")
        return np.arange(len(self))[rows], columns

    def _pieces(self, rows: np.ndarray, columns: range) -> Iterator[tuple[int, Any]]:
        """Each unbroken stretch of the file: its offset, and its place in the selection."""
        self.scratch.progress(0)
        breaks = [0, *(np.flatnonzero(np.diff(rows) != 1) + 1).tolist(), len(rows)]
        for left in columns[:: self._panel] if len(rows) else ():
            width = min(self._panel, self.shape[1] - left)
            across = slice(left - columns.start, left - columns.start + width)
            for top, bottom in zip(breaks, breaks[1:]):
                first = left * len(self) + int(rows[top]) * width
                yield first * self.dtype.itemsize, (slice(top, bottom), across)

    def _transfer(self, move: Any, offset: int, buffer: np.ndarray) -> None:
        remaining = buffer.reshape(-1).view(np.uint8).data
        with self._lock, self._disk_errors():
            self._file.seek(offset)
            while remaining:
                moved = move(remaining)
                if not moved:
                    raise OSError("unexpected end of file")
                remaining = remaining[moved:]

    @contextmanager
    def _disk_errors(self) -> Iterator[None]:
        try:
            yield
        except OSError as problem:
            raise PotfieldError(
                "The scratch files in {folder} cannot be written ({reason}); free some space "
                "there, or write the output to another disk.",
                folder=self.scratch.folder,
                reason=problem.strerror or problem,
            ) from problem


def is_on_disk(array: object) -> bool:
    """Whether an array can only be used strip by strip."""
    return isinstance(array, DiskArray)


def empty_like(
    source: object, shape: tuple[int, ...], dtype: Any = np.float32, panel: int | None = None
) -> np.ndarray:
    """A new array: on disk if `source` is and it is large, with `panel` columns to a strip."""
    if isinstance(source, DiskArray) and math.prod(shape) > SMALL_CELLS:
        return source.scratch.empty(shape, dtype, panel)
    return np.empty(shape, dtype)


@contextmanager
def editing(array: np.ndarray, rows: slice, *, fresh: bool = False) -> Iterator[np.ndarray]:
    """Some rows to change in place. `fresh` rows are not read first, and must all be set."""
    if not is_on_disk(array):
        yield array[rows]
        return
    shape = len(range(len(array))[rows]), array.shape[1]
    strip = np.empty(shape, array.dtype) if fresh else array[rows]
    yield strip
    array[rows] = strip
