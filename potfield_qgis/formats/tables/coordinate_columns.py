"""Chooses the two columns of a table that hold its coordinates."""

from __future__ import annotations

import re

import numpy as np

from ....core import PotfieldError, tr
from ...common import Log, short_list
from ...common.log import Level
from ...crs.degrees import within_degrees
from .axes import angle_parts, length_unit, read_angle, says_degrees
from .axis_names import axis_name, axis_words, column_axis
from .table import Column, Table, unreadable_coordinates

_FARTHEST = 1e9  # no map coordinate is larger, in metres or in feet
_LEAST_ON_A_MAP = 1e5  # larger than any component of a field or of a velocity
_MOST_CANDIDATES = 12  # for each axis
_SENSOR = re.compile(r"\b(mag\w*|sensor|(tow)?fish|tow(ed)?|bird|layback)\b")
_LONGEST_CABLE = 10_000.0  # metres
_METRES_IN_A_DEGREE = 111_000.0


class _Notes(Log):
    """What to log, or to refuse with, if a pair is chosen."""

    def __init__(self) -> None:
        self._infos: list[str] = []
        self.refusal: PotfieldError | None = None

    def tell(self, level: Level, text: str) -> None:
        self._infos += [text] * (level is Level.INFO)

    def pass_on(self, log: Log) -> None:
        if self.refusal:
            raise self.refusal
        for message in self._infos:
            log.info(message)


class Pair:
    """Two columns that may be x and y."""

    def __init__(self, table: Table, x: Column, y: Column, is_geographic: bool | None) -> None:
        self.names, self.notes = (x.name, y.name), _Notes()
        self.says_degrees = says_degrees(x) and says_degrees(y)
        own = (None, None) if self.says_degrees else (length_unit(x), length_unit(y))
        #: Of length, where the headings give one.
        self.units = own[0] or own[1], own[1] or own[0]
        self.x, self.y = x.numbers(), y.numbers()
        if is_geographic or (self.says_degrees and is_geographic is None):
            try:
                self.x = read_angle(table, x, y, self.notes, is_x=True)
                self.y = read_angle(table, y, x, self.notes, is_x=False)
            except PotfieldError as refusal:
                self.notes.refusal = refusal
        self.known = (np.abs(self.x) < _FARTHEST) & (np.abs(self.y) < _FARTHEST)
        self.on_globe = within_degrees(self.x, self.y)
        # Rows without a fix would pass for degrees, and may be most of them.
        self.has_fix = self.known & ((self.x != 0) | (self.y != 0))
        self.is_placed = bool(self.has_fix.any())
        self.fits_degrees = not self.is_placed or self.on_globe[self.has_fix].mean() > 0.5
        self.is_degrees = self.says_degrees and self.fits_degrees
        self.is_sensor = all(_SENSOR.search(" ".join(axis_words(name))) for name in self.names)
        axes = axis_name(x.name), axis_name(y.name)
        self.is_lettered = all(axis and axis.is_letter for axis in axes)
        self.is_plain = all(axis and axis.is_plain for axis in axes)
        self.is_family = bool(axes[0] and axes[1] and axes[0].family == axes[1].family)

    def fits_a_map(self) -> bool:
        """Whether the numbers are as large as eastings and northings."""
        sizes = np.maximum(np.abs(self.x), np.abs(self.y))[self.known]
        return bool(2 * (sizes > _LEAST_ON_A_MAP).sum() > (sizes > 0).sum())


def guess_pair(table: Table, x_name: str, y_name: str, is_geographic: bool | None) -> Pair:
    """The pair that stands out by its names and suits the CRS. One name may be given."""
    named = ((c, column_axis(c)) for c in table.columns)
    axes = {column: axis for column, axis in named if axis}
    parts: list[Column] = []
    for column in [column for column in axes if axes[column].is_degrees][: 2 * _MOST_CANDIDATES]:
        parts += [] if column in parts else angle_parts(table, column)
    whole = [column for column in axes if column not in parts]
    whole.sort(key=lambda column: not (axes[column].is_plain or axes[column].is_degrees))
    xs = [table.column(x_name)] if x_name else [c for c in whole if axes[c].is_x]
    ys = [table.column(y_name)] if y_name else [c for c in whole if not axes[c].is_x]

    def may_pair(x: Column, y: Column) -> bool:
        if x not in axes or y not in axes:
            return False
        is_same_kind = axes[x].family[0] == axes[y].family[0]
        is_sure = axes[x].is_degrees or (axes[x].is_plain and axes[y].is_plain)
        return is_same_kind and (is_sure or axes[x].family == axes[y].family)

    def rank(pair: Pair) -> tuple[bool, ...]:
        is_degrees = pair.is_degrees
        is_likely = pair.is_plain or is_degrees or pair.fits_a_map()
        by_name = pair.is_plain, pair.is_family
        if is_geographic is None:  # only degrees place a survey without a CRS
            return is_likely, pair.is_placed, is_degrees, *by_name
        if is_geographic:
            return pair.fits_degrees, is_likely, pair.is_placed, is_degrees, *by_name
        return is_likely, pair.is_placed, not is_degrees, not pair.fits_degrees, *by_name

    pairs = [
        Pair(table, x, y, is_geographic)
        for x in xs[:_MOST_CANDIDATES]
        for y in ys[:_MOST_CANDIDATES]
        if may_pair(x, y)
    ]
    filled = sorted((pair for pair in pairs if pair.known.any()), key=rank, reverse=True)
    places = [pair for pair in filled if pair.is_family and (pair.is_degrees or pair.fits_a_map())]
    firsts = [pair for pair in filled if rank(pair) == rank(filled[0])]
    firsts = (_of_sensors(firsts[0], places) if firsts else []) or firsts
    if len(firsts) == 1:
        best = firsts[0]
        if x_name or y_name or best.is_plain or best.says_degrees or best.fits_a_map():
            if others := [name for pair in places if pair is not best for name in pair.names]:
                text = tr("Other coordinates, which are not used: {names}.")
                best.notes.info(text.format(names=short_list(others)))
            return best
    if pairs and not pairs[0].known.any() and (pairs[0].is_plain or pairs[0].says_degrees):
        raise no_coordinates(table, pairs[0])
    raise PotfieldError(
        "It is unclear which columns of {file} hold the coordinates; in Import survey, choose X "
        "(X_FIELD) and Y (Y_FIELD) from {names}.",
        file=table.path.name,
        names=table.names,
    )


def _of_sensors(first: Pair, places: list[Pair]) -> list[Pair]:
    """The places of towed sensors, which are wanted before those of their boat or aircraft."""

    def follows(pair: Pair) -> bool:
        """A base station, a geomagnetic latitude or a field's component may be so named too."""
        both = pair.has_fix & first.has_fix
        if 2 * both.sum() <= first.has_fix.sum():
            return False
        own, other = ((one.x + 1j * one.y)[both] for one in (pair, first))
        apart = np.median(np.abs(own - other)) * (_METRES_IN_A_DEGREE if pair.is_degrees else 1)
        return bool(apart < _LONGEST_CABLE and (own != own[0]).any() == (other != other[0]).any())

    sensors = [pair for pair in places if pair.is_sensor]
    alike = [pair for pair in sensors if pair.is_degrees == first.is_degrees]
    if not alike and (named := [pair for pair in sensors if not pair.is_lettered]):
        raise PotfieldError(
            "The sensor's place seems to be in {x} and {y}; give their CRS (CRS), or choose other "
            "columns as X (X_FIELD) and Y (Y_FIELD).",
            x=named[0].names[0],
            y=named[0].names[1],
        )
    return list(filter(follows, alike))


def no_coordinates(table: Table, pair: Pair) -> PotfieldError:
    """The error for a pair that places no row. It quotes a cell that was meant to."""
    for column in map(table.column, pair.names):
        for row in np.flatnonzero(np.isnan(column.numbers()))[:100] if column.kind is str else ():
            if re.search(r"\d", column.values[row] or ""):
                return unreadable_coordinates(column.name, column.values[row], table.lines[row])
    return PotfieldError(
        "No row has numbers in both {x} and {y}; choose X and Y from {names}.",
        x=pair.names[0],
        y=pair.names[1],
        names=table.names,
    )
