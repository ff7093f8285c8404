"""A step's settings, with the labels and limits of its algorithm."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterDefinition as Parameter
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QSlider,
    QVBoxLayout,
    QWidget,
)

from ....core import tr
from ...operations.preview.steps import Step
from .runs import parameters_of

_LONGEST = 1e8  # metres; a box with no limit would be as wide as the largest number
_STOPS = {
    "strike": np.arange(181),
    "azimuth": np.arange(361),
    "declination": np.arange(-180, 181),
    "mag_declination": np.arange(-180, 181),
    "max_gain": np.geomspace(1.5, 1000, 100),
}


def length_stops(cell: float, side: float) -> dict[str, np.ndarray]:
    """Where each slider of a length stops, for a grid with that cell and side in metres."""
    side = max(side, 8 * cell)
    wavelengths, down = np.geomspace(2 * cell, side, 200), -np.geomspace(5 * cell, cell / 10, 40)
    return {
        "min_wavelength": wavelengths,
        "max_wavelength": wavelengths,
        "window": np.geomspace(4 * cell, side, 200),
        "height": np.r_[down, 0, np.geomspace(cell / 10, side / 4, 160)],
        "upward": np.linspace(0, 10 * cell, 101),
    }


def three_digits(value: float) -> float:
    return float(f"{value:.3g}")


class Number(QWidget):
    """A slider and a box. One that may be unset has a tick, which a move sets."""

    #: The value, and whether more are about to follow.
    edited = pyqtSignal(object, bool)

    def __init__(self, parameter: Parameter, stops: np.ndarray | None, value: float | None) -> None:
        super().__init__()
        is_whole = parameter.dataType() == parameter.Type.Integer
        low, high = max(parameter.minimum(), -_LONGEST), min(parameter.maximum(), _LONGEST)
        if stops is None:
            pace = 1 if is_whole or high > 10 else 0.25
            stops = pace * np.arange(np.ceil(low / pace), high / pace + 1)
        self._stops, self._kind = stops, int if is_whole else float
        self.tick, self.box = QCheckBox(), QDoubleSpinBox()
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, len(stops) - 1)
        self.box.setDecimals(
            0 if is_whole else 3 if 0 < np.abs(stops[stops != 0]).min() < 0.2 else 2
        )
        self.box.setRange(low, high)
        self.box.setKeyboardTracking(False)
        self.box.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 13))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.tick, self.slider, self.box):
            row.addWidget(widget)
        self.tick.setVisible(bool(parameter.flags() & parameter.Flag.FlagOptional))
        self._display(three_digits(stops[len(stops) // 2]))
        self._display(value)
        self.slider.valueChanged.connect(lambda at: self.enter(three_digits(stops[at]), True))
        self.box.valueChanged.connect(self.enter)
        self.tick.toggled.connect(lambda is_on: self.enter(self.box.value() if is_on else None))

    def enter(self, value: float | None, is_moving: bool = False) -> None:
        self._display(value)
        self.edited.emit(None if value is None else self._kind(self.box.value()), is_moving)

    def _display(self, value: float | None) -> None:
        with QSignalBlocker(self.tick), QSignalBlocker(self.slider), QSignalBlocker(self.box):
            self.tick.setChecked(value is not None)
            self.box.setEnabled(value is not None)
            if value is not None:
                self.box.setValue(value)
                self.slider.setValue(int(np.abs(self._stops - value).argmin()))


class Form(QWidget):
    """Each control has the name of its option."""

    #: An option's name, its value, and whether more are about to follow.
    edited = pyqtSignal(str, object, bool)

    def __init__(self, step: Step, lengths: dict[str, np.ndarray]) -> None:
        super().__init__()
        self._stops = {**_STOPS, **lengths}
        group = QgsCollapsibleGroupBoxBasic(tr("Advanced"))
        usual, advanced = QVBoxLayout(self), QVBoxLayout(group)
        for name, parameter in parameters_of(step).items():
            column = advanced if parameter.flags() & parameter.Flag.FlagAdvanced else usual
            if parameter.type() != "boolean":
                column.addWidget(QLabel(parameter.description(), wordWrap=True))
            control = self._control(name, parameter, getattr(step.options, name))
            control.setObjectName(name)
            column.addWidget(control)
        usual.addWidget(group)
        usual.addStretch()
        group.setCollapsed(True)
        group.setVisible(advanced.count() > 0)

    def _control(self, name: str, parameter: Parameter, value: Any) -> QWidget:
        tell = partial(self.edited.emit, name)
        if parameter.type() == "enum":
            choices, box = list(value.__class__), QComboBox()
            box.addItems(parameter.options())
            box.setCurrentIndex(choices.index(value))
            box.currentIndexChanged.connect(lambda index: tell(choices[index], False))
            return box
        if parameter.type() == "boolean":
            tick = QCheckBox(parameter.description(), checked=value)
            tick.setMinimumWidth(1)  # a long label would widen the whole panel
            tick.setToolTip(parameter.description())
            tick.toggled.connect(lambda is_on: tell(is_on, False))
            return tick
        if parameter.type() == "string":
            line = QLineEdit(value)
            line.editingFinished.connect(lambda: tell(line.text().strip(), False))
            return line
        number = Number(parameter, self._stops.get(name), value)
        number.edited.connect(tell)
        return number
