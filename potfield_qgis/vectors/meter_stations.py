"""Writes the stations of an adjusted gravity network."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core import tr
from ...core.gravimeter.network import Network
from ...core.gravimeter.setups import Setups
from ..crs import crs_names
from ..crs.qgis_crs import as_qgis_crs
from ..crs.systems import reproject, spatial_reference
from ..display.layer_names import STEP
from ..display.vector_styles import by_last_field
from ..provenance import Provenance, Quantity
from ..saving.outputs import Outputs
from .writer import VectorProduct, make_field, write_features

# Gravity comes last, to colour the points.
_FIELDS = {
    "station": (str, Quantity.OTHER, ""),
    "position": (str, Quantity.OTHER, ""),
    "setups": (int, Quantity.OTHER, ""),
    "height": (float, Quantity.LENGTH, "m"),
    "std_error": (float, Quantity.OTHER, "mGal"),
    "gravity": (float, Quantity.GRAVITY, "mGal"),
}


class Places(NamedTuple):
    """Where each station is; NaN where that is unknown."""

    names: list[str]
    #: Degrees in WGS 84, and metres above sea level.
    longitude: np.ndarray
    latitude: np.ndarray
    height: np.ndarray
    #: "table", "meter", "shared" for a meter's position that several stations have, or empty.
    source: np.ndarray
    #: The CRS to write them in.
    wkt: str


def write_stations(
    outputs: Outputs, name: str, places: Places, setups: Setups, network: Network, survey: str
) -> None:
    """Write every station that was read, with NULL for what it lacks."""
    is_placed = np.isfinite(places.longitude)
    shapes: list[QgsGeometry | None] = [None] * len(is_placed)
    if is_placed.any():
        systems = map(spatial_reference, (crs_names.from_epsg(crs_names.WGS84), places.wkt))
        x, y = reproject(places.longitude[is_placed], places.latitude[is_placed], *systems)
        for row, east, north in zip(np.flatnonzero(is_placed), x, y):
            shapes[row] = QgsGeometry.fromPointXY(QgsPointXY(east, north))
    estimates = [network.gravity.get(station, (np.nan, np.nan)) for station in places.names]
    gravity, error = np.round(estimates, 4).T
    visits = Counter(setups.station)
    sources = [source or None for source in places.source]
    rows = zip(places.names, sources, map(visits.get, places.names), places.height, error, gravity)
    product = VectorProduct(
        survey + STEP + tr("adjusted gravity"),
        [make_field(field, kind) for field, (kind, _, _) in _FIELDS.items()],
        QgsWkbTypes.Type.Point,
        as_qgis_crs(places.wkt),
        by_last_field(gravity, "mGal"),
        {field: Provenance(held, unit, survey) for field, (_, held, unit) in _FIELDS.items()},
    )
    write_features(outputs, name, zip(shapes, rows), product)
