"""A finished sheet of grids under the user's geology."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterVectorLayer,
)

from ...core import PotfieldError, tr
from ...potfield_qgis.layout.export import FORMATS
from ...potfield_qgis.layout.packing import packed_file
from ...potfield_qgis.operations.maps.sheet import save_sheet
from ...potfield_qgis.operations.maps.sheet_options import SheetOptions
from ...potfield_qgis.parameters.settings import Settings
from ...potfield_qgis.saving import overwriting
from ...potfield_qgis.storage.stores import Store
from ..base import About, Job
from ..layers import LINES, POINTS, POLYGONS, file_output, optional_field
from ..parameters import Parameter, advanced, choice, flag, number, optional_extent, optional_text
from . import shared

_OVERLAYS = "GEOLOGY", "FAULTS", "DRILL_HOLES", "CONTACTS", "OVERLAYS"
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
            "All panels show the first grid's extent, in its CRS. The scale bar and the north "
            "arrow hold at the map's centre. An equalized colour bar is not linear: read its "
            "ticks."
        ),
        source=tr("QGIS's print layouts."),
    )

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # layouts need it

    def parameters(self) -> list[Parameter]:
        extent = tr("Extent (unset: the first grid's data)")
        opacity = tr("Opacity of polygon fills (%)")
        columns = tr("Panels in a row (0: what fits best)")
        interval = tr("Contour interval (unset: a round one for each grid)")
        stretches = [
            tr("Each grid's own"),
            tr("Linear"),
            tr("Linear, with one range for each unit"),
        ]
        return [
            *shared.grids_input(),
            *_layer_parameters(),
            flag("CONTOURS", tr("Draw labelled contours")),
            optional_text("TITLE", tr("Title (unset: from the grids' names)")),
            flag("PACK", tr("Pack copies of the vector layers beside the project"), True),
            *_panel_parameters(),
            advanced(optional_text("CONTOURS_PANELS", tr("Panels with contours"))),
            advanced(number("CONTOUR_INTERVAL", interval, low=0, optional=True)),
            advanced(optional_text("CAPTIONS", tr("Captions of the panels, separated by ;"))),
            advanced(optional_text("NOTE", tr("Note, such as the data's source"))),
            advanced(optional_extent(extent)),
            advanced(choice("STRETCH", tr("Stretch of the colours"), stretches)),
            advanced(number("OPACITY", opacity, SheetOptions.opacity, low=0, high=100)),
            *shared.sun_parameters(),
            advanced(choice("PAPER", tr("Paper to fit"), [label for label, _ in _PAPERS])),
            advanced(number("COLUMNS", columns, 0, low=0, whole=True)),
            advanced(
                number(
                    "DPI", tr("Resolution (dpi)"), SheetOptions.dpi, low=50, high=1200, whole=True
                )
            ),
            file_output("OUTPUT", tr("Map sheet"), FORMATS),
            file_output("PROJECT", tr("QGIS project"), ["qgz"], optional=True, ticked=False),
        ]

    def execute(self, job: Job) -> None:
        picture = job.outputs.optional_path("OUTPUT", FORMATS)
        project = job.outputs.optional_path("PROJECT", ["qgz"])
        if picture is None:
            raise PotfieldError("The sheet has no file; give a .png or .pdf to write.")
        _refuse_open_project(job)
        if project is not None and job.settings.flag("PACK"):
            _refuse_unusable(job, packed_file(Path(job.results["PROJECT"])))
        options = job.options(
            SheetOptions,
            layers={name: _layers(job.settings, name) for name in ("INPUT", *_OVERLAYS)},
            panels={name: job.settings.text(f"{name}_PANELS") for name in _OVERLAYS},
            is_from_path=partial(shared.is_from_path, job),
            sun=shared.sun(job),
            paper=_PAPERS[job.settings.choice("PAPER")][1],
        )
        save_sheet(shared.shown_grids(job), options, job.log, picture, project)


def _layer_parameters() -> list[Parameter]:

    def layer(name: str, label: str, kind: Any) -> Parameter:
        return QgsProcessingParameterVectorLayer(name, label, [kind], optional=True)

    vectors = QgsProcessing.SourceType.TypeVectorAnyGeometry
    others = tr("Other layers, in their own style")
    styles = [tr("As labelled outlines"), tr("In its own style")]
    return [
        layer("GEOLOGY", tr("Geological units"), POLYGONS),
        optional_field("LABEL_FIELD", tr("Name of the unit"), "GEOLOGY"),
        layer("FAULTS", tr("Faults"), LINES),
        layer("DRILL_HOLES", tr("Drill holes"), POINTS),
        optional_field("HOLE_FIELD", tr("Name of the hole"), "DRILL_HOLES"),
        choice("GEOLOGY_STYLE", tr("Draw the geology"), styles),
        layer("CONTACTS", tr("Traced contacts"), LINES),
        QgsProcessingParameterMultipleLayers("OVERLAYS", others, vectors, optional=True),
    ]


def _panel_parameters() -> list[Parameter]:
    labels = [
        tr("Panels with the geological units (as in a, c-e; unset: all)"),
        tr("Panels with the faults"),
        tr("Panels with the drill holes"),
        tr("Panels with the traced contacts"),
        tr("Panels with the other layers (one list, or one each with ; between)"),
    ]
    return [
        advanced(optional_text(f"{name}_PANELS", label)) for name, label in zip(_OVERLAYS, labels)
    ]


def _layers(settings: Settings, name: str) -> list[QgsMapLayer | None]:
    arguments = settings.parameters, name, settings.context
    if not settings.is_set(name):
        return []
    if name in ("INPUT", "OVERLAYS"):
        return list(settings.algorithm.parameterAsLayerList(*arguments))
    return [settings.algorithm.parameterAsVectorLayer(*arguments)]


def _refuse_open_project(job: Job) -> None:
    current = job.settings.context.project()
    if not (current and current.fileName() and job.outputs.wants("PROJECT")):
        return
    if Path(current.fileName()).resolve() == Path(job.results["PROJECT"]).resolve():
        raise PotfieldError(
            "The project to write is the one that is open; choose another name for it."
        )


def _refuse_unusable(job: Job, file: Path) -> None:
    overwriting.refuse_input(Store(file), job.inputs.stores)
    overwriting.refuse_unwritable(file)
    overwriting.refuse_open_file(file)
