"""Reads a layer's lines in the background, and keeps them true to the layer as it is edited."""

from __future__ import annotations

import threading
import traceback

from qgis.core import QgsApplication, QgsFields, QgsProject, QgsTask, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ....core import Cancelled, PotfieldError, tr
from ...common import Log
from ...common.log import Level
from ...crs.qgis_crs import own_lookups
from ...operations.lines.inspection import Inspection, InspectionOptions
from ...operations.surveys.survey import PointInput
from ...vectors.masking import mask_field
from ...vectors.reader import LayerSnapshot

_PAUSE = 100  # milliseconds, in which many changes ask for one reading


class _TaskLog(Log):
    def __init__(self, task: _Task) -> None:
        self._task = task

    def tell(self, level: Level, text: str) -> None:
        self._task.messages.append(text)

    def progress(self, fraction: float) -> None:
        if self._task.isCanceled():
            raise Cancelled
        self._task.setProgress(max(100 * fraction, self._task.progress()))


class _Task(QgsTask):
    """It holds no layer and no widget, so either may go while it runs."""

    ended = pyqtSignal(object, list)
    #: Held by the task that runs.
    working = threading.Lock()

    def __init__(self, layer: QgsVectorLayer, options: InspectionOptions) -> None:
        shifts = QgsProject.instance().transformContext()
        self._points, self._options = PointInput(LayerSnapshot(layer), shifts=shifts), options
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        flags |= getattr(QgsTask.Flag, "Silent", flags)  # from QGIS 3.26
        super().__init__(tr("Reading the lines"), flags)
        self._survey: Inspection | None = None
        self.messages: list[str] = []

    def run(self) -> bool:
        log = _TaskLog(self)
        try:
            with self.working, own_lookups():
                log.progress(0)
                self._survey = Inspection(self._points, self._options, log)
        except Cancelled:
            self.messages = []
        except PotfieldError as problem:
            self.messages = [str(problem)]
        except Exception:  # QGIS cannot show one that leaves a task's thread
            self.messages = [traceback.format_exc()]
        return True

    def finished(self, _: bool) -> None:
        self.ended.emit(self._survey, self.messages)
        del self._points, self._survey  # or they would keep the file open


class LoadedLines(QObject):
    """One layer's lines. Qt drops its connections when it is deleted."""

    started = pyqtSignal()
    #: With the inspection, or None if there is none, and the messages.
    loaded = pyqtSignal(object, list)
    mask_changed = pyqtSignal()

    def __init__(self, layer: QgsVectorLayer, options: InspectionOptions, parent: QObject) -> None:
        super().__init__(parent)
        self.layer, self._options = layer, options
        self.survey: Inspection | None = None
        self._task: _Task | None = None
        self._mask_index = -1
        self._names = self._stored_names()
        #: New values of the mask, which the survey or the one that is being read may lack.
        self._edits: dict[int, object] = {}
        self._reading, self._masking = QTimer(self), QTimer(self)
        for timer, slot in ((self._reading, self._start), (self._masking, self._follow_mask)):
            timer.setSingleShot(True)
            timer.timeout.connect(slot)
        for signal in (
            layer.afterCommitChanges,  # which may number the features anew
            layer.crsChanged,
            layer.dataSourceChanged,
            layer.dataProvider().dataChanged,
            layer.featureAdded,
            layer.featureDeleted,
            layer.geometryChanged,
            layer.subsetStringChanged,
        ):
            signal.connect(self._read_again)
        layer.attributeValueChanged.connect(self._note_edit)
        layer.updatedFields.connect(self._note_fields)
        self._read_again()

    def stop(self) -> None:
        """Cancel the reading, and take no notice of its end."""
        task, self._task = self._task, None
        if task is not None:
            task.ended.disconnect(self._take)
            task.cancel()

    @staticmethod
    def wait() -> None:
        """Until a reading that was stopped has ended."""
        with _Task.working:
            pass

    def _read_again(self) -> None:
        self.stop()
        self._reading.start(_PAUSE)

    def _start(self) -> None:
        self._follow_mask()
        try:
            self._task = _Task(self.layer, self._options)
        except PotfieldError as problem:
            self._take(None, [str(problem)])
            return
        self._task.ended.connect(self._take)
        self.started.emit()
        QgsApplication.taskManager().addTask(self._task)

    def _take(self, survey: Inspection | None, messages: list[str]) -> None:
        self._task, self.survey = None, survey
        if survey is not None and self._edits:
            survey.follow_mask(self._edits)
        self.loaded.emit(survey, messages)

    def _note_edit(self, feature: int, index: int, value: object) -> None:
        if index == self._mask_index:
            self._edits[feature] = value
            self._masking.start()
        else:
            self._read_again()

    def _note_fields(self) -> None:
        had_mask, names, self._names = self._mask_index >= 0, self._names, self._stored_names()
        # An undo takes the mask's values back before its field. Deleting the field does not.
        if names != self._names or (had_mask and self._mask_index < 0 and not self._edits):
            self._read_again()

    def _stored_names(self) -> list[str]:
        """All but a mask that was just added, which comes and goes with no need to read again."""
        fields = self.layer.fields()
        mask, names = mask_field(fields), fields.names()
        self._mask_index = fields.indexOf(mask)
        if mask and fields.fieldOrigin(self._mask_index) == QgsFields.FieldOrigin.OriginEdit:
            del names[self._mask_index]
        return names

    def _follow_mask(self) -> None:
        if self.survey is not None and self._edits:
            self.survey.follow_mask(self._edits)
            self.mask_changed.emit()
        if self._task is None:
            self._edits = {}
