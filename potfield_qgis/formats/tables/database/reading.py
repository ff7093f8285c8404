"""Reads the chosen channels of every line into one table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from .....core import PotfieldError
from ....common import Log, short_list
from ..axis_names import axis_name
from .places import crs_of, own_axes
from .rows import Database, Rows
from .storage import MARK, Channel, Storage

_MOST_COLUMNS = 1990  # a GeoPackage takes 2000


def is_database(path: Path) -> bool:
    """Whether a file is a Geosoft database."""
    with open(path, "rb") as file:
        return file.read(len(MARK)) == MARK


def read_database(
    path: Path,
    log: Log,
    *,
    names: Sequence[str] = (),
    axes: Sequence[str] = ("", ""),
    nodata: float | None = None,
    share: float = 0.0,
) -> Database:
    """Read the channels in `names`, or else all, and the coordinates. `axes` may name those."""
    with open(path, "rb") as file:
        storage = Storage(path, file)
        own: list[Channel | None] = [*own_axes(storage)] or [None, None]
        given = (_channel(storage, name) if name else one for name, one in zip(axes, own))
        pair = [channel for channel in given if channel]
        rows = Rows(storage, _chosen(storage, names, pair), pair, nodata)
        for done, line in enumerate(storage.lines):
            rows.add(line, log, share * done / len(storage.lines))
        table = rows.table(log)
        return replace(table, wkt=crs_of(storage, pair[0], pair[1], log)) if pair[1:] else table


def _channel(storage: Storage, name: str) -> Channel:
    for place, channel in enumerate(storage.channels, 1):
        if name.casefold() in (channel.name.casefold(), str(place)):
            return channel
    raise PotfieldError(
        "{file} has no values in a channel {name}; choose from {names}.",
        file=storage.path.name,
        name=name,
        names=short_list(c.name for c in storage.channels),
    )


def _chosen(storage: Storage, names: Sequence[str], pair: list[Channel]) -> list[Channel]:
    wanted = {_channel(storage, name).slot for name in names} | {axis.slot for axis in pair}
    chosen = [
        channel
        for channel in storage.channels
        if not names or channel.slot in wanted or (len(pair) < 2 and axis_name(channel.name))
    ]
    if (count := sum(channel.width for channel in chosen)) > _MOST_COLUMNS:
        widest = sorted(chosen, key=lambda channel: -channel.width)
        raise PotfieldError(
            "The channels of {file} would make {count} fields, more than a layer holds; choose "
            "fewer (CHANNELS). The widest are {names}.",
            file=storage.path.name,
            count=count,
            names=short_list(c.name for c in widest[:3]),
        )
    return chosen
