"""The parameters that give the main field and the magnetization."""

from qgis.core import QgsProcessingParameterString

from ...core import tr
from ..parameters import Parameter, advanced, number


def date_parameter(label: str, *, optional: bool = True) -> Parameter:
    """DATE.

    It is text, since QGIS's date box starts at today, and in some locales turns 1995 into 2019.
    """
    return QgsProcessingParameterString("DATE", label, optional=optional)


def direction_parameters(prefix: str, inclination: str, declination: str) -> list[Parameter]:
    """An optional pair of angles with these labels."""
    return [
        number(f"{prefix}INCLINATION", inclination, low=-90, high=90, optional=True),
        number(f"{prefix}DECLINATION", declination, low=-360, high=360, optional=True),
    ]


def field_parameters(*, intensity: bool = False) -> list[Parameter]:
    """DATE, INCLINATION, DECLINATION and on request INTENSITY."""
    parameters = [
        date_parameter(tr("Survey date or year (as in 1995-06-30; or give the field below)")),
        *direction_parameters(
            "",
            tr("Field inclination (degrees, positive down)"),
            tr("Field declination (degrees east of true north)"),
        ),
    ]
    if intensity:
        parameters.append(number("INTENSITY", tr("Field intensity (nT)"), low=0, optional=True))
    return parameters


def magnetization_parameters() -> list[Parameter]:
    pair = direction_parameters(
        "MAG_",
        tr("Magnetization inclination (degrees; unset: along the field)"),
        tr("Magnetization declination (degrees; unset: along the field)"),
    )
    return [advanced(parameter) for parameter in pair]
