"""A grid in other colours, and as a sun-shaded picture."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ....core import PotfieldError, tr
from ....core.checks import check_range
from ....core.numerics.strips import sample
from ...common import Log, Need
from ...display import raster_styles
from ...display.colour_scale import ColourScale
from ...provenance import expectations
from ...rasters.pictures import write_picture
from ...rasters.raster import GridResult, Product
from ..grids import GridInput
from .grids import refuse_empty, shading

Limits = tuple["float | None", "float | None"]


def colour_grid(grid: GridInput, look: raster_styles.Look, limits: Limits, log: Log) -> GridResult:
    """The grid with this look, whose colours run between those `limits` that are given."""
    source = grid.read(expectations.ANYTHING, Need(1, from_disk=True), log)
    refuse_empty(source)
    look = _limited(look, limits, sample(source.grid.values))
    return source.result(source.grid, Product("", "{field}", look))


def save_shaded(path: Path, coloured: GridResult, log: Log) -> None:
    """Write a grid as a picture in its colours, lit by its sun."""
    grid, look = coloured.grid, coloured.product.look
    shade, scale = (
        shading(look.sun or raster_styles.Sun(), log),
        ColourScale.of_look(look, sample(grid.values)),
    )
    light = None if shade is None else shade(grid).values
    write_picture(path, grid.values, light, scale, coloured.source.where, log.step(0.5, 1))


def _limited(look: raster_styles.Look, limits: Limits, values: np.ndarray) -> raster_styles.Look:
    low, high = limits
    given = [limit for limit in (low, high) if limit is not None]
    if not given:
        return look
    for limit in given:
        check_range(tr("A limit of the colours"), limit)
    if look.stretch is raster_styles.Stretch.ABOUT_ZERO:
        high = max(map(abs, given))
        low = -high
    stops = raster_styles.stop_values(look, values)
    low, high = float(stops[0] if low is None else low), float(stops[-1] if high is None else high)
    if low >= high:
        raise PotfieldError(
            "The colours would run from {low:g} to {high:g}; give a lowest value that is below "
            "the highest.",
            low=low,
            high=high,
        )
    return replace(look, limits=(low, high))
