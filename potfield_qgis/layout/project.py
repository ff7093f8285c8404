"""Saves a sheet as a QGIS project: the layers stacked for the canvas, and the print layout."""

from pathlib import Path

from qgis.core import (
    QgsContrastEnhancement,
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsSingleBandGrayRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QPainter

from ...core import tr
from ...core.numerics.strips import sample
from ..common import Log, short_list
from ..crs.qgis_crs import as_qgis_crs
from ..display import raster_styles
from ..display.layer_names import name_layer
from ..display.ternary_legend import show_legend
from ..formats.exports.raster import write_raster
from ..provenance.raster_metadata import raster_metadata
from ..storage.stores import store_of
from .packing import can_be_linked, pack, packed_file, unwritable_project
from .panels import GridPanel, TernaryPanel, raster_layer
from .sheet import Sheet

_SHADE_OF_BLACK = -1.8  # the light that would be drawn black; full shadow is -1


def write_project(staged: Path, sheet: Sheet, log: Log, *, packed: bool) -> None:
    """Write a .qgz that holds the grids. Vector layers are `packed` beside it, or else linked.

    `staged` is in a hidden folder within the one where the project is going to be.
    """
    project, root = sheet.project, sheet.project.layerTreeRoot()
    for overlay in sheet.overlays:
        overlay.layer.setName(overlay.name)
        root.addLayer(overlay.layer)
    layers = [overlay.layer for overlay in sheet.overlays]
    linked = [layer for layer in layers if not packed and can_be_linked(layer)]
    if copied := [layer for layer in layers if layer not in linked]:
        file = packed_file(staged) if packed else Path(project.createAttachedFile("layers.gpkg"))
        pack(copied, file, project.transformContext())
    _report_links(linked, staged.parent.parent, log)
    grids = root.addGroup(tr("Grids"))
    for panel in sheet.panels:
        group = grids.addGroup(panel.caption or panel.raster.name)
        crs = as_qgis_crs(panel.raster.where.wkt) if panel.raster.where.wkt else sheet.view.labelled
        if isinstance(panel, TernaryPanel):
            own = [_ternary_layer(sheet, panel, crs)]
        else:
            own = _grid_layers(sheet, panel, crs)
        for layer in own:
            project.addMapLayer(layer, False)
            group.addLayer(layer).setExpanded(layer is own[-1])
    grids.setIsMutuallyExclusive(True, 0)
    extent = QgsReferencedRectangle(sheet.view.extent, sheet.view.crs)
    project.viewSettings().setDefaultViewExtent(extent)
    _write(project, staged, packed=packed)


def _write(project: QgsProject, staged: Path, *, packed: bool) -> None:
    """QGIS makes paths relative to where it writes: by the packed layers, or its final place."""
    beside_target = staged.parent.with_name(f"{staged.stem[:40]}{staged.parent.name}.qgz")
    path = staged if packed else beside_target
    project.writeEntryBool("Paths", "/Absolute", False)
    try:
        if not project.write(str(path)):
            raise unwritable_project(project.error())
        path.replace(staged)
    finally:
        beside_target.unlink(missing_ok=True)


def _report_links(layers: list[QgsVectorLayer], folder: Path, log: Log) -> None:
    files = {layer.name(): store_of(layer).file for layer in layers}
    outside = [n for n, f in files.items() if not (f and folder.resolve() in f.resolve().parents)]
    if outside:
        log.warn(
            "The project links to layers outside its folder, which will not move with it: "
            "{names}. To hand it over, pack its layers (PACK).",
            names=short_list(outside),
        )


def _ternary_layer(
    sheet: Sheet, panel: TernaryPanel, crs: QgsCoordinateReferenceSystem
) -> QgsRasterLayer:
    path = sheet.project.createAttachedFile("ternary.tif")
    panel.copy_to(Path(path))
    layer = raster_layer(path, panel.raster.name, crs)
    show_legend(panel.key, layer)
    return layer


def _grid_layers(
    sheet: Sheet, panel: GridPanel, crs: QgsCoordinateReferenceSystem
) -> list[QgsRasterLayer]:
    raster, project = panel.raster, sheet.project
    path = project.createAttachedFile("grid.tif")
    metadata = raster_metadata(raster.name, raster.record)
    write_raster(Path(path), raster.grid.values, raster.where, unit=raster.unit, metadata=metadata)
    layers = [raster_layer(path, raster.name, crs)]
    name_layer(layers[0], raster.name, raster.record)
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
    return layers
