"""The parameters of the depth estimates."""

from ...core import tr
from ..layers import POINTS, vector_output
from ..parameters import Parameter, advanced, number


def depth_parameters(max_error: float) -> list[Parameter]:
    error = tr("Largest error kept (% of the depth below the sensor)")
    upward = tr("Upward continuation against noise (m; unset: from the noise)")
    return [
        number("HEIGHT", tr("Flight height, to take off the depths (m)"), 0, low=0),
        advanced(number("MAX_ERROR", error, max_error, low=0, high=100)),
        advanced(number("UPWARD", upward, low=0, optional=True)),
        vector_output(tr("Depths"), POINTS),
    ]
