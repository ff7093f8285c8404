"""Tilt angle (TDR)."""

from ...core import edges, tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations.edges import EdgeMap
from ...potfield_qgis.rasters.raster import Product
from ..base import About
from ..grids import LEVEL_SURVEY
from .edge_map import RIGHT_ANGLE, EdgeAlgorithm


class Tilt(EdgeAlgorithm):
    about = About(
        id="tilt",
        title=tr("Tilt angle (TDR)"),
        tags=tr("TDR, tilt derivative, ISA, local phase, edges, edge detection"),
        shows=tr(
            "The angle of the gradient from the horizontal, atan2(fz, THDR). It is positive over "
            "a dense or magnetic body, peaks over its centre, and crosses zero near its edge."
        ),
        use=tr(
            "To see weak and strong anomalies alike, and to follow units under cover. Reduce a "
            "magnetic grid to the pole first."
        ),
        units=tr("Radians from -π/2 to π/2, or degrees on request."),
        limits=tr(
            "It amplifies noise in quiet areas; continue upward by a cell or two to suppress it. "
            "The zero line lies outside deep bodies."
        )
        + LEVEL_SURVEY,
        source=tr("Miller and Singh (1994)."),
    )
    edge_map = EdgeMap(
        edges.tilt,
        Product(
            tr("tilt"),
            "rad",
            raster_styles.angles(-RIGHT_ANGLE, RIGHT_ANGLE, raster_styles.DIVERGING),
        ),
    )
