"""A finished sheet of grids under the user's geology."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCsException, QgsProject
from qgis.PyQt import sip

from ....core import PotfieldError
from ...common import Log
from ...crs.qgis_crs import as_qgis_crs
from ...layout.export import export
from ...layout.panels import GridPanel
from ...layout.project import write_project
from ...layout.sheet import Design, Sheet
from ...layout.symbols import embed_pictures
from ...layout.view import View
from ...rasters.raster import Raster
from .grids import ShownGrids, shading, sun_note
from .sheet_options import SheetOptions
from .sheet_overlays import contour_overlays, read_overlays
from .sheet_panels import sheet_panels


def save_sheet(
    grids: ShownGrids, options: SheetOptions, log: Log, picture: Path, saved: Path | None = None
) -> None:
    """Write the sheet as a picture, and if `saved` is given, as a QGIS project."""
    packed = saved is not None and options.pack
    title, panels = sheet_panels(grids, options, log)
    view = _view(options, log, [panel.raster for panel in panels])
    overlays = read_overlays(options, log, view, len(panels))
    overlays += contour_overlays(options, log, view, panels)
    for overlay in overlays if packed else []:
        embed_pictures(overlay.layer)
    shade = shading(options.sun, log) if any(isinstance(one, GridPanel) for one in panels) else None
    notes = [sun_note(options.sun) if shade else "", options.note]
    design = Design(title, notes, options.paper, options.columns, options.dpi, shade)
    project = QgsProject()
    try:
        project.setTransformContext(options.shifts)
        sheet = Sheet(project, view, panels, overlays, design, log)
        sheet.compose(log.step(0.1, 0.7))
        export(sheet.layout, picture, design.dpi)
        log.progress(0.9)
        if saved is not None:
            write_project(saved, sheet, log, packed=packed)
    finally:
        project.layoutManager().clear()
        project.removeAllMapLayers()  # closes their files before the project removes them
        sip.delete(project)


def _view(options: SheetOptions, log: Log, rasters: list[Raster]) -> View:
    first = rasters[0]
    for raster in rasters[1:]:
        if bool(raster.where.wkt) != bool(first.where.wkt):
            log.warn(
                "Only one of {one} and {other} has a CRS; taking them to share it.",
                one=first.name,
                other=raster.name,
            )
    if options.extent is None:
        has_overlays = any(layers for role, layers in options.layers.items() if role != "INPUT")
        return View.of(first, cut_at_date_line=has_overlays)
    try:
        extent = options.extent(as_qgis_crs(first.where.wkt))
    except QgsCsException as problem:
        raise PotfieldError("The extent lies off the globe; check it and its CRS.") from (problem)
    return View.of(first, extent)
