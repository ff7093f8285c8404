"""Where readers and writers tell the user what they found and assumed."""

from __future__ import annotations

from typing import Protocol


class Log(Protocol):
    """A `Job` is one."""

    def info(self, message: str) -> None:
        """State a fact or an assumption."""

    def warn(self, message: str) -> None:
        """Point out what may make the result wrong."""

    def progress(self, fraction: float) -> None:
        """Report the fraction done; raises `Cancelled` once the user has asked to stop."""


class Unheard:
    """The log of a caller that keeps none."""

    def info(self, message: str) -> None: ...

    def warn(self, message: str) -> None: ...

    def progress(self, fraction: float) -> None: ...
