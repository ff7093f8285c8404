"""The isostatic residual and the Moho, from a Bouguer grid and a DEM."""

from __future__ import annotations

from ...core.gravity.bouguer import bouguer_anomaly
from ...core.gravity.isostasy import Compensation, Root
from ...core.text import rounded, tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid, write_result
from ..parameters import Parameter, grid_output, number, optional_grid_output
from . import terrain
from .earlier_reduction import follow_record, left_to_record
from .units import mgal_per_unit

_USUAL = Compensation()


class Isostatic(Algorithm):
    about = About(
        id="isostatic",
        title=tr("Isostatic residual"),
        tags=tr(
            "isostasy, isostatic correction, residual, Airy, Heiskanen, root, Moho, flexure, "
            "elastic thickness, Vening Meinesz, gravity, regional"
        ),
        shows=tr(
            "The Bouguer anomaly less the attraction of the roots that hold up the terrain. The "
            "broad low over high ground and the high over the ocean go, and the crust's own "
            "geology stays."
        ),
        use=tr(
            "On a regional Bouguer grid, before edge maps or modelling. Densities that are left "
            "unset are those that the anomaly was made with, if Potfield made it. Give a DEM with "
            "the sea floor that reaches 167 km or more beyond the grid. An elastic thickness "
            "spreads each load over a plate."
        ),
        units=tr(
            "mGal. Densities are in kg/m³. The Moho's depth below sea level and the elastic "
            "thickness are in metres."
        ),
        limits=tr(
            "The Moho is the model's, not a measured one. Loads inside the crust and ground held "
            "up by the mantle stay in the residual. Beyond the DEM, the ground is taken to go on "
            "as it is along the DEM's rim."
        ),
        source=tr("Airy's model of isostasy, and the flexure of a thin elastic plate."),
    )

    def parameters(self) -> list[Parameter]:
        grid, *grid_options = grid_input(tr("Bouguer anomaly"))
        contrast = tr("Mantle's density less the crust's (kg/m³)")
        depth = tr("Depth of the Moho under ground at sea level (m)")
        radius = tr("Outer radius of the Bouguer correction (km)")
        return [
            grid,
            terrain.dem_parameter(),
            left_to_record(terrain.density_parameter()),
            number("DENSITY_CONTRAST", contrast, _USUAL.density_contrast),
            number("MOHO_DEPTH", depth, _USUAL.moho_depth),
            number("ELASTIC_THICKNESS", tr("Elastic thickness (m; 0 for Airy's roots)"), 0),
            terrain.height_parameter(),
            *grid_options,
            *map(left_to_record, terrain.terrain_parameters(radius)),
            grid_output(tr("Isostatic residual")),
            optional_grid_output("ROOT_EFFECT", tr("Isostatic regional")),
            optional_grid_output("MOHO", tr("Depth of the Moho")),
        ]

    def execute(self, job: Job) -> None:
        names = "MOHO_DEPTH", "DENSITY_CONTRAST", "ELASTIC_THICKNESS"
        compensation = Compensation(*map(job.settings.number, names))
        source = read_grid(
            job, expectations.BOUGUER, memory.Need(3, from_disk=True), one_cell=False
        )
        follow_record(job, source.record)
        reduction = terrain.read_reduction(job)
        size, height = mgal_per_unit(job, source), terrain.observation_height(job, source)
        with terrain.under_grid(job, source, reduction) as (overlay, reduction, cover):
            terrain.report_height(job, height)
            rows, columns = overlay.outline
            root = Root(
                overlay.dem,
                rows,
                columns,
                reduction,
                compensation,
                height=height,
                clearance=source.record.rise,
                cover=cover,
                progress=job.log.step(0.05, 0.8),
            )
            _report(job, root, compensation)
            effect = overlay.evaluate(lambda r, c, _: root.effect(r, c), job.log.step(0.8, 0.9))
            if job.outputs.wants("MOHO"):
                moho = overlay.evaluate(lambda r, c, _: root.moho_depth(r, c), job.log.step(0.9, 1))
                product = Product(tr("Moho depth"), "m", raster_styles.DEPTH, Quantity.LENGTH)
                write_result(job, "MOHO", moho, source, product)
        residual = bouguer_anomaly(source.grid, effect, mgal_per_unit=size)
        label, look = tr("isostatic residual"), raster_styles.FIELD
        write_result(
            job, "OUTPUT", residual, source, Product(label, "mGal", look, Quantity.ISOSTATIC)
        )
        if job.outputs.wants("ROOT_EFFECT"):
            product = Product(tr("isostatic regional"), "mGal", look, Quantity.GRAVITY)
            write_result(job, "ROOT_EFFECT", effect, source, product)


def _report(job: Job, root: Root, compensation: Compensation) -> None:
    job.log.info(
        tr(
            "The Moho is {depth:g} m deep under ground at sea level, with a contrast of "
            "{contrast:g} kg/m³ and an elastic thickness of {thickness:g} m."
        ).format(
            depth=compensation.moho_depth,
            contrast=compensation.density_contrast,
            thickness=compensation.elastic_thickness,
        )
    )
    doubt = tr(
        "Up to {share:.0f} % of the roots' attraction comes from beyond the DEM, where the ground "
        "is taken to be like the DEM's rim. Each 100 m by which it differs is worth {error} mGal."
    ).format(share=100 * root.doubt.share, error=rounded(root.doubt.per_100_metres))
    if root.doubt.is_large:
        job.log.warn(tr("The DEM is too narrow for isostasy; use a wider one.") + " " + doubt)
    else:
        job.log.info(doubt)
    if root.breaks_through:
        job.log.warn(
            tr(
                "Under the deepest water the Moho would rise above the sea floor, and is held "
                "there; give a deeper Moho or a larger contrast."
            )
        )
