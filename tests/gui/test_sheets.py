"""A sheet that is made in a dialog, and handed over with its project."""

import zipfile

from osgeo import gdal


def test_a_moved_project_exports_the_same_sheet(desktop):
    made, moved = desktop.folder / "made", desktop.folder / "handed over"
    layers = {"GEOLOGY": "bodies", "OVERLAYS": ["stations"], "OVERLAYS_PANELS": "b"}
    files = {"OUTPUT": str(made / "sheet.png"), "PROJECT": str(made / "sheet.qgz")}
    grids = {"INPUT": ["tmi", "gravity"], "CONTOURS": True}
    seen = desktop.run("geologymap", DPI=100, **grids, **layers, **files)
    assert "The scale is 1:" in seen["log"]
    made.rename(moved)
    assert (moved / "sheet.layers.gpkg").is_file()
    export_layout = desktop.part("sheets").export_layout
    assert export_layout(str(moved / "sheet.qgz"), str(moved / "again.png")) == []
    first, again = (
        gdal.Open(str(moved / name)).ReadAsArray()[:3].astype(int)
        for name in ("sheet.png", "again.png")
    )
    assert abs(first - again).max() < 100  # edges may be smoothed otherwise, but none has moved


def test_a_layer_on_the_map_is_saved_for_google_earth(desktop):
    path = desktop.folder / "tmi.kmz"
    desktop.run("exportgrid", INPUT="tmi", OUTPUT=str(path))
    with zipfile.ZipFile(path) as archive:
        assert archive.namelist() == ["doc.kml", "grid.png", "legend.png"]
    grey = gdal.Open(f"/vsizip/{{{path}}}/grid.png").ReadAsArray()[0]
    assert grey.max() > 250


def test_a_models_dialog_lists_its_outputs_in_the_order_of_the_work(desktop):
    listed = desktop.part("sheets").outputs_listed("magneticworkflow")
    steps = [name.split(":")[0] for name in listed]
    assert steps == ["pole", "tahg", "contacts", "sheet", "sheet"]
