"""What the maps and plots share: several grids as input, the geology, and the sun."""

import time
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterMultipleLayers,
)

from ...core import tr
from ...potfield_qgis.common.optional import optional_part
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations.maps.grids import ShownGrids
from ..base import Algorithm, Job
from ..grids import input_grids, keep_cells
from ..parameters import Parameter, advanced, dummy_value, memory_budget, number, optional_text


class SeveralGrids(Algorithm):
    """An algorithm whose parameters start with `grids_input`, and that makes pictures or tables."""

    def prepare_job(self, job: Job) -> None:
        self._results = job.results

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


def grids_input() -> list[Parameter]:
    """INPUT, NODATA, UNIT and MEMORY_BUDGET, for `shown_grids`."""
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


def sun_parameters() -> list[Parameter]:
    return [
        advanced(number("AZIMUTH", tr("Sun's azimuth (° east of north)"), 45, low=0, high=360)),
        advanced(number("ALTITUDE", tr("Sun's altitude (°)"), 45, low=5, high=85)),
        advanced(number("RELIEF", tr("Strength of the shading (0: none)"), 1, low=0, high=100)),
    ]


def is_from_path(job: Job, layer: QgsMapLayer) -> bool:
    """Whether Processing opened the layer itself, which it does without the file's style."""
    return job.settings.context.temporaryLayerStore().mapLayer(layer.id()) is not None


def shown_grids(job: Job) -> ShownGrids:
    """The grids that the parameters of `grids_input` give."""
    return ShownGrids(input_grids(job), job.settings.text("UNIT"))


def sun(job: Job) -> raster_styles.Sun:
    """As the parameters of `sun_parameters` give it."""
    return raster_styles.Sun(*map(job.settings.number, ("AZIMUTH", "ALTITUDE", "RELIEF")))
