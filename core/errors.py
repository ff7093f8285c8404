"""The two ways in which a computation ends early."""

from __future__ import annotations


class PotfieldError(Exception):
    """Input that cannot be processed. The message names the cause and the cure."""


class Cancelled(Exception):
    """Raised by a progress callback to stop the work."""
