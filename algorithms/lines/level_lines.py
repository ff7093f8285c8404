"""Levels flight lines by their crossings with the ties."""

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
)

from ...core.errors import PotfieldError
from ...core.lines.drift import crossings_per_line
from ...core.lines.finding import Lines
from ...core.lines.levelling import Levelled, level_lines
from ...core.lines.seams import join_blocks
from ...core.text import tr
from ...potfield_qgis.operations.survey import Fields, Survey
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.added_fields import AddedFields, write_with_fields
from ...potfield_qgis.vectors.crossings import write_crossings
from ...potfield_qgis.vectors.flight_lines import amount, line_field, listed_lines
from ..base import About, Algorithm
from ..parameters import Parameter, advanced, flag, trust_input
from ..survey_input import read_survey, screening_parameters
from .shared import line_field_parameter


class LevelLines(Algorithm):
    about = About(
        id="levellines",
        title=tr("Level lines"),
        tags=tr(
            "levelling, leveling, tie lines, crossings, crossovers, intersections, mis-tie, drift, "
            "x2sys, tie-line, tieline, mistie, cross-over"
        ),
        shows=tr(
            "The readings with each line's offset and smooth drift taken out, in the field "
            "levelled. The crossings show the mis-ties before and after."
        ),
        use=tr(
            "After Correct magnetic readings, and before Grid points. Crossings where the field is "
            "steep or rough count for less, as do those that misfit. The mis-ties decide how much "
            "drift is taken out, so a survey that is level stays as it is."
        ),
        units=tr("The field's own. A mis-tie is the line less the tie."),
        limits=tr(
            "A line with no crossing keeps its values. Errors shorter than the distance between "
            "ties are left for Microlevel. Crossings cannot see a smooth surface that is added to "
            "lines and ties alike. A step where two blocks meet end to end is only spread out."
        ),
        source=tr("Robust least squares, with variances by marginal likelihood (MacKay 1992)."),
    )
    marks = Mark.PREPARED, Mark.LEVELLED

    def parameters(self) -> list[Parameter]:
        points = QgsProcessing.SourceType.TypeVectorPoint
        numeric = QgsProcessingParameterField.DataType.Numeric
        return [
            QgsProcessingParameterFeatureSource("INPUT", tr("Survey points"), [points]),
            QgsProcessingParameterField("FIELD", tr("Field to level"), None, "INPUT", numeric),
            line_field_parameter(),
            advanced(flag("MUST_LEVEL", tr("Refuse a survey that cannot be levelled"), True)),
            advanced(flag("JOIN_BLOCKS", tr("Spread out a step where two blocks meet"), True)),
            *screening_parameters(),
            trust_input(),
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Levelled points"), points),
            QgsProcessingParameterFeatureSink("CROSSINGS", tr("Crossings"), points, None, True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("CROSSING_COUNT", tr("Number of crossings")),
            QgsProcessingOutputNumber("MISTIE_BEFORE", tr("Median mis-tie before")),
            QgsProcessingOutputNumber("MISTIE_AFTER", tr("Median mis-tie after")),
            QgsProcessingOutputString("LEVELLED_FIELD", tr("Name of the levelled field")),
        ]

    def execute(self, job: Job) -> None:
        source, field = job.inputs.vector("INPUT"), job.settings.text("FIELD")
        names = line_field(source, job.settings.text("LINE_FIELD"))
        survey = read_survey(job, source, Fields(field, line=names), 0.15)
        survey.rows.check_single_points()
        plane, lines, record = survey.plane, survey.lines, survey.record
        made = level_lines(plane.x, plane.y, survey.values, lines, job.log.step(0.15, 0.35))
        is_levelled = len(made.crossings) > 0 and not made.does_harm
        if is_levelled:
            _report(job, made, lines, record.unit)
        elif job.settings.flag("MUST_LEVEL"):
            raise PotfieldError(_why_not_levelled(made, lines))
        else:
            why_not = _why_not_levelled(made, lines)
            made = replace(
                made, values=survey.values, correction=0 * survey.values, after=made.before
            )
        if job.outputs.wants("CROSSINGS"):
            write_crossings(job.outputs, "CROSSINGS", made, survey.readings, source, record)
        values = _joined(job, survey, made.values)
        if not is_levelled:
            text = tr("The readings are left as they are.")
            job.log.warn(f"{why_not} {text}" if np.array_equal(values, survey.values) else why_not)
        added = AddedFields(
            survey.rows,
            {
                "level_corr": survey.for_rows(made.correction + (values - made.values)),
                "levelled": survey.for_rows(values),
            },
            {"level_corr": record.holding(Quantity.OTHER, record.unit), "levelled": record},
            tr("levelled"),
        )
        written = write_with_fields(job.outputs, "OUTPUT", source, added, job.log.step(0.35, 1))
        job.results["LEVELLED_FIELD"] = written[-1]


def _joined(job: Job, survey: Survey, values: np.ndarray) -> np.ndarray:
    if not job.settings.flag("JOIN_BLOCKS") or not survey.lines.is_line_survey:
        return values
    plane = survey.plane
    values, steps = join_blocks(plane.x, plane.y, values, survey.lines, job.log.step(0, 0))
    if len(steps):
        job.log.result(
            tr(
                "Two blocks meet at {count} ends of lines. Their step, {step} at the median, is "
                "spread along the lines (JOIN_BLOCKS)."
            ).format(count=len(steps), step=amount(np.median(np.abs(steps)), survey.record.unit))
        )
    return values


def _why_not_levelled(made: Levelled, lines: Lines) -> str:
    if made.does_harm:
        return tr(
            "Levelling by these crossings would add stripes between the lines. Filter out any leg "
            "that was flown at another height; or grid the lines and use Microlevel (microlevel)."
        )
    if not len(lines):
        return tr(
            "No lines can be found; put the points in the order of recording, or give a field "
            "with a name of its own for each line (LINE_FIELD)."
        )
    return tr(
        "No two lines cross, so there is nothing to level them by. Include the tie lines; or grid "
        "the lines and use Microlevel (microlevel)."
    )


def _report(job: Job, made: Levelled, lines: Lines, unit: str) -> None:
    before, after = (float(np.median(np.abs(own))) for own in (made.before, made.after))
    job.results.update(CROSSING_COUNT=len(made.before), MISTIE_BEFORE=before, MISTIE_AFTER=after)
    job.log.result(
        tr("The median mis-tie at {count} crossings was {before}, and is now {after}.").format(
            count=len(made.before), before=amount(before, unit), after=amount(after, unit)
        )
    )
    for message, own in (
        (
            tr("The lines are moved by {size} (root mean square)."),
            (lines.line >= 0) & ~lines.on_tie,
        ),
        (tr("The ties are moved by {size} (root mean square)."), lines.on_tie),
    ):
        if own.any():
            size = np.sqrt(np.mean(made.correction[own] ** 2))
            job.log.result(message.format(size=amount(size * (size > before / 1000), unit)))
    if crossings_per_line(made.crossings) < 2:
        job.log.warn(
            tr(
                "Most lines have only one crossing, so drift is not found, and nothing checks "
                "their offsets; look for stripes in the grid."
            )
        )
    if strays := int(((lines.line < 0) & (made.correction == 0)).sum()):
        job.log.warn(
            tr("Readings that lie on no line, and keep their values: {count}.").format(count=strays)
        )
    if len(made.uncrossed):
        job.log.warn(
            tr("Lines that have no crossing, and keep their values: {count} ({names}).").format(
                count=len(made.uncrossed), names=listed_lines(lines, made.uncrossed)
            )
        )
