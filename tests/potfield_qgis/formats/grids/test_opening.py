import struct
import zipfile

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer

from helpers.deliveries import geosoft, gxf
from helpers.grid_files import epsg_of, ers, imported, netcdf
from helpers.host import read

MAP = np.arange(30.0).reshape(5, 6)
PLACE = (650_000, 200, 0, 8_280_000, 0, -100)
BODY = "\n".join(" ".join(map(str, row)) for row in MAP[::-1])


def zipped(host):
    """All of the folder's files, which it replaces."""
    files, path = list(host.folder.iterdir()), host.folder / "delivery.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in files:
            archive.write(file, f"grids/{file.name}")
            file.unlink()
    return str(path)


@pytest.mark.parametrize("kind", ["grd", "ers", "nc", "tif"])
def test_the_one_grid_in_a_zip_is_imported(host, kind):
    path = host.folder / f"tmi.{kind}"
    if kind == "grd":
        path.write_bytes(geosoft(MAP))
        (host.folder / "tmi.grd.xml").write_text('<projection wellknown_epsg="32722">')
    elif kind == "ers":
        ers(path, MAP, 'Datum = "WGS84"\nProjection = "SUTM22"')
    elif kind == "nc":
        netcdf(path, {"lat": (-np.arange(5.0), {}), "lon": (np.arange(6.0), {})}, MAP)
    else:
        host.write(MAP, PLACE, "EPSG:32722", name=path.name, nodata=0)
    (host.folder / "readme.txt").write_text("Total field, in nT.")
    made = host.run("importgrid", INPUT=zipped(host), OUTPUT=host.path())["OUTPUT"]
    np.testing.assert_array_equal(read(made), np.where((MAP == 0) & (kind == "tif"), np.nan, MAP))
    assert epsg_of(gdal.Open(made)) == ("4326" if kind == "nc" else "32722")


def test_a_filter_repairs_what_qgis_opens_inside_a_zip(host):
    (host.folder / "a.gxf").write_text(gxf(BODY, 6, 5, UNIT_LENGTH="km,1000"))
    source = zipped(host)
    for uri in (source, QgsRasterLayer(f"/vsizip/{source}/grids/a.gxf")):
        made = host.run("fillgaps", INPUT=uri, OUTPUT=host.path())["OUTPUT"]
        assert gdal.Open(made).GetGeoTransform()[1] == 10_000


@pytest.mark.parametrize("kind", ["gxf", "zip"])
def test_a_filter_names_the_import_for_a_grid_that_qgis_cannot_open(host, kind):
    path = host.folder / "a.gxf"
    path.write_text(gxf(BODY, '"6"', '"5"'))
    path = zipped(host) if kind == "zip" else path
    assert "importgrid" in host.refusal("mergegrids", INPUT=[str(path)], OUTPUT=host.path())
    assert "importgrid" in host.refusal("tilt", INPUT=str(path), OUTPUT=host.path())
    np.testing.assert_array_equal(host.grid("importgrid", str(path)), MAP)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"%PDF-1.4\n\0\1", "document"),
        (b"<!DOCTYPE html><p>Not found", "download it again"),
        (b"Rar!\x1a\x07\0\0\0", "unpack it"),
        (struct.pack("<3i", 6, 5, 0).ljust(892 + 120, b"\0"), "grdconvert"),
        (bytes(range(256)), "no grid format"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_files_are_named_with_the_cure(host, content, words):
    (host.folder / "a.grd").write_bytes(content)
    assert words in host.refusal("importgrid", INPUT=str(host.folder / "a.grd"), OUTPUT=host.path())


@pytest.mark.parametrize(
    "content",
    [MAP.tobytes(), b"50 52 10 12.5 0.5 0.5\n1 2 3 4\n5 6 7 8\n9 10 11 12\n13 14", b"A grid"],
    ids=["binary", "wrapped", "words"],
)
def test_an_unknown_grid_is_not_called_damaged(host, content):
    (host.folder / "a.grd").write_bytes(content)
    refusal = host.refusal("importgrid", INPUT=str(host.folder / "a.grd"), OUTPUT=host.path())
    assert "no grid format" in refusal and "damaged" not in refusal


def test_a_picture_and_a_folder_are_named(host):
    picture = host.path(".png")
    gdal.Translate(picture, gdal.GetDriverByName("MEM").Create("", 6, 5, 3))
    for source, words in ((picture, "picture"), (str(host.folder), "is a folder")):
        assert words in host.refusal("importgrid", INPUT=source, OUTPUT=host.path())


@pytest.mark.parametrize("dummy", [-99999, -9999.9, 32767, 1e10])
@pytest.mark.parametrize("kind", ["tif", "gxf", "xyz"])
def test_a_dummy_inside_any_grid_is_a_gap(host, kind, dummy):
    values, path = np.where(MAP == 14, dummy, MAP), host.folder / f"a.{kind}"
    if kind == "tif":
        host.write(values, PLACE, "EPSG:32722", name=path.name)
    elif kind == "gxf":
        path.write_text(gxf(BODY.replace("14.0", str(dummy)), 6, 5))
    else:
        path.write_text(
            "".join(f"{1000 + 9 * c} {-9 * r} {v}\n" for (r, c), v in np.ndenumerate(values))
        )
    for algorithm in ("importgrid", "removetrend"):
        assert (np.isnan(host.grid(algorithm, str(path))) == (MAP == 14)).all()
        assert f"holds {dummy:.12g}, a dummy" in host.warnings
        assert "gaps: 1, the first in row 3, column 3" in host.warnings
    grid = imported(host, str(path), NODATA=dummy)
    np.testing.assert_array_equal(grid.ReadAsArray(), np.where(MAP == 14, np.nan, MAP))
    assert "a dummy" not in host.warnings


def test_one_packed_dummy_is_found_between_the_samples_of_a_large_grid(host):
    values = np.random.default_rng(0).integers(-500, 500, (1100, 1100))
    values[501, 703] = -32768
    source = host.write(values, PLACE, "EPSG:32722", kind=gdal.GDT_Int16)
    dataset = gdal.Open(source, gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(0.1)
    del dataset
    assert np.argwhere(np.isnan(host.grid("importgrid", source))).tolist() == [[501, 703]]
    assert np.isnan(host.grid("importgrid", source, NODATA=-3276.8)).sum() == 1
