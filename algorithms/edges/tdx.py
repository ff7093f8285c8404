"""Horizontal tilt angle (TDX)."""

from ...core import edges, tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations.edges import EdgeMap
from ...potfield_qgis.rasters.raster import Product
from ..base import About
from ..grids import LEVEL_SURVEY
from .edge_map import RIGHT_ANGLE, EdgeAlgorithm


class Tdx(EdgeAlgorithm):
    about = About(
        id="tdx",
        title=tr("Horizontal tilt angle (TDX)"),
        tags=tr("TDX, normalized horizontal gradient, edges, normalised, edge detection"),
        shows=tr(
            "The angle atan2(THDR, |fz|). It has sharp ridges on edges, whatever their strength."
        ),
        use=tr(
            "To outline shallow bodies of very different strength in gravity or pole-reduced data."
        ),
        units=tr("Radians from 0 to π/2, or degrees on request."),
        limits=tr("It draws deep bodies too wide, and false edges between highs and lows.")
        + LEVEL_SURVEY,
        source=tr("Cooper and Cowan (2006)."),
    )
    edge_map = EdgeMap(
        edges.tdx,
        Product(tr("TDX"), "rad", raster_styles.angles(0, RIGHT_ANGLE, raster_styles.SEQUENTIAL)),
    )
