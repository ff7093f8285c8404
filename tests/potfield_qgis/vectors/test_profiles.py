import math

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProcessingFeatureSource

from helpers.geology import layer
from helpers.host import wkt
from potfield.potfield_qgis.common.log import SilentLog
from potfield.potfield_qgis.vectors.profiles import read_profiles
from potfield.potfield_qgis.vectors.reader import VectorSource

CUSTOM = "+proj=tmerc +lat_0=-15 +lon_0=-49 +k=1 +a=6378000 +b=6357000"


@pytest.mark.parametrize(
    ("crs", "points", "metres", "azimuth"),
    [
        ("EPSG:4326", "10 90, 10 0", 10_001_965.729, 180),  # WGS 84's quarter meridian
        ("EPSG:4326", "179 0, 181 0", 6_378_137 * math.radians(2), 90),
        ("+proj=longlat +R=3396190", "0 0, -60 0", 3_396_190 * math.pi / 3, 270),
        (f"{CUSTOM} +units=m", "0 0, 30 40", 50, 36.87),
        (f"{CUSTOM} +units=ft", "0 0, -3000 -4000", 1524, 216.87),
        ('LOCAL_CS["mine",UNIT["foot",0.3048]]', "0 0, -3000 4000", 1524, 323.13),
        ("", "0 0, 30 40", 50, 36.87),
    ],
)
def test_a_line_is_measured_on_the_ground_in_any_crs(plugin, crs, points, metres, azimuth):
    lines = layer("LineString", [("A", f"LINESTRING({points})")])
    source = VectorSource(QgsProcessingFeatureSource(lines, QgsProcessingContext()), lines)
    system = QgsCoordinateReferenceSystem.fromWkt(crs and wkt(crs))
    (profile,) = read_profiles(source, system, "", SilentLog())
    assert profile.length == pytest.approx(metres, rel=1e-6)
    assert profile.azimuth == pytest.approx(azimuth, abs=0.01)
