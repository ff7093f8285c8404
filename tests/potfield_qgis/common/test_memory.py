import errno
import io
import shutil
import tempfile
import tracemalloc
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer

from helpers.fields import PAIR, Dipoles, error, sample, scattered, with_gaps
from helpers.host import Feedback, read
from potfield.core import Cell
from potfield.potfield_qgis.common import memory

GRID = with_gaps(sample(Dipoles(scattered(0).rows[:15], (60, 10)), (270, 300), Cell.north_up(20)))
SMALLER = with_gaps(sample(scattered(0, (90, 0)), (170, 180)))

pytestmark = pytest.mark.usefixtures("small_grids_count_as_large")


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("derivative", {}),
        ("continuation", {"HEIGHT": -20}),
        ("bandpass", {"MIN_WAVELENGTH": 300, "STRIKE": 20}),
        ("removetrend", {"ORDER": 3}),
        ("tilt", {"ANGLE_UNIT": 1}),
        ("tiltgradient", {}),
        ("tahg", {}),
        ("reducetopole", {"DATE": "2000-01-01", "METHOD": 3}),
        ("reducetopole", {"INCLINATION": 60, "DECLINATION": 10}),
        ("pseudogravity", {"INCLINATION": 60, "DECLINATION": 10}),
    ],
)
def test_the_result_from_disk_is_the_one_from_memory(host, name, parameters):
    source = host.write(GRID)
    from_memory = host.grid(name, source, **parameters)
    assert "scratch" not in host.log
    from_disk = host.grid(name, source, MEMORY_BUDGET=1, **parameters)
    assert "scratch" in host.log
    assert np.array_equal(np.isnan(from_disk), GRID.gaps)
    assert error(from_disk, from_memory) < 0.1


def test_gaps_are_filled_from_disk_as_in_memory(host):
    source, limits = host.write(SMALLER), {"HOLES_ONLY": True, "MAX_DISTANCE": 100}
    from_memory = host.grid("fillgaps", source, **limits)
    from_disk = host.grid("fillgaps", source, MEMORY_BUDGET=1, **limits)
    assert "scratch" in host.log
    assert 0 < np.isnan(from_disk).sum() < SMALLER.gap_count
    np.testing.assert_array_equal(from_disk, from_memory)


@pytest.mark.parametrize(
    ("name", "parameters"),
    [("traceedges", {"HEIGHTS": "0, 100"}), ("euler", {"WINDOW": 600}), ("tiltdepth", {})],
)
def test_features_from_disk_are_those_from_memory(host, name, parameters):
    def numbers(**budget):
        made = host.run(name, INPUT=source, OUTPUT=host.path(".gpkg"), **parameters, **budget)
        return [
            [*row.attributes(), *(at for p in row.geometry().vertices() for at in (p.x(), p.y()))]
            for row in QgsVectorLayer(made["OUTPUT"]).getFeatures()
        ]

    source = host.write(SMALLER)
    from_memory, from_disk = numbers(), numbers(MEMORY_BUDGET=1)
    assert "scratch" in host.log
    assert len(from_disk) == len(from_memory) > 5
    np.testing.assert_allclose(np.concatenate(from_disk), np.concatenate(from_memory), atol=1e-6)


def test_a_result_from_disk_is_a_tiled_bigtiff_with_overviews(host):
    cache = gdal.GetCacheMax()
    target = host.run("tilt", INPUT=host.write(GRID), MEMORY_BUDGET=1, OUTPUT=host.path())["OUTPUT"]
    assert Path(target).read_bytes()[:3] == b"II+"
    dataset = gdal.Open(target)
    assert dataset.GetRasterBand(1).GetBlockSize() == [256, 256]
    halved = read(target).reshape(135, 2, 150, 2).mean(axis=(1, 3))
    assert error(dataset.GetRasterBand(1).GetOverview(0).ReadAsArray(), halved) < 0.01
    assert gdal.GetCacheMax() == cache


def test_an_algorithm_that_needs_memory_refuses_before_reading(host):
    source = host.folder / "national.vrt"
    source.write_text(
        '<VRTDataset rasterXSize="40000" rasterYSize="40000">'
        "<GeoTransform>0,80,0,0,0,-80</GeoTransform>"
        '<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    )
    source.with_suffix(".qml").write_text("<qgis/>")
    message = host.refusal("microlevel", INPUT=str(source), MEMORY_BUDGET=2000, OUTPUT=host.path())
    assert "the budget is 2000 MB; clip or resample" in message


def test_a_disk_that_is_or_becomes_full_is_named_and_left_clean(host, monkeypatch):
    class SmallDisk(io.BytesIO):
        def write(self, data):
            if self.tell() > 400_000:
                raise OSError(errno.ENOSPC, "No space left on device")
            return super().write(data)

    files = []
    monkeypatch.setattr(
        tempfile, "TemporaryFile", lambda **_: files.append(SmallDisk()) or files[-1]
    )
    parameters = {"INPUT": host.write(GRID), "MEMORY_BUDGET": 1, "OUTPUT": host.path()}
    assert "No space left on device" in host.refusal("tilt", **parameters)
    assert files
    assert all(file.closed for file in files)
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: SimpleNamespace(free=1 << 20))
    assert "1 MB are free" in host.refusal("tilt", **parameters)


@pytest.mark.parametrize("percent", [20, 97])
def test_cancelling_from_disk_leaves_nothing(host, percent):
    parameters = {"INPUT": host.write(GRID), "MEMORY_BUDGET": 1, "OUTPUT": host.path()}
    assert "Cancelled" in host.refusal("tilt", feedback=Feedback(percent), **parameters)


@pytest.mark.parametrize(
    ("name", "percent"), [("traceedges", 85), ("euler", 80), ("tiltdepth", 80), ("fillgaps", 78)]
)
def test_the_last_pass_over_the_strips_can_be_cancelled(host, name, percent):
    parameters = {"INPUT": host.write(SMALLER), "MEMORY_BUDGET": 1, "OUTPUT": host.path(".gpkg")}
    if name == "fillgaps":
        parameters["HOLES_ONLY"] = True
    assert "Cancelled" in host.refusal(name, feedback=Feedback(percent), **parameters)
    assert max(host.feedback.percents) < 100


def test_the_suite_stays_within_its_estimate_and_eight_grids(host, monkeypatch):
    monkeypatch.undo()
    monkeypatch.setattr("os.cpu_count", lambda: 1)
    values = np.tile(sample(PAIR).values.astype(np.float32), (34, 27))
    source = host.write(values, (0, 12, 0, 0, 0, -12))
    outputs = {name: host.path() for name in ("DX", "TDR", "TDR_THDR", "TAHG")}
    tracemalloc.start()
    host.run("edgesuite", INPUT=source, **outputs)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8 * 4 * values.size
    assert peak < memory.SEVERAL_FILTERS.megabytes(values.shape, np.float32) * memory.MEGABYTE
