"""What a result is called in the Layers panel, and what its legend says that it holds.

A result's title tells its history in order: "osborne - reduced to the pole - tilt". Files, logs
and sheets use that. Its layer's name starts with the last step, in short: "Tilt · RTP · osborne".
"""

import re

from qgis.core import QgsMapLayer

from ...core import tr
from ..provenance import Mark, from_name
from ..provenance.quantities import MAGNETIC_KINDS, Quantity
from ..provenance.record import AppliedStep, Provenance
from ..provenance.units import usual_spelling

STEP = " - "  # in a title, between a survey's name and each thing done to it
#: The property with the title that a layer of features was made with.
MADE_AS = "potfield/made_as"
_DOT = " · "
_GIVEN_NAME, _TITLE = "potfield/name", "potfield/title"
_OUR_FIELDS = re.compile(r"(levelled|corrected)(_\d+)?")

#: Steps that give the quantity that they were given, unless they say otherwise.
_KEEPING = {Mark.PREPARED, Mark.CONTINUED, Mark.MERGED}


def short_name(title: str, record: Provenance) -> str:
    """The last step first, and last the survey, or the latest name that the user gave."""
    parts: list[str] = []
    # The Bouguer correction is made only to a free-air grid, so that goes without saying.
    is_bouguer = record.marked(Mark.BOUGUER_GRID)
    for step in reversed([step for step in record.steps if step.label]):
        # The setting in brackets is what told a layer from its twin.
        found = re.fullmatch(rf"(.*){STEP}{re.escape(step.label)}( \([^()]*\))?", title)
        if found is None:
            break
        title, setting = found[1], found[2] or ""
        is_implied = _only_prepares(step) or (is_bouguer and Mark.GRIDDED in step.marks)
        if not parts or setting or not is_implied:
            parts.append(_short_label(step) + setting)
    return _DOT.join([*parts, title])


def last_label(title: str, record: Provenance) -> str:
    """What a vector result's title calls its own step; empty if that only names the survey."""
    return "" if title == record.survey or STEP not in title else title.rpartition(STEP)[2]


def name_layer(layer: QgsMapLayer, title: str, record: Provenance) -> None:
    """Give a layer the short form of `title`."""
    layer.setName(short_name(title, record))
    layer.setCustomProperty(_GIVEN_NAME, layer.name())
    layer.setCustomProperty(_TITLE, title)


def title_of(layer: QgsMapLayer) -> str:
    """The title that a layer's name stands for; the name itself if the user chose it."""
    is_ours = layer.customProperty(_GIVEN_NAME) == layer.name()
    return str(layer.customProperty(_TITLE)) if is_ours else layer.name()


def in_words(title: str, record: Provenance) -> str:
    """A title for a sheet, with words in place of the name of the field that was gridded."""
    for step in record.marked(Mark.GRIDDED):
        field = str(step.settings.get("FIELD", ""))
        label = step.label.replace(field, _field_words(field), 1) if field else step.label
        title = STEP.join(
            label if number and part == step.label else part
            for number, part in enumerate(title.split(STEP))
        )
    return title


def _field_words(field: str) -> str:
    if _OUR_FIELDS.fullmatch(field):  # the step before says whether that was done
        return tr("grid")
    ours = {
        "free_air": tr("free-air anomaly"),
        "bouguer_simple": tr("simple Bouguer anomaly"),
        "bouguer_complete": tr("complete Bouguer anomaly"),
    }
    words, unit = field.replace("_", " ").split(), from_name(field).unit
    if len(words) > 1 and unit and usual_spelling(words[-1]) == unit:  # the colour bar has it
        words.pop()
    acronyms = "tmi", "rtp", "rte", "cba", "faa"
    return ours.get(field) or " ".join(w.upper() if w in acronyms else w for w in words)


def quantity_name(record: Provenance) -> str:
    """What a grid holds, as a legend's heading."""
    for step in reversed([step for step in record.steps if step.label]):
        if Mark.GRIDDED in step.marks:
            return _kind_name(record.quantity) or step.label
        is_by_product = record.quantity is Quantity.OTHER and Mark.PREPARED in step.marks
        if is_by_product or _KEEPING.isdisjoint(step.marks):
            return _capital(step.label.rpartition(STEP)[2])
    return _kind_name(record.quantity) or tr("Values")


def _kind_name(quantity: Quantity) -> str:
    return {
        Quantity.MAGNETIC: tr("Magnetic field"),
        Quantity.TOTAL_FIELD: tr("Total field"),
        Quantity.REDUCED_TO_POLE: tr("Reduced to the pole"),
        Quantity.REDUCED_TO_EQUATOR: tr("Reduced to the equator"),
        Quantity.GRAVITY: tr("Gravity"),
        Quantity.FREE_AIR: tr("Free-air anomaly"),
        Quantity.BOUGUER: tr("Bouguer anomaly"),
        Quantity.ISOSTATIC: tr("Isostatic residual"),
        Quantity.PSEUDOGRAVITY: tr("Pseudogravity"),
    }.get(quantity, "")


def _only_prepares(step: AppliedStep) -> bool:
    """A magnetic survey has one field to grid, while gravity stations have several."""
    if not {Mark.PREPARED, Mark.GRIDDED} <= set(step.marks):
        return Mark.PREPARED in step.marks and step.label != tr("corrugation")
    is_our_field = bool(_OUR_FIELDS.fullmatch(step.label))
    return (
        step.label == tr("grid") or is_our_field or from_name(step.label).quantity in MAGNETIC_KINDS
    )


def _short_label(step: AppliedStep) -> str:
    if Mark.GRIDDED in step.marks and step.label != tr("grid"):
        return step.label  # a field's name keeps its case
    return _DOT.join(_capital(_abbreviated(part)) for part in reversed(step.label.split(STEP)))


def _abbreviated(label: str) -> str:
    """Each long form is a label as its algorithm words it. Any other is short enough."""
    second = tr("{derivative}, order {order:g}").format(
        derivative=tr("vertical derivative"), order=2
    )
    forms = {
        tr("reduced to the pole"): tr("RTP"),
        tr("reduced to the equator"): tr("RTE"),
        tr("vertical derivative"): tr("1VD"),
        second: tr("2VD"),
        tr("derivative east"): "DX",
        tr("derivative north"): "DY",
        tr("horizontal gradient"): "THDR",
        tr("analytic signal"): "ASA",
        tr("complete Bouguer anomaly"): tr("complete Bouguer"),
        tr("simple Bouguer anomaly"): tr("simple Bouguer"),
        tr("continued up {height:g} m"): tr("up {height} m"),
        tr("continued down {height:g} m"): tr("down {height} m"),
        tr("derivative towards {azimuth:g}°"): "D{azimuth}°",
        tr("band pass {shortest:g} to {longest:g} m"): tr("band {shortest}–{longest} m"),
        tr("at inclination {inclination:g}°, declination {declination:g}°"): (
            "I {inclination}°, D {declination}°"
        ),
        tr("{derivative}, order {order:g}"): tr("order {order} {derivative}"),
        tr("{name} - Euler depths, index {index:g}").rpartition(STEP)[2]: tr("Euler SI {index}"),
    }
    for long, short in forms.items():
        pattern = re.sub(r"\\\{(\w+)(:g)?\\\}", r"(?P<\1>[^,]+)", re.escape(long))
        if found := re.fullmatch(pattern, label):
            return short.format(**found.groupdict())
    return label


def _capital(text: str) -> str:
    """Symbols such as gx keep their case."""
    return text if len(text) < 3 else text[:1].upper() + text[1:]
