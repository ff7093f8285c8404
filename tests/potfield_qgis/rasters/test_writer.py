import json
import os
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from helpers.fields import PAIR, sample, with_gaps
from helpers.host import Feedback, centred, read
from potfield.core import Cell, PotfieldError
from potfield.potfield_qgis.rasters.writer import FORMATS
from potfield.potfield_qgis.saving.staging import Staging

GRID = with_gaps(sample(PAIR, (30, 40)))


@pytest.mark.parametrize("extension", [*FORMATS, "v2"])
def test_each_format_keeps_values_gaps_place_and_style(host, extension):
    transform = centred(GRID, 500_000, 7_000_000)
    target = str(host.folder / "São João 1" / f"mapa final.{extension}")
    host.run(
        "continuation", INPUT=host.write(GRID, transform, "EPSG:32722"), HEIGHT=0, OUTPUT=target
    )
    np.testing.assert_allclose(read(target), GRID.values, atol=1e-3)
    assert gdal.Open(target).GetGeoTransform() == pytest.approx(transform)
    layer = QgsRasterLayer(target)
    assert layer.crs().toProj() == QgsCoordinateReferenceSystem("EPSG:32722").toProj()
    assert layer.renderer().type() == "singlebandpseudocolor"
    assert not list(host.folder.rglob(".potfield*"))


def test_a_format_that_would_move_or_round_the_cells_is_refused(host):
    turned = host.write(sample(PAIR, (20, 20), Cell((40, 30), (30, -40))))
    assert ".tif" in host.refusal("tilt", INPUT=turned, OUTPUT=host.path(".asc"))
    assert ".tif" in host.refusal("tilt", INPUT=turned, OUTPUT=host.path(".png"))


def test_the_unit_and_settings_are_in_the_file_and_carry_on(host):
    first = host.run("derivative", INPUT=host.write(GRID), UNIT="mGal", OUTPUT=host.path())[
        "OUTPUT"
    ]
    dataset = gdal.Open(host.run("derivative", INPUT=first, ORDER=2, OUTPUT=host.path())["OUTPUT"])
    assert dataset.GetRasterBand(1).GetUnitType() == "mGal/m/m²"
    assert dataset.GetMetadataItem("POTFIELD_ALGORITHM") == "potfield:derivative"
    settings = json.loads(dataset.GetMetadataItem("POTFIELD_SETTINGS"))
    assert (settings["ORDER"], settings["DIRECTION"]) == (2, 2)


def test_the_input_is_never_written_over(host):
    source = host.write(GRID)
    os.link(source, host.folder / "alias.tif")
    for target in (source, str(host.folder / "alias.tif"), f"{host.folder}/./{Path(source).name}"):
        assert "also an input" in host.refusal("tilt", INPUT=source, OUTPUT=target)
    mosaic = gdal.BuildVRT(host.path(".vrt"), [source]).GetDescription()
    assert "also an input" in host.refusal("tilt", INPUT=mosaic, OUTPUT=source)


def test_unwritable_and_clashing_outputs_are_refused(host):
    source, target = host.write(GRID), host.path()
    assert "cannot be written" in host.refusal("tilt", INPUT=source, OUTPUT=f"{source}/out.tif")
    assert "its own file" in host.refusal("edgesuite", INPUT=source, DX=target, DY=target)


def test_a_geopackage_with_other_layers_is_kept(host):
    source, target = host.write(GRID), host.path(".gpkg")
    gdal.Translate(target, source, creationOptions=["RASTER_TABLE=geology"])
    assert "geology" in host.refusal("tilt", INPUT=source, OUTPUT=target)


@pytest.mark.parametrize("percent", [1, 50, 90])
def test_cancelling_keeps_the_earlier_outputs(host, percent):
    source, earlier = host.write(GRID), host.write(GRID)
    outputs = {"DX": earlier, "TAHG": str(host.folder / "new" / "tahg.tif")}
    assert "Cancelled" in host.refusal(
        "edgesuite", feedback=Feedback(percent), INPUT=source, **outputs
    )


def test_a_failed_move_puts_everything_back(host, monkeypatch):
    source, first, locked = (host.write(GRID) for _ in range(3))
    replace = os.replace

    def fail_on_locked(origin, destination):
        if str(origin) == locked:
            raise PermissionError(13, "in use")
        replace(origin, destination)

    monkeypatch.setattr(os, "replace", fail_on_locked)
    assert locked in host.refusal("edgesuite", INPUT=source, DX=first, DY=locked)


def test_old_statistics_and_overviews_go_with_the_old_file(host):
    source, target = host.write(GRID), host.write(GRID)
    gdal.Open(target).BuildOverviews("NEAREST", [2])
    assert Path(target + ".ovr").exists()
    host.run("tilt", INPUT=source, OUTPUT=target)
    assert not Path(target + ".ovr").exists()


def test_the_style_of_an_input_with_the_same_name_is_kept(host):
    source = host.write(GRID, name="survey.tif")
    (host.folder / "survey.qml").write_text("<qgis><!-- mine --></qgis>")
    host.run("tilt", INPUT=source, OUTPUT=str(host.folder / "survey.img"))
    assert "mine" in (host.folder / "survey.tif.qml").read_text()
    assert "survey.tif.qml" in host.warnings


def test_a_replaced_shapefile_loses_its_old_index(host):
    source, target = host.write(GRID), Path(host.path(".shp"))
    host.run("tiltdepth", INPUT=source, OUTPUT=str(target))
    target.with_suffix(".qix").write_bytes(b"stale")
    host.run("tiltdepth", INPUT=source, OUTPUT=str(target))
    assert not target.with_suffix(".qix").exists()


def test_earlier_files_that_cannot_be_put_back_are_not_deleted(tmp_path, monkeypatch):
    target, staging, replace = tmp_path / "map.tif", Staging(), os.replace
    target.write_text("earlier")
    staging.reserve(target).write_text("new")

    def fail_towards_target(origin, destination):
        if destination == target:
            raise PermissionError(13, "in use")
        replace(origin, destination)

    monkeypatch.setattr(os, "replace", fail_towards_target)
    with pytest.raises(PotfieldError, match="are kept in"):
        staging.commit()
    staging.clean_up()
    assert next(tmp_path.glob("*/old-map.tif")).read_text() == "earlier"
