"""CF's marks of missing data. GDAL's raster band knows one value, and a range with both ends."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from osgeo import gdal

from ...common import opened
from ..numerals import DUMMY_MAGNITUDE, to_number


class Marks(NamedTuple):
    """The stored values that stand for none, and the limits of those that are valid."""

    values: tuple[float, ...]
    least: float
    most: float

    @classmethod
    def of(cls, array: gdal.MDArray) -> Marks:
        notes = {note.GetName(): note for note in array.GetAttributes(["SHOW_ALL=YES"]) or []}

        def numbers(name: str) -> list[float]:
            if name not in notes:
                return []
            if notes[name].GetDataType().GetClass() == gdal.GEDTC_NUMERIC:
                return list(notes[name].ReadAsDoubleArray())
            found = map(to_number, (notes[name].ReadAsString() or "").split())
            return [number for number in found if number is not None]

        def limits(name: str) -> list[float]:
            """Fractional limits of whole numbers are meant for the values once they are scaled."""
            if name in notes and _is_float(notes[name]) and not _is_float(array):
                scale, offset = array.GetScale() or 1, array.GetOffset() or 0
                return [(limit - offset) / scale for limit in numbers(name)]
            return numbers(name)

        fill, both = array.GetNoDataValueAsDouble(), limits("valid_range")
        least = [*limits("valid_min"), *both[:1], -math.inf][0]
        most = [*limits("valid_max"), *both[1:], math.inf][0]
        values = numbers("missing_value") + ([] if fill is None else [fill])
        marks = tuple({value for value in values if abs(value) < DUMMY_MAGNITUDE})
        return cls(marks, least, most) if least < most else cls(marks, -math.inf, math.inf)

    def found_in(self, stored: np.ndarray) -> np.ndarray:
        """True for each gap."""
        # An attribute may have more digits than the values that it marks.
        kind = stored.dtype if stored.dtype.kind == "f" else float
        with np.errstate(over="ignore"):
            least, most, *values = np.array([self.least, self.most, *self.values]).astype(kind)
        return np.isin(stored, values) | (stored < least) | (stored > most)


def with_marked_gaps(dataset: gdal.Dataset, array: gdal.MDArray) -> gdal.Dataset:
    """The dataset of a variable, or where GDAL would miss some of its gaps, a copy with them."""
    marks, band = Marks.of(array), dataset.GetRasterBand(1)
    known = band.GetNoDataValue()
    are_known = all(
        known is not None and math.isclose(v, known, rel_tol=1e-7) for v in marks.values
    )
    has_one_limit = math.isinf(marks.least) != math.isinf(marks.most)
    if are_known and not has_one_limit:
        return dataset
    kind = gdal.GDT_Float32 if band.DataType == gdal.GDT_Float32 else gdal.GDT_Float64
    copy = opened(gdal.Translate("", dataset, format="MEM", outputType=kind))
    for band in map(copy.GetRasterBand, range(1, copy.RasterCount + 1)):
        stored = band.ReadAsArray()
        band.WriteArray(np.where(marks.found_in(stored), np.nan, stored))
    return copy


def _is_float(item: gdal.MDArray | gdal.Attribute) -> bool:
    return item.GetDataType().GetNumericDataType() in (gdal.GDT_Float32, gdal.GDT_Float64)
