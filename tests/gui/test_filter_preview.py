"""Tuning a chain of filters by eye, and keeping the result."""

import pytest

UP, PASS, TILT, POLE, GAIN = "Upward", "Band-pass", "Tilt angle", "Reduce to", "Automatic gain"


@pytest.fixture
def panel(desktop):
    return desktop.part("filter_preview")


def test_a_slider_gives_a_draft_and_then_the_map_that_apply_writes(panel):
    panel.add_grid("fine", 1000)
    before = panel.start("fine", UP, "Analytic")
    panel.select(0)
    assert panel.slide("height", 60) < 1000
    after = panel.seen("chain")
    assert after["state"].startswith("Exact") and after["columns"] == 1000
    assert after["spread"] < 0.9 * before["spread"]
    height, made = panel.value("height"), panel.apply()
    assert made["is_same"] == made["has_style"] == [True] and made["columns"] is None
    assert made["record"][1].endswith(f"HEIGHT = {height:g}") and "Analytic" in made["record"][2]
    first, second = made["history"]
    assert "potfield:continuation" in first and "fine.tif" in first and "analyticsignal" in second


def test_cut_offs_are_dragged_on_the_spectrum_and_the_chain_is_kept_as_a_model(panel):
    before = panel.start("gravity", PASS)
    assert panel.ends_of("max_wavelength") == pytest.approx([160, 5120], rel=0.01)
    assert panel.drag_cut_off("max_wavelength", 0)["value"] is None
    longest, shortest = (
        panel.drag_cut_off("max_wavelength", 0.4),
        panel.drag_cut_off("min_wavelength", 0.8),
    )
    assert abs(longest["lag"]) < 1 and abs(shortest["lag"]) < 1
    assert 160 < shortest["value"] < 480 < longest["value"] < 5120
    assert panel.seen("band")["spread"] < 0.5 * before["spread"]
    assert panel.save_and_run_model("My <band>", "gravity")


def test_a_refusal_takes_the_maps_place_until_it_is_cured(panel):
    seen = panel.start("tmi", UP, POLE)
    assert seen["columns"] is None and "give the survey date" in seen["notes"]
    assert panel.type_in("date", "1995-06-30")["columns"] == 64
    panel.seen("pole")
    assert panel.apply("kept.tif")["files"] == ["kept.tif"]
    panel.select(0)
    assert "also an input" in panel.apply("tmi.tif")["notes"]
    assert "cannot hold this grid" in panel.apply("kept.png")["notes"]


def test_steps_are_reordered_trusted_and_removed(panel):
    assert panel.start("gravity", UP, GAIN)["columns"] == 64
    moved = panel.click("up")
    assert moved["steps"][0].startswith(GAIN) and "TRUST_INPUT" in moved["notes"]
    assert moved["columns"] is None and panel.click("TRUST_INPUT")["columns"] == 64
    assert panel.apply()["is_same"] == [True]
    assert panel.click("remove")["columns"] == 64
    assert panel.click("remove")["columns"] is None


def test_a_saved_project_has_no_preview(panel):
    panel.start("gravity", TILT)
    seen = panel.save_and_reopen()
    assert seen["stays"] and not seen["names_file"]
    assert seen["count"] == len(seen["layers"]) == 8 and all(seen["layers"].values())


def test_a_large_grid_previews_the_view_and_says_so(panel):
    panel.add_grid("large", 1600)
    seen = panel.start("large", UP)
    assert "view only" in seen["state"] and "averaged" in seen["notes"]
    near = panel.look_at(0, 150)
    assert "view only" in near["state"] and "averaged" not in near["notes"]
    assert 60 < near["columns"] < 160
    away = panel.look_at(50_000, 1500)
    assert away["columns"] is None and "outside the view" in away["notes"]


@pytest.mark.parametrize("is_applying", [False, True], ids=["preview", "apply"])
@pytest.mark.parametrize("how", ["project", "grid", "preview", "panel", "plugin"])
def test_work_may_be_interrupted(desktop, panel, how, is_applying):
    panel.add_grid("fine", 1000)
    panel.start("fine", "Derivative")
    try:
        left = panel.interrupt(how, is_applying)
    finally:
        if how == "plugin":
            desktop.enable()
    assert left["layer"] == (how == "preview" and not is_applying)
    if how == "project":
        assert left["count"] == 0
    if how == "plugin":
        assert left["count"] == 9 and not (left["panel"] or left["threads"])
