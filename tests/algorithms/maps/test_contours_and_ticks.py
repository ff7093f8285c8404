"""A sheet's contours, and its ticks of latitude and longitude."""

import re

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from helpers.host import wkt
from helpers.sheets import Made
from potfield.core.grid import Cell, Grid
from potfield.potfield_qgis.crs.georeference import Georeference

pytestmark = pytest.mark.usefixtures("one_thread")

EAST, NORTH = Grid(np.zeros((30, 40)), Cell.north_up(100)).offsets()
SLOPE = Grid(EAST / 25 + 0 * NORTH, Cell.north_up(100))


def contours(made):
    layers = made.project.mapLayers().values()
    return {layer.name(): layer for layer in layers if isinstance(layer, QgsVectorLayer)}


def angles(made):
    """The degrees that each label gives, and its centre."""
    for text, label in made.texts.items():
        if found := re.fullmatch(r"(\d+)°(?:(\d\d)′)?(?:(\d\d[.\d]*)″)?([NSEW]?)", text):
            size = np.dot([float(part or 0) for part in found.groups()[:3]], (1, 1 / 60, 1 / 3600))
            yield (
                -size if found[4] in ("S", "W") else size,
                found[4],
                label.sceneBoundingRect().center(),
            )


def test_contours_lie_at_their_labelled_values_and_stop_at_gaps(host):
    holed = Grid(np.where(abs(NORTH) < 300, np.nan, SLOPE.values), SLOPE.cell)
    made = Made(host, [host.write(holed)], CONTOURS=True, UNIT="nT")
    layer = contours(made)["Contours every 10 nT"]
    assert "Contours every 10 nT" in made.texts and layer in made.maps[0].layers()
    assert sorted(line["level"] for line in layer.getFeatures()) == sorted(
        [*range(-70, 71, 10)] * 2
    )
    for line in layer.getFeatures():
        x, y = np.transpose([(point.x(), point.y()) for point in line.geometry().vertices()])
        assert x / 25 == pytest.approx(float(line["label"].replace("−", "-")), abs=0.05)
        assert abs(y).min() > 290
    assert made.changed_share() < 1e-4
    assert layer.labelsEnabled() and layer.labeling().settings().fieldName == "label"


def test_contours_go_on_the_panels_asked_for_and_thin_out_on_a_cliff(host):
    cliff = host.write(Grid(SLOPE.values + 2000 * (EAST > 0), SLOPE.cell))
    made = Made(host, [cliff, cliff], CONTOUR_INTERVAL=20, CONTOURS_PANELS="b", UNIT="nT")
    ((name, layer),) = contours(made).items()
    assert name == "Contours every 20 nT, fewer on steep slopes"
    assert [layer in item.layers() for item in made.maps] == [False, True]
    levels = {line["level"] for line in layer.getFeatures()}
    assert {-40, -20, 500, 1000, 2020} <= levels and 1020 not in levels


def test_there_are_no_contours_unasked_and_none_of_a_level_grid(host):
    assert not contours(Made(host, [host.write(SLOPE)]))
    assert not contours(
        Made(host, [host.write(Grid(0 * SLOPE.values + 7, SLOPE.cell))], CONTOURS=True)
    )
    assert "No contour" in host.warnings


@pytest.mark.parametrize("interval", [0, 0.01])
def test_too_fine_an_interval_is_refused(host, interval):
    given = {
        "INPUT": [host.write(SLOPE)],
        "CONTOUR_INTERVAL": interval,
        "OUTPUT": host.path(".png"),
    }
    assert "at least 0.5" in host.refusal("geologymap", **given)


@pytest.mark.parametrize(
    ("crs", "west", "north", "cell"),
    [
        ("EPSG:31982", 300_000, 8_340_000, 500),
        ("EPSG:27700", 400_000, 540_000, 0.5),  # a site, in parts of a second
        ("EPSG:32760", 780_000, 8_200_000, 2000),  # across 180°
        ("EPSG:3031", -900_000, 700_000, 50_000),  # about the pole
    ],
)
def test_each_latitude_and_longitude_stands_where_it_meets_the_frame(host, crs, west, north, cell):
    made = Made(host, [host.write(SLOPE.values, (west, cell, 0, north, 0, -cell), crs)])
    frame, on_top = made.maps[0].mapRectToScene(made.maps[0].rect()), []
    where = Georeference((west, 40 * cell, 0, north, 0, -30 * cell), wkt(crs), (1, 1))
    for degrees, side, centre in angles(made):
        on_top.append(centre.y() < frame.top())
        assert on_top[-1] or centre.x() > frame.right()
        near = np.array([-0.1, 0.1])  # mm
        across = (centre.x() + near - frame.left()) / frame.width() if on_top[-1] else 1
        down = 0 if on_top[-1] else (centre.y() + near - frame.top()) / frame.height()
        before, after = (
            where.to_degrees(across, down)[side in ("N", "S")] - degrees + 180
        ) % 360 - 180
        assert before * after < 0
    assert 2 <= sum(on_top) <= len(on_top) - 2


@pytest.mark.parametrize("crs", [None, "EPSG:4326"])
def test_a_map_in_degrees_or_with_no_crs_gets_no_second_set(host, crs):
    transform = (20, 0.1, 0, 10, 0, -0.1) if crs else None
    assert not list(angles(Made(host, [host.write(SLOPE, transform, crs)])))
