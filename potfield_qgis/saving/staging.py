"""Outputs are written in hidden folders, and moved into place only when the whole run succeeds."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

from ...core.errors import PotfieldError
from ...core.text import tr

# They describe a file's former contents, and would be trusted over the new ones.
_STALE_SUFFIXES = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_STALE_EXTENSIONS = {
    ".shp": (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg"),
    **dict.fromkeys((".asc", ".bil", ".sdat"), (".prj",)),
}


class Staging:
    """The files of one run."""

    def __init__(self, inputs: Iterable[Path] = ()) -> None:
        self._inputs = list(inputs)
        self._folders: dict[Path, Path] = {}
        self._made_folders: list[Path] = []
        #: Closed when the run ends, however it ends.
        self.resources = ExitStack()

    @property
    def output_folder(self) -> Path:
        """The first output's folder, or the system's temporary one."""
        return next((target.parent for target in self._folders), Path(tempfile.gettempdir()))

    def reserve(self, target: Path) -> Path:
        """Check that `target` can be written, and return the path to write it to for now.

        Whatever else is written beside that path, such as a style, is moved along with it.
        """
        self._refuse_input(target)
        if any(_same(target, other) for other in self._folders):
            raise PotfieldError(
                tr("Two outputs are both {file}; give each its own file.").format(file=target)
            )
        try:
            if target.is_dir():
                raise IsADirectoryError(0, tr("it is a folder"))
            if target.exists() and not os.access(target, os.W_OK):
                raise PermissionError(0, tr("it is read-only"))
            self._made_folders += [folder for folder in target.parents if not folder.exists()]
            target.parent.mkdir(parents=True, exist_ok=True)
            self._folders[target] = Path(tempfile.mkdtemp(prefix=".potfield-", dir=target.parent))
        except OSError as problem:
            raise unwritable(target, problem) from problem
        return self._folders[target] / target.name

    def keep_input_style(self, target: Path) -> str:
        """Save a copy of an input's `.qml` that a new output's would replace; returns its name."""
        style = target.with_suffix(".qml")
        owners = [
            file for file in self._inputs if file.name and _same(file.with_suffix(".qml"), style)
        ]
        if target.exists() or not (owners and style.is_file()):
            return ""
        return Path(shutil.copy(style, self._folders[target] / f"{owners[0].name}.qml")).name

    def commit(self) -> None:
        """Move everything into place, or else put back what was there."""
        moves: list[tuple[Path, Path]] = []
        for target, folder in self._folders.items():
            new = sorted(folder.iterdir())
            replaced = {target.parent / file.name for file in new}
            if new:
                replaced |= {Path(f"{target}{suffix}") for suffix in _STALE_SUFFIXES}
            if new and target.exists():
                replaced |= set(map(target.with_suffix, _STALE_EXTENSIONS.get(target.suffix, ())))
            for old in sorted(filter(Path.is_file, replaced)):
                self._refuse_input(old)
                if all(old != source for source, _ in moves):
                    moves.append((old, folder / f"old-{old.name}"))
            moves += [(file, target.parent / file.name) for file in new]
        for done, (source, destination) in enumerate(moves):
            try:
                os.replace(source, destination)
            except OSError as problem:
                self._undo(moves[:done])
                blocked = destination if source.parent in self._folders.values() else source
                raise unwritable(blocked, problem) from problem

    def _undo(self, moves: list[tuple[Path, Path]]) -> None:
        try:
            for origin, moved in reversed(moves):
                if moved.exists():
                    os.replace(moved, origin)
        except OSError as problem:
            folders = ", ".join(map(str, self._folders.values()))
            self._folders.clear()  # so that they are not cleaned up
            raise PotfieldError(
                tr(
                    "The outputs cannot be moved into place; the earlier files are kept in "
                    "{folders}, with names that start with old-."
                ).format(folders=folders)
            ) from problem

    def clean_up(self) -> None:
        """Remove the hidden folders, and the output folders that were made and stayed empty."""
        self.resources.close()
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        for folder in sorted(self._made_folders, reverse=True):
            if os.path.isdir(folder) and not any(folder.iterdir()):
                folder.rmdir()

    def _refuse_input(self, target: Path) -> None:
        if any(_same(target, source) for source in self._inputs):
            raise PotfieldError(
                tr("The output {file} is also an input; choose another name for it.").format(
                    file=target
                )
            )


def unwritable(target: Path, problem: OSError) -> PotfieldError:
    """The error for a file that the system will not write."""
    return PotfieldError(
        tr(
            "{file} cannot be written ({reason}); choose another place, free some space, "
            "or close the program that has it open."
        ).format(file=target, reason=problem.strerror or problem)
    )


def _same(one: Path, other: Path) -> bool:
    if os.path.exists(one) and os.path.exists(other):
        return one.samefile(other)
    return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))
