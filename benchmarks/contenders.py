"""Runs each program in a new process and returns its seconds and megabytes."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import time
import timeit
from collections.abc import Callable
from pathlib import Path
from typing import Any

from headless import BYTECODE, QgisProcess

HERE = Path(__file__).absolute().parent
RUNS, TURNS = 5, 3

Usage = dict[str, float]


def _worker(*command: object, **environment: str) -> Any:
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


def _in_qgis(folder: Path, *arguments: object) -> Any:
    return _worker(
        sys.executable,
        HERE / "run_potfield.py",
        *arguments,
        QGIS_CUSTOM_CONFIG_PATH=str(folder / "profile"),
        PYTHONDONTWRITEBYTECODE="",  # an installed plugin has its bytecode cached
        PYTHONPYCACHEPREFIX=str(BYTECODE),
    )


def potfield(folder: Path, *steps: tuple[str, dict], runs: int = RUNS) -> Usage:
    usage = _in_qgis(folder, json.dumps(steps, default=str), runs)
    del usage["cold"]  # users start no such script; see `from_shell`
    return usage


def potfield_each(folder: Path, steps: list[tuple[str, dict]], runs: int) -> list[float]:
    """The seconds of each step, in one QGIS. Their files are named within `folder`."""
    return _in_qgis(folder, json.dumps(steps), runs, folder)


def on_its_own(script: str, folder: Path, argument: Path) -> None:
    """Run a script that starts a desktop off the screen, and prints its own table."""
    settings = {"QT_QPA_PLATFORM": "offscreen", "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile")}
    subprocess.run([sys.executable, script, argument], env={**os.environ, **settings}, check=True)


def from_shell(folder: Path, step: tuple[str, dict]) -> float:
    """The seconds of a whole `qgis_process` command."""
    name, parameters = step
    program = QgisProcess(folder / "shell")
    full_name = name if ":" in name else f"potfield:{name}"
    return timeit.timeit(lambda: program.run(full_name, **parameters), number=1)


def running_and_cold(folder: Path, step: tuple[str, dict]) -> Usage:
    return {**potfield(folder, step, runs=2), "cold": from_shell(folder, step)}


def in_turns(contenders: dict[str, Callable[[], Usage]], turns: int = TURNS) -> dict[str, Usage]:
    """Each one's median figures. They take turns, since a machine's speed drifts."""
    rounds = [{name: run() for name, run in contenders.items()} for _ in range(turns)]
    return {
        name: {key: statistics.median(own[name][key] for own in rounds) for key in usage}
        for name, usage in rounds[0].items()
    }


def harmonica(*arguments: object, script: str = "run_harmonica.py") -> Usage:
    return _worker(HERE.parent / "build/peers/bin/python", HERE / script, *arguments)


def harmonica_sources(trial: Path) -> float:
    return harmonica(trial, script="run_harmonica_sources.py")["error"]


def gmt(folder: Path, *commands: str, runs: int = RUNS) -> Usage:
    """GMT modules one after another, in `folder`, writing uncompressed grids."""
    return programs(
        folder, *(f"gmt {one} --IO_NC4_CHUNK_SIZE=classic" for one in commands), runs=runs
    )


def programs(folder: Path, *commands: str, runs: int = RUNS) -> Usage:
    """Commands one after another, in `folder`. Each run starts cold."""
    seconds, kilobytes = [], []
    for _ in range(runs):
        start = time.perf_counter()
        for command in commands:
            words = ["/usr/bin/time", "-f%M", *command.split()]
            done = subprocess.run(words, cwd=folder, capture_output=True, text=True, check=True)
            kilobytes.append(int(done.stderr.split()[-1]))
        seconds.append(time.perf_counter() - start)
    return {"seconds": min(seconds), "cold": min(seconds), "megabytes": max(kilobytes) / 1024}
