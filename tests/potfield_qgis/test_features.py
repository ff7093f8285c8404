import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingParameterFeatureSink,
    QgsVectorLayer,
    QgsWkbTypes,
)

from potfield.algorithms.base import About, Algorithm
from potfield.potfield_qgis.features import make_field, write_features


class TwoPoints(Algorithm):
    about = About("twopoints", *["text"] * 7)

    def group(self):
        return "tests"

    def parameters(self):
        return [QgsProcessingParameterFeatureSink("OUTPUT", "Points")]

    def execute(self, job):
        point = QgsGeometry.fromWkt("POINT(1 2)")
        write_features(
            job,
            "OUTPUT",
            [(point, [np.float32(2.5), np.int64(7), "São"]), (point, [np.nan, None, ""])],
            fields=[make_field("depth", float), make_field("line", int), make_field("unit", str)],
            geometry_type=QgsWkbTypes.Type.Point,
            crs=QgsCoordinateReferenceSystem("EPSG:4326"),
            title="survey - points",
            style=lambda layer: layer.setOpacity(0.5),
        )


@pytest.mark.parametrize("kind", ["TEMPORARY_OUTPUT", ".gpkg", ".shp"])
def test_features_load_named_and_styled(host, kind):
    target = host.path(kind) if kind.startswith(".") else kind
    layer = host.load(TwoPoints().create(), OUTPUT=target)["survey - points"]
    assert layer.opacity() == 0.5
    first, second = layer.getFeatures()
    assert first.attributes()[-3:] == [2.5, 7, "São"]
    assert not second["depth"]


def test_a_file_keeps_its_style_and_can_be_replaced(host):
    import processing

    target = host.path(".gpkg")
    for _ in range(2):
        processing.run(TwoPoints().create(), {"OUTPUT": target})
    assert ogr.Open(target).GetLayer(0).GetFeatureCount() == 2
    assert QgsVectorLayer(target).opacity() == 0.5
