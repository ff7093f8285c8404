"""Writes readings for inversion programs."""

from ...core import tr
from ...potfield_qgis.operations.magnetics.directions import FieldOptions
from ...potfield_qgis.operations.surveys.export import ExportOptions, export_survey
from ..base import About, Algorithm, Job
from ..layers import POINTS, features, file_output, layer_field, optional_field
from ..magnetics.field_parameters import field_parameters
from ..parameters import Parameter, number, trust_input
from ..survey_input import height_unit_parameter, input_points, screening_parameters, unit_parameter

_EXTENSIONS = "mag", "grv"


class ExportSurvey(Algorithm):
    about = About(
        id="exportsurvey",
        title=tr("Export survey for inversion"),
        tags=tr("export, UBC, UBC-GIF, SimPEG, MAG3D, GRAV3D, observations, obs, inversion"),
        shows=tr(
            "A survey's readings as a UBC-GIF file of observations. The extension chooses its "
            "kind: .mag for a total-field anomaly, and .grv for gravity."
        ),
        use=tr(
            "To invert readings in UBC-GIF's programs or in SimPEG. Give an error for all "
            "readings, or a field of errors. A magnetic file also needs the main field, which "
            "is taken from the layer's record unless you give it."
        ),
        units=tr("The file is in metres, and in nT or mGal. Give errors in the field's own unit."),
        limits=tr(
            "The file has no CRS, and its declination counts from the map's north. Points in "
            "degrees are projected. Readings without a value or a height are left out."
        ),
        source=tr("The manuals of MAG3D and GRAV3D."),
    )

    def parameters(self) -> list[Parameter]:
        heights = tr("Field of the readings' heights (m above sea level)")
        return [
            features("INPUT", tr("Survey points"), POINTS),
            layer_field("FIELD", tr("Field of the anomaly")),
            layer_field("HEIGHT_FIELD", heights, numeric=True),
            number("ERROR", tr("Standard error of a reading"), 0, low=0),
            number("ERROR_PERCENT", tr("Plus this share of its value (%)"), 0, low=0),
            optional_field("ERROR_FIELD", tr("Plus the errors in this field")),
            *field_parameters(intensity=True),
            *screening_parameters(),
            unit_parameter(),
            height_unit_parameter(),
            trust_input(),
            file_output("OUTPUT", tr("Observations"), _EXTENSIONS),
        ]

    def execute(self, job: Job) -> None:
        path = job.outputs.checked_path("OUTPUT", _EXTENSIONS)
        options = job.options(ExportOptions), job.options(FieldOptions)
        export_survey(input_points(job), *options, path, job.log)
