"""The line viewer, which joins the list of lines, the plot and the map."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import QgsApplication, QgsPointXY
from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAction,
    QLabel,
    QSizePolicy,
    QSplitter,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....core import PotfieldError, plain, tr
from ...operations.lines.inspection import Inspection
from ...operations.lines.line_plot import plot_line
from ...vectors.masking import set_mask
from .choices import Choices
from .line_list import LineList
from .loading import LoadedLines
from .on_map import OnMap
from .plot_view import PlotView


class LineViewer(QgsDockWidget):
    AREA = Qt.DockWidgetArea.BottomDockWidgetArea

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self._iface = iface
        self.loaded: LoadedLines | None = None
        self._line_name = ""  # which stays chosen when the survey is read again
        self.choices, self.lines, self.view = Choices(), LineList(), PlotView()
        self.on_map, self.status, self.readout = OnMap(iface.mapCanvas(), self), _label(), _label()
        icon = QgsApplication.getThemeIcon("/mActionSelect.svg")
        self.pick = QAction(icon, tr("Pick a line on the map"), self)
        self.pick.setCheckable(True)
        self.on_map.tool.setAction(self.pick)
        self._lay_out()
        self.choices.changed.connect(self._load)
        self.lines.chosen.connect(self._show_line)
        self.view.stepped.connect(self.lines.step)
        self.view.pointed.connect(self._show_reading)
        self.view.dragged.connect(self._mask)
        self.pick.triggered.connect(self.on_map.set_picking)
        self.on_map.tool.canvasClicked.connect(self._pick)
        self.openedStateChanged.connect(self._open_or_close)
        self._load()

    def shut_down(self) -> None:
        """End the reading, and take the marks and the tool off the map."""
        self.blockSignals(True)
        self.choices.layers.blockSignals(True)
        self._let_go()
        LoadedLines.wait()
        self.on_map.remove()

    def _lay_out(self) -> None:
        self.pick_button, splitter, body = QToolButton(), QSplitter(), QWidget()
        self.pick_button.setDefaultAction(self.pick)
        self.choices.layout().addWidget(self.pick_button)
        splitter.addWidget(self.lines)
        splitter.addWidget(self.view)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([22 * self.fontMetrics().height(), 1])
        column = QVBoxLayout(body)
        for part in (self.choices, splitter, self.readout, self.status):
            column.addWidget(part, part is splitter)
        self.setWidget(body)

    def _open_or_close(self, is_open: bool) -> None:
        if not is_open:
            self.on_map.set_picking(False)
            self.choices.layers.setLayer(None)
        elif self.loaded is None:
            self.choices.layers.setLayer(self._iface.activeLayer())

    def _let_go(self) -> None:
        loaded, self.loaded = self.loaded, None
        if loaded is not None:
            loaded.stop()
            sip.delete(loaded)
        self.lines.fill(None, "")

    def _load(self) -> None:
        layer, options = self.choices.layers.currentLayer(), self.choices.options
        if not (self.loaded and self.loaded.layer is layer):
            self._line_name = ""
        self._let_go()
        if layer is None or not options.field:
            self._say([tr("Choose a layer of points that has a field of numbers.")])
            return
        self.loaded = LoadedLines(layer, options, self)
        self.loaded.started.connect(lambda: self._say([tr("Reading the lines")]))
        self.loaded.loaded.connect(self._show_survey)
        self.loaded.mask_changed.connect(self._show_mask)

    def _show_survey(self, survey: Inspection | None, messages: list[str]) -> None:
        self.choices.follow_fields()
        self.lines.fill(survey, self._line_name)
        self._say(messages or [tr("The reading was cancelled; choose the field again.")])

    def _show_mask(self) -> None:
        if self.loaded and self.loaded.survey:
            self.lines.show_measures(self.loaded.survey)
            self._show_line()

    def _show_line(self) -> None:
        survey, number = self.loaded and self.loaded.survey, self.lines.number
        if not (self.loaded and survey) or number is None:
            self.view.show_plot(None)
            self.on_map.clear()
            return
        plot, self._line_name = plot_line(survey, number), survey.lines.names[number]
        self.view.show_plot(plot)
        x, y = survey.readings.x[plot.readings], survey.readings.y[plot.readings]
        self.on_map.show_line(self.loaded.layer, x, y)

    def _show_reading(self, index: int) -> None:
        survey, plot = self.loaded and self.loaded.survey, self.view.plot
        if not (self.loaded and survey and plot) or index < 0:
            self.on_map.hide_marker()
            self.readout.setText(
                tr(
                    "Drag to mask, and with Shift to unmask. Up and Down step through the lines. "
                    "The wheel zooms, and the right button pans."
                )
            )
            return
        own, readings = plot.readings[index], survey.readings
        self.on_map.show_marker(self.loaded.layer, readings.x[own], readings.y[own])
        values = [f"{name} = {plain(readings.numbers[name][own], '.9g')}" for name in survey.units]
        feature = tr("Feature {id}").format(id=readings.ids[own])
        self.readout.setText("    ".join([feature, *values, survey.reasons[survey.reason[own]]]))

    def _pick(self, point: QgsPointXY) -> None:
        if self.loaded and self.loaded.survey:
            place = self.on_map.tool.toLayerCoordinates(self.loaded.layer, point)
            self.lines.choose(self.loaded.survey.nearest_line(place.x(), place.y()))
            self.view.setFocus()

    def _mask(self, start: float, end: float, masked: bool) -> None:
        if not (self.loaded and self.loaded.survey and self.view.plot):
            return
        layer, rows = (
            self.loaded.layer,
            self.loaded.survey.rows_of(self.view.plot.between(start, end)),
        )
        try:
            count = set_mask(layer, rows, masked=masked)
        except PotfieldError as problem:
            self._say([str(problem)])
            self._iface.messageBar().pushWarning("Potfield", escape(str(problem)))
            return
        if count:
            self._iface.setActiveLayer(layer)  # since QGIS's Undo and Save act on that one
            text = tr("Readings changed: {count}. Undo that, or save the layer's edits to keep it.")
            self._say([text.format(count=count)])

    def _say(self, messages: list[str]) -> None:
        self.status.setText(" ".join(messages))
        self.status.setToolTip("".join(f"<p>{escape(message)}</p>" for message in messages))


def _label() -> QLabel:
    """One line of plain text, which does not widen the panel."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    return label
