"""scipy's modules, imported on first use: the plugin loads quickly, and loads without scipy."""

from __future__ import annotations

import importlib
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from types import ModuleType
from typing import TYPE_CHECKING, Any

from ..errors import PotfieldError


def require(name: str) -> ModuleType:
    """Import a module that some QGIS builds lack, or say what to install."""
    try:
        if sys.modules.get(name) or threading.current_thread() is threading.main_thread():
            return importlib.import_module(name)
        # pybind11 keeps the Python state of the thread that loads it. QGIS reuses a task's thread
        # after that state is gone, and would crash; a thread that ends here is never reused.
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(importlib.import_module, name).result()
    except ImportError as problem:
        raise PotfieldError(
            "This needs the Python package {package}, which QGIS's Python lacks; install it "
            "(python3-{package} on Linux and in OSGeo4W; {package} with conda or pip) and restart "
            "QGIS.",
            package=name.partition(".")[0],
        ) from problem


class _LateModule:
    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        if attribute.startswith("_"):  # doctest and inspect probe for these
            raise AttributeError(attribute)
        return getattr(require(self._name), attribute)


if TYPE_CHECKING:
    from scipy import fft, interpolate, ndimage, optimize, sparse, spatial
    from scipy.sparse import linalg as sparse_linalg
else:
    fft = _LateModule("scipy.fft")
    interpolate = _LateModule("scipy.interpolate")
    ndimage = _LateModule("scipy.ndimage")
    optimize = _LateModule("scipy.optimize")
    sparse = _LateModule("scipy.sparse")
    sparse_linalg = _LateModule("scipy.sparse.linalg")
    spatial = _LateModule("scipy.spatial")

__all__ = [
    "fft",
    "interpolate",
    "ndimage",
    "optimize",
    "require",
    "sparse",
    "sparse_linalg",
    "spatial",
]
