"""The parameters that put vector layers on a sheet, and their reader."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterVectorLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.errors import PotfieldError
from ...core.text import tr
from ...potfield_qgis.crs.qgis_crs import defined, known_crs
from ...potfield_qgis.display.style_files import load_own_style
from ...potfield_qgis.layout import overlays
from ...potfield_qgis.layout.overlays import SheetLayer
from ...potfield_qgis.layout.panel_letters import read_panels
from ...potfield_qgis.layout.view import View
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.labels import label_field
from ...potfield_qgis.vectors.reader import without_shapes
from ..parameters import Parameter, advanced, choice, optional_text
from . import shared

LAYERS = "GEOLOGY", "FAULTS", "DRILL_HOLES", "CONTACTS", "OVERLAYS"
_OWN_STYLE = 1


def layer_parameters() -> list[Parameter]:
    """`LAYERS`, their name fields and their style."""

    def layer(name: str, label: str, kinds: list[Any]) -> Parameter:
        return QgsProcessingParameterVectorLayer(name, label, kinds, optional=True)

    vectors = QgsProcessing.SourceType.TypeVectorAnyGeometry
    others = tr("Other layers, in their own style")
    styles = [tr("As labelled outlines"), tr("In its own style")]
    return [
        layer("GEOLOGY", tr("Geological units"), shared.POLYGONS),
        shared.name_field("LABEL_FIELD", tr("Name of the unit"), "GEOLOGY"),
        layer("FAULTS", tr("Faults"), shared.LINES),
        layer("DRILL_HOLES", tr("Drill holes"), shared.POINTS),
        shared.name_field("HOLE_FIELD", tr("Name of the hole"), "DRILL_HOLES"),
        choice("GEOLOGY_STYLE", tr("Draw the geology"), styles),
        layer("CONTACTS", tr("Traced contacts"), shared.LINES),
        QgsProcessingParameterMultipleLayers("OVERLAYS", others, vectors, optional=True),
    ]


def panel_parameters() -> list[Parameter]:
    """For each of `LAYERS`, the panels that show it."""
    labels = [
        tr("Panels with the geological units (as in a, c-e; unset: all)"),
        tr("Panels with the faults"),
        tr("Panels with the drill holes"),
        tr("Panels with the traced contacts"),
        tr("Panels with the other layers (one list, or one each with ; between)"),
    ]
    return [advanced(optional_text(f"{name}_PANELS", label)) for name, label in zip(LAYERS, labels)]


def read_overlays(job: Job, view: View, panels: int) -> list[SheetLayer]:
    """The vector layers, from the top down."""
    holes, others, faults, units, contacts = (
        _copies(job, name, view, panels)
        for name in ("DRILL_HOLES", "OVERLAYS", "FAULTS", "GEOLOGY", "CONTACTS")
    )
    stack = [
        *(_as_geology(job, one, tr("Drill hole"), "HOLE_FIELD") for one in holes),
        *others,
        *(_as_geology(job, one, tr("Fault"), width=0.55) for one in faults),
        *(_as_geology(job, one, tr("Geological unit"), "LABEL_FIELD") for one in units),
    ]
    for one in contacts:
        if units or faults:
            overlays.recolour_lines(one.layer)
        stack.append(replace(one, name=tr("Traced contacts")))
    for overlay in stack:
        overlays.open_fills(overlay.layer, job.settings.number("OPACITY") / 100)
    return stack


def _copies(job: Job, name: str, view: View, panels: int) -> list[SheetLayer]:
    """The layers of one parameter, each with its panels."""
    settings = job.settings
    if not settings.is_set(name):
        return []
    arguments = settings.parameters, name, settings.context
    if name == "OVERLAYS":
        layers = settings.algorithm.parameterAsLayerList(*arguments)
    else:
        layers = [settings.algorithm.parameterAsVectorLayer(*arguments)]
    lists = settings.text(f"{name}_PANELS").split(";")
    if layers and len(lists) not in (1, len(layers)):
        raise PotfieldError(
            tr(
                "{name} has {lists} lists of panels for {layers} layers; give one, or one for "
                "each, with commas within a list."
            ).format(name=f"{name}_PANELS", lists=len(lists), layers=len(layers))
        )
    return [
        replace(_copy(job, layer, view), panels=read_panels(text, panels))
        for layer, text in zip(layers, lists * len(layers))
    ]


def _as_geology(
    job: Job, overlay: SheetLayer, meaning: str, field: str = "", width: float = 0.25
) -> SheetLayer:
    layer, keeps_style = overlay.layer, job.settings.choice("GEOLOGY_STYLE") == _OWN_STYLE
    if not keeps_style:
        overlays.draw_as_outlines(layer, width)
        overlay = replace(overlay, name=meaning)
    if not field or (keeps_style and not job.settings.is_set(field)):
        return overlay
    field = label_field(job.settings.text(field), layer.fields(), job.log)
    if layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry:
        overlays.label_points(layer, field)
        return overlay
    layer.setLabelsEnabled(False)
    return replace(overlay, name_field=field)


def _copy(job: Job, layer: QgsMapLayer | None, view: View) -> SheetLayer:
    """A vector layer's copy for the sheet."""
    if isinstance(layer, QgsVectorLayer) and layer.isValid() and not layer.isSpatial():
        raise without_shapes(layer.name())
    if not (isinstance(layer, QgsVectorLayer) and layer.isValid()):
        raise PotfieldError(
            tr("A layer to draw has no geometry or cannot be opened; check its path and format.")
        )
    copy, name = layer.clone(), layer.name()
    if shared.is_from_path(job, layer):
        has_style = load_own_style(copy)
        if not has_style and copy.renderer().type() == "singleSymbol":  # in a random colour
            overlays.draw_as_outlines(copy)
    if shared.is_from_path(job, layer) and layer.providerType() == "ogr":
        name = copy.metadata().title() or Path(layer.source().partition("|")[0]).stem
    copy.setScaleBasedVisibility(False)
    copy.setCrs(defined(layer.crs()))
    if layer.isModified():
        raise PotfieldError(
            tr("{name} has unsaved edits, which would not be drawn; save or discard them.").format(
                name=name
            )
        )
    if known_crs(layer.crs()).isValid() != view.labelled.isValid():
        job.log.warn(
            tr("Only one of {one} and {other} has a CRS; taking them to share it.").format(
                one=name, other=tr("the first grid")
            )
        )
        copy.setCrs(view.labelled)
    return SheetLayer(copy, name)
