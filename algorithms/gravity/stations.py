"""Free-air and Bouguer anomalies at gravity stations."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterRasterLayer,
)

from ...core.gravity import stations
from ...core.gravity.neighbours import check_neighbours
from ...core.gravity.reduction import Reduction
from ...core.gravity.terrain_correction import TerrainCorrection, terrain_correction
from ...core.text import tr
from ...potfield_qgis.crs.qgis_crs import wkt_of
from ...potfield_qgis.formats.tables.height_names import geoid_column
from ...potfield_qgis.operations.survey import Fields, Survey
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.provenance.units import GRAVITY_UNIT, MGAL, Dimension, Unit, find_unit
from ...potfield_qgis.rasters.report import report_range
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.added_fields import AddedFields, Checks, write_with_fields
from ...potfield_qgis.vectors.reader import VectorSource
from ..base import About, Algorithm
from ..parameters import Parameter, advanced, choice, flag, trust_input
from ..survey_input import height_unit_parameter, read_survey, screening_parameters
from . import cover, station_checks, station_log, terrain
from .geoid import geoid_heights, geoid_parameters
from .underfoot import read_underfoot, underfoot_fields, underfoot_parameters, unknown_depth

_UNITS = MGAL, GRAVITY_UNIT
_QUANTITIES = {
    "normal_gravity": Quantity.OTHER,
    "free_air": Quantity.FREE_AIR,
    "bouguer_simple": Quantity.BOUGUER,
    "terrain_correction": Quantity.OTHER,
    "bouguer_complete": Quantity.BOUGUER,
}
_FORMULAS = list(stations.Formula)
_CHECKS = {"above_dem": "m", "misfit": "mGal", "suspect": ""}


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
        points = QgsProcessing.SourceType.TypeVectorPoint
        formulas = ["GRS80", "WGS84", "GRS67", tr("International 1930")]
        dem = tr("Elevation model for the terrain correction (m)")
        return [
            QgsProcessingParameterFeatureSource("INPUT", tr("Gravity stations"), [points]),
            QgsProcessingParameterField("GRAVITY_FIELD", tr("Observed gravity"), None, "INPUT"),
            QgsProcessingParameterField(
                "HEIGHT_FIELD", tr("Height above sea level (m)"), None, "INPUT"
            ),
            choice("GRAVITY_UNIT", tr("Unit of the observed gravity"), [u.symbol for u in _UNITS]),
            QgsProcessingParameterRasterLayer("DEM", dem, optional=True),
            terrain.density_parameter(),
            advanced(choice("NORMAL_GRAVITY", tr("Normal gravity"), formulas)),
            advanced(flag("ATMOSPHERE", tr("Apply the atmospheric correction"))),
            *screening_parameters(),
            height_unit_parameter(),
            trust_input(),
            *geoid_parameters(),
            *underfoot_parameters(),
            *terrain.terrain_parameters(),
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Reduced stations"), points),
        ]

    def execute(self, job: Job) -> None:
        reduction = terrain.read_reduction(job)
        source = job.inputs.vector("INPUT")
        survey = _read(job, source)
        record, trusted = survey.record, job.settings.flag("TRUST_INPUT")
        expectations.OBSERVED_GRAVITY.check(survey.field, record, job.log, trusted=trusted)
        unit, _, size = _gravity_unit(job, survey.values, record.unit)
        gravity = stations.absolute_gravity(survey.values, size)
        stations.check_heights(survey.heights)
        latitude, fields = survey.degrees[1].copy(), source.fields.names()
        height = survey.heights - geoid_heights(job, survey, fields)
        usable = np.isfinite(gravity + height + latitude)
        station_log.report_rows(job.log, usable)
        latitude[~usable] = height[~usable] = np.nan
        places = survey.in_space()

        formula, atmosphere = (
            _FORMULAS[job.settings.choice("NORMAL_GRAVITY")],
            job.settings.flag("ATMOSPHERE"),
        )
        station_log.report_formula(job.log, unit, formula, atmosphere=atmosphere)
        terrain.report_reduction(job, reduction)
        free_air = stations.free_air_anomaly(
            gravity, latitude, height, formula, atmosphere=atmosphere
        )
        impossible = stations.is_impossible_anomaly(free_air, height)
        if not trusted:
            station_checks.check_anomalies(impossible[usable])
            possible = usable & ~impossible
            station_checks.check_height_unit(free_air[possible], height[possible])
        station_log.report_outliers(job.log, free_air, impossible)

        underfoot, found, off_dem = read_underfoot(job, height, fields, survey.metres), None, usable
        if job.settings.is_set("DEM"):
            found = _terrain_correction(job, survey, usable, height, underfoot, reduction)
            underfoot, off_dem = found.underfoot, usable & np.isnan(found.ground)
        simple = free_air - underfoot.slab(height, reduction, cover.read_densities(job))
        simple[unknown_depth(job.log, places, height, underfoot.sea, off_dem)] = np.nan
        columns = {
            "normal_gravity": stations.normal_gravity(latitude, formula),
            "free_air": free_air,
            "bouguer_simple": simple,
        }
        label, anomaly, checks = tr("simple Bouguer anomaly"), simple, {}
        if found is not None:
            label, anomaly = tr("complete Bouguer anomaly"), simple + found.correction
            columns.update(terrain_correction=found.correction, bouguer_complete=anomaly)
            checks["above_dem"] = found.misfit
        check = check_neighbours(places, anomaly, job.log.step(0.9, 0.95))
        station_log.report_neighbours(job.log, check)
        checks["misfit"] = check.misfit
        records = {name: record.holding(_QUANTITIES[name], "mGal") for name in columns}
        records.update({name: record.holding(Quantity.OTHER, of) for name, of in _CHECKS.items()})
        suspect = survey.for_rows(check.suspect | impossible) == 1
        columns, checks = (
            {name: survey.for_rows(values) for name, values in own.items()}
            for own in (columns, checks)
        )
        added = AddedFields(survey.rows, columns, records, label, Checks(checks, suspect))
        write_with_fields(job.outputs, "OUTPUT", source, added)
        for name in ("free_air", list(columns)[-1]):
            report_range(name, columns[name][None], "mGal", job.log)


def _read(job: Job, source: VectorSource) -> Survey:
    names, measured = (
        source.fields.names(),
        map(job.settings.text, ("GRAVITY_FIELD", "HEIGHT_FIELD")),
    )
    lengths = list(filter(None, [geoid_column(names), *underfoot_fields(job, names)]))
    fields = Fields(*measured)._replace(lengths=lengths)
    survey = read_survey(job, source, fields, 0.04, finds_suspects=True)
    survey.rows.check_single_points()
    return survey


def _gravity_unit(job: Job, values: np.ndarray, marked: str) -> Unit:
    """The one that the field is marked with if its values bear that out, or else the chosen one."""
    unit, usual = find_unit(marked), np.nanmedian(values)
    if unit and unit.dimension is Dimension.GRAVITY and stations.is_absolute(usual * unit.size):
        return unit
    return _UNITS[job.settings.choice("GRAVITY_UNIT")]


def _terrain_correction(
    job: Job,
    survey: Survey,
    usable: np.ndarray,
    height: np.ndarray,
    measured: stations.Underfoot,
    reduction: Reduction,
) -> TerrainCorrection:
    x, y = survey.x[usable], survey.y[usable]
    middle = np.argsort(x)[len(x) // 2]  # a real station, since a mean fails across the date line
    with terrain.open_dem(job, wkt_of(survey.crs), (x[middle], y[middle])) as (source, files):
        places = np.full((2, len(usable)), np.nan)
        places[:, usable] = source.locate(x, y)
        covered = source.dem.around(*places).covered
        if not covered.any():
            raise terrain.no_overlap()
        on_dem = places[:, covered]
        reduction, layers = cover.open_cover(job, source, on_dem, reduction, files, height[covered])
        terrain.report_margin(job, source.dem, on_dem, reduction)
        found = terrain_correction(
            source.dem,
            places[0],
            places[1],
            height,
            reduction,
            job.log.step(0.05, 0.9),
            cover=layers,
            measured=measured,
        )
    if not job.settings.flag("TRUST_INPUT"):
        station_checks.check_fit(found, height)
    station_log.report_fit(job.log, found, usable)
    return found
