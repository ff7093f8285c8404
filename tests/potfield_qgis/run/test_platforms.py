import os
import subprocess
import sys

import numpy as np
import pytest
from osgeo import gdal

from helpers.grid_files import netcdf
from helpers.notes import Notes
from potfield.potfield_qgis.common.memory import default_budget
from potfield.potfield_qgis.desktop.drop import GeosoftDropHandler
from potfield.potfield_qgis.formats.grids.geosoft import is_geosoft_grid
from potfield.potfield_qgis.formats.grids.opening import open_grid
from potfield.potfield_qgis.formats.unsupported import is_layer_file


@pytest.fixture
def gdal_3_3(monkeypatch):
    for name in [
        "GetUsablePhysicalRAM",
        "GetThreadLocalConfigOption",
        "SetThreadLocalConfigOption",
    ]:
        monkeypatch.delattr(gdal, name)


def test_a_netcdf_grid_is_filtered_on_gdal_3_3(host, gdal_3_3):
    values = np.arange(30, dtype="f4").reshape(5, 6)
    axes = {"y": (100 * np.arange(5.0), {}), "x": (100 * np.arange(6.0), {})}
    source = netcdf(host.folder / "a.nc", axes, values)
    np.testing.assert_allclose(host.grid("continuation", source, HEIGHT=0)[::-1], values, atol=1e-3)
    assert gdal.GetConfigOption("GDAL_NETCDF_BOTTOMUP") is None


def test_the_budget_is_known_without_gdal_or_sysconf(gdal_3_3, monkeypatch):
    monkeypatch.setattr(os, "sysconf", {"SC_PHYS_PAGES": 1 << 18, "SC_PAGE_SIZE": 4096}.get)
    assert default_budget() == 512
    monkeypatch.delattr(os, "sysconf")
    assert default_budget() == 4096


@pytest.mark.parametrize(
    "look",
    [
        lambda path: GeosoftDropHandler(None, "potfield:importgrid").handleFileDrop(str(path)),
        is_geosoft_grid,
        is_layer_file,
    ],
)
def test_a_geopackage_keeps_its_lock(plugin, tmp_path, look):
    fcntl, path = pytest.importorskip("fcntl"), tmp_path / "a.gpkg"
    take = f"import fcntl; fcntl.lockf(open({str(path)!r}, 'a'), fcntl.LOCK_EX | fcntl.LOCK_NB)"
    with open(path, "w") as file:
        fcntl.lockf(file, fcntl.LOCK_EX)
        look(path)
        assert (
            b"BlockingIOError"
            in subprocess.run([sys.executable, "-c", take], capture_output=True, check=False).stderr
        )


def test_a_grid_in_a_geopackage_is_left_to_gdal(host):
    source = gdal.Translate(host.path(".gpkg"), host.write(np.eye(4), (0, 9, 0, 0, 0, -9)))
    path, source = source.GetDescription(), None
    np.testing.assert_array_equal(open_grid(path, Notes()).ReadAsArray(), np.eye(4))
