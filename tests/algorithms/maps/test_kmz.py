"""A styled grid for Google Earth."""

import zipfile
from xml.dom import minidom

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsPalettedRasterRenderer,
    QgsProject,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor, QImage

from helpers.host import wkt
from potfield.potfield_qgis.crs.georeference import Georeference

RED, BLUE = [255, 0, 0, 255], [0, 0, 255, 255]
ROWS, COLUMNS = np.mgrid[:24, :36]
SQUARES = np.where((ROWS < 6) & (COLUMNS < 9), np.nan, (ROWS // 3 + COLUMNS // 3) % 2 + 1)
UTM = (500_000, 100, 0, 7_500_000, 0, -100), "EPSG:32754"


class Kmz:
    def __init__(self, host, layer, **parameters):
        path = host.run("exportgrid", INPUT=layer, OUTPUT=host.path(".kmz"), **parameters)["OUTPUT"]
        with zipfile.ZipFile(path) as archive:
            self.files = {name: archive.read(name) for name in archive.namelist()}
        self.document = minidom.parseString(self.files["doc.kml"])
        self.pixels = gdal.Open(f"/vsizip/{{{path}}}/grid.png").ReadAsArray()

    def text(self, tag):
        return self.document.getElementsByTagName(tag)[0].firstChild.data

    def colours(self, transform, crs):
        """At the centres of the grid's cells."""
        centres = Georeference(transform, "", ROWS.shape).to_map(COLUMNS + 0.5, ROWS + 0.5)
        x, y = Georeference.of_points(wkt("EPSG:4326")).brought(*centres, wkt(crs))
        west, south, east, north = (float(self.text(t)) for t in ("west", "south", "east", "north"))
        assert -180 <= west < east <= west + 360 and -90 <= south < north <= 90
        _, height, width = self.pixels.shape
        down, across = (north - y) / (north - south), (x - west) % 360 / (east - west)
        found = self.pixels[:, (down * height).astype(int), (across * width).astype(int)]
        return found.transpose(1, 2, 0)

    def legend_colours(self):
        image = QImage.fromData(self.files["legend.png"])
        return [list(image.pixelColor(15, y).getRgb()) for y in range(image.height())]


def layer_of(host, transform, crs, name="survey", values=SQUARES):
    layer = QgsRasterLayer(host.write(values, transform, crs, nodata=-99), name)
    ramp, shader = QgsColorRampShader(1, 2), QgsRasterShader()
    stops = (1, "blue"), (2, "red")
    ramp.setColorRampItemList([ramp.ColorRampItem(value, QColor(name)) for value, name in stops])
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
    return QgsProject.instance().addMapLayer(layer)


@pytest.mark.parametrize(
    ("transform", "crs"),
    [
        UTM,
        ((500_000, 80, 60, 7_500_000, 60, -80), "EPSG:32754"),  # rotated
        ((500_000, 20, 0, 7_500_000, 0, 20), "EPSG:20254"),  # south up, on a datum 200 m off
        ((6_000_000, 300, 0, 2_100_000, 0, -300), "EPSG:2227"),  # feet
        ((800_000, 2000, 0, 8_200_000, 0, -2000), "EPSG:32760"),  # across 180°
        ((-900_000, 50_000, 0, 700_000, 0, -50_000), "EPSG:3031"),  # about the pole
        ((178, 0.1, 0, -16, 0, -0.1), "EPSG:4326"),
        ((178, 0.1, 0, -16, 0, -0.1), "EPSG:4283"),
        ((300, 0.1, 0, -16, 0, -0.1), "EPSG:4674"),
        ((0, 10, 0, 90, 0, -7.5), "EPSG:4326"),
    ],
)
def test_each_cell_lies_in_its_place_and_gaps_are_clear(host, transform, crs):
    colours = Kmz(host, layer_of(host, transform, crs)).colours(transform, crs)
    assert (colours[SQUARES == 1] == BLUE).all() and (colours[SQUARES == 2] == RED).all()
    assert not colours[np.isnan(SQUARES), 3].any()


def test_the_legend_has_the_highest_colour_on_top_and_names_stay_text(host):
    made = Kmz(host, layer_of(host, *UTM, name="<Fe & {Cu}>\x01"))
    assert made.text("name") == "<Fe & {Cu}> "
    links = [link.firstChild.data for link in made.document.getElementsByTagName("href")]
    assert ["doc.kml", *links] == list(made.files)
    reds = [red for red, green, blue, _ in made.legend_colours() if not green and red + blue > 250]
    assert reds == sorted(reds, reverse=True) and reds[0] > 250 and reds[-1] < 5


def test_classes_and_opacity_are_as_qgis_shows_them(host):
    layer = layer_of(host, *UTM)
    classes = [QgsPalettedRasterRenderer.Class(2, QColor("red"), "high")]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    layer.renderer().setOpacity(0.5)
    made = Kmz(host, layer)
    assert np.allclose(made.colours(*UTM)[SQUARES == 2], [255, 0, 0, 127], atol=1)
    assert not made.colours(*UTM)[SQUARES == 1, 3].any()
    assert RED in made.legend_colours()


def test_a_file_without_a_style_is_grey(host):
    made = Kmz(host, host.write(SQUARES, *UTM))
    assert (made.colours(*UTM)[SQUARES == 2] == 255).all()
    assert (made.colours(*UTM)[SQUARES == 1] == [0, 0, 0, 255]).all()
    assert "legend.png" in made.files


def test_a_files_own_style_and_sun_are_those_of_its_shaded_picture(host):
    hill = host.write(100 * np.exp(-((ROWS - 12) ** 2 + (COLUMNS - 18) ** 2) / 90), *UTM)
    styled = host.run("stylegrid", INPUT=hill, STRETCH=1, OUTPUT=host.path(), SHADED=host.path())
    picture = gdal.Open(styled["SHADED"]).ReadAsArray().transpose(1, 2, 0).astype(int)
    assert np.abs(Kmz(host, styled["OUTPUT"]).colours(*UTM) - picture).max() < 8
    assert (Kmz(host, styled["SHADED"]).colours(*UTM) == picture).all()


def test_a_grid_with_no_crs_or_another_band_than_is_shown_is_refused(host):
    output = host.path(".kmz")
    unplaced = host.write(SQUARES, UTM[0], None)
    assert "assign its CRS" in host.refusal("exportgrid", INPUT=unplaced, OUTPUT=output)
    bands = layer_of(host, *UTM, values=[SQUARES, -SQUARES])
    assert "by band 2" in host.refusal("exportgrid", INPUT=bands, BAND=2, OUTPUT=output)


def test_a_ternary_image_keeps_its_colours_and_its_triangle(host):
    grids = [host.write(1.0 * values, *UTM) for values in (ROWS, COLUMNS, ROWS - COLUMNS)]
    given = dict(zip(("INPUT", "SECOND", "THIRD"), grids))
    image = host.run("ternary", **given, OUTPUT=host.path())["OUTPUT"]
    made = Kmz(host, image)
    assert (made.colours(*UTM) == gdal.Open(image).ReadAsArray().transpose(1, 2, 0)).all()
    assert "legend.png" in made.files
