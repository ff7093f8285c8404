"""What the algorithms on flight lines share."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterField

from ...core.text import tr
from ..parameters import Parameter


def line_field_parameter() -> Parameter:
    """LINE_FIELD, for `line_field`."""
    label = tr("Field that names the lines (unset: guessed, or found from the points)")
    return QgsProcessingParameterField("LINE_FIELD", label, None, "INPUT", optional=True)
