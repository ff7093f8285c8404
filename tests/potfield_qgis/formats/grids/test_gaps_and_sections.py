import numpy as np
import pytest

from helpers.deliveries import geosoft, gxf
from helpers.grid_files import imported, netcdf
from helpers.notes import Notes
from potfield.core import PotfieldError
from potfield.potfield_qgis.formats.grids.opening import open_grid

EAST, NORTH = 5e5 + 100 * np.arange(6.0), 7e6 + 100 * np.arange(5.0)
MAP = np.arange(30).reshape(5, 6)


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(
    ("kind", "mark", "notes"),
    [
        ("f4", -888, {"_FillValue": np.float32(-999), "missing_value": np.float32(-888)}),
        ("f4", -888.8, {"missing_value": np.array([-999, -888.8])}),
        ("f8", -888, {"valid_min": 0.0}),
        ("f4", 888, {"valid_max": np.float32(29)}),
        ("f4", 888, {"valid_min": np.float32(0), "valid_max": np.float32(29)}),
        ("i2", 888, {"valid_range": np.array([0, 29], "i2")}),
        ("i2", -888, {"_FillValue": np.int16(-9), "missing_value": np.int16(-888)}),
        ("i2", 888, {"valid_max": np.int16(29), "scale_factor": 0.5}),
        ("i2", 888, {"valid_max": 14.5, "scale_factor": 0.5}),
    ],
)
def test_every_mark_of_missing_data_in_netcdf_is_a_gap(host, kind, mark, notes, step):
    stored = np.where(MAP == 8, mark, MAP).astype(kind)[:, ::step]
    axes = {"y": (NORTH, {}), "x": (EAST[::step], {})}
    grid = imported(host, netcdf(host.folder / "a.nc", axes, stored, **notes), "EPSG:31982")
    right = np.where(MAP == 8, np.nan, MAP * notes.get("scale_factor", 1))
    np.testing.assert_array_equal(grid.ReadAsArray()[::-1], right)


def oriented(folder, kind, details):
    orientation = f'<orientation type="{kind}">{details}</orientation>'
    (folder / "a.grd.xml").write_text(f'<projection type="X">{orientation}</projection>')
    (folder / "a.grd").write_bytes(geosoft(MAP))
    return str(folder / "a.grd")


@pytest.mark.parametrize(
    ("kind", "cause"),
    [("SECTION", "section"), ("SECTION_CROOKED", "section"), ("3D", "plane"), ("PLAN", "plane")],
)
def test_a_geosoft_grid_that_is_no_map_is_read_only_as_a_local_one(host, kind, cause):
    given = {"INPUT": oriented(host.folder, kind, '<origin x="487511" y="8186525" z="0"/>')}
    assert cause in host.refusal("importgrid", **given, CRS="EPSG:31982", OUTPUT=host.path())
    host.run("importgrid", **given, SITE_GRID=True, OUTPUT=host.path())


def test_a_level_slice_is_a_map(tmp_path):
    assert open_grid(oriented(tmp_path, "PLAN", '<origin x="0" y="0.0" z="-250"/>'), Notes())


@pytest.mark.parametrize(("name", "notes"), [("depth", {}), ("k", {"positive": "down"})])
def test_a_netcdf_section_is_refused(tmp_path, name, notes):
    axes = {name: (np.arange(5.0), notes), "x": (EAST, {})}
    with pytest.raises(PotfieldError, match="vertical section"):
        open_grid(netcdf(tmp_path / "a.nc", axes, MAP.astype("f4")), Notes())


@pytest.mark.parametrize("name", ["a.gxf", "a.asc"])
def test_a_text_grid_cut_within_its_last_value_is_refused(tmp_path, name):
    body = "\n".join(" ".join(f"{48_900 + n / 4:.2f}" for n in row) for row in MAP)
    esri = f"ncols 6\nnrows 5\nxllcorner 0\nyllcorner 0\ncellsize 10\n{body}"
    whole, path = gxf(body, 6, 5).rstrip() if name == "a.gxf" else esri, tmp_path / name
    path.write_text(whole)
    assert open_grid(str(path), Notes()).ReadAsArray().max() == 48_907.25
    for lost in range(4, 8):
        path.write_text(whole[:-lost])
        with pytest.raises(PotfieldError, match="cut short"):
            open_grid(str(path), Notes())
