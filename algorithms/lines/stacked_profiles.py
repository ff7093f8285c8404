"""Draws a field as profiles along its flight lines."""

from ...core import tr
from ...potfield_qgis.operations.lines.stacked_profiles import StackOptions, stack_profiles
from ...potfield_qgis.vectors.writer import write_features
from ..base import About, Algorithm, Job
from ..layers import POINTS, POLYGONS, features, layer_field, vector_output
from ..parameters import Parameter, number, trust_input
from ..survey_input import input_points, line_field_parameter, screening_parameters, unit_parameter


class StackedProfiles(Algorithm):
    about = About(
        id="stackedprofiles",
        title=tr("Stacked profiles"),
        tags=tr("stacked profiles, wiggle, profile map, flight lines, traverses, lobes"),
        shows=tr(
            "A field drawn as a profile along each line, red above a base value and blue below "
            "it. Highs point to the same side on all parallel lines, whichever way they were "
            "flown."
        ),
        use=tr(
            "To see the detail that a grid smooths away, to follow a narrow anomaly from line to "
            "line, and to find noisy or badly levelled lines."
        ),
        units=tr(
            "The scale is in the field's units for each metre off the line, and the legend states "
            "it. A larger number gives flatter profiles."
        ),
        limits=tr(
            "Strong anomalies overlap the next lines. A profile is broken at gaps and masked "
            "rows, and turns are not drawn. Points in degrees are drawn in a projected CRS."
        ),
        source=tr("The usual profile map of airborne surveys."),
    )
    numbers = {"SCALE": tr("Scale (units per metre)"), "BASE": tr("Base value")}

    def parameters(self) -> list[Parameter]:
        scale = tr("Scale (units per metre; unset: from the data)")
        base = tr("Base value (unset: zero for an anomaly, or else the median)")
        return [
            features("INPUT", tr("Survey points"), POINTS),
            layer_field("FIELD", tr("Field to draw"), numeric=True),
            line_field_parameter(),
            number("SCALE", scale, low=0, optional=True),
            number("BASE", base, optional=True),
            *screening_parameters(),
            unit_parameter(),
            trust_input(),
            vector_output(tr("Stacked profiles"), POLYGONS),
        ]

    def execute(self, job: Job) -> None:
        profiles, found = stack_profiles(input_points(job), job.options(StackOptions), job.log)
        job.keep(found)
        write_features(job.outputs, "OUTPUT", *profiles)
