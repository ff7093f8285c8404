"""Opens a raster layer as a GDAL dataset, and finds where it lies."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from osgeo import gdal
from qgis.core import Qgis, QgsRasterDataProvider, QgsRasterLayer

from ...core import PotfieldError
from ..common import Log, SilentLog, gdal_errors, reading
from ..crs.georeference import Georeference
from ..crs.qgis_crs import defined, wkt_of
from ..display.layer_names import title_of
from ..formats.grids.decoded import STATES_METRES
from ..formats.grids.opening import open_grid, open_with_gdal
from ..provenance.raster_metadata import raster_title


@dataclass(frozen=True)
class RasterSource:
    """What the reader needs of a layer, taken on the main thread so that any thread can read."""

    uri: str
    #: The name in the project; empty for a layer made from a path.
    name: str = ""
    #: The CRS set on the layer, which wins over the file's.
    wkt: str = ""
    #: For each band, the ranges declared as nodata in the layer's properties.
    hidden: dict[int, list[tuple[float, float]]] = field(default_factory=dict)
    #: A copy of the layer's provider, where that is not GDAL.
    provider: QgsRasterDataProvider | None = None
    #: The file, where the caller has opened it already.
    dataset: gdal.Dataset | None = None
    #: The band that the layer shows.
    shown_band: int = 1

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> RasterSource:
        provider = layer.dataProvider()
        hidden = {
            band: [(r.min(), r.max()) for r in provider.userNoDataValues(band)]
            for band in range(1, layer.bandCount() + 1)
        }
        is_gdal = layer.providerType() == "gdal"
        return cls(
            layer.source(),
            title_of(layer) if layer.project() or not is_gdal else "",
            "" if is_gdal and _has_misread_crs(layer) else wkt_of(defined(layer.crs())),
            hidden,
            None if is_gdal else provider.clone(),
            shown_band=[*(layer.renderer().usesBands() if layer.renderer() else []), 1][0],
        )


def _has_misread_crs(layer: QgsRasterLayer) -> bool:
    """Whether a layer's CRS is only GDAL's reading of a format in which ours is better."""
    if not layer.crs().isValid() or layer.crs() != layer.dataProvider().crs():
        return False
    driver = gdal.IdentifyDriver(layer.source())
    return driver is not None and driver.ShortName in ("ERS", "GXF", "netCDF")


def open_dataset(source: RasterSource, log: Log | None = None) -> gdal.Dataset:
    """Open a source, with what GDAL drops put back. Call it within `gdal_errors`."""
    if source.provider is not None:
        return _copy_from_provider(source.provider)
    if source.dataset is not None:
        return source.dataset
    return open_grid(source.uri, log or SilentLog(), wkt=source.wkt)


def source_files(source: RasterSource) -> list[Path]:
    """The files that a raster is read from: its header, its data, a mosaic's tiles."""
    if source.provider is not None:
        return []
    try:
        with gdal_errors("{reason}"):
            return [Path(name) for name in open_with_gdal(source.uri).GetFileList() or []]
    except PotfieldError:
        return []  # reading it will say why


def georeference(dataset: gdal.Dataset, wkt: str = "") -> Georeference:
    """Where a dataset lies; `wkt` wins over its own CRS."""
    transform = dataset.GetGeoTransform(can_return_null=True)
    if transform is None or transform == (0, 1, 0, 0, 0, 1):
        raise PotfieldError(
            "The raster has no position or cell size; georeference it or export it with them."
        )
    shape = dataset.RasterYSize, dataset.RasterXSize
    # A grid of ours without a CRS has been taken as metres already.
    is_in_metres = bool(raster_title(dataset) or dataset.GetMetadataItem(STATES_METRES))
    return Georeference(tuple(transform), wkt or dataset.GetProjection(), shape, is_in_metres)


def _copy_from_provider(provider: QgsRasterDataProvider) -> gdal.Dataset:
    """An in-memory dataset of a layer that only QGIS can read, such as a virtual raster."""
    columns, rows, extent = provider.xSize(), provider.ySize(), provider.extent()
    if not (columns and rows):
        raise PotfieldError(
            "The layer is a map service with no cells of its own; use the survey's data grid."
        )
    bands = provider.bandCount()
    dataset = gdal.GetDriverByName("MEM").Create("", columns, rows, bands, gdal.GDT_Float64)
    width, height = extent.width() / columns, extent.height() / rows
    dataset.SetGeoTransform((extent.xMinimum(), width, 0, extent.yMaximum(), 0, -height))
    for number in range(1, bands + 1):
        block = provider.block(number, extent, columns, rows)
        if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
            raise RuntimeError(provider.error().summary())
        band = dataset.GetRasterBand(number)
        band.WriteRaster(0, 0, columns, rows, bytes(block.data()))
        if block.hasNoDataValue():
            band.SetNoDataValue(block.noDataValue())
    return dataset


def place_of(source: RasterSource) -> Georeference:
    """Where a raster lies, without reading its values."""
    with reading(source.uri):
        return georeference(open_dataset(source), source.wkt)
