import json

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from helpers.fields import PAIR, sample, with_gaps
from helpers.host import centred, read
from potfield.core import Cell
from potfield.potfield_qgis.formats.exports import raster
from potfield.potfield_qgis.formats.exports.raster import FORMATS

pytestmark = pytest.mark.usefixtures("one_thread")


@pytest.mark.parametrize("shape", [(30, 40), (40, 30)], ids=["wide", "tall"])
@pytest.mark.parametrize("extension", [*FORMATS, "v2"])
def test_each_format_keeps_values_gaps_place_and_style(host, extension, shape):
    grid = with_gaps(sample(PAIR, shape))
    transform = centred(grid, 500_000, 7_000_000)
    target = str(host.folder / "São João 1" / f"mapa final.{extension}")
    host.run(
        "continuation", INPUT=host.write(grid, transform, "EPSG:32722"), HEIGHT=0, OUTPUT=target
    )
    np.testing.assert_allclose(read(target), grid.values, atol=1e-3)
    assert gdal.Open(target).GetGeoTransform() == pytest.approx(transform)
    layer = QgsRasterLayer(target)
    assert layer.crs().toProj() == QgsCoordinateReferenceSystem("EPSG:32722").toProj()
    assert layer.renderer().type() == "singlebandpseudocolor"
    assert not list(host.folder.rglob(".potfield*"))


def test_a_driver_that_loses_rows_is_caught(host, monkeypatch):
    def copy_half(source, target, driver, progress):
        copy(source, target, driver, progress)
        dataset = gdal.Open(str(target), gdal.GA_Update)
        dataset.GetRasterBand(1).WriteArray(np.zeros((5, 40)), 0, 25)

    copy = raster._copy
    monkeypatch.setattr(raster, "_copy", copy_half)
    source = host.write(sample(PAIR, (30, 40)))
    assert "other values" in host.refusal("tilt", INPUT=source, OUTPUT=host.path(".img"))


def test_a_format_that_would_move_or_round_the_cells_is_refused(host):
    turned = host.write(sample(PAIR, (20, 20), Cell((40, 30), (30, -40))))
    assert ".tif" in host.refusal("tilt", INPUT=turned, OUTPUT=host.path(".asc"))
    assert ".tif" in host.refusal("tilt", INPUT=turned, OUTPUT=host.path(".png"))


def test_the_unit_and_settings_are_in_the_file_and_carry_on(host):
    first = host.run(
        "derivative", INPUT=host.write(sample(PAIR, (30, 40))), UNIT="mGal", OUTPUT=host.path()
    )["OUTPUT"]
    dataset = gdal.Open(host.run("derivative", INPUT=first, ORDER=2, OUTPUT=host.path())["OUTPUT"])
    assert dataset.GetRasterBand(1).GetUnitType() == "mGal/m/m²"
    assert dataset.GetMetadataItem("POTFIELD_ALGORITHM") == "potfield:derivative"
    settings = json.loads(dataset.GetMetadataItem("POTFIELD_SETTINGS"))
    assert (settings["ORDER"], settings["DIRECTION"]) == (2, 2)
