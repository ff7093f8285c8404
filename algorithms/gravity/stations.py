"""Free-air and Bouguer anomalies at gravity stations."""

from ...core import tr
from ...potfield_qgis.operations.gravity.options import StationOptions
from ...potfield_qgis.operations.gravity.stations import reduce_stations
from ...potfield_qgis.rasters.report import report_range
from ...potfield_qgis.vectors.added_fields import write_with_fields
from ..base import About, Algorithm, Job, Mark
from ..layers import POINTS, features, layer_field, optional_field, raster, vector_output
from ..parameters import Parameter, advanced, choice, flag, number, trust_input
from ..survey_input import height_unit_parameter, input_points, screening_parameters
from . import terrain


class GravityStations(Algorithm):
    about = About(
        id="gravitystations",
        title=tr("Reduce gravity stations"),
        tags=tr(
            "gravity, stations, reduction, free-air, Bouguer, terrain correction, normal gravity, "
            "FAA, SBA, CBA, free air anomaly, latitude correction, theoretical gravity, Bullard"
        ),
        shows=tr(
            "Normal gravity and the free-air and simple Bouguer anomalies, as new fields of the "
            "stations. With a DEM, also the terrain correction and the complete Bouguer anomaly. "
            "Stations that disagree with their neighbours are flagged and ringed."
        ),
        use=tr(
            "On stations on land, ships, lakes or ice, before gridding. The gravity must be "
            "absolute, as the adjustment of a gravimeter's readings gives it."
        ),
        units=tr(
            "Observed gravity is in mGal or µm/s², and heights in metres above sea level. "
            "Heights above the ellipsoid need a geoid, under Advanced or as a field of the layer. "
            "The new fields are in mGal."
        ),
        limits=tr(
            "Lakes and ice count as rock unless their thickness or bed is given, under Advanced. "
            "At sea, the Bouguer anomalies need a DEM of the sea floor or a field of depths. "
            "The terrain correction is found on the DEM's surface, and misses relief that is "
            "finer than its cells. Stations in mines, on the sea floor or in the air are not "
            "provided for. The 1930 formula belongs with gravity on the old Potsdam datum."
        ),
        source=tr("Hinze et al. (2005); LaFehr (1991) for curvature."),
    )
    marks = Mark.PREPARED, Mark.BOUGUER_STATIONS

    def parameters(self) -> list[Parameter]:
        formulas = ["GRS80", "WGS84", "GRS67", tr("International 1930")]
        dem = tr("Elevation model for the terrain correction (m)")
        return [
            features("INPUT", tr("Gravity stations"), POINTS),
            layer_field("GRAVITY_FIELD", tr("Observed gravity")),
            layer_field("HEIGHT_FIELD", tr("Height above sea level (m)")),
            choice("GRAVITY_UNIT", tr("Unit of the observed gravity"), ["mGal", "µm/s²"]),
            raster("DEM", dem, optional=True),
            terrain.density_parameter(),
            advanced(choice("NORMAL_GRAVITY", tr("Normal gravity"), formulas)),
            advanced(flag("ATMOSPHERE", tr("Apply the atmospheric correction"))),
            *screening_parameters(),
            height_unit_parameter(),
            trust_input(),
            *map(advanced, _height_parameters()),
            *terrain.terrain_parameters(),
            vector_output(tr("Reduced stations"), POINTS),
        ]

    def execute(self, job: Job) -> None:
        points, options = input_points(job), job.options(StationOptions)
        added = reduce_stations(points, options, job.log)
        write_with_fields(job.outputs, "OUTPUT", job.inputs.vector("INPUT"), added)
        for name in ("free_air", list(added.columns)[-1]):
            report_range(name, added.columns[name][None], "mGal", job.log)


def _height_parameters() -> list[Parameter]:
    geoid = tr("Geoid, if the heights are above the ellipsoid (m)")
    thicknesses = {
        "ICE_FIELD": tr("Thickness of ice under the station (m)"),
        "LAKE_FIELD": tr("Depth of a lake under the station (m)"),
        "SEA_FIELD": tr("Depth of the sea under the station (m)"),
    }
    return [
        raster("GEOID", geoid, optional=True),
        number(
            "GEOID_HEIGHT", tr("Or one height of the geoid above the ellipsoid (m)"), optional=True
        ),
        *(optional_field(name, label) for name, label in thicknesses.items()),
    ]
