"""Names for the features of a geological layer."""

from qgis.core import QgsFeature, QgsFields
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QVariant

from ...core import tr
from ..common import Log
from .reader import field_index

_NAMING_WORDS = "unit name label symbol code lith formation hole sigla unidade nome lito furo"


def label_field(given: str, fields: QgsFields, log: Log) -> str:
    """The field that names features: the one given, else the likeliest; empty if none is text."""
    if given:
        return fields.at(field_index(fields, given)).name()
    texts = [field.name() for field in fields if not (field.isNumeric() or field.isDateOrTime())]
    likely = [name for word in _NAMING_WORDS.split() for name in texts if word in name.lower()]
    field = [*likely, *texts, ""][0]
    if field:
        log.info("Names are taken from the field {field}.", field=field)
    return field


def label_of(feature: QgsFeature, field: str) -> str:
    """A feature's name as text; its number if there is no field."""
    value = feature[field] if field else feature.id()
    if value is None or isinstance(value, QVariant) or not str(value).strip():
        return tr("Unnamed")
    if isinstance(value, (QDate, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return f"{value:.12g}" if isinstance(value, float) else str(value)
