"""Grids that are to be shown, and their sun shading."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from qgis.core import QgsCoordinateTransformContext

from ....core import Grid, PotfieldError, tr
from ....core.shading import sun_shading
from ...common import Log, Need
from ...display import raster_styles
from ...display.names import split_names
from ...rasters.common_cells import on_common_cells
from ...rasters.raster import Raster
from ..grids import GridInput


class ShownGrids:
    """Several grids. `units` are for those that state none: one, or one each with ; between."""

    def __init__(self, grids: Sequence[GridInput], units: str = "") -> None:
        given = [unit.strip() for unit in units.split(";")]
        if len(given) not in (1, len(grids)):
            text = tr("There are {units} units for {grids} grids; give one, or one for each.")
            raise PotfieldError(text.format(units=len(given), grids=len(grids)))
        self.inputs, self._units = grids, given * (len(grids) // len(given))

    def each(self, log: Log) -> Iterator[Raster]:
        """The grids in order, each read when it is asked for."""
        need = Need(len(self.inputs) + 1, from_disk=True)
        return (self.read(number, need, log) for number in range(len(self.inputs)))

    def read(self, number: int, need: Need, log: Log) -> Raster:
        raster, given = self.inputs[number].as_stored(need, log), self._units[number]
        refuse_empty(raster)
        unit = raster.unit or given
        if given and not raster.unit:
            log.info("{name} is taken to be in {unit}.", name=raster.name, unit=unit)
        elif not unit:
            text = tr("{name} does not state its unit; give it as UNIT to have it shown.")
            log.warn(text.format(name=raster.name))
        return replace(raster, record=raster.record.holding(None, unit))


def refuse_empty(raster: Raster) -> None:
    """Refuse a grid with nothing to show."""
    if raster.grid.gap_count == raster.grid.values.size:
        raise PotfieldError(
            "{name} has only gaps; check its nodata value, or choose another grid.",
            name=raster.name,
        )


def shading(sun: raster_styles.Sun, log: Log) -> Callable[[Grid], Grid] | None:
    """What shades a grid by this sun; None for no shading."""
    if sun.relief == 0:
        return None
    log.info(sun_note(sun))
    return partial(
        sun_shading,
        azimuth=sun.azimuth,
        altitude=sun.altitude,
        relief=sun.relief,
        progress=log.step(0, 0),
    )


def sun_note(sun: raster_styles.Sun) -> str:
    """Where the sun stands, since shading favours what strikes across it."""
    text = tr("Sun from azimuth {azimuth:g}°, {altitude:g}° high.")
    return text.format(azimuth=sun.azimuth, altitude=sun.altitude)


def three_grids(
    grids: Sequence[GridInput], captions: str, shifts: QgsCoordinateTransformContext, log: Log
) -> tuple[list[Raster], str]:
    """Those of a ternary image, on common cells and under their captions; and their survey."""
    given = [name.strip() for name in captions.split(";") if name.strip()]
    if len(given) not in (0, 3):
        raise PotfieldError("The legend needs three names; give them with ; between, or none.")
    if len({(grid.source.uri, grid.band) for grid in grids}) < 3:
        log.warn("One grid is given for two colours; check the grids and their bands.")
    rasters = []
    for grid in grids:
        raster = grid.as_stored(Need(5, from_disk=True), log)
        refuse_empty(raster)
        if any(other.source.uri == grid.source.uri and other.band != grid.band for other in grids):
            name = tr("{name}, band {band}").format(name=raster.name, band=grid.band)
            raster = replace(raster, name=name)
        rasters.append(raster)
    survey, names = split_names([raster.name for raster in rasters])
    rasters = on_common_cells(rasters, shifts, log, log.step(0, 0.6))
    named = [replace(raster, name=name) for raster, name in zip(rasters, given or names)]
    return named, survey or rasters[0].record.survey
