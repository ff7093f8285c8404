"""Runs each program in a new process and returns its seconds and megabytes."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).absolute().parent
RUNS = 5

Usage = dict[str, float]


def _worker(*command: object, **environment: str) -> Usage:
    done = subprocess.run(
        [str(word) for word in command],
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def potfield(folder: Path, *steps: tuple[str, dict], runs: int = RUNS) -> Usage:
    return _worker(
        sys.executable,
        HERE / "run_potfield.py",
        json.dumps(steps, default=str),
        runs,
        QGIS_CUSTOM_CONFIG_PATH=str(folder / "profile"),
        PYTHONDONTWRITEBYTECODE="",  # an installed plugin has its bytecode cached
        PYTHONPYCACHEPREFIX=str(folder / "bytecode"),
    )


def harmonica(*arguments: object) -> Usage:
    return _worker(HERE.parent / "build/peers/bin/python", HERE / "run_harmonica.py", *arguments)


def harmonica_sources(trial: Path) -> float:
    python = HERE.parent / "build/peers/bin/python"
    return _worker(python, HERE / "run_harmonica_sources.py", trial)["error"]


def gmt(folder: Path, *commands: str, runs: int = RUNS) -> Usage:
    """GMT modules one after another, in `folder`, writing uncompressed grids."""
    seconds, kilobytes = [], []
    for _ in range(runs):
        start = time.perf_counter()
        for command in commands:
            words = [
                "/usr/bin/time",
                "-f%M",
                "gmt",
                *command.split(),
                "--IO_NC4_CHUNK_SIZE=classic",
            ]
            done = subprocess.run(words, cwd=folder, capture_output=True, text=True, check=True)
            kilobytes.append(int(done.stderr.split()[-1]))
        seconds.append(time.perf_counter() - start)
    return {"seconds": min(seconds), "megabytes": max(kilobytes) / 1024}
