"""The report of a gravity network: drift curves, loop closures, stations and outliers."""

import html
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...core import Progress, tr
from ...core.gravimeter.network import Network, Run
from ...core.gravimeter.readings import MeterReadings
from ...core.gravimeter.setups import Grouping, Setups, closures
from ...core.gravimeter.tide import DAY, HOUR
from ..formats.meters.opening import moment
from . import reports

_CURVE, _FAULT, _FAINT = "#14306b", "#bd3532", "#777777"
_RUNS_IN_A_FIGURE = 4
_MOST_LABELS = 80  # in a run


def setup_name(setups: Setups, row: int) -> str:
    return f"{setups.station[row]} ({moment(setups.seconds[row])} UTC)"


def run_name(setups: Setups, run: Run) -> str:
    """Its meter and its start."""
    return f"{setups.meter[run.rows[0]]} ({moment(setups.seconds[run.rows[0]])} UTC)"


def save_report(
    path: Path,
    title: str,
    notes: Sequence[tuple[str, Sequence[str]]],
    readings: MeterReadings,
    grouping: Grouping,
    network: Network,
    progress: Progress,
) -> None:
    """`notes` are the log's messages under their headings."""
    sections = [
        *((heading, list(map(reports.paragraph, texts))) for heading, texts in notes),
        (tr("Drift"), list(_drift(network, progress))),
        (tr("Loop closures"), _closures(network)),
        (tr("Stations"), _stations(grouping.setups, network)),
        (tr("Dropped readings"), _outliers(readings, grouping.outliers)),
    ]
    blocks = [f"<h2>{html.escape(name)}</h2>" + "\n".join(own) for name, own in sections if own]
    reports.write_report(path, title, blocks)


def drift_figure(network: Network, runs: Sequence[Run]) -> Any:
    figure = reports.new_figure(8, 0.2 + 2.3 * len(runs))
    for (axes,), run in zip(figure.subplots(len(runs), squeeze=False), runs):
        _draw_run(axes, network, run)
    return figure


def _drift(network: Network, progress: Progress) -> Iterator[str]:
    yield reports.paragraph(
        tr(
            "A dot is a repeated station's reading less its adjusted gravity, and should lie near "
            "the curve of the drift. A ring is a station that was read once, and so lies on it. "
            "Dashes show the steady part of the drift, and red a suspect setup or a tare."
        )
    )
    for first in range(0, len(network.runs), _RUNS_IN_A_FIGURE):
        progress(first / len(network.runs))
        runs = network.runs[first : first + _RUNS_IN_A_FIGURE]
        yield reports.picture(drift_figure(network, runs), tr("Drift"))


def _draw_run(axes: Any, network: Network, run: Run) -> None:
    setups, rows = network.setups, run.rows
    start = setups.seconds[rows[0]]
    hours = (setups.seconds - start // DAY * DAY) / HOUR
    drift, seen = network.drift, network.drift + network.residuals
    repeats, singles = rows[network.is_repeat[rows]], rows[~network.is_repeat[rows]]
    steady = run.rate.value * (hours[rows] - hours[rows].mean()) + drift[rows].mean()
    axes.plot(hours[rows], steady, "--", color=_FAINT, linewidth=0.8)
    axes.plot(hours[rows], drift[rows], color=_CURVE, linewidth=1.2)
    axes.plot(hours[singles], seen[singles], "o", color="white", mec=_FAINT, markersize=4)
    axes.plot(hours[repeats], seen[repeats], "o", color=_CURVE, markersize=3.5)
    for blunder in network.blunders:
        bad = np.intersect1d(blunder.setups, rows)
        axes.plot(hours[bad], seen[bad], "o", color=_FAULT, markersize=5)
        for row in np.intersect1d(blunder.tares, rows):
            axes.axvspan(hours[row - 1], hours[row], color=_FAULT, alpha=0.15, linewidth=0)
    for row in repeats if len(repeats) <= _MOST_LABELS else []:
        side = 1 if network.residuals[row] >= 0 else -1
        axes.annotate(reports.plot_text(setups.station[row][:12]), (hours[row], seen[row]),
                      (0, 4 * side), textcoords="offset points", fontsize=6, rotation=90,
                      ha="center", va="bottom" if side > 0 else "top")  # fmt: skip
    rate = tr("drift unknown") if run.is_open else "{value:+.4f} ± {error:.4f} mGal/h"
    name = reports.plot_text(run_name(setups, run))
    axes.set_title(f"{name}: {rate.format(**run.rate._asdict())}", fontsize=9)
    axes.set_xlabel(tr("Hours from midnight, UTC"), fontsize=8)
    axes.set_ylabel(tr("Drift (mGal)"), fontsize=8)
    axes.margins(0.03, 0.3)
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.tick_params(labelsize=8)
    axes.grid(color="black", alpha=0.1, linewidth=0.5)


def _closures(network: Network) -> list[str]:
    setups = network.setups
    rates = np.concatenate([np.full(len(run.rows), run.rate.value) for run in network.runs])
    header = [
        tr("From"), tr("Meter"), tr("Hours"), tr("Setups between"), tr("Misclosure (mGal)"),
        tr("Less steady drift (mGal)"),
    ]  # fmt: skip
    rows = [
        (
            setup_name(setups, first),
            setups.meter[first],
            f"{hours:.2f}",
            str(last - first - 1),
            f"{misclosure:+.4f}",
            f"{misclosure - rates[first] * hours:+.4f}",
        )
        for first, last, hours, misclosure in sorted(closures(setups))
    ]
    return [reports.table(header, rows) if rows else reports.paragraph(tr("No loop is closed."))]


def _stations(setups: Setups, network: Network) -> list[str]:
    known = {base.station: f"{base.gravity:.4f}" for base in network.bases}
    header = [
        tr("Station"), tr("Setups"), tr("Gravity (mGal)"), tr("Standard error (mGal)"),
        tr("Given (mGal)"),
    ]  # fmt: skip
    rows = []
    for name, count in Counter(setups.station).items():
        found = [f"{value:.4f}" for value in network.gravity.get(name, ())]
        rows.append(
            [name, str(count), *(found or [tr("no path to a base"), ""]), known.get(name, "")]
        )
    return [reports.table(header, rows)]


def _outliers(readings: MeterReadings, outliers: np.ndarray) -> list[str]:
    header = tr("Station"), tr("Meter"), "UTC", tr("From its setup's median (mGal)")
    seconds = readings.seconds
    rows = [
        (readings.station[row], readings.meter[row], moment(seconds[row]), f"{outliers[row]:+.4f}")
        for row in np.flatnonzero(outliers)
    ]
    return [reports.table(header, rows)] if rows else []
