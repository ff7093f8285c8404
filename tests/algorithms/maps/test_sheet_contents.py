"""What a sheet says and shows: the units' names, each panel's overlays, and the notes."""

import itertools

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCategorizedSymbolRenderer,
    QgsField,
    QgsFillSymbol,
    QgsGeometry,
    QgsLayoutItemPicture,
    QgsRendererCategory,
)
from qgis.PyQt.QtCore import QVariant

from helpers.fields import PAIR, sample
from helpers.geology import box, layer
from helpers.sheets import Made
from potfield.core.grid import Cell, Grid

pytestmark = pytest.mark.usefixtures("one_thread")

GRID = Grid(sample(PAIR, (30, 40)).values, Cell.north_up(100))
HOST = ("Gneiss", box(-3000, -3000, 3000, 3000))


def dykes(count, spacing):
    return [
        (f"Dolerite dyke {chr(65 + n)}", box(n * spacing - 900, -900, n * spacing - 890, 900))
        for n in range(count)
    ]


def notes(made):
    return " ".join(made.layout.itemById("Notes").currentText().split())


@pytest.mark.parametrize("panels", [1, 6])
def test_thin_units_get_a_callout_that_ends_within_them(host, panels):
    units = dict([HOST, *dykes(5, 300)])
    geology = layer("Polygon", units.items(), "EPSG:4326")
    made = Made(host, [host.write(GRID)] * panels, GEOLOGY=geology, UNIT="nT")
    assert not host.warnings
    legend = [item for item in made.texts.values() if item.id().startswith("Legend")]
    numbers = {
        number.currentText(): name.currentText()
        for number, name in itertools.product(legend, legend)
        if abs(number.pos().y() - name.pos().y()) < 0.1
        and 0 < name.pos().x() - number.pos().x() < 7
    }
    assert len(numbers) == (5 if panels > 1 else 0)
    labels = list(made.layer("Names of the units").getFeatures())
    named = [numbers.get(label["text"], label["text"]) for label in labels]
    assert sorted(named) == sorted(units)
    for name, label in zip(named, labels):
        within = [u for u in units if QgsGeometry.fromWkt(units[u]).contains(label.geometry())]
        assert within[-1] == name  # the topmost


def test_units_without_room_are_named_in_the_log(host):
    specks = [(f"Pipe {n:02}", box(3 * n, 0, 3 * n + 2, 2)) for n in range(30)]
    made = Made(host, [host.write(GRID)], GEOLOGY=layer("Polygon", specks))
    shown = {label["text"] for label in made.layer("Names of the units").getFeatures()}
    shown |= set(made.texts)
    assert "Left unnamed" in host.warnings
    assert all((name in shown) != (name in host.warnings) for name, _ in specks)


def test_overlays_go_on_their_panels_and_shrink_with_them(host):
    dots, lines = layer("Point", [("a", "POINT(0 0)")]), layer("Polygon", [HOST])
    dots.setName("Euler")
    source, size = host.write(GRID), dots.renderer().symbol().size()
    made = Made(host, [source] * 6, OVERLAYS=[dots, lines], OVERLAYS_PANELS="A, c - d; 6")
    shown = [[one.name() for one in item.layers()[:-1]] for item in made.maps]
    assert shown == [["Euler"], [], ["Euler"], ["Euler"], [], ["Bedrock"]]
    assert {"Euler (a, c, d)", "Bedrock (f)"} <= set(made.texts)
    assert made.layer("Euler").renderer().symbol().size() < 0.5 * size
    assert dots.renderer().symbol().size() == size
    given = {"INPUT": [source] * 3, "OUTPUT": host.path(".png"), "OVERLAYS": [dots]}
    assert "no panel d; choose among a–c" in host.refusal(
        "geologymap", **given, OVERLAYS_PANELS="d"
    )
    assert "2 lists" in host.refusal("geologymap", **given, OVERLAYS_PANELS="a; b")


def test_the_notes_give_each_panels_field_and_continuation(host):
    def made_by(algorithm, source, **given):
        return host.run(algorithm, INPUT=source, OUTPUT=host.path(), **given)["OUTPUT"]

    source = host.write(GRID)
    typed = made_by("reducetopole", source, INCLINATION=-53, DECLINATION=6.7, METHOD=1)
    tilt = made_by("tilt", made_by("continuation", typed, HEIGHT=200), UPWARD=50)
    dated = made_by("reducetopole", source, DATE="1995-06-30", METHOD=1)
    field = host.run("igrf", INPUT=source, DATE="1995-06-30")
    text = notes(Made(host, [typed, tilt, dated]))
    assert "(a, b) Field: inclination −53°, declination 6.7°." in text
    assert "(b) Continued upward by 250 m." in text
    assert f"(c) Field at the centre: inclination −{-field['INCLINATION']:.1f}°" in text


def test_a_density_is_stated_only_for_the_anomaly_that_used_it(host):
    stations = layer(
        "Point",
        [("978400", f"POINT({x} {y})") for x in range(0, 900, 200) for y in range(0, 900, 200)],
    )
    stations.addExpressionField("$x / 9", QgsField("h", QVariant.Double))
    given = {"GRAVITY_FIELD": "name", "HEIGHT_FIELD": "h", "DENSITY": 2400}
    reduced = host.run("gravitystations", INPUT=stations, OUTPUT=host.path(".gpkg"), **given)
    slopes = []
    for field in ("free_air", "bouguer_simple"):
        grid = host.run("gridpoints", INPUT=reduced["OUTPUT"], FIELD=field, OUTPUT=host.path())
        slopes.append(host.run("derivative", INPUT=grid["OUTPUT"], OUTPUT=host.path())["OUTPUT"])
    assert "(b) Bouguer density 2400 kg/m³." in notes(Made(host, slopes))


def test_a_ternary_image_keeps_its_colours_and_has_its_triangle(host):
    east, north = GRID.offsets()
    values = {"INPUT": east, "SECOND": north, "THIRD": np.where(east < 1000, -east, np.nan)}
    grids = {name: host.write(GRID.with_values(one)) for name, one in values.items()}
    image = host.run("ternary", **grids, OUTPUT=host.path())["OUTPUT"]
    made = Made(host, [image, host.write(GRID)], UNIT="nT", EXTENT="-2000,2000,-1500,1500")
    assert not host.warnings
    colours = gdal.Open(image).ReadAsArray()[:3, 6, 9]
    assert made.colour_in_map(9.5 / 40, 6.5 / 30) == pytest.approx(colours, abs=6)
    assert made.colour_in_map(0.93, 0.43).min() == 255
    assert len(made.items(QgsLayoutItemPicture)) == 1
    assert made.layout.itemById("(a) Colour bar") is None
    assert made.changed_share() == 0


def test_a_profile_has_the_geologys_own_colours(host):
    colours = {"west": (200, 10, 90), "east": (10, 120, 30)}
    units = layer("Polygon", [("west", box(-999, -99, 0, 99)), ("east", box(0, -99, 999, 99))])
    symbols = {n: QgsFillSymbol.createSimple({"color": str(c)[1:-1]}) for n, c in colours.items()}
    categories = [QgsRendererCategory(name, symbol, name) for name, symbol in symbols.items()]
    units.setRenderer(QgsCategorizedSymbolRenderer("name", categories))
    line = layer("LineString", [("a", "LINESTRING(-900 0, 900 0)")])
    given = {"INPUT": [host.write(GRID)], "LINE": line, "GEOLOGY": units}
    pixels = gdal.Open(host.run("profile", **given, OUTPUT=host.path(".png"))["OUTPUT"])
    pixels = pixels.ReadAsArray()[:3].T
    west, east = (np.nonzero((pixels == colour).all(axis=2))[0] for colour in colours.values())
    assert np.median(west) < len(pixels) / 2 < np.median(east)


@pytest.mark.parametrize(
    ("model", "steps"),
    [
        ("magnetic", "pole tahg contacts sheet"),
        ("gravity", "bouguer residual tensor sheet"),
        ("lines", "levelled grid pole tilt contacts sheet"),
    ],
)
def test_a_models_outputs_are_in_the_order_of_the_work(plugin, model, steps):
    made = QgsApplication.processingRegistry().createAlgorithmById(f"potfield:{model}workflow")
    names = [output.name() for output in made.destinationParameterDefinitions()]
    assert [step for step, _ in itertools.groupby(n.split(":")[0] for n in names)] == steps.split()
    assert set(names) <= {output.name() for output in made.outputDefinitions()}
