"""A row at 0,0 in a layer from elsewhere changes no other row's result."""

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from helpers import flights

PLACES = np.concatenate(flights.block(600, 600, 150, 300, step=30)) + (65e4 + 828e4j)
RUNS = {
    "levellines": ("levelled", {"FIELD": "g"}),
    "correctlines": (
        "corrected",
        {"FIELD": "g", "IGRF": True, "DATE": "2001", "DESPIKE": True, "TRUST_INPUT": True},
    ),
    "gravitystations": ("free_air", {"GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h"}),
}


def results(host, name, rows):
    points = QgsVectorLayer("Point?crs=EPSG:31982&field=g:double&field=h:double", "", "memory")
    for place, value in rows:
        feature = QgsFeature(points.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(place.real, place.imag)))
        feature.setAttributes([value, 100.0])
        points.dataProvider().addFeature(feature)
    field, given = RUNS[name]
    made = host.run(name, INPUT=points, OUTPUT=host.path(".gpkg"), **given)["OUTPUT"]
    cells = [feature[field] for feature in QgsVectorLayer(made).getFeatures()]
    return [cell if isinstance(cell, float) else None for cell in cells]


@pytest.mark.parametrize("name", RUNS)
def test_it_is_named_and_kept_with_no_result(host, name):
    rows = [(place, 978_300 + number / 50) for number, place in enumerate(PLACES)]
    clean = results(host, name, rows)
    assert "no fix" not in host.warnings
    found = results(host, name, [*rows[:7], (0j, 978_300.0), *rows[7:]])
    assert "no fix: 1 (features 8)" in host.warnings
    assert found.pop(7) is None
    assert found == pytest.approx(clean, abs=0.001)
