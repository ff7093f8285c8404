"""What the algorithms on one grid share: its parameters, its reading and its transform."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.fourier.regional_plane import Plane
from ..core.fourier.spectrum import Spectrum
from ..core.progress import Progress
from ..core.text import tr
from ..potfield_qgis.provenance.expectations import Expectation, describe
from ..potfield_qgis.provenance.quantities import Quantity
from ..potfield_qgis.rasters.raster import Raster
from ..potfield_qgis.rasters.reader import read_raster
from ..potfield_qgis.run import memory
from ..potfield_qgis.run.job import Job
from ..potfield_qgis.run.log import Log
from .parameters import Parameter, advanced, dummy_value, memory_budget


def grid_input(label: str = "") -> list[Parameter]:
    """INPUT, BAND, NODATA, UNIT and MEMORY_BUDGET, which `read_grid` reads."""
    unit = tr("Unit of the grid, such as nT or mGal (wins over the file's own)")
    return [
        QgsProcessingParameterRasterLayer("INPUT", label or tr("Gravity or magnetic grid")),
        # Optional, since QGIS 3.22 ignores the default of a required band that is left out.
        advanced(QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", optional=True)),
        dummy_value("NODATA", tr("Gap value (if the file does not mark it)")),
        advanced(QgsProcessingParameterString("UNIT", unit, optional=True)),
        memory_budget(),
    ]


def read_grid(
    job: Job, expects: Expectation, need: memory.Need = memory.WHOLE_GRID, *, one_cell: bool = True
) -> Raster:
    """The grid given by the parameters of `grid_input`, with a warning if it is of another kind."""
    raster = read_raster(
        job.inputs.raster("INPUT"),
        job.log,
        band=job.settings.integer("BAND"),
        nodata=job.settings.optional_number("NODATA"),
        unit=job.settings.text("UNIT").strip(),
        allocate=job.memory.allocator(need),
        one_cell=one_cell,
    )
    if raster.record.quantity is not Quantity.UNKNOWN:
        job.log.info(tr("The grid holds {found}.").format(found=describe(raster.record)))
    expects.check(raster.name, raster.record, job.log)
    return raster


def transform(source: Raster, log: Log, progress: Progress) -> Spectrum:
    """The grid's spectrum, with the engine's assumptions stated in the log."""
    spectrum = Spectrum(source.grid, progress)
    report_plane(spectrum.plane, log)
    log.info(
        tr(
            "The survey is taken as level. Gaps and a margin are filled for the transform "
            "({columns} x {rows} cells), and left out of the result. The plane's effect is put "
            "back."
        ).format(columns=spectrum.shape[1], rows=spectrum.shape[0])
    )
    return spectrum


def report_plane(plane: Plane, log: Log) -> None:
    """State the regional plane that the engine has taken out."""
    log.info(
        tr(
            "Regional plane set aside: {level:.6g} at the centre, rising {east:.3g} per km "
            "east and {north:.3g} per km north."
        ).format(level=plane.level, east=1000 * plane.east, north=1000 * plane.north)
    )
