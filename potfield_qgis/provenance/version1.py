"""Records for the files of format version 1, which stored none."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...core import PotfieldError
from ..common import to_date
from .column_names import from_name
from .quantities import Quantity
from .record import AppliedStep, Provenance, read_json
from .unmarked_steps import earlier_marks

_TITLE_STEP = " - "
# The steps that changed the quantity, as titles name them in either language. Nothing else in a
# title is read, since it starts with the name of the user's file.
_LABELS = {
    "reduced to the pole|redução ao polo": Quantity.REDUCED_TO_POLE,
    "reduced to the equator|redução ao equador": Quantity.REDUCED_TO_EQUATOR,
    "modelled total field|campo total modelado|.*(inclination|inclinação) -?[0-9].*": (
        Quantity.TOTAL_FIELD
    ),
    "pseudogravity|pseudogravidade": Quantity.PSEUDOGRAVITY,
    "(simple|complete) Bouguer anomaly|anomalia Bouguer (simples|completa)": Quantity.BOUGUER,
    "bouguer_(si|co|simple|complete)": Quantity.BOUGUER,
    "free_air": Quantity.FREE_AIR,
    "analytic signal|amplitude do sinal analítico": Quantity.EDGE_MAP,
    "horizontal gradient|gradiente horizontal total": Quantity.EDGE_MAP,
}
_STATION_FIELDS = {
    "normal_gravity": Quantity.OTHER,
    "free_air": Quantity.FREE_AIR,
    "bouguer_simple": Quantity.BOUGUER,
    "terrain_correction": Quantity.OTHER,
    "bouguer_complete": Quantity.BOUGUER,
}
_SHAPEFILE_LETTERS = 10


def raster_record(metadata: Mapping[str, str]) -> Provenance | None:
    """From the four POTFIELD_* items. Only the title tells of steps before the last."""
    algorithm = metadata.get("POTFIELD_ALGORITHM")
    if algorithm is None:
        return None
    settings = read_json(metadata.get("POTFIELD_SETTINGS"))
    survey, *labels = metadata.get("POTFIELD_TITLE", "").split(_TITLE_STEP)
    told = [kind for label in labels for own, kind in _LABELS.items() if re.fullmatch(own, label)]
    quantity = told[-1] if told else None
    unit = metadata.get("POTFIELD_UNIT", "")
    if algorithm == "potfield:gridpoints":
        field = from_name(str(settings.get("FIELD", "")), unit)
        quantity, unit = field.quantity, field.unit
    step = AppliedStep(algorithm, settings, marks=earlier_marks(algorithm))
    record = Provenance(survey=survey, steps=(step,))
    with contextlib.suppress(PotfieldError):
        record = replace(record, date=to_date(str(settings.get("DATE"))))
    return record.holding(quantity, unit)


def field_records(names: Sequence[str]) -> dict[str, Provenance]:
    """For a layer that has the fields of gravitystations, all of which are in mGal."""
    for letters in (None, _SHAPEFILE_LETTERS):
        own = {name[:letters]: quantity for name, quantity in _STATION_FIELDS.items()}
        if set(list(own)[:3]) <= set(names):  # the other two need a DEM
            return {name: Provenance(own[name], "mGal") for name in own if name in names}
    return {}
