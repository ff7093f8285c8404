"""The IGRF over a grid, and the grid less the IGRF."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ....core import Grid, PotfieldError, tr
from ....core.checks import check_has_data
from ....core.magnetics.igrf import FieldVector
from ....core.numerics.strips import sample
from ...common import Log, memory, to_date
from ...display import raster_styles
from ...provenance import Quantity, expectations
from ...rasters.main_field import MainField, field_at_centre, field_raster
from ...rasters.raster import GridResult, Product, Raster
from ...rasters.source import place_of
from ..grids import GridInput, in_nanotesla

_LINEAR = raster_styles.Look(raster_styles.SEQUENTIAL, raster_styles.Stretch.LINEAR)
_LARGEST_ANOMALY = 0.2  # of the main field

_PRODUCTS = {
    "anomaly": Product(tr("minus the IGRF"), "nT", raster_styles.FIELD),
    "intensity": Product(tr("IGRF intensity"), "nT", _LINEAR, Quantity.OTHER),
    "inclination": Product(tr("IGRF inclination"), "°", _LINEAR, Quantity.OTHER),
    "declination": Product(tr("IGRF declination"), "°", _LINEAR, Quantity.OTHER),
}


@dataclass(frozen=True)
class IgrfOptions:
    """The date as it was typed, and metres above sea level if not the grid's own."""

    date: str
    height: float | None = None


def reference_field(
    grid: GridInput, maps: Sequence[str], options: IgrfOptions, log: Log
) -> tuple[MainField, Iterator[GridResult]]:
    """The field at the centre, and any of the maps anomaly, intensity, inclination, declination."""
    if not options.date:
        raise PotfieldError("The survey date is missing; give it as in 1995-06-30.")
    date, source = to_date(options.date), None
    if "anomaly" in maps:
        source = in_nanotesla(grid.read(expectations.TOTAL_FIELD, memory.ONE_FILTER, log), log)
    elif maps:
        source = grid.read(expectations.ANYTHING, memory.ONE_FILTER, log)
    recorded = source.record.height if source else None
    height = (recorded or 0.0) if options.height is None else options.height
    centre = field_at_centre(place_of(grid.source), date, log, height)

    def made(source: Raster) -> Iterator[GridResult]:
        for done, name in enumerate(maps):
            step = log.step(done / len(maps), (done + 0.8) / len(maps))
            values = field_raster(source, date, height, partial(_formula, name), step)
            if name == "anomaly":
                _check_anomaly(source, values, centre.intensity or 0)
            yield source.result(values, _PRODUCTS[name])

    return centre, made(source.knowing(date=date, height=height or None)) if source else iter([])


def _formula(name: str, values: np.ndarray, field: FieldVector) -> np.ndarray:
    return values - field.intensity if name == "anomaly" else getattr(field, name)


def _check_anomaly(source: Raster, anomaly: Grid, intensity: float) -> None:
    """Even over iron ore, a tenth of a survey of the total intensity lies near the main field."""
    check_has_data(anomaly)
    if np.quantile(np.abs(sample(anomaly.values)), 0.1) > _LARGEST_ANOMALY * intensity:
        raise PotfieldError(
            "The values of {name} lie about {median:.0f} nT, far from the main field of "
            "{intensity:.0f} nT. If it is an anomaly already, use it as it is; if not, check its "
            "CRS and its unit (UNIT).",
            name=source.name,
            median=np.median(sample(source.grid.values)),
            intensity=intensity,
        )
