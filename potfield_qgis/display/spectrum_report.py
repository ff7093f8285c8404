"""A power spectrum and its depths as a plot, a page and a table."""

import math
import textwrap
from pathlib import Path
from typing import Any

import numpy as np

from ...core import rounded, tr
from ...core.interpretation.spectral_depth import SpectralDepths
from ..formats.tables.csv_writer import write_table
from . import plots, reports

_CYCLES_PER_KM = 1000 / (2 * math.pi)  # in a radian per metre
_LINE_COLOURS = ("#bd3532", "#e08a00", "#1b8a5a", "#74267f")


def save_plot(path: Path, result: SpectralDepths, title: str, exponent: float) -> None:
    """Write a picture, or for `.html` a page with the picture and the fitted depths."""
    is_page = path.suffix.lower() == ".html"
    figure = _figure(result, "" if is_page else title, exponent)
    if not is_page:
        plots.save(figure, path)
        return
    header = tr("Wavelengths (m)"), tr("Depth (m)"), tr("Error of the fit (m)")
    rows = [
        (
            f"{rounded(2 * math.pi / s.start)} – {rounded(2 * math.pi / s.end)}",
            rounded(s.depth),
            rounded(s.error),
        )
        for s in result.segments
    ]
    note = tr(
        "Depths are means over many sources, below the sensor. Wide bodies steepen the spectrum, "
        "so take them as upper limits; the error is only the scatter about each line."
    )
    fits = [reports.table(header, rows), reports.paragraph(note)]
    none = [reports.paragraph(tr("No straight segment stands out from the noise."))]
    reports.write_report(path, title, [reports.picture(figure, title), *(fits if rows else none)])


def save_table(path: Path, result: SpectralDepths) -> None:
    """Write a row for each ring, with the depth of the line that was fitted through it."""
    k, power = result.rings.wavenumber, result.rings.power
    depth = np.full(len(k), np.nan)
    for segment in result.segments:
        depth[(k >= segment.start) & (k <= segment.end)] = segment.depth
    header = "cycles_per_km", "wavelength_m", "power", "ln_power", "depth_m"
    write_table(path, header, zip(k * _CYCLES_PER_KM, 2 * np.pi / k, power, np.log(power), depth))


def _figure(result: SpectralDepths, title: str, exponent: float) -> Any:
    figure = reports.new_figure(7.5, 4.8)
    axes = figure.subplots()
    k = result.rings.wavenumber
    axes.plot(k * _CYCLES_PER_KM, result.log_power, ".", color="#14306b", markersize=4)
    for number, segment in enumerate(result.segments):
        ends = np.array([segment.start, segment.end])
        axes.plot(
            ends * _CYCLES_PER_KM,
            segment.intercept - 2 * (segment.depth + result.rise) * ends,
            color=_LINE_COLOURS[number % len(_LINE_COLOURS)],
            linewidth=1.8,
            label=tr("Depth {depth} ± {error} m").format(
                depth=rounded(segment.depth), error=rounded(segment.error)
            ),
        )
    floor = 2 * math.log(result.noise) + exponent * np.log(k)
    label = tr("Level at the shortest waves")
    axes.plot(k * _CYCLES_PER_KM, floor, "--", color="#777777", linewidth=0.8, label=label)
    axes.legend(frameon=False, loc="upper right")
    axes.set_xlim(0, k[-1] * _CYCLES_PER_KM)
    axes.set_xlabel(tr("Wavenumber (cycles per km)"))
    corrected = tr("ln (power × wavenumber^{exponent:g})").format(exponent=exponent)
    axes.set_ylabel(corrected if exponent else tr("ln power"))
    axes.grid(color="black", alpha=0.1, linewidth=0.5)
    ticks = [tick for tick in axes.get_xticks() if 0 < tick <= axes.get_xlim()[1]]
    top = axes.twiny()
    top.set_xticks(ticks)
    top.set_xticklabels([rounded(1000 / tick) for tick in ticks])
    top.set(xlim=axes.get_xlim(), xlabel=tr("Wavelength (m)"))
    if title:
        figure.suptitle(reports.plot_text(textwrap.fill(title, 70)), fontweight="bold")
    return figure
