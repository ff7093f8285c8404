"""Leaves out the rows of a survey that are no measurement, and counts and names them in the log."""

from collections.abc import Mapping, Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core import PotfieldError, tr
from ....core.screening import readings
from ....core.screening.positions import far_from_others, without_fix
from ...common import Log
from ...crs.projecting import roughly_in_metres
from ...crs.qgis_crs import is_in_degrees
from ...formats.tables.flags import flagged
from ...formats.tables.table import listed
from ...vectors.point_rows import PointRows

_FEW, _MOST_MASKED = 0.005, 0.8  # shares of the rows


class Screening:
    """Each step looks only at the rows that the earlier ones have kept."""

    def __init__(
        self, rows: PointRows, crs: QgsCoordinateReferenceSystem, log: Log, *, needs_places: bool
    ) -> None:
        self._rows, self._crs, self._log, self._needs_places = rows, crs, log, needs_places
        #: Where each kept row is among all, and for each of all the row that stands for it.
        self._kept = np.arange(len(rows.ids))
        self.first_copy = self._kept.copy()
        #: Where the rows that are left out are among all, by what the log said of them.
        self.left_out: dict[str, np.ndarray] = {}

    def result(self) -> tuple[PointRows, np.ndarray]:
        """The rows that are kept, and for each of all rows its place among them, or -1."""
        places = np.full(len(self.first_copy), -1)
        places[self._kept] = np.arange(len(self._kept))
        return self._rows, places[self.first_copy]

    def leave_out_empty(self, fields: Sequence[str]) -> None:
        """Rows without a number in each of these fields, or without a place."""
        rows = self._rows
        if not len(rows.ids):
            raise PotfieldError("The layer has no points; check its filter and selection.")
        good = np.isfinite(rows.x + rows.y) | (not self._needs_places)
        for field in fields:
            good &= np.isfinite(rows.numbers[field])
            if not good.any():
                text = tr("No point has a number in {field}; choose another field or layer.")
                raise PotfieldError(text.format(field=field))
        text = tr("Rows left out for want of a place or a value: {count} of {total} ({ids}).")
        self._leave_out(~good, text, total=len(good))
        if self._needs_places:
            self._leave_out_lost_fixes()

    def _leave_out_lost_fixes(self) -> None:
        in_degrees = is_in_degrees(self._crs)
        is_lost = without_fix(self._rows.x, self._rows.y, in_degrees=in_degrees)
        if is_lost.all():
            raise PotfieldError(
                "Every point is at 0,0, as when a GPS has no fix; give the points their positions."
            )
        text = tr(
            "Rows left out because they are at 0,0 or a dummy position, as when a GPS has no fix: "
            "{count} ({ids})."
        )
        self._leave_out(is_lost, text)

    def leave_out_far_points(self) -> None:
        """A few that lie far from all the others, as after a slip in typing."""
        is_far = self._are_far()
        if is_far.sum() <= max(2, _FEW * len(is_far)):
            text = tr("Points left out because they lie far from all the others: {count} ({ids}).")
            self._screen_out(is_far, text)

    def report_far_points(self) -> None:
        """Name those that are kept, since they may be a distant base or block."""
        if self._needs_places and len(far := self._rows.ids[self._are_far()]):
            self._log.warn(
                "Points that lie far from all the others: {count} ({ids}); correct or delete them "
                "if they are misplaced.",
                count=len(far),
                ids=_named(far),
            )

    def _are_far(self) -> np.ndarray:
        return far_from_others(self._rows.x, self._rows.y, in_degrees=is_in_degrees(self._crs))

    def leave_out_flagged(self, flags: Mapping[str, Sequence[str]], *, trusted: bool) -> None:
        """Rows in which one of these fields has one of its values."""
        for name, marks in flags.items():
            cells = self._rows.texts[name]
            is_flagged = flagged(cells, marks)
            if is_flagged.all():
                raise PotfieldError(
                    "The field {name} marks every row as bad; correct or rename it, or keep the "
                    "rows (KEEP_ALL).",
                    name=name,
                )
            if "mask" in name.lower() and is_flagged.mean() > _MOST_MASKED and not trusted:
                raise PotfieldError(
                    "The field {name} is 1 in most rows, which would be left out. If 1 marks the "
                    "good rows, filter the layer by it and rename it. If it marks the bad ones, "
                    "tick TRUST_INPUT.",
                    name=name,
                )
            text = tr("Rows left out because {name} is {mark}: {count} ({ids}).")
            mark = " / ".join(sorted(set(cells[is_flagged])))
            self._screen_out(is_flagged, text, name=name, mark=mark)

    def leave_out_copies(self) -> None:
        """Rows that were written twice."""
        rows = self._rows
        first = readings.first_copies(
            [rows.x, rows.y, *rows.numbers.values()], [*rows.texts.values()]
        )
        self.first_copy[self._kept] = self._kept[first]
        text = tr("Rows that repeat another's place and values, and count once: {count} ({ids}).")
        self._screen_out(first != np.arange(len(first)), text)

    def leave_out_dummies(self, field: str, *, is_length: bool) -> None:
        """Rows whose value is a dummy or a dropout."""
        values, places = self._rows.numbers[field], self._places()
        if is_length:  # a depth or a height may well step to zero
            self._screen_values(field, readings.far_dummies(*places, values, any_number=False))
        else:
            self._screen_values(field, readings.value_dummies(*places, values))

    def leave_out_heights(self, field: str, metres: float, value_field: str) -> None:
        """Rows whose height, in a unit of so many metres, is a dummy, a dropout or a blunder."""
        heights, values = (self._rows.numbers[name] for name in (field, value_field))
        self._screen_values(field, readings.height_dummies(*self._places(), heights, values))
        jumps = readings.height_jumps(*self._places(), self._rows.numbers[field] * metres)
        text = tr("Rows left out because {name} jumps off the track and back: {count} ({ids}).")
        self._screen_out(jumps, text, name=field)

    def _places(self) -> tuple[np.ndarray, np.ndarray]:
        self._log.progress(0)
        return roughly_in_metres(self._rows.x, self._rows.y, self._crs)

    def _screen_values(self, field: str, found: np.ndarray) -> None:
        if found.all():
            text = tr("{name} holds only the dummy {value:.12g}; choose another field.")
            raise PotfieldError(text.format(name=field, value=self._rows.numbers[field][0]))
        values = [f"{value:.12g}" for value in np.unique(self._rows.numbers[field][found])]
        text = tr(
            "Rows left out because {name} is {values}, a dummy or a dropout that stands apart "
            "from the data: {count} ({ids})."
        )
        self._screen_out(found, text, name=field, values=listed(values))

    def _screen_out(self, found: np.ndarray, text: str, **facts: object) -> None:
        self._leave_out(found, f"{text} {tr('To keep them, tick KEEP_ALL.')}", **facts)

    def _leave_out(self, found: np.ndarray, text: str, **facts: object) -> None:
        if found.any():
            ids = self._rows.ids[found]
            reason = text.format(count=len(ids), ids=_named(ids), **facts)
            self._log.warn(reason)
            self.left_out[reason] = self._kept[found]
            self._rows, self._kept = self._rows.select(~found), self._kept[~found]


def _named(ids: np.ndarray) -> str:
    return tr("features {ids}").format(ids=listed(ids))
