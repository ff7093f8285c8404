"""The corrections that turn a magnetometer's readings into an anomaly."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ....core import PotfieldError, tr
from ...common import Log
from ...formats.tables.table import UTC_OFFSET
from ...formats.times.columns import TimeColumns
from ...provenance import Dimension, Quantity, expectations, find_unit
from ...vectors.added_fields import AddedFields
from ...vectors.flight_lines import line_field
from ..surveys.survey import Fields, PointInput, Survey
from .line_corrections import LineCorrections
from .options import CorrectionOptions
from .reading_times import ReadingTimes, time_columns
from .refusals import refuse_repeats
from .time_corrections import diurnal, igrf_at_readings


def correct_readings(
    points: PointInput, options: CorrectionOptions, log: Log
) -> tuple[AddedFields, dict[str, float | str]]:
    """Each correction and the corrected field; and the lag and heading error that were applied."""
    survey, times = _read(points, options, log)
    values, unit, trusted = survey.values, survey.record.unit, options.trust_input
    if not trusted:
        refuse_repeats(survey, points.source.records, options)
    if options.base or options.igrf:
        expectations.TOTAL_FIELD.check(survey.field, survey.record, log, trusted=trusted)
        values, unit = values * _nanotesla_in(log, survey.field, unit), "nT"
    # The quick refusals of dates and places come before the slow work on lines.
    variation = diurnal(survey, values, times, options, log) if options.base else None
    if not options.base and times.timings and (options.igrf or options.needs_times):
        times.timings[0].report(log)
    reference = igrf_at_readings(survey, values, times, options, log) if options.igrf else None
    on_lines = LineCorrections(survey, times, options, log)

    columns: dict[str, np.ndarray] = {}

    def remaining() -> np.ndarray:
        return values - sum(columns.values())

    if options.despike:
        columns["corr_spike"] = on_lines.spikes(remaining())
    if variation is not None:
        columns["corr_base"] = variation
    if options.corrects_lag:
        columns["corr_lag"] = on_lines.lag(remaining())
    if options.corrects_heading:
        columns["corr_head"] = on_lines.heading(remaining())
    if reference is not None:
        columns["corr_igrf"] = reference
    record = replace(survey.record, date=times.date or survey.record.date)
    records = {name: record.holding(Quantity.OTHER, unit) for name in columns}
    records["corrected"] = record.holding(Quantity.TOTAL_FIELD if options.igrf else None, unit)
    columns["corrected"] = remaining()
    columns = {name: survey.for_rows(column) for name, column in columns.items()}
    _report_rows(log, columns["corrected"])
    return AddedFields(survey.rows, columns, records, tr("corrected")), on_lines.applied


def _read(points: PointInput, options: CorrectionOptions, log: Log) -> tuple[Survey, ReadingTimes]:
    source, field = points.source, options.field
    columns = TimeColumns((), ())
    if options.needs_times or (options.igrf and options.times.date is None):
        columns = time_columns(source, options)
    elif options.needs_directions:
        with suppress(PotfieldError):  # times only confirm the order of the rows
            columns = time_columns(source, options)
    numeric = [name for name in columns.names if source.fields.field(name).isNumeric()]
    fields = Fields(
        field,
        options.height_field if options.igrf else "",
        line_field(source, options.line_field),
        [*numeric, *({UTC_OFFSET} & set(source.fields.names()) if options.base else ())],
        [name for name in columns.names if name not in numeric],
    )
    survey = Survey(points, fields, log, 0.15, needs_places=options.needs_lines or options.igrf)
    survey.rows.check_single_points()
    times = ReadingTimes.of(survey, columns, options, log)
    if options.needs_times and not times.has_clock:
        raise PotfieldError(
            "A base record or a lag in seconds needs each reading's time, and no field is known "
            "to hold it; choose one (TIME_FIELD)."
        )
    return survey, times


def _nanotesla_in(log: Log, name: str, unit: str) -> float:
    found = find_unit(unit)
    if found is None or found.dimension is not Dimension.MAGNETIC or found.size == 1:
        return 1.0
    log.info("{name} is converted from {unit} to nT.", name=name, unit=unit)
    return found.size


def _report_rows(log: Log, corrected: np.ndarray) -> None:
    count = int(np.isfinite(corrected).sum())
    if not count:
        raise PotfieldError(
            "No reading can be corrected; the log says why. Check the settings that it names."
        )
    log.result(
        "Readings that are corrected: {count} of {total}.", count=count, total=len(corrected)
    )
