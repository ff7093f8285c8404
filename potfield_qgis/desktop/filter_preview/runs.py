"""A chain as runs of the ordinary algorithms."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis import gui
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QObject, pyqtSignal

from ...operations.grids import GridInput
from ...operations.preview.steps import Step
from ..drop import Complaints

#: An algorithm's id and its settings.
Run = tuple[str, dict[str, Any]]


def algorithm_of(step: Step) -> QgsProcessingAlgorithm:
    return QgsApplication.processingRegistry().algorithmById(step.algorithm)


def parameters_of(step: Step) -> dict[str, QgsProcessingParameterDefinition]:
    """Those of its algorithm that its options stand for, by the option's name."""
    named = {one.name().lower(): one for one in algorithm_of(step).parameterDefinitions()}
    return {
        n: one for n, one in named.items() if n in vars(step.options) and not one.isDestination()
    }


def as_runs(grid: GridInput, steps: Sequence[Step]) -> list[Run]:
    runs: list[Run] = []
    for step in steps:
        names = parameters_of(step)
        own = {name: value for name, value in step.settings.items() if name.lower() in names}
        shared = {"KEEP_ALL": grid.keep_all, "TRUST_INPUT": grid.trust_input}
        runs.append((step.algorithm, {**own, **shared, "BAND": 1 if runs else grid.band}))
    return runs


class Runner(QObject):
    """Runs one after another as QGIS's tasks, and loads the last result."""

    #: Whether all succeeded, and their warnings and errors.
    ended = pyqtSignal(bool, str)
    is_running = False

    def start(
        self, layer_id: str, runs: Sequence[Run], output: QgsProcessingOutputLayerDefinition
    ) -> None:
        output.destinationProject = QgsProject.instance()
        self._left, self._output, self._feedback = list(runs), output, Complaints()
        self.is_running = True
        self._run_next(layer_id)

    def cancel(self) -> None:
        if self.is_running:
            self._feedback.cancel()

    def shut_down(self) -> None:
        """Cancel and wait, since a task would crash QGIS without its context and its provider."""
        self.cancel()
        if self.is_running:
            loop = QEventLoop()
            self.ended.connect(loop.quit)
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)

    def _run_next(self, source: str) -> None:
        from processing.tools.dataobjects import createContext

        name, settings = self._left.pop(0)
        self._algorithm = QgsApplication.processingRegistry().algorithmById(name)
        self._context = createContext(self._feedback)
        output = (
            QgsProcessingUtils.generateTempFilename("OUTPUT.tif") if self._left else self._output
        )
        parameters = {**settings, "INPUT": source, "OUTPUT": output}
        task = QgsProcessingAlgRunnerTask(
            self._algorithm, parameters, self._context, self._feedback
        )
        if task.isCanceled():  # it could not be prepared
            self._go_on(False, {})
            return
        self._add_to_history(parameters)
        task.executed.connect(self._go_on)
        QgsApplication.taskManager().addTask(task)

    def _go_on(self, is_done: bool, results: dict[str, Any]) -> None:
        from processing.gui.Postprocessing import handleAlgorithmResults

        is_done = is_done and not self._feedback.isCanceled()
        if is_done and self._left:
            self._run_next(results["OUTPUT"])
            return
        if is_done:
            handleAlgorithmResults(self._algorithm, self._context, self._feedback)
        self.is_running = False
        self.ended.emit(is_done, "\n".join(self._feedback.messages))

    def _add_to_history(self, parameters: dict[str, Any]) -> None:
        command = self._algorithm.asPythonCommand(parameters, self._context)
        if hasattr(gui.QgsGui, "historyProviderRegistry"):  # QGIS 3.24 and later
            entry = {"python_command": command, "algorithm_id": self._algorithm.id()}
            entry["parameters"] = self._algorithm.asMap(parameters, self._context)
            gui.QgsGui.historyProviderRegistry().addEntry("processing", entry)
        else:
            from processing.core.ProcessingLog import ProcessingLog

            ProcessingLog.addToLog(command)
