"""Gravity and magnetic grids of bodies drawn in QGIS."""

from ...core import PotfieldError, tr
from ...potfield_qgis.operations.interpretation.forward import ForwardOptions, model_bodies
from ...potfield_qgis.saving import loading
from ...potfield_qgis.vectors import body_units
from ..base import About, Algorithm, Job
from ..grids import write_maps
from ..layers import POINTS, POLYGONS, features, layer_field, optional_grid_output, raster
from ..magnetics.field_parameters import field_parameters
from ..parameters import (
    Parameter,
    advanced,
    choice,
    memory_budget,
    number,
    optional_extent,
    trust_input,
)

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
        return [
            features("INPUT", tr("Bodies (polygons or points)"), POLYGONS, POINTS),
            _field("top", tr("Depth to the top (m)"), optional=False),
            _field("bottom", tr("Depth to the bottom (m)"), optional=False),
            _field("density", tr("Density contrast (kg/m³)")),
            _field("susceptibility", tr("Susceptibility contrast (SI)")),
            *field_parameters(intensity=True),
            number("HEIGHT", tr("Flight height above the ground (m)"), 0),
            raster("TEMPLATE", tr("Raster whose cells to use"), optional=True),
            optional_extent(tr("Extent (without a raster)")),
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
        settings = job.settings
        fields = {role: settings.text(name) for role, name in _ROLES.items() if settings.text(name)}
        wanted = _outputs_to_model(job, fields)
        options = job.options(
            ForwardOptions,
            fields=fields,
            units=_given_units(job),
            extent_crs=settings.extent_crs("EXTENT"),
            **{name.lower(): name in wanted for name in ("GRAVITY", "MAGNETIC")},
        )
        write_maps(job, model_bodies(job.inputs.vector("INPUT"), options, job.log), *wanted[::-1])


def _field(role: str, label: str, *, optional: bool = True) -> Parameter:
    return layer_field(_ROLES[role], label, numeric=True, optional=optional)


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
        raise PotfieldError("No output was asked for; choose gravity, magnetic or both.")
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
            "The bodies have no property; choose a field for density, susceptibility or both."
        )
    for name, refusal in refusals.items():
        destination = job.outputs.destination(name).result
        if len(asked) == 1 or not loading.is_temporary(destination):
            raise PotfieldError(refusal)
        loading.cancel_loading(job.settings.context, destination)
        if name == "GRAVITY":
            job.log.info("No density was given, so only the total field is modelled.")
        else:
            job.log.info("No susceptibility or remanence was given, so only gravity is modelled.")
    return [name for name in asked if name not in refusals]
