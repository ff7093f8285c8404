"""All that the line viewer shows and does, without the desktop."""

import numpy as np
import pytest
from qgis.core import QgsDefaultValue, QgsGeometry, QgsPointXY, QgsVectorLayer

from helpers import faulty_lines
from helpers.faulty_lines import COLUMNS, DUMMY, HIGH_LINE, SPIKE, X, Y
from potfield.core import PotfieldError
from potfield.potfield_qgis.common import SilentLog
from potfield.potfield_qgis.operations.lines.inspection import Inspection, InspectionOptions
from potfield.potfield_qgis.operations.lines.line_plot import plot_line
from potfield.potfield_qgis.operations.lines.shown_fields import likely_options
from potfield.potfield_qgis.operations.surveys.survey import PointInput
from potfield.potfield_qgis.vectors.masking import set_mask
from potfield.potfield_qgis.vectors.reader import LayerSnapshot
from potfield.potfield_qgis.vectors.writer import make_field

ROWS = np.arange(len(X))
ROUND_SPIKE = {(X[row], Y[row]) for row in (SPIKE - 1, SPIKE, SPIKE + 1)}


@pytest.fixture
def made(host):
    def make(suffix=".gpkg", rows=ROWS, **columns):
        path = host.folder / host.path(suffix)
        return faulty_lines.layer(path, {**COLUMNS, **columns}, rows)

    return make


def inspect(layer, **options):
    points = PointInput(LayerSnapshot(layer))
    return Inspection(points, InspectionOptions("mag", **options), SilentLog())


def plot(survey, name):
    return plot_line(survey, survey.lines.names.index(name))


def mask_spike(layer, survey=None, masked=True):
    survey = survey or inspect(layer)
    return set_mask(layer, survey.rows_of(plot(survey, "104").between(970, 1030)), masked=masked)


def add_line_anew(layer):
    line = list(layer.getFeatures("line = 104"))
    layer.startEditing()
    assert layer.deleteFeatures([one.id() for one in line]) and layer.addFeatures(line)


def masked_places(layer):
    return {
        tuple(one.geometry().asPoint()) for one in layer.getFeatures() if one["mask"] in (1, "1")
    }


def test_the_crossings_are_those_of_levelling(host, made):
    layer = made()
    given = {"OUTPUT": host.path(".gpkg"), "CROSSINGS": host.path(".gpkg")}
    found = host.run("levellines", INPUT=layer, FIELD="mag", **given)
    crossings = QgsVectorLayer(found["CROSSINGS"]).getFeatures()
    expected = {one["tie"]: one["before"] for one in crossings if one["line"] == HIGH_LINE}
    survey = inspect(layer)
    ties = plot(survey, HIGH_LINE).ties
    assert {tie.name: tie.mistie for tie in ties} == pytest.approx(expected, abs=1e-4)
    assert [tie.at for tie in ties] == pytest.approx(np.r_[167:2000:500], abs=12)
    (back,) = (tie for tie in plot(survey, ties[0].name).ties if tie.name == HIGH_LINE)
    assert back.mistie == -ties[0].mistie
    assert likely_options(QgsVectorLayer(found["OUTPUT"])) == InspectionOptions(
        "levelled", ["height"]
    )


def test_rows_that_are_left_out_stay_on_their_line_unless_they_have_no_place(host, made):
    lost, flagged = np.isin(ROWS, [3, 4]), np.isin(COLUMNS["line"], [101])
    places = {"x": np.where(lost, 0, X), "y": np.where(lost, 0, Y)}
    layer = made(**places, valid=1 - flagged, mag=np.where(ROWS == 3, "", COLUMNS["mag"]))
    survey = inspect(layer)
    host.run("gridpoints", INPUT=layer, FIELD="mag", METHOD=0, OUTPUT=host.path())
    assert len(survey.reasons) == 5 and all(reason in host.warnings for reason in survey.reasons)
    assert len(plot(survey, "100").at) == 99 and plot(survey, "101").is_left_out.all()
    assert np.flatnonzero(plot(survey, "102").is_left_out).tolist() == [DUMMY % 101]
    assert survey.line_unused[:4].tolist() == [0, 101, 1, 0] and survey.line_noise[2] < 1


def test_a_survey_that_is_all_masked_can_be_unmasked(made):
    layer = made(mask=0 * ROWS + 1)
    assert plot(inspect(layer), "104").is_masked.all()
    assert mask_spike(layer, masked=False) == 3
    assert (~inspect(layer).is_masked).sum() == 3


def test_lines_without_times_are_drawn_against_distance(made):
    survey = inspect(made(time=["none"] * len(X)), with_times=True)
    assert plot(survey, "104").at[-1] == pytest.approx(2000, abs=1)


def test_stations_are_refused(made):
    x, y = np.random.default_rng(0).uniform(0, 2000, (2, len(X)))
    with pytest.raises(PotfieldError, match="No lines"):
        inspect(made(x=x + 500_000, y=y + 8_340_000, line=ROWS))


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
@pytest.mark.parametrize("case", ["shuffled", "doubled", "filtered", "ids", "added"])
def test_a_mask_hits_just_the_chosen_readings(made, suffix, case):
    shuffled = np.random.default_rng(0).permutation(ROWS)
    rows = {"shuffled": shuffled, "doubled": ROWS.repeat(2)}.get(case, ROWS)
    more = {"ids": {"fid": 7 * shuffled + 3}, "added": {"mask": 0 * ROWS}}
    layer = made(suffix, rows, **more.get(case, {}))
    if case == "filtered":
        assert layer.setSubsetString("line > 102")
    if case == "added":  # until they are saved, their ids are negative
        add_line_anew(layer)
    before = [one["mag"] for one in layer.getFeatures()]
    assert mask_spike(layer) == (6 if case == "doubled" else 3)
    assert [one["mag"] for one in layer.getFeatures()] == before
    assert layer.commitChanges() and layer.setSubsetString("")
    assert masked_places(layer) == ROUND_SPIKE and inspect(layer).is_masked.sum() == 3


@pytest.mark.parametrize("kind", [None, int, float, str])
def test_a_mask_is_one_edit_and_changes_no_other_field(made, kind):
    layer = made()
    if kind:
        layer.dataProvider().addAttributes([make_field("mask", kind)])
        layer.updateFields()
    layer.setDefaultValueDefinition(layer.fields().indexOf("mag"), QgsDefaultValue("0", True))
    names = layer.fields().names()
    assert mask_spike(layer, masked=False) == 0 and not layer.isEditable()
    assert (mask_spike(layer), mask_spike(layer), layer.undoStack().count()) == (3, 0, 1)
    assert masked_places(layer) == ROUND_SPIKE and layer.getFeature(SPIKE + 1)["mag"] > 300
    layer.undoStack().undo()
    assert layer.fields().names() == names and not inspect(layer).is_masked.any()


@pytest.mark.parametrize(
    ("case", "cure"),
    [
        ("text", "GeoPackage"),
        ("read-only", "GeoPackage"),
        ("virtual", "rename"),
        ("moved", "again"),
        ("added", "save"),
    ],
)
def test_a_mask_that_cannot_be_set_changes_nothing(made, case, cure):
    layer = made(".csv" if case == "text" else ".gpkg")
    layer.setReadOnly(case == "read-only")
    if case == "virtual":
        layer.addExpressionField("0", make_field("mask", int))
    if case == "added":
        add_line_anew(layer)
    survey = inspect(layer)
    if case == "moved":
        elsewhere = QgsGeometry.fromPointXY(QgsPointXY(X[0], Y[0]))
        layer.dataProvider().changeGeometryValues({SPIKE: elsewhere})
    edits = layer.undoStack().index()
    with pytest.raises(PotfieldError, match=cure):
        mask_spike(layer, survey)
    assert layer.undoStack().index() == edits
