"""Prints programs side by side, and keeps the ratios that have a target."""

from __future__ import annotations

from tables import header, row

from contenders import Usage

_TARGETS: list[tuple[str, str, str, str]] = []


def comparison_header() -> None:
    header("task", "program", "seconds", "times ours", "from a shell", "MB", "error")


def compare(task: str, results: dict[str, tuple[Usage, str]]) -> None:
    """A row for each program, with its error. Potfield's comes first."""
    ours = next(iter(results.values()))[0]["seconds"]
    for name, (usage, misfit) in results.items():
        times = usage["seconds"], usage["seconds"] / ours, usage.get("cold")
        shown = ("" if time is None else figure(time) for time in times)
        row(task, name, *shown, f"{usage['megabytes']:.0f}", misfit)


def faster(work: str, ours: Usage, theirs: Usage, least: float) -> None:
    ratio = theirs["seconds"] / ours["seconds"]
    _TARGETS.append((work, figure(ratio), f"{least:,g}", "yes" if ratio >= least else "no"))


def slower(work: str, ratio: float, most: float) -> None:
    shown = f"{figure(ratio)} times as long", f"at most {most:g}"
    _TARGETS.append((work, *shown, "yes" if ratio <= most else "no"))


def print_targets() -> None:
    if _TARGETS:
        header("work", "times as fast", "target", "met")
    for target in _TARGETS:
        row(*target)


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"
