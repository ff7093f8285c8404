"""Free-air and Bouguer anomalies at gravity stations."""

from __future__ import annotations

import numpy as np

from ....core import tr
from ....core.gravity import stations
from ....core.gravity.neighbours import check_neighbours
from ....core.gravity.terrain_correction import TerrainCorrection, terrain_correction
from ...common import Log
from ...crs.qgis_crs import wkt_of
from ...formats.tables.height_names import geoid_column
from ...provenance import Quantity, expectations
from ...provenance.units import GRAVITY_UNIT, MGAL, Dimension, Unit, find_unit
from ...vectors.added_fields import AddedFields, Checks
from ..surveys.survey import Fields, PointInput, Survey
from . import cover, station_checks, station_log, terrain
from .geoid import geoid_heights
from .options import GravityUnit, StationOptions
from .water_and_ice import read_thicknesses, thickness_fields, unknown_depth

_QUANTITIES = {
    "normal_gravity": Quantity.OTHER,
    "free_air": Quantity.FREE_AIR,
    "bouguer_simple": Quantity.BOUGUER,
    "terrain_correction": Quantity.OTHER,
    "bouguer_complete": Quantity.BOUGUER,
}
_CHECKS = {"above_dem": "m", "misfit": "mGal", "suspect": ""}


def reduce_stations(points: PointInput, options: StationOptions, log: Log) -> AddedFields:
    """The anomalies of every row, and the checks of them."""
    reduction, fields = options.reduction(), points.source.fields.names()
    lengths = list(filter(None, [geoid_column(fields), *thickness_fields(options, fields)]))
    wanted = Fields(options.gravity_field, options.height_field, lengths=lengths)
    survey = Survey(points, wanted, log, 0.04, finds_suspects=True)
    survey.rows.check_single_points()
    record, trusted = survey.record, points.trust_input
    expectations.OBSERVED_GRAVITY.check(survey.field, record, log, trusted=trusted)
    unit, _, size = _gravity_unit(options.gravity_unit, survey.values, record.unit)
    gravity = stations.absolute_gravity(survey.values, size)
    stations.check_heights(survey.heights)
    latitude = survey.degrees[1].copy()
    height = survey.heights - geoid_heights(survey, fields, options, log)
    usable = np.isfinite(gravity + height + latitude)
    station_log.report_rows(log, usable)
    latitude[~usable] = height[~usable] = np.nan
    places = survey.in_space()

    formula, atmosphere = options.normal_gravity, options.atmosphere
    station_log.report_formula(log, unit, formula, atmosphere=atmosphere)
    terrain.report_reduction(log, reduction)
    free_air = stations.free_air_anomaly(gravity, latitude, height, formula, atmosphere=atmosphere)
    impossible = stations.is_impossible_anomaly(free_air, height)
    if not trusted:
        station_checks.check_anomalies(impossible[usable])
        possible = usable & ~impossible
        station_checks.check_height_unit(free_air[possible], height[possible])
    station_log.report_outliers(log, free_air, impossible)

    thicknesses = read_thicknesses(options, height, fields, survey.metres, log)
    found, off_dem = None, usable
    if options.dem is not None:
        found = _terrain_correction(survey, usable, height, thicknesses, options, log)
        if not trusted:
            station_checks.check_fit(found, height)
        station_log.report_fit(log, found, usable)
        thicknesses, off_dem = found.thicknesses, usable & np.isnan(found.ground)
    simple = free_air - thicknesses.slab(height, reduction, options.cover())
    simple[unknown_depth(log, places, height, thicknesses.sea, off_dem)] = np.nan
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
    check = check_neighbours(places, anomaly, log.step(0.9, 0.95))
    station_log.report_neighbours(log, check)
    checks["misfit"] = check.misfit
    records = {name: record.holding(_QUANTITIES[name], "mGal") for name in columns}
    records.update({name: record.holding(Quantity.OTHER, of) for name, of in _CHECKS.items()})
    suspect = survey.for_rows(check.suspect | impossible) == 1
    columns, checks = (
        {name: survey.for_rows(values) for name, values in own.items()} for own in (columns, checks)
    )
    return AddedFields(survey.rows, columns, records, label, Checks(checks, suspect))


def _gravity_unit(chosen: GravityUnit, values: np.ndarray, marked: str) -> Unit:
    """The one that the field is marked with if its values bear that out, or else the chosen one."""
    unit, usual = find_unit(marked), np.nanmedian(values)
    if unit and unit.dimension is Dimension.GRAVITY and stations.is_absolute(usual * unit.size):
        return unit
    return MGAL if chosen is GravityUnit.MGAL else GRAVITY_UNIT


def _terrain_correction(
    survey: Survey,
    usable: np.ndarray,
    height: np.ndarray,
    measured: stations.WaterAndIce,
    options: StationOptions,
    log: Log,
) -> TerrainCorrection:
    x, y = survey.x[usable], survey.y[usable]
    middle = np.argsort(x)[len(x) // 2]  # a real station, since a mean fails across the date line
    centre, reduction = (x[middle], y[middle]), options.reduction()
    with terrain.open_dem(options, wkt_of(survey.crs), centre, log) as (source, files):
        places = np.full((2, len(usable)), np.nan)
        places[:, usable] = source.locate(x, y)
        covered = source.dem.around(*places).covered
        if not covered.any():
            raise terrain.no_overlap()
        on_dem = places[:, covered]
        reduction, layers = cover.open_cover(
            options, log, source, on_dem, reduction, files, height[covered]
        )
        terrain.report_margin(log, source.dem, on_dem, reduction)
        return terrain_correction(
            source.dem,
            places[0],
            places[1],
            height,
            reduction,
            log.step(0.05, 0.9),
            cover=layers,
            measured=measured,
        )
