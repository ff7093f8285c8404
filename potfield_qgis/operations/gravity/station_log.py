"""What the reduction of stations says of them in the log."""

import numpy as np

from ....core import PotfieldError, rounded, tr
from ....core.gravity.neighbours import NeighbourCheck
from ....core.gravity.stations import Formula
from ....core.gravity.terrain_correction import TerrainCorrection
from ...common import Log
from .station_checks import LARGE_MISFIT

_RARE_ANOMALY = 400.0  # mGal


def report_rows(log: Log, usable: np.ndarray) -> None:
    """How many stations can be reduced. Refuses a layer with none."""
    if not usable.any():
        raise PotfieldError(
            "No station has a position, a gravity value and a height; check the two fields."
        )
    log.result("{count} stations are reduced.", count=usable.sum())
    if not usable.all():
        log.warn(
            "{count} of {total} rows lack a position, a gravity value or a height; they are kept, "
            "with NULL results.",
            count=(~usable).sum(),
            total=usable.size,
        )


def report_formula(log: Log, unit: str, formula: Formula, *, atmosphere: bool) -> None:
    """State what the free-air anomaly is made of."""
    if atmosphere:
        text = tr(
            "Gravity in {unit}, less {formula} normal gravity, with the atmospheric correction."
        )
    else:
        text = tr(
            "Gravity in {unit}, less {formula} normal gravity, with no atmospheric correction."
        )
    log.info(text.format(unit=unit, formula=formula.value))


def report_outliers(log: Log, free_air: np.ndarray, impossible: np.ndarray) -> None:
    """Warn of anomalies that no place has, and of those that only trenches and peaks have."""
    if impossible.any():
        log.warn(
            "{count} stations have an anomaly that is found nowhere on Earth, and have 1 in the "
            "field suspect; check their positions, readings and heights.",
            count=impossible.sum(),
        )
    count = np.count_nonzero(np.abs(free_air[~impossible]) > _RARE_ANOMALY)
    if count:
        log.warn(
            "{count} stations have a free-air anomaly beyond ±{limit:g} mGal, which is rare; "
            "check their CRS, and that their heights are in metres.",
            count=count,
            limit=_RARE_ANOMALY,
        )


def report_fit(log: Log, result: TerrainCorrection, usable: np.ndarray) -> None:
    """How the stations lie on the DEM, its sea and its beds."""
    if off := np.isnan(result.ground[usable]).sum():
        log.warn(
            "The DEM does not cover {count} of the stations; their terrain correction and "
            "complete Bouguer anomaly are NULL.",
            count=off,
        )
    misfit = np.abs(result.misfit[np.isfinite(result.misfit)])
    log.info(
        "The terrain correction is found on the DEM's surface, from which the stations' heights "
        "differ by {median} m (median) and {most} m at most.",
        median=rounded(np.median(misfit)),
        most=rounded(misfit.max()),
    )
    if misfit.max() > LARGE_MISFIT:
        log.warn(
            "{count} stations are over {limit:g} m above or below the DEM, so their terrain "
            "correction is rough. The field above_dem shows which; check their heights, or use a "
            "finer DEM.",
            count=(misfit > LARGE_MISFIT).sum(),
            limit=LARGE_MISFIT,
        )
    if result.afloat.any():
        log.info(
            "{count} stations are taken to be on the sea; their Bouguer anomalies turn the water "
            "below them into rock.",
            count=result.afloat.sum(),
        )
    if result.submerged.any():
        log.warn(
            "{count} stations lie a few metres below sea level, where the DEM is taken as sea "
            "floor. They are reduced as on dry land.",
            count=result.submerged.sum(),
        )
    if result.offshore.any():
        log.warn(
            "{count} stations are high above the sea where the DEM has no land, so their terrain "
            "correction and complete Bouguer anomaly are NULL; use a finer DEM for an island, or "
            "give the depth of the sea (SEA_FIELD).",
            count=result.offshore.sum(),
        )


def report_neighbours(log: Log, check: NeighbourCheck) -> None:
    if check.suspect.any():
        log.warn(
            "{count} stations disagree with their neighbours, by up to {most} mGal. They are "
            "ringed on the map, and have 1 in the field suspect; check their readings and heights "
            "before you grid them.",
            count=check.suspect.sum(),
            most=rounded(np.abs(check.misfit[check.suspect]).max()),
        )
