"""The small streams in Microsoft's compound file (OLE), for which QGIS ships no reader."""

from __future__ import annotations

import struct

from ..unsupported import COMPOUND_FILE

_END_OF_CHAIN = 0xFFFFFFFE
_SMALL_SECTOR, _SMALL_STREAM = 64, 4096
# A name and its length in bytes, the first sector and the size.
_ENTRY = struct.Struct("<64sH50xII4x")


def stream(data: bytes, name: str) -> bytes:
    """The stream with that name, in any letter case; empty if it cannot be had."""
    try:
        return _stream(data, f"{name}\0".encode("utf-16-le").lower())
    except (struct.error, KeyError, ValueError):
        return b""


def _stream(data: bytes, name: bytes) -> bytes:
    power, directory, small_table = struct.unpack_from("<H16xI8xI", data, 30)
    if not data.startswith(COMPOUND_FILE) or power not in (9, 12):
        return b""
    sectors = _cut(data[1 << power :], 1 << power)
    # The header lists enough of the table of sectors for the first 7 MB.
    table = b"".join(sectors[n] for n in struct.unpack_from("<109I", data, 76) if n in sectors)
    root, *entries = _ENTRY.iter_unpack(_chain(sectors, table, directory))
    for stored, length, first, size in entries:
        if stored[:length].lower() == name:
            if size < _SMALL_STREAM:  # those share the root's stream, and have their own table
                small = _cut(_chain(sectors, table, root[2]), _SMALL_SECTOR)
                sectors, table = small, _chain(sectors, table, small_table)
            return _chain(sectors, table, first)[:size]
    return b""


def _cut(data: bytes, size: int) -> dict[int, bytes]:
    return {at // size: data[at : at + size] for at in range(0, len(data), size)}


def _chain(sectors: dict[int, bytes], table: bytes, number: int) -> bytes:
    """Each sector is taken once, so a chain that loops fails."""
    left, parts = dict(sectors), []
    while number != _END_OF_CHAIN:
        parts.append(left.pop(number))
        (number,) = struct.unpack_from("<I", table, 4 * number)
    return b"".join(parts)
