"""The figures of profiles and of statistics by unit."""

import io
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle
from pathlib import Path
from typing import Any

import numpy as np

from ...core import tr
from ...core.interpretation.traverse import Traverse
from ...core.sampling import Summary
from .reports import new_figure, plot_text

FORMATS = ("png", "pdf", "svg")
MOST_PLOTS, MOST_BOXES = 30, 80
_CURVE = "#14306b"
_UNIT_COLOURS = (
    "#f2c57c", "#9ccfa8", "#a9bfe8", "#eba3a3", "#cdb1de", "#f1ea8e",
    "#8fd3d6", "#d2b49c", "#c5dd8b", "#f3bbdc", "#b7b7b7", "#f7a76c",
)  # fmt: skip
_WIDTH = 7.5  # inches, as is every size here
_LETTER = 0.075  # the width of one in a legend


def save(figure: Any, path: Path) -> None:
    """Write a figure in the format that the file's extension names."""
    content = io.BytesIO()  # matplotlib's PDF writer hides a full disk behind another error
    figure.savefig(content, format=path.suffix[1:].lower(), dpi=200)
    path.write_bytes(content.getvalue())


def _wrapped(text: str, letters: int, lines: int = 3) -> str:
    return plot_text(textwrap.fill(text, letters, max_lines=lines, placeholder="…"))


def _tidy(axes: Any, ruled: str) -> None:
    axes.tick_params(labelsize=8)
    axes.grid(axis=ruled, color="black", alpha=0.12, linewidth=0.5)
    axes.set_axisbelow(True)


def profile_figure(profiles: Sequence[Traverse], labels: Sequence[str], title: str) -> Any:
    """For each line, a plot of each grid, under a strip of the units that it crosses."""
    names = list(dict.fromkeys(name for profile in profiles for name in profile.units))
    looks = dict(zip(names, _unit_looks(names, profiles[0].colours)))
    entries = [_wrapped(f"{number}  {name}", 40, 2) for number, name in enumerate(names, 1)]
    longest = max((len(line) for entry in entries for line in entry.splitlines()), default=0)
    across = max(1, int((_WIDTH - 1) / (0.6 + _LETTER * longest)))
    heights = [
        height
        for profile in profiles
        for height in [0.25] * bool(profile.units) + [1.5 if len(labels) > 1 else 2.5] * len(labels)
    ]
    rows = -(-len(names) // across)
    heights += [rows * (0.33 if any("\n" in entry for entry in entries) else 0.2)] * bool(names)
    figure = new_figure(_WIDTH, sum(heights) + 0.1 * len(heights) + 0.8 * len(profiles) + 0.3)
    plots = iter(
        figure.subplots(len(heights), squeeze=False, gridspec_kw={"height_ratios": heights})
    )
    for profile in profiles:
        own = [next(plots)[0] for _ in range(bool(profile.units) + len(labels))]
        _draw_profile(own, profile, labels, looks)
    if names:
        key = next(plots)[0]
        key.axis("off")
        patches = [key.fill([], [], linewidth=0.5, **look)[0] for look in looks.values()]
        key.legend(patches, entries, ncol=across, loc="upper left", frameon=False, fontsize=8,
                   borderaxespad=0, borderpad=0).set_in_layout(False)  # fmt: skip
    if title:
        figure.suptitle(_wrapped(title, 70), fontweight="bold", fontsize=12)
    figure.align_ylabels()
    return figure


def _unit_looks(names: Sequence[str], own: Mapping[str, str]) -> Iterator[dict[str, Any]]:
    """The units' own colours, or else ours. Hatching tells apart those that share one."""
    colours = [own.get(name, spare) for name, spare in zip(names, cycle(_UNIT_COLOURS))]
    for index, colour in enumerate(colours):
        hatch = (None, "//", "..", "xx")[colours[:index].count(colour) % 4]
        yield {"facecolor": colour, "edgecolor": "#555555", "hatch": hatch}


def _draw_profile(
    plots: list[Any], profile: Traverse, labels: Sequence[str], looks: Mapping[str, dict[str, Any]]
) -> None:
    size, unit = (1000, tr("km")) if profile.length >= 3000 else (1, tr("m"))
    curves = plots[-len(labels) :]
    for axes, label, values in zip(curves, labels, profile.values):
        axes.plot(profile.distances / size, values, color=_CURVE, linewidth=1.1)
        axes.set_ylabel(_wrapped(label, 22, 6), fontsize=8.5)
        axes.ticklabel_format(axis="y", useOffset=False)
        if not np.isfinite(values).any():
            axes.set_yticks([])
            axes.text(0.5, 0.5, tr("No data"), ha="center", transform=axes.transAxes)
        for bend in profile.bends if len(profile.bends) <= 20 else []:
            axes.axvline(bend / size, color="#555555", linewidth=0.7, linestyle="--")
        _tidy(axes, "y")
    for name, stretches in profile.units.items():
        spans = [(start / size, (end - start) / size) for start, end in stretches]
        plots[0].broken_barh(spans, (0, 1), linewidth=0.5, **looks[name])
        for axes in curves:
            axes.broken_barh(spans, (0, 1), transform=axes.get_xaxis_transform(), alpha=0.3,
                             facecolor=looks[name]["facecolor"], zorder=0)  # fmt: skip
        for start, length in spans:
            _name_stretch(plots[0], name, list(looks).index(name) + 1, start + length / 2,
                          length * size / profile.length, looks[name]["facecolor"])  # fmt: skip
    if profile.units:
        plots[0].set(ylim=(0, 1), yticks=[], xticks=[])
    for axes, values in zip(curves, profile.values):
        if np.isfinite(values).any():  # the bands would count in the automatic limits
            low, high = np.nanmin(values), np.nanmax(values)
            margin = 0.07 * (high - low) or 1
            axes.set_ylim(low - margin, high + margin)
    for axes in plots:
        axes.set_xlim(0, profile.length / size)
        axes.tick_params(labelbottom=axes is plots[-1])
    distance = tr("Distance ({unit})")
    if 0 < len(profile.bends) <= 20:
        distance = tr("Distance ({unit}); dashes mark the line's bends")
    plots[-1].set_xlabel(distance.format(unit=unit), fontsize=8.5)
    plots[0].set_title(_wrapped(profile.name, 60), fontsize=10, fontweight="bold")
    if profile.azimuth is not None:
        points = tr("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW").split()
        for side, turn in (("left", 180), ("right", 0)):
            point = points[round((profile.azimuth + turn) / 22.5) % 16]
            plots[0].set_title(point, loc=side, fontsize=9)


def _name_stretch(
    strip: Any, name: str, number: int, middle: float, share: float, ground: str
) -> None:
    """Write the unit's name if it fits its share of the line, or else its number in the legend."""
    ink = "white" if np.dot(list(bytes.fromhex(ground[1:])), (0.3, 0.59, 0.11)) < 120 else "black"
    for text in (" ".join(name.split()), str(number)):
        if len(text) * _LETTER < share * (_WIDTH - 1.2):
            strip.text(
                middle, 0.48, plot_text(text), ha="center", va="center", fontsize=7.5, color=ink
            )
            return


def box_figure(grids: Sequence[tuple[str, Mapping[str, Summary]]], title: str) -> Any:
    """For each (label, summaries by unit), a box for each unit, in the order of the medians."""
    medians = {
        name: summary.median
        for _, units in reversed(grids)
        for name, summary in units.items()
        if summary.cells
    }
    largest = sorted(medians, key=lambda name: -max(units[name].cells for _, units in grids))
    names = sorted(largest[:MOST_BOXES], key=medians.__getitem__)
    across = min(3, len(grids)) if len(grids) != 4 else 2
    down = -(-len(grids) // across)
    figure = new_figure(_WIDTH + 1.2 * (across - 1), down * (1.1 + 0.32 * max(2, len(names))) + 0.6)
    plots = figure.subplots(down, across, sharey=True, squeeze=False).ravel()
    for axes, (label, units) in zip(plots, grids):
        shown = [(at, units[name]) for at, name in enumerate(names) if units[name].cells]
        for at, box in shown:
            axes.plot([box.p5, box.p95], [at, at], "|-", color="#333333", linewidth=0.8, zorder=1)
            axes.barh(at, box.q3 - box.q1, 0.6, box.q1, color="#a9bfe8", edgecolor="#333333",
                      linewidth=0.8, zorder=2)  # fmt: skip
            axes.vlines(box.median, at - 0.3, at + 0.3, color=_CURVE, linewidth=2, zorder=3)
            axes.plot(box.mean, at, "D", color="white", mec="#333333", markersize=3.5, zorder=4)
        if not shown:
            axes.set_xticks([])
            axes.text(0.5, 0.5, tr("No data"), ha="center", transform=axes.transAxes)
        axes.use_sticky_edges = False
        axes.autoscale_view()
        axes.set_xlabel(_wrapped(label, 34, 6), fontsize=8.5)
        axes.ticklabel_format(axis="x", useOffset=False, scilimits=(-3, 6))
        axes.locator_params(axis="x", nbins=8 if across == 1 else 5)
        _tidy(axes, "x")
    plots[0].set(yticks=range(len(names)), ylim=(-0.6, max(1, len(names)) - 0.4))
    plots[0].set_yticklabels([_wrapped(name, 30, 2) for name in names])
    for axes in plots[len(grids) :]:
        axes.axis("off")
    notes = [tr("Box: quartiles and median. Whiskers: 5th to 95th percentile. Diamond: mean.")]
    if len(largest) > MOST_BOXES:
        notes.append(tr("The {count} largest units are shown.").format(count=MOST_BOXES))
    figure.suptitle(_wrapped(title, 70), fontweight="bold", fontsize=12)
    if hasattr(figure, "supxlabel"):  # matplotlib 3.4 and later
        figure.supxlabel("\n".join(notes), fontsize=8)
    return figure
