"""The corrections that turn a magnetometer's readings into an anomaly."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...core.errors import PotfieldError
from ...core.text import tr
from ...potfield_qgis.formats.times.columns import TimeColumns
from ...potfield_qgis.operations.survey import Fields, Survey
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.provenance.units import Dimension, find_unit
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.added_fields import AddedFields, write_with_fields
from ...potfield_qgis.vectors.flight_lines import line_field
from ...potfield_qgis.vectors.reader import VectorSource
from ..base import About, Algorithm
from ..magnetics.field_parameters import date_parameter
from ..parameters import Parameter, advanced, choice, flag, number, trust_input
from ..survey_input import height_unit_parameter, read_survey, screening_parameters, unit_parameter
from .line_corrections import LineCorrections
from .reading_times import ReadingTimes, time_columns, time_parameters
from .refusals import refuse_repeats
from .shared import line_field_parameter
from .time_corrections import diurnal, main_field
from .wanted import Wanted


class CorrectLines(Algorithm):
    about = About(
        id="correctlines",
        title=tr("Correct magnetic readings"),
        tags=tr(
            "magnetic, diurnal, base station, despike, spikes, lag, parallax, heading, IGRF, "
            "diurnal correction, daily variation, despiking, IGRF removal, magnetometer, drone, "
            "UAV"
        ),
        shows=tr(
            "Magnetic readings less their spikes, the diurnal variation, the lag, the heading "
            "error and the IGRF. Each correction is optional and gets its own field, and the "
            "field named corrected is the reading less all of them."
        ),
        use=tr(
            "On raw ground, drone, marine or airborne readings in the order of recording, before "
            "levelling and gridding. Check in the log how the dates and times were read."
        ),
        units=tr(
            "Readings and corrections are in nT, and heights in metres. The lag is positive when "
            "the sensor trails its recorded position."
        ),
        limits=tr(
            "A reading outside the base record is NULL, and so is one in a turn if a lag or a "
            "heading error is applied. An anomaly whose source is nearer than two steps between "
            "readings may pass for a spike. An estimate is applied only if the data rule out zero."
        ),
        source=tr("IGRF-14 (IAGA 2024)."),
    )
    marks = (Mark.PREPARED,)

    def parameters(self) -> list[Parameter]:
        points = QgsProcessing.SourceType.TypeVectorPoint
        base = tr("Base station file, for the diurnal correction")
        base_field = tr("Base's column of the field (unset: guessed)")
        height = tr("Sensor's height above sea level, for the IGRF (m; unset: 0)")
        heading = tr("Heading error by azimuth (nT; as in 0=1.5; 90=0.4; 180=-1.5; 270=-0.4)")
        level = tr("Base's undisturbed level (nT; unset: its median)")
        gap = tr("Longest gap in the base record to bridge (s; unset: from its interval)")
        base_spikes = [tr("Leave them NULL"), tr("Bridge the spike"), tr("Subtract the spike too")]
        rare = [
            QgsProcessingParameterString("BASE_FIELD", base_field, optional=True),
            number("CLOCK_OFFSET", tr("Base's clock less the survey's (s)"), 0),
            number("BASE_LEVEL", level, optional=True),
            number("BASE_GAP", gap, low=0, optional=True),
            choice("BASE_SPIKES", tr("Readings taken during a spike at the base"), base_spikes),
            number("SPIKE_HEIGHT", tr("Least height of a spike (nT)"), 0, low=0),
            number("LAG", tr("Known lag (positive: the sensor trails)"), optional=True),
            choice("LAG_UNIT", tr("Unit of the lag"), [tr("Metres"), tr("Seconds")]),
            QgsProcessingParameterString("HEADING", heading, optional=True),
            line_field_parameter(),
        ]
        return [
            QgsProcessingParameterFeatureSource("INPUT", tr("Survey points"), [points]),
            QgsProcessingParameterField("FIELD", tr("Measured field (nT)"), None, "INPUT"),
            QgsProcessingParameterFile(
                "BASE", base, optional=True, fileFilter=tr("All files") + " (*)"
            ),
            flag("DESPIKE", tr("Remove spikes")),
            flag("ESTIMATE_LAG", tr("Estimate and remove the lag")),
            flag("ESTIMATE_HEADING", tr("Estimate and remove the heading error")),
            flag("IGRF", tr("Subtract the IGRF")),
            QgsProcessingParameterField("HEIGHT_FIELD", height, None, "INPUT", optional=True),
            date_parameter(tr("Survey's first date, if it has no dates (as in 1995-06-30)")),
            *map(advanced, [*rare, *time_parameters()]),
            *screening_parameters(),
            unit_parameter(),
            height_unit_parameter(),
            trust_input(),
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Corrected readings"), points),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("APPLIED_LAG", tr("Lag that was applied")),
            QgsProcessingOutputString("APPLIED_HEADING", tr("Heading error that was applied")),
        ]

    def execute(self, job: Job) -> None:
        wanted, source = Wanted.of(job.settings), job.inputs.vector("INPUT")
        survey, times = _read(job, source, wanted)
        values, unit, trusted = survey.values, survey.record.unit, job.settings.flag("TRUST_INPUT")
        if not trusted:
            refuse_repeats(job, survey, source.records)
        if wanted.base or wanted.igrf:
            expectations.TOTAL_FIELD.check(survey.field, survey.record, job.log, trusted=trusted)
            values, unit = values * _nanotesla_in(job, survey.field, unit), "nT"
        # The quick refusals of dates and places come before the slow work on lines.
        variation = diurnal(job, survey, values, times) if wanted.base else None
        if not wanted.base and times.timings and (wanted.igrf or wanted.needs_times):
            times.timings[0].report(job.log)
        reference = main_field(job, survey, values, times) if wanted.igrf else None
        on_lines = LineCorrections(job, survey, times, wanted)

        columns: dict[str, np.ndarray] = {}

        def remaining() -> np.ndarray:
            return values - sum(columns.values())

        if wanted.spikes:
            columns["corr_spike"] = on_lines.spikes(remaining())
        if variation is not None:
            columns["corr_base"] = variation
        if wanted.lag:
            columns["corr_lag"] = on_lines.lag(remaining())
        if wanted.heading:
            columns["corr_head"] = on_lines.heading(remaining())
        if reference is not None:
            columns["corr_igrf"] = reference
        record = replace(survey.record, date=times.date or survey.record.date)
        records = {name: record.holding(Quantity.OTHER, unit) for name in columns}
        records["corrected"] = record.holding(Quantity.TOTAL_FIELD if wanted.igrf else None, unit)
        columns["corrected"] = remaining()
        columns = {name: survey.for_rows(column) for name, column in columns.items()}
        _report_rows(job, columns["corrected"])
        added = AddedFields(survey.rows, columns, records, tr("corrected"))
        write_with_fields(job.outputs, "OUTPUT", source, added, job.log.step(0.6, 1))


def _read(job: Job, source: VectorSource, wanted: Wanted) -> tuple[Survey, ReadingTimes]:
    settings, field = job.settings, job.settings.text("FIELD")
    columns = TimeColumns((), ())
    if wanted.needs_times or (wanted.igrf and not settings.is_set("DATE")):
        columns = time_columns(settings, source, field)
    elif wanted.needs_directions:
        with suppress(PotfieldError):  # times only confirm the order of the rows
            columns = time_columns(settings, source, field)
    numeric = [name for name in columns.names if source.fields.field(name).isNumeric()]
    fields = Fields(
        field,
        settings.text("HEIGHT_FIELD") if wanted.igrf else "",
        line_field(source, settings.text("LINE_FIELD")),
        numeric,
        [name for name in columns.names if name not in numeric],
    )
    survey = read_survey(job, source, fields, 0.15, needs_places=wanted.needs_lines or wanted.igrf)
    survey.rows.check_single_points()
    times = ReadingTimes.of(job, survey, columns)
    if wanted.needs_times and not times.has_clock:
        raise PotfieldError(
            tr(
                "A base record or a lag in seconds needs each reading's time, and no field is "
                "known to hold it; choose one (TIME_FIELD)."
            )
        )
    return survey, times


def _nanotesla_in(job: Job, name: str, unit: str) -> float:
    found = find_unit(unit)
    if found is None or found.dimension is not Dimension.MAGNETIC or found.size == 1:
        return 1.0
    job.log.info(tr("{name} is converted from {unit} to nT.").format(name=name, unit=unit))
    return found.size


def _report_rows(job: Job, corrected: np.ndarray) -> None:
    count = int(np.isfinite(corrected).sum())
    if not count:
        raise PotfieldError(
            tr("No reading can be corrected; the log says why. Check the settings that it names.")
        )
    job.log.result(
        tr("Readings that are corrected: {count} of {total}.").format(
            count=count, total=len(corrected)
        )
    )
