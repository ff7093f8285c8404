"""What the user says of a map sheet."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

from qgis.core import QgsCoordinateTransformContext, QgsMapLayer

from ...crs.qgis_crs import DrawnExtent
from ...display import raster_styles

PanelStretch = Enum("PanelStretch", "OWN LINEAR LINEAR_BY_UNIT")
GeologyStyle = Enum("GeologyStyle", "OUTLINES OWN")


@dataclass(frozen=True)
class SheetOptions:
    """The paper is in millimetres, and the opacity a percentage."""

    #: By role: the grids' own as INPUT, and GEOLOGY, FAULTS, DRILL_HOLES, CONTACTS and OVERLAYS.
    layers: Mapping[str, Sequence[QgsMapLayer]]
    #: For each role, the letters of the panels that show it, as they were typed.
    panels: Mapping[str, str] = field(default_factory=dict)
    #: Whether a layer was opened without its file's style.
    is_from_path: Callable[[QgsMapLayer], bool] = lambda layer: False
    label_field: str = ""
    hole_field: str = ""
    geology_style: GeologyStyle = GeologyStyle.OUTLINES
    contours: bool = False
    #: In each grid's unit. It implies `contours`.
    contour_interval: float | None = None
    contours_panels: str = ""
    title: str = ""
    captions: str = ""
    note: str = ""
    extent: DrawnExtent | None = None
    stretch: PanelStretch = PanelStretch.OWN
    opacity: float = 15
    sun: raster_styles.Sun = field(default_factory=raster_styles.Sun)
    paper: tuple[float, float] = (210, 297)
    columns: int = 0
    dpi: int = 300
    pack: bool = True
    shifts: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)
