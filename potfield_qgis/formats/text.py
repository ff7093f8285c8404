"""The one place where users' text files are unpacked and decoded."""

from __future__ import annotations

import codecs
import importlib
import io
import os
import re
import unicodedata
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO

from ...core.errors import PotfieldError
from ...core.text import tr
from ..run.log import Log
from .refusals import check_exists, damaged

_BLOCK = 1 << 20
_PACKERS = {b"\x1f\x8b": "gzip", b"\xfd7zXZ\0": "lzma", b"BZh": "bz2"}
_BEST_TEXT_RATIO = 200  # surveys pack to a thirtieth at best
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16",
}  # fmt: skip
_MIXED = "potfield-windows-1252"
_LONGEST_LIST, _LONGEST_QUOTE = 240, 60  # characters
_END_MARK = "\x1a"  # ends files from DOS


def _as_windows_1252(problem: Any) -> tuple[str, int]:
    """Reads only the bytes that are not UTF-8, so a file pasted from both kinds reads too."""
    return problem.object[problem.start : problem.end].decode("cp1252", "replace"), problem.end


codecs.register_error(_MIXED, _as_windows_1252)


class TextFile:
    """A text file, perhaps packed with gzip, xz or bzip2. It is checked once, when it is made."""

    def __init__(self, path: Path, log: Log, encoding: str = "") -> None:
        check_exists(path)
        self.path, self._log = path, log
        with _unpacked(path) as file:
            marked = _marked_encoding(file.read(4096))
        self.encoding = marked or _known(encoding) or "utf-8"
        #: The number of characters, and whether the last line has its line break.
        self.size, self.is_ended = 0, True
        try:
            self._scan("strict")
        except UnicodeError as problem:
            if marked:
                raise damaged(path) from problem
            if encoding:
                raise PotfieldError(
                    tr("{file} is not in the encoding {encoding}; give another, or none.").format(
                        file=path.name, encoding=encoding
                    )
                ) from problem
            self._scan(_MIXED)
            log.warn(
                tr(
                    "{file} is not UTF-8, and is read as Windows-1252; if its letters come out "
                    "wrong, give its encoding (ENCODING)."
                ).format(file=path.name)
            )

    @contextmanager
    def lines(self, share: float = 0.0) -> Iterator[Iterator[str]]:
        """The lines, with their breaks. Reading them all takes the progress to `share`."""

        def blocks(text: io.TextIOWrapper) -> Iterator[list[str]]:
            done = 0
            while block := text.readlines(_BLOCK):
                done += _BLOCK
                self._log.progress(share * min(1, done / max(1, self.size)))
                block[-1] = block[-1].replace(_END_MARK, "")
                yield block

        with _unpacked(self.path) as file, io.TextIOWrapper(file, self.encoding, _MIXED) as text:
            yield chain.from_iterable(blocks(text))

    def _scan(self, errors: str) -> None:
        most = _BEST_TEXT_RATIO * self.path.stat().st_size + 16 * _BLOCK
        self.size = 0
        with _unpacked(self.path) as file, io.TextIOWrapper(file, self.encoding, errors) as text:
            while block := text.read(_BLOCK):
                self._log.progress(0)
                self.size += len(block)
                if "\0" in block or self.size > most:
                    raise PotfieldError(
                        tr(
                            "{file} is not a text file, or is damaged; export the survey as CSV "
                            "or Geosoft XYZ, or use Import grid (importgrid) if it is a grid."
                        ).format(file=self.path.name)
                    )
                if len(block) == _BLOCK and "\n" not in block:
                    raise one_line(self.path)
                self.is_ended = block[-1] in "\n" + _END_MARK


def one_line(path: Path) -> PotfieldError:
    """The error for a table that has lost its line breaks."""
    return PotfieldError(
        tr(
            "{file} is one long line, and not a table; export the survey again with each reading "
            "on a line of its own."
        ).format(file=path.name)
    )


def shortened(text: str) -> str:
    """A cell or a name from a file, short enough for a message."""
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def short_list(names: Iterable[str]) -> str:
    """As many names as suit a message."""
    text = ""
    for name in names:
        if len(text) > _LONGEST_LIST:
            return f"{text}, …"
        text += f", {shortened(name)}" if text else shortened(name)
    return text


def first_text(path: Path) -> str:
    """The start of a file, to tell its format by; empty if it is not text."""
    try:
        with _unpacked(path) as file:
            start = file.read(1 << 16)
    except PotfieldError:
        return ""
    text = _decode(start)
    return "" if "\0" in text else text


def read_small(path: Path, most: int = 4 * _BLOCK) -> str:
    """Up to `most` bytes of a header or a sidecar."""
    with open(path, "rb") as file:
        return _decode(file.read(most))


def beside(path: Path, name: str) -> Path | None:
    """The file of that name in the folder of `path`, in any letter case."""
    if path.with_name(name).is_file():
        return path.with_name(name)
    try:
        matches = [other for other in os.listdir(path.parent) if other.lower() == name.lower()]
    except OSError:
        return None
    return next(filter(Path.is_file, map(path.with_name, sorted(matches))), None)


def _decode(data: bytes) -> str:
    text = data.decode(_marked_encoding(data[:4096]) or "utf-8", "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _marked_encoding(start: bytes) -> str:
    """The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one."""
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    for encoding, high, low in (("utf-16-le", 1, 0), ("utf-16-be", 0, 1)):
        if start[high::2].count(0) > 0.4 * len(start) > 10 * start[low::2].count(0):
            return encoding
    return ""


def _known(encoding: str) -> str:
    try:
        b"a".decode(encoding or "utf-8", "replace")
    except (LookupError, ValueError) as problem:
        raise PotfieldError(
            tr("There is no encoding {encoding}; give one such as utf-8 or cp1251.").format(
                encoding=encoding
            )
        ) from problem
    return encoding


@contextmanager
def _unpacked(path: Path) -> Iterator[BinaryIO]:
    with open(path, "rb") as file:
        start = file.read(6)
        file.seek(0)
        name = next((name for mark, name in _PACKERS.items() if start.startswith(mark)), "")
        if not name:
            yield file
            return
        try:
            packer = importlib.import_module(name)
        except ImportError as problem:
            raise PotfieldError(
                tr("This QGIS cannot unpack {file}; unpack it first.").format(file=path.name)
            ) from problem
        try:
            with packer.open(file) as unpacked:
                yield unpacked
        except (EOFError, OSError, zlib.error, getattr(packer, "LZMAError", EOFError)) as problem:
            raise damaged(path) from problem


def name_words(name: str) -> list[str]:
    """A name's words in lower case and without accents, split also where a capital starts one."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return re.findall(r"[a-z\d]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", letters).lower())
