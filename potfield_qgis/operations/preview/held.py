"""A grid that stays in memory with its transform, for one trial after another."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import Any

from ....core import Grid, Progress
from ....core.fourier.spectrum import RadialPower, Spectrum
from ....core.fourier.wavenumbers import Response
from ....core.sampling import block_means
from ...common import Log, Need
from ...common.log import Level, RelayedLog
from ...provenance import expectations
from ...rasters.raster import Raster
from ..grids import GridInput

DRAFT_CELLS = 65_000


class HeldGrid(GridInput):
    """Stands for the input that was `asked` for, in any operation."""

    def __init__(self, asked: GridInput, raster: Raster, *, is_draft: bool = False) -> None:
        super().__init__(asked.source, trust_input=asked.trust_input)
        self.asked, self.raster, self.is_draft = asked, raster, is_draft
        #: What reading it warned of.
        self.warnings: list[str] = []
        self._even: dict[tuple[str, bool], tuple[Raster, list[str]]] = {}
        self._spectra: dict[Grid, _KeptSpectrum] = {}
        self._power: RadialPower | None = None

    @classmethod
    def of(cls, asked: GridInput, log: Log) -> HeldGrid:
        told = RelayedLog(log)
        held = cls(asked, asked.as_stored(Need(0), told))
        held.warnings = told.messages[Level.WARNING]
        return held

    def as_stored(self, need: Need, log: Log) -> Raster:
        return self.raster

    def read_even(
        self, expects: expectations.Expectation, need: Need, log: Log, finer: bool = False
    ) -> Raster:
        key = expects.wanted, finer
        if key not in self._even:
            told = RelayedLog(log)
            self._even[key] = (
                super().read_even(expects, need, told, finer),
                told.messages[Level.WARNING],
            )
        else:
            for text in self._even[key][1]:
                log.tell(Level.WARNING, text)
        return self._even[key][0]

    def spectrum(self, source: Raster, progress: Progress) -> _KeptSpectrum:
        if source.grid not in self._spectra:
            self._spectra[source.grid] = _KeptSpectrum(source.grid, progress)
        return self._spectra[source.grid]

    def take_response(self) -> Response | None:
        """The filter that was last applied to it, if any was since this was last asked."""
        taken = None
        for spectrum in self._spectra.values():
            taken, spectrum.response = spectrum.response or taken, None
        return taken

    def power(self, log: Log) -> RadialPower:
        if self._power is None:
            source = self.read_even(expectations.ANYTHING, Need(0), log, finer=True)
            self._power = self.spectrum(source, log.progress).radial_power(log.progress)
        return self._power

    @cached_property
    def draft(self) -> HeldGrid:
        return HeldGrid(self.asked, averaged(self.raster, DRAFT_CELLS), is_draft=True)


def averaged(raster: Raster, cells: int) -> Raster:
    """The raster in as large blocks as it takes to have no more than about so many cells."""
    size = math.ceil(math.sqrt(raster.grid.values.size / cells))
    if size == 1:
        return raster
    grid = block_means(raster.grid, size)
    x, a, b, y, d, e = raster.where.transform
    transform = x, size * a, size * b, y, size * d, size * e
    where = replace(raster.where, transform=transform, shape=grid.shape)
    return replace(raster, grid=grid, where=where)


class _KeptSpectrum(Spectrum):
    """It notes the last filter, so that the curve on show is the one that made the map."""

    response: Response | None = None

    def apply(self, response: Response, *others: Any, **named: Any) -> Grid:
        self.response = response
        return super().apply(response, *others, **named)

    def release(self) -> None:
        """Keep it."""
