"""A grid together with its place, name and record, and the description of a result."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ...core import Grid, tr
from ..crs.georeference import Georeference
from ..display.raster_styles import Look
from ..provenance import Provenance, Quantity


@dataclass(frozen=True)
class Raster:
    grid: Grid
    where: Georeference
    name: str
    record: Provenance = field(default_factory=Provenance)
    #: The same on the cells of its file, if `on_even_cells` has put it on others.
    stored: Raster | None = None

    @property
    def file_cells(self) -> Georeference:
        """Where its results lie."""
        return (self.stored or self).where

    def points_at(self, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """X and y in the CRS of its file, for rows of (row, column) of its grid."""
        x, y = self.where.points_at(positions)
        if self.stored is None or not len(x):
            return x, y
        return self.stored.where.brought(x, y, self.where.wkt)

    @property
    def unit(self) -> str:
        """Empty if neither the file nor the user gave one."""
        return self.record.unit

    def result(self, grid: Grid, product: Product, **found: Any) -> GridResult:
        """A grid that was made from this one."""
        return GridResult(grid, self, product, found)

    def knowing(self, **facts: Any) -> Raster:
        """The raster with those of these facts that are not None, such as a `date`, on record."""
        known = {name: fact for name, fact in facts.items() if fact is not None}
        return replace(self, record=replace(self.record, **known))


@dataclass(frozen=True)
class Product:
    """What a result is, and how it is named and coloured."""

    #: Follows the survey's name in the layer's name: "tilt".
    label: str
    #: `{field}` stands for the input's unit: "{field}/m".
    unit: str
    look: Look
    #: None for the input's, or for what the unit says where that differs.
    quantity: Quantity | None = None

    def record_for(self, source: Raster) -> Provenance:
        """The result's record, less the step that makes it."""
        is_unknown = not source.unit and self.unit == "{field}"
        unit = "" if is_unknown else self.unit.replace("{field}", source.unit or tr("units"))
        return source.record.holding(self.quantity, unit)


class GridResult(NamedTuple):
    """What an operation makes: values on the cells of `source`, and what they are."""

    grid: Grid
    source: Raster
    product: Product
    #: Numbers that the work chose or measured, each under the name of its option or result.
    found: Mapping[str, Any]
