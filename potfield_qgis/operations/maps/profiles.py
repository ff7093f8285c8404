"""Grids along a line, with the geology that it crosses."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ....core import PotfieldError, tr
from ....core.checks import check_range
from ....core.interpretation.traverse import Traverse
from ....core.sampling import values_at
from ...common import Log
from ...crs.qgis_crs import as_qgis_crs, known_crs
from ...crs.reprojector import Locator
from ...display import names, plots
from ...formats.tables.csv_writer import write_table
from ...rasters.raster import Raster
from ...vectors import profiles
from ...vectors.labels import label_field
from ...vectors.layer_style import LayerStyle
from ...vectors.reader import VectorSource
from .grids import ShownGrids


@dataclass(frozen=True)
class ProfileOptions:
    """The spacing is in metres, and `style` is the geology's on the map."""

    line: VectorSource
    line_field: str = ""
    geology: VectorSource | None = None
    label_field: str = ""
    style: LayerStyle | None = None
    spacing: float | None = None
    title: str = ""
    shifts: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)


def save_profiles(
    grids: ShownGrids, options: ProfileOptions, log: Log, *, plot: Path | None, table: Path | None
) -> None:
    """Sample the grids along each line, and write the plot, the table or both."""
    if plot is None and table is None:
        raise PotfieldError("Nothing was asked for; give a file for the plot or the table.")
    source, shifts = options.line, options.shifts
    count, rasters = len(grids.inputs), grids.each(log)
    first = next(rasters)
    crs = source.crs if known_crs(source.crs).isValid() else as_qgis_crs(first.where.wkt)
    field = label_field(options.line_field, source.fields, log)
    lines = profiles.read_profiles(source, crs, field, log)
    if plot is not None and len(lines) * count > plots.MOST_PLOTS:
        raise PotfieldError(
            "{lines} lines over {grids} grids are too many to plot; select fewer lines, or ask "
            "for the table alone.",
            lines=len(lines),
            grids=count,
        )
    profiles.space_stations(lines, _spacing(options.spacing, first, log))
    described = []
    for raster in chain([first], rasters):
        _sample(log, raster, Locator(source.crs, raster.where, shifts, log), lines)
        described.append((raster.name, raster.unit))
        log.progress(0.6 * len(described) / count)
    if not any(np.isfinite(values).any() for line in lines for values in line.values):
        raise PotfieldError("No line crosses any grid's data; check the line and the layers' CRSs.")
    if options.geology is not None:
        geology = options.geology
        field = label_field(options.label_field, geology.fields, log)
        profiles.mark_units(lines, crs, geology, field, options.style, shifts, log)
    common, captions = names.split_names([name for name, _ in described])
    labels = [names.with_unit(c, unit) for c, (_, unit) in zip(captions, described)]
    log.progress(0.7)
    if table is not None:
        _write_table(table, lines, labels, options.geology is not None, log)
    if plot is not None:
        plots.save(plots.profile_figure(lines, labels, options.title or common), plot)


def _spacing(spacing: float | None, raster: Raster, log: Log) -> float:
    cell = raster.grid.cell
    if spacing is None:
        spacing = float(f"{min(cell.width, cell.height) / 2:.2g}")
    check_range(tr("The spacing"), spacing, 1e-6)
    log.info(
        "Sampling every {spacing:g} m on the ground; x and y are in the line's CRS.",
        spacing=spacing,
    )
    return spacing


def _sample(log: Log, raster: Raster, locator: Locator, lines: list[Traverse]) -> None:
    for line in lines:
        log.progress(0)
        line.values.append(values_at(raster.grid, locator.positions(line.points)))
        if np.isnan(line.values[-1]).all():
            log.warn("{line} misses the data of {name}.", line=line.name, name=raster.name)


def _write_table(
    path: Path, lines: list[Traverse], labels: list[str], has_units: bool, log: Log
) -> None:

    def rows() -> Iterator[tuple[object, ...]]:
        for line in lines:
            units = [line.unit_names()] if has_units else []
            for row in zip(line.distances, *line.points.T, *line.values, *units):
                yield line.name, *row

    header = ["line", "distance_m", "x", "y", *labels, *["unit"] * has_units]
    write_table(path, header, rows(), log.progress)
