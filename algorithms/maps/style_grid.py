"""A grid in other colours, and as a sun-shaded picture."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.checks import check_range
from ...core.errors import PotfieldError
from ...core.numerics.strips import sample
from ...core.text import tr
from ...potfield_qgis.common.memory import Need
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.display.colour_scale import ColourScale
from ...potfield_qgis.display.layer_names import last_label
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.rasters.pictures import write_picture
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.rasters.writer import write_grid
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid
from ..parameters import Parameter, advanced, choice, grid_output, number, optional_grid_output
from .shared import refuse_empty, sun, sun_parameters

_PALETTES = [
    (tr("Rainbow"), raster_styles.RAINBOW),
    (tr("Viridis (perceptually uniform)"), raster_styles.VIRIDIS),
    (tr("Magma (perceptually uniform)"), raster_styles.MAGMA),
    (tr("Cividis (perceptually uniform, for colour-blind readers)"), raster_styles.CIVIDIS),
    (tr("Blue, white and red"), raster_styles.DIVERGING),
    (tr("Greys"), raster_styles.GREYS),
]
_STRETCHES = [
    (tr("Equalized: the same area for each colour"), raster_styles.Stretch.EQUALIZED),
    (tr("Linear"), raster_styles.Stretch.LINEAR),
    (tr("Symmetric about zero"), raster_styles.Stretch.ABOUT_ZERO),
]


class StyleGrid(Algorithm):
    about = About(
        id="stylegrid",
        title=tr("Colour and shade a grid"),
        tags=tr("style, colour, color, palette, histogram equalization, sun shading, hillshade"),
        shows=tr(
            "A copy of a grid in the colours that you choose, and a sun-shaded picture of it. The "
            "copy keeps the values, and the desktop lights it by the same sun."
        ),
        use=tr(
            "To display a survey, or to set its colours before making a map sheet. An equalized "
            "stretch shows weak anomalies; a linear one with fixed limits compares surveys."
        ),
        units=tr("The grid's own. The picture is a colour GeoTIFF."),
        limits=tr(
            "Equalizing makes noise in quiet ground look strong, and a rainbow shows boundaries "
            "where the field has none. Shading hides what strikes towards the sun, so try two "
            "azimuths."
        ),
        source=tr("Viridis and magma: van der Walt and Smith. Cividis: Nuñez et al. (2018)."),
    )

    def parameters(self) -> list[Parameter]:
        return [
            *grid_input(tr("Grid"), is_checked=False),
            choice("PALETTE", tr("Palette"), [label for label, _ in _PALETTES]),
            choice("STRETCH", tr("Stretch"), [label for label, _ in _STRETCHES]),
            advanced(number("MINIMUM", tr("Value of the lowest colour"), optional=True)),
            advanced(number("MAXIMUM", tr("Value of the highest colour"), optional=True)),
            *sun_parameters(),
            grid_output(tr("Coloured grid")),
            optional_grid_output("SHADED", tr("Sun-shaded picture"), ticked=True),
        ]

    def execute(self, job: Job) -> None:
        picture = job.outputs.optional_path("SHADED", ("tif", "tiff"))
        source = read_grid(job, expectations.ANYTHING, Need(1, from_disk=True), one_cell=False)
        refuse_empty(source)
        values = sample(source.grid.values)
        light = raster_styles.Sun(*map(job.settings.number, ("AZIMUTH", "ALTITUDE", "RELIEF")))
        look = replace(_look(job, values), sun=light)
        write_grid(
            job.outputs,
            "OUTPUT",
            source.grid,
            source,
            Product("", "{field}", look),
            job.log.step(0, 0.3),
        )
        if picture is not None:
            _write_shaded(job, picture, source, ColourScale.of_look(look, values))


def _look(job: Job, values: np.ndarray) -> raster_styles.Look:
    colours, stretch = (
        _PALETTES[job.settings.choice("PALETTE")][1],
        _STRETCHES[job.settings.choice("STRETCH")][1],
    )
    low, high = job.settings.optional_number("MINIMUM"), job.settings.optional_number("MAXIMUM")
    given = [limit for limit in (low, high) if limit is not None]
    if not given:
        return raster_styles.Look(colours, stretch)
    for limit in given:
        check_range(tr("A limit of the colours"), limit)
    if stretch is raster_styles.Stretch.ABOUT_ZERO:
        high = max(map(abs, given))
        low = -high
    stops = raster_styles.stop_values(raster_styles.Look(colours, stretch), values)
    low, high = float(stops[0] if low is None else low), float(stops[-1] if high is None else high)
    if low >= high:
        raise PotfieldError(
            tr(
                "The colours would run from {low:g} to {high:g}; give a lowest value that is "
                "below the highest."
            ).format(low=low, high=high)
        )
    return raster_styles.Look(colours, stretch, (low, high))


def _write_shaded(job: Job, path: Path, source: Raster, scale: ColourScale) -> None:
    shade = sun(job)
    light = None if shade is None else shade(source.grid).values
    write_picture(path, source.grid.values, light, scale, source.where, job.log.step(0.5, 1))
    title = tr("{name} - shaded").format(name=source.name)
    step = job.settings.step(last_label(title, source.record))
    style = raster_styles.show_colours
    raster_styles.save_style(style, job.outputs.style_path("SHADED", is_raster=True))
    job.outputs.style_on_loading("SHADED", title, style, source.record.after(step))
