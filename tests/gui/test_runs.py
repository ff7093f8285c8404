"""Runs from the dialog, in batch mode and in the modeler, and what they load."""

import pytest

DATED = {"INPUT": "tmi", "DATE": "1995-06-30"}
GRAVITY = {"INPUT": "gravity"}
BODIES = {"INPUT": "bodies", "TOP_FIELD": "top", "BOTTOM_FIELD": "base"}
SOURCES = "tmi", "gravity", "bodies", "stations", "readings", "flown"
FLOWN = {"INPUT": "flown", "FIELD": "tmi"}
# For each algorithm: what a user must fill in, how many layers load, and the files on offer.
RUNS = {
    **dict.fromkeys(
        (
            "analyticsignal", "derivative", "euler", "fillgaps", "gaincontrol",
            "horizontalgradient", "removetrend", "tahg", "tdx", "theta", "tilt", "tiltdepth",
            "tiltgradient", "traceedges",
        ),
        (GRAVITY, 1, []),
    ),
    **dict.fromkeys(
        ("changedirection", "pseudogravity", "reducetoequator", "reducetopole"), (DATED, 1, [])
    ),
    "bandpass": ({**GRAVITY, "MAX_WAVELENGTH": 2000}, 1, []),
    "basementdepth": ({**GRAVITY, "DENSITY_CONTRAST": 400}, 1, []),
    "bouguer": ({**GRAVITY, "DEM": "dem"}, 1, []),
    "continuation": ({**GRAVITY, "HEIGHT": 200}, 1, []),
    "correctlines": ({**FLOWN, "DESPIKE": True}, 1, []),
    "equivalentsources": ({"INPUT": "stations", "FIELD": "g", "HEIGHT_FIELD": "height"}, 1, []),
    "edgesuite": (GRAVITY, 5, []),
    "exportgrid": (GRAVITY, 0, []),
    "exportsurvey": (
        {"INPUT": "stations", "FIELD": "g", "HEIGHT_FIELD": "height", "ERROR": 1, "DATE": "2001",
         "TRUST_INPUT": True}, 0, []
    ),
    "forwardmodel": ({**BODIES, "DENSITY_FIELD": "rho"}, 1, []),
    "geologymap": ({"INPUT": ["tmi"], "GEOLOGY": "bodies"}, 0, [".png"]),
    "gravimeter": (
        {"INPUT": "readings.txt", "BASE_STATION": "1", "BASE_GRAVITY": 978100}, 1, [".html"]
    ),
    "gravitystations": (
        {"INPUT": "stations", "GRAVITY_FIELD": "g", "HEIGHT_FIELD": "height"}, 1, []
    ),
    "gravitytensor": (GRAVITY, 6, []),
    "gravityworkflow": ({**GRAVITY, "DEM": "dem"}, 8, [".png"]),
    "gridpoints": ({"INPUT": "stations", "FIELD": "g"}, 1, []),
    "igrf": (DATED, 0, []),
    "importgrid": ({"INPUT": "tmi.tif"}, 1, []),
    "importsurvey": ({"INPUT": "readings.csv", "CRS": "EPSG:31982"}, 1, []),
    "isostatic": ({**GRAVITY, "DEM": "dem"}, 1, []),
    "levellines": (FLOWN, 2, []),
    "linesworkflow": ({**FLOWN, "DATE": "1995-06-30"}, 5, [".png"]),
    "mergegrids": ({"INPUT": ["tmi", "wide"]}, 1, []),
    "microlevel": ({"INPUT": "tmi"}, 1, []),
    "magneticworkflow": (DATED, 3, [".png"]),
    "magnetizationdirection": (DATED, 0, []),
    "profile": ({"INPUT": ["tmi", "gravity"], "LINE": "section"}, 0, [".csv", ".png"]),
    "rtpresponse": ({"INCLINATION": -18, "DECLINATION": -20}, 0, [".html"]),
    "spectrum": (GRAVITY, 0, [".html"]),
    "stackedprofiles": (FLOWN, 1, []),
    "stylegrid": (GRAVITY, 2, []),
    "ternary": ({"INPUT": "tmi", "SECOND": "gravity", "THIRD": "dem"}, 1, [".png"]),
    "unitstatistics": ({"INPUT": ["tmi"], "GEOLOGY": "bodies"}, 1, [".csv", ".png"]),
}  # fmt: skip


def check(seen, layers, files=(), chosen=()):
    log = seen["log"]
    assert "completed in" in log, log
    assert not any(word in log for word in ("failed", "Traceback", "not correctly")), log
    assert (len(seen["layers"]), seen["files"]) == (layers, list(files))
    assert len({name for name, _, _ in seen["layers"]}) == layers
    is_grid = ["band" in renderer for _, renderer, _ in seen["layers"]]
    assert is_grid == sorted(is_grid), "a grid hides lines or points"
    for name, renderer, labels in seen["layers"]:
        assert name in chosen or any(source in name for source in SOURCES), name
        assert " - " not in name and len(name) < 45, name
        assert renderer != "singlebandgray", name
        assert renderer != "singleSymbol" or name == "readings", name
        assert all(len(label) < 30 for label in labels), labels


def test_no_algorithm_is_left_out(desktop):
    assert desktop.algorithms() == sorted([*RUNS, "exampleproject"])  # which test_start.py runs


@pytest.mark.parametrize("name", sorted(RUNS))
def test_results_load_styled_and_named(desktop, name):
    values, layers, files = RUNS[name]
    check(desktop.run(name, **values), layers, files)


def test_batch_mode(desktop):
    folder = desktop.folder
    rows = [
        {**DATED, "OUTPUT": str(folder / "by date.tif")},
        {"INPUT": "gravity", "INCLINATION": 90, "DECLINATION": 0, "OUTPUT": str(folder / "b.tif")},
    ]
    seen = desktop.run_batch("reducetopole", rows)
    check(seen, 2, chosen=("by date", "b"))
    assert "the date is not used" not in seen["log"]


@pytest.mark.parametrize("name", ["magneticworkflow", "linesworkflow"])
def test_a_copy_of_a_model_is_edited_and_run_in_the_modeler(desktop, name):
    values, layers, files = RUNS[name]
    check(desktop.run_copy_in_modeler(name, **values), layers, files)


def test_saved_contacts_load_above_the_grids(desktop):
    files = {"contacts:CONTACTS": "a.gpkg", "pole:POLE": "b.tif", "tahg:TAHG": "c.tif"}
    outputs = {name: str(desktop.folder / file) for name, file in files.items()}
    check(desktop.run("magneticworkflow", **DATED, **outputs), 3, [".png"], ("a", "b", "c"))


def test_cancelling_is_quiet_and_leaves_nothing(desktop):
    output = desktop.folder / "cancelled" / "pole.tif"
    field = {"INCLINATION": -5, "DECLINATION": 0}
    seen = desktop.cancel("reducetopole", INPUT="wide", **field, OUTPUT=str(output))
    assert "Cancelled" in seen["log"] and "Traceback" not in seen["log"]
    assert not seen["layers"] and not output.parent.exists()


def test_a_bouguer_run_refuses_the_gravity_that_the_dialog_offers_as_the_dem(desktop):
    seen = desktop.run("bouguer")
    assert "also given as the elevation model" in seen["log"] and not seen["layers"]


def test_a_survey_file_is_gridded_from_the_dialog(desktop):
    path = desktop.folder / "readings.xyz"
    rows = (f"{500_000 + 50 * (n % 9)} {7_000_000 + 50 * (n // 9)} {n % 7}\n" for n in range(81))
    path.write_text("/ X Y mag\n" + "".join(rows))
    assert desktop.offered("gridpoints", "FIELD", INPUT=str(path)) == ["", "X", "Y", "mag"]
    assert "g" in desktop.offered("gridpoints", "FIELD", INPUT="stations")
    check(desktop.run("gridpoints", INPUT=str(path), FIELD="mag", CRS="EPSG:31982"), 1)


def test_a_batch_grids_files_and_layers(desktop):
    rows = [
        {"INPUT": str(desktop.folder / "readings.csv"), "FIELD": "g", "CRS": "EPSG:31982"},
        {"INPUT": "stations", "FIELD": "g"},
    ]
    rows = [{**row, "OUTPUT": str(desktop.folder / f"{n}.tif")} for n, row in enumerate(rows)]
    assert len(desktop.run_batch("gridpoints", rows)["layers"]) == 2
