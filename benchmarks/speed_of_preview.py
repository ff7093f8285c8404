"""The time from a slider's move to the redrawn map, in a process of its own."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QLabel, QListWidget, QMainWindow, QMenu, QWidget
from scipy import ndimage
from tables import header, row

from contenders import on_its_own
from surveys import write_grid

SIDE, MOVES, MAP = 1000, 7, (1000, 800)
#: The steps, and the first one's slider.
CHAINS = (
    (["continuation"], "height"),
    (["bandpass"], "min_wavelength"),
    (["derivative"], "upward"),
    (["tilt"], "upward"),
    (["tahg"], "upward"),
    (["gaincontrol"], "window"),
    (["reducetopole"], "declination"),
    (["bandpass", "derivative", "gaincontrol"], "min_wavelength"),
    (["continuation", "tilt"], "height"),
)


def _wait(is_done: Callable[[], object]) -> None:
    loop, timer = QEventLoop(), QTimer()
    timer.timeout.connect(lambda: is_done() and loop.quit())
    timer.start(5)
    loop.exec()


def _grid(folder: Path) -> QgsRasterLayer:
    noise = np.random.default_rng(1).normal(size=(3, SIDE, SIDE))
    values = sum(w * w * ndimage.gaussian_filter(own, w) for own, w in zip(noise, (0.5, 5, 30)))
    values[:200, :300] = np.nan
    return QgsRasterLayer(str(write_grid(folder / "preview.tif", values)), "survey")


def preview(folder: Path) -> None:
    on_its_own(__file__, folder, folder)


def _measure(folder: Path) -> None:
    """Medians, with the map in relief."""
    from potfield.algorithms.filter_chain import FILTERS, chain_model
    from potfield.algorithms.provider import PotfieldProvider
    from potfield.potfield_qgis.desktop.filter_preview.panel import FilterPreview
    from potfield.potfield_qgis.desktop.project_watcher import watch_project

    provider, project, window = PotfieldProvider(), QgsProject.instance(), QMainWindow()
    QgsApplication.processingRegistry().addProvider(provider)
    stop_watching, canvas = watch_project(provider), QgsMapCanvas()
    bridge = QgsLayerTreeMapCanvasBridge(project.layerTreeRoot(), canvas)
    canvas.setFixedSize(*MAP)
    canvas.setCachingEnabled(True)
    canvas.setParallelRenderingEnabled(True)
    window.setCentralWidget(canvas)
    window.show()
    iface = SimpleNamespace(mainWindow=lambda: window, mapCanvas=lambda: canvas)
    iface.activeLayer = lambda: None
    panel = FilterPreview(iface, FILTERS, chain_model)
    window.addDockWidget(panel.AREA, panel)
    state, drawn = panel.findChild(QLabel, "state"), []
    started = []
    canvas.renderStarting.connect(
        lambda: started.append((state.text(), canvas.layers() and canvas.layer(0).width()))
    )
    canvas.mapCanvasRefreshed.connect(lambda: drawn.append((time.perf_counter(), *started[-1])))
    names = [step.algorithm.partition(":")[2] for step in FILTERS]

    def settle() -> None:
        drawn.clear()
        _wait(lambda: drawn and drawn[-1][1].startswith("Exact") and not canvas.isDrawing())

    header(f"{SIDE} x {SIDE} cells", "slider", "first map (s)", "its cells", "exact map (s)")
    for chain, option in CHAINS:
        project.clear()
        panel.findChild(QgsMapLayerComboBox).setLayer(project.addMapLayer(_grid(folder)))
        _wait(lambda: state.text() == "Add a filter.")
        for name in chain:
            panel.findChild(QMenu, "filters").actions()[names.index(name)].trigger()
        panel.findChild(QListWidget).setCurrentRow(0)
        if chain[0] == "reducetopole":
            panel.findChild(QWidget, "inclination").enter(65)
            panel.findChild(QWidget, "declination").enter(0)
        settle()
        slider, times = panel.findChildren(QWidget, option)[-1].slider, []
        for _ in range(MOVES):
            start = time.perf_counter()
            slider.setValue(slider.value() + 3)
            settle()
            times.append((drawn[0][0] - start, drawn[-1][0] - start))
        first, exact = (f"{seconds:.2f}" for seconds in np.median(times, axis=0))
        row(", ".join(chain), option.upper(), first, f"{drawn[0][2]} x {drawn[0][2]}", exact)
    panel.shut_down()
    stop_watching()
    del bridge


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    _measure(Path(sys.argv[1]).absolute())
    os._exit(0)  # Python would delete Qt's objects in any order
