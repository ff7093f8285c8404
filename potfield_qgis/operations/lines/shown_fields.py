"""Which fields of a survey can be plotted, and which to start with."""

from __future__ import annotations

from qgis.core import QgsFields, QgsVectorLayer

from ...formats.tables.axis_names import axis_name
from ...formats.tables.labels import is_label_name
from ...provenance import Quantity
from ...vectors.masking import mask_field
from ...vectors.reader import LayerSnapshot
from .inspection import InspectionOptions


def shown_fields(fields: QgsFields) -> list[str]:
    unwanted = mask_field(fields), "fid"
    return [field.name() for field in fields if field.isNumeric() and field.name() not in unwanted]


def likely_options(layer: QgsVectorLayer) -> InspectionOptions:
    """The measurement that was last worked on, with the first field of heights."""
    source = LayerSnapshot(layer)
    records = {name: source.record(name) for name in shown_fields(source.fields)}

    def likelihood(name: str) -> tuple[bool, int, bool]:
        kind = records[name].quantity
        is_other = (
            kind in (Quantity.LENGTH, Quantity.OTHER) or is_label_name(name) or axis_name(name)
        )
        return not is_other, len(records[name].steps), kind is not Quantity.UNKNOWN

    field = max(reversed(list(records)), key=likelihood, default="")
    heights = [name for name, record in records.items() if record.quantity is Quantity.LENGTH]
    return InspectionOptions(field, heights[:1])
