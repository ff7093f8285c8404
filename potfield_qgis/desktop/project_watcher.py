"""Gives our results their history, legend and relief, however they come into the project."""

from collections.abc import Callable, Iterable

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsMapLayer, QgsProcessingProvider, QgsProject, QgsRasterLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ...core import tr
from ..common.optional import optional_part
from ..display.history import show_history, stored_record
from ..display.layer_names import quantity_name
from ..display.names import with_unit
from ..display.raster_legend import set_legend
from ..display.relief import set_relief

RELIEF = "POTFIELD_RELIEF"


class _Watcher(QObject):
    """Qt drops its connections when it is deleted."""

    def watch(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            _decorate(layer)
            if isinstance(layer, QgsRasterLayer):
                # A new style or source undoes it, and so does Layer Properties.
                layer.legendChanged.connect(self._decorate_sender)
                layer.styleChanged.connect(self._decorate_sender)
                layer.dataSourceChanged.connect(self._decorate_sender)

    def follow_setting(self) -> None:
        for layer in _rasters():
            _decorate(layer)

    def _decorate_sender(self) -> None:
        _decorate(self.sender())


def _decorate(layer: QgsMapLayer) -> None:
    with optional_part():
        title, record = stored_record(layer)
        if record.steps:
            show_history(layer, title, record)
        if isinstance(layer, QgsRasterLayer):
            is_grid = bool(title) and layer.bandCount() == 1
            set_legend(layer, with_unit(quantity_name(record), record.unit) if is_grid else "")
            set_relief(layer, is_on=is_grid and ProcessingConfig.getSetting(RELIEF))


def _rasters() -> list[QgsRasterLayer]:
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if isinstance(layer, QgsRasterLayer)]


def watch_project(provider: QgsProcessingProvider) -> Callable[[], None]:
    """Add the setting and start watching. Returns what gives QGIS its layers back as they were."""
    label = tr("Draw grids smoothly and sun-shaded")
    setting = Setting(provider.name(), RELIEF, label, True)
    ProcessingConfig.settingIcons[provider.name()] = provider.icon()
    ProcessingConfig.addSetting(setting)
    setting.read()
    watcher, project = _Watcher(), QgsProject.instance()
    project.layersAdded.connect(watcher.watch)
    provider.algorithmsLoaded.connect(watcher.follow_setting)  # as the options are accepted
    watcher.watch(project.mapLayers().values())

    def stop() -> None:
        sip.delete(watcher)
        ProcessingConfig.removeSetting(RELIEF)
        for layer in _rasters():
            set_legend(layer, "")
            set_relief(layer, is_on=False)

    return stop
