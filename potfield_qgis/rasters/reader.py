"""The one reader: a raster layer in, a `Raster` with NaN for every kind of gap out."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsProviderRegistry

from ...core import PotfieldError
from ...core.grid import Grid, read_only
from ...core.numerics.scratch import editing
from ...core.screening.cells import HIGHEST_SHORE, blank_dummies, blended_fill
from ..common import Allocate, Log, reading
from ..crs.ground import ground_cell
from ..formats.numerals import DUMMY_MAGNITUDE
from ..provenance import Provenance, Quantity
from ..provenance.expectations import with_typed_unit
from ..provenance.raster_metadata import raster_record, raster_title
from .raster import Raster
from .report import report_blanked, report_values
from .source import RasterSource, georeference, open_dataset

_READ_CELLS = 1 << 18
_EXACT_IN_FLOAT32 = (gdal.GDT_Byte, gdal.GDT_Int16, gdal.GDT_UInt16, gdal.GDT_Float32)
_COLOURS = (
    gdal.GCI_RedBand,
    gdal.GCI_GreenBand,
    gdal.GCI_BlueBand,
    gdal.GCI_AlphaBand,
    gdal.GCI_PaletteIndex,
)


def read_raster(
    source: RasterSource,
    log: Log,
    *,
    band: int = 1,
    nodata: float | None = None,
    unit: str = "",
    allocate: Allocate = np.empty,
    keep_all: bool = False,
) -> Raster:
    """Read one band. `nodata` is one more value that marks gaps; `unit` overrides the file's.

    Dummies and fills are gaps too, unless `keep_all` is set or was for an earlier step.
    """
    with reading(source.uri):
        dataset = open_dataset(source, log)
        layer = data_band(dataset, band)
        where = georeference(dataset, source.wkt)
        name = raster_name(source, dataset)
        record = with_typed_unit(name, raster_record(dataset, layer), unit, log)
        declared = source.hidden.get(band, []) + ([] if nodata is None else [(nodata, nodata)])
        cell = ground_cell(where, log)
        values = read_values(layer, declared, log, allocate)
        scaling = layer.GetScale() or 1.0, layer.GetOffset() or 0.0
    if not (keep_all or any(step.settings.get("KEEP_ALL") for step in record.steps)):
        _screen(name, values, scaling, record, log)
    grid = Grid(read_only(values), cell)
    report_values(name, grid, log)
    return Raster(grid, where, name, replace(record, survey=record.survey or name))


def _screen(
    name: str, values: np.ndarray, scaling: tuple[float, float], record: Provenance, log: Log
) -> None:
    least_step = HIGHEST_SHORE if record.quantity is Quantity.LENGTH else 0
    for blanked in blank_dummies(values, scaling, log.progress, least_step=least_step):
        report_blanked(name, blanked, values.dtype, log)
    if (fill := blended_fill(values)) is not None:
        raise PotfieldError(
            "{name} has a fill of {value:g} that is blended into its data, as after resampling "
            "with no gap value set; set that value in the original, and resample it again. If "
            "these are data, tick KEEP_ALL.",
            name=name,
            value=fill,
        )


def raster_name(source: RasterSource, dataset: gdal.Dataset | None = None) -> str:
    """The name in the project, or else the title that we gave the file, or else the file's name."""
    with reading(source.uri):
        return source.name or raster_title(dataset or open_dataset(source)) or _stem(source.uri)


def read_values(
    band: gdal.Band, declared: list[tuple[float, float]], log: Log, allocate: Allocate = np.empty
) -> np.ndarray:
    """A band's scaled values. Gaps are its nodata and mask, dummies and the `declared` ranges."""
    scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
    is_scaled = (scale, offset) != (1.0, 0.0)
    kind = np.float32 if band.DataType in _EXACT_IN_FLOAT32 and not offset else np.float64
    values = allocate((band.YSize, band.XSize), kind)
    if is_scaled:  # users declare the values that they see, and the tag holds a stored one
        declared = [_stored_range(*shown, scale, offset) for shown in declared]
    if band.GetNoDataValue() is not None:
        declared = [*declared, (band.GetNoDataValue(), band.GetNoDataValue())]
    ranges = [(kind(a), kind(b)) for a, b in declared if not min(abs(a), abs(b)) > DUMMY_MAGNITUDE]
    has_mask = not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA)

    def mark_gaps(strip: np.ndarray) -> None:
        least, most = strip.min(), strip.max()
        is_clean = least > -DUMMY_MAGNITUDE and most < DUMMY_MAGNITUDE
        if not is_clean:
            np.copyto(strip, np.nan, where=np.abs(strip) >= DUMMY_MAGNITUDE)
        for low, high in ranges:
            if not (is_clean and (high < least or low > most)):
                np.copyto(strip, np.nan, where=(strip >= low) & (strip <= high))

    block = band.GetBlockSize()[1]
    height = max(1, _READ_CELLS // band.XSize // block) * block
    for top in range(0, band.YSize, height):
        with editing(values, slice(top, top + height), fresh=True) as strip:
            window = 0, top, band.XSize, len(strip)
            if band.ReadAsArray(*window, buf_obj=strip) is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            if has_mask:
                strip[band.GetMaskBand().ReadAsArray(*window) == 0] = np.nan
            mark_gaps(strip)
            if is_scaled:
                strip *= scale
                strip += offset
        band.FlushCache()  # or GDAL's cache would hold a second copy of the grid
        log.progress(0)
    return values


def _stored_range(low: float, high: float, scale: float, offset: float) -> tuple[float, float]:
    first, last = sorted(((low - offset) / scale, (high - offset) / scale))
    return first - 1e-6 * abs(first), last + 1e-6 * abs(last)


def data_band(dataset: gdal.Dataset, number: int) -> gdal.Band:
    """A band that exists and holds measurements."""
    if dataset.RasterCount == 0:
        raise PotfieldError(
            "The file holds several grids or none; add the one you want to QGIS and choose it."
        )
    if not 1 <= number <= dataset.RasterCount:
        raise PotfieldError(
            "The raster has no band {band}; choose one from 1 to {count}.",
            band=number,
            count=dataset.RasterCount,
        )
    band = dataset.GetRasterBand(number)
    if band.DataType == gdal.GDT_Byte and band.GetColorInterpretation() in _COLOURS:
        raise PotfieldError(
            "The raster is a colour picture, not measured values; use the survey's data grid."
        )
    return band


def _stem(uri: str) -> str:
    parts = QgsProviderRegistry.instance().decodeUri("gdal", uri)
    return Path(parts.get("path") or uri).stem
