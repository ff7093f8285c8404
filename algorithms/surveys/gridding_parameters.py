"""What the gridding algorithms share: the parameters of `GriddingOptions`."""

from ...core import tr
from ...potfield_qgis.operations.gridding.cells import Ties
from ..layers import POINTS, features, layer_field
from ..parameters import Parameter, advanced, choice, flag, number
from ..survey_input import screening_parameters, unit_parameter
from .survey_files import site_grid_parameter


def input_parameters() -> list[Parameter]:
    return [
        features("INPUT", tr("Survey points"), POINTS),
        layer_field("FIELD", tr("Field to grid"), numeric=True),
    ]


def cell_size_parameter() -> Parameter:
    return number("CELL_SIZE", tr("Cell size (m; unset: from the spacing)"), low=0, optional=True)


def advanced_parameters() -> list[Parameter]:
    distance = tr("Blank cells farther from data than (m; unset: from the spacing)")
    return [
        advanced(number("MAX_DISTANCE", distance, low=0, optional=True)),
        advanced(site_grid_parameter()),
        *screening_parameters(),
        unit_parameter(),
    ]


def left_out_parameters(ties: Ties) -> list[Parameter]:
    """TIES with its default, and WITHOUT_TURNS."""
    options = [
        tr("Leave out those that disagree with the lines"),
        tr("Leave out all"),
        tr("Keep them as they are"),
    ]
    return [
        choice("TIES", tr("Tie lines"), options, ties.value),
        flag("WITHOUT_TURNS", tr("Leave out the readings in turns and off the lines")),
    ]
