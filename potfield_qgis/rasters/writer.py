"""The one writer: Float32 values on given cells, in the format that the file's extension names."""

from __future__ import annotations

import html
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...core.errors import PotfieldError
from ...core.progress import Progress, part, silent
from ...core.scratch import is_on_disk
from ...core.text import tr
from ..crs.ground import Georeference
from ..run.gdal_calls import gdal_errors, gdal_progress, opened, writing
from ..run.memory import small_gdal_cache
from ..saving.overwriting import refuse_shared_geopackage

DUMMY = -1e32  # for formats that may not hold NaN
_WRITE_CELLS = 1 << 18
_STRIP_CELLS = 1 << 16
_LARGE_CELLS = 8192 * 8192  # beyond it, QGIS needs tiles and overviews to draw a map quickly
# Extension: GDAL driver. Each keeps Float32 values, gaps and position through a copy.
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
            tr("A .{extension} file cannot hold this grid; use one of {formats}.").format(
                extension=extension, formats=", ".join(f".{e}" for e in FORMATS)
            )
        )
    return "GTiff"


def check_target(target: Path) -> None:
    """Refuse a format that cannot hold a grid, and a GeoPackage whose layers would be lost."""
    if driver_for(target) == "GPKG":
        refuse_shared_geopackage(target, target.stem)


def write_raster(
    path: Path,
    values: np.ndarray,
    where: Georeference,
    *,
    unit: str = "",
    metadata: Mapping[str, str] | None = None,
    progress: Progress = silent,
) -> None:
    """Write one band, with NaN in `values` as nodata."""
    driver = driver_for(path)
    direct = driver == "GTiff"
    geotiff = path if direct else path.with_name(path.name + ".tif")
    with writing(path.name):
        rows, columns = where.shape
        is_large = direct and (is_on_disk(values) or rows * columns > _LARGE_CELLS)
        if is_large:
            options = ["BIGTIFF=YES", "TILED=YES"]
        else:
            options = [
                "BIGTIFF=IF_SAFER",
                f"BLOCKYSIZE={min(rows, max(1, _STRIP_CELLS // columns))}",
            ]
        dataset = opened(
            gdal.GetDriverByName("GTiff").Create(
                str(geotiff), columns, rows, 1, gdal.GDT_Float32, options
            )
        )
        try:
            dataset.SetGeoTransform(where.transform)
            dataset.SetProjection(where.wkt)
            dataset.SetMetadata(dict(metadata or {}))
            share, nodata = 0.5 if is_large else 1, np.nan if direct else DUMMY
            _write_band(dataset.GetRasterBand(1), values, unit, nodata, part(progress, 0, share))
            if is_large:
                _build_overviews(dataset, part(progress, share, 1))
            dataset.FlushCache()
        finally:
            del dataset  # closes it, which Windows needs before a move or a removal
    if not direct:
        _convert(geotiff, path, driver, where, progress)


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


def _convert(
    geotiff: Path, path: Path, driver: str, where: Georeference, progress: Progress
) -> None:
    failure = tr("A {extension} file cannot hold this grid ({reason}); write a .tif instead.")
    with gdal_errors(failure.replace("{extension}", path.suffix)):
        _copy(geotiff, path, driver, progress)
        # Some drivers drop a rotation or a row order without a word.
        kept = opened(gdal.Open(str(path))).GetGeoTransform()
        cell = np.abs(np.take(where.transform, (1, 2, 4, 5))).max()
        reach = np.array([1, *where.shape[::-1]] * 2)
        if (np.abs(np.subtract(kept, where.transform)) * reach).max() > 0.01 * cell:
            raise RuntimeError(tr("its cells would move"))
        if where.wkt and not opened(gdal.Open(str(path))).GetProjection():
            _add_crs_sidecar(path, where.wkt)
    geotiff.unlink()


def _add_crs_sidecar(path: Path, wkt: str) -> None:
    """Keep a CRS that the format cannot name in GDAL's `.aux.xml`."""
    sidecar, end = Path(f"{path}.aux.xml"), "</PAMDataset>"
    text = sidecar.read_text("utf-8") if sidecar.exists() else f"<PAMDataset>{end}"
    sidecar.write_text(text.replace(end, f"<SRS>{html.escape(wkt)}</SRS>{end}"), "utf-8")


def _copy(source: Path, target: Path, driver: str, progress: Progress) -> None:
    dataset = opened(gdal.Open(str(source)))
    with small_gdal_cache(), gdal_progress(part(progress, 1, 1)) as callback:
        copier = gdal.GetDriverByName(driver)
        opened(copier.CreateCopy(str(target), dataset, strict=0, callback=callback)).FlushCache()
