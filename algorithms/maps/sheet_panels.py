"""Reads a sheet's rasters, and gives each its caption and colours."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsMapLayer

from ...core.errors import PotfieldError
from ...core.numerics.strips import sample
from ...core.text import tr
from ...potfield_qgis.common.memory import Need
from ...potfield_qgis.display import names, raster_styles
from ...potfield_qgis.display.colour_scale import ColourScale
from ...potfield_qgis.display.style_files import load_own_style
from ...potfield_qgis.layout.panels import GridPanel, Panel, TernaryPanel
from ...potfield_qgis.layout.view import in_memory
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.rasters.ternary_reader import key_of, read_colours
from ...potfield_qgis.run.job import Job
from . import shared

_OWN_STRETCH, _LINEAR = 0, 1


def read_panels(job: Job) -> tuple[str, list[Panel]]:
    """The sheet's title, and a panel for each of INPUT."""
    sources = job.inputs.rasters("INPUT")
    keys, bands = [key_of(source) for source in sources], []
    allocate = job.memory.allocator(Need(sum(3 if k else 1 for k in keys) + 1, from_disk=True))
    for source, key, unit in zip(sources, keys, shared.given_units(job, len(sources))):
        if key is None:
            rasters = [shared.read_shown(job, source, unit, allocate)]
        else:
            rasters = read_colours(source, job.log, allocate)
        bands.append([in_memory(raster, job.log) for raster in rasters])
    title, captions = _wording(job, [own[0] for own in bands])
    settings = job.settings
    layers = settings.algorithm.parameterAsLayerList(settings.parameters, "INPUT", settings.context)
    for layer in layers:  # first, since it frees the renderer, and a grid may be given twice
        if shared.is_from_path(job, layer):
            load_own_style(layer)
    panels: list[Panel] = [
        TernaryPanel(own, caption, key) if key else _panel(job, layer, own[0], caption)
        for key, own, caption, layer in zip(keys, bands, captions, layers)
    ]
    return title, _stretched(job, panels)


def _panel(job: Job, layer: QgsMapLayer, raster: Raster, caption: str) -> GridPanel:
    """A grid in its own colours, if it has any."""
    values = sample(raster.grid.values)
    scale = ColourScale.of_renderer(layer.renderer(), values)
    if scale is not None:
        return GridPanel(raster, caption, scale, layer.renderer())
    job.log.info(tr("{name} has no colour ramp, so it gets the rainbow.").format(name=raster.name))
    return GridPanel(
        raster, caption, ColourScale.of_look(raster_styles.FIELD, values), raster_styles.FIELD
    )


def _stretched(job: Job, panels: list[Panel]) -> list[Panel]:
    stretch = job.settings.choice("STRETCH")
    if stretch == _OWN_STRETCH:
        return panels
    grids, stretched = [one for one in panels if isinstance(one, GridPanel)], list(panels)
    for index, panel in enumerate(panels):
        if not isinstance(panel, GridPanel):
            continue
        alike = [other for other in grids if other.raster.unit == panel.raster.unit]
        values = np.hstack([p.scale.values for p in ([panel] if stretch == _LINEAR else alike)])
        look = panel.scale.linear(float(values.min()), float(values.max()))
        stretched[index] = replace(panel, scale=ColourScale.of_look(look, values), style=look)
    return stretched


def _wording(job: Job, rasters: list[Raster]) -> tuple[str, list[str]]:
    """The title and the captions."""
    common, captions = names.split_names([raster.name for raster in rasters])
    title = job.settings.text("TITLE").strip() or common
    if job.settings.text("CAPTIONS").strip():
        captions = [caption.strip() for caption in job.settings.text("CAPTIONS").split(";")]
        if len(captions) != len(rasters):
            raise PotfieldError(
                tr("There are {captions} captions for {grids} grids; give one for each.").format(
                    captions=len(captions), grids=len(rasters)
                )
            )
    if not title and len(rasters) == 1:
        return captions[0], [""]
    return title or tr("Comparison of grids"), captions
