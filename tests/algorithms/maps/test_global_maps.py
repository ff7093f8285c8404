"""Sheets of grids in degrees that go round the globe, or across 180°."""

import re

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextScope, QgsProject

from helpers.host import wkt
from potfield.core import Cell, Grid
from potfield.potfield_qgis.common.log import SilentLog
from potfield.potfield_qgis.crs.georeference import Georeference
from potfield.potfield_qgis.layout.view import View
from potfield.potfield_qgis.rasters.raster import Raster

# The western and northern edges of cells of 2°, and the rows and columns.
GLOBES = {
    "nodes from 0": (-1, 91, (91, 181)),
    "cells from 0": (0, 90, (90, 180)),
    "nodes from -180": (-181, 91, (91, 181)),
    "cells from -180": (-180, 90, (90, 180)),
}
GRIDS = {**GLOBES, "past 180": (160, 10, (20, 25)), "before -180": (-200, 10, (20, 25))}


def field(longitude, latitude):
    return np.sin(np.radians(longitude + 20)) + latitude / 90


def raster(name):
    west, north, shape = GRIDS[name]
    where = Georeference((west, 2, 0, north, 0, -2), wkt("EPSG:4326"), shape)
    values = field(*where.to_map(*np.meshgrid(*(np.arange(n) + 0.5 for n in shape[::-1]))))
    return Raster(Grid(values, Cell.north_up(2e5)), where, name)


def assert_drawn_in_place(view, *rasters):
    pixels = view.pixels(200)
    centres = np.meshgrid(*(np.arange(n) + 0.5 for n in pixels.shape[::-1]))
    right = field(*pixels.to_degrees(*centres))
    for drawn in rasters:
        values = view.resample(drawn, 200, "bilinear", SilentLog()).values
        np.testing.assert_allclose(values, right, atol=0.035)  # the field's change over a cell
        if drawn.name in GLOBES and view.labelled.isGeographic():  # no seam for the shading to show
            np.testing.assert_allclose(values[2:-2], right[2:-2], atol=0.004)


@pytest.mark.parametrize("first", GRIDS)
@pytest.mark.parametrize("cut", [False, True])
def test_every_layout_of_longitudes_fills_the_view(plugin, first, cut):
    view = View.of(raster(first), cut_at_date_line=cut)
    assert_drawn_in_place(view, *map(raster, {first, *GLOBES}))
    west = -180 if cut or GRIDS[first][0] < -100 else 0
    assert view.bounds[0] == pytest.approx(west if first in GLOBES else GRIDS[first][0], abs=0.01)


@pytest.mark.parametrize("name", GLOBES)
@pytest.mark.parametrize("crs", ["EPSG:32722", "EPSG:32760"])
def test_a_globe_is_drawn_under_a_projected_survey(plugin, name, crs):
    where = Georeference((2e5, 7e4, 0, 9e6, 0, -7e4), wkt(crs), (10, 10))
    view = View.of(Raster(Grid(np.ones((10, 10)), Cell.north_up(7e4)), where, ""))
    assert_drawn_in_place(view, raster(name))


@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("nodes from 0", ["60°E", "120°E", "180°", "120°W", "60°W"]),
        ("past 180", ["170°E", "180°", "170°W", "160°W"]),
    ],
)
def test_the_sheet_is_whole_and_its_meridians_are_where_they_say(host, name, labels):
    source = raster(name)
    grid = host.write(source.grid.values, source.where.transform, "EPSG:4326")
    made = host.run(
        "geologymap", INPUT=[grid], DPI=60, OUTPUT=host.path(".png"), PROJECT=host.path(".qgz")
    )
    picture = gdal.Open(made["OUTPUT"]).ReadAsArray()
    coloured = np.ptp(picture[:3, picture.shape[1] // 3], axis=0) > 20
    assert coloured.mean() > 0.8

    project = QgsProject.instance()
    assert project.read(made["PROJECT"])
    item = project.layoutManager().printLayouts()[0].referenceMap()
    lines, box, found = item.grid(), item.extent(), []
    assert not lines.crs().isValid()  # or QGIS would label loose ends inside the map
    where = Georeference((0, 1, 0, 0, 0, 1), item.crs().toWkt(), (1, 1))
    for x in lines.offsetX() + lines.intervalX() * np.arange(-9, 9):
        scope, context = QgsExpressionContextScope(), QgsExpressionContext()
        scope.setVariable("grid_axis", "x")
        scope.setVariable("grid_number", float(x))
        context.appendScope(scope)
        label = QgsExpression(lines.annotationExpression()).evaluate(context)
        if label and box.xMinimum() < x < box.xMaximum():
            longitude = where.to_degrees(np.array([x]), np.zeros(1))[0][0]
            assert abs(longitude) == pytest.approx(int(re.match(r"\d+", label)[0]))
            found.append(label)
    assert found == labels
