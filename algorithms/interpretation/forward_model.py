"""Gravity and magnetic grids of bodies drawn in QGIS."""

from __future__ import annotations

import math

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterRasterLayer,
)

from ...core.errors import PotfieldError
from ...core.grid import Cell, Grid
from ...core.interpretation import forward
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.crs.georeference import Georeference
from ...potfield_qgis.crs.ground import Distortion, ground_cell
from ...potfield_qgis.crs.qgis_crs import as_qgis_crs
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.provenance.record import Provenance
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.rasters.source import place_of
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.saving import loading
from ...potfield_qgis.vectors import bodies, body_units
from ..base import About, Algorithm
from ..grids import write_result
from ..magnetics.field_parameters import field_parameters, read_field
from ..parameters import (
    Parameter,
    advanced,
    choice,
    memory_budget,
    number,
    optional_grid_output,
    trust_input,
)

_BYTES_A_CELL = 32
_ROLES = {
    "top": "TOP_FIELD",
    "bottom": "BOTTOM_FIELD",
    "density": "DENSITY_FIELD",
    "susceptibility": "SUSCEPTIBILITY_FIELD",
    "remanence": "REMANENCE_FIELD",
    "inclination": "REMANENCE_INCLINATION_FIELD",
    "declination": "REMANENCE_DECLINATION_FIELD",
}
_UNITS = {"density": body_units.DENSITY_UNITS, "susceptibility": body_units.SUSCEPTIBILITY_UNITS}


class ForwardModel(Algorithm):
    about = About(
        id="forwardmodel",
        title=tr("Forward model of prisms and spheres"),
        tags=tr(
            "forward model, synthetic, prism, sphere, density, susceptibility, remanence, "
            "modelling, modeling, simulation, gravity, magnetic"
        ),
        shows=tr(
            "The gravity and total-field anomalies of bodies that you draw. A polygon is a prism "
            "with upright sides, and a point is a sphere that reaches from its top to its bottom."
        ),
        use=tr(
            "To test an interpretation against the survey, or to see what a filter does to known "
            "bodies. The cells are those of a template raster, or cover an extent, or else the "
            "bodies and their surroundings."
        ),
        units=tr(
            "mGal and nT. Depths are metres below level ground. Density and susceptibility are "
            "contrasts with the surrounding rock, in kg/m³ and SI; remanence is in A/m. A unit in "
            "a field's name, as in top_ft or density_gcc, is converted."
        ),
        limits=tr(
            "The survey is level and above all bodies. Bodies that overlap add up. "
            "Self-demagnetization is ignored, which overstates a body of 0.1 SI by about 3 %, and "
            "stronger ones by more."
        ),
        source=tr("Plouff (1976); Blakely (1996)."),
    )

    def parameters(self) -> list[Parameter]:
        kinds = QgsProcessing.SourceType
        return [
            QgsProcessingParameterFeatureSource(
                "INPUT",
                tr("Bodies (polygons or points)"),
                [kinds.TypeVectorPolygon, kinds.TypeVectorPoint],
            ),
            _field("top", tr("Depth to the top (m)"), optional=False),
            _field("bottom", tr("Depth to the bottom (m)"), optional=False),
            _field("density", tr("Density contrast (kg/m³)")),
            _field("susceptibility", tr("Susceptibility contrast (SI)")),
            *field_parameters(intensity=True),
            number("HEIGHT", tr("Flight height above the ground (m)"), 0),
            QgsProcessingParameterRasterLayer(
                "TEMPLATE", tr("Raster whose cells to use"), optional=True
            ),
            QgsProcessingParameterExtent("EXTENT", tr("Extent (without a raster)"), optional=True),
            number("CELL_SIZE", tr("Cell size (m; without a raster)"), low=0, optional=True),
            _unit("density", tr("Unit of the densities")),
            _unit("susceptibility", tr("Unit of the susceptibilities")),
            advanced(_field("remanence", tr("Remanence (A/m)"))),
            advanced(
                _field("inclination", tr("Remanence inclination (degrees; unset: the field's)"))
            ),
            advanced(
                _field("declination", tr("Remanence declination (degrees; unset: the field's)"))
            ),
            advanced(number("GRAVITY_NOISE", tr("Noise (mGal, standard deviation)"), 0, low=0)),
            advanced(number("MAGNETIC_NOISE", tr("Noise (nT, standard deviation)"), 0, low=0)),
            advanced(number("SEED", tr("Seed of the noise"), 0, low=0, whole=True)),
            trust_input(),
            memory_budget(),
            optional_grid_output("GRAVITY", tr("Gravity"), ticked=True),
            optional_grid_output("MAGNETIC", tr("Total-field anomaly"), ticked=True),
        ]

    def execute(self, job: Job) -> None:
        fields = {
            role: job.settings.text(name)
            for role, name in _ROLES.items()
            if job.settings.text(name)
        }
        wanted = _outputs_to_model(job, fields)
        for output, role in (("GRAVITY", "density"), ("MAGNETIC", "susceptibility")):
            if output not in wanted:  # so its values are no ground for a refusal
                fields.pop(role, None)
        name, where, drawings = _read_model(job, fields)
        job.memory.refuse_beyond(_BYTES_A_CELL * math.prod(where.shape) / memory.MEGABYTE)
        cell, height = ground_cell(where, job.log), job.settings.number("HEIGHT")
        Distortion.of(where).report(job.log, trusted=job.settings.flag("TRUST_INPUT"))
        model = bodies.place_bodies(drawings, where, cell, job.log)
        _describe(job, wanted, model, where, cell, height)
        split = wanted.count("GRAVITY") / len(wanted)

        def write(output: str, grid: Grid, label: str, record: Provenance) -> None:
            # Each output has its own stream, so that their noise is unrelated.
            seed = job.settings.integer("SEED"), int(output == "MAGNETIC")
            grid = forward.add_noise(grid, job.settings.number(f"{output}_NOISE"), seed)
            write_result(
                job,
                output,
                grid,
                Raster(grid, where, name, record),
                Product(label, record.unit, raster_styles.FIELD),
            )

        if "MAGNETIC" in wanted:
            field = read_field(job, where, intensity="susceptibility" in fields)
            grid = forward.magnetic_field(
                model,
                where.shape,
                cell,
                field.direction,
                field.intensity or 0.0,
                height=height,
                progress=job.log.step(0, 0.95 * (1 - split)),
            )
            is_at_pole = abs(field.direction.inclination) == 90 and "remanence" not in fields
            quantity = Quantity.REDUCED_TO_POLE if is_at_pole else Quantity.TOTAL_FIELD
            record = Provenance(quantity, "nT", name, field.date)
            write("MAGNETIC", grid, tr("modelled total field"), record)
        if "GRAVITY" in wanted:
            progress = job.log.step(0.95 * (1 - split), 0.95)
            grid = forward.gravity_field(model, where.shape, cell, height=height, progress=progress)
            write(
                "GRAVITY", grid, tr("modelled gravity"), Provenance(Quantity.GRAVITY, "mGal", name)
            )


def _field(role: str, label: str, *, optional: bool = True) -> Parameter:
    numeric = QgsProcessingParameterField.DataType.Numeric
    return QgsProcessingParameterField(_ROLES[role], label, None, "INPUT", numeric, False, optional)


def _unit(role: str, label: str) -> Parameter:
    usual = tr("As the field's name says, or else {unit}").format(unit=next(iter(_UNITS[role])))
    return advanced(choice(f"{role.upper()}_UNIT", label, [usual, *_UNITS[role]]))


def _given_units(job: Job) -> dict[str, float]:
    """The sizes of the units that were chosen, by role."""
    chosen = {role: job.settings.choice(f"{role.upper()}_UNIT") for role in _UNITS}
    return {role: list(_UNITS[role].values())[n - 1] for role, n in chosen.items() if n}


def _outputs_to_model(job: Job, fields: dict[str, str]) -> list[str]:
    """A new dialog asks for both as temporary files; one that lacks its property is left out."""
    asked = [name for name in ("GRAVITY", "MAGNETIC") if job.outputs.wants(name)]
    if not asked:
        raise PotfieldError(tr("No output was asked for; choose gravity, magnetic or both."))
    refusals = {}
    if "GRAVITY" in asked and "density" not in fields:
        refusals["GRAVITY"] = tr(
            "Gravity needs a density; choose its field, or skip the gravity output."
        )
    if "MAGNETIC" in asked and not {"susceptibility", "remanence"} & fields.keys():
        refusals["MAGNETIC"] = tr(
            "The total field needs a susceptibility or a remanence; choose its field, or skip "
            "that output."
        )
    if len(refusals) == 2:
        raise PotfieldError(
            tr("The bodies have no property; choose a field for density, susceptibility or both.")
        )
    for name, refusal in refusals.items():
        destination = job.outputs.destination(name).result
        if len(asked) == 1 or not loading.is_temporary(destination):
            raise PotfieldError(refusal)
        loading.cancel_loading(job.settings.context, destination)
        if name == "GRAVITY":
            job.log.info(tr("No density was given, so only the total field is modelled."))
        else:
            job.log.info(
                tr("No susceptibility or remanence was given, so only gravity is modelled.")
            )
    return [name for name in asked if name not in refusals]


def _read_model(job: Job, fields: dict[str, str]) -> tuple[str, Georeference, list[bodies.Drawing]]:
    """The layer's name, the grid's cells, and the drawings in the grid's CRS."""
    settings = job.settings
    source = job.inputs.vector("INPUT")
    crs, where = source.crs, None
    if job.settings.is_set("TEMPLATE"):
        where = _template(job)
        crs = as_qgis_crs(where.wkt)
    elif job.settings.is_set("EXTENT"):
        extent = settings.extent("EXTENT", QgsCoordinateReferenceSystem())
        if extent != settings.extent("EXTENT", crs):
            crs = settings.extent_crs("EXTENT")
        where = bodies.lay_grid(extent, crs, job.settings.optional_number("CELL_SIZE"))
    drawings = bodies.read_drawings(source, fields, crs, settings.datum_shifts, job.log)
    drawings = body_units.in_model_units(drawings, fields, _given_units(job), job.log)
    if where is None:
        extent = bodies.extent_around(drawings, crs, job.settings.number("HEIGHT"))
        where = bodies.lay_grid(extent, crs, job.settings.optional_number("CELL_SIZE"))
    return source.name, where, drawings


def _template(job: Job) -> Georeference:
    if job.settings.is_set("EXTENT") or job.settings.is_set("CELL_SIZE"):
        job.log.warn(
            tr("The raster gives the cells, so the extent and the cell size are not used.")
        )
    return place_of(job.inputs.raster("TEMPLATE"))


def _describe(
    job: Job,
    wanted: list[str],
    model: list[forward.Body],
    where: Georeference,
    cell: Cell,
    height: float,
) -> None:
    job.log.info(
        tr(
            "Bodies: {count}, under a level survey of {columns} x {rows} cells of {width:.4g} x "
            "{length:.4g} m, {height:g} m above depth zero."
        ).format(
            count=len(model),
            columns=where.shape[1],
            rows=where.shape[0],
            width=cell.width,
            length=cell.height,
            height=height,
        )
    )
    if not model:
        job.log.warn(tr("The layer has no body, so the anomaly is zero."))
        return
    if "MAGNETIC" in wanted and min(body.top for body in model) + height < cell.width / 2:
        job.log.warn(
            tr(
                "A body comes within half a cell of the sensor, so its edges are sharper than the "
                "grid can show; give a flight height or smaller cells."
            )
        )
    if "MAGNETIC" in wanted and max(body.susceptibility for body in model) > 0.3:
        job.log.warn(
            tr(
                "Self-demagnetization is ignored, and weakens a body of over 0.3 SI by a tenth or "
                "more; check too that the susceptibilities are plain SI, not thousandths."
            )
        )
