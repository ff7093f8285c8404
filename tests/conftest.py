"""Fixtures. They import QGIS late, so that tests/core runs without it."""

import gc

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=15, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing):
    import potfield

    plugin = potfield.classFactory(None)
    plugin.initProcessing()
    yield plugin
    plugin.unload()
    _delete_leaked_layers()


def _delete_leaked_layers():
    """QGIS keeps a refused run's frames, and a layer in one would crash the interpreter's exit."""
    from qgis.core import QgsMapLayer, QgsProcessingContext
    from qgis.PyQt import sip

    gc.collect()
    for item in gc.get_objects():
        holds_files = issubclass(type(item), (QgsMapLayer, QgsProcessingContext))
        if holds_files and not sip.isdeleted(item) and sip.ispyowned(item):
            sip.delete(item)


@pytest.fixture
def host(plugin, tmp_path):
    from qgis.core import QgsProject

    from helpers.host import Host

    yield Host(tmp_path)
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def qgis_process(tmp_path_factory):
    from headless import QgisProcess

    return QgisProcess(tmp_path_factory.mktemp("profile"))


@pytest.fixture
def small_grids_count_as_large(monkeypatch):
    """So that a quick test goes to disk, in many strips, when its memory budget is small."""
    for name in (
        "numerics.scratch.SMALL_CELLS",
        "fourier.periodic._KRIGING_CELLS",
        "fourier.periodic._OUTLIER_CELLS",
    ):
        monkeypatch.setattr(f"potfield.core.{name}", 20_000)
    monkeypatch.setattr("potfield.core.fourier.curvature._STRIP_CELLS", 0)
    monkeypatch.setattr("potfield.core.fourier.spectrum.STRIP_CELLS", 4096)
