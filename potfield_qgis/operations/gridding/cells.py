"""What the griddings share: the survey to grid, and the cells that suit it."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ....core import Grid, gridding
from ...common import Budget, Log
from ...provenance.record import LineLayout
from ...rasters.raster import Raster
from ...vectors.flight_lines import line_field
from ..surveys.survey import Fields, PointInput, Survey


class Ties(IntEnum):
    IF_THEY_AGREE = 0
    NONE = 1
    ALL = 2


@dataclass(frozen=True)
class GriddingOptions:
    """Lengths are metres. Those that are None follow from the spacing of the points."""

    field: str
    line_field: str = ""
    cell_size: float | None = None
    max_distance: float | None = None
    #: Even a tie that agrees shows in a tilt map.
    ties: Ties = Ties.NONE
    without_turns: bool = False
    budget: Budget = dataclasses.field(default_factory=Budget)


def survey_to_grid(
    points: PointInput, options: GriddingOptions, log: Log, until: float, heights: str = ""
) -> Survey:
    """The readings of the field to grid, and of the field of `heights` if that is given."""
    fields = Fields(options.field, heights, line_field(points.source, options.line_field))
    return Survey(points, fields, log, until, for_grid=True)


def cell_and_distance(survey: Survey, options: GriddingOptions, log: Log) -> tuple[float, float]:
    """The cell size and the blanking distance, as given or from the survey's spacing."""
    suggested = gridding.suggest_cell_size(survey.gap, survey.lines)
    cell = options.cell_size if options.cell_size is not None else suggested
    distance = options.max_distance
    if distance is None:
        distance = gridding.suggest_max_distance(survey.gap, cell, survey.lines)
    log.info(
        "Cell size: {cell:g} m; the points' spacing suggests {suggested:g} m. Cells over "
        "{distance:g} m from data are left blank.",
        cell=cell,
        suggested=suggested,
        distance=distance,
    )
    return cell, distance


def gridded(survey: Survey, grid: Grid, west: float, north: float) -> Raster:
    """The survey's grid, whose first cell is centred on (west, north), with its lines on record."""
    where = survey.plane.georeference(west, north, grid.cell.width, grid.shape)
    cell, layout = where.cell_at(grid.shape[1] / 2, grid.shape[0] / 2), None
    if cell and survey.lines.is_line_survey:
        on_map = math.radians(survey.lines.usual_azimuth)
        azimuth = math.degrees(math.atan2(*cell.to_ground(np.sin(on_map), -np.cos(on_map))))
        layout = LineLayout(round(survey.lines.usual_spacing(), 3), round(azimuth, 2) % 180)
    return Raster(grid, where, survey.name, replace(survey.record, lines=layout))
