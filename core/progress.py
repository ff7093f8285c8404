"""The one callback for progress and cancelling."""

from __future__ import annotations

from collections.abc import Callable

#: Called with the fraction done, from 0 to 1. It raises `Cancelled` to stop the work.
Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """Report nothing and never cancel."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """The callback for a step that takes the whole from `start` to `end`."""
    return lambda fraction: progress(start + (end - start) * fraction)
