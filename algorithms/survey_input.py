"""What the algorithms on points share: the parameters of a `PointInput`."""

from ..core import tr
from ..potfield_qgis.operations.surveys.survey import PointInput
from ..potfield_qgis.run.job import Job
from .layers import optional_field
from .parameters import Parameter, advanced, choice, dummy_value, flag, optional_text


def screening_parameters() -> list[Parameter]:
    keep = tr("Keep dummies and doubled or flagged rows (KEEP_ALL)")
    return [
        dummy_value("NODATA", tr("Dummy value, such as -9999")),
        advanced(flag("KEEP_ALL", keep)),
    ]


def unit_parameter() -> Parameter:
    label = tr("Unit of the field, such as nT or mGal (overrides the layer's)")
    return advanced(optional_text("UNIT", label))


def height_unit_parameter() -> Parameter:
    units = [tr("As marked, or else metres"), tr("Metres"), tr("Feet")]
    return advanced(choice("HEIGHT_UNIT", tr("Unit of the heights"), units))


def line_field_parameter() -> Parameter:
    label = tr("Field that names the lines (unset: guessed, or found from the points)")
    return optional_field("LINE_FIELD", label)


def input_points(job: Job) -> PointInput:
    """The layer INPUT, with these parameters."""
    return job.options(PointInput, source=job.inputs.vector("INPUT"))
