import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import ogr

from potfield.core.progress import silent
from potfield.potfield_qgis.vectors.spatial_index import fill_index


def points(count):
    return np.random.default_rng(count).uniform(-7e6, 7e6, (2, count)).round(2)


def guard(action, table, *_):
    is_guarded = action == sqlite3.SQLITE_DELETE and table == "boxes_node"
    return sqlite3.SQLITE_DENY if is_guarded else sqlite3.SQLITE_OK


# A node holds 51, so these fill one, two and three levels, and just overflow them.
@pytest.mark.parametrize("count", [1, 51, 52, 2601, 2602])
@pytest.mark.parametrize("is_guarded", [False, True])
def test_the_tree_is_sound_and_finds_every_point(count, is_guarded):
    x, y = points(count)
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("CREATE VIRTUAL TABLE boxes USING rtree(id, west, east, south, north)")
        if is_guarded:
            database.set_authorizer(guard)
        fill_index(database, "boxes", x, y, silent)
        assert database.execute("SELECT rtreecheck('boxes')").fetchall() == [("ok",)]
        at = "SELECT id FROM boxes WHERE west <= :x AND east >= :x AND south <= :y AND north >= :y"
        for row in range(count):
            assert database.execute(at, {"x": x[row], "y": y[row]}).fetchall() == [(row + 1,)]


def test_an_imported_layer_can_be_searched_and_edited(host):
    x, y = points(3000) / 100 + [[5e5], [7e6]]
    table, path = host.path(".csv"), host.path(".gpkg")
    np.savetxt(table, np.column_stack([x, y]), header="x y")
    host.run("importsurvey", INPUT=table, CRS="EPSG:32722", OUTPUT=path)
    dataset = ogr.Open(path, update=True)
    layer = dataset.GetLayer(0)
    layer.StartTransaction()
    for row in range(200):
        layer.DeleteFeature(row + 1)
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT({x[row]} {y[row]})"))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    layer.SetSpatialFilterRect(5e5, 7e6, 5.3e5, 7.03e6)
    found = sorted(feature.GetGeometryRef().GetX() for feature in layer)
    assert found == sorted(x[(x >= 5e5) & (x <= 5.3e5) & (y >= 7e6) & (y <= 7.03e6)])
    check = f"SELECT rtreecheck('rtree_{layer.GetName()}_geom')"
    del layer, dataset
    with closing(sqlite3.connect(path)) as database:
        assert database.execute(check).fetchall() == [("ok",)]
