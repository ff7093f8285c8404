"""Theta map."""

from ...core import edges, tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations.edges import EdgeMap
from ...potfield_qgis.rasters.raster import Product
from ..base import About
from ..grids import LEVEL_SURVEY
from .edge_map import RIGHT_ANGLE, EdgeAlgorithm


class Theta(EdgeAlgorithm):
    about = About(
        id="theta",
        title=tr("Theta map"),
        tags=tr("theta, normalized gradient, edges, normalised, edge detection"),
        shows=tr(
            "The angle acos(THDR / ASA). It is lowest, and drawn brightest, on edges, whatever "
            "their strength."
        ),
        use=tr(
            "To outline shallow bodies of very different strength in gravity or pole-reduced data."
        ),
        units=tr(
            "Radians from 0 to π/2, or degrees on request. This is the angle, not its cosine."
        ),
        limits=tr(
            "It draws deep bodies too wide, and false edges between highs and lows. It equals π/2 "
            "- TDX."
        )
        + LEVEL_SURVEY,
        source=tr("Wijns et al. (2005)."),
    )
    edge_map = EdgeMap(
        edges.theta,
        Product(
            tr("theta"), "rad", raster_styles.angles(0, RIGHT_ANGLE, raster_styles.SEQUENTIAL[::-1])
        ),
    )
