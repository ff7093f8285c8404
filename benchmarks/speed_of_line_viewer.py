"""The line viewer on a million readings, off the screen and in a process of its own."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
from tables import header, row

from contenders import on_its_own, potfield
from surveys import flight_lines

_STEPS = 50


def viewer(folder: Path) -> None:
    """Lines of 4,750 readings, with a tie for every ten."""
    line, x, y = flight_lines(38_000)
    tie = line % 10 == 5
    line, x, y = np.r_[line, 9000 + line[tie]], np.r_[x, y[tie]], np.r_[y, x[tie]]
    tmi = 100 * np.sin(x / 900) * np.cos(y / 1300) + np.random.default_rng(0).normal(0, 1, len(x))
    table, layer = folder / "viewed.csv", folder / "viewed.gpkg"
    rows = np.column_stack([line, x + 480_000, y, 400 + 30 * np.sin(y / 500), tmi])
    np.savetxt(table, rows, "%.2f", ",", header="line,x,y,height,tmi", comments="")
    given = {"INPUT": table, "CRS": "EPSG:32631", "OUTPUT": layer}
    potfield(folder, ("importsurvey", given), runs=1)
    on_its_own(__file__, folder, layer)


def _measure(path: str) -> None:
    from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
    from qgis.gui import QgsMapCanvas
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtTest import QTest

    from potfield.potfield_qgis.desktop.line_viewer.panel import LineViewer

    application = QgsApplication([], True)
    application.initQgis()
    layer, canvas = QgsProject.instance().addMapLayer(QgsVectorLayer(path)), QgsMapCanvas()
    panel = LineViewer(
        mock.Mock(mainWindow=lambda: None, mapCanvas=lambda: canvas, activeLayer=lambda: layer)
    )
    panel.resize(1900, 500)

    def timed(action: Callable[[], Any]) -> tuple[float, float]:
        """The seconds until a new plot is drawn, and the longest that the desktop was busy."""
        last, moments = panel.view.plot, [time.perf_counter()]
        action()
        while panel.view.plot in (last, None):
            application.processEvents()
            time.sleep(0.001)
            moments.append(time.perf_counter())
        application.processEvents()
        moments.append(time.perf_counter())
        return moments[-1] - moments[0], np.diff(moments).max()

    def step() -> None:
        QTest.keyClick(panel.view, Qt.Key.Key_Down)

    header("line viewer", "seconds", "longest pause (s)")
    for task, (seconds, pause) in {
        "Open a million readings": timed(panel.show),
        f"The next line, slowest of {_STEPS}": max(timed(step) for _ in range(_STEPS)),
        "Mask 500 readings": timed(lambda: panel.view.dragged.emit(1000, 5000, True)),
        "Open them again, with the edit unsaved": timed(panel.choices.changed.emit),
    }.items():
        row(task, f"{seconds:.2g}", f"{pause:.2g}")
    os._exit(0)  # QGIS can crash while the interpreter takes it apart


if __name__ == "__main__":
    _measure(sys.argv[1])
