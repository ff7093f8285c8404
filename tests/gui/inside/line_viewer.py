"""What a user does in the line viewer, with the mouse and the keyboard."""

import lzma
import threading
from pathlib import Path
from unittest import mock

import numpy as np
import processing
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget
from qgis.utils import iface

from helpers import faulty_lines

from .screen import pause, photograph, wait_until

_PROJECT, _TASKS = QgsProject.instance(), QgsApplication.taskManager()
_BUTTON, _HELD = Qt.MouseButton, Qt.KeyboardModifier


def _panel():
    return iface.mainWindow().findChild(QDockWidget, "PotfieldLineViewer")


def _layer():
    return _panel().choices.layers.currentLayer()


def _mouse(action, widget, point, button=_BUTTON.LeftButton, held=_HELD.NoModifier):
    """Through the window, as the system sends it, so that Qt knows which buttons are down."""
    window, place = widget.window().windowHandle(), widget.mapTo(widget.window(), point)
    if action == "Move":
        QTest.mouseMove(window, place)
    else:
        getattr(QTest, f"mouse{action}")(window, button, held, place)


def _on_plot(at):
    return QPoint(round(float(_panel().view.drawing.pixel(at))), 40)


def _marks(kind):
    items = iface.mapCanvas().scene().items()
    return [item for item in items if isinstance(item, kind) and item.isVisible()]


def _is_busy():
    loaded = _panel().loaded
    is_waiting = loaded and (
        loaded._task or loaded._reading.isActive() or loaded._masking.isActive()
    )
    return bool(is_waiting or _TASKS.countActiveTasks())


def seen():
    """Once the panel has come to rest."""
    pause(150)
    wait_until(lambda: not _is_busy())
    pause()
    panel = _panel()
    plot, rows = (
        panel.view.plot,
        map(panel.lines.topLevelItem, range(panel.lines.topLevelItemCount())),
    )
    found = {
        "list": [[row.text(column) for column in range(1, 5)] for row in rows],
        "status": panel.status.text(),
        "readout": panel.readout.text(),
        "bar": [item.text() for item in iface.messageBar().items()],
        "markers": [list(marker.center()) for marker in _marks(QgsVertexMarker)],
        "bands": sum(band.numberOfVertices() > 0 for band in _marks(QgsRubberBand)),
    }
    if plot is not None:
        ids = panel.loaded.survey.readings.ids[plot.readings]
        found.update(
            line=panel.lines.currentItem().text(1),
            axis=plot.axis_label,
            view=panel.view.drawing.view,
            tracks=[list(track) for track in plot.tracks],
            masked=sorted(ids[plot.is_masked].tolist()),
        )
    return found


def show(layer):
    _PROJECT.addMapLayer(layer)
    _PROJECT.setCrs(layer.crs())
    iface.setActiveLayer(layer)
    iface.mapCanvas().setExtent(layer.extent().buffered(layer.extent().width() / 20))
    iface.mainWindow().activateWindow()
    for dock in iface.mainWindow().findChildren(QDockWidget):
        if dock.objectName().startswith("Potfield"):  # the other would narrow the plot
            dock.close()
    iface.mainWindow().findChild(QAction, "showPotfieldLineViewer").trigger()


def open_survey(name, kind="gpkg"):
    show(faulty_lines.layer(Path.cwd() / f"{name}.{kind}"))
    return seen()


def press(key, held="NoModifier", on="view"):
    widget = getattr(_panel(), on)
    widget.setFocus()
    QTest.keyClick(widget, getattr(Qt.Key, f"Key_{key}"), getattr(_HELD, held))
    return seen()


def drag(start, end, held="NoModifier", button="LeftButton", escape=False):
    view, how = _panel().view, (getattr(_BUTTON, button), getattr(_HELD, held))
    first, last = _on_plot(start), _on_plot(end)
    _mouse("Press", view, first, *how)
    _mouse("Move", view, last)
    if escape:
        QTest.keyClick(view, Qt.Key.Key_Escape)
    _mouse("Release", view, last, *how)
    return seen()


def point_at(at):
    _mouse("Move", _panel().view, _on_plot(at))
    return seen()


def turn_wheel(at, notches):
    view, place = _panel().view, QPointF(_on_plot(at))
    turn = QPoint(), QPoint(0, 120 * notches), _BUTTON.NoButton, _HELD.NoModifier
    QApplication.sendEvent(view, QWheelEvent(place, place, *turn, Qt.ScrollPhase(0), False))
    return seen()


def double_click(at):
    _mouse("DClick", _panel().view, _on_plot(at))
    return seen()


def click_heading(column):
    header = _panel().lines.header()
    _mouse("Click", header.viewport(), QPoint(header.sectionViewportPosition(column) + 15, 8))
    return seen()


def choose(name, text):
    box = getattr(_panel().choices, name)
    rows = box.findText(text) - box.currentIndex()
    for _ in range(abs(rows)):
        QTest.keyClick(box, Qt.Key.Key_Down if rows > 0 else Qt.Key.Key_Up)
    return seen()


def tick(text):
    box = _panel().choices.others
    box.showPopup()
    pause(QApplication.doubleClickInterval() + 50)  # Qt ignores a click that comes sooner
    row = box.view().visualRect(box.model().index(box.findText(text), 0))
    QTest.mouseClick(box.view().viewport(), _BUTTON.LeftButton, pos=row.center())
    QTest.keyClick(box.view(), Qt.Key.Key_Escape)
    return seen()


def click_on_map(x, y, crs):
    canvas, panel = iface.mapCanvas(), _panel()
    _PROJECT.setCrs(QgsCoordinateReferenceSystem(crs))
    canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(_layer(), _layer().extent()))
    if not panel.pick.isChecked():
        _mouse("Click", panel.pick_button, panel.pick_button.rect().center())
    place = canvas.mapSettings().layerToMapCoordinates(_layer(), QgsPointXY(x, y))
    pixel = canvas.getCoordinateTransform().transform(place)
    _mouse("Click", canvas.viewport(), QPoint(round(pixel.x()), round(pixel.y())))
    return seen()


def on_layer(method, *arguments):
    assert getattr(_layer(), method)(*arguments) is not False
    return seen()


def masked_in_layer():
    if "mask" not in _layer().fields().names():
        return None
    return sorted(feature.id() for feature in _layer().getFeatures('"mask" = 1'))


def coloured_rows(colour):
    """The share of the plot's height that a curve's colour spans."""
    image = _panel().view.grab().toImage()
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    pixels = pixels.reshape(image.height(), -1, 4)[:, :, 2::-1].astype(int)
    return float((np.abs(pixels - colour).max(axis=2) < 60).any(axis=1).mean())


def during_reading(name, kind, event):
    """Do something while the task waits at its start, and then let it read on."""
    from potfield.potfield_qgis.desktop.line_viewer import loading
    from potfield.potfield_qgis.vectors.writer import make_field

    began, may_go, ended = threading.Event(), threading.Event(), []

    def held_up(points, options, log, inspect=loading.Inspection):
        began.set()
        may_go.wait(60)
        try:
            if event != "unload":  # all of it, as if the cancel had come late
                inspect(points, options, loading.Log())
            return inspect(points, options, log)
        except Exception as problem:
            ended.append(type(problem).__name__)
            raise

    with mock.patch.object(loading, "Inspection", held_up):
        show(faulty_lines.layer(Path.cwd() / f"{name}.{kind}"))
        wait_until(began.is_set, seconds=20)
        if event == "unload":  # which waits for the task
            threading.Timer(0.5, may_go.set).start()
            assert utils.unloadPlugin("potfield")
        elif event == "close":
            iface.newProject(False)
        elif event == "remove":
            _PROJECT.removeMapLayer(_layer())
        else:
            _layer().startEditing()
            _layer().addAttribute(make_field("mask", int))
            _layer().changeAttributeValue(faulty_lines.SPIKE + 1, _layer().fields().count() - 1, 1)
            pause()
        may_go.set()
        wait_until(lambda: not _TASKS.countActiveTasks())
    return ended


def leftovers():
    pause()
    return [_panel() is not None, len(iface.mapCanvas().scene().items())]


def close():
    for layer in _PROJECT.mapLayers().values():
        if isinstance(layer, QgsVectorLayer):
            layer.rollBack()
    if _panel():
        _panel().close()


def open_example(folder):
    """The tutorial's survey, with its spikes left in."""
    table = Path("flight.csv").absolute()
    table.write_bytes(lzma.decompress(Path(folder, "flight.csv.xz").read_bytes()))
    made = str(table)
    for step, given in (
        ("importsurvey", {"CRS": "EPSG:31982"}),
        ("correctlines", {"FIELD": "mag", "BASE": f"{folder}/base.csv", "IGRF": True}),
        ("levellines", {"FIELD": "corrected"}),
    ):
        given = {**given, "INPUT": made, "OUTPUT": str(table.with_name(f"{step}.gpkg"))}
        made = processing.run(f"potfield:{step}", given)["OUTPUT"]
    iface.newProject(False)
    show(QgsVectorLayer(made, "flight"))
    return seen()


def picture(name, whole=False):
    iface.mainWindow().resizeDocks([_panel()], [400], Qt.Orientation.Vertical)
    pause(200)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    photograph(iface.mainWindow() if whole else _panel(), name)


def redo():
    iface.mainWindow().findChild(QAction, "mActionRedo").trigger()
    return seen()
