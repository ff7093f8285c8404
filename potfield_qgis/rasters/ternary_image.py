"""Writes three rasters as one ternary image, with the key to its colours."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsRasterLayer

from ...core.errors import PotfieldError
from ...core.numerics.strips import sample
from ...core.progress import Progress
from ...core.ternary import Levels, mix
from ...core.text import tr
from ..display.layer_names import STEP
from ..display.raster_styles import save_style, show_colours
from ..display.ternary_legend import Corner, TernaryKey, show_legend
from ..provenance.quantities import Quantity
from ..provenance.raster_metadata import raster_metadata
from ..provenance.record import Provenance
from ..saving.outputs import Outputs
from .pictures import write_colours
from .raster import Raster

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
            tr(
                "{name} has one value wherever the three grids meet, and would only tint the "
                "image; check its band and nodata value, or choose another grid."
            ).format(name=raster.name)
        )
    return Levels.of(values, equalized=is_equalized)
