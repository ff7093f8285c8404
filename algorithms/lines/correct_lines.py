"""The corrections that turn a magnetometer's readings into an anomaly."""

from __future__ import annotations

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
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.provenance.record import Provenance
from ...potfield_qgis.provenance.units import is_same_unit
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.added_fields import AddedFields, write_with_fields
from ..base import About, Algorithm
from ..magnetics.field_parameters import date_parameter
from ..parameters import Parameter, advanced, choice, dummy_value, flag, number
from .line_corrections import LineCorrections
from .readings import Readings, Wanted, time_parameters
from .shared import line_field_parameter
from .time_corrections import diurnal, main_field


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
            dummy_value("NODATA", tr("Value that marks missing data")),
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Corrected readings"), points),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("APPLIED_LAG", tr("Lag that was applied")),
            QgsProcessingOutputString("APPLIED_HEADING", tr("Heading error that was applied")),
        ]

    def execute(self, job: Job) -> None:
        wanted = Wanted.of(job.settings)
        readings = Readings(job, wanted)
        record = readings.source.record(readings.field)
        _check_record(job, wanted, readings.field, record)
        # The quick refusals of dates and places come before the slow work on lines.
        variation = diurnal(job, readings) if wanted.base else None
        if not wanted.base and readings.timings:
            readings.timings[0].report(job.log)
        reference = main_field(job, readings) if wanted.igrf else None
        on_lines = LineCorrections(job, readings, wanted)

        columns: dict[str, np.ndarray] = {}

        def remaining() -> np.ndarray:
            return readings.values - sum(columns.values())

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
        corrected = remaining()
        _report_rows(job, corrected)

        unit = "nT" if wanted.base or wanted.igrf else record.unit
        record = replace(record, date=readings.date or record.date)
        records = {name: record.holding(Quantity.OTHER, unit) for name in columns}
        records["corrected"] = record.holding(Quantity.TOTAL_FIELD if wanted.igrf else None, unit)
        columns["corrected"] = corrected
        added = AddedFields(readings.rows, columns, records, tr("corrected"))
        write_with_fields(job.outputs, "OUTPUT", readings.source, added, job.log.step(0.6, 1))


def _check_record(job: Job, wanted: Wanted, name: str, record: Provenance) -> None:
    if wanted.base or wanted.igrf:
        expectations.TOTAL_FIELD.check(name, record, job.log)
        if record.unit and not is_same_unit(record.unit, "nT"):
            job.log.warn(
                tr("{name} is marked as {unit}, and is taken to be in nT.").format(
                    name=name, unit=record.unit
                )
            )
    if any(step.algorithm == "potfield:correctlines" for step in record.steps):
        job.log.warn(
            tr("{name} has been corrected before; check that nothing is subtracted twice.").format(
                name=name
            )
        )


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
