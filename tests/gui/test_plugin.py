"""The plugin's life in the desktop: its first runs, dropped files, and being switched off."""

import pytest

from headless import QgisProcess

FILTER = "tahg", {"INPUT": "gravity"}
PLOT = "spectrum", {"INPUT": "gravity"}
MODEL = "magneticworkflow", {"INPUT": "tmi", "DATE": "1995-06-30"}


@pytest.mark.parametrize("first", [FILTER, MODEL], ids=["filter", "model"])
def test_the_first_runs_of_a_session(start_desktop, first):
    """Importing scipy and then matplotlib in a task's own thread aborts QGIS 3.40."""
    with start_desktop(f"qgis-{first[0]}-first") as desktop:
        desktop.new_project()
        for name, values in (first, PLOT, FILTER):
            assert "completed in" in desktop.run(name, **values)["log"]


def test_a_dropped_geosoft_grid_opens_styled(desktop):
    seen = desktop.drop_geosoft_grid()
    assert [layer[:2] for layer in seen["layers"]] == [["delivered", "singlebandpseudocolor"]]
    assert "temporary copy" in seen["log"]


def test_disabling_leaves_nothing_and_enabling_restores_all(desktop):
    before = desktop.traces()
    assert all(before.values())
    panels = desktop.part("filter_preview")
    panels.start("gravity", "Derivative")
    assert all(panels.traces().values())
    for _ in range(2):
        desktop.disable()
        try:
            assert not any(desktop.traces().values()) and not any(panels.traces().values())
            assert not desktop.drop_geosoft_grid()["layers"]
        finally:
            desktop.enable()
        assert desktop.traces() == before
        assert panels.traces()["menu"] == ["Potfield"]
        assert panels.traces()["toolbar"] == ["Line viewer", "Filter preview"]
    assert len(desktop.drop_geosoft_grid()["layers"]) == 1
    assert len(desktop.run(FILTER[0], **FILTER[1])["layers"]) == 1


def test_nothing_of_the_panels_loads_under_qgis_process(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONVERBOSE", "1")  # which names each module as it is imported
    said = QgisProcess(tmp_path).call("help", "potfield:tilt").stderr
    assert "import 'potfield.algorithms.edges.tilt'" in said
    for part in ("potfield_qgis.desktop", "potfield_qgis.operations.preview"):
        assert f"import 'potfield.{part}'" not in said
