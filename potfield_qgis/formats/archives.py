"""Finds the one survey or grid in a ZIP, and unpacks it with its sidecars."""

from __future__ import annotations

import re
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from ...core import PotfieldError, tr
from ..common import Log, short_list, to_text
from .refusals import check_fits, damaged

_BLOCK = 1 << 16
_BEST_RATIO = 200  # surveys pack to a thirtieth at best
_ANY_RATIO_BELOW = 1 << 28  # a grid that is mostly dummies packs far better
_GRID = re.compile(r"\.(grd|gxf|ers|tiff?|nc4?|zmap|zmp|img|bil|flt)$")
_SURVEY = re.compile(r"\.(gdb|xls[xm]?|ods|(csv|tsv|xyz|dat)(\.(gz|xz|bz2))?)$")
_OTHER = re.compile(r"\.(shp|gpkg|kml|gdbtable|mdb|accdb|se?gy|7z|rar)$")
_NOT_DATA = re.compile(
    r"\.(dfn|des|met|prj|hdr|gi|tfw|xml|qml|kml|gpx|json|html?|md|rtf|pdf|dxf|mif|mid|ply)$"
    r"|^(read|leia|lee|lisez|lies)[-_ ]?(me|moi|mich)"
)
_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")

Members = dict[PurePosixPath, zipfile.ZipInfo]


def is_zip(path: Path) -> bool:
    """Whether a file starts as a ZIP does. Workbooks and other documents do too."""
    if not path.is_file():
        return False
    with open(path, "rb") as file:
        return file.read(4) in (b"PK\3\4", b"PK\5\6")


def zip_names(path: Path) -> list[str]:
    """The names in a ZIP; none for any other file."""
    if not is_zip(path):
        return []
    with _reading(path), zipfile.ZipFile(path) as archive:
        return archive.namelist()


def unpacked_size(path: Path) -> int:
    """The bytes in a ZIP's files, or in any other file."""
    if not is_zip(path):
        return path.stat().st_size
    with _reading(path), zipfile.ZipFile(path) as archive:
        return _size(_members(archive))


@contextmanager
def unzipped(
    path: Path, log: Log, *, as_grid: bool = False, budget: float | None = None
) -> Iterator[Path]:
    """The survey or grid in a ZIP, in a folder that lasts for the block; any other file itself.

    Close what was opened from it before the block ends. `budget` is the memory for it, in MB.
    """
    if not is_zip(path) or {"[Content_Types].xml", "mimetype"} & set(zip_names(path)):
        yield path
        return
    folder = Path(tempfile.mkdtemp(prefix="potfield-"))
    try:
        with _reading(path):
            archive = zipfile.ZipFile(path)
        with archive:
            members = _members(archive)
            chosen = _choose(path, archive, members, as_grid)
            log.info("Reading {member} from {file}.", member=chosen, file=path.name)
            family = {name: info for name, info in members.items() if _belongs(name, chosen)}
            _check_room(path, family, folder)
            start = (
                b""
                if _GRID.search(chosen.name.lower())
                else next(_blocks(path, archive, members[chosen]), b"")
            )
            check_fits(path.name, _size(family), budget, start.decode("latin-1"))
            for name, info in family.items():
                with open(folder / name.name, "wb") as copy:
                    for block in _blocks(path, archive, info):
                        log.progress(0)
                        copy.write(block)
        yield folder / chosen.name
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def repack(path: Path, copy: Path, edit: Callable[[str, bytes], bytes], log: Log) -> None:
    """Copy a ZIP, which shows that it is whole, passing each name and content through `edit`."""
    with _reading(path):
        archive = zipfile.ZipFile(path)
    # GDAL 3.3 misses the end of a part that is merely stored.
    with archive, zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=0) as target:
        members = _members(archive)
        _check_room(path, members, copy.parent)
        for name, info in members.items():
            log.progress(0)
            target.writestr(str(name), edit(str(name), b"".join(_blocks(path, archive, info))))


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except RuntimeError as problem:  # as for Deflate64, which Windows uses for large files
        raise PotfieldError(
            "This QGIS cannot unpack {file}; unpack it first.", file=path.name
        ) from problem
    except Exception as problem:  # each of zipfile's unpackers has errors of its own
        raise damaged(path) from problem


def _members(archive: zipfile.ZipFile) -> Members:
    """The files, less hidden ones, under names whose last part is safe on any system."""
    members = {}
    for info in archive.infolist():
        text = re.sub(r'[\x00-\x1f<>:"|?*]', "_", info.filename.replace("\\", "/"))
        name = PurePosixPath(text)
        is_litter = "__MACOSX" in name.parts or name.name.startswith((".", "~$"))
        if name.name and not text.endswith("/") and not is_litter:
            members[name] = info
    return members


def _blocks(path: Path, archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> Iterator[bytes]:
    if info.flag_bits & 1:
        raise PotfieldError("{file} is locked with a password; unpack it first.", file=path.name)
    with _reading(path), archive.open(info) as member:
        while block := member.read(_BLOCK):
            yield block


def _choose(path: Path, archive: zipfile.ZipFile, members: Members, as_grid: bool) -> PurePosixPath:
    grids, surveys = [], []
    for name, info in members.items():
        lower = name.name.lower()
        if _NOT_DATA.search(lower):
            continue
        if _GRID.search(lower):
            grids.append(name)
        elif _SURVEY.search(lower):
            surveys.append(name)
        else:
            start = next(_blocks(path, archive, info), b"")
            if start.lstrip().lower().startswith(b"ncols"):
                grids.append(name)
            elif _has_rows(start):
                surveys.append(name)
    # A table may be a grid. Whatever is of the wrong kind, its reader names for what it is.
    found = (grids or surveys) if as_grid else (surveys or grids)
    found = found or [name for name in members if _OTHER.search(name.name.lower())][:1]
    if len(found) == 1:
        return found[0]
    if found:
        message = tr("{file} holds several data files ({names}); unpack it, and choose one.")
    else:
        message = tr(
            "{file} holds no survey or grid that Potfield knows ({names}); unpack it, and give "
            "the data file itself."
        )
    raise PotfieldError(
        message.format(file=path.name, names=short_list(map(str, found or members)))
    )


def _has_rows(start: bytes) -> bool:
    """Whether a file is text that ends in rows of numbers, as notes and reports do not."""
    text = to_text(start)
    lines = [line for line in text.splitlines() if line.strip()][-50:]
    rows = sum(len(_NUMBER.findall(line)) > max(1, len(line.split()) // 3) for line in lines)
    return "\0" not in text and 2 * rows > len(lines)


def _belongs(name: PurePosixPath, chosen: PurePosixPath) -> bool:
    """Whether a file is the chosen one or a sidecar: a.prj, a.grd.xml, or the a of a.ers."""
    stem = re.sub(r"\.[^.]*(\.(gz|xz|bz2))?$", "", chosen.name.lower())
    return name.parent == chosen.parent and f"{name.name.lower()}.".startswith(f"{stem}.")


def _size(members: Members) -> int:
    return sum(info.file_size for info in members.values())


def _check_room(path: Path, members: Members, folder: Path) -> None:
    size = _size(members)
    if size > max(_ANY_RATIO_BELOW, _BEST_RATIO * path.stat().st_size):
        message = tr(
            "{file} claims to unpack to {size:.1f} GB, which cannot be right; get it again."
        )
    elif size > shutil.disk_usage(folder).free:
        message = tr(
            "{file} unpacks to {size:.1f} GB, more than the temporary folder has free; unpack it "
            "on another disk."
        )
    else:
        return
    raise PotfieldError(message.format(file=path.name, size=size / 1e9))
