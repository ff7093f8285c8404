"""Headings of heights above the ellipsoid, and of the geoid's own height."""

import pytest

from potfield.potfield_qgis.formats.tables.height_names import geoid_column, is_ellipsoidal

ELLIPSOIDAL = [
    "ellipsoidal_height",
    "HAE",
    "zWGS84",
    "ZWGS84",
    "altitude elipsoidal",
    "Altitude geométrica (m)",
    "h_ell",
    "ELLHT",
    "HeightOverEllipsoid",
    "Ellip. Hgt",
    "WGS84 height",
    "elev_wgs84",
    "ELLIPSOIDHEIGHT",
]
GEOID = [
    "geoid",
    "Geoid separation",
    "geoid_n_m",
    "GEOIDSEP",
    "Geoid height (ft)",
    "N_geoid",
    "Undulation",
    "Altura geoidal",
    "Ondulação geoidal",
    "altura del geoide",
    "Geoid height above ellipsoid",
    "EGM96 geoid",
]
NEITHER = [
    "height",
    "elevation",
    "N",
    "lat_wgs84",
    "WGS84_X",
    "well",
    "cell_z",
    "Height above geoid",
    "HeightOverGeoid",
    "z_geoid",
    "elev_geoid",
    "Geoid model",
    "FACOR_GEOID",
    "Height WGS84 EGM96",
    "Altitude ortométrica",
]


@pytest.mark.parametrize("heading", ELLIPSOIDAL + GEOID + NEITHER)
def test_headings(heading):
    assert is_ellipsoidal(heading) == (heading in ELLIPSOIDAL)
    assert geoid_column(["station", heading]) == (heading if heading in GEOID else "")
