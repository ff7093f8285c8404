"""Points that are copied through SQLite are those that QGIS would have written."""

import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer

from helpers import flights
from potfield.potfield_qgis.vectors import added_fields, geopackage_points

X, Y, LINE = flights.joined(flights.block(600, 600, 150, 300, step=30))
MAG = flights.bodies(X + 1j * Y, side=600) + LINE % 3


def survey(host, change):
    table, path = host.folder / "a.csv", host.path(".gpkg")
    rows = [
        f"{x + 5e5},{y + 7e6},{line},{mag if n % 50 else ''},{2**60 + n},é{n},2020-01-02,{n % 2}\n"
        for n, (x, y, line, mag) in enumerate(zip(X, Y, LINE, MAG))
    ]
    table.write_text("x,y,line,mag,code,note,day,good\n" + "".join(rows), "utf-8")
    kinds = "CoordX,CoordY,Integer,Real,Integer64,String,Date,Integer(Boolean)"
    table.with_suffix(".csvt").write_text(kinds)
    options = ["-a_srs", "EPSG:32721", "-nln", "a"]
    options += {"own key": ["-lco", "FID=key"], "heights": ["-dim", "XYZ"]}.get(change, [])
    gdal.VectorTranslate(path, str(table), options=options)
    dataset = ogr.Open(path, update=True)
    dataset.GetLayer(0).DeleteFeature(3)
    if change == "no place":
        dataset.ExecuteSQL("UPDATE a SET geom = NULL WHERE fid = 90")
    del dataset
    layer = QgsVectorLayer(path, "a")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32722"))
    if change == "filter":
        layer.setSubsetString("fid <> 90")
    return layer


def levelled(host, layer):
    path = host.path(".gpkg")
    host.run(
        "levellines", INPUT=layer, FIELD="mag", OUTPUT=f"ogr:dbname='{path}' table=\"b\" (geom)"
    )
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT rtreecheck('rtree_b_geom')").fetchall() == [("ok",)]
        queries = "* FROM b", "id FROM rtree_b_geom ORDER BY id", "* FROM gpkg_ogr_contents"
        return [database.execute(f"SELECT {query}").fetchall() for query in queries]


@pytest.mark.parametrize("change", ["", "own key", "heights", "no place", "filter"])
def test_both_ways_write_the_same_table(host, monkeypatch, change):
    copies, copy = [], added_fields.copy_points
    monkeypatch.setattr(added_fields, "copy_points", lambda *a: copies.append(copy(*a)))
    monkeypatch.setattr(geopackage_points, "_BATCH", 40)
    layer = survey(host, change)
    quick = levelled(host, layer)
    monkeypatch.setattr(added_fields, "points_to_copy", lambda *_: None)
    assert levelled(host, layer) == quick
    assert len(copies) == (change in ("", "own key"))


@pytest.mark.parametrize("edit", ["DELETE FROM a WHERE fid = 90", "INSERT INTO a (mag) VALUES (1)"])
def test_a_point_that_is_deleted_or_added_before_the_copy_is_noticed(host, monkeypatch, edit):
    layer, copy, target = survey(host, ""), added_fields.copy_points, host.path(".gpkg")

    def edit_and_copy(*arguments):
        ogr.Open(layer.source(), update=True).ExecuteSQL(edit)
        copy(*arguments)

    monkeypatch.setattr(added_fields, "copy_points", edit_and_copy)
    with pytest.raises(QgsProcessingException, match="changed while it was read"):
        host.run("levellines", INPUT=layer, FIELD="mag", OUTPUT=target)
    assert not (host.folder / target).exists()
