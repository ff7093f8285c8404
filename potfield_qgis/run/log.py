"""Where readers and writers tell the user what they found and assumed."""

from __future__ import annotations

from typing import Protocol

from qgis.core import QgsProcessingFeedback

from ...core.errors import Cancelled
from ...core.progress import Progress, part

_TOLD = "potfieldTold"


class Log(Protocol):
    """All that a reader or a writer needs in order to report."""

    def result(self, message: str) -> None:
        """State what the user ran the algorithm to learn."""

    def info(self, message: str) -> None:
        """State a fact or an assumption."""

    def warn(self, message: str) -> None:
        """Point out what may make the result wrong."""

    def is_news(self, fact: str) -> bool:
        """False if an earlier step of the same model has asked about this fact, and so told it."""

    def progress(self, fraction: float) -> None:
        """Report the fraction done; raises `Cancelled` once the user has asked to stop."""


class SilentLog:
    """The log of a caller that keeps none."""

    def result(self, message: str) -> None: ...

    def info(self, message: str) -> None: ...

    def warn(self, message: str) -> None: ...

    def is_news(self, fact: str) -> bool:
        return True

    def progress(self, fraction: float) -> None: ...


class HeadedLog:
    """Another log, in which each message starts with the name of the input that it is about."""

    def __init__(self, log: Log, heading: str) -> None:
        self._log, self._heading = log, heading

    def result(self, message: str) -> None:
        self._log.result(f"{self._heading}: {message}")

    def info(self, message: str) -> None:
        self._log.info(f"{self._heading}: {message}")

    def warn(self, message: str) -> None:
        self._log.warn(f"{self._heading}: {message}")

    def is_news(self, fact: str) -> bool:
        return self._log.is_news(fact)

    def progress(self, fraction: float) -> None:
        self._log.progress(fraction)


class FeedbackLog:
    """The log and the progress bar of a run in Processing.

    Results and warnings appear at once. The other facts follow them on `close`, each told once.
    """

    def __init__(self, feedback: QgsProcessingFeedback | None, *, in_model: bool = False) -> None:
        self._feedback = feedback or QgsProcessingFeedback()
        self._done = 0.0
        self._facts: list[str] = []
        # QGIS makes one feedback for each run of a model, and gives it to all the steps.
        self._told: list[str] = (self._feedback.property(_TOLD) or []) if in_model else []
        self._in_model = in_model

    def result(self, message: str) -> None:
        self._feedback.pushInfo(message)

    def info(self, message: str) -> None:
        if message not in self._facts and self.is_news(message):
            self._facts.append(message)

    def warn(self, message: str) -> None:
        self._feedback.pushWarning(message)

    def is_news(self, fact: str) -> bool:
        if not self._in_model:
            return True
        if fact in self._told:
            return False
        self._told.append(fact)
        self._feedback.setProperty(_TOLD, self._told)
        return True

    def close(self) -> None:
        """Tell the facts, however the run has ended."""
        for message in self._facts:
            self._feedback.pushInfo(message)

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
