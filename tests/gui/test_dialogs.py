"""Every dialog as it first opens, and what can be typed into it."""

import pytest


@pytest.fixture(scope="module")
def dialogs(shared_desktop):
    shared_desktop.new_project()
    return {name: shared_desktop.look_at(name) for name in shared_desktop.algorithms()}


@pytest.fixture(scope="module")
def inputs(dialogs):
    return {
        (name, key): shown
        for name, dialog in dialogs.items()
        for key, shown in dialog["inputs"].items()
    }


def test_each_has_an_icon_and_help(dialogs):
    assert {"tahg", "reducetopole", "gravityworkflow"} <= dialogs.keys()
    for name, dialog in dialogs.items():
        assert dialog["has_icon"], name
        assert all(h in dialog["help"] for h in ("When to use it.", "Units.", "Limits.")), name


def test_required_inputs_come_first(dialogs):
    for name, dialog in dialogs.items():
        shown = dialog["inputs"].values()
        required = [not i["optional"] and i["default"] is None for i in shown]
        assert not any(r and i["advanced"] for r, i in zip(required, shown)), name
        in_view = [r for r, i in zip(required, shown) if not i["advanced"]]
        assert in_view == sorted(in_view, reverse=True), name


def test_numbers_start_at_their_defaults_or_unset(inputs):
    numbers = {key: shown for key, shown in inputs.items() if shown["type"] == "number"}
    assert len(numbers) > 100
    for key, shown in numbers.items():
        if shown["default"] is not None:
            assert shown["value"] == shown["default"], key
        elif shown["optional"]:
            assert (shown["value"], shown["text"]) == (None, "Not set"), key


@pytest.mark.parametrize(
    ("locale", "title"), [("en_US", "Grid points"), ("pt_BR", "Interpolar pontos em grade")]
)
def test_none_is_wider_than_its_panel(desktop, locale, title):
    inside = desktop.part("dialogs")
    try:
        assert inside.speak(locale) == title
        wide = {n: inside.overhang(n, f"small-{locale}-{n}") for n in desktop.algorithms()}
    finally:
        inside.speak("en_US")
    assert not {name: pixels for name, pixels in wide.items() if pixels}


def test_no_chooser_starts_on_a_field_only_because_it_is_first(desktop, inputs):
    field_after = desktop.part("dialogs").field_after
    started = {
        (key, *field_after(name, key, {"INPUT": "stations"}))
        for (name, key), shown in inputs.items()
        if shown["type"] == "field" and not shown["optional"]
    }
    assert {(key, field) for key, field in started if field} == {("HEIGHT_FIELD", "height")}


@pytest.mark.parametrize("name", ["gridpoints", "levellines", "linesworkflow"])
def test_a_chooser_follows_the_layer_until_the_user_chooses(desktop, name):
    flown, stations = {"INPUT": "flown"}, {"INPUT": "stations"}
    changes = flown, stations, flown, {"FIELD": "line"}, flown, stations
    held = desktop.part("dialogs").field_after(name, "FIELD", *changes)
    assert held == ["tmi", None, "tmi", "line", "line", None]


def test_a_chooser_starts_on_the_levelled_field_of_a_geopackage(desktop):
    path = str(desktop.folder / "chosen.gpkg")
    desktop.run("levellines", INPUT="flown", OUTPUT=path)
    field_after = desktop.part("dialogs").field_after
    assert field_after("gridpoints", "FIELD", {"INPUT": "flown"}, {"INPUT": path})[1] == "levelled"
    assert field_after("levellines", "FIELD", {"INPUT": path}) == ["tmi"]


def test_a_batchs_rows_start_on_the_likely_field(desktop):
    rows = [{"INPUT": "flown", "OUTPUT": str(desktop.folder / f"row{n}.gpkg")} for n in (1, 2)]
    assert desktop.run_batch("stackedprofiles", rows)["log"].count("A line stands for") == 2


def test_dates_start_unset(inputs):
    assert {shown["value"] for (_, key), shown in inputs.items() if key == "DATE"} == {None}


def test_bands_start_at_the_first(inputs):
    assert {shown["value"] for (_, key), shown in inputs.items() if key == "BAND"} == {1}


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("reducetopole", {"INCLINATION": -90, "DECLINATION": -19.525, "NODATA": -99999}),
        ("reducetopole", {"INCLINATION": 0, "DECLINATION": 0, "NODATA": 0}),
        ("igrf", {"DATE": "1975-06-30"}),
        ("tilt", {"NODATA": -2147483647, "MEMORY_BUDGET": 64000}),
        ("continuation", {"HEIGHT": -12.5, "MAX_GAIN": 1.5}),
        ("derivative", {"ORDER": 0.5, "UPWARD": 20000, "AZIMUTH": 315}),
        ("bandpass", {"MIN_WAVELENGTH": 0.25, "MAX_WAVELENGTH": 2500000}),
        ("bouguer", {"DENSITY": 2670.5, "HEIGHT": 255000, "DATUM_HEIGHT": -430}),
        ("euler", {"STRUCTURAL_INDEX": 0.5}),
        ("forwardmodel", {"INTENSITY": 23864.4, "GRAVITY_NOISE": 0.005, "CELL_SIZE": 0.1}),
        ("stylegrid", {"MINIMUM": -0.00025, "MAXIMUM": 65000}),
    ],
)
def test_typed_values_are_kept(desktop, name, values):
    assert desktop.type_in(name, **values) == values
