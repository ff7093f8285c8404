"""What every floor uses: the log, the memory budget, GDAL's calls and text."""

from .dates import to_date
from .files import beside, read_small, to_text
from .gdal_calls import gdal_errors, opened, reading, small_gdal_cache, writing
from .log import Log, RelayedLog, SilentLog
from .memory import Allocate, Budget, Need
from .text import name_words, short_list, shortened

__all__ = [
    "Allocate", "Budget", "Log", "Need", "RelayedLog", "SilentLog", "beside", "gdal_errors",
    "name_words", "opened", "read_small", "reading", "short_list", "shortened", "small_gdal_cache",
    "to_date", "to_text", "writing",
]  # fmt: skip
