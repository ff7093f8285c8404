"""Writes Float32 values on given cells, in the format that the file's extension names."""

from __future__ import annotations

import math
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from osgeo import gdal

from ....core import PotfieldError, Progress, part, silent, tr
from ....core.numerics.scratch import is_on_disk
from ....core.numerics.strips import strip_height
from ...common.gdal_calls import gdal_errors, gdal_progress, opened, small_gdal_cache, writing
from ...crs.georeference import Georeference
from .crs_terms import add_sidecar
from .ers import write_ers
from .nodes import Nodes
from .surfer import write_surfer

_DUMMY = -1e32  # for formats that may not hold NaN
_OWN_WRITERS = {"ERS": write_ers, "GS7BG": write_surfer}
_WRITE_CELLS = 1 << 18
_STRIP_CELLS = 1 << 16
_LARGE_CELLS = 8192 * 8192  # beyond it, QGIS needs tiles and overviews to draw a map quickly
# Extension: GDAL driver. Each keeps Float32 values, gaps and position.
FORMATS = {
    "tif": "GTiff",
    "tiff": "GTiff",
    "asc": "AAIGrid",
    "bil": "EHdr",
    "ers": "ERS",
    "gpkg": "GPKG",
    "grd": "GS7BG",
    "img": "HFA",
    "nc": "netCDF",
    "rst": "RST",
    "sdat": "SAGA",
}


def driver_for(target: Path) -> str:
    """The GDAL driver for a file name: GeoTIFF, unless the extension names another format."""
    extension = target.suffix[1:].lower()
    if extension in FORMATS:
        return FORMATS[extension]
    drivers = (gdal.GetDriver(i) for i in range(gdal.GetDriverCount()))
    taken = {e for d in drivers for e in (d.GetMetadataItem("DMD_EXTENSIONS") or "").split()}
    if extension in taken | {"qml"}:
        raise PotfieldError(
            "A .{extension} file cannot hold this grid; use one of {formats}.",
            extension=extension,
            formats=", ".join(f".{e}" for e in FORMATS),
        )
    return "GTiff"


def write_raster(
    path: Path,
    values: np.ndarray,
    where: Georeference,
    *,
    unit: str = "",
    metadata: Mapping[str, str] | None = None,
    progress: Progress = silent,
) -> None:
    """Write one band, with NaN in `values` as nodata. Any format but GeoTIFF is read back."""
    driver, metadata = driver_for(path), metadata or {}
    if driver == "GTiff":
        _write_geotiff(path, values, where, unit, metadata, progress)
        return
    failure = tr(
        "The grid cannot be written as {extension} ({reason}); check the free space, or write a "
        ".tif instead."
    )
    with gdal_errors(failure.replace("{extension}", path.suffix)), small_gdal_cache():
        if driver in _OWN_WRITERS:
            _OWN_WRITERS[driver](path, Nodes.of(values, where, "", unit), None, progress)
        else:
            first = path.with_name(path.name + ".tif")
            _write_geotiff(first, values, where, unit, metadata, progress, is_final=False)
            _copy(first, path, driver, progress)
            first.unlink()
        _read_back(path, values, where, progress)
        _keep_what_was_lost(path, where.wkt, metadata)


def _write_geotiff(
    path: Path,
    values: np.ndarray,
    where: Georeference,
    unit: str,
    metadata: Mapping[str, str],
    progress: Progress,
    *,
    is_final: bool = True,
) -> None:
    rows, columns = where.shape
    is_large = is_final and (is_on_disk(values) or rows * columns > _LARGE_CELLS)
    strip = min(rows, strip_height(where.shape, _STRIP_CELLS))
    options = (
        ["BIGTIFF=YES", "TILED=YES"] if is_large else ["BIGTIFF=IF_SAFER", f"BLOCKYSIZE={strip}"]
    )
    with writing(path.name):
        driver = gdal.GetDriverByName("GTiff")
        dataset = opened(driver.Create(str(path), columns, rows, 1, gdal.GDT_Float32, options))
        try:
            dataset.SetGeoTransform(where.transform)
            dataset.SetProjection(where.wkt)
            dataset.SetMetadata(dict(metadata))
            share, nodata = 0.5 if is_large else 1, math.nan if is_final else _DUMMY
            _write_band(dataset.GetRasterBand(1), values, unit, nodata, part(progress, 0, share))
            if is_large:
                _build_overviews(dataset, part(progress, share, 1))
            dataset.FlushCache()
        finally:
            del dataset  # closes it, which Windows needs before a move or a removal


def _write_band(
    band: gdal.Band, values: np.ndarray, unit: str, nodata: float, progress: Progress
) -> None:
    band.SetNoDataValue(float(np.float32(nodata)))
    band.SetUnitType(unit)
    block = band.GetBlockSize()[1]
    height = max(1, _WRITE_CELLS // band.XSize // block) * block
    for top in range(0, band.YSize, height):
        chunk = np.asarray(values[top : top + height], np.float32)
        band.WriteArray(chunk if np.isnan(nodata) else np.nan_to_num(chunk, nan=nodata), 0, top)
        band.FlushCache()
        progress((top + len(chunk)) / band.YSize)


def _build_overviews(dataset: gdal.Dataset, progress: Progress) -> None:
    side = max(dataset.RasterXSize, dataset.RasterYSize)
    factors = [2**n for n in range(1, max(2, (side // 256).bit_length()))]
    with small_gdal_cache(), gdal_progress(progress) as callback:
        dataset.BuildOverviews("AVERAGE", factors, callback)


def _read_back(path: Path, values: np.ndarray, where: Georeference, progress: Progress) -> None:
    """Some drivers drop rows, a rotation or a row order without a word."""
    dataset = opened(gdal.Open(str(path)))
    try:
        moved = np.abs(np.subtract(dataset.GetGeoTransform(), where.transform))
        cell = np.abs(np.take(where.transform, (1, 2, 4, 5))).max()
        if (moved * [1, *where.shape[::-1], 1, *where.shape[::-1]]).max() > 0.01 * cell:
            raise RuntimeError(tr("its cells would move"))
        if not _holds(dataset, values, progress):
            raise RuntimeError(tr("it reads back with other values"))
    finally:
        del dataset


def _holds(dataset: gdal.Dataset, values: np.ndarray, progress: Progress) -> bool:
    if (dataset.RasterYSize, dataset.RasterXSize) != values.shape:
        return False
    band, height = dataset.GetRasterBand(1), strip_height(values.shape)
    for top in range(0, len(values), height):
        progress(1)
        wanted = np.asarray(values[top : top + height], np.float32)
        found = band.ReadAsArray(0, top, band.XSize, len(wanted))
        if found is None:
            return False
        known = np.isfinite(wanted)
        if not np.allclose(found[known], wanted[known], rtol=1e-6, atol=0):
            return False
    return True


def _keep_what_was_lost(path: Path, wkt: str, metadata: Mapping[str, str]) -> None:
    dataset = opened(gdal.Open(str(path)))
    has_crs = bool(dataset.GetProjection())
    kept = set(dataset.GetMetadata().values())
    del dataset
    has_metadata = kept >= set(filter(None, metadata.values()))
    add_sidecar(path, wkt="" if has_crs else wkt, metadata=None if has_metadata else metadata)


def _copy(source: Path, target: Path, driver: str, progress: Progress) -> None:
    dataset = opened(gdal.Open(str(source)))
    with gdal_progress(part(progress, 1, 1)) as callback:
        copier = gdal.GetDriverByName(driver)
        opened(copier.CreateCopy(str(target), dataset, strict=0, callback=callback)).FlushCache()
