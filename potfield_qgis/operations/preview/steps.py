"""A step of a chain, and what it makes."""

from __future__ import annotations

import uuid
import weakref
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple, cast

from osgeo import gdal

from ....core import Cell
from ....core.numerics.strips import sample
from ...common import Log
from ...common.log import Level, RelayedLog
from ...display import raster_styles
from ...display.layer_names import STEP
from ...formats.exports.raster import write_raster
from ...provenance import Mark
from ...provenance.raster_metadata import raster_metadata
from ...provenance.record import AppliedStep
from ...rasters.local_cells import on_stored_cells
from ...rasters.raster import GridResult, Raster
from ...rasters.source import RasterSource
from ..grids import GridInput
from .held import HeldGrid

Operation = Callable[[GridInput, Any, Log], GridResult]


@dataclass(frozen=True)
class Step:
    """An algorithm's id and marks, the operation that it calls, and that one's options."""

    algorithm: str
    marks: tuple[Mark, ...]
    run: Operation
    options: Any
    #: Whether it takes one inverse transform, and so can follow a slider without a draft.
    is_quick: bool = False

    @property
    def settings(self) -> dict[str, Any]:
        """The options that are set, as the algorithm's parameters."""
        return {
            name.upper(): list(type(value)).index(value) if isinstance(value, Enum) else value
            for name, value in vars(self.options).items()
            if value not in (None, "")
        }

    def changed(self, **options: Any) -> Step:
        return replace(self, options=replace(self.options, **options))

    def as_chosen(self, found: Mapping[str, Any]) -> Step:
        """With what an earlier run chose, since a draft's larger cells would choose otherwise."""
        own = vars(self.options)
        chosen = {name: value for name, value in found.items() if own[name] is None}
        if "upward" in found and own["auto_upward"] and not own["upward"]:
            chosen.update(upward=found["upward"], auto_upward=False)
        return self.changed(**chosen)

    def coarsened(self, cell: Cell) -> Step:
        """With no length too short for such cells."""
        own, side = vars(self.options), max(cell.width, cell.height)
        least = {"min_wavelength": 2 * side, "window": 4 * side}
        return self.changed(**{n: max(own[n], least[n]) for n in least if own.get(n)})


class Picture(NamedTuple):
    """A GeoTIFF in memory, and its style. The file lasts as long as its `stage`."""

    path: str
    style: raster_styles.Style
    stage: Stage


class Stage:
    """A step that was run on a grid."""

    def __init__(self, step: Step, given: HeldGrid, log: Log) -> None:
        self.step, self.given, told = step, given, RelayedLog(log)
        given.take_response()  # that of a run that was cancelled
        grid, source, product, self.found = step.run(given, step.options, told)
        self.response, self._look = given.take_response(), product.look
        self.notes = told.messages[Level.WARNING] + told.messages[Level.RESULT]
        applied = AppliedStep(step.algorithm, step.settings, product.label, step.marks)
        title = STEP.join((source.name, product.label))
        record = product.record_for(source).after(applied)
        self.raster = Raster(on_stored_cells(grid, source, log), source.file_cells, title, record)
        self._passed_on: HeldGrid | None = None

    def passed_on(self, log: Log) -> HeldGrid:
        """The next step's input. It is read from a file, and screened, as that algorithm would."""
        if self.given.is_draft:
            return HeldGrid(self.given.asked, self.raster, is_draft=True)
        if self._passed_on is None:
            asked = self.given.asked
            file = GridInput(
                RasterSource(self._path), keep_all=asked.keep_all, trust_input=asked.trust_input
            )
            self._passed_on = HeldGrid.of(file, log)
        return self._passed_on

    def picture(self, *, is_rough: bool) -> Picture:
        """A rough one takes its colours from fewer cells."""
        values, unit = sample(self.raster.grid.values)[:: 17 if is_rough else 1], self.raster.unit
        return Picture(self._path, raster_styles.in_sunlight(self._look, values, unit), self)

    @cached_property
    def _path(self) -> str:
        raster, folder = self.raster, PurePosixPath("/vsimem", uuid.uuid4().hex)
        gdal.Mkdir(str(folder), 0o700)
        weakref.finalize(self, gdal.RmdirRecursive, str(folder)).atexit = False
        path, metadata = folder / "preview.tif", raster_metadata(raster.name, raster.record)
        write_raster(
            cast(Path, path), raster.grid.values, raster.where, unit=raster.unit, metadata=metadata
        )
        return str(path)
