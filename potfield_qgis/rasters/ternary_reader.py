"""Reads a ternary image back, to draw it."""

from __future__ import annotations

from contextlib import suppress

from ...core.errors import PotfieldError
from ...core.grid import Grid, read_only
from ..common.gdal_calls import reading
from ..common.log import Log
from ..common.memory import Allocate
from ..crs.ground import ground_cell
from ..display.ternary_legend import TernaryKey, ternary_key
from ..formats.grids.opening import open_with_gdal
from .raster import Raster
from .reader import raster_name, read_values
from .source import RasterSource, georeference, open_dataset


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
