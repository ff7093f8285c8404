"""A grid in the colours that QGIS shows, placed on the globe for Google Earth."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsRectangle
from qgis.PyQt.QtGui import QColor, QImage

from ....core import PotfieldError, rounded, tr
from ....core.numerics.strips import sample
from ....core.screening.positions import METRES_IN_A_DEGREE
from ...common import Log, Need
from ...crs import crs_names
from ...crs.georeference import Georeference
from ...crs.qgis_crs import as_qgis_crs
from ...display.colour_scale import ColourScale
from ...display.layer_names import in_words, quantity_name
from ...display.legend_picture import legend_picture
from ...display.names import with_unit
from ...display.raster_styles import value_text
from ...display.relief import lighted
from ...display.shown_style import ShownStyle
from ...display.ternary_legend import legend_image, png_bytes
from ...formats.exports.kmz import write_kmz
from ...layout.view import View, in_memory
from ...rasters.raster import Raster
from ...rasters.ternary_image import key_of, read_colours
from ..grids import GridInput
from .grids import refuse_empty, shading

_LEAST_SIDE, _MOST_SIDE, _MOST_PIXELS = 1000, 8192, 16e6
_MOST_CLASSES = 40


class _Globe(View):
    """A box of degrees, whose pixels are square on the ground at its middle."""

    @property
    def aspect(self) -> float:
        return super().aspect / math.cos(math.radians(self.extent.center().y()))


def save_kmz(grid: GridInput, style: ShownStyle, path: Path, log: Log) -> None:
    """Write the picture and its legend."""
    bands = _shown_bands(grid, style, log)
    raster = next(iter(bands.values()))
    view = _view(raster)
    across = _pixels_across(view, raster, log)
    shade = style.sun and shading(style.sun, log)
    # The desktop draws a lit grid smoothly, and any other cell by cell.
    method = "bilinear" if style.sun else "near"
    planes = {n: view.resample(one, across, method, log).values for n, one in bands.items()}
    known = np.logical_and.reduce([np.isfinite(plane) for plane in planes.values()])
    if not known.any():
        raise _off_globe()
    log.progress(0.5)
    # A hillshade's slopes are in the units of the layer's CRS.
    units = math.hypot(*raster.where.transform[1::3]) / raster.grid.cell.width
    pixels = style.paint(planes, units * view.ground(across).width)
    pixels[~known] = 0
    light = np.zeros(known.shape, np.float32)
    if shade:
        light = view.resample(replace(raster, grid=shade(raster.grid)), across, method, log).values
    log.progress(0.7)
    picture, legend = png_bytes(lighted(pixels, np.nan_to_num(light))), _legend(grid, style, raster)
    named = None if legend is None else (tr("Legend"), png_bytes(legend))
    write_kmz(path, in_words(raster.name, raster.record), picture, view.bounds, named)
    log.result("The picture has {columns} x {rows} pixels.", columns=across, rows=len(known))


def _shown_bands(grid: GridInput, style: ShownStyle, log: Log) -> dict[int, Raster]:
    numbers = style.renderer.usesBands()
    if grid.band not in (1, *numbers):
        raise PotfieldError(
            "A KMZ has the colours of the band that the layer shows; style the layer by band "
            "{band} first.",
            band=grid.band,
        )
    need = Need(len(numbers) + 2, from_disk=True)
    if sorted(numbers) == [1, 2, 3]:  # a picture, whose black and white are no dummies
        bands = dict(enumerate(read_colours(grid.source, log, grid.budget.allocator(need)), 1))
    else:
        bands = {number: replace(grid, band=number).as_stored(need, log) for number in numbers}
    refuse_empty(bands[numbers[0]])
    return {number: in_memory(raster, log) for number, raster in bands.items()}


def _view(raster: Raster) -> View:
    """The box of WGS 84 about a grid. Its east passes 180° if the grid does."""
    where, wgs84 = raster.where, crs_names.from_epsg(crs_names.WGS84)
    if not where.is_on_globe:
        raise _off_globe()
    rows, columns = where.shape
    lattice = np.meshgrid(np.linspace(0, columns, 101), np.linspace(0, rows, 101))
    x, y = Georeference.of_points(wgs84).brought(*where.to_map(*lattice), where.wkt)
    known = np.isfinite(x + y)
    if not known.any():
        raise _off_globe()
    x, y = x[known], y[known]
    x = x[0] + (x - x[0] + 180) % 360 - 180
    west, south, east, north = x.min(), max(-90, y.min()), x.max(), min(90, y.max())
    if east - west > 180:  # it may go round the globe, or hold a pole
        west, east = -180, 180
        x, y = where.to_cells(*where.brought(np.zeros(2), np.array([-90.0, 90.0]), wgs84))
        has_pole = (x >= 0) & (x <= columns) & (y >= 0) & (y <= rows)
        south, north = np.where(has_pole, (-90, 90), (south, north))
    turn = 360 * (west < -180)
    bounds = float(west + turn), float(south), float(east + turn), float(north)
    return _Globe(wgs84, QgsRectangle(*bounds), as_qgis_crs(wgs84), bounds)


def _pixels_across(view: View, raster: Raster, log: Log) -> int:
    """Two to a cell if there is room, so that none is lost where the grid is turned."""
    cell, tall = min(raster.grid.cell.width, raster.grid.cell.height), max(1, view.aspect)
    metres = view.extent.height() * METRES_IN_A_DEGREE / view.aspect
    most = min(_MOST_SIDE / tall, math.sqrt(_MOST_PIXELS / view.aspect))
    if metres / most > cell:
        log.warn(
            "The picture's pixels are {size} m wide, which is more than a cell; clip the grid "
            "first to see all its detail.",
            size=rounded(metres / most),
        )
    return math.ceil(min(most, max(2 * metres / cell, _LEAST_SIDE / tall)))


def _legend(grid: GridInput, style: ShownStyle, raster: Raster) -> QImage | None:
    """None for a picture or a hillshade, whose colours stand for no values."""
    renderer, heading = style.renderer, with_unit(quantity_name(raster.record), raster.unit)
    if key := key_of(grid.source):
        return legend_image(key, 13)
    scale = ColourScale.of_renderer(renderer, sample(raster.grid.values))
    if renderer.type() == "singlebandgray" and (stretch := renderer.contrastEnhancement()):
        ends = np.array([stretch.minimumValue(), stretch.maximumValue()])
        scale = ColourScale(ends, [QColor()] * 2) if ends[1] > ends[0] else None
    if scale is not None:
        along = np.linspace(0, 1, len(scale.values))
        values = np.interp((np.arange(256) + 0.5) / 256, along, scale.values)
        colours = style.paint({renderer.usesBands()[0]: values[None]}, 1)[0]
        ticks = [(scale.position(tick), value_text(tick)) for tick in scale.ticks(9)]
        return legend_picture(heading, colours, ticks)
    if not (renderer.type() in ("paletted", "singlebandpseudocolor") and style.classes):
        return None
    texts, fills = zip(*style.classes[:: -math.ceil(len(style.classes) / _MOST_CLASSES)])
    labels = [((number + 0.5) / len(texts), text) for number, text in enumerate(texts)]
    return legend_picture(heading, np.array([fill.getRgb() for fill in fills]), labels)


def _off_globe() -> PotfieldError:
    return PotfieldError(
        "The grid has no place on the globe, which a KMZ needs; assign its CRS in the layer's "
        "properties."
    )
