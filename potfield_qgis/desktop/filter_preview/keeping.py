"""The two ways to keep a chain: its result, and a model."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingParameterRasterDestination,
    QgsProject,
)
from qgis.gui import QgsProcessingLayerOutputDestinationWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QGridLayout, QPushButton, QWidget

from ....core import PotfieldError, tr
from ...rasters.source import RasterSource, source_files
from ...saving.overwriting import refuse_input
from ...storage.stores import Store, store_of
from .runs import Run, Runner

#: From a name and a chain.
MakeModel = Callable[[str, Sequence[Run]], QgsProcessingModelAlgorithm]


class Keeping(QWidget):
    #: A state, and notes on it.
    told = pyqtSignal(str, str)
    #: The chain that is on offer has its result in the project.
    applied = pyqtSignal()

    def __init__(self, make_model: MakeModel) -> None:
        super().__init__()
        self._make_model, self.runner = make_model, Runner(self)
        self._destination = QgsProcessingParameterRasterDestination("OUTPUT")
        self._output = QgsProcessingLayerOutputDestinationWidget(self._destination, False)
        self._apply = QPushButton(tr("Apply"), clicked=self._start)
        self._save = QPushButton(tr("Save as model…"), clicked=self._save_model)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._output, 0, 0, 1, 2)
        layout.addWidget(self._apply, 1, 0)
        layout.addWidget(self._save, 1, 1)
        self.runner.ended.connect(self._end)
        self.offer("", [])

    def offer(self, layer_id: str, runs: list[Run]) -> None:
        self._layer_id, self._runs = layer_id, runs
        self._apply.setEnabled(bool(runs) and not self.runner.is_running)
        self._save.setEnabled(bool(runs))

    def clear(self) -> None:
        self.runner.cancel()
        self._output.setValue("")

    def _start(self) -> None:
        layer, output = QgsProject.instance().mapLayer(self._layer_id), self._output.value()
        try:  # the last algorithm knows only its own input
            inputs = store_of(layer), *map(Store, source_files(RasterSource.of(layer)))
            refuse_input(Store(Path(output.sink.staticValue())), inputs)
        except PotfieldError as problem:
            self.told.emit(tr("Not applied"), str(problem))
            return
        self._started = self._layer_id, self._runs
        self._apply.setEnabled(False)
        self.told.emit(tr("Applying…"), "")
        self.runner.start(*self._started, output)

    def _end(self, is_done: bool, notes: str) -> None:
        self.offer(self._layer_id, self._runs)
        if not is_done:
            self.told.emit(tr("Not applied"), notes)
            return
        self._output.setValue("")  # so that the next trial does not replace it
        if self._started == (self._layer_id, self._runs):
            self.applied.emit()
            self.told.emit(tr("Applied"), notes)

    def _save_model(self) -> None:
        from processing.modeler.ModelerUtils import ModelerUtils

        runs, folder, kinds = self._runs, ModelerUtils.modelsFolders()[0], tr("Models (*.model3)")
        dialog = QFileDialog(self, tr("Save as model…"), folder, kinds, defaultSuffix="model3")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        if dialog.exec():
            path = Path(dialog.selectedFiles()[0])
            if self._make_model(path.stem, runs).toFile(str(path)):
                QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
                self.told.emit("", tr("The model is saved as {file}.").format(file=path))
            else:
                text = tr("{file} cannot be written; choose another place.")
                self.told.emit("", text.format(file=path))
        dialog.deleteLater()
