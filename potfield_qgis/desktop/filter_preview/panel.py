"""The filter preview: sliders that redraw the map."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject
from qgis.gui import QgsDockWidget, QgsFileWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QPlainTextEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ....core import PotfieldError, tr
from ...operations.grids import GridInput
from ...operations.preview.chain import Seen, Trial
from ...operations.preview.steps import Step
from .chain_editor import ChainEditor
from .grid_chooser import GridChooser, lengths_of, view_of
from .layer import PreviewLayer
from .runs import Run, Runner, as_runs
from .spectrum_plot import SpectrumPlot
from .worker import Worker

_REST = 250  # milliseconds without a move, after which the exact map is made
_CUT_OFFS = "min_wavelength", "max_wavelength"


class FilterPreview(QgsDockWidget):
    """Offers these `filters`. `make_model` takes a name and a chain's runs."""

    AREA = Qt.DockWidgetArea.RightDockWidgetArea

    def __init__(
        self,
        iface: Any,
        filters: Sequence[Step],
        make_model: Callable[[str, Sequence[Run]], QgsProcessingModelAlgorithm],
    ) -> None:
        super().__init__(iface.mainWindow())
        self._canvas, self._make_model = iface.mapCanvas(), make_model
        self._grid: GridInput | None = None
        self._chooser, self._editor, self._plot = (
            GridChooser(),
            ChainEditor(filters),
            SpectrumPlot(),
        )
        self._layer = PreviewLayer(self._chooser.box)
        self._worker, self._runner = Worker(self), Runner(self)
        self._rest = QTimer(self, singleShot=True, interval=_REST, timeout=self._ask)
        # Later, since a layer that is chosen while the project closes is about to go too.
        self._reload = QTimer(self, singleShot=True, timeout=self._take_grid)
        self._lay_out()
        if self._chooser.box.findText(getattr(iface.activeLayer(), "name", str)()) >= 0:
            self._chooser.box.setLayer(iface.activeLayer())
        self._chooser.changed.connect(self._start_anew)
        self._editor.selected.connect(self._clear_plot)
        self._editor.edited.connect(self._ask)
        self._plot.dragged.connect(self._editor.drag)
        self._worker.answered.connect(self._show)
        self._runner.ended.connect(self._end_applying)
        self._canvas.extentsChanged.connect(self._follow_view)
        QgsProject.instance().cleared.connect(self._leave_project)
        self.opened.connect(self._open)
        self.closed.connect(self._stop)

    def shut_down(self) -> None:
        self.close()
        self._runner.shut_down()
        self._stop()
        self._worker.shut_down()

    def _lay_out(self) -> None:
        # Of fixed heights, or a new message would move the slider from under the mouse.
        self._state = QLabel(objectName="state", styleSheet="font-weight: bold")
        self._notes = QPlainTextEdit(readOnly=True)
        self._notes.setFixedHeight(5 * self.fontMetrics().lineSpacing())
        self._output = QgsFileWidget()
        self._output.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self._output.setFilter("GeoTIFF (*.tif)")
        self._output.lineEdit().setPlaceholderText(tr("Result (unset: a temporary file)"))
        self._apply = QPushButton(tr("Apply"), clicked=self._start_applying)
        self._save = QPushButton(tr("Save as model…"), clicked=self._save_model)
        self.setWidget(QWidget())
        column, row = QVBoxLayout(self.widget()), QHBoxLayout()
        for widget in (self._chooser, self._editor, self._plot, self._state, self._notes):
            column.addWidget(widget, int(widget is self._editor))
        column.addWidget(self._output)
        column.addLayout(row)
        row.addWidget(self._apply)
        row.addWidget(self._save)

    def _open(self) -> None:
        if self._grid is None:
            self._reload.start()

    def _stop(self) -> None:
        self._grid = None
        self._reload.stop()
        self._worker.forget()
        self._layer.remove()
        self._enable_buttons()

    def _start_anew(self) -> None:
        self._grid = None
        self._worker.forget()
        self._reload.start()

    def _leave_project(self) -> None:
        self._stop()
        self._runner.cancel()
        self._editor.clear()

    def _take_grid(self) -> None:
        self._stop()
        layer = self._chooser.layer
        if layer is None or self.isHidden():
            self._clear_plot()
            self._tell(tr("Choose a grid."))
            return
        try:
            self._grid = self._chooser.grid(layer)
            self._editor.suit(*lengths_of(layer))
        except PotfieldError as problem:
            self._tell(tr("No preview"), str(problem))

    def _follow_view(self) -> None:
        layer = self._chooser.layer
        if layer is not None and view_of(layer, self._canvas) is not None:
            self._rest.start()

    def _ask(self, is_moving: bool = False) -> None:
        editor, layer = self._editor, self._chooser.layer
        options = vars(editor.steps[editor.row].options) if editor.steps else {}
        self._plot.cut_offs = {name: options[name] for name in _CUT_OFFS if name in options}
        self._plot.update()
        self._enable_buttons()
        (self._rest.start if is_moving else self._rest.stop)()
        if self._grid is not None and layer is not None:
            view = view_of(layer, self._canvas)
            self._worker.ask(Trial(self._grid, tuple(editor.steps), editor.row, view, is_moving))
            if self._state.text() != tr("Draft; the exact map follows"):
                self._state.setText(tr("Working…"))

    def _show(self, trial: Trial, answer: Seen | str) -> None:
        if isinstance(answer, str):
            self._layer.remove()
            self._plot.curves = self._plot.curves and self._plot.curves._replace(gain=None)
            self._plot.update()
            self._tell(tr("No preview"), answer, *_limits_of(trial))
            return
        if trial.selected == self._editor.row:
            self._plot.curves = answer.curves or self._plot.curves
            self._plot.update()
        if answer.picture is None:
            self._layer.remove()
            self._tell(tr("Add a filter."), *answer.notes)
        elif not (trial.is_moving and self._canvas.isDrawing()):  # or no drawing would ever end
            self._layer.show(answer.picture)
            if trial.is_moving:
                self._state.setText(tr("Draft; the exact map follows"))
            else:
                whole, part = tr("Exact: as Apply will write it"), tr("Large grid: the view only")
                self._tell(whole if trial.view is None else part, *_limits_of(trial), *answer.notes)

    def _clear_plot(self) -> None:
        self._plot.curves = None
        self._plot.update()

    def _tell(self, state: str, *notes: str) -> None:
        self._state.setText(state)
        self._notes.setPlainText("\n".join(notes))
        self._chooser.offer_cures(self._notes.toPlainText())

    def _enable_buttons(self) -> None:
        is_ready = self._grid is not None and bool(self._editor.steps)
        self._apply.setEnabled(is_ready and not self._runner.is_running)
        self._save.setEnabled(is_ready)

    def _start_applying(self) -> None:
        if self._grid is not None and (layer := self._chooser.layer) is not None:
            runs = as_runs(self._grid, self._editor.steps)
            self._runner.start(layer.id(), runs, self._output.filePath())
            self._enable_buttons()

    def _end_applying(self, failure: str) -> None:
        self._enable_buttons()
        if failure:
            self._tell(tr("Not applied"), failure)
        else:
            self._layer.remove()  # it may hide the result
            self._output.setFilePath("")  # so that the next trial does not replace it
            self._state.setText(tr("Applied"))

    def _save_model(self) -> None:
        from processing.modeler.ModelerUtils import ModelerUtils

        folder, kinds = ModelerUtils.modelsFolders()[0], tr("Models (*.model3)")
        dialog = QFileDialog(self, tr("Save as model…"), folder, kinds, defaultSuffix="model3")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        if dialog.exec() and self._grid is not None:
            path = Path(dialog.selectedFiles()[0])
            if self._make_model(path.stem, as_runs(self._grid, self._editor.steps)).toFile(
                str(path)
            ):
                QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
                self._notes.setPlainText(tr("The model is saved as {file}.").format(file=path))
            else:
                text = tr("{file} cannot be written; choose another place.")
                self._notes.setPlainText(text.format(file=path))
        dialog.deleteLater()


def _limits_of(trial: Trial) -> list[str]:
    text = tr(
        "Apply filters the whole grid, so its long wavelengths, automatic settings and colours may "
        "differ from the view's."
    )
    return [] if trial.view is None else [text]
