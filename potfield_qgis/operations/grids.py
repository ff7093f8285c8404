"""A grid that an operation is given: how it is read, checked and brought to its unit."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ...core import PotfieldError, Progress
from ...core.fourier.spectrum import Spectrum
from ...core.numerics.strips import cellwise
from ..common import Budget, Log, Need
from ..provenance import Dimension, Quantity, find_unit
from ..provenance.expectations import Expectation, describe
from ..rasters.local_cells import on_even_cells
from ..rasters.raster import Raster
from ..rasters.reader import read_raster
from ..rasters.source import RasterSource


@dataclass(frozen=True)
class GridInput:
    """A layer, and what the user said of it."""

    source: RasterSource
    band: int = 1
    nodata: float | None = None
    unit: str = ""
    keep_all: bool = False
    trust_input: bool = False
    budget: Budget = field(default_factory=Budget)

    def as_stored(self, need: Need, log: Log) -> Raster:
        """The grid on its own cells, whatever it holds."""
        return read_raster(
            self.source,
            log,
            band=self.band,
            nodata=self.nodata,
            unit=self.unit,
            allocate=self.budget.allocator(need),
            keep_all=self.keep_all,
        )

    def read(self, expects: Expectation, need: Need, log: Log) -> Raster:
        """The grid on its own cells. One of another kind is refused."""
        raster = self.as_stored(need, log)
        quantity = raster.record.quantity
        if quantity is not Quantity.UNKNOWN and quantity in expects.accepted:
            log.info("The grid holds {found}.", found=describe(raster.record))
        expects.check(raster.name, raster.record, log, trusted=self.trust_input)
        return raster

    def read_even(self, expects: Expectation, need: Need, log: Log, finer: bool = False) -> Raster:
        """The same `on_even_cells`, for work that takes every cell to be like the centre's."""
        raster, allocate = self.read(expects, need, log), self.budget.allocator(need)
        return on_even_cells(raster, log, allocate, trusted=self.trust_input, finer=finer)

    def spectrum(self, source: Raster, progress: Progress) -> Spectrum:
        """The transform of what `read_even` gave. A preview keeps it from one trial to the next."""
        return Spectrum(source.grid, progress)


def in_nanotesla(source: Raster, log: Log) -> Raster:
    """The grid in nT. One that states no unit is taken to be so."""
    unit = find_unit(source.unit or "nT")
    if unit is None or unit.dimension is not Dimension.MAGNETIC:
        raise PotfieldError(
            "{name} is in {unit}, which cannot be converted to nT; give its unit as nT, pT or µT "
            "(UNIT).",
            name=source.name,
            unit=source.unit,
        )
    size = unit.size
    if size == 1:
        return source
    log.info("The grid is converted from {unit} to nT.", unit=unit.symbol)
    grid = source.grid.with_result(cellwise(lambda values: size * values, source.grid.values))
    return replace(source, grid=grid, record=source.record.holding(None, "nT"))


def mgal_per_unit(source: Raster, log: Log) -> float:
    """The size of the grid's unit. A grid without one is taken as mGal."""
    if not source.unit:
        log.info("The grid names no unit and is taken as mGal; if it is µm/s², set the unit.")
        return 1.0
    unit = find_unit(source.unit)
    if unit is not None and unit.dimension is Dimension.GRAVITY:
        return unit.size
    raise PotfieldError(
        "The grid's unit is {unit}, which is not one of gravity; choose a gravity grid, or set "
        "its unit (UNIT) to mGal or um/s2.",
        unit=source.unit,
    )
