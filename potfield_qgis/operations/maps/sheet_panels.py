"""Reads a sheet's rasters, and gives each its caption and colours."""

from dataclasses import replace

import numpy as np
from qgis.core import QgsMapLayer

from ....core import PotfieldError, tr
from ....core.numerics.strips import sample
from ...common import Log, Need
from ...display import names, raster_styles
from ...display.colour_scale import ColourScale
from ...display.layer_names import in_words
from ...display.style_files import load_own_style
from ...layout.panels import GridPanel, Panel, TernaryPanel
from ...layout.view import in_memory
from ...rasters.raster import Raster
from ...rasters.ternary_image import key_of, read_colours
from .grids import ShownGrids
from .sheet_options import PanelStretch, SheetOptions


def sheet_panels(grids: ShownGrids, options: SheetOptions, log: Log) -> tuple[str, list[Panel]]:
    """The sheet's title, and a panel for each grid."""
    keys, bands = [key_of(grid.source) for grid in grids.inputs], []
    need = Need(sum(3 if key else 1 for key in keys) + 1, from_disk=True)
    for number, (grid, key) in enumerate(zip(grids.inputs, keys)):
        if key is None:
            rasters = [grids.read(number, need, log)]
        else:
            rasters = read_colours(grid.source, log, grid.budget.allocator(need))
        bands.append([in_memory(raster, log) for raster in rasters])
    title, captions = _wording(options, [own[0] for own in bands])
    layers = options.layers["INPUT"]
    for layer in layers:  # first, since it frees the renderer, and a grid may be given twice
        if options.is_from_path(layer):
            load_own_style(layer)
    panels: list[Panel] = [
        TernaryPanel(own, caption, key) if key else _panel(log, layer, own[0], caption)
        for key, own, caption, layer in zip(keys, bands, captions, layers)
    ]
    return title, _stretched(options.stretch, panels)


def _panel(log: Log, layer: QgsMapLayer, raster: Raster, caption: str) -> GridPanel:
    """A grid in its own colours, if it has any."""
    values = sample(raster.grid.values)
    scale = ColourScale.of_renderer(layer.renderer(), values)
    if scale is not None:
        return GridPanel(raster, caption, scale, layer.renderer())
    log.info("{name} has no colour ramp, so it gets the rainbow.", name=raster.name)
    return GridPanel(
        raster, caption, ColourScale.of_look(raster_styles.FIELD, values), raster_styles.FIELD
    )


def _stretched(stretch: PanelStretch, panels: list[Panel]) -> list[Panel]:
    if stretch is PanelStretch.OWN:
        return panels
    grids, stretched = [one for one in panels if isinstance(one, GridPanel)], list(panels)
    for index, panel in enumerate(panels):
        if not isinstance(panel, GridPanel):
            continue
        alike = [other for other in grids if other.raster.unit == panel.raster.unit]
        values = np.hstack(
            [p.scale.values for p in ([panel] if stretch is PanelStretch.LINEAR else alike)]
        )
        look = panel.scale.linear(float(values.min()), float(values.max()))
        stretched[index] = replace(panel, scale=ColourScale.of_look(look, values), style=look)
    return stretched


def _wording(options: SheetOptions, rasters: list[Raster]) -> tuple[str, list[str]]:
    common, captions = names.split_names([in_words(one.name, one.record) for one in rasters])
    title = options.title or common
    if options.captions:
        captions = [caption.strip() for caption in options.captions.split(";")]
        if len(captions) != len(rasters):
            raise PotfieldError(
                "There are {captions} captions for {grids} grids; give one for each.",
                captions=len(captions),
                grids=len(rasters),
            )
    if not title and len(rasters) == 1:
        return captions[0], [""]
    return title or tr("Comparison of grids"), captions
