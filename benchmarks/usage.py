"""Time and memory, as a worker process measures and prints them."""

from __future__ import annotations

import json
import os
import re
import time
from collections.abc import Callable
from pathlib import Path


def peak_megabytes() -> float:
    """This process's largest resident size. Unlike getrusage, it leaves out the parent's."""
    return int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def age() -> float:
    """The seconds since this process began."""
    ticks = int(Path("/proc/self/stat").read_text().rpartition(")")[2].split()[19])
    return time.clock_gettime(time.CLOCK_BOOTTIME) - ticks / os.sysconf("SC_CLK_TCK")


def report(work: Callable[[], object], runs: int, *, baseline: float, **more: float) -> None:
    """Print the best time of `runs`, and the memory and the end of the first, as a line of JSON."""
    seconds, peaks, start_up = [], [], age()
    for _ in range(runs):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
        peaks.append(peak_megabytes())
    figures = {"seconds": min(seconds), "megabytes": peaks[0] - baseline, "peak": peaks[0], **more}
    print(json.dumps({**figures, "cold": start_up + seconds[0]}), flush=True)
