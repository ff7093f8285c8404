"""Makes scipy and matplotlib safe to use from QGIS's background tasks."""

from __future__ import annotations

import importlib
from contextlib import suppress


def import_on_main_thread() -> None:
    """Call this on the main thread before any task runs.

    Both libraries have pybind11 modules, and pybind11 keeps the state of the thread that loads the
    first. A task's state ends with the task, so the next task on its thread would crash QGIS.
    """
    for name in ("scipy.fft", "matplotlib.ft2font"):
        with suppress(ImportError):  # the algorithm that needs it says what to install
            importlib.import_module(name)
