from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLayoutItemScaleBar,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRendererCategory,
)
from qgis.PyQt.QtGui import QColor

from helpers.fields import PAIR, sample
from helpers.geology import AWKWARD, box, layer
from helpers.host import LOCAL, Feedback, centred, read
from helpers.sheets import DPI, Made
from potfield.core.grid import Cell, Grid
from potfield.potfield_qgis.display import raster_styles

pytestmark = pytest.mark.usefixtures("one_thread")

GRID = sample(PAIR, (30, 40))


def ramp(path):
    grid = QgsRasterLayer(path)
    items = grid.renderer().shader().rasterShaderFunction().colorRampItemList()
    return [item.value for item in items], [item.color.name() for item in items]


def test_stylegrid_keeps_the_values_and_sets_palette_and_limits(host):
    source = host.write(GRID)
    chosen = {"PALETTE": 1, "STRETCH": 1, "MINIMUM": -5, "MAXIMUM": 15}
    made = host.run("stylegrid", INPUT=source, OUTPUT=host.path(), **chosen)["OUTPUT"]
    assert np.array_equal(read(made), read(source))
    values, colours = ramp(made)
    assert values == pytest.approx(np.linspace(-5, 15, len(values)))
    assert (colours[0], colours[-1]) == ("#440154", "#fde725")
    reversed_limits = {"MINIMUM": 2, "MAXIMUM": 1, "OUTPUT": host.path()}
    assert "from 2 to 1" in host.refusal("stylegrid", INPUT=source, **reversed_limits)


def test_the_shaded_picture_is_bright_towards_the_sun_and_clear_in_gaps(host):
    hill = -np.hypot(*GRID.offsets())
    hill[0, 0] = np.nan
    given = {"INPUT": host.write(GRID.with_values(hill)), "OUTPUT": host.path(), "AZIMUTH": 270}
    made = gdal.Open(host.run("stylegrid", SHADED=host.path(), **given)["SHADED"])
    planes = made.ReadAsArray().astype(int)
    assert planes[:3, 15, 9].sum() > 1.3 * planes[:3, 15, 30].sum()
    assert np.array_equal(planes[3], 255 * np.isfinite(hill))
    assert made.GetGeoTransform() == pytest.approx(centred(GRID))


def test_a_tick_of_an_equalized_bar_has_the_colour_of_its_value_on_the_map(host):
    values = np.tile(np.geomspace(1, 1000, 200), (200, 1))
    made = Made(host, [host.write(Grid(values, Cell.north_up(10)))], UNIT="nT", RELIEF=0)
    ticks = {float(text): label for text, label in made.texts.items() if text.isdigit()}
    assert len(ticks) >= 7
    heights = []
    for value, label in sorted(ticks.items())[1:-1]:
        heights.append(label.pos().y() + label.rect().height() / 2)
        on_bar = made.colour(label.pos().x() - 3, heights[-1])
        on_map = made.colour_in_map((np.log10(value) / 3 * 199 + 0.5) / 200, 0.41)
        assert on_bar == pytest.approx(on_map, abs=10)
    assert np.ptp(np.diff(heights)) < 0.6 * abs(np.diff(heights).mean())
    assert "nT" in made.texts


@pytest.mark.parametrize(
    ("crs", "transform", "metres"),
    [
        (LOCAL, (-2000, 100, 0, 1500, 0, -100), (4000, 3000)),
        ("EPSG:4326", (200, 0.002, 0, 60.015, 0, -0.001), (4464, 3342)),
        ("EPSG:3857", (0, 200, 0, 8402738, 0, -200), (4010, 3002)),
        ("EPSG:2229", (6561667, 100, 0, 1840000, 0, -100), (1219, 914)),
        (None, (1000, 100, 0, 4000, 0, -100), (4000, 3000)),
    ],
)
def test_the_scale_bar_and_the_shape_are_true_on_the_ground(host, crs, transform, metres):
    made = Made(host, [host.write(GRID.values, transform, crs)])
    (bar,), frame = made.items(QgsLayoutItemScaleBar), made.maps[0]
    size = {"km": 1000, "m": 1}[bar.unitLabel()]
    width = frame.extent().width() / bar.mapUnitsPerScaleBarUnit() * size
    assert width == pytest.approx(metres[0], rel=0.002)
    assert frame.rect().height() / frame.rect().width() == pytest.approx(
        metres[1] / metres[0], rel=0.005
    )
    assert made.colour_in_map(0.47, 0.47).min() < 230


def test_a_rotated_grid_and_geology_in_degrees_land_in_their_places(host):
    grid = Grid(np.zeros((80, 80)), Cell((40, 30), (30, -40)))
    east, north = grid.offsets()
    source = host.write(grid.with_values(1.0 * (np.hypot(east - 900, north - 500) < 300)))
    units = layer("Polygon", [("a", box(-1200, -800, -600, -200))], "EPSG:4326")
    units.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#00ff00"}))
    made = Made(host, [source], GEOLOGY=units, GEOLOGY_STYLE=1, OPACITY=100, RELIEF=0, STRETCH=1)

    def colour(x, y):
        return QColor(*made.colour_in_map(0.5 + x / 5600, 0.5 - y / 5600).tolist()).name()

    assert colour(900, 500) == raster_styles.RAINBOW[-1]
    assert colour(900, -500) == colour(-900, 500) == raster_styles.RAINBOW[0]
    assert colour(-900, -500) == "#00ff00"
    assert colour(2500, 2500) == "#ffffff"


def test_users_text_stays_text_and_their_layers_keep_their_style(host):
    units = layer("Polygon", [(AWKWARD, box(-300, -300, 300, 300)), ("far", box(9e4, 0, 1e5, 9))])
    categories = [
        QgsRendererCategory(name, QgsFillSymbol.createSimple({"color": "red"}), name)
        for name in (AWKWARD, "far")
    ]
    units.setRenderer(QgsCategorizedSymbolRenderer("name", categories))
    title = "[%] $CURRENT_DATE <i>"
    made = Made(host, [host.write(GRID)], GEOLOGY=units, GEOLOGY_STYLE=1, TITLE=title)
    assert {title, AWKWARD, "Bedrock"} <= set(made.texts)
    assert "far" not in made.texts
    category = units.renderer().categories()[0]
    assert category.symbol().color() == QColor("red")


def test_six_panels_share_an_extent_fit_the_paper_and_are_stacked_in_the_project(host):
    maps = {name: host.path() for name in ("DX", "DY", "DZ", "THDR", "TDR", "TAHG")}
    host.run("edgesuite", INPUT=host.write(GRID, name="survey.tif"), UNIT="nT", **maps)
    holes = layer("Point", [("DDH-1", "POINT(0 0)")], "EPSG:4326")
    made = Made(host, list(maps.values()), DRILL_HOLES=holes, FAULTS=layer("LineString", []))
    assert "Fault has nothing within the map" in host.warnings
    assert {"survey", "(a) Derivative east", "(f) TAHG", "rad", "Drill hole"} <= set(made.texts)
    frames = [item.mapRectToScene(item.rect()) for item in made.maps]
    assert sum(one.intersects(other) for one in frames for other in frames) == 6
    assert len({item.extent().toString(1) for item in made.maps}) == 1
    assert (np.sort(made.pixels.shape[1:]) * 25.4 / DPI <= (210.3, 297.3)).all()
    assert not [each.source() for each in made.project.mapLayers().values() if not each.isValid()]
    assert made.project.mapLayersByName("Drill hole")[0].featureCount() == 1
    tilt = made.project.mapLayersByName("Tilt · survey")[0]
    assert np.array_equal(read(tilt.source()), read(maps["TDR"]))
    assert tilt.renderer().classificationMax() == pytest.approx(np.pi / 2)


def test_grids_of_one_unit_can_share_their_colours(host):
    grids = [host.write(GRID.with_values(GRID.values * k), name=f"{k}.tif") for k in (1, 2, 3)]
    made = Made(host, grids, UNIT="nT; m; nT", STRETCH=2)
    weak, other, strong = (made.project.mapLayersByName(name)[0].renderer() for name in "123")
    assert other.classificationMax() == pytest.approx(strong.classificationMax() * 2 / 3)
    assert weak.classificationMax() == strong.classificationMax() > 2 * GRID.values.max()


def test_grids_beyond_the_memory_budget_give_the_same_results(host):
    source = host.write(sample(PAIR, (500, 600)))
    line = layer("LineString", [("a", "LINESTRING(-900 -900, 900 900)")])
    units = layer("Polygon", [("a", box(-500, -500, 500, 500))])
    runs = [
        ("geologymap", "OUTPUT", ".png", {"INPUT": [source], "DPI": 50}),
        ("stylegrid", "SHADED", ".tif", {"INPUT": source, "OUTPUT": host.path()}),
        ("profile", "TABLE", ".csv", {"INPUT": [source], "LINE": line}),
        (
            "unitstatistics",
            "TABLE",
            ".csv",
            {"INPUT": [source], "GEOLOGY": units, "OUTPUT": "memory:"},
        ),
    ]
    for algorithm, output, suffix, given in runs:
        files = host.path(suffix), host.path(suffix)
        for file, budget in zip(files, (None, 1)):
            host.run(algorithm, MEMORY_BUDGET=budget, **given, **{output: file})
        assert "scratch files" in host.log
        assert Path(files[0]).read_bytes() == Path(files[1]).read_bytes()


@pytest.mark.parametrize("values", [np.full((9, 9), 3.0), np.arange(9.0)[None], np.ones((1, 1))])
def test_constant_and_one_row_grids_make_a_pdf(host, values):
    source = host.write(Grid(values, Cell.north_up(50)))
    made = host.run("geologymap", INPUT=[source], OUTPUT=host.path(".pdf"), DPI=50)
    assert b"/Subtype /Image" in Path(made["OUTPUT"]).read_bytes()


def test_sheets_that_cannot_be_made_are_refused(host):
    source, far = host.write(GRID), host.write(GRID, centred(GRID, 1e5))
    empty = host.write(GRID.with_values(GRID.values * np.nan))
    for changes, cause in [
        ({"INPUT": [source, far]}, "no data within the map"),
        ({"INPUT": [empty]}, "only gaps"),
        ({"INPUT": [source] * 60}, "larger paper"),
        ({"CAPTIONS": "a; b"}, "2 captions for 1"),
        ({"UNIT": "nT; m"}, "2 units for 1"),
        ({"OUTPUT": host.path(".docx")}, ".png, .pdf"),
        ({"PROJECT": host.path(".tif")}, ".qgz"),
        ({"GEOLOGY": layer("Polygon", []), "LABEL_FIELD": "absent"}, "no field absent"),
    ]:
        given = {"INPUT": [source], "OUTPUT": host.path(".png"), "DPI": 50, **changes}
        assert cause in host.refusal("geologymap", **given)


def test_a_cancelled_sheet_leaves_nothing(host):
    given = {"INPUT": [host.write(GRID)] * 3, "OUTPUT": host.path(".png"), "DPI": 50}
    before = host.files()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        host.run("geologymap", Feedback(cancel_at=20), **given)
    assert host.files() == before
