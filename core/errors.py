"""The two ways in which a computation ends early."""

from __future__ import annotations

from .text import worded


class PotfieldError(Exception):
    """Input that cannot be processed. The message names the cause and the cure."""

    def __init__(self, message: str, /, **facts: object) -> None:
        super().__init__(worded(message, facts))


class Cancelled(Exception):
    """Raised by a progress callback to stop the work."""
