"""Runs this checkout's algorithms through the real qgis_process, in a private profile."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

PLUGINS = Path(__file__).absolute().parent.parent / "build" / "plugins"
BYTECODE = PLUGINS.with_name("bytecode")


class RunError(Exception):
    """qgis_process failed; the message is what it printed."""


class QgisProcess:
    def __init__(self, profile: Path, plugins: Path = PLUGINS) -> None:
        # Debian 12's wrapper script is broken, and the binary beside it works.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        if program is None:
            raise RunError("qgis_process was not found; install QGIS.")
        self._program = program
        profile.mkdir(parents=True, exist_ok=True, mode=0o700)
        self._environment = {
            **os.environ,
            # QGIS's embedded Python finds its libraries from the first python3 on the path.
            "PATH": os.pathsep.join([str(Path(program).parent), os.environ["PATH"]]),
            "PYTHONPATH": "",
            # Compiled once, as an installed plugin is, but not into the checkout.
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONPYCACHEPREFIX": str(BYTECODE),
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_PLUGINPATH": str(plugins),
            "QGIS_CUSTOM_CONFIG_PATH": str(profile.absolute()),
            "XDG_RUNTIME_DIR": str(profile.absolute()),
        }
        self.call("plugins", "enable", "potfield")  # fails harmlessly if it already is

    def call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [self._program, *arguments],
            env=self._environment,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            check=False,
        )

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """Run an algorithm or a model file. The reply has its "results" and its "log"."""
        pairs = [
            f"{name}={item}"
            for name, value in parameters.items()
            for item in (value if isinstance(value, list) else [value])
        ]
        done = self.call("--json", "run", algorithm, "--", *pairs)
        if done.returncode:
            raise RunError(done.stderr.strip() or done.stdout.strip())
        return json.loads(done.stdout[done.stdout.index("{") :])
