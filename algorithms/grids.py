"""What the algorithms on one grid share: its parameters, its reading and its result."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.grid import Grid
from ..core.progress import Progress, silent
from ..core.text import tr
from ..potfield_qgis.common import memory
from ..potfield_qgis.provenance.expectations import Expectation, describe
from ..potfield_qgis.provenance.quantities import Quantity
from ..potfield_qgis.rasters.local_cells import on_even_cells
from ..potfield_qgis.rasters.raster import Product, Raster
from ..potfield_qgis.rasters.reader import read_raster
from ..potfield_qgis.rasters.report import report_range
from ..potfield_qgis.rasters.writer import write_grid
from ..potfield_qgis.run.job import Job
from .parameters import Parameter, advanced, dummy_value, flag, memory_budget, trust_input

#: Ends the limits in the help of each algorithm that works on a grid's spectrum.
LEVEL_SURVEY = " " + tr("The survey is taken as level. Gaps are left out of the result.")


def grid_input(label: str = "", *, is_checked: bool = True) -> list[Parameter]:
    """INPUT and the rest that `read_grid` reads; TRUST_INPUT only if the grid `is_checked`."""
    unit = tr("Unit of the grid, such as nT or mGal (wins over the file's own)")
    return [
        QgsProcessingParameterRasterLayer("INPUT", label or tr("Gravity or magnetic grid")),
        # Optional, since QGIS 3.22 ignores the default of a required band that is left out.
        advanced(QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", optional=True)),
        dummy_value("NODATA", tr("Gap value (if the file does not mark it)")),
        keep_cells(),
        advanced(QgsProcessingParameterString("UNIT", unit, optional=True)),
        *([trust_input()] if is_checked else []),
        memory_budget(),
    ]


def keep_cells() -> Parameter:
    """KEEP_ALL, for grids."""
    return advanced(flag("KEEP_ALL", tr("Keep cells that look like dummies or a fill (KEEP_ALL)")))


def read_grid(
    job: Job,
    expects: Expectation,
    need: memory.Need = memory.WHOLE_GRID,
    *,
    one_cell: bool = True,
    finer: bool = False,
) -> Raster:
    """The grid given by the parameters of `grid_input`. One of another kind is refused.

    `one_cell` says that the work takes every cell to be like the centre's, which is then made so.
    `finer` is as for `on_even_cells`.
    """
    allocate, trusted = job.memory.allocator(need), job.settings.flag("TRUST_INPUT")
    raster = read_raster(
        job.inputs.raster("INPUT"),
        job.log,
        band=job.settings.integer("BAND"),
        nodata=job.settings.optional_number("NODATA"),
        unit=job.settings.text("UNIT").strip(),
        allocate=allocate,
        keep_all=job.settings.flag("KEEP_ALL"),
    )
    quantity = raster.record.quantity
    if quantity is not Quantity.UNKNOWN and quantity in expects.accepted:
        job.log.info(tr("The grid holds {found}.").format(found=describe(raster.record)))
    expects.check(raster.name, raster.record, job.log, trusted=trusted)
    return (
        on_even_cells(raster, job.log, allocate, trusted=trusted, finer=finer)
        if one_cell
        else raster
    )


def write_result(
    job: Job, name: str, grid: Grid, source: Raster, product: Product, progress: Progress = silent
) -> None:
    """`write_grid`, with the range of the values in the log."""
    write_grid(job.outputs, name, grid, source, product, progress)
    label = job.settings.algorithm.parameterDefinition(name).description()
    report_range(label, grid.values, product.record_for(source).unit, job.log)
