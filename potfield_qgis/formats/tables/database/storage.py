"""Where a database keeps its lines, channels and settings.

The file is little-endian. After the header come a directory and a table of symbols, of 128 bytes
each: settings, lines, channels and users. The rest is blobs in whole pages, one for each channel
of each line and one for each setting. Old copies stay in the file; the directory says which count.
"""

from __future__ import annotations

import struct
import zlib
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np

from .....core import PotfieldError, tr
from ....common import to_text
from ...refusals import cut_short, damaged
from . import lzrw1

MARK = b"!CBD"
_VERSION = 0x10020000, 264
_DIRECTORY, _SYMBOL = 280, 128
_FREE, _LIVE, _PAGE = 0x10000, 0x80000000, 0x3FFFFFFF
_BLOB_MARK, _PACKED_MARK = b"\xcc\xcc\x00\xff", b"\x0f\x0e\xff\xfe\x12\x34\x56\x78"
_PLAIN_DATA = 200
_SPEED, _SIZE = 1, 2
_LZRW1_CHUNK, _STORED_CHUNK = 0xF4E5D6C7, 0xF0E1D2C3
# A type's code is its place here; a negative code is the width of text.
_TYPES = "i1", "<u2", "<i2", "<i4", "<f4", "<f8", "u1", "<u4", "<i8", "<u8"


class Line(NamedTuple):
    """A line, or a group of rows under any name."""

    slot: int
    name: str
    category: int
    kind: int
    flight: int


class Channel(NamedTuple):
    """A channel that has values on some line."""

    slot: int
    name: str
    code: int
    display: int
    scale: float
    #: Values at each fiducial.
    width: int


class Samples(NamedTuple):
    """One channel of one line: row k of the values, as stored, is at `start + k * step`."""

    start: float
    step: float
    values: np.ndarray


def unknown(path: Path, feature: str) -> PotfieldError:
    """The error for what this reader would have to guess."""
    return PotfieldError(
        "{file} has something that Potfield does not know ({feature}). If it is a channel's, "
        "choose other channels (CHANNELS); or export the database as Geosoft XYZ.",
        file=path.name,
        feature=feature,
    )


def text_of(data: bytes) -> str:
    """Text that ends at a zero byte. Old databases are not in UTF-8."""
    return to_text(data.partition(b"\0")[0])


class Storage:
    def __init__(self, path: Path, file: BinaryIO) -> None:
        self.path, self._file, self._size = path, file, path.stat().st_size
        word = dict(zip(range(0, 128, 4), struct.unpack("<32I", self._read(0, 128))))
        if (word[8], word[12]) != _VERSION:
            raise unknown(path, tr("version {code}").format(code=f"{word[8]:x}.{word[12]:x}"))
        settings, lines, channels, users = word[84], word[88], word[92], word[96]
        self._page, self._first_page, self._stride = word[100], word[108], channels
        self._first_setting, self._first_channel = lines * channels, settings + lines
        symbols_at, count = _DIRECTORY + 6 * word[44], settings + lines + channels
        if (
            symbols_at + _SYMBOL * (count + users) != word[104]
            or not lines * channels == word[48] <= word[44] - settings
            or word[104] > self._page * self._first_page
        ):
            raise damaged(path)
        if self._size < self._page * (self._first_page + word[112]):
            raise cut_short(path)
        self._entries = np.frombuffer(self._read(_DIRECTORY, 6 * word[44]), "<u4,<u2")["f0"]
        table = self._read(symbols_at, _SYMBOL * count)
        symbols = [table[at : at + _SYMBOL] for at in range(0, len(table), _SYMBOL)]
        self._settings = {
            text_of(symbol[:64]): slot
            for slot, symbol in enumerate(symbols[:settings], self._first_setting)
            if self._entries[slot]
        }
        is_stored = self._entries[: lines * channels].reshape(lines, channels) != 0
        every_line = (
            Line(slot, text_of(symbol[:64]), *struct.unpack_from("<i16xii", symbol, 76))
            for slot, symbol in enumerate(symbols[settings : settings + lines])
        )
        self.lines = [n for n in every_line if not n.category & _FREE and is_stored[n.slot].any()]
        is_used = is_stored[[line.slot for line in self.lines]].any(axis=0)
        self.channels = [
            Channel(slot, text_of(symbol[:64]), *struct.unpack_from("<h6xh14xd2xh", symbol, 76))
            for slot, symbol in enumerate(symbols[settings + lines :])
            if is_used[slot]
        ]

    def setting(self, name: str) -> bytes:
        """The whole blob of that name; empty if there is none."""
        return self._blob(self._settings[name]) if name in self._settings else b""

    def setting_names(self) -> list[str]:
        """The names that `setting` knows."""
        return list(self._settings)

    def registry(self, channel: Channel | None = None) -> dict[str, str]:
        """The keys and values of a channel, or else of the database."""
        blob = self.setting(f"__{self._first_channel + channel.slot}" if channel else "__dbreg")
        if blob[44:48] != b"REG\0":
            return {}
        end = min(len(blob), 128 + 256 * int.from_bytes(blob[124:128], "little"))
        pairs = (blob[at : at + 256].partition(b"\0") for at in range(128, end, 256))
        return {text_of(key): text_of(value) for key, _, value in pairs}

    def samples(self, line: Line, channel: Channel) -> Samples | None:
        """None where the line has nothing in the channel."""
        blob = self._blob(line.slot * self._stride + channel.slot)
        if not blob:
            return None
        is_packed = blob[56:64] == _PACKED_MARK
        start, step, count, code = struct.unpack_from("<ddii", blob, 32 if is_packed else 24)
        kind = struct.unpack_from("<i", blob, 20)[0]
        if not is_packed and kind != _PLAIN_DATA:
            feature = tr("storage of kind {code} in {name}")
            raise unknown(self.path, feature.format(code=kind, name=channel.name))
        if not -(2**15) <= code < len(_TYPES) or (code < 0) != (channel.code < 0):
            feature = tr("values of type {code} in {name}")
            raise unknown(self.path, feature.format(code=code, name=channel.name))
        if channel.scale != 1:
            feature = tr("a scale of {scale:g} in {name}")
            raise unknown(self.path, feature.format(scale=channel.scale, name=channel.name))
        if not count:
            return None
        stored = np.dtype(f"S{-code}" if code < 0 else _TYPES[code])
        size = count * stored.itemsize
        is_sane = abs(start) < 1e15 and 1e-9 < step < 1e15 and count > 0 and channel.width > 0
        if not is_sane or count % channel.width:
            raise damaged(self.path)
        data = self._unpacked(blob, size) if is_packed else blob[48 : 48 + size]
        if len(data) != size:
            raise damaged(self.path)
        return Samples(start, step, np.frombuffer(data, stored).reshape(-1, channel.width))

    def _read(self, at: int, size: int) -> bytes:
        if at + size > self._size:
            raise cut_short(self.path)
        self._file.seek(at)
        return self._file.read(size)

    def _blob(self, slot: int) -> bytes:
        entry = int(self._entries[slot])
        if not entry:
            return b""
        at = self._page * (self._first_page + (entry & _PAGE))
        mark, pages, its_slot = struct.unpack("<4sI4xI", self._read(at, 16))
        if not (
            entry & _LIVE and (mark, its_slot) == (_BLOB_MARK, slot) and pages * self._page > 72
        ):
            raise damaged(self.path)
        return self._read(at, pages * self._page)

    def _unpacked(self, blob: bytes, size: int) -> bytes:
        mode = struct.unpack_from("<i", blob, 64)[0]
        if mode not in (_SPEED, _SIZE):
            raise unknown(self.path, tr("compression of kind {code}").format(code=mode))
        try:
            if mode == _SPEED:
                return _chunks(blob, size)
            unpacker = zlib.decompressobj()
            data = unpacker.decompress(blob[72:], size + 1)
        except (ValueError, struct.error, zlib.error) as problem:
            raise damaged(self.path) from problem
        return data if unpacker.eof else b""


def _chunks(blob: bytes, size: int) -> bytes:
    """Each chunk gives its plain length, its own length and whether it is packed at all."""
    data, at = bytearray(), 72
    while len(data) < size:
        length, span, kind = struct.unpack_from("<3I", blob, at)
        body = blob[at + 12 : at + span]
        plain = lzrw1.expand(body) if kind == _LZRW1_CHUNK else body
        if kind not in (_LZRW1_CHUNK, _STORED_CHUNK) or not 0 < length == len(plain):
            raise ValueError(kind)
        data += plain
        at += span
    return bytes(data)
