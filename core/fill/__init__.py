"""Fills a grid's gaps and a margin round it, as one periodic surface."""

from .extension import Extension, extend
from .gaps import fill_gaps

__all__ = ["Extension", "extend", "fill_gaps"]
