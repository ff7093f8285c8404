"""The log of a run in Processing."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ...core import Cancelled
from ..common import Log
from ..common.log import Level

_TOLD = "potfieldTold"


class FeedbackLog(Log):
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

    def tell(self, level: Level, text: str) -> None:
        if level is Level.RESULT:
            self._feedback.pushInfo(text)
        elif level is Level.WARNING:
            self._feedback.pushWarning(text)
        elif text not in self._facts and self.is_first_mention(text):
            self._facts.append(text)

    def is_first_mention(self, fact: str) -> bool:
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
