"""Analytic signal amplitude (ASA)."""

from ...core import edges, tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations.edges import EdgeMap
from ...potfield_qgis.provenance import Quantity, expectations
from ...potfield_qgis.rasters.raster import Product
from ..base import About
from ..grids import LEVEL_SURVEY
from .edge_map import EdgeAlgorithm


class AnalyticSignal(EdgeAlgorithm):
    about = About(
        id="analyticsignal",
        title=tr("Analytic signal amplitude (ASA)"),
        tags=tr(
            "AS, ASA, TGA, total gradient, analytical signal, remanence, edges, AAS, 3D analytic "
            "signal amplitude, energy envelope"
        ),
        shows=tr(
            "The size of the whole gradient, hypot(fx, fy, fz). It peaks over the edges of wide "
            "bodies and the centres of narrow ones."
        ),
        use=tr(
            "To find magnetic bodies where remanence or a low latitude makes reduction to the "
            "pole unsafe."
        ),
        units=tr("The grid's unit per metre, such as nT/m or mGal/m."),
        limits=tr(
            "It fades with depth and merges close bodies. Its shape is independent of the "
            "magnetization's direction only over long, straight bodies."
        )
        + LEVEL_SURVEY,
        source=tr("Roest et al. (1992); Li (2006)."),
    )
    edge_map = EdgeMap(
        edges.analytic_signal,
        Product(tr("analytic signal"), "{field}/m", raster_styles.AMPLITUDE, Quantity.EDGE_MAP),
        expectations.HARMONIC,
    )
