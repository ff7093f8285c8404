"""Gathers the lines of a database into one table."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from .....core import PotfieldError, tr
from ....common import Log, short_list
from ..axis_names import axis_name
from ..table import Column, Table, unique_names
from . import fiducials, values
from .storage import Channel, Line, Samples, Storage, unknown

_LINE_TYPES = "Line", "Base", "Tie", "Test", "Trend", "Special", "Random"
_LINE, _GROUP = 100, 200  # categories
_MOST_ROWS_A_SAMPLE = 1000


@dataclass(frozen=True, eq=False)
class Database(Table):
    """A table that knows its coordinate columns. Its `lines` are the numbers of its rows."""

    axes: tuple[str, ...] = ()


class Rows:
    """Each line has a row at every step of its fastest channel while it has a place."""

    def __init__(
        self, storage: Storage, channels: list[Channel], pair: list[Channel], nodata: float | None
    ) -> None:
        self._storage, self._channels, self._pair, self._nodata = storage, channels, pair, nodata
        self._notes = {c.slot: storage.registry(c) for c in channels}
        self._parts: dict[int, list[np.ndarray]] = {c.slot: [] for c in channels}
        self._labels: list[tuple[str, str, str]] = []
        self._fiducials: list[np.ndarray] = []
        self._resampled: dict[str, None] = {}
        self._unplaced: dict[str, int] = {}

    def add(self, line: Line, log: Log, done: float) -> None:
        """Read a line. `done` is the progress so far."""
        held = {}
        for channel in self._channels:
            log.progress(done)
            if samples := self._storage.samples(line, channel):
                numbers = values.decoded(samples.values)
                if self._nodata is not None and channel.code >= 0:
                    numbers[numbers == self._nodata] = np.nan
                held[channel.slot] = samples._replace(values=numbers)
        if not held:
            return
        longest = max(held.values(), key=lambda samples: len(samples.values))
        place = held.get(self._pair[0].slot) if self._pair else longest
        outside = (fiducials.beyond(s, place) if place else s.values for s in held.values())
        if lost := max(int(values.is_known(part).any(axis=1).sum()) for part in outside):
            self._unplaced[line.name] = lost
        if place is None:
            return
        at = self._row_fiducials(line, place, list(held.values()), len(longest.values))
        self._labels.append(self._label(line))
        self._fiducials.append(at)
        for channel in self._channels:
            self._parts[channel.slot].append(self._on_rows(channel, held.get(channel.slot), at))

    def _row_fiducials(
        self, line: Line, place: Samples, held: list[Samples], longest: int
    ) -> np.ndarray:
        faster = [s for s in held if len(s.values) > 1 and s.step < 0.999 * place.step]
        fastest = min(faster, key=lambda s: s.step) if faster and len(place.values) > 1 else place
        first, count = fiducials.row_count(place, fastest)
        if count > _MOST_ROWS_A_SAMPLE * len(place.values) or count > 100 * longest:
            feature = tr("fiducials that do not match, on {name}").format(name=line.name)
            raise unknown(self._storage.path, feature)
        return fastest.start + fastest.step * (float(first) + np.arange(count))

    def _on_rows(self, channel: Channel, samples: Samples | None, at: np.ndarray) -> np.ndarray:
        if samples is None:
            return np.full((len(at), channel.width), None if channel.code < 0 else np.nan)
        axis = axis_name(channel.name)
        is_angle = self._unit(channel).lower().startswith("deg") or bool(axis and axis.is_degrees)
        rows, is_resampled = fiducials.resample(samples, at, values.most_change(channel, is_angle))
        if is_resampled:
            self._resampled[channel.name] = None
        return rows

    def _unit(self, channel: Channel) -> str:
        return self._notes[channel.slot].get("UNITS", "").strip()

    def _label(self, line: Line) -> tuple[str, str, str]:
        """The name, type and flight. As in an XYZ file, the line T20 is the Tie 20."""
        if line.category & 0xFFFF == _GROUP:
            return line.name, "Group", ""
        if line.category & 0xFFFF != _LINE or not 0 <= line.kind < len(_LINE_TYPES):
            feature = tr("the type of the line {name}").format(name=line.name)
            raise unknown(self._storage.path, feature)
        flight = str(line.flight) if line.flight > 0 else ""
        return re.sub(r"^[A-Z](?=-?\d)", "", line.name), _LINE_TYPES[line.kind], flight

    def table(self, log: Log) -> Database:
        """The lines that were added."""
        path, counts = self._storage.path, [len(at) for at in self._fiducials]
        if not sum(counts):
            raise PotfieldError(
                "{file} is a Geosoft database without readings; get it again.", file=path.name
            )
        columns = [column for channel in self._channels for column in self._columns(channel)]
        has_reading = self._has_reading(columns, counts)
        columns.append(Column("fiducial", np.concatenate(self._fiducials), float))
        for name, labels in zip(("line_name", "line_type", "flight"), zip(*self._labels)):
            if any(labels):
                cells = np.array([label or None for label in labels], object)
                columns.append(Column(name, np.repeat(cells, counts), str))
        given = [column.name for column in columns]
        columns = [replace(c, name=name) for c, name in zip(columns, unique_names(given))]
        self._report(log)
        axes = tuple(columns[given.index(c.name)].name for c in self._pair if c.name in given)
        lost = sum(self._unplaced.values())
        table = Database(path, columns, np.arange(1, sum(counts) + 1), lost, axes=axes)
        if has_reading.all() or not has_reading.any():
            return table
        log.info(
            "Rows left out because they have a place but only dummies: {count}.",
            count=int((~has_reading).sum()),
        )
        return cast(Database, table.select(has_reading))

    def _has_reading(self, columns: list[Column], counts: list[int]) -> np.ndarray:
        """The rows with a value in a channel that neither places them nor merely counts them."""
        found = np.zeros(sum(counts), bool)
        is_same_line = np.diff(np.repeat(np.arange(len(counts)), counts)) == 0
        for column in columns:
            steps = np.diff(column.values)[is_same_line] if column.kind is int else np.empty(0)
            is_counter = len(steps) and (steps == 1).all()
            if not is_counter and column.name not in (axis.name for axis in self._pair):
                found |= values.is_known(column.values)
        return found

    def _columns(self, channel: Channel) -> list[Column]:
        rows, label = np.concatenate(self._parts.pop(channel.slot)), self._notes[channel.slot]
        names = [f"{channel.name}_{place}" for place in range(1, channel.width + 1)]
        return [
            Column(name, *values.shown(channel, cells), self._unit(channel), label.get("LABEL", ""))
            for name, cells in zip(names if channel.width > 1 else [channel.name], rows.T)
        ]

    def _report(self, log: Log) -> None:
        log.info(
            "A Geosoft database. Lines: {count}. Channels with values: {names}.",
            count=len(self._labels),
            names=short_list(c.name for c in self._storage.channels),
        )
        if self._resampled:
            log.warn(
                "Some channels ({names}) were not sampled at every row's fiducial. Between "
                "samples, measurements are interpolated, and whole numbers and text repeated.",
                names=short_list(self._resampled),
            )
        if self._unplaced:
            log.warn(
                "Readings left out because their line has no coordinates at their fiducials: "
                "{count} (on {names}).",
                count=sum(self._unplaced.values()),
                names=short_list(self._unplaced),
            )
