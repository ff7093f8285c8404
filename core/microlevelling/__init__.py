"""Finds the stripes that flight lines leave in a grid, and takes them out."""

from .removal import STRIPE_LENGTH, Microlevelled, bytes_needed, microlevel, spacings_shown
from .stripes import Stripes, find_stripes

__all__ = [
    "STRIPE_LENGTH",
    "Microlevelled",
    "Stripes",
    "bytes_needed",
    "find_stripes",
    "microlevel",
    "spacings_shown",
]
