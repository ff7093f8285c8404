"""A disk that fills."""

import resource
from contextlib import contextmanager
from unittest import mock


@contextmanager
def room_for(size):
    """The system lets no file grow past `size` bytes."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(size), before[1]))
    try:
        with mock.patch("sys.dont_write_bytecode", True):  # Python would keep a file cut short
            yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
