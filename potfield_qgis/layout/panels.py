"""What a panel shows: a grid in a colour scale, or a ternary image."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Union

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRenderer

from ...core import Grid, PotfieldError
from ..common import Log
from ..crs.georeference import Georeference
from ..display.colour_scale import ColourScale
from ..display.raster_styles import Look
from ..display.ternary_legend import TernaryKey
from ..rasters.pictures import write_colours, write_picture
from ..rasters.raster import Raster
from .view import View

#: Gives a grid's light, as `sun_shading` does.
Shade = Callable[[Grid], Grid]


@dataclass(frozen=True)
class GridPanel:
    raster: Raster
    caption: str
    scale: ColourScale
    #: What the scale comes from, to style the grid with in a project.
    style: Look | QgsRasterRenderer

    def draw(self, path: Path, view: View, across: int, shade: Shade | None, log: Log) -> None:
        """Write the view in shaded colour."""
        values = _in_view(self.raster, view, across, log)
        # A spline's slopes are smooth, where bilinear ones would show every cell.
        light = shade and shade(view.resample(self.raster, across, "cubicspline", log)).values
        write_picture(path, values, light, self.scale, view.pixels(across))


@dataclass(frozen=True)
class TernaryPanel:
    #: Red, green and blue.
    bands: Sequence[Raster]
    caption: str
    key: TernaryKey

    @property
    def raster(self) -> Raster:
        """What gives the image's name, place and record."""
        return self.bands[0]

    def draw(self, path: Path, view: View, across: int, shade: Shade | None, log: Log) -> None:
        """Write the view. It is never shaded, since its brightness is part of its meaning."""
        planes = [_in_view(band, view, across, log) for band in self.bands]
        self._write(path, planes, view.pixels(across))

    def copy_to(self, path: Path) -> None:
        self._write(path, [band.grid.values for band in self.bands], self.raster.where)

    def _write(self, path: Path, planes: list[np.ndarray], where: Georeference) -> None:
        def paint(rows: slice) -> np.ndarray:
            colours = [plane[rows] for plane in planes]
            opacity = 255 * np.isfinite(colours[0])
            return np.rint(np.nan_to_num([*colours, opacity], nan=255)).astype(np.uint8)

        write_colours(path, paint, where, metadata=self.key.as_metadata())


Panel = Union[GridPanel, TernaryPanel]


def raster_layer(path: str, name: str, crs: QgsCoordinateReferenceSystem) -> QgsRasterLayer:
    """A layer that never asks the user for a CRS."""
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(path, name, "gdal", options)
    layer.setCrs(crs)
    return layer


def _in_view(raster: Raster, view: View, across: int, log: Log) -> np.ndarray:
    values = view.resample(raster, across, "bilinear", log).values
    if not np.isfinite(values).any():
        raise PotfieldError(
            "{name} has no data within the map; check its CRS and the extent.", name=raster.name
        )
    return values
