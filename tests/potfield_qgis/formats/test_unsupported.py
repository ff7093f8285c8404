import numpy as np
import pytest

from helpers.deliveries import geosoft, gxf
from helpers.surveys_read import read, zipped
from potfield.core import PotfieldError
from potfield.potfield_qgis.formats.unsupported import COMPOUND_FILE, refuse_unsupported

FILES = {
    r"document \(PDF\)": b"%PDF-1.7\n1 0 obj\n2 0 obj\n",
    r"document \(Word\)": zipped({"[Content_Types].xml": "", "word/document.xml": ""}),
    r"picture \(PNG\)": b"\x89PNG\r\n",
    r"picture \(JPEG\)": b"\xff\xd8\xff\xe0",
    r"\(7z\).*unpack": b"7z\xbc\xaf\x27\x1c",
    r"\(RAR\).*unpack": b"Rar!\x1a\x07\0",
    r"\(Shapefile\).*add it to QGIS": b"\0\0\x27\x0a" + bytes(96),
    r"\(GeoPackage\)": b"SQLite format 3\0" + bytes(52) + b"GPKG",
    r"\(KML\)": b'<?xml version="1.0"?>\n<kml>',
    r"doc.kml .*\(KML\)": zipped({"doc.kml": "<kml>"}),
    r"\(Access\).*CSV": b"\0\1\0\0Standard Jet DB\0",
    "SEG-Y": "C 1 CLIENT".ljust(3200).encode("cp037"),
    "web page": b"<!DOCTYPE html><p>404 404",
    "password": COMPOUND_FILE + "EncryptedPackage\0".encode("utf-16-le"),
    r"grid \(TIFF\).*importgrid": b"II*\0",
    r"grid \(Geosoft\)": geosoft(np.ones((3, 3))),
    r"grid \(GXF\)": gxf("1 2 3\n4 5 6"),
    r"grid \(Surfer\)": "DSAA\n2 2\n0 1\n0 1\n0 1\n0 1\n1 0\n",
    r"grid \(ESRI ASCII\)": "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n",
}


@pytest.mark.parametrize("cause", FILES)
def test_a_file_is_named_for_what_it_is(tmp_path, cause):
    with pytest.raises(PotfieldError, match=cause):
        read(tmp_path / "a.dat", FILES[cause])


def test_a_folder_is_named_for_what_it_is(tmp_path):
    with pytest.raises(PotfieldError, match="is a folder"):
        read(tmp_path)
    (tmp_path / "a00000001.gdbtable").touch()
    with pytest.raises(PotfieldError, match="ESRI File Geodatabase, not a Geosoft database"):
        read(tmp_path)


def test_a_survey_given_as_a_grid(tmp_path):
    (tmp_path / "a.gdb").write_bytes(b"!CBD")
    with pytest.raises(PotfieldError, match="importsurvey"):
        refuse_unsupported(tmp_path / "a.gdb", as_grid=True)


@pytest.mark.parametrize("name", ["BM", "LASF", "C 1", "II", "CDF", "PAR1", "ncols", "0"])
def test_a_table_that_starts_like_something_else_is_read(tmp_path, name):
    assert read(tmp_path / "a.csv", f"{name},x,y\nA,1,2\n").columns["y"] == [2]
