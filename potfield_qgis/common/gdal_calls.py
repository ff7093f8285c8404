"""Calls GDAL safely, whichever exception mode QGIS and other plugins have chosen for it."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, ExitStack, contextmanager

from osgeo import gdal

from ...core import Cancelled, PotfieldError, Progress, tr

_SMALL_CACHE = 128 << 20  # bytes
_ESCAPED_BYTES = {0xDC00 + byte: byte for byte in range(128, 256)}  # to Latin-1


@contextmanager
def gdal_errors(message: str) -> Iterator[None]:
    """Turn a GDAL failure in the block into `message`, with `{reason}` replaced by GDAL's words.

    GDAL's exception mode is global, so it is left alone. Check for None inside the block too.
    """
    failures: list[str] = []

    def collect(level: int, number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    with ExitStack() as stack:
        if hasattr(gdal, "ExceptionMgr"):  # GDAL 3.7 and later: for this thread alone
            stack.enter_context(gdal.ExceptionMgr(useExceptions=True))
        gdal.PushErrorHandler(collect)
        stack.callback(gdal.PopErrorHandler)
        try:
            yield
        # GDAL's bindings raise the last two when a message quotes bytes that are not UTF-8.
        except (RuntimeError, SystemError, UnicodeDecodeError) as problem:
            failures.append(str(problem))
            traceback.clear_frames(problem.__traceback__)  # they would keep files open
    if failures:
        raise PotfieldError(message.replace("{reason}", " ".join(failures[0].split()).rstrip(".")))


def reading(file: str) -> AbstractContextManager[None]:
    """`gdal_errors` for a block that reads a file."""
    failure = tr("{file} cannot be read ({reason}); check that it is whole, or export it again.")
    return gdal_errors(failure.replace("{file}", file))


def writing(file: str) -> AbstractContextManager[None]:
    """`gdal_errors` for a block that writes a file."""
    failure = tr("{file} cannot be written ({reason}); free some space or choose another place.")
    return gdal_errors(failure.replace("{file}", file))


@contextmanager
def gdal_progress(progress: Progress) -> Iterator[Callable[..., int]]:
    """A callback for GDAL. An exception cannot pass through GDAL, so `Cancelled` comes after."""
    cancelled = False

    def callback(fraction: float, *unused: object) -> int:
        nonlocal cancelled
        try:
            progress(fraction)
        except Cancelled:
            cancelled = True
        return int(not cancelled)

    try:
        yield callback
    finally:
        if cancelled:
            raise Cancelled


def opened(dataset: gdal.Dataset | None) -> gdal.Dataset:
    """The dataset, or the error that GDAL raises when its exceptions are on."""
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg() or "no dataset")
    return dataset


@contextmanager
def gdal_options(options: Mapping[str, str]) -> Iterator[None]:
    """Set GDAL's configuration for a block: in this thread alone, from GDAL 3.4."""
    get_option = getattr(gdal, "GetThreadLocalConfigOption", gdal.GetConfigOption)
    set_option = getattr(gdal, "SetThreadLocalConfigOption", gdal.SetConfigOption)
    before = {key: get_option(key, None) for key in options}
    try:
        for key, value in options.items():
            set_option(key, value)
        yield
    finally:
        for key, value in before.items():
            set_option(key, value)


def legible(text: str | bytes) -> str:
    """A name or a unit from GDAL, which leaves alone the bytes that are not UTF-8."""
    return text.decode("latin-1") if isinstance(text, bytes) else text.translate(_ESCAPED_BYTES)


@contextmanager
def small_gdal_cache() -> Iterator[None]:
    """Keep GDAL's block cache, by default a twentieth of the machine's memory, from filling up."""
    before = gdal.GetCacheMax()
    gdal.SetCacheMax(min(before, _SMALL_CACHE))
    try:
        yield
    finally:
        if before > _SMALL_CACHE:  # else another run lowered it, and will put it back
            gdal.SetCacheMax(before)
