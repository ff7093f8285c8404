"""The hidden folder in which an output is written, and those that killed runs have left."""

import errno
import os
import shutil
import uuid
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ..common import Log

#: Starts the name of an earlier file that was moved aside for its successor.
EARLIER = "old-"
_PREFIX = ".potfield-"
# A lock is stale once its process is gone, or after a day if it is another computer's.
_STALE_MILLISECONDS = 24 * 3600 * 1000


class WorkFolder:
    """A new folder in `parent`, with a lock file beside it for as long as it is in use."""

    def __init__(self, parent: Path) -> None:
        self.path = parent / f"{_PREFIX}{uuid.uuid4().hex[:12]}"
        self._lock = _lock_of(self.path)
        if not self._lock.tryLock(0):
            is_denied = self._lock.error() == QLockFile.LockError.PermissionError
            reason = errno.EACCES if is_denied else errno.ENOSPC
            raise OSError(reason, os.strerror(reason))
        # Not mkdtemp: on Windows that hangs where it is denied, and makes its files private.
        try:
            self.path.mkdir()
        except OSError:
            self.release()
            raise

    def release(self) -> None:
        """Leave the folder as it is."""
        self._lock.unlock()

    def remove(self) -> None:
        """Delete the folder and all in it."""
        shutil.rmtree(self.path, ignore_errors=True)
        self.release()


def clear_abandoned(parent: Path, log: Log) -> None:
    """Remove the work folders that no run holds, but name any that has a user's earlier files."""
    folders = {path.with_suffix("") for path in parent.glob(f"{_PREFIX}*")}
    for folder in sorted(folders):
        lock = _lock_of(folder)
        if not lock.tryLock(0):
            continue
        if any(folder.glob(f"{EARLIER}*")):
            log.warn(
                "A run was stopped while it replaced files. The earlier ones are in {folder}, "
                "with names that start with old-; take what you need and delete the folder.",
                folder=folder,
            )
        elif folder.is_dir():
            shutil.rmtree(folder, ignore_errors=True)
            log.info("Removed {folder}, which a stopped run had left.", folder=folder)
        lock.unlock()


def _lock_of(folder: Path) -> QLockFile:
    lock = QLockFile(f"{folder}.lock")
    lock.setStaleLockTime(_STALE_MILLISECONDS)
    return lock
