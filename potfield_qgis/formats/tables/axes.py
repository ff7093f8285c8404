"""Reads a coordinate as its header says: the parts of an angle, its hemisphere, or a unit."""

from __future__ import annotations

import re

import numpy as np

from ....core import PotfieldError, tr
from ...common import Log, name_words
from ...provenance.units import Dimension, Unit, find_unit
from .. import numerals
from .axis_names import axis_name, axis_words
from .table import Column, Table

_DEGREES = r"\b(deg\w*|dd|graus?|grados?)\b"
_MINUTES, _SECONDS = r"mm?|mins?|minut\w*", r"ss?|se[cgk]s?|se[cgk][ou]nd\w*"
_BESIDE_A_PART = r"lat\w*|lon\w*|lng|dec|decimal|arc|gps|column|\d+"
_HEMISPHERE_NAME = re.compile(r"(?i)hemi|lat|lon|^(n\W?s|[el]\W?[wo])$")
# Forms that pack an angle into one number: the factor that makes it DDMMSS or DDMM, and its parts.
_PACKED = {r"d\.mmss": (10_000, 3), r"dmmss": (1, 3), r"dmm\b": (1, 2)}


def says_degrees(column: Column) -> bool:
    """Whether a heading is that of a longitude or a latitude."""
    axes = [axis for axis in map(axis_name, (column.name, column.description)) if axis]
    if any(axis.is_degrees for axis in axes):
        return True
    return all(axis.is_plain for axis in axes) and bool(re.search(_DEGREES, _said(column)))


def length_unit(column: Column) -> Unit | None:
    """The unit in a heading such as "Easting (km)". In x_50cm, the length is something else."""
    named = re.sub(r"(?<=\d)[a-z]+", "", " ".join(name_words(column.name)))
    unit = find_unit(column.unit) or find_unit(" ".join(axis_words(named)))
    return unit if unit and unit.dimension is Dimension.LENGTH else None


def angle_parts(table: Table, degrees: Column) -> list[Column]:
    """The columns of minutes and of seconds that go with one of whole degrees."""
    parts = [degrees]
    for names in (_MINUTES, _SECONDS):
        found = [c for c in _companions(table, parts) if _is_part(table, c, degrees, names)]
        if not found or (np.floor(parts[-1].numbers()) < parts[-1].numbers()).any():
            break
        parts.append(found[0])
    return parts[1:]


def read_angle(table: Table, column: Column, other: Column, log: Log, *, is_x: bool) -> np.ndarray:
    """Degrees east or north. `other` is the column of the other coordinate."""
    angles = _unpacked(column, log)
    if parts := angle_parts(table, column):
        text = tr("{name} is read with its minutes or seconds from {parts}.")
        log.info(text.format(name=column.name, parts=", ".join(part.name for part in parts)))
        angles = _joined([angles, *(part.numbers() for part in parts)])
    own, others = ("EW", "NS") if is_x else ("NS", "EW")
    beside = hemisphere_column(table, column, own)
    # Alone, a column of N and S may be the direction of flight, or "não" and "sim".
    if beside and (_HEMISPHERE_NAME.search(beside.name) or hemisphere_column(table, other, others)):
        text = tr("The hemisphere of {name} is read from {column}.")
        log.info(text.format(name=column.name, column=beside.name))
        sides = np.array([numerals.hemisphere(cell or "") for cell in beside.values])
        is_negative = (sides == own[1]) | (angles < 0)
        return np.abs(angles) * np.select([is_negative, sides == own[0]], [-1, 1], np.nan)
    # A letter that both headings have, as in lat_s and lon_s, means something else.
    if _hemispheres(column) - _hemispheres(other) == {own[1]}:
        return _in_negative_hemisphere(angles, column, own[1], log)
    return angles


def _in_negative_hemisphere(angles: np.ndarray, column: Column, side: str, log: Log) -> np.ndarray:
    has_letters = column.kind is str and re.search("[NSEWLO]", "".join(filter(None, column.values)))
    if has_letters or not (angles > 0).any():
        return angles
    if ((angles < 0) & (angles >= (-90 if side == "S" else -180))).any():  # dummies lie beyond
        raise PotfieldError(
            "The heading of {name} says {side}, but its values have both signs; make south and "
            "west negative, and take the letter out of the heading.",
            name=column.name,
            side=side,
        )
    text = tr("The heading of {name} says {side}, so it is read as negative.")
    log.info(text.format(name=column.name, side=side))
    return -angles


def _said(column: Column) -> str:
    """A heading's name and unit as plain words, with those for the signs of an angle."""
    text = re.sub("[°º˚]", " deg ", f"{column.name} {column.unit}")
    text = re.sub("['′’´]", " min ", re.sub("[\"″”]|['′’´]{2}", " sec ", text))
    return " ".join(axis_words(text))


def _hemispheres(column: Column) -> set[str]:
    """Those that a heading names. "South negative" only states the usual signs."""
    text = f"{column.name} {column.unit}"
    if re.search(r"(?i)neg|[(\[][-−]\s*[SW]\b|\b[SW]\s*[-−][)\]]", text):
        return set()
    is_oeste = re.search(r"(?<![A-Za-z])O(?![A-Za-z])", text)  # a small o is a degree sign
    words = (word for word in _said(column).split() if word != "o" or is_oeste)
    return set(map(numerals.hemisphere, words)) - {""}


def _companions(table: Table, parts: list[Column]) -> list[Column]:
    """The column after an angle's parts, unless it is of the other angle, and those of its name."""

    def which_angle(column: Column) -> bool | None:
        axis = axis_name(column.name)
        return axis.is_x if axis and axis.is_degrees else None

    own, after = which_angle(parts[0]), table.columns.index(parts[-1]) + 1
    found = [column for column in table.columns[after:][:1] if which_angle(column) in (None, own)]
    found += [column for column in table.columns if own is not None and which_angle(column) == own]
    return [column for column in found if column not in parts]


def _is_part(table: Table, column: Column, degrees: Column, names: str) -> bool:
    words = [word for word in _said(column).split() if not re.fullmatch(_BESIDE_A_PART, word)]
    is_named = bool(words) and all(re.fullmatch(names, word) for word in words)
    # A heading that is merged over three columns leaves two of them blank or repeated.
    is_merged = re.fullmatch(rf"(column|{re.escape(degrees.name)})_\d+", column.name)
    if not (is_named or (is_merged and table.has_header)):
        return False
    sizes = np.abs(column.numbers())
    return bool((sizes <= 60).sum() > (sizes > 60).sum())


def hemisphere_column(table: Table, angle: Column, sides: str) -> Column | None:
    """A column by an angle, or named as a hemisphere, that holds nothing but these two."""
    near = _companions(table, [angle, *angle_parts(table, angle)])
    near += table.columns[: table.columns.index(angle)][-1:]
    for column in (*near, *(c for c in table.columns if _HEMISPHERE_NAME.search(c.name))):
        texts = column.values if column.kind is str else ()
        found = (numerals.hemisphere(cell) for cell in texts if not numerals.is_blank(cell or ""))
        if next(found, "") in tuple(sides) and set(found) <= set(sides):
            return column
    return None


def _joined(parts: list[np.ndarray]) -> np.ndarray:
    """Any part may bear the sign, since 0° has none in a spreadsheet."""
    sizes = np.abs(parts)
    sizes[1:][sizes[1:] > 60] = np.nan
    total = sum(size / 60**place for place, size in enumerate(sizes))
    return np.where(np.signbit(parts).any(axis=0), -1, 1) * total


def _unpacked(column: Column, log: Log) -> np.ndarray:
    """The column in degrees, where its heading gives a form such as DDMM.mmmm, or radians."""
    angles, heading = column.numbers(), f"{column.name} {column.unit}".lower()
    if re.search(r"\brad(ian\w*)?\b", _said(column)) and not (np.abs(angles) > 2 * np.pi).any():
        return np.degrees(angles)
    form = next((form for form in _PACKED if re.search(form, heading)), "")
    first = next(filter(None, column.values), "") if column.kind is str else ""
    if not form or len(re.findall(r"\d+(?:[.,]\d+)?", first)) > 1:  # the cells show their parts
        return angles
    scale, count = _PACKED[form]
    rest = np.round(np.abs(angles) * scale, 8)
    parts: list[np.ndarray] = []
    for _ in range(count - 1):
        rest, part = np.divmod(rest, 100)
        parts.insert(0, part)
    log.info("{name} is read as degrees and their parts in one number.", name=column.name)
    return _joined([np.copysign(rest, angles), *parts])
