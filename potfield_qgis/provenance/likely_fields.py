"""The field that a dialog starts on. Where two could be meant, it starts on neither."""

import re
from collections.abc import Mapping

from ..common import name_words
from .marks import Mark
from .quantities import GRAVITY_KINDS, MAGNETIC_KINDS, Quantity
from .record import Provenance

_NOT_ABOVE_SEA_LEVEL = (
    r"\b(rad|laser|lidar|agl|clearance|ground|terr|depth|dem|dtm|instr|sensor|tripod|geoid|el+ip|"
    r"altura|baro)|\b(height|alt|altitude) [a-z]*rad"
)
_ENDS = {"TOP_FIELD": "top|topo", "BOTTOM_FIELD": "bottom|base|fundo"}


def likely_field(role: str, records: Mapping[str, Provenance]) -> str:
    """The one field for a role, or empty text. A role is a parameter's name, or as `_fits` says.

    Of a field and what Potfield made of it, the latest is taken.
    """
    stages = {
        name: len(record.marked(Mark.PREPARED))
        for name, record in records.items()
        if _fits(role, " ".join(name_words(name)), record)
    }
    latest = [name for name, stage in stages.items() if stage == max(stages.values())]
    return latest[0] if len(latest) == 1 else ""


def _fits(role: str, words: str, record: Provenance) -> bool:
    quantity, is_prepared = record.quantity, bool(record.marked(Mark.PREPARED))
    is_anomaly = quantity in MAGNETIC_KINDS | GRAVITY_KINDS or (
        is_prepared and quantity is Quantity.UNKNOWN
    )
    if role in _ENDS:  # of a body, as a depth
        return bool(re.fullmatch(rf"(depth (to )?)?({_ENDS[role]})( depth)?( m)?", words))
    return {
        "FIELD": is_anomaly,
        "UNLEVELLED": is_anomaly and not record.marked(Mark.LEVELLED),
        "UNCORRECTED": quantity in (Quantity.MAGNETIC, Quantity.TOTAL_FIELD) and not is_prepared,
        "GRAVITY_FIELD": quantity is Quantity.GRAVITY and not is_prepared,
        "HEIGHT_FIELD": quantity is Quantity.LENGTH and not re.search(_NOT_ABOVE_SEA_LEVEL, words),
    }.get(role, False)
