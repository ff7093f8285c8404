"""What the maps and plots share: several grids as input, the geology, and the sun."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterField,
    QgsProcessingParameterMultipleLayers,
)

from ...core.errors import PotfieldError
from ...core.grid import Grid
from ...core.shading import sun_shading
from ...core.text import tr
from ...potfield_qgis.common.memory import Allocate, Need
from ...potfield_qgis.common.optional import optional_part
from ...potfield_qgis.rasters.raster import Raster
from ...potfield_qgis.rasters.reader import read_raster
from ...potfield_qgis.rasters.source import RasterSource
from ...potfield_qgis.run.job import Job
from ..base import Algorithm
from ..grids import keep_cells
from ..parameters import Parameter, advanced, dummy_value, memory_budget, number, optional_text

POLYGONS = [QgsProcessing.SourceType.TypeVectorPolygon]
LINES = [QgsProcessing.SourceType.TypeVectorLine]
POINTS = [QgsProcessing.SourceType.TypeVectorPoint]


class SeveralGrids(Algorithm):
    """An algorithm whose parameters start with `grids_input`, and that makes pictures or tables."""

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        is_prepared = super().prepareAlgorithm(parameters, context, feedback)
        self._results = self._job.results
        return is_prepared

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if QgsApplication.platform() == "desktop":
            with optional_part():
                self._offer_files()
        return self._results

    def _offer_files(self) -> None:
        """List pictures and tables in the Results Viewer; Processing does so only for HTML."""
        from processing.core.ProcessingResults import resultsList

        for output in reversed(self.destinationParameterDefinitions()):  # the last is on top
            if output.type() == "fileDestination" and output.name() in self._results:
                path = self._results[output.name()]
                resultsList.addResult(self.icon(), output.description(), time.localtime(), path)


def read_grids(job: Job) -> Iterator[Raster]:
    """The grids in order, each read when it is asked for."""
    sources = job.inputs.rasters("INPUT")
    allocate = job.memory.allocator(Need(len(sources) + 1, from_disk=True))
    for source, unit in zip(sources, given_units(job, len(sources))):
        yield read_shown(job, source, unit, allocate)


def read_shown(job: Job, source: RasterSource, given: str, allocate: Allocate) -> Raster:
    """The band of a grid that is on show, with the `given` unit if it states none."""
    nodata = job.settings.optional_number("NODATA")
    raster = read_raster(
        source,
        job.log,
        band=source.shown_band,
        nodata=nodata,
        allocate=allocate,
        keep_all=job.settings.flag("KEEP_ALL"),
    )
    refuse_empty(raster)
    unit = raster.unit or given
    if given and not raster.unit:
        job.log.info(tr("{name} is taken to be in {unit}.").format(name=raster.name, unit=unit))
    elif not unit:
        job.log.warn(
            tr("{name} does not state its unit; give it as UNIT to have it shown.").format(
                name=raster.name
            )
        )
    return replace(raster, record=raster.record.holding(None, unit))


def given_units(job: Job, count: int) -> list[str]:
    """UNIT, for each of so many grids."""
    units = [unit.strip() for unit in job.settings.text("UNIT").split(";")]
    if len(units) not in (1, count):
        raise PotfieldError(
            tr("There are {units} units for {grids} grids; give one, or one for each.").format(
                units=len(units), grids=count
            )
        )
    return units * (count // len(units))


def refuse_empty(raster: Raster) -> None:
    """Refuse a grid with nothing to show."""
    if raster.grid.gap_count == raster.grid.values.size:
        raise PotfieldError(
            tr("{name} has only gaps; check its nodata value, or choose another grid.").format(
                name=raster.name
            )
        )


def grids_input() -> list[Parameter]:
    """INPUT, NODATA, UNIT and MEMORY_BUDGET, which `read_grids` reads."""
    rasters = QgsProcessing.SourceType.TypeRaster
    return [
        QgsProcessingParameterMultipleLayers("INPUT", tr("Grids"), rasters),
        dummy_value("NODATA", tr("Gap value (if a file does not mark it)")),
        keep_cells(),
        advanced(
            optional_text(
                "UNIT", tr("Unit of grids that state none (one, or one each with ; between)")
            )
        ),
        memory_budget(),
    ]


def name_field(name: str, label: str, layer: str) -> Parameter:
    """An optional field of the parameter `layer`, for `label_field`."""
    return QgsProcessingParameterField(name, label, None, layer, optional=True)


def sun_parameters() -> list[Parameter]:
    """AZIMUTH, ALTITUDE and RELIEF, which `sun` reads."""
    return [
        advanced(number("AZIMUTH", tr("Sun's azimuth (° east of north)"), 45, low=0, high=360)),
        advanced(number("ALTITUDE", tr("Sun's altitude (°)"), 45, low=5, high=85)),
        advanced(number("RELIEF", tr("Strength of the shading (0: none)"), 1, low=0, high=100)),
    ]


def sun(job: Job) -> Callable[[Grid], Grid] | None:
    """What shades a grid as the user asked; None for no shading."""
    azimuth, altitude, relief = map(job.settings.number, ("AZIMUTH", "ALTITUDE", "RELIEF"))
    if relief == 0:
        return None
    job.log.info(sun_note(job))
    return partial(
        sun_shading, azimuth=azimuth, altitude=altitude, relief=relief, progress=job.log.step(0, 0)
    )


def sun_note(job: Job) -> str:
    """Where the sun stands, since shading favours what strikes across it."""
    return tr("Sun from azimuth {azimuth:g}°, {altitude:g}° high.").format(
        azimuth=job.settings.number("AZIMUTH"), altitude=job.settings.number("ALTITUDE")
    )


def is_from_path(job: Job, layer: QgsMapLayer) -> bool:
    """Whether Processing opened the layer itself, which it does without the file's style."""
    return job.settings.context.temporaryLayerStore().mapLayer(layer.id()) is not None
