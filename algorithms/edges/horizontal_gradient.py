"""Total horizontal gradient (THDR)."""

from ...core import edges, tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations.edges import EdgeMap
from ...potfield_qgis.provenance import Quantity
from ...potfield_qgis.rasters.raster import Product
from ..base import About
from ..grids import LEVEL_SURVEY
from .edge_map import EdgeAlgorithm


class HorizontalGradient(EdgeAlgorithm):
    about = About(
        id="horizontalgradient",
        title=tr("Total horizontal gradient (THDR)"),
        tags=tr(
            "THDR, THG, THD, HGM, GHT, total horizontal derivative, edges, contacts, HG, HGA, "
            "horizontal gradient magnitude, edge detection"
        ),
        shows=tr("The steepness of the field, hypot(fx, fy). Its ridges lie over steep contacts."),
        use=tr(
            "To map contacts and faults in gravity or pole-reduced data. It needs only horizontal "
            "derivatives, so it stands noise well."
        ),
        units=tr("The grid's unit per metre, such as nT/m or mGal/m."),
        limits=tr(
            "It fades with depth, so shallow bodies hide deep ones. Ridges move down-dip over "
            "sloping contacts, and off the contact if a magnetic grid is not reduced to the pole."
        )
        + LEVEL_SURVEY,
        source=tr("Cordell and Grauch (1985)."),
    )
    edge_map = EdgeMap(
        edges.horizontal_gradient,
        Product(tr("horizontal gradient"), "{field}/m", raster_styles.AMPLITUDE, Quantity.EDGE_MAP),
    )
