"""Levels flight lines by their crossings with the ties."""

from ...core import tr
from ...potfield_qgis.operations.lines.levelling import LevelOptions, level_survey
from ...potfield_qgis.vectors.added_fields import write_with_fields
from ...potfield_qgis.vectors.crossings import write_crossings
from ..base import About, Algorithm, Job, Mark
from ..layers import POINTS, features, in_column_box, layer_field, vector_output
from ..parameters import Parameter, advanced, flag, trust_input
from ..survey_input import input_points, line_field_parameter, screening_parameters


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
            "After Correct magnetic readings, and before Grid points. Crossings on steep "
            "gradients, and outliers, get less weight. The mis-ties decide how much drift is "
            "taken out, so a survey that is level stays as it is."
        ),
        units=tr("The field's own. A mis-tie is the line less the tie."),
        limits=tr(
            "A line with no crossing keeps its values. Errors shorter than the distance between "
            "ties are left for Microlevel. A smooth error that lines and ties share cannot be "
            "detected. A step where two blocks meet end to end is only spread out."
        ),
        source=tr("Robust least squares, with variances by marginal likelihood (MacKay 1992)."),
    )
    marks = Mark.PREPARED, Mark.LEVELLED
    numbers = {
        "CROSSING_COUNT": tr("Number of crossings"),
        "MISTIE_BEFORE": tr("Median mis-tie before"),
        "MISTIE_AFTER": tr("Median mis-tie after"),
    }
    texts = {"LEVELLED_FIELD": tr("Name of the levelled field")}

    def parameters(self) -> list[Parameter]:
        return [
            features("INPUT", tr("Survey points"), POINTS),
            in_column_box(layer_field("FIELD", tr("Field to level"), numeric=True), "UNLEVELLED"),
            line_field_parameter(),
            advanced(flag("MUST_LEVEL", tr("Refuse a survey that cannot be levelled"), True)),
            advanced(flag("JOIN_BLOCKS", tr("Spread out a step where two blocks meet"), True)),
            *screening_parameters(),
            trust_input(),
            vector_output(tr("Levelled points"), POINTS),
            vector_output(tr("Crossings"), POINTS, "CROSSINGS", optional=True),
        ]

    def execute(self, job: Job) -> None:
        source, outputs = job.inputs.vector("INPUT"), job.outputs
        made = level_survey(input_points(job), job.options(LevelOptions), job.log)
        job.keep(made.misties)
        if outputs.wants("CROSSINGS"):
            survey = made.survey
            write_crossings(
                outputs, "CROSSINGS", made.lines, survey.readings, source, survey.record
            )
        written = write_with_fields(outputs, "OUTPUT", source, made.fields, job.log.step(0.35, 1))
        job.results["LEVELLED_FIELD"] = written[-1]
