"""Gravity and magnetic grids of bodies drawn in QGIS."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ....core import Cell, Grid, tr
from ....core.interpretation import forward
from ...common import Budget, Log, memory
from ...crs.georeference import Georeference
from ...crs.ground import Distortion, ground_cell
from ...crs.qgis_crs import DrawnExtent, as_qgis_crs
from ...display import raster_styles
from ...provenance import Provenance, Quantity
from ...rasters.raster import GridResult, Product, Raster
from ...rasters.source import RasterSource, place_of
from ...vectors import bodies, body_units
from ...vectors.reader import VectorSource
from ..magnetics.directions import FieldOptions, main_field

_BYTES_A_CELL = 32


@dataclass(frozen=True)
class ForwardOptions(FieldOptions):
    """The bodies' `fields` and the sizes of their `units` are by role, such as "density"."""

    fields: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, float] = field(default_factory=dict)
    gravity: bool = True
    magnetic: bool = True
    height: float = 0
    template: RasterSource | None = None
    extent: DrawnExtent | None = None
    extent_crs: QgsCoordinateReferenceSystem | None = None
    cell_size: float | None = None
    gravity_noise: float = 0
    magnetic_noise: float = 0
    seed: int = 0
    trust_input: bool = False
    budget: Budget = field(default_factory=Budget)
    shifts: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)


def model_bodies(source: VectorSource, options: ForwardOptions, log: Log) -> Iterator[GridResult]:
    """The total-field anomaly and then the gravity, of those that are asked for."""
    # The values of a property that is not used are no ground for a refusal.
    is_used = {"density": options.gravity, "susceptibility": options.magnetic}
    fields = {role: name for role, name in options.fields.items() if is_used.get(role, True)}
    where, drawings = _read_model(source, fields, options, log)
    options.budget.refuse_beyond(_BYTES_A_CELL * math.prod(where.shape) / memory.MEGABYTE)
    cell, height = ground_cell(where, log), options.height
    Distortion.of(where).report(log, trusted=options.trust_input)
    model = bodies.place_bodies(drawings, where, cell, log)
    _describe(model, where, cell, options, log)
    split = 0.95 * options.magnetic / (options.magnetic + options.gravity)

    def result(grid: Grid, label: str, record: Provenance) -> GridResult:
        product = Product(label, record.unit, raster_styles.FIELD)
        return Raster(grid, where, source.name, record).result(grid, product)

    if options.magnetic:
        main = main_field(options, where, log, intensity="susceptibility" in fields)
        inducing, progress = (main.direction, main.intensity or 0.0), log.step(0, split)
        grid = forward.magnetic_field(
            model, where.shape, cell, *inducing, height=height, progress=progress
        )
        # Each field has its own stream, so that their noise is unrelated.
        grid = forward.add_noise(grid, options.magnetic_noise, (options.seed, 1))
        is_at_pole = abs(main.direction.inclination) == 90 and "remanence" not in fields
        quantity = Quantity.REDUCED_TO_POLE if is_at_pole else Quantity.TOTAL_FIELD
        yield result(
            grid, tr("modelled total field"), Provenance(quantity, "nT", source.name, main.date)
        )
    if options.gravity:
        progress = log.step(split, 0.95)
        grid = forward.gravity_field(model, where.shape, cell, height=height, progress=progress)
        grid = forward.add_noise(grid, options.gravity_noise, (options.seed, 0))
        yield result(
            grid, tr("modelled gravity"), Provenance(Quantity.GRAVITY, "mGal", source.name)
        )


def _read_model(
    source: VectorSource, fields: dict[str, str], options: ForwardOptions, log: Log
) -> tuple[Georeference, list[bodies.Drawing]]:
    """The grid's cells, and the drawings in the grid's CRS."""
    crs, where = source.crs, None
    if options.template is not None:
        if options.extent or options.cell_size is not None:
            log.warn("The raster gives the cells, so the extent and the cell size are not used.")
        where = place_of(options.template)
        crs = as_qgis_crs(where.wkt)
    elif options.extent is not None:
        extent = options.extent(QgsCoordinateReferenceSystem())
        if extent != options.extent(crs):
            crs = options.extent_crs
        where = bodies.lay_grid(extent, crs, options.cell_size)
    drawings = bodies.read_drawings(source, fields, crs, options.shifts, log)
    drawings = body_units.in_model_units(drawings, fields, options.units, log)
    if where is None:
        extent = bodies.extent_around(drawings, crs, options.height)
        where = bodies.lay_grid(extent, crs, options.cell_size)
    return where, drawings


def _describe(
    model: list[forward.Body], where: Georeference, cell: Cell, options: ForwardOptions, log: Log
) -> None:
    height = options.height
    log.info(
        "Bodies: {count}, under a level survey of {columns} x {rows} cells of {width:.4g} x "
        "{length:.4g} m, {height:g} m above depth zero.",
        count=len(model),
        columns=where.shape[1],
        rows=where.shape[0],
        width=cell.width,
        length=cell.height,
        height=height,
    )
    if not model:
        log.warn("The layer has no body, so the anomaly is zero.")
        return
    if options.magnetic and min(body.top for body in model) + height < cell.width / 2:
        log.warn(
            "A body comes within half a cell of the sensor, so its edges are sharper than the "
            "grid can show; give a flight height or smaller cells."
        )
    if options.magnetic and max(body.susceptibility for body in model) > 0.3:
        log.warn(
            "Self-demagnetization is ignored, and weakens a body of over 0.3 SI by a tenth or "
            "more; check too that the susceptibilities are plain SI, not thousandths."
        )
