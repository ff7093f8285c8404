"""The filter preview, worked with the mouse and the keyboard."""

import threading
from pathlib import Path

import numpy as np
import processing
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer, QgsRectangle
from qgis.gui import QgsMapLayerComboBox, QgsProcessingLayerOutputDestinationWidget
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDockWidget,
    QLabel,
    QLineEdit,
    QListWidget,
    QMenu,
    QPlainTextEdit,
    QPushButton,
    QStyle,
    QStyleOptionSlider,
    QToolBar,
    QWidget,
)
from qgis.utils import iface

from helpers.host import read

from . import actions, survey
from .screen import pause, photograph, type_into, wait_until

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def _panel():
    return iface.mainWindow().findChild(QDockWidget, "PotfieldFilterPreview")


def _child(name):
    return _panel().findChildren(QWidget, name)[-1]


def _layer(name="Filter preview"):
    return next(iter(QgsProject.instance().mapLayersByName(name)), None)


def _state():
    return _panel().findChild(QLabel, "state").text()


def _press(text):
    (button,) = (b for b in _panel().findChildren(QPushButton) if b.text() == text)
    QTest.mouseClick(button, LEFT)


def _move_held(widget, point):
    """Qt 5's QTest moves the cursor with no button down."""
    event = QMouseEvent(
        QEvent.Type.MouseMove, QPointF(point), Qt.MouseButton.NoButton, LEFT, NO_KEY
    )
    QApplication.sendEvent(widget, event)


def _style(layer):
    legend = [[text, colour.name()] for text, colour in layer.renderer().legendSymbologyItems()]
    return [legend, layer.pipe().size(), getattr(layer.legend(), "heading", "")]


def traces():
    window = iface.mainWindow()
    return {
        "menu": [m.title() for m in window.findChildren(QMenu, "PotfieldMenu")],
        "toolbar": [
            a.text() for t in window.findChildren(QToolBar, "PotfieldToolbar") for a in t.actions()
        ],
        "panel": _panel() is not None,
        "layer": _layer() is not None,
        "threads": [t.name for t in threading.enumerate() if t.name.startswith("preview")],
    }


def seen(picture=""):
    """What is on show once the work has ended."""
    pause(50)
    wait_until(lambda: not _state().startswith(("Working", "Draft")), 40)
    pause(50)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    if picture:
        photograph(iface.mainWindow(), f"preview-{picture}")
    layer, steps = _layer(), _panel().findChild(QListWidget)
    return {
        "state": _state(),
        "notes": _panel().findChild(QPlainTextEdit).toPlainText(),
        "columns": layer and layer.width(),
        "spread": layer and float(np.nanstd(read(layer.source()))),
        "steps": [steps.item(row).text() for row in range(steps.count())],
    }


def start(grid, *filters):
    """Open the panel from the toolbar, choose a grid, and add the filters that begin so."""
    window = iface.mainWindow()
    action = window.findChild(QAction, "showPotfieldFilterPreview")
    QTest.mouseClick(window.findChild(QToolBar, "PotfieldToolbar").widgetForAction(action), LEFT)
    _panel().findChild(QgsMapLayerComboBox).setLayer(_layer(grid))
    iface.mapCanvas().setExtent(_layer(grid).extent())
    seen()
    menu = _child("filters")
    for words in filters:
        (entry,) = (a for a in menu.actions() if a.text().startswith(words))
        place = menu.actionGeometry(entry).center()
        QTimer.singleShot(20, lambda place=place: QTest.mouseClick(menu, LEFT, NO_KEY, place))
        QTest.mouseClick(_child("add"), LEFT)
    return seen()


def select(row):
    steps = _panel().findChild(QListWidget)
    place = steps.visualItemRect(steps.item(row)).center()
    QTest.mouseClick(steps.viewport(), LEFT, NO_KEY, place)
    return seen()


def click(name):
    QTest.mouseClick(_child(name), LEFT, NO_KEY, QPoint(8, _child(name).height() // 2))
    return seen()


def type_in(name, text):
    control = _child(name)
    iface.mainWindow().activateWindow()
    type_into(getattr(control, "box", control), text)
    QTest.keyClick(getattr(control, "box", control), Qt.Key.Key_Return)
    return seen()


def value(name):
    return _child(name).box.value() if _child(name).tick.isChecked() else None


def ends_of(name):
    """The values that the Home and End keys give a slider."""
    keys = Qt.Key.Key_Home, Qt.Key.Key_End
    return [QTest.keyClick(_child(name).slider, key) or value(name) for key in keys]


def slide(name, pixels):
    """Drag a slider to and fro until a draft shows, and then so far. Gives the draft's columns."""
    slider, option = _child(name).slider, QStyleOptionSlider()
    slider.initStyleOption(option)
    parts = QStyle.ComplexControl.CC_Slider, option, QStyle.SubControl.SC_SliderHandle
    start, offsets = slider.style().subControlRect(*parts, slider).center(), [5, 10]
    QTest.mousePress(slider, LEFT, NO_KEY, start)

    def shows_draft():
        offsets.reverse()
        _move_held(slider, start + QPoint(offsets[0], 0))
        return _state().startswith("Draft")

    wait_until(shows_draft)
    columns = _layer().width()
    _move_held(slider, start + QPoint(pixels, 0))
    QTest.mouseRelease(slider, LEFT, NO_KEY, start + QPoint(pixels, 0))
    return columns


def drag_cut_off(name, share):
    """To that share of the plot's width."""
    plot = _child("spectrum")
    start, end = (QPoint(int(x), 60) for x in (plot.x_of(name), share * plot.width()))
    QTest.mousePress(plot, LEFT, NO_KEY, start)
    _move_held(plot, end)
    QTest.mouseRelease(plot, LEFT, NO_KEY, end)
    seen()
    return {"value": value(name), "lag": plot.x_of(name) - end.x()}


def _history():
    from qgis.gui import QgsGui

    if hasattr(QgsGui, "historyProviderRegistry"):
        entries = QgsGui.historyProviderRegistry().queryEntries()
        return [entry.entry.get("python_command", "") for entry in entries]
    from processing.core.ProcessingLog import ProcessingLog

    return [entry.text for entry in ProcessingLog.getLogEntries()]


def apply(file=""):
    values, style, before = read(_layer().source()), _style(_layer()), len(_history())
    known = set(QgsProject.instance().mapLayers())
    if file:
        # Not typed, since QTest has no keys for the folder's accents.
        _panel().findChild(QgsProcessingLayerOutputDestinationWidget).setValue(
            str(Path(file).absolute())
        )
    _press("Apply")
    wait_until(lambda: _state().lower().endswith("applied"), 30)
    made = [v for key, v in QgsProject.instance().mapLayers().items() if key not in known]
    return {
        **seen(),
        "files": [Path(layer.source()).name for layer in made],
        "is_same": [np.array_equal(values, read(m.source()), equal_nan=True) for m in made],
        "has_style": [_style(layer) == style for layer in made],
        "record": [line for layer in made for line in layer.metadata().history()],
        "history": _history()[before:],
    }


def save_and_run_model(name, grid):
    """Whether the model, from the toolbox, makes the preview's values."""

    def answer():
        dialog = QApplication.activeModalWidget()
        QTest.keyClicks(dialog.findChild(QLineEdit), name)
        QTest.keyClick(dialog.findChild(QLineEdit), Qt.Key.Key_Return)

    QTimer.singleShot(100, answer)
    _press("Save as model…")
    model = QgsApplication.processingRegistry().algorithmById(f"model:{name}")
    (output,) = (one.name() for one in model.destinationParameterDefinitions())
    made = processing.run(model.id(), {"INPUT": _layer(grid), output: "TEMPORARY_OUTPUT"})[output]
    return np.array_equal(read(made), read(_layer().source()), equal_nan=True)


def save_and_reopen():
    project, path = QgsProject.instance(), Path("with preview.qgs").absolute()
    assert project.write(str(path))
    stays = _layer() is not None and not project.isDirty()
    assert project.read(str(path))
    nodes = project.layerTreeRoot().findLayers()
    return {
        "stays": stays,
        "names_file": "vsimem" in path.read_text("utf-8"),
        "layers": {node.name(): bool(node.layer() and node.layer().isValid()) for node in nodes},
        "count": project.count(),
    }


def add_grid(name, size):
    survey._raster(name, size, 8000 / size, survey._gravity)
    QgsProject.instance().addMapLayer(QgsRasterLayer(str(Path(f"{name}.tif").absolute()), name))


def look_at(east, half):
    x, y = survey.X + east, survey.Y
    iface.mapCanvas().setExtent(QgsRectangle(x - half, y - half, x + half, y + half))
    pause(400)
    return seen()


def interrupt(how, is_applying):
    """While the last step's continuation is being tried, or the chain applied."""
    project = QgsProject.instance()
    if is_applying:
        _press("Apply")
    else:
        QTest.keyClick(_child("upward").slider, Qt.Key.Key_PageUp)
    {
        "project": lambda: iface.newProject(False),
        "grid": lambda: project.removeMapLayer(_layer("fine")),
        "preview": lambda: project.removeMapLayer(_layer()),
        "panel": _panel().close,
        "plugin": actions.disable,
    }[how]()
    pause(600)
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    if how != "plugin":
        seen()
    return {**traces(), "count": project.count()}
