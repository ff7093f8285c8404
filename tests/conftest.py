"""Fixtures. They import QGIS late, so that tests/core runs without it."""

import contextlib
import dataclasses
import gc
import os
import types

import numpy as np
import pytest
from hypothesis import settings

#: A whole number that changes every random draw, to find the tests that pass by their seed.
SEED = os.environ.get("SEED")

settings.register_profile(
    "seeded", derandomize=not SEED, deadline=None, max_examples=15, database=None
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)  # before hypothesis reads its option
def pytest_configure(config):
    if not SEED:
        return
    if not SEED.isdecimal():
        raise pytest.UsageError(f"SEED must be a whole number, and not {SEED!r}.")
    config.option.hypothesis_seed = SEED

    def mixed(seed, default_rng=np.random.default_rng):
        return default_rng(np.random.SeedSequence(seed, spawn_key=[int(SEED)]))

    np.random.default_rng = mixed


def pytest_sessionstart(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if SEED and reporter:  # -q would hide it in `pytest_report_header`
        reporter.write_line(f"SEED={SEED}")


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing):
    import potfield

    plugin = potfield.classFactory(None)
    plugin.initProcessing()
    yield plugin
    plugin.unload()
    assert _leaked_layers() == []


def _leaked_layers():
    """The layers that are still alive, and not just through QGIS's own leak.

    QGIS keeps the frames of all who called a refused run. Those of the plugin are left as they are.
    """
    from qgis.core import QgsMapLayer
    from qgis.PyQt import sip

    frames = [item for item in gc.get_objects() if type(item) is types.FrameType]
    for frame in frames:
        if not frame.f_globals.get("__name__", "").startswith("potfield."):
            with contextlib.suppress(RuntimeError):  # it is still running
                frame.clear()
    gc.collect()
    alive = (item for item in gc.get_objects() if issubclass(type(item), QgsMapLayer))
    return [layer.source() for layer in alive if not sip.isdeleted(layer)]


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
def rough_results(monkeypatch):
    """Fewer steps and cells on the same paths, for tests that judge no accuracy."""
    for name, value in {
        "core.magnetics.remanence._STEPS": 10,
        "core.magnetics.remanence._SCAN_STEPS": 5,
        "core.gravity.isostasy._BLOCK": 1.0,
        "core.basement.fitting.SETTLED": 0.1,
        "core.basement.fitting._CHECK_EVERY": 2,
        "core.basement.sediments._LEAST_MARGIN": 8,
    }.items():
        monkeypatch.setattr(f"potfield.{name}", value)


@pytest.fixture
def coarse_sheets(plugin, monkeypatch):
    """For tests of models, which cannot set their sheet's resolution."""
    from potfield.potfield_qgis.operations.maps import sheet as geology_map

    def coarse(*given, design=geology_map.Design):
        return dataclasses.replace(design(*given), dpi=72)

    monkeypatch.setattr(geology_map, "Design", coarse)


@pytest.fixture
def one_thread(plugin, monkeypatch):
    """For tests that run everything on this thread, and so can keep QGIS's cache of CRSs."""
    from qgis.core import QgsCoordinateReferenceSystem

    QgsCoordinateReferenceSystem.invalidateCache()
    monkeypatch.setattr("potfield.potfield_qgis.run.job.own_lookups", contextlib.nullcontext)


@pytest.fixture
def small_grids_count_as_large(monkeypatch):
    """So that a quick test goes to disk, in many strips, when its memory budget is small."""
    for name in (
        "numerics.scratch.SMALL_CELLS",
        "fourier.periodic._KRIGED_OUTLIER_CELLS",
        "fourier.periodic._OUTLIER_CELLS",
        "fourier.spectrum._KEPT_CELLS",
    ):
        monkeypatch.setattr(f"potfield.core.{name}", 20_000)
    for name in ("curvature._STRIP_CELLS", "kriging._STRIP_CELLS", "extension._MOST_KEPT_CELLS"):
        monkeypatch.setattr(f"potfield.core.fourier.{name}", 0)
    monkeypatch.setattr("potfield.core.numerics.strips.STRIP_CELLS", 4096)
