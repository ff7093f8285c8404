"""Writes three rasters as one ternary image, with the key to its colours, and reads it back."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from qgis.core import QgsRasterLayer

from ...core import PotfieldError, Progress, tr
from ...core.grid import Grid, read_only
from ...core.numerics.strips import sample
from ...core.ternary import Levels, mix
from ..common import Allocate, Log, reading
from ..crs.ground import ground_cell
from ..display.layer_names import STEP
from ..display.raster_styles import save_style, show_colours
from ..display.ternary_legend import Corner, TernaryKey, show_legend, ternary_key
from ..formats.grids.opening import open_with_gdal
from ..provenance import Provenance, Quantity
from ..provenance.raster_metadata import raster_metadata
from ..saving.outputs import Outputs
from .pictures import write_colours
from .raster import Raster
from .reader import raster_name, read_values
from .source import RasterSource, georeference, open_dataset

FORMATS = ("tif", "tiff")


def write_ternary(
    outputs: Outputs,
    name: str,
    rasters: Sequence[Raster],
    survey: str,
    *,
    is_cmy: bool,
    is_equalized: bool,
    progress: Progress,
) -> TernaryKey:
    """Write rasters that share their cells and gaps. The key calls each by its name."""
    levels = [_levels(raster, is_equalized) for raster in rasters]
    corners = tuple(
        Corner(raster.name, raster.unit, float(own.values[0]), float(own.values[-1]))
        for raster, own in zip(rasters, levels)
    )
    key = TernaryKey(corners, is_cmy, is_equalized)

    def paint(rows: slice) -> np.ndarray:
        strengths = [own.apply(raster.grid.values[rows]) for raster, own in zip(rasters, levels)]
        return mix(np.array(strengths), is_cmy=is_cmy)

    step = outputs.settings.step(tr("ternary"))
    title, record = survey + STEP + step.label, Provenance(Quantity.OTHER, "", survey).after(step)
    # A layer added by hand lists these beside red, green and blue, which ink takes away.
    band_name = tr("low {name}") if is_cmy else "{name}"
    write_colours(
        outputs.path(name),
        paint,
        rasters[0].where,
        progress,
        metadata={**raster_metadata(title, record), **key.as_metadata()},
        band_names=[band_name.format(name=corner.name) for corner in corners],
    )
    save_style(show_colours, outputs.style_path(name, is_raster=True))

    def style(layer: QgsRasterLayer) -> None:
        show_colours(layer)
        show_legend(key, layer)

    outputs.style_on_loading(name, title, style, record)
    colours = [tr("Red"), tr("Green"), tr("Blue")], [tr("Cyan"), tr("Magenta"), tr("Yellow")]
    for colour, corner in zip(colours[is_cmy], corners):
        outputs.log.info(f"{colour}: {corner.name}, {corner.span}.")
    return key


def _levels(raster: Raster, is_equalized: bool) -> Levels:
    values = sample(raster.grid.values)
    if not np.ptp(values):
        raise PotfieldError(
            "{name} has one value wherever the three grids meet, and would only tint the image; "
            "check its band and nodata value, or choose another grid.",
            name=raster.name,
        )
    return Levels.of(values, equalized=is_equalized)


def key_of(source: RasterSource) -> TernaryKey | None:
    """A ternary image's key; None for any other raster."""
    with suppress(PotfieldError), reading(source.uri):  # reading it as a grid will say why
        return None if source.provider else ternary_key(open_with_gdal(source.uri))
    return None


def read_colours(source: RasterSource, log: Log, allocate: Allocate) -> list[Raster]:
    """Red, green and blue from 0 to 255, with gaps where the image is clear."""
    with reading(source.uri):
        dataset = open_dataset(source, log)
        where, name = georeference(dataset, source.wkt), raster_name(source, dataset)
        cell = ground_cell(where, log)
        planes = [read_values(dataset.GetRasterBand(n), [], log, allocate) for n in (1, 2, 3)]
    return [Raster(Grid(read_only(plane), cell), where, name) for plane in planes]
