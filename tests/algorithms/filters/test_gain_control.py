import json

import numpy as np
from osgeo import gdal

from helpers.host import read

ROWS, COLUMNS = np.mgrid[:420, :700]
VALUES = np.where(np.hypot(ROWS, COLUMNS) < 90, np.nan, np.exp(ROWS / 150) * np.sin(COLUMNS + 1))
CELLS = 0, 50, 0, 0, 0, -50


def test_the_record_has_the_settings_and_stops_later_steps(host):
    source = host.write(VALUES[100:160, :60], CELLS)
    result = host.run("gaincontrol", INPUT=source, UNIT="nT", OUTPUT=host.path())["OUTPUT"]
    assert not host.warnings
    metadata = gdal.Open(result).GetMetadata()
    settings = json.loads(metadata["POTFIELD_SETTINGS"])
    assert (settings["WINDOW"], metadata["POTFIELD_UNIT"]) == (1000, "× RMS")
    again = host.grid("gaincontrol", source, WINDOW=1000, MAX_GAIN=settings["MAX_GAIN"])
    assert np.array_equal(again, read(result))
    for later in ("tilt", "gaincontrol"):
        assert "no physical amplitudes" in host.refusal(later, INPUT=result, OUTPUT=host.path())


def test_the_result_from_disk_is_that_from_memory(host, small_grids_count_as_large):
    source = host.write(VALUES, CELLS)
    from_memory = host.grid("gaincontrol", source)
    from_disk = host.grid("gaincontrol", source, MEMORY_BUDGET=1)
    assert "scratch" in host.log
    np.testing.assert_allclose(from_disk, from_memory, atol=0.01)
    # One strip ends at row 374, and no seam shows there.
    assert np.abs(from_memory[340:390, 100:600] - from_memory[340, 100:600]).max() < 0.02
