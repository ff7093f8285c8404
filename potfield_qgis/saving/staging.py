"""Outputs are written in hidden folders, and put in place only when the whole run succeeds."""

import os
import tempfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ...core import PotfieldError
from ..common import Log
from ..storage import sidecars
from ..storage.stores import Store, exists, is_virtual
from .integrity import check_written
from .overwriting import refuse_input, unwritable
from .work_folder import EARLIER, WorkFolder, clear_abandoned

Move = tuple[Path, Path]


class Staging:
    """The files of one run. `inputs` are never replaced."""

    def __init__(self, inputs: Sequence[Store], log: Log) -> None:
        self._inputs, self._log = inputs, log
        self._folders: list[WorkFolder] = []
        self._made_folders: list[Path] = []
        self._files: list[Move] = []
        self._database_writes: list[Callable[[], None]] = []

    @property
    def folder(self) -> Path:
        """The first output's folder, or the system's temporary one."""
        return self._folders[0].path.parent if self._folders else Path(tempfile.gettempdir())

    def path_beside(self, target: Path) -> Path:
        """A path with the name of `target`, in a new hidden folder on the same disk."""
        parent = Path(tempfile.gettempdir()) if is_virtual(target) else target.parent
        try:
            self._made_folders += [one for one in (parent, *parent.parents) if not one.exists()]
            parent.mkdir(parents=True, exist_ok=True)
            if all(folder.path.parent != parent for folder in self._folders):
                clear_abandoned(parent, self._log)
            self._folders.append(WorkFolder(parent))
        except OSError as problem:
            raise unwritable(target, problem) from problem
        return self._folders[-1].path / target.name

    def move_later(self, staged: Path, target: Path) -> None:
        """Have `commit` move `staged` over `target`, with all that is written beside it."""
        self._files.append((staged, target))

    def write_later(self, write: Callable[[], None]) -> None:
        """Have `commit` write to a database. That comes last, since it cannot be taken back."""
        self._database_writes.append(write)

    def commit(self) -> None:
        """Check every file, then put all in place, or else put back what was there."""
        for folder in self._folders:
            for file in folder.path.iterdir():
                check_written(file)
        on_disk = [pair for pair in self._files if not is_virtual(pair[1])]
        done: list[Move] = []
        try:
            for source, destination in self._moves(on_disk):
                self._move(source, destination)
                done.append((source, destination))
            for write in self._database_writes:
                write()
        except BaseException:
            self._undo(done)
            raise
        for staged, target in self._files:
            if is_virtual(target):
                _copy_to_memory(staged.parent, target)

    def close(self) -> None:
        """Remove the hidden folders, and the output folders that were made and stayed empty."""
        for folder in self._folders:
            folder.remove()
        for made in sorted(self._made_folders, reverse=True):
            with suppress(OSError):
                made.rmdir()

    def _moves(self, files: list[Move]) -> list[Move]:
        """The earlier files aside, and then the new ones into their places."""
        aside: dict[Path, Path] = {}
        into_place: list[Move] = []
        for staged, target in files:
            new = [(file, target.parent / file.name) for file in sorted(staged.parent.iterdir())]
            if not new:
                continue
            sidecars.refuse_other_prj(staged, target)
            for old in (*(place for _, place in new), *sidecars.stale_files(target)):
                if old.is_file():
                    refuse_input(Store(old), self._inputs)
                    aside[old] = staged.parent / f"{EARLIER}{old.name}"
            into_place += new
        return [*aside.items(), *into_place]

    def _move(self, source: Path, destination: Path) -> None:
        try:
            os.replace(source, destination)
        except OSError as problem:
            is_staged = any(source.parent == folder.path for folder in self._folders)
            raise unwritable(destination if is_staged else source, problem) from problem

    def _undo(self, moves: list[Move]) -> None:
        try:
            for origin, moved in reversed(moves):
                if moved.exists():
                    os.replace(moved, origin)
        except OSError as problem:
            kept, self._folders = self._folders, []
            for folder in kept:
                folder.release()
            raise PotfieldError(
                "The outputs cannot be moved into place; the earlier files are kept in {folders}, "
                "with names that start with old-.",
                folders=", ".join(str(folder.path) for folder in kept),
            ) from problem


def _copy_to_memory(folder: Path, target: Path) -> None:
    new = list(folder.iterdir())
    for stale in sidecars.stale_files(target) if new else ():
        if exists(stale):
            gdal.Unlink(stale.as_posix())
    for file in new:
        gdal.FileFromMemBuffer((target.parent / file.name).as_posix(), file.read_bytes())
