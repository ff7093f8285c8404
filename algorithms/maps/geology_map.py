"""A finished sheet of grids under the user's geology."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCsException,
    QgsProcessingAlgorithm,
    QgsProcessingParameterExtent,
    QgsProject,
)
from qgis.PyQt import sip

from ...core.errors import PotfieldError
from ...core.text import tr
from ...potfield_qgis.crs.qgis_crs import as_qgis_crs
from ...potfield_qgis.layout.export import FORMATS, export
from ...potfield_qgis.layout.packing import packed_file
from ...potfield_qgis.layout.panels import GridPanel
from ...potfield_qgis.layout.project import write_project
from ...potfield_qgis.layout.sheet import Design, Sheet
from ...potfield_qgis.layout.symbols import embed_pictures
from ...potfield_qgis.layout.view import View
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.saving import overwriting
from ...potfield_qgis.storage.stores import Store
from ..base import About
from ..parameters import Parameter, advanced, choice, file_output, flag, number, optional_text
from . import shared, sheet_overlays
from .sheet_panels import read_panels

_PAPERS = [
    ("A4", (210.0, 297.0)),
    ("A3", (297.0, 420.0)),
    ("A2", (420.0, 594.0)),
    (tr("Letter"), (215.9, 279.4)),
    (tr("Tabloid"), (279.4, 431.8)),
]


class GeologyMap(shared.SeveralGrids):
    about = About(
        id="geologymap",
        title=tr("Map sheet with geology"),
        tags=tr("map, sheet, layout, print, figure, PDF, PNG, geology, panels, compare, report"),
        shows=tr(
            "A finished map of grids in shaded colour, or of ternary images, under your geology. "
            "It has a round scale, colour bars, a legend, and notes of how the grids were made."
        ),
        use=tr(
            "For a report, or to compare filters or tensor components side by side. Each grid "
            "keeps its pseudocolour style; any other gets the equalized rainbow. Write the project "
            "to go on working with the layers and the layout in QGIS, and pack its layers to hand "
            "it over. Under Advanced, choose which panels show each vector layer."
        ),
        units=tr("Each colour bar has its grid's unit. The scale bar is in ground distance."),
        limits=tr(
            "All panels show the first grid's ground, in its CRS. The scale bar and the north "
            "arrow hold at the map's centre. An equalized colour bar is not linear: read its ticks."
        ),
        source=tr("QGIS's print layouts."),
    )

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # layouts need it

    def parameters(self) -> list[Parameter]:
        extent = tr("Extent (unset: the first grid's data)")
        opacity = tr("Opacity of polygon fills (%)")
        columns = tr("Panels in a row (0: what fits best)")
        stretches = [
            tr("Each grid's own"),
            tr("Linear"),
            tr("Linear, with one range for each unit"),
        ]
        return [
            *shared.grids_input(),
            *sheet_overlays.layer_parameters(),
            optional_text("TITLE", tr("Title (unset: from the grids' names)")),
            flag("PACK", tr("Pack copies of the vector layers beside the project"), True),
            *sheet_overlays.panel_parameters(),
            advanced(optional_text("CAPTIONS", tr("Captions of the panels, separated by ;"))),
            advanced(optional_text("NOTE", tr("Note, such as the data's source"))),
            advanced(QgsProcessingParameterExtent("EXTENT", extent, optional=True)),
            advanced(choice("STRETCH", tr("Stretch of the colours"), stretches)),
            advanced(number("OPACITY", opacity, 15, low=0, high=100)),
            *shared.sun_parameters(),
            advanced(choice("PAPER", tr("Paper to fit"), [label for label, _ in _PAPERS])),
            advanced(number("COLUMNS", columns, 0, low=0, whole=True)),
            advanced(number("DPI", tr("Resolution (dpi)"), 300, low=50, high=1200, whole=True)),
            file_output("OUTPUT", tr("Map sheet"), FORMATS),
            file_output("PROJECT", tr("QGIS project"), ["qgz"], optional=True, ticked=False),
        ]

    def execute(self, job: Job) -> None:
        picture = job.outputs.optional_path("OUTPUT", FORMATS)
        saved = job.outputs.optional_path("PROJECT", ["qgz"])
        if picture is None:
            raise PotfieldError(tr("The sheet has no file; give a .png or .pdf to write."))
        packed = saved is not None and job.settings.flag("PACK")
        _refuse_open_project(job)
        if packed:
            _refuse_unusable(job, packed_file(Path(job.results["PROJECT"])))
        title, panels = read_panels(job)
        view = self._view(job, [panel.raster for panel in panels])
        overlays = sheet_overlays.read_overlays(job, view, len(panels))
        for overlay in overlays if packed else []:
            embed_pictures(overlay.layer)
        shade = shared.sun(job) if any(isinstance(one, GridPanel) for one in panels) else None
        notes = [shared.sun_note(job) if shade else "", job.settings.text("NOTE")]
        paper = _PAPERS[job.settings.choice("PAPER")][1]
        design = Design(
            title, notes, paper, job.settings.integer("COLUMNS"), job.settings.integer("DPI"), shade
        )
        project = QgsProject()
        try:
            project.setTransformContext(job.settings.datum_shifts)
            sheet = Sheet(project, view, panels, overlays, design, job.log)
            sheet.compose(job.log.step(0.1, 0.7))
            export(sheet.layout, picture, design.dpi)
            job.log.progress(0.9)
            if saved is not None:
                write_project(saved, sheet, job.log, packed=packed)
        finally:
            project.layoutManager().clear()
            project.removeAllMapLayers()  # closes their files before the project removes them
            sip.delete(project)

    def _view(self, job: Job, rasters: list[Raster]) -> View:
        first = rasters[0]
        for raster in rasters[1:]:
            if bool(raster.where.wkt) != bool(first.where.wkt):
                job.log.warn(
                    tr("Only one of {one} and {other} has a CRS; taking them to share it.").format(
                        one=first.name, other=raster.name
                    )
                )
        if not job.settings.is_set("EXTENT"):
            has_overlays = any(map(job.settings.is_set, sheet_overlays.LAYERS))
            return View.of(first, cut_at_date_line=has_overlays)
        try:
            extent = job.settings.extent("EXTENT", as_qgis_crs(first.where.wkt))
        except QgsCsException as problem:
            raise PotfieldError(tr("The extent lies off the globe; check it and its CRS.")) from (
                problem
            )
        return View.of(first, extent)


def _refuse_open_project(job: Job) -> None:
    current = job.settings.context.project()
    if not (current and current.fileName() and job.outputs.wants("PROJECT")):
        return
    if Path(current.fileName()).resolve() == Path(job.results["PROJECT"]).resolve():
        raise PotfieldError(
            tr("The project to write is the one that is open; choose another name for it.")
        )


def _refuse_unusable(job: Job, file: Path) -> None:
    overwriting.refuse_input(Store(file), job.inputs.stores)
    overwriting.refuse_unwritable(file)
    overwriting.refuse_open_file(file)
