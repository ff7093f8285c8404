"""Tilt of the horizontal gradient (TAHG)."""

from functools import partial

from ...core import edges, tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations.edges import EdgeMap
from ...potfield_qgis.rasters.raster import Product
from ..base import About
from ..grids import LEVEL_SURVEY
from .edge_map import RIGHT_ANGLE, EdgeAlgorithm


class Tahg(EdgeAlgorithm):
    about = About(
        id="tahg",
        title=tr("Tilt of the horizontal gradient (TAHG)"),
        tags=tr(
            "TAHG, TTHG, ISA-GHT, edges, contacts, lineaments, tilt angle of the total horizontal "
            "gradient, edge detection"
        ),
        shows=tr(
            "The tilt angle of the total horizontal gradient. Its ridges mark shallow and deep "
            "edges equally."
        ),
        use=tr(
            "As the first choice for contacts. Among the angle maps it places deep edges best "
            "(Bello 2014), and it keeps its crests in place in noise."
        ),
        units=tr("Radians from -π/2 to π/2, or degrees on request."),
        limits=tr(
            "It needs gravity, or magnetic data reduced to the pole and free of remanence. Noise "
            "shows as a fine mesh in quiet areas; continuing upward suppresses it, and widens the "
            "ridges."
        )
        + LEVEL_SURVEY,
        source=tr("Ferreira et al. (2013)."),
    )
    edge_map = EdgeMap(
        partial(edges.tahg, release=True),
        Product(
            tr("TAHG"),
            "rad",
            raster_styles.angles(-RIGHT_ANGLE, RIGHT_ANGLE, raster_styles.SEQUENTIAL),
        ),
        order=2,
    )
