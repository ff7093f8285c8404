"""What the algorithms on one grid share: its parameters, its reading and its result."""

from collections.abc import Iterable

from qgis.core import QgsProcessingParameterBand

from ..core import tr
from ..potfield_qgis.operations.grids import GridInput
from ..potfield_qgis.rasters.raster import GridResult
from ..potfield_qgis.rasters.report import report_range
from ..potfield_qgis.rasters.writer import write_grid
from ..potfield_qgis.run.job import Job
from .layers import raster
from .parameters import (
    Parameter,
    advanced,
    dummy_value,
    flag,
    memory_budget,
    optional_text,
    trust_input,
)

#: Ends the limits in the help of each algorithm that works on a grid's spectrum.
LEVEL_SURVEY = " " + tr("The survey is assumed to be at one height. Gaps remain gaps.")


def grid_input(label: str = "", *, is_checked: bool = True) -> list[Parameter]:
    """INPUT and the rest that `input_grid` reads; TRUST_INPUT only if the grid `is_checked`."""
    unit = tr("Unit of the grid, such as nT or mGal (overrides the file's)")
    return [
        raster("INPUT", label or tr("Gravity or magnetic grid")),
        # Optional, since QGIS 3.22 ignores the default of a required band that is left out.
        advanced(QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", optional=True)),
        dummy_value("NODATA", tr("Gap value (if the file does not mark it)")),
        keep_cells(),
        advanced(optional_text("UNIT", unit)),
        *([trust_input()] if is_checked else []),
        memory_budget(),
    ]


def keep_cells() -> Parameter:
    return advanced(flag("KEEP_ALL", tr("Keep cells that look like undeclared nodata (KEEP_ALL)")))


def input_grid(job: Job) -> GridInput:
    """The grid that the parameters of `grid_input` give."""
    return job.options(GridInput, source=job.inputs.raster("INPUT"))


def write_maps(job: Job, results: Iterable[GridResult], *names: str) -> None:
    """Write each result to the output in its place among `names`, if that was asked for."""
    left = iter(names)  # zip would hold each grid while the next is made
    for result in results:
        if job.outputs.wants(name := next(left)):
            write_map(job, result, name)
        del result


def write_map(job: Job, result: GridResult, name: str = "OUTPUT") -> None:
    """`write_grid`, with the range of the values in the log."""
    job.keep(result.found)
    write_grid(job.outputs, name, result)
    label = job.settings.algorithm.parameterDefinition(name).description()
    report_range(label, result.grid.values, result.product.record_for(result.source).unit, job.log)


def input_grids(job: Job) -> list[GridInput]:
    """The band that is on show of each of the layers INPUT."""
    return [
        job.options(GridInput, source=source, band=source.shown_band, unit="")
        for source in job.inputs.rasters("INPUT")
    ]
