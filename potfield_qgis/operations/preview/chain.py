"""Runs a chain from the first step that has changed."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsRectangle

from ....core import Cell, PotfieldError, rounded, tr
from ....core.fourier.wavenumbers import Response, Wavenumbers
from ...common import Log
from ...crs.qgis_crs import own_lookups
from ...rasters.extent import within_extent
from ..grids import GridInput
from .held import DRAFT_CELLS, HeldGrid, averaged
from .steps import Picture, Stage, Step

#: The most that are previewed whole.
WHOLE_CELLS = 2_250_000
_VIEW_MARGIN = 1.25  # keeps the worst of the edges' effect out of sight


class Trial(NamedTuple):
    """A grid is read again only if it is another object, or its file has changed."""

    grid: GridInput
    steps: Sequence[Step] = ()
    #: The step whose curves are wanted.
    selected: int = 0
    #: The part to preview, in the grid's CRS; None for all.
    view: QgsRectangle | None = None
    #: Whether a draft will do.
    is_moving: bool = False


class Curves(NamedTuple):
    """The radial spectrum of a step's input, and its filter's gain, averaged over directions."""

    wavelength: np.ndarray
    power: np.ndarray
    gain: np.ndarray | None


class Seen(NamedTuple):
    #: None for a chain with no steps.
    picture: Picture | None
    curves: Curves | None
    notes: list[str]


class Preview:
    """But for a draft or a view, its result is the one that the algorithms write."""

    def __init__(self) -> None:
        self._whole: HeldGrid | None = None
        self._stamp = 0.0
        self._first: HeldGrid | None = None
        self._view: QgsRectangle | None = None
        self._stages: list[Stage] = []
        self._found: dict[tuple[int, str], Mapping[str, Any]] = {}

    def show(self, trial: Trial, log: Log) -> Seen:
        first, steps = self._read(trial, log), trial.steps
        same = [stage.step == step for stage, step in zip(self._stages, steps)]
        kept = [*same, False].index(False)
        is_quick = len(steps) - kept < 2 and all(step.is_quick for step in steps[kept:])
        if trial.is_moving and not is_quick and first.raster.grid.values.size > DRAFT_CELLS:
            with suppress(PotfieldError):  # such as a wavelength that only the true cells hold
                return self._seen(first, self._draft(first, steps, kept, log), trial, log)
        del self._stages[kept:]
        for number, step in enumerate(steps[kept:], kept):
            given = self._stages[-1].passed_on(log) if number else first
            self._stages.append(Stage(step, given, log))
            self._found[number, step.algorithm] = self._stages[-1].found
        return self._seen(first, self._stages, trial, log)

    def _read(self, trial: Trial, log: Log) -> HeldGrid:
        uri = trial.grid.source.uri
        stamp = os.path.getmtime(uri) if os.path.isfile(uri) else 0.0
        if self._whole is None or self._whole.asked is not trial.grid or stamp != self._stamp:
            self._whole = self._first = None
            with own_lookups():
                self._whole, self._stamp = HeldGrid.of(trial.grid, log), stamp
        if self._first is None or trial.view != self._view:
            self._first = self._whole if trial.view is None else _part(self._whole, trial.view, log)
            self._view, self._stages, self._found = trial.view, [], {}
        return self._first

    def _draft(self, first: HeldGrid, steps: Sequence[Step], kept: int, log: Log) -> list[Stage]:
        stages = self._stages[:kept]
        for number, step in enumerate(steps[kept:], kept):
            given = stages[-1].passed_on(log) if number else first
            chosen = step.as_chosen(self._found.get((number, step.algorithm), {}))
            if number == kept:  # not coarsened, or its slider would seem to do nothing
                stages.append(Stage(chosen, given.draft, log))
            else:
                stages.append(Stage(chosen.coarsened(given.raster.grid.cell), given, log))
        return stages

    def _seen(self, first: HeldGrid, stages: list[Stage], trial: Trial, log: Log) -> Seen:
        curves, selected = None, trial.selected
        if not any(stage.given.is_draft for stage in stages[:selected]):
            given = stages[selected - 1].passed_on(log) if selected else first
            rings, response = given.power(log), stages[selected].response if stages else None
            gain = response and _mean_gain(response, rings.wavenumber, given.raster.grid.cell)
            curves = Curves(2 * np.pi / rings.wavenumber, rings.power, gain)
        if not stages:
            return Seen(None, curves, first.warnings)
        notes = [text for stage in stages for text in stage.given.warnings + stage.notes]
        picture = stages[-1].picture(is_rough=trial.is_moving)
        return Seen(picture, curves, list(dict.fromkeys(notes)))


def _part(whole: HeldGrid, view: QgsRectangle, log: Log) -> HeldGrid:
    wider = QgsRectangle(view)
    wider.scale(_VIEW_MARGIN)
    try:
        with own_lookups():
            raster = within_extent(whole.raster, lambda crs: wider, log)
    except PotfieldError:
        raise PotfieldError("The grid lies outside the view; zoom to it.") from None
    part = HeldGrid(whole.asked, averaged(raster, WHOLE_CELLS // 2))
    part.warnings = list(whole.warnings)
    if part.raster is not raster:
        text = tr("The view is averaged to cells of {size} m; zoom in to see the grid's own.")
        part.warnings.insert(0, text.format(size=rounded(part.raster.grid.cell.width)))
    return part


def _mean_gain(response: Response, wavenumber: np.ndarray, cell: Cell) -> np.ndarray:
    angle = np.linspace(0, np.pi, 90, endpoint=False)[:, None]
    east, north = wavenumber * np.sin(angle), wavenumber * np.cos(angle)
    phases = (x * east + y * north for x, y in (cell.column_step, cell.row_step))
    return np.abs(response(Wavenumbers(cell, *phases))).mean(axis=0)
