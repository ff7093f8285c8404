import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from helpers.host import read


def layer(crs, places):
    points = QgsVectorLayer(f"Point?crs={crs}&field=z:double", "points", "memory")
    for x, y in places:
        feature = QgsFeature(points.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
        feature.setAttributes([x + y])
        points.dataProvider().addFeature(feature)
    return points


def block(west, south, step):
    return [(west + step * east, south + step * north) for east in range(6) for north in range(6)]


@pytest.mark.parametrize("lost", [1, 200])
@pytest.mark.parametrize(
    ("crs", "places"), [("EPSG:31982", block(65e4, 828e4, 100)), ("EPSG:4326", block(15, 52, 1e-4))]
)
def test_points_at_zero_do_not_change_the_grid(host, crs, places, lost):
    clean, stray = (
        host.run("gridpoints", INPUT=layer(crs, own), FIELD="z", OUTPUT=host.path())["OUTPUT"]
        for own in (places, places + [(0, 0)] * lost)
    )
    assert read(stray) == pytest.approx(read(clean), nan_ok=True)
    assert f"no fix: {lost} (features 37" in host.warnings


def test_a_far_point_is_named(host):
    points = layer("EPSG:31982", [*block(65e4, 828e4, 100), (66e4, 828e4)])
    host.run("gridpoints", INPUT=points, FIELD="z", OUTPUT=host.path())
    assert "far from all the others: 1 (features 37)" in host.warnings


@pytest.mark.parametrize("dummy", [-32767, -10000, 0])
def test_a_dummy_value_is_named_by_line(host, dummy):
    path = host.folder / "mag.csv"
    path.write_text(f"line,X,Y,mag\n10,0,0,23500\n20,10,0,{dummy}\n9999,1000,0,23600\n")
    host.run("importsurvey", INPUT=str(path), OUTPUT=host.path(".gpkg"))
    assert f"mag is {dummy} in 1 rows (lines 3)" in host.warnings
    assert host.warnings.count("KEEP_ALL") == 1
