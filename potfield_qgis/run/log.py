"""Where readers and writers tell the user what they found and assumed."""

from __future__ import annotations

from typing import Protocol

from qgis.core import QgsProcessingFeedback

from ...core.errors import Cancelled
from ...core.progress import Progress, part


class Log(Protocol):
    """All that a reader or a writer needs in order to report."""

    def info(self, message: str) -> None:
        """State a fact or an assumption."""

    def warn(self, message: str) -> None:
        """Point out what may make the result wrong."""

    def progress(self, fraction: float) -> None:
        """Report the fraction done; raises `Cancelled` once the user has asked to stop."""


class SilentLog:
    """The log of a caller that keeps none."""

    def info(self, message: str) -> None: ...

    def warn(self, message: str) -> None: ...

    def progress(self, fraction: float) -> None: ...


class FeedbackLog:
    """The log and the progress bar of a run in Processing."""

    def __init__(self, feedback: QgsProcessingFeedback | None) -> None:
        self._feedback = feedback or QgsProcessingFeedback()
        self._done = 0.0

    def info(self, message: str) -> None:
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self._feedback.pushWarning(message)

    def progress(self, fraction: float) -> None:
        """The bar never moves back, so `progress(0)` only checks whether to cancel."""
        if fraction > self._done:
            self._done = fraction
            self._feedback.setProgress(100 * fraction)
        if self._feedback.isCanceled():
            raise Cancelled

    def step(self, start: float, end: float) -> Progress:
        """The core's callback for a share of the run."""
        return part(self.progress, start, end)
