import tempfile
import zipfile

import pytest

from helpers.databases import database
from helpers.deliveries import gxf
from helpers.notes import Notes
from helpers.surveys_read import outcomes, read, spoilt, zipped
from potfield.core import PotfieldError
from potfield.potfield_qgis.crs.crs_names import from_epsg
from potfield.potfield_qgis.formats import archives

CSV = "x,y,mag\n500000,6200000,1.5\n500010,6200000,2.5\n"
LITTER = {
    "__MACOSX/data/._a.csv": b"\0\5",
    "data/.DS_Store": b"\0",
    "README.txt": "1 2\n",
    "notes.txt": "Flown in 2020 by the two of us, at 80 m.\nAsk for more.\n",
    "report.pdf": "%PDF-1.4",
    "maps/": "",
    "maps/tmi.png": b"\x89PNG\0",
}


@pytest.fixture
def file(tmp_path, monkeypatch):
    (tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    yield tmp_path / "delivery.zip"
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["delivery.zip", "temp"]


@pytest.mark.parametrize("name", ["data/a.csv", "data\\a.TXT", "../a.xyz", "/a.b.asc"])
def test_the_survey_is_found_with_its_sidecar(file, name):
    sidecar = {name[:-3] + "prj": from_epsg(28355)}
    survey = read(file, zipped({**LITTER, name: CSV, **sidecar, "tmi.gxf": gxf("1 2 3 4 5 6")}))
    assert (survey.columns["mag"], survey.epsg) == ([1.5, 2.5], 28355)


def test_each_kind_of_survey_may_be_zipped(file):
    definition = "DEFN 1 ST=RECD,RT=;x:F4.0;y:F4.0;END DEFN\n"
    assert read(file, zipped({"a.DFN": definition, "a.dat": "10002000\n"})).columns["y"] == [2000]
    lines = {"L1": {"X": [1.0], "Y": [2.0]}}
    assert read(file, zipped({"a.gdb": database(lines), "a.gdb.xml": "<a/>"})).columns["Y"] == [2]


def test_a_grid_comes_with_its_sidecars_alone(file):
    names = ["g/a.ers", "g/a", "g/a.ers.xml", "g/ab.prj", "h/a.prj"]
    file.write_bytes(zipped({**dict.fromkeys(names, b"\0"), "lines.csv": CSV}))
    with archives.unzipped(file, Notes(), as_grid=True) as path:
        assert path.name == "a.ers"
        assert sorted(other.name for other in path.parent.iterdir()) == ["a", "a.ers", "a.ers.xml"]


def flagged(offset, value):
    """A ZIP with one byte of its directory changed."""
    content = bytearray(zipped({"a.csv": CSV}))
    content[content.index(b"PK\1\2") + offset] = value
    return bytes(content)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (zipped({"a.csv": CSV, "b/a.csv": CSV}), r"several data files \(a.csv, b/a.csv\)"),
        (zipped({"report.pdf": "%PDF-"}), r"no survey or grid .*report.pdf"),
        (zipped({"a.gxf": gxf("1 2 3 4 5 6")}), "importgrid"),
        (zipped({"a.gdb/a1.gdbtable": b"\3\0"}), "ESRI File Geodatabase"),
        (zipped({"a.csv": CSV})[:-30], "damaged"),
        (flagged(8, 1), "password"),
        (flagged(10, 9), "cannot unpack"),
        (flagged(27, 0x7F), "claims to unpack to 2.1 GB"),
    ],
    ids=range(8),
)
def test_refusals(file, content, cause):
    with pytest.raises(PotfieldError, match=cause):
        read(file, content)


def test_a_table_beyond_the_budget_is_refused_before_it_is_unpacked(file):
    content = zipped({"a.csv": CSV + "500020,6200000,1\n" * 50_000})
    assert len(read(file, content, budget=20).points.x) == 50_002
    with pytest.raises(PotfieldError, match=r"delivery.zip needs .*\(MEMORY_BUDGET\)"):
        read(file, budget=5)


@pytest.mark.parametrize("method", [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2])
def test_damage_is_refused_or_harmless(file, method):
    content = zipped({"data/a.csv": CSV}, method)
    whole = read(file, content).columns
    results = list(outcomes(file, spoilt(content, 150)))
    assert None in results
    assert all(columns in (None, whole) for columns in results)
