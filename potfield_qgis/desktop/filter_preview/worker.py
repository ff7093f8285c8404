"""Makes previews off the main thread, where the newest request wins."""

from __future__ import annotations

import time
import traceback
from concurrent.futures import ThreadPoolExecutor

from qgis.core import QgsMessageLog
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ....core import Cancelled, PotfieldError, tr
from ...common import Log
from ...operations.preview.chain import Preview, Seen, Trial

# Seconds that a moving slider's trial may go on after a newer one, or no map would ever show.
_PATIENCE = 0.5


class _Request(Log):
    def __init__(self, trial: Trial) -> None:
        self.trial, self.made = trial, time.monotonic()
        self.is_newest = self.is_wanted = True

    def progress(self, fraction: float) -> None:
        may_end = self.trial.is_moving and time.monotonic() < self.made + _PATIENCE
        if not (self.is_wanted and (self.is_newest or may_end)):
            raise Cancelled


class Worker(QObject):
    #: A `Trial`, and its `Seen` or the words of its refusal.
    answered = pyqtSignal(object, object)
    _ended = pyqtSignal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread, self._preview = ThreadPoolExecutor(1, "preview"), Preview()
        self._running: _Request | None = None
        self._waiting: Trial | None = None
        self._ended.connect(self._hand_over)

    def ask(self, trial: Trial) -> None:
        if self._running is None:
            self._running = _Request(trial)
            self._thread.submit(self._work, self._preview, self._running)
        else:
            self._waiting, self._running.is_newest = trial, False

    def forget(self) -> None:
        """Drop all work, and the grids that were kept."""
        self._waiting, self._preview = None, Preview()
        if self._running is not None:
            self._running.is_wanted = False

    def shut_down(self) -> None:
        self.forget()
        self._thread.shutdown()

    def _work(self, preview: Preview, request: _Request) -> None:
        answer: Seen | str | None = None
        try:
            answer = preview.show(request.trial, request)
        except Cancelled:
            answer = None
        except PotfieldError as problem:
            answer = str(problem)
        except Exception:
            QgsMessageLog.logMessage(traceback.format_exc(), "Potfield")
            answer = tr("The preview failed; the Log Messages panel says why.")
        self._ended.emit(request, answer)

    def _hand_over(self, request: _Request, answer: Seen | str | None) -> None:
        waiting, self._waiting, self._running = self._waiting, None, None
        if answer and request.is_wanted and (request.is_newest or request.trial.is_moving):
            self.answered.emit(request.trial, answer)
        if waiting is not None:
            self.ask(waiting)
