"""Each grid's statistics within each geological polygon and unit."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsVectorLayer,
)

from ...core.progress import Progress
from ...core.sampling import Summary, summarize
from ...core.text import tr
from ...potfield_qgis.crs.reprojector import Locator
from ...potfield_qgis.display import names, plots, vector_styles
from ...potfield_qgis.formats.tables.csv_writer import write_table
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.provenance.record import Provenance
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.rasters.zones import cells_within
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.labels import label_field, label_of
from ...potfield_qgis.vectors.reader import VectorSource
from ...potfield_qgis.vectors.writer import VectorProduct, make_field, write_features
from ..base import About
from ..parameters import Parameter, advanced, file_output, optional_text
from . import shared

# Short enough for a shapefile once a grid's number is added.
_COLUMNS = ("count", "mean", "median", "std", "iqr", "min", "max", "range")


@dataclass(frozen=True)
class _Measured:
    """One grid's statistics."""

    name: str
    record: Provenance
    polygons: list[Summary]
    units: dict[str, Summary]


class UnitStatistics(shared.SeveralGrids):
    about = About(
        id="unitstatistics",
        title=tr("Statistics by geological unit"),
        tags=tr("zonal statistics, box plot, units, lithology, polygons, signature, mean, median"),
        shows=tr(
            "The count, mean, median, spread and range of each grid within each polygon. A box "
            "plot and a table gather the polygons of each unit."
        ),
        use=tr(
            "To learn which units are magnetic or dense, and to find polygons that differ from "
            "the rest of their unit. The new fields end in the grid's number: mean_1, mean_2."
        ),
        units=tr("Each grid's own."),
        limits=tr(
            "A cell counts if its centre is inside, so a polygon smaller than a cell may have no "
            "value. Anomalies reach beyond their sources: reduce to the pole first, and prefer a "
            "derivative for narrow units."
        ),
        source=tr("As QGIS's zonal statistics, with quartiles by linear interpolation."),
    )

    def parameters(self) -> list[Parameter]:
        polygons = tr("Polygons with statistics")
        return [
            *shared.grids_input(),
            QgsProcessingParameterFeatureSource("GEOLOGY", tr("Geological units"), shared.POLYGONS),
            shared.name_field("LABEL_FIELD", tr("Name of the unit"), "GEOLOGY"),
            advanced(optional_text("TITLE", tr("Title (unset: from the grids' names)"))),
            QgsProcessingParameterFeatureSink("OUTPUT", polygons, shared.POLYGONS[0]),
            file_output("PLOT", tr("Box plot"), plots.FORMATS, optional=True),
            file_output("TABLE", tr("Table by unit"), ["csv"], optional=True),
        ]

    def execute(self, job: Job) -> None:
        plot = job.outputs.optional_path("PLOT", plots.FORMATS)
        table = job.outputs.optional_path("TABLE", ["csv"])
        geology = job.inputs.vector("GEOLOGY")
        field = label_field(job.settings.text("LABEL_FIELD"), geology.fields, job.log)
        features = list(geology.features())
        if not features:
            job.log.warn(tr("The geological layer is empty, and so are the results."))
        share, grids = 0.8 / len(job.inputs.rasters("INPUT")), []
        for done, raster in enumerate(shared.read_grids(job)):
            locator = Locator(geology.crs, raster.where, job.settings.datum_shifts, job.log)
            progress = job.log.step(done * share, (done + 1) * share)
            grids.append(_measure(job, raster, locator, features, field, progress))
        common, captions = names.split_names([grid.name for grid in grids])
        labels = [
            names.with_unit(caption, grid.record.unit) for caption, grid in zip(captions, grids)
        ]
        _write_polygons(job, geology, features, grids, labels)
        if table is not None:
            rows = (
                (unit, label, *_columns(box), box.p5, box.q1, box.q3, box.p95)
                for label, grid in zip(labels, grids)
                for unit, box in sorted(grid.units.items())
            )
            write_table(table, ["unit", "grid", *_COLUMNS, "p5", "q1", "q3", "p95"], rows)
        if plot is not None:
            title = job.settings.text("TITLE") or common or tr("Values by geological unit")
            boxes = [(label, grid.units) for label, grid in zip(labels, grids)]
            plots.save(plots.box_figure(boxes, title), plot)


def _measure(
    job: Job,
    raster: Raster,
    locator: Locator,
    features: Sequence[QgsFeature],
    field: str,
    progress: Progress,
) -> _Measured:
    members = defaultdict(list)
    for index, feature in enumerate(features):
        members[label_of(feature, field)].append(index)
    polygons, units = {}, {}
    for unit, indices in members.items():
        shapes, values = [], np.empty(0)
        for index in indices:
            shape = locator.polygons(features[index].geometry())
            values = cells_within(raster.grid, shape, job.log.progress)
            polygons[index] = summarize(values)
            shapes += shape
            progress(len(polygons) / len(features))
        # Taken together, so that a cell under two of a unit's polygons counts once.
        units[unit] = (
            polygons[indices[0]]
            if len(indices) == 1
            else summarize(cells_within(raster.grid, shapes, job.log.progress))
        )
    if empty := sum(summary.cells == 0 for summary in polygons.values()):
        job.log.warn(
            tr(
                "{empty} of {count} polygons hold no cell of {name}: they are off its data, "
                "smaller than a cell, or in the wrong CRS."
            ).format(empty=empty, count=len(features), name=raster.name)
        )
    return _Measured(raster.name, raster.record, [polygons[i] for i in sorted(polygons)], units)


def _columns(box: Summary) -> tuple[float, ...]:
    spread = box.deviation, box.q3 - box.q1
    limits = box.minimum, box.maximum, box.maximum - box.minimum
    return box.cells, box.mean, box.median, *spread, *limits


def _record(column: str, of_grid: Provenance) -> Provenance:
    """A count or a spread is no longer the grid's quantity."""
    if column in ("mean", "median", "min", "max"):
        return of_grid
    return of_grid.holding(Quantity.OTHER, "" if column == "count" else of_grid.unit)


def _write_polygons(
    job: Job,
    geology: VectorSource,
    features: Sequence[QgsFeature],
    grids: Sequence[_Measured],
    labels: Sequence[str],
) -> None:
    taken = {name.lower() for name in geology.fields.names()}
    fields, aliases, records, number = list(geology.fields), {}, {}, 0
    for label, grid in zip(labels, grids):
        number += 1
        while any(f"{column}_{number}" in taken for column in _COLUMNS):  # from an earlier run
            number += 1
        job.log.info(tr("Fields ending in _{number}: {grid}.").format(number=number, grid=label))
        for column in _COLUMNS:
            fields.append(make_field(f"{column}_{number}", int if column == "count" else float))
            aliases[f"{column}_{number}"] = f"{column}_{number}: {label}"
            records[f"{column}_{number}"] = _record(column, grid.record)
    shown = next(name for name in aliases if name.startswith("median"))
    medians = np.array([summary.median for summary in grids[0].polygons])

    def style(layer: QgsVectorLayer) -> None:
        for name, alias in aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        vector_styles.colour_polygons(
            layer, shown, medians[np.isfinite(medians)], grids[0].record.unit
        )

    rows = (
        (feature.geometry(), [*feature.attributes(), *(v for s in own for v in _columns(s))])
        for feature, *own in zip(features, *(grid.polygons for grid in grids))
    )
    title = tr("Median by polygon: {grid}").format(grid=labels[0])
    product = VectorProduct(
        title, fields, geology.geometry_type, geology.crs, style, records, geology.records
    )
    write_features(job.outputs, "OUTPUT", rows, product)
