"""Reads a layer of gravity stations, and writes it again with more fields."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from qgis.core import QgsFeature

from ...core.errors import PotfieldError
from ...core.text import tr
from ..crs.georeference import Georeference
from ..crs.systems import wkt_of
from ..formats.numerals import DUMMY_MAGNITUDE
from ..provenance.field_metadata import Records
from ..run.log import Log
from ..saving.outputs import Outputs
from .added_fields import AddedFields, Checks, write_with_fields
from .point_rows import PointRows
from .point_values import has_fix
from .reader import VectorSource, column_numbers, field_index, without_shapes


class StationLayer:
    """The points of a layer, each kept whole whether or not it can be used."""

    def __init__(self, source: VectorSource, log: Log) -> None:
        self._source, self._log = source, log
        self.wkt = wkt_of(source.crs)
        self._where = Georeference.of_points(self.wkt)
        self._features: list[QgsFeature] = []
        for feature in source.features():
            self._features.append(feature)
            if len(self._features) % 5000 == 0:
                log.progress(0)
        if not self._features:
            raise PotfieldError(tr("The layer has no stations; check its filter and selection."))
        #: In the layer's CRS; NaN for a row without a point.
        self.x, self.y = np.array([_position(feature) for feature in self._features]).T
        if np.isnan(self.x).all():
            raise without_shapes(source.name)
        self._ids = np.array([feature.id() for feature in self._features])
        placed = has_fix(self._ids, self.x, self.y, source.crs, log)
        self.x[~placed] = self.y[~placed] = np.nan

    def latitudes(self) -> np.ndarray:
        """Degrees; NaN for a row without a point on the globe."""
        return self._degrees[1].copy()

    def in_space(self) -> np.ndarray:
        """Geocentric metres at height zero, as [station, axis]."""
        return np.column_stack(self._where.in_space(*np.radians(self._degrees)))

    @cached_property
    def _degrees(self) -> np.ndarray:
        if not self._where.is_on_globe:
            raise PotfieldError(
                tr(
                    "Normal gravity needs latitudes, and the stations have no CRS that gives "
                    "them; assign one in the layer's properties or with Assign Projection."
                )
            )
        placed = np.isfinite(self.x + self.y)
        degrees = np.full((2, len(placed)), np.nan)
        if placed.any():
            degrees[:, placed] = self._where.to_degrees(self.x[placed], self.y[placed])
        if np.isnan(degrees).all():
            raise PotfieldError(
                tr("No station has a point on the globe; check the layer's geometry and CRS.")
            )
        return degrees

    def numbers(self, field: str, nodata: float | None) -> np.ndarray:
        """A field's values, with NaN for NULL, dummies, `nodata` and text that is no number."""
        index = field_index(self._source.fields, field)
        values = column_numbers(field, [feature[index] for feature in self._features], self._log)
        values[(np.abs(values) >= DUMMY_MAGNITUDE) | (values == nodata)] = np.nan
        if np.isnan(values).all():
            raise PotfieldError(
                tr("The field {field} holds no numbers; choose another.").format(field=field)
            )
        return values

    def write(
        self,
        outputs: Outputs,
        name: str,
        columns: dict[str, np.ndarray],
        records: Records,
        label: str,
        checks: Checks,
    ) -> None:
        """Write every station with the new columns and their records, coloured by the last."""
        rows = PointRows(self._ids, self.x, self.y, {}, {})
        added = AddedFields(rows, columns, records, label, checks)
        write_with_fields(outputs, name, self._source, added)


def _position(feature: QgsFeature) -> tuple[float, float]:
    geometry = feature.geometry()
    if geometry.isEmpty():
        return math.nan, math.nan
    if geometry.constGet().nCoordinates() > 1:
        raise PotfieldError(
            tr(
                "A station must be a single point; choose a layer of points, or split it with "
                "Multipart to Singleparts."
            )
        )
    point = geometry.vertexAt(0)
    return point.x(), point.y()
