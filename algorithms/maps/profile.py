"""Grids along a line, with the geology that it crosses."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSource,
)

from ...core.checks import check_range
from ...core.errors import PotfieldError
from ...core.interpretation.traverse import Traverse
from ...core.sampling import values_at
from ...core.text import tr
from ...potfield_qgis.crs.qgis_crs import as_qgis_crs, known_crs
from ...potfield_qgis.crs.reprojector import Locator
from ...potfield_qgis.display import names, plots
from ...potfield_qgis.display.style_files import load_own_style
from ...potfield_qgis.formats.tables.csv_writer import write_table
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors import profiles
from ...potfield_qgis.vectors.labels import label_field
from ...potfield_qgis.vectors.layer_style import LayerStyle
from ..base import About
from ..parameters import Parameter, advanced, file_output, number, optional_text
from . import shared


class Profile(shared.SeveralGrids):
    about = About(
        id="profile",
        title=tr("Profile across the geology"),
        tags=tr("profile, section, transect, traverse, sample, line, plot, CSV, geology"),
        shows=tr(
            "Several grids along a line, as a plot and a table. The geological units that the "
            "line crosses are marked, in their layer's own colours."
        ),
        use=tr(
            "To see how an anomaly and its derivatives change at a mapped contact, or to take a "
            "section to a modelling program. Each line in the layer gives a profile."
        ),
        units=tr("Metres on the ground from the line's start, and each grid's own unit."),
        limits=tr(
            "Values are interpolated linearly between cells, and gaps stay empty. A line that "
            "crosses a contact obliquely makes its anomaly look wider and deeper."
        ),
        source=tr("Bilinear interpolation, with distances on the CRS's ellipsoid."),
    )

    def parameters(self) -> list[Parameter]:
        source = QgsProcessingParameterFeatureSource
        spacing = tr("Spacing of the samples (m; unset: half the first grid's cell)")
        return [
            *shared.grids_input(),
            source("LINE", tr("Line"), shared.LINES),
            source("GEOLOGY", tr("Geological units"), shared.POLYGONS, optional=True),
            shared.name_field("LABEL_FIELD", tr("Name of the unit"), "GEOLOGY"),
            advanced(shared.name_field("LINE_FIELD", tr("Name of the line"), "LINE")),
            advanced(number("SPACING", spacing, low=0.001, optional=True)),
            advanced(optional_text("TITLE", tr("Title (unset: from the grids' names)"))),
            file_output("OUTPUT", tr("Plot"), plots.FORMATS, optional=True),
            file_output("TABLE", tr("Table"), ["csv"], optional=True),
        ]

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        is_prepared = super().prepareAlgorithm(parameters, context, feedback)
        self._style = _geology_style(self._job)
        return is_prepared

    def execute(self, job: Job) -> None:
        plot = job.outputs.optional_path("OUTPUT", plots.FORMATS)
        table = job.outputs.optional_path("TABLE", ["csv"])
        if plot is None and table is None:
            raise PotfieldError(tr("Nothing was asked for; give a file for the plot or the table."))
        source, shifts = job.inputs.vector("LINE"), job.settings.datum_shifts
        count, rasters = len(job.inputs.rasters("INPUT")), shared.read_grids(job)
        first = next(rasters)
        crs = source.crs if known_crs(source.crs).isValid() else as_qgis_crs(first.where.wkt)
        field = label_field(job.settings.text("LINE_FIELD"), source.fields, job.log)
        lines = profiles.read_profiles(source, crs, field, job.log)
        if plot is not None and len(lines) * count > plots.MOST_PLOTS:
            raise PotfieldError(
                tr(
                    "{lines} lines over {grids} grids are too many to plot; select fewer lines, "
                    "or ask for the table alone."
                ).format(lines=len(lines), grids=count)
            )
        profiles.space_stations(lines, _spacing(job, first))
        described = []
        for raster in chain([first], rasters):
            _sample(job, raster, Locator(source.crs, raster.where, shifts, job.log), lines)
            described.append((raster.name, raster.unit))
            job.log.progress(0.6 * len(described) / count)
        if not any(np.isfinite(values).any() for line in lines for values in line.values):
            raise PotfieldError(
                tr("No line crosses any grid's data; check the line and the layers' CRSs.")
            )
        if job.settings.is_set("GEOLOGY"):
            geology = job.inputs.vector("GEOLOGY")
            field = label_field(job.settings.text("LABEL_FIELD"), geology.fields, job.log)
            profiles.mark_units(lines, crs, geology, field, self._style, shifts, job.log)
        common, captions = names.split_names([name for name, _ in described])
        labels = [names.with_unit(c, unit) for c, (_, unit) in zip(captions, described)]
        job.log.progress(0.7)
        if table is not None:
            _write_table(job, table, lines, labels)
        if plot is not None:
            plots.save(
                plots.profile_figure(lines, labels, job.settings.text("TITLE") or common), plot
            )


def _geology_style(job: Job) -> LayerStyle | None:
    given, settings = job.settings.parameters.get("GEOLOGY"), job.settings
    if isinstance(given, QgsProcessingFeatureSourceDefinition):  # such as a selection
        given = given.source
    arguments = {"GEOLOGY": given}, "GEOLOGY", settings.context
    layer = settings.algorithm.parameterAsVectorLayer(*arguments)
    if layer is not None and shared.is_from_path(job, layer):
        load_own_style(layer)
    return None if layer is None or layer.renderer() is None else LayerStyle(layer)


def _spacing(job: Job, raster: Raster) -> float:
    spacing, cell = job.settings.optional_number("SPACING"), raster.grid.cell
    if spacing is None:
        spacing = float(f"{min(cell.width, cell.height) / 2:.2g}")
    check_range(tr("The spacing"), spacing, 1e-6)
    job.log.info(
        tr("Sampling every {spacing:g} m on the ground; x and y are in the line's CRS.").format(
            spacing=spacing
        )
    )
    return spacing


def _sample(job: Job, raster: Raster, locator: Locator, lines: list[Traverse]) -> None:
    for line in lines:
        job.log.progress(0)
        line.values.append(values_at(raster.grid, locator.positions(line.points)))
        if np.isnan(line.values[-1]).all():
            job.log.warn(
                tr("{line} misses the data of {name}.").format(line=line.name, name=raster.name)
            )


def _write_table(job: Job, path: Path, lines: list[Traverse], labels: list[str]) -> None:
    has_units = job.settings.is_set("GEOLOGY")

    def rows() -> Iterator[tuple[object, ...]]:
        for line in lines:
            units = [line.unit_names()] if has_units else []
            for row in zip(line.distances, *line.points.T, *line.values, *units):
                yield line.name, *row

    header = ["line", "distance_m", "x", "y", *labels, *["unit"] * has_units]
    write_table(path, header, rows(), job.log.progress)
