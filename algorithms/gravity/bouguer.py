"""The Bouguer anomaly from a free-air grid and a DEM."""

from __future__ import annotations

from dataclasses import replace

from ...core.errors import PotfieldError
from ...core.gravity.bouguer import bouguer_anomaly
from ...core.gravity.reduction import Reduction
from ...core.gravity.terrain import check_height
from ...core.grid import Grid
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid, write_result
from ..parameters import Parameter, advanced, choice, grid_output, number, optional_grid_output
from . import terrain
from .units import mgal_per_unit

_PRISMS, _LEVEL_OUTSIDE = 0, 0
_GIVEN_HEIGHT, _LOWEST_ELEVATION = 1, 2
_PEAKS = 0.1  # the share of a level grid's cells that may stand above it


class Bouguer(Algorithm):
    about = About(
        id="bouguer",
        title=tr("Bouguer anomaly from a DEM"),
        tags=tr(
            "Bouguer, CBA, terrain correction, free-air, DEM, topography, prisms, slab, gravity, "
            "SBA, complete Bouguer correction, simple Bouguer, free air, topographic correction, "
            "Bullard, DTM"
        ),
        shows=tr(
            "The free-air anomaly less the attraction of the terrain and the sea, which leaves "
            "the changes of density underground."
        ),
        use=tr(
            "Before any other work on a gravity grid. Prisms, one for each DEM cell, give the "
            "complete anomaly; the slab gives the simple one, which is enough on plains. For an "
            "airborne survey or a satellite model, give the height of the observations."
        ),
        units=tr(
            "Results are in mGal; the grid is too, unless its unit says µm/s². Densities are in "
            "kg/m³. Heights are metres above sea level, negative for the sea floor."
        ),
        limits=tr(
            "One density stands for all rock. Lakes and ice count as rock unless their beds are "
            "given. The DEM should reach well beyond the grid, and show the floor of the sea but "
            "the surface of lakes and ice. Terrain that is finer than the gravity survey resolves "
            "shows up, reversed, in the result."
        ),
        source=tr(
            "Szameitat and Bongiolo (2024) for the prism layer; LaFehr (1991) for curvature."
        ),
    )
    marks = (Mark.BOUGUER_GRID,)

    def parameters(self) -> list[Parameter]:
        grid, *grid_options = grid_input(tr("Free-air anomaly or gravity disturbance"))
        methods = [tr("Prisms (complete Bouguer)"), tr("Slab (simple Bouguer)")]
        datums = [tr("Sea level"), tr("A given height"), tr("The lowest elevation under the grid")]
        outside = [tr("Ground level with the station"), tr("No mass")]
        return [
            grid,
            terrain.dem_parameter(),
            terrain.density_parameter(),
            choice("METHOD", tr("Method"), methods),
            terrain.height_parameter(),
            *grid_options,
            advanced(choice("DATUM", tr("Datum"), datums)),
            advanced(number("DATUM_HEIGHT", tr("Given height of the datum (m)"), optional=True)),
            advanced(choice("OUTSIDE", tr("Beyond the DEM"), outside)),
            *terrain.terrain_parameters(),
            grid_output(tr("Bouguer anomaly")),
            optional_grid_output("TERRAIN_EFFECT", tr("Terrain effect")),
        ]

    def execute(self, job: Job) -> None:
        reduction = replace(
            terrain.read_reduction(job),
            datum=_given_datum(job),
            level_outside=job.settings.choice("OUTSIDE") == _LEVEL_OUTSIDE,
        )
        source = read_grid(
            job, expectations.FREE_AIR, memory.Need(2, from_disk=True), one_cell=False
        )
        height = _height(job, source)
        if height is not None:
            source = source.knowing(height=height - source.record.rise)
        size = mgal_per_unit(job, source)
        effect = _terrain_effect(job, source, reduction, height)
        if job.settings.choice("METHOD") == _PRISMS:
            label = tr("complete Bouguer anomaly")
        else:
            label = tr("simple Bouguer anomaly")
        anomaly = bouguer_anomaly(source.grid, effect, mgal_per_unit=size)
        write_result(
            job,
            "OUTPUT",
            anomaly,
            source,
            Product(label, "mGal", raster_styles.FIELD, Quantity.BOUGUER),
        )
        if job.outputs.wants("TERRAIN_EFFECT"):
            product = Product(tr("terrain effect"), "mGal", raster_styles.FIELD, Quantity.GRAVITY)
            write_result(job, "TERRAIN_EFFECT", effect, source, product)


def _given_datum(job: Job) -> float:
    """The datum's height. One that is given counts even if DATUM was left at sea level."""
    kind, height = job.settings.choice("DATUM"), job.settings.optional_number("DATUM_HEIGHT")
    if kind == _GIVEN_HEIGHT and height is None:
        raise PotfieldError(tr("The datum has no height; give one, or choose another datum."))
    if kind == _LOWEST_ELEVATION and height is not None:
        raise PotfieldError(
            tr("The datum cannot be both the lowest elevation and a given height; unset one.")
        )
    return height or 0.0


def _height(job: Job, source: Raster) -> float | None:
    height = terrain.observation_height(job, source)
    if height is not None:
        check_height(height)
    elif source.record.rise:
        raise PotfieldError(
            tr(
                "The grid was continued by {rise:+g} m, so it no longer lies on the ground. Give "
                "its height above sea level (HEIGHT), or reduce the grid from before."
            ).format(rise=source.record.rise)
        )
    return height


def _terrain_effect(job: Job, source: Raster, reduction: Reduction, height: float | None) -> Grid:
    prisms = job.settings.choice("METHOD") == _PRISMS
    with terrain.under_grid(job, source, reduction) as (overlay, reduction, cover):
        if job.settings.choice("DATUM") == _LOWEST_ELEVATION:
            reduction = replace(reduction, datum=overlay.lowest_ground())
        terrain.report_reduction(job, reduction)
        terrain.report_height(job, height)
        if prisms:
            terrain.report_margin(job, overlay.dem, overlay.outline, reduction, height)
        effect = overlay.terrain_effect(
            reduction, height=height, prisms=prisms, cover=cover, progress=job.log.step(0.05, 0.95)
        )
    _report_buried(job, overlay.covered, effect.values.size - effect.gap_count)
    return effect


def _report_buried(job: Job, covered: int, reduced: int) -> None:
    if covered - reduced > _PEAKS * covered:
        raise PotfieldError(
            tr(
                "The observations' height is below the surface at {count} of {total} cells; give "
                "it above sea level and not above the ground, or leave it unset for a ground "
                "survey (HEIGHT)."
            ).format(count=covered - reduced, total=covered)
        )
    if reduced < covered:
        job.log.warn(
            tr(
                "The surface is above the observations' height at {count} cells, which become "
                "gaps; check that the height is above sea level and not above the ground."
            ).format(count=covered - reduced)
        )
