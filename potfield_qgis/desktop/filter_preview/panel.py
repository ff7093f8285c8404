"""The filter preview: sliders that redraw the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QLabel, QPlainTextEdit, QVBoxLayout, QWidget

from ....core import PotfieldError, tr
from ...operations.grids import GridInput
from ...operations.preview.chain import Seen, Trial
from ...operations.preview.steps import Step
from .chain_editor import ChainEditor
from .grid_chooser import GridChooser, lengths_of, view_of
from .keeping import Keeping, MakeModel
from .layer import PreviewLayer
from .runs import as_runs
from .spectrum_plot import SpectrumPlot
from .worker import Worker

_REST = 250  # milliseconds without a move, after which the exact map is made
_DRAWING = 1000  # the longest that a drawing is waited for, since a web map may take minutes
_CUT_OFFS = "min_wavelength", "max_wavelength"


class FilterPreview(QgsDockWidget):
    """Offers these `filters`, on any grid of the project."""

    AREA = Qt.DockWidgetArea.RightDockWidgetArea

    def __init__(self, iface: Any, filters: Sequence[Step], make_model: MakeModel) -> None:
        super().__init__(iface.mainWindow())
        self._canvas, self._is_of_view = iface.mapCanvas(), False
        self._grid: GridInput | None = None
        self._chooser, self._editor = GridChooser(iface.activeLayer()), ChainEditor(filters)
        self._plot, self._keeping = SpectrumPlot(), Keeping(make_model)
        self._layer, self._worker = PreviewLayer(self._chooser.box), Worker(self)
        self._rest = QTimer(self, singleShot=True, interval=_REST, timeout=self._settle)
        self._drawing = QTimer(self, singleShot=True, interval=_DRAWING)
        # Later, since a layer that is chosen while the project closes is about to go too.
        self._reload = QTimer(self, singleShot=True, timeout=self._take_grid)
        self._lay_out()
        self._chooser.changed.connect(self._start_anew)
        self._editor.selected.connect(self._clear_plot)
        self._editor.edited.connect(self._ask)
        self._plot.dragged.connect(self._editor.drag)
        self._worker.answered.connect(self._show)
        self._keeping.told.connect(self._tell)
        self._keeping.applied.connect(self._make_way)
        self._canvas.extentsChanged.connect(self._follow_view)
        QgsProject.instance().cleared.connect(self._leave_project)
        self.opened.connect(self._open)
        self.closed.connect(self._start_anew)

    def shut_down(self) -> None:
        self.close()
        self._keeping.runner.shut_down()
        self._stop()
        self._worker.shut_down()

    def _lay_out(self) -> None:
        # Of fixed heights, or a new message would move the slider from under the mouse.
        self._state = QLabel(objectName="state", styleSheet="font-weight: bold")
        self._notes = QPlainTextEdit(readOnly=True)
        self._notes.setFixedHeight(5 * self.fontMetrics().lineSpacing())
        self.setWidget(QWidget())
        column = QVBoxLayout(self.widget())
        upper = self._chooser, self._editor, self._plot
        for widget in (*upper, self._state, self._notes, self._keeping):
            column.addWidget(widget, int(widget is self._editor))

    def _open(self) -> None:
        if self._grid is None:
            self._reload.start()

    def _stop(self) -> None:
        self._drop_grid()
        self._reload.stop()
        self._make_way()

    def _start_anew(self) -> None:
        self._drop_grid()
        self._reload.start()

    def _drop_grid(self) -> None:
        self._grid = None
        self._worker.forget()
        self._keeping.offer("", [])

    def _leave_project(self) -> None:
        self._start_anew()
        self._keeping.clear()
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
        if self._is_of_view:
            self._rest.start()

    def _is_drawing(self) -> bool:
        """A new picture would break off the last one's drawing, and none might ever be seen."""
        return self._canvas.isDrawing() and self._drawing.isActive()

    def _settle(self) -> None:
        (self._rest.start if self._is_drawing() else self._ask)()

    def _ask(self, is_moving: bool = False) -> None:
        editor, layer = self._editor, self._chooser.layer
        options = vars(editor.steps[editor.row].options) if editor.steps else {}
        self._plot.cut_offs = {name: options[name] for name in _CUT_OFFS if name in options}
        self._plot.update()
        (self._rest.start if is_moving else self._rest.stop)()
        if self._grid is not None and layer is not None:
            view = view_of(layer, self._canvas)
            self._is_of_view = view is not None
            self._keeping.offer(layer.id(), as_runs(self._grid, editor.steps))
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
        elif not (trial.is_moving and self._is_drawing()):
            self._drawing.start()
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
        self._state.setText(state or self._state.text())
        self._notes.setPlainText("\n".join(notes))
        self._chooser.offer_cures(self._notes.toPlainText())

    def _make_way(self) -> None:
        """For the result, which the preview would hide."""
        self._rest.stop()
        self._layer.remove()
        self._is_of_view = False


def _limits_of(trial: Trial) -> list[str]:
    text = tr(
        "Apply filters the whole grid, so its long wavelengths, automatic settings and colours may "
        "differ from the view's."
    )
    return [] if trial.view is None else [text]
