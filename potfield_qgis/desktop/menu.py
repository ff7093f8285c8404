"""Potfield's menu and toolbar, which open its panels."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QAction, QMenu

from ...core import tr


def _line_viewer(iface: Any) -> QgsDockWidget:
    from .line_viewer.panel import LineViewer

    return LineViewer(iface)


def _filter_preview(chain_parts: tuple[Any, ...], iface: Any) -> QgsDockWidget:
    from .filter_preview.panel import FilterPreview

    return FilterPreview(iface, *chain_parts)


class PanelMenu:
    """Makes each panel when it is first asked for, so that QGIS starts no slower.

    A panel has the `AREA` where it docks, and a `shut_down` that ends its work and its signals.
    `chain_parts` are what `FilterPreview` needs to know of the algorithms.
    """

    def __init__(self, iface: Any, *chain_parts: Any) -> None:
        self._iface = iface
        self._panels: dict[str, QgsDockWidget] = {}
        self._menu = QMenu("Potfield", iface.mainWindow())
        self._menu.setObjectName("PotfieldMenu")
        self._toolbar = iface.addToolBar("Potfield")
        self._toolbar.setObjectName("PotfieldToolbar")
        self._add("PotfieldLineViewer", tr("Line viewer"), "mIconLineLayer", _line_viewer)
        preview = partial(_filter_preview, chain_parts)
        self._add("PotfieldFilterPreview", tr("Filter preview"), "mIconRaster", preview)
        last = iface.firstRightStandardMenu().menuAction()
        iface.mainWindow().menuBar().insertMenu(last, self._menu)

    def remove(self) -> None:
        """Take the panels, the menu and the toolbar out of QGIS."""
        while self._panels:
            _, panel = self._panels.popitem()
            panel.shut_down()
            self._iface.removeDockWidget(panel)
            sip.delete(panel)
        sip.delete(self._toolbar)
        sip.delete(self._menu)

    def _add(self, name: str, title: str, icon: str, make: Callable[[Any], QgsDockWidget]) -> None:
        def show() -> None:
            if name not in self._panels:
                panel = self._panels[name] = make(self._iface)
                panel.setObjectName(name)
                panel.setWindowTitle(title)
                self._iface.addDockWidget(panel.AREA, panel)
            self._panels[name].setUserVisible(True)

        action = QAction(QgsApplication.getThemeIcon(f"/{icon}.svg"), title, self._menu)
        action.setObjectName(f"show{name}")
        action.triggered.connect(show)
        self._menu.addAction(action)
        self._toolbar.addAction(action)
