import numpy as np
import pytest
from qgis.core import QgsRenderContext, QgsVectorLayer

from helpers import flights
from helpers.trials import CRS

pytestmark = pytest.mark.usefixtures("one_thread")

X, Y, NUMBER = flights.joined(flights.block(2000, 1000, wander=0))
WAVE = 100 * np.sin((X + 5) / 200)


def stacked(host, crs=CRS, given=(), **columns):
    path, columns = host.folder / "survey.csv", {"x": X, "y": Y, "tmi_nt": WAVE, **columns}
    rows = (",".join(map(str, row)) for row in [columns, *zip(*columns.values())])
    path.write_text("\n".join(rows) + "\n")
    points = host.run("importsurvey", INPUT=str(path), CRS=crs, OUTPUT=host.path(".gpkg"))["OUTPUT"]
    given = {"INPUT": points, "FIELD": "tmi_nt", "OUTPUT": host.path(".gpkg"), **dict(given)}
    made = host.run("stackedprofiles", **given)
    return made, QgsVectorLayer(made["OUTPUT"])


def outline(layer, test):
    features = list(layer.getFeatures(test))
    assert all(feature.geometry().isGeosValid() for feature in features)
    return np.array([p.x() + 1j * p.y() for f in features for p in f.geometry().vertices()])


@pytest.mark.parametrize("names", [{}, {"line": NUMBER}])
def test_each_reading_is_drawn_north_of_its_line_at_the_stated_scale(host, names):
    made, layer = stacked(host, **names)
    assert (made["SCALE"], made["BASE"]) == (0.5, 0)
    assert "each metre off it for 0.5 nT" in host.log
    for sign in (1, -1):
        own = (NUMBER < 6) & (sign * WAVE > 0)
        right = X[own] + 1j * (Y[own] + WAVE[own] / 0.5)
        drawn = outline(layer, f'"sign" = {sign} and tie = 0')
        assert np.abs(drawn - right[:, None]).min(axis=1).max() < 1e-6


def test_the_style_tells_the_lobes_apart_states_the_scale_and_hides_the_ties(host):
    _, layer = stacked(host, given={"SCALE": 3, "BASE": 20})
    above, below, *ties = layer.renderer().rootRule().children()
    assert above.label() == "Above 20 nT (1 m = 3 nT)"
    assert above.symbol().color().red() > 150 > below.symbol().color().red()
    context = QgsRenderContext()
    layer.renderer().startRender(context, layer.fields())
    shown = set()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        shown.add((feature["tie"], layer.renderer().willRenderFeature(feature, context)))
    layer.renderer().stopRender(context)
    assert shown == {(0, True), (1, False)} and len(ties) == 2


def test_a_total_field_is_drawn_about_its_median_and_feet_are_allowed_for(host):
    feet = {"x": 6_561_667 + X / 0.3048, "y": 1_640_417 + Y / 0.3048}
    made, layer = stacked(host, "EPSG:2227", tmi_nt=50_000 + WAVE, line=NUMBER, **feet)
    assert made["BASE"] == pytest.approx(50_000 + np.median(WAVE), abs=5)
    reach = outline(layer, "line = '0'").imag.max() - 1_640_417
    assert reach * 0.3048 * made["SCALE"] == pytest.approx(50_100 - made["BASE"], rel=0.01)


def test_a_masked_row_and_a_gap_break_a_profile_and_a_doubled_row_does_not(host):
    kept = np.flatnonzero(~((NUMBER == 2) & (abs(X - 300) < 70)))
    kept = np.sort(np.r_[kept, np.flatnonzero((NUMBER == 3) & (X == 300))])
    mask = (NUMBER == 1) & (X == 300)
    columns = {"x": X, "y": Y, "tmi_nt": WAVE + 900 * mask, "line": NUMBER, "mask": 1 * mask}
    _, layer = stacked(host, **{name: column[kept] for name, column in columns.items()})
    lobes = [next(layer.getFeatures(f"line = '{n}' and \"sign\" = 1")).geometry() for n in range(4)]
    assert [len(one.asMultiPolygon()) for one in lobes] == [2, 3, 3, 2]
    assert lobes[1].boundingBox().height() < 201


def test_one_line_flown_twice_is_not_drawn_flat(host):
    x = np.r_[0:5000:10, 4990:-1:-10]
    twice = np.repeat([0, 1], 500)
    _, layer = stacked(host, x=x, y=twice, tmi_nt=np.sin(x / 200), line=twice)
    assert layer.extent().height() > 200


def test_stations_and_a_constant_field_are_refused(host):
    x, y = np.random.default_rng(0).uniform(0, 2000, (2, len(X)))
    with pytest.raises(Exception, match="No lines can be found"):
        stacked(host, x=x, y=y)
    with pytest.raises(Exception, match="does not vary"):
        stacked(host, tmi_nt=0 * X + 5)
