"""Each grid's statistics within each geological polygon and unit."""

from __future__ import annotations

import dataclasses
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsVectorLayer

from ....core import Progress, tr
from ....core.sampling import Summary, summarize
from ...common import Log
from ...crs.reprojector import Locator
from ...display import names, plots, vector_styles
from ...formats.tables.csv_writer import write_table
from ...provenance import Provenance, Quantity
from ...rasters.raster import Raster
from ...rasters.zones import cells_within
from ...vectors.labels import label_field, label_of
from ...vectors.reader import VectorSource
from ...vectors.writer import VectorProduct, VectorResult, make_field
from .grids import ShownGrids

# Short enough for a shapefile once a grid's number is added.
_COLUMNS = ("count", "mean", "median", "std", "iqr", "min", "max", "range")


@dataclass(frozen=True)
class _Measured:
    name: str
    record: Provenance
    polygons: list[Summary]
    units: dict[str, Summary]


@dataclass(frozen=True)
class UnitOptions:
    """The polygons, the field that names their units, and the title of the plot."""

    geology: VectorSource
    label_field: str = ""
    title: str = ""
    shifts: QgsCoordinateTransformContext = dataclasses.field(
        default_factory=QgsCoordinateTransformContext
    )


def unit_statistics(
    shown: ShownGrids, options: UnitOptions, log: Log, *, plot: Path | None, table: Path | None
) -> VectorResult:
    """The polygons with their statistics. The box plot and the table are written if asked for."""
    geology = options.geology
    field = label_field(options.label_field, geology.fields, log)
    features = list(geology.features())
    if not features:
        log.warn("The geological layer is empty, and so are the results.")
    share, grids = 0.8 / len(shown.inputs), []
    for done, raster in enumerate(shown.each(log)):
        locator = Locator(geology.crs, raster.where, options.shifts, log)
        progress = log.step(done * share, (done + 1) * share)
        grids.append(_measure(log, raster, locator, features, field, progress))
    common, captions = names.split_names([grid.name for grid in grids])
    labels = [names.with_unit(caption, grid.record.unit) for caption, grid in zip(captions, grids)]
    if table is not None:
        rows = (
            (unit, label, *_columns(box), box.p5, box.q1, box.q3, box.p95)
            for label, grid in zip(labels, grids)
            for unit, box in sorted(grid.units.items())
        )
        write_table(table, ["unit", "grid", *_COLUMNS, "p5", "q1", "q3", "p95"], rows)
    if plot is not None:
        title = options.title or common or tr("Values by geological unit")
        boxes = [(label, grid.units) for label, grid in zip(labels, grids)]
        plots.save(plots.box_figure(boxes, title), plot)
    return _polygons(log, geology, features, grids, labels)


def _measure(
    log: Log,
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
            values = cells_within(raster.grid, shape, log.progress)
            polygons[index] = summarize(values)
            shapes += shape
            progress(len(polygons) / len(features))
        # Taken together, so that a cell under two of a unit's polygons counts once.
        units[unit] = (
            polygons[indices[0]]
            if len(indices) == 1
            else summarize(cells_within(raster.grid, shapes, log.progress))
        )
    if empty := sum(summary.cells == 0 for summary in polygons.values()):
        log.warn(
            "{empty} of {count} polygons hold no cell of {name}: they are off its data, smaller "
            "than a cell, or in the wrong CRS.",
            empty=empty,
            count=len(features),
            name=raster.name,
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


def _polygons(
    log: Log,
    geology: VectorSource,
    features: Sequence[QgsFeature],
    grids: Sequence[_Measured],
    labels: Sequence[str],
) -> VectorResult:
    taken = {name.lower() for name in geology.fields.names()}
    fields, aliases, records, number = list(geology.fields), {}, {}, 0
    for label, grid in zip(labels, grids):
        number += 1
        while any(f"{column}_{number}" in taken for column in _COLUMNS):  # from an earlier run
            number += 1
        log.info("Fields ending in _{number}: {grid}.", number=number, grid=label)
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
    return VectorResult(rows, product)
