"""The one way to read a survey's points, from a layer or a file: read, screened and placed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ....core import PotfieldError, gridding, part
from ....core.lines.finding import Lines
from ....core.screening.readings import far_dummies
from ...common import Log
from ...crs.georeference import Georeference
from ...crs.projecting import MetricPoints, in_metres, roughly_in_metres
from ...crs.qgis_crs import wkt_of
from ...formats.tables.flags import flag_fields
from ...provenance import Dimension, Quantity, expectations, find_unit
from ...vectors.flight_lines import read_lines
from ...vectors.point_rows import read_rows
from ...vectors.reader import VectorSource
from ...vectors.survey_file import SurveyFile
from .screening import Screening

_BATCH = 100_000


class Fields(NamedTuple):
    """The fields to read; empty for those that are not wanted."""

    value: str
    height: str = ""
    #: That which names the lines.
    line: str = ""
    #: Further ones, which a reading may lack.
    numbers: Sequence[str] = ()
    texts: Sequence[str] = ()
    #: Further ones that are lengths, for `Survey.metres`.
    lengths: Sequence[str] = ()
    #: Further ones that are only looked at. They are in `Survey.rows`, and screen no row out.
    shown_numbers: Sequence[str] = ()
    shown_texts: Sequence[str] = ()


HeightUnit = Enum("HeightUnit", {"AS_MARKED": "", "METRES": "m", "FEET": "ft"})


@dataclass(frozen=True)
class PointInput:
    """A layer or a file of points, and what the user said of it."""

    source: VectorSource | SurveyFile
    nodata: float | None = None
    #: Whether to keep what the screening would leave out.
    keep_all: bool = False
    #: Whether to go on with a field that is known to hold something else.
    trust_input: bool = False
    #: Each wins over the record's.
    unit: str = ""
    height_unit: HeightUnit = HeightUnit.AS_MARKED
    own_crs: QgsCoordinateReferenceSystem | None = None
    #: That of `Survey.plane`; invalid for the points' own, or one that suits them.
    plane_crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    shifts: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)


class Survey:
    """The readings among a source's rows. Each array has one item for each reading.

    Reading takes the progress to `until`. A survey `for_grid` has no use for a point or two far
    from the rest, and one that `finds_suspects` itself heeds no earlier ones.
    """

    def __init__(
        self,
        points: PointInput,
        fields: Fields,
        log: Log,
        until: float = 0.0,
        *,
        needs_places: bool = True,
        for_grid: bool = False,
        finds_suspects: bool = False,
    ) -> None:
        source, progress = points.source, log.step(0, until)
        self._points, self._log, self._progress = points, log, progress
        self.name, self.field = source.name, fields.value
        self.crs = source.crs if points.own_crs is None else points.own_crs
        own = source.record(fields.value)
        self.record = expectations.with_typed_unit(fields.value, own, points.unit, log)
        self._units = {name: source.record(name).unit for name in fields.lengths}
        #: The size in metres of the unit that the heights had.
        self.height_unit = 1.0
        if fields.height:
            heights = source.record(fields.height)
            expectations.HEIGHTS.check(fields.height, heights, log, trusted=points.trust_input)
            self.height_unit = expectations.metres_in(
                fields.height, points.height_unit.value or heights.unit, log
            )

        measured = list(filter(None, (fields.value, fields.height)))
        names = [name for name in source.fields.names() if name not in fields.shown_texts]
        flags = flag_fields(names, measured, with_suspects=not finds_suspects)
        numbers = list(dict.fromkeys([*measured, *fields.numbers, *fields.lengths]))
        texts = list(dict.fromkeys(filter(None, [fields.line, *fields.texts, *flags])))
        read = (
            list(dict.fromkeys([*numbers, *fields.shown_numbers])),
            list(dict.fromkeys([*texts, *fields.shown_texts])),
        )
        #: Every row of the source as it was read, a reading or not.
        self.rows = (
            source.rows(*read)
            if isinstance(source, SurveyFile)
            else read_rows(source, *read, progress=part(progress, 0, 0.8))
        )
        is_length = own.quantity is Quantity.LENGTH or fields.value in fields.lengths
        rows = self.rows.with_only(numbers, texts).without(points.nodata)
        self.screening = screening = Screening(rows, self.crs, log, needs_places=needs_places)
        screening.leave_out_empty(measured)
        if not points.keep_all:
            screening.leave_out_flagged(flags, trusted=points.trust_input)
            screening.leave_out_copies()
            if for_grid:
                screening.leave_out_far_points()
            screening.leave_out_dummies(fields.value, is_length=is_length)
            if fields.height:
                screening.leave_out_heights(fields.height, self.height_unit, fields.value)
        screening.report_far_points()
        #: Those rows that are readings.
        self.readings, self._reading_of_row = screening.result()
        self.x, self.y = self.readings.x, self.readings.y
        self.values = self.readings.numbers[fields.value]
        #: Metres; empty if they were not asked for.
        self.heights = self.readings.numbers.get(fields.height, np.empty(0)) * self.height_unit
        self.labels = self.readings.texts.get(fields.line)
        if len(self.values) > 1 and not (is_length or np.ptp(self.values)):
            log.warn("{name} is {value:g} throughout.", name=fields.value, value=self.values[0])

    def for_rows(self, results: np.ndarray) -> np.ndarray:
        """A result for each row of the source: NaN if it was left out; a copy shares one."""
        return np.append(results, np.nan)[self._reading_of_row]

    def metres(self, name: str, usual_unit: float = 1.0) -> np.ndarray:
        """One of the `lengths`, with NaN for dummies. If it has no unit, it has the usual one."""
        values, unit = self.readings.numbers[name], find_unit(self._units[name])
        if not self._points.keep_all:
            is_dummy = far_dummies(*self.rough_places(), values, any_number=False)
            values = np.where(is_dummy, np.nan, values)
        return values * (unit.size if unit and unit.dimension is Dimension.LENGTH else usual_unit)

    @cached_property
    def plane(self) -> MetricPoints:
        """The places in metres."""
        points = self._points
        return in_metres(self.x, self.y, self.crs, points.plane_crs, points.shifts, self._log)

    @cached_property
    def lines(self) -> Lines:
        """The lines that the readings lie on; none for scattered stations."""
        plane, progress = self.plane, part(self._progress, 0.8, 1)
        return read_lines(plane.x, plane.y, self.labels, self._log, progress)

    @cached_property
    def gap(self) -> float:
        """Metres, from `typical_gap`."""
        return gridding.typical_gap(self.plane.x, self.plane.y, part(self._progress, 0, 0))

    @property
    def is_on_globe(self) -> bool:
        return self._where.is_on_globe

    @cached_property
    def degrees(self) -> np.ndarray:
        """[longitude or latitude, reading]; NaN off the globe."""
        if not self.is_on_globe:
            raise PotfieldError(
                "This needs the points' places on the globe, and they have no CRS that gives "
                "them; assign one in the layer's properties or with Assign Projection."
            )
        degrees = np.empty((2, len(self.x)))
        for first in range(0, len(self.x), _BATCH):
            self._progress(0)
            own = slice(first, first + _BATCH)
            degrees[:, own] = self._where.to_degrees(self.x[own], self.y[own])
        if np.isnan(degrees).all():
            raise PotfieldError("No point lies on the globe; check the layer's CRS.")
        return degrees

    def in_space(self) -> np.ndarray:
        """Geocentric metres at height zero, as [reading, axis]."""
        return np.column_stack(self._where.in_space(*np.radians(self.degrees)))

    def rough_places(self) -> tuple[np.ndarray, np.ndarray]:
        """Metres for comparing neighbours, which need no CRS."""
        return roughly_in_metres(self.x, self.y, self.crs)

    @cached_property
    def _where(self) -> Georeference:
        return Georeference.of_points(wkt_of(self.crs))
