"""Horizontal gradient of the tilt (TDR_THDR)."""

from ...core import edges, tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations.edges import EdgeMap
from ...potfield_qgis.rasters.raster import Product
from ..base import About
from ..grids import LEVEL_SURVEY
from .edge_map import EdgeAlgorithm


class TiltGradient(EdgeAlgorithm):
    about = About(
        id="tiltgradient",
        title=tr("Horizontal gradient of the tilt (TDR_THDR)"),
        tags=tr(
            "TDR_THDR, HD_TDR, THDR_TDR, tilt derivative, local wavenumber, edges, total "
            "horizontal derivative of the tilt, edge detection"
        ),
        shows=tr(
            "The steepness of the tilt angle. It has narrow ridges over shallow edges, whatever "
            "their strength."
        ),
        use=tr("For fine, shallow structure in clean data."),
        units=tr("Radians per metre, or degrees per metre on request."),
        limits=tr(
            "It uses second derivatives, so it is the edge map most hurt by noise, and it fades "
            "with depth."
        )
        + LEVEL_SURVEY,
        source=tr("Verduzco et al. (2004)."),
    )
    edge_map = EdgeMap(
        edges.tilt_gradient, Product(tr("tilt gradient"), "rad/m", raster_styles.AMPLITUDE), order=2
    )
