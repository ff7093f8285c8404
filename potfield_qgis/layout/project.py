"""Saves a sheet as a QGIS project: the layers stacked for the canvas, and the print layout."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsContrastEnhancement,
    QgsLayerTreeGroup,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsReferencedRectangle,
    QgsSingleBandGrayRenderer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QPainter

from ...core.errors import PotfieldError
from ...core.numerics.strips import sample
from ...core.text import tr
from ..display import raster_styles
from ..formats.grids.writing import write_raster
from ..provenance.raster_metadata import raster_metadata
from ..saving.wholeness import check_features
from .sheet import Panel, Sheet, raster_layer

_SHADE_OF_BLACK = -1.8  # the light that would be drawn black; full shadow is -1


def write_project(path: Path, sheet: Sheet) -> None:
    """Write a .qgz that holds the grids, and links to the vector layers that have a home."""
    project, root = sheet.project, sheet.project.layerTreeRoot()
    for overlay in sheet.overlays:
        if _is_temporary(overlay.layer):
            _attach(overlay.layer, project)
        overlay.layer.setName(overlay.name)
        root.addLayer(overlay.layer)
    grids = root.addGroup(tr("Grids"))
    for panel in sheet.panels:
        _add_grid(sheet, grids.addGroup(panel.caption or panel.raster.name), panel)
    grids.setIsMutuallyExclusive(True, 0)
    extent = QgsReferencedRectangle(sheet.view.extent, sheet.view.crs)
    project.viewSettings().setDefaultViewExtent(extent)
    project.writeEntryBool("Paths", "/Absolute", True)  # it is written elsewhere, then moved
    if not project.write(str(path)):
        raise _unwritable(project.error())


def _add_grid(sheet: Sheet, group: QgsLayerTreeGroup, panel: Panel) -> None:
    raster, project = panel.raster, sheet.project
    crs = raster.where.crs if raster.where.wkt else sheet.view.labelled
    path = project.createAttachedFile("grid.tif")
    metadata = raster_metadata(raster.name, raster.record)
    write_raster(Path(path), raster.grid.values, raster.where, unit=raster.unit, metadata=metadata)
    layers = [raster_layer(path, raster.name, crs)]
    if isinstance(panel.style, raster_styles.Look):
        raster_styles.style_for(panel.style, sample(raster.grid.values), raster.unit)(layers[0])
    else:
        copy = panel.style.clone()
        copy.setClassificationMin(panel.style.classificationMin())  # a clone may lose these
        copy.setClassificationMax(panel.style.classificationMax())
        layers[0].setRenderer(copy)
        (getattr(copy, "setInputBand", None) or copy.setBand)(1)
    if sheet.design.shade is not None:
        path = project.createAttachedFile("shading.tif")
        write_raster(Path(path), sheet.design.shade(raster.grid).values, raster.where)
        shading = raster_layer(path, tr("Sun shading"), crs)
        provider = shading.dataProvider()
        stretch = QgsContrastEnhancement(provider.dataType(1))
        methods = QgsContrastEnhancement.ContrastEnhancementAlgorithm
        stretch.setContrastEnhancementAlgorithm(methods.StretchToMinimumMaximum)
        stretch.setMinimumValue(_SHADE_OF_BLACK)
        stretch.setMaximumValue(0)
        greys = QgsSingleBandGrayRenderer(provider, 1)
        greys.setContrastEnhancement(stretch)
        shading.setRenderer(greys)
        shading.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
        layers.insert(0, shading)
    for layer in layers:
        project.addMapLayer(layer, False)
        group.addLayer(layer).setExpanded(layer is layers[-1])


def _is_temporary(layer: QgsVectorLayer) -> bool:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    scratch = Path(QgsProcessingUtils.tempFolder())
    return layer.providerType() == "memory" or scratch in Path(parts.get("path") or "").parents


def _attach(layer: QgsVectorLayer, project: QgsProject) -> None:
    """Move a layer's features into the project's file."""
    path = project.createAttachedFile("features.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerOptions = ["FID=potfield_row"]  # a field named fid need not be unique
    problem, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, path, project.transformContext(), options
    )
    if problem != QgsVectorFileWriter.WriterError.NoError:
        raise _unwritable(reason)
    check_features(Path(path), layer.dataProvider().featureCount())
    crs = layer.crs()
    layer.setDataSource(path, layer.name(), "ogr")
    layer.setCrs(crs)


def _unwritable(reason: str) -> PotfieldError:
    return PotfieldError(
        tr("The project cannot be written ({reason}); choose another place.").format(reason=reason)
    )
