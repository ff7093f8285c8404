"""The line viewer, under the mouse and the keyboard."""

from pathlib import Path

import pytest

from helpers.faulty_lines import DUMMY, HIGH_LINE, SPIKE, X, Y

EXAMPLES = Path(__file__).absolute().parents[2] / "docs" / "examples"
AT_SPIKE = [SPIKE, SPIKE + 1, SPIKE + 2]  # ids count from 1
BLUE = 0x1F, 0x4E, 0x9C


@pytest.fixture
def viewer(desktop):
    yield desktop.part("line_viewer")
    desktop.part("line_viewer").close()


def names(seen):
    return [row[0] for row in seen["list"]]


def test_the_worst_lines_come_first_and_keys_step_through_them(viewer):
    seen = viewer.open_survey("stepped")
    assert names(seen)[:2] == ["104", HIGH_LINE] and seen["line"] == "104"
    assert viewer.press("Down")["line"] == HIGH_LINE
    assert viewer.press("Down", on="lines")["line"] == names(seen)[2]
    assert [viewer.press("PageUp")["line"] for _ in range(3)] == [HIGH_LINE, "104", "104"]
    assert names(viewer.click_heading(1)) == sorted(names(seen))
    assert viewer.press("Down")["line"] == "105"
    assert names(viewer.click_heading(3))[0] == HIGH_LINE
    assert names(viewer.click_heading(0)) == names(seen)
    smooth = viewer.choose("field", "smooth")
    assert smooth["line"] == "105" and max(float(row[1]) for row in smooth["list"]) < 0.2


def test_the_map_and_the_plot_follow_each_other(viewer):
    viewer.open_survey("mapped")
    for row, line, crs in ((SPIKE + 101, "105", "EPSG:4326"), (DUMMY, "102", "EPSG:31982")):
        seen = viewer.click_on_map(X[row], Y[row] + 15, crs)
        assert (seen["line"], seen["bands"]) == (line, 1)
    seen = viewer.point_at(400)
    assert seen["markers"] == [[X[DUMMY], Y[DUMMY]]]
    assert f"Feature {DUMMY + 1} " in seen["readout"] and "a dummy" in seen["readout"]


def test_fields_are_plotted_against_distance_or_time(viewer):
    seen = viewer.open_survey("fields")
    assert seen["tracks"] == [["mag"], ["height"], ["Fourth difference"]]
    assert seen["axis"] == "Line 104: metres towards 90°"
    assert viewer.tick("smooth")["tracks"][:2] == [["mag", "smooth"], ["height"]]
    seen = viewer.choose("axis", "Time")
    assert (seen["axis"], seen["view"]) == ("Line 104: seconds from 08:03:22", [0, 50])
    assert viewer.drag(24.3, 25.7)["masked"] == AT_SPIKE
    viewer.choose("axis", "Distance")


def test_a_drag_masks_and_qgis_undoes_it(viewer):
    before = viewer.open_survey("masked")
    assert viewer.coloured_rows(BLUE) > 0.3
    assert viewer.drag(970, 1030, escape=True)["masked"] == viewer.drag(999, 1001)["masked"] == []
    seen = viewer.drag(1030, 970)
    assert seen["masked"] == viewer.masked_in_layer() == AT_SPIKE
    assert float(seen["list"][0][1]) < float(before["list"][0][1]) / 50
    seen = viewer.press("Z", "ControlModifier")
    assert (seen["masked"], seen["list"], viewer.masked_in_layer()) == ([], before["list"], None)
    assert viewer.redo()["masked"] == AT_SPIKE
    seen = viewer.drag(1010, 1100, "ShiftModifier")
    assert seen["masked"] == viewer.masked_in_layer() == AT_SPIKE[:2]
    assert "Readings changed: 1." in seen["status"]
    seen = viewer.on_layer("commitChanges")
    assert seen["masked"] == AT_SPIKE[:2] and names(seen)[0] == HIGH_LINE
    assert len(viewer.drag(-50, 2010)["masked"]) == 101
    assert viewer.on_layer("rollBack")["masked"] == AT_SPIKE[:2]


def test_a_zoomed_plot_masks_what_is_under_the_mouse(viewer):
    viewer.open_survey("zoomed")
    assert viewer.turn_wheel(1000, 4)["view"] == pytest.approx([802, 1198], abs=3)
    assert viewer.drag(1000, 900, button="RightButton")["view"] == pytest.approx([902, 1298], abs=3)
    seen = viewer.drag(970, 1030)
    assert seen["masked"] == AT_SPIKE and seen["view"][0] > 890
    assert viewer.double_click(1100)["view"] == pytest.approx([0, 2000], abs=1)


def test_the_plot_follows_other_edits_and_filters(viewer):
    viewer.open_survey("edited", "shp")  # whose ids count from 0, and close up when it is saved
    viewer.on_layer("startEditing")
    viewer.on_layer("deleteFeatures", [0, 1, 2])
    viewer.on_layer("commitChanges")
    assert viewer.drag(970, 1030)["masked"] == [SPIKE - 4, SPIKE - 3, SPIKE - 2]
    assert viewer.on_layer("deleteAttribute", 7)["masked"] == []
    viewer.on_layer("rollBack")
    assert "104" not in names(viewer.on_layer("setSubsetString", "line <> 104"))
    assert "has no points" in viewer.on_layer("setSubsetString", "line = 0")["status"]


def test_a_text_file_is_plotted_but_not_masked(viewer):
    viewer.open_survey("text", "csv")
    seen = viewer.drag(970, 1030)
    assert (seen["line"], seen["masked"]) == ("104", [])
    assert "GeoPackage" in seen["bar"][0]


@pytest.mark.parametrize("kind", ["gpkg", "geojson"])
@pytest.mark.parametrize("event", ["close", "remove"])
def test_the_layer_may_go_while_it_is_read(viewer, kind, event):
    assert viewer.during_reading(event, kind, event) == ["Cancelled"]
    assert "104" not in names(viewer.seen())
    assert viewer.open_survey(f"after-{event}", kind)["line"] == "104"


def test_an_edit_while_the_layer_is_read_is_shown(viewer):
    assert viewer.during_reading("meanwhile", "gpkg", "edit") == []
    assert {row[0]: row[3] for row in viewer.seen()["list"]}["104"] == "1"


def test_unloading_stops_the_reading_and_leaves_nothing(desktop, viewer):
    desktop.disable()
    before = viewer.leftovers()
    desktop.enable()
    viewer.open_survey("before")
    viewer.click_on_map(X[0], Y[0], "EPSG:31982")
    try:
        assert viewer.during_reading("unloaded", "geojson", "unload") == ["Cancelled"]
        assert viewer.leftovers() == before
    finally:
        desktop.enable()
    assert viewer.open_survey("again")["line"] == "104"


def test_qgis_may_quit_with_the_panel_open(start_desktop):
    with start_desktop("qgis-viewer") as desktop:
        assert desktop.part("line_viewer").open_survey("quitting")["line"] == "104"
        desktop.part("canvas").quit_qgis()
        assert desktop.exit_code() == 0


def test_the_picture_for_the_manual(viewer):
    """Leaves build/gui/line_viewer.png, of which docs/images has a copy in 256 colours."""
    viewer.open_example(str(EXAMPLES))
    assert viewer.tick("corrected")["tracks"][0] == ["levelled (nT)", "corrected (nT)"]
    viewer.turn_wheel(0, 2)
    assert viewer.drag(930, 1050)["masked"]
    viewer.picture("line_viewer")
    viewer.picture("line_viewer-window", whole=True)
