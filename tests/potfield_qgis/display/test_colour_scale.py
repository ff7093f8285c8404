import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsColorRampShader, QgsRasterShader, QgsSingleBandPseudoColorRenderer
from qgis.PyQt.QtGui import QColor

from helpers.host import wkt
from potfield.core.grid import Cell, Grid
from potfield.potfield_qgis.crs.georeference import Georeference
from potfield.potfield_qgis.display import names, raster_styles
from potfield.potfield_qgis.display.colour_scale import ColourScale
from potfield.potfield_qgis.layout.colour_bar import ColourBar
from potfield.potfield_qgis.layout.map_elements import north_angle
from potfield.potfield_qgis.layout.view import View
from potfield.potfield_qgis.rasters.raster import Raster


@pytest.mark.parametrize(("kind", "last"), [("Interpolated", 50), ("Discrete", np.inf)])
def test_a_users_ramp_paints_as_qgis_does(qgis_app, kind, last):
    ramp = QgsColorRampShader(0, 50, None, getattr(QgsColorRampShader.Type, kind))
    stops = (0, "navy"), (2, "white"), (30, "orange"), (last, "red")
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(v, QColor(c)) for v, c in stops])
    values = np.array([-3, 0, 1, 2, 2.1, 30, 44, 70])
    theirs = np.array([ramp.shade(value)[1:] for value in values.tolist()])
    shader, renderer = QgsRasterShader(), QgsSingleBandPseudoColorRenderer(None, 1)
    shader.setRasterShaderFunction(ramp)
    renderer.setShader(shader)
    assert pytest.approx(theirs, abs=1) == ColourScale.of_renderer(renderer, values).paint(values).T


@given(st.integers(-9, 5), st.sampled_from([0, -3, 5e4]), st.integers(3, 11))
def test_labels_tell_the_value_at_their_place(qgis_app, power, level, most):
    values = (level + np.random.default_rng(most).standard_t(2, 2000)) * 10.0**power
    for look in (
        raster_styles.FIELD,
        raster_styles.SIGNED,
        raster_styles.Look(raster_styles.GREYS, raster_styles.Stretch.LINEAR),
    ):
        scale = ColourScale.of_look(look, values)
        bar = ColourBar(scale, "nT")
        places, texts = zip(*bar.labels(most))
        assert 3 <= len(set(texts)) == len(texts) <= most
        read = [float(text.replace("−", "-")) * 10.0**bar.power for text in texts]
        assert [scale.position(value) for value in read] == pytest.approx(places, abs=1e-4)


@pytest.mark.parametrize(("x", "y", "degrees"), [(0, 1e6, 0), (1e6, 1e6, 45), (-1e6, 0, -90)])
def test_north_points_away_from_the_south_pole(qgis_app, x, y, degrees):
    where = Georeference((x - 500, 100, 0, y + 500, 0, -100), wkt("EPSG:3031"), (10, 10))
    view = View.of(Raster(Grid(np.ones((10, 10)), Cell.north_up(100)), where, ""))
    assert np.degrees(north_angle(view)) == pytest.approx(degrees, abs=0.01)


@pytest.mark.parametrize(
    ("given_names", "title", "captions"),
    [
        (["s - pole - tilt"], "s: pole", ["Tilt"]),
        (["s", "s - pole", "s - pole - tilt"], "s", ["s", "Pole", "Tilt"]),
        (["a - tilt", "b - tilt"], "", ["a, tilt", "b, tilt"]),
        (["tmi", "tmi"], "tmi", ["tmi (1)", "tmi (2)"]),
    ],
)
def test_captions_tell_grids_apart(given_names, title, captions):
    assert names.split_names(given_names) == (title, captions)
