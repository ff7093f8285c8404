"""A sheet's project reopens as it was exported, wherever its folder has gone."""

import math
import os

import pytest
from qgis.core import (
    QgsField,
    QgsLayoutItem,
    QgsLayoutItemScaleBar,
    QgsProject,
    QgsProperty,
    QgsSvgMarkerSymbolLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QVariant
from qgis.PyQt.QtGui import QColor

from helpers.fields import PAIR, sample
from helpers.geology import box, layer
from helpers.host import centred
from helpers.sheets import Made

pytestmark = pytest.mark.usefixtures("one_thread")

GRID = sample(PAIR, (30, 40))
UNITS = [("Granite", box(-900, -600, 100, 600)), ("Dolerite dyke", box(400, -600, 410, 600))]


def saved(made, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    QgsVectorFileWriter.writeAsVectorFormatV3(made, str(path), made.transformContext(), options)
    return str(path)


def test_links_within_the_folder_and_temporary_layers_move_with_it(host):
    job = host.folder / "job"
    units = saved(layer("Polygon", UNITS), job / "data" / "units.gpkg")
    holes = layer("Point", [("DDH-1", "POINT(700 0)")])
    made = Made(
        host, [host.write(GRID)] * 2, job, GEOLOGY=units, DRILL_HOLES=holes, UNIT="nT", PACK=False
    )
    assert not host.warnings
    assert sorted(os.listdir(made.folder)) == ["data", "sheet.png", "sheet.qgz"]
    assert made.layer("Geological unit").source().startswith(f"{made.folder}/data/units.gpkg")
    assert made.changed_share() == 0


def test_a_link_out_of_the_folder_is_warned_of(host):
    units = saved(layer("Polygon", UNITS), host.folder / "units.gpkg")
    Made(host, [host.write(GRID)], GEOLOGY=units, PACK=False)
    assert "outside its folder, which will not move with it: Geological unit." in host.warnings


def test_by_default_a_project_needs_nothing_outside_its_folder(host):
    units = QgsVectorLayer(saved(layer("Polygon", UNITS), host.folder / "units.gpkg"), "units")
    units.setSubsetString("name = 'Granite'")
    units.addExpressionField("upper(name)", QgsField("big", QVariant.String))
    picture = host.folder / "mine.svg"
    picture.write_text('<svg viewBox="0 0 9 9"><rect width="9" height="9" fill="#0f0"/></svg>')
    mines = layer("Point", [("a", "POINT(700 0)")])
    mines.renderer().symbol().changeSymbolLayer(0, QgsSvgMarkerSymbolLayer(str(picture), 9))
    given = {"GEOLOGY": units, "LABEL_FIELD": "big", "OVERLAYS": [mines], "UNIT": "nT"}
    made = Made(host, [host.write(GRID)], **given)
    assert not host.warnings
    picture.unlink()
    packed = made.layer("Geological unit")
    assert packed.source().startswith(f"{made.folder}/sheet.layers.gpkg")
    assert [feature["big"] for feature in packed.getFeatures()] == ["GRANITE"]
    assert made.changed_share() == 0


def test_a_joined_layer_keeps_the_fields_that_it_is_styled_by(host):
    dots = layer("Point", [("a", "POINT(0 0)")])
    dots, table = QgsVectorLayer(saved(dots, host.folder / "dots.gpkg"), "dots"), dots
    table.addExpressionField("20", QgsField("size", QVariant.Double))
    QgsProject.instance().addMapLayers([dots, table])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(table)
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    dots.addJoin(join)
    dots.renderer().symbol().setColor(QColor("#00ff00"))
    dots.renderer().symbol().setDataDefinedSize(QgsProperty.fromField("Bedrock_size"))
    made = Made(host, [host.write(GRID)] * 6, OVERLAYS=[dots])
    width = made.maps[0].rect().width()
    near, far = (made.colour_in_map(0.5 + mm / width, 0.52).tolist() for mm in (3, 7))
    assert near == [0, 255, 0] != far  # 20 mm across on a full page
    assert made.changed_share() == 0


def test_unsaved_edits_are_not_left_off_the_sheet(host):
    units = layer("Polygon", UNITS)
    units.startEditing()
    units.deleteFeature(1)
    given = {"INPUT": [host.write(GRID)], "GEOLOGY": units, "OUTPUT": host.path(".png")}
    assert "unsaved edits" in host.refusal("geologymap", **given)


def test_packing_does_not_replace_an_input(host):
    units = saved(layer("Polygon", UNITS), host.folder / "a.layers.gpkg")
    files = {"OUTPUT": host.path(".png"), "PROJECT": str(host.folder / "a.qgz")}
    given = {"INPUT": [host.write(GRID)], "GEOLOGY": units}
    assert "also an input" in host.refusal("geologymap", **given, **files)


@pytest.mark.parametrize(
    ("crs", "x", "y"),
    [("EPSG:32754", 4.6e5, 7.57e6), ("EPSG:3857", 0, 8e6), ("EPSG:2229", 6e6, 2e6)],
)
def test_the_saved_scale_is_round_and_true(host, crs, x, y):
    made = Made(host, [host.write(GRID, centred(GRID, x, y), crs)])
    (bar,), frame = made.items(QgsLayoutItemScaleBar), made.maps[0]
    segment = bar.unitsPerSegment() / bar.mapUnitsPerScaleBarUnit()
    assert segment == pytest.approx(float(f"{segment:.2g}"), rel=1e-12)
    (text,) = (text for text in made.texts if text.startswith("1:"))
    denominator = int(text[2:].removesuffix("at full size").replace(" ", ""))
    assert denominator == float(f"{denominator:.3g}") and denominator % 250 == 0
    size = {"km": 1000, "m": 1}[bar.unitLabel()]
    metres = frame.extent().width() / bar.mapUnitsPerScaleBarUnit() * size
    assert 1000 * metres / frame.rect().width() == pytest.approx(denominator, rel=0.002)
    frame.setScale(2 * frame.scale())
    assert made.texts[text].currentText() == f"1:{2 * denominator:,} at full size".replace(",", " ")


def test_a_styled_grid_can_be_given_twice(host):
    tilt = host.run("tilt", INPUT=host.write(GRID), OUTPUT=host.path())["OUTPUT"]
    layers = Made(host, [tilt, tilt]).project.mapLayers().values()
    ramps = [one.renderer() for one in layers if one.renderer().type() == "singlebandpseudocolor"]
    assert [ramp.classificationMax() for ramp in ramps] == pytest.approx([math.pi / 2] * 2)


def test_the_layouts_items_are_grouped_and_named(host):
    made = Made(host, [host.write(GRID)] * 2, GEOLOGY=layer("Polygon", UNITS))
    items = [item for item in made.items(QgsLayoutItem) if item.id()]
    assert len(items) == len(made.items(QgsLayoutItem)) - 1  # the page
    assert sorted(item.id() for item in items if not item.isGroupMember()) == [
        *(f"(a) {part}" for part in ("Caption", "Colour bar", "Latitudes", "Longitudes", "Map")),
        *(f"(b) {part}" for part in ("Caption", "Colour bar", "Latitudes", "Longitudes", "Map")),
        *("Legend", "North arrow", "Notes", "Rule", "Scale", "Title"),
    ]
