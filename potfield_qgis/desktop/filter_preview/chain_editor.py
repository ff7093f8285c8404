"""The list of a chain's steps, and the settings of the one that is selected."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QGridLayout,
    QListWidget,
    QMenu,
    QScrollArea,
    QToolButton,
    QWidget,
)

from ....core import tr
from ...operations.preview.steps import Step
from .form import Form, Number, length_stops, three_digits
from .runs import algorithm_of


class ChainEditor(QWidget):
    #: Whether a slider is on the move.
    edited = pyqtSignal(bool)
    #: Another step or grid is on show.
    selected = pyqtSignal()

    def __init__(self, filters: Sequence[Step]) -> None:
        super().__init__()
        self.steps: list[Step] = []
        self._cell = self._side = 1.0
        self._list, self._area = QListWidget(), QScrollArea(widgetResizable=True)
        self._list.setFixedHeight(5 * self.fontMetrics().lineSpacing())
        self._list.currentRowChanged.connect(self._open)
        menu, layout = QMenu(self, objectName="filters"), QGridLayout(self)
        for step in filters:
            menu.addAction(algorithm_of(step).displayName(), partial(self._add, step))
        add = _button("add", tr("Add a filter"), "symbologyAdd")
        add.setMenu(menu)
        add.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        remove = _button("remove", tr("Remove the filter"), "symbologyRemove", self._remove)
        up = _button("up", tr("Move it up"), "mActionArrowUp", partial(self._move, -1))
        down = _button("down", tr("Move it down"), "mActionArrowDown", partial(self._move, 1))
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._list, 0, 0, 2, 1)
        for number, button in enumerate((add, remove, up, down)):
            layout.addWidget(button, number % 2, 1 + number // 2)
        layout.addWidget(self._area, 2, 0, 1, 3)
        layout.setRowStretch(2, 1)

    @property
    def row(self) -> int:
        """That of the selected step."""
        return max(self._list.currentRow(), 0)

    def suit(self, cell: float, side: float) -> None:
        """Fit the sliders to a grid with that cell and side, in metres."""
        self._cell, self._side = cell, side
        self._open()

    def clear(self) -> None:
        self.steps.clear()
        self._list_steps(0)

    def drag(self, name: str, value: float | None) -> None:
        """Set a number of the selected step, as its slider would."""
        self._area.widget().findChild(Number, name).enter(value and three_digits(value), True)

    def _add(self, step: Step) -> None:
        lengths = length_stops(self._cell, self._side)
        cells = {name: v for name, v in vars(step.options).items() if name in lengths and v}
        metres = {name: float(f"{v * self._cell:.2g}") for name, v in cells.items()}
        self.steps.append(step.changed(**metres))
        self._list_steps(len(self.steps) - 1)

    def _remove(self) -> None:
        del self.steps[self.row : self.row + 1]
        self._list_steps(min(self.row, len(self.steps) - 1))

    def _move(self, by: int) -> None:
        if 0 <= self.row + by < len(self.steps):
            self.steps.insert(self.row + by, self.steps.pop(self.row))
            self._list_steps(self.row + by)

    def _list_steps(self, row: int) -> None:
        with QSignalBlocker(self._list):
            self._list.clear()
            self._list.addItems([algorithm_of(step).displayName() for step in self.steps])
            self._list.setCurrentRow(row)
        self._open()

    def _open(self) -> None:
        if (old := self._area.widget()) is not None:
            old.blockSignals(True)  # a box that loses the focus would edit another step
            self._area.takeWidget().deleteLater()
        if self.steps:
            form = Form(self.steps[self.row], length_stops(self._cell, self._side))
            form.edited.connect(self._edit)
            self._area.setWidget(form)
        self.selected.emit()
        self.edited.emit(False)

    def _edit(self, name: str, value: Any, is_moving: bool) -> None:
        self.steps[self.row] = self.steps[self.row].changed(**{name: value})
        self.edited.emit(is_moving)


def _button(name: str, tip: str, icon: str, action: Any = None) -> QToolButton:
    button = QToolButton(objectName=name, toolTip=tip)
    button.setIcon(QgsApplication.getThemeIcon(f"/{icon}.svg"))
    if action is not None:
        button.clicked.connect(lambda: action())
    return button
