"""A grid together with its place, name and unit, and the description of a result."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.grid import Grid
from ...core.text import tr
from ..crs.ground import Georeference
from ..display.raster_styles import Look

TITLE_KEY = "POTFIELD_TITLE"


@dataclass(frozen=True)
class Raster:
    """What the reader returns."""

    grid: Grid
    where: Georeference
    name: str
    #: Empty if neither the file nor the user gave one.
    unit: str = ""


@dataclass(frozen=True)
class Product:
    """How a result is named, labelled and coloured."""

    #: Follows the survey's name in the layer's name: "tilt".
    label: str
    #: `{field}` stands for the input's unit: "{field}/m".
    unit: str
    look: Look

    def unit_for(self, source: Raster) -> str:
        """The unit, given the input's."""
        if not source.unit and self.unit == "{field}":
            return ""
        return self.unit.replace("{field}", source.unit or tr("units"))
