import struct

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers.deliveries import geosoft
from helpers.notes import Notes
from helpers.surveys_read import spoilt, zipped
from potfield.core import PotfieldError
from potfield.potfield_qgis.common.gdal_calls import gdal_errors
from potfield.potfield_qgis.formats.grids.compound_file import stream
from potfield.potfield_qgis.formats.grids.opening import open_grid
from potfield.potfield_qgis.formats.unsupported import COMPOUND_FILE

END, NONE = 0xFFFFFFFE, -1e32
GRID = geosoft(np.arange(30.0).reshape(5, 6))


class Sectors:
    """They are handed out in any order."""

    def __init__(self, size, count, rng):
        self.size, self.data, self.table = size, bytearray(size * count), [END] * count
        self.free = rng.permutation(count).tolist()

    def put(self, content):
        numbers = [self.free.pop() for _ in range(0, len(content), self.size)]
        for place, (number, then) in enumerate(zip(numbers, [*numbers[1:], END])):
            part = content[place * self.size :][: self.size]
            self.data[number * self.size : number * self.size + len(part)] = part
            self.table[number] = then
        return [*numbers, END][0]

    def links(self):
        return np.array(self.table, "<u4").tobytes()


def compound(content, seed=0):
    def entry(name, first, size):
        name = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sH50xII4x", name, len(name), first, size)

    rng = np.random.default_rng(seed)
    large, small = Sectors(512, 28, rng), Sectors(64, 64, rng)
    first = (small if len(content) < 4096 else large).put(content)
    entries = entry("Root Entry", large.put(small.data), 4096) + entry("reg", END, 0) * 4
    starts = large.put(entries + entry("ipj", first, len(content))), large.put(small.links())
    table = large.free.pop()
    large.data[512 * table : 512 * table + 4 * 28] = large.links()
    header = struct.pack("<8s22xH16xI8xI12xI", COMPOUND_FILE, 9, *starts, table)
    return header.ljust(512, b"\xff") + large.data


def gi(name="", datum="", method=0, parameters=(), unit=("m", 1), orientation=(0, 0)):
    blob = bytearray(748)
    for at, text in ((16, "IPJ"), (76, name), (152, datum), (424, unit[0])):
        blob[at : at + len(text)] = text.encode()
    struct.pack_into("<i", blob, 140, method)
    struct.pack_into("<d", blob, 488, unit[1])
    struct.pack_into("<8d", blob, 560, *[*parameters, *[NONE] * 8][:8])
    struct.pack_into("<3i16sid", blob, 628, 92, 0, 1, b"\1" * 16, *orientation)
    return compound(bytes(blob))


UTM = {
    "name": "NAD83 / UTM zone 24N",
    "datum": "NAD83",
    "method": 11,
    "parameters": (0, -39, NONE, NONE, 0.9996, 5e5, 0),
}


@pytest.fixture
def load(tmp_path):
    def load(content, log=None):
        (tmp_path / "a.grd").write_bytes(GRID)
        (tmp_path / "a.grd.gi").write_bytes(content)
        with gdal_errors("{reason}"):
            return open_grid(str(tmp_path / "a.grd"), log or Notes())

    return load


@given(size=st.integers(0, 6000), seed=st.integers(0, 99))
def test_a_stream_is_followed_through_its_sectors(size, seed):
    content = np.random.default_rng(seed).bytes(size)
    assert stream(compound(content, seed), "IPJ") == content


def test_the_crs_is_read_also_in_a_zip(load, tmp_path):
    assert load(gi(**UTM)).GetSpatialRef().GetName() == UTM["name"]
    for name in ("a.grd.gi", "A.GI"):
        (tmp_path / "a.zip").write_bytes(zipped({"a.grd": GRID, name: gi(**UTM)}))
        assert "UTM zone 24N" in open_grid(str(tmp_path / "a.zip"), Notes()).GetProjection()


def test_a_projection_without_a_code(load):
    grid = load(gi("NAD27 / *Alaska", "NAD27", 5, (55, 65, 55, -151, NONE, 0, 0)))
    assert "+proj=aea +lat_0=55 +lon_0=-151 +lat_1=55" in grid.GetSpatialRef().ExportToProj4()


def test_an_unknown_crs_keeps_its_unit(load):
    log = Notes()
    assert not load(gi(), log).GetProjection() and not log.warnings
    assert load(gi(unit=("ft", 0.3048))).GetSpatialRef().GetLinearUnits() == 0.3048


@pytest.mark.parametrize(
    ("orientation", "words"), [((2, 0), "section"), ((4, 0), "plane"), ((1, 5e5), "plane")]
)
def test_a_grid_that_is_no_map_is_refused(load, orientation, words):
    assert load(gi(**UTM, orientation=(1, 0))).GetProjection()
    with pytest.raises(PotfieldError, match=words):
        load(gi(**UTM, orientation=orientation))


def test_damage_gives_the_grid_or_a_refusal(load):
    log = Notes()
    assert not load(b"other", log).GetProjection() and "a.grd.gi" in log.warnings[0]
    for copy in spoilt(gi(**UTM), 60):
        try:
            assert load(copy).RasterXSize == 6
        except PotfieldError as refusal:
            assert len(str(refusal)) < 500


def test_an_export_says_what_carries_the_crs(host):
    source = host.write(
        np.arange(30.0).reshape(5, 6), (650_000, 200, 0, 8_280_000, 0, -100), "EPSG:32722"
    )
    host.run("exportgrid", INPUT=source, OUTPUT=host.path(".grd"))
    assert ".gi file" in host.log and "GXF" in host.log and not host.warnings
