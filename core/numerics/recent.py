"""Keeps costly results of recent work, under a digest of the values that they were made from."""

from __future__ import annotations

import hashlib
import threading
from collections import OrderedDict
from collections.abc import Hashable
from typing import Generic, TypeVar

import numpy as np

Result = TypeVar("Result")


def digest(values: np.ndarray) -> Hashable:
    """Equal only for equal arrays, so that nothing stale is served, whatever a file's date."""
    return (
        values.shape,
        values.dtype.str,
        hashlib.sha256(np.ascontiguousarray(values).data).digest(),
    )


class Recent(Generic[Result]):
    """Results up to so many bytes in all. The one that has lain unused longest goes first.

    >>> recent = Recent(most_bytes=10)
    >>> for key in "abc":
    ...     recent.keep(key, key.upper(), 4)
    >>> [recent.find(key) for key in "abc"]
    [None, 'B', 'C']
    """

    def __init__(self, most_bytes: int) -> None:
        self._most_bytes, self._lock = most_bytes, threading.Lock()
        self._kept: OrderedDict[Hashable, tuple[Result, int]] = OrderedDict()

    def find(self, key: Hashable) -> Result | None:
        """What was kept under this key. It is shared, and must not be changed."""
        with self._lock:
            if key not in self._kept:
                return None
            self._kept.move_to_end(key)
            return self._kept[key][0]

    def keep(self, key: Hashable, result: Result, size: int) -> None:
        """Add a result of `size` bytes."""
        with self._lock:
            self._kept[key] = result, size
            while sum(own for _, own in self._kept.values()) > self._most_bytes:
                self._kept.popitem(last=False)

    def clear(self) -> None:
        """Forget everything."""
        with self._lock:
            self._kept.clear()
