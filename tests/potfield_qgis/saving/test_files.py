"""A file is replaced whole or not at all, and its neighbours are left alone."""

import os
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

from helpers.fields import PAIR, sample, with_gaps
from helpers.host import Feedback, centred, read
from helpers.trials import write_input
from potfield.core import PotfieldError
from potfield.potfield_qgis.common.log import SilentLog
from potfield.potfield_qgis.saving.integrity import check_written
from potfield.potfield_qgis.saving.staging import Staging

GRID = with_gaps(sample(PAIR, (30, 40)))
# Holds a work folder, as a run does, until it is killed.
OTHER_RUN = """
import sys
from pathlib import Path
from potfield.potfield_qgis.saving.work_folder import WorkFolder
folder = WorkFolder(Path(sys.argv[1]))
(folder.path / "half.gpkg").write_text("half")
print(folder.path, flush=True)
input()
"""


def survey(host):
    return {"INPUT": write_input(host, "table"), "CRS": "EPSG:32722"}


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
    source = host.run("tilt", INPUT=host.write(GRID), OUTPUT=str(host.folder / "a.tif"))["OUTPUT"]
    style = (host.folder / "a.qml").read_bytes()
    host.run("removetrend", INPUT=source, OUTPUT=str(host.folder / "a.img"))
    assert (host.folder / "a.qml").read_bytes() == style
    assert "a.img.qml" in host.warnings


def test_a_replaced_shapefile_loses_its_old_index(host):
    source, target = host.write(GRID), Path(host.path(".shp"))
    host.run("tiltdepth", INPUT=source, OUTPUT=str(target))
    target.with_suffix(".qix").write_bytes(b"stale")
    host.run("tiltdepth", INPUT=source, OUTPUT=str(target))
    assert not target.with_suffix(".qix").exists()


def test_earlier_files_that_cannot_be_put_back_are_not_deleted(tmp_path, monkeypatch):
    target, staging, replace = tmp_path / "map.tif", Staging([], SilentLog()), os.replace
    target.write_text("earlier")
    staged = staging.path_beside(target)
    staged.write_text("new")
    staging.move_later(staged, target)

    def fail_towards_target(origin, destination):
        if destination == target:
            raise PermissionError(13, "in use")
        replace(origin, destination)

    monkeypatch.setattr(os, "replace", fail_towards_target)
    with pytest.raises(PotfieldError, match="are kept in"):
        staging.commit()
    staging.close()
    assert next(tmp_path.glob("*/old-map.tif")).read_text() == "earlier"


def test_a_file_that_is_held_open_is_refused_before_the_work(host, monkeypatch):
    """Windows denies any move of a file that QGIS has loaded."""
    source, target = host.write(GRID), host.write(GRID)

    def deny(origin, destination):
        raise PermissionError(13, "in use by another process")

    monkeypatch.setattr(os, "rename", deny)
    assert "open in QGIS" in host.refusal("tilt", INPUT=source, OUTPUT=target)
    assert not host.feedback.percents


def test_the_hidden_folder_is_as_open_as_any_new_one(tmp_path):
    """On Windows, a file keeps the rights of the folder that it was made in."""
    staging = Staging([], SilentLog())
    (tmp_path / "plain").mkdir()
    hidden = staging.path_beside(tmp_path / "map.tif").parent
    assert hidden.stat().st_mode == (tmp_path / "plain").stat().st_mode
    staging.close()


def test_a_killed_runs_folder_is_cleared_and_a_live_ones_is_not(host):
    source = host.write(GRID)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", OTHER_RUN, host.folder], **pipes) as other:
        folder = Path(other.stdout.readline().strip())
        host.run("tilt", INPUT=source, OUTPUT=host.path())
        assert (folder / "half.gpkg").exists()
        other.kill()
    host.run("tilt", INPUT=source, OUTPUT=host.path())
    assert not list(host.folder.glob(".potfield*"))
    assert folder.name in host.log


def test_earlier_files_in_a_killed_runs_folder_are_named_and_kept(host):
    earlier = host.folder / ".potfield-k8l7rvpw" / "old-map.tif"
    earlier.parent.mkdir()
    earlier.write_text("the only copy")
    host.run("tilt", INPUT=host.write(GRID), OUTPUT=host.path())
    assert earlier.exists()
    assert str(earlier.parent) in host.warnings


def test_a_project_in_a_geopackage_is_kept(host):
    target = host.path(".gpkg")
    host.run("importsurvey", **survey(host), OUTPUT=target)
    project = QgsProject()
    assert project.write(f"geopackage:{target}?projectName=mine")
    assert "a QGIS project" in host.refusal("importsurvey", **survey(host), OUTPUT=target)


def test_a_geopackage_that_cannot_be_looked_into_is_not_replaced(host):
    target, parameters = host.path(".gpkg"), survey(host)
    host.run("importsurvey", **parameters, OUTPUT=target)
    with closing(sqlite3.connect(target)) as other_program:
        other_program.execute("BEGIN EXCLUSIVE")
        assert "locked" in host.refusal("importsurvey", **parameters, OUTPUT=target)


@pytest.mark.parametrize("extension", ["xlsx", "ods", "sqlite"])
def test_other_sheets_and_tables_are_kept(host, extension):
    target = str(host.folder / f"A survey-of-some-length-in-its-name.{extension}")
    for _ in range(2):  # its own earlier result is replaced
        host.run("importsurvey", **survey(host), OUTPUT=target)
    notes = host.folder / "notes.csv"
    notes.write_text("day,weather\n1,rain\n")
    gdal.VectorTranslate(target, str(notes), accessMode="update").FlushCache()
    assert "notes" in host.refusal("importsurvey", **survey(host), OUTPUT=target)


@pytest.mark.parametrize("order", [1, -1], ids=["raster first", "vector first"])
def test_layers_of_one_name_keep_their_styles(host, order):
    source, stem = host.write(GRID), host.folder / "north"
    (first, one), (second, other) = [("tilt", ".tif"), ("traceedges", ".gpkg")][::order]
    host.run(first, INPUT=source, OUTPUT=f"{stem}{one}")
    style = Path(f"{stem}.qml").read_bytes()
    for _ in range(2):
        host.run(second, INPUT=source, OUTPUT=f"{stem}{other}")
        assert Path(f"{stem}.qml").read_bytes() == style
        assert f"north{other}.qml" in host.warnings
    host.run(first, INPUT=source, OUTPUT=f"{stem}{one}")
    assert "style" not in host.warnings
    layer = (QgsRasterLayer if other == ".tif" else QgsVectorLayer)(f"{stem}{other}")
    assert layer.loadNamedStyle(f"{stem}{other}.qml")[1]
    assert layer.renderer().type() in ("singlebandpseudocolor", "graduatedSymbol")


def test_two_outputs_of_one_name_each_get_their_style(host):
    stem = host.folder / "edges"
    host.run("edgesuite", INPUT=host.write(GRID), DX=f"{stem}.tif", TDR=f"{stem}.img")
    assert "units/m" in Path(f"{stem}.qml").read_text("utf-8")
    assert " rad" in Path(f"{stem}.img.qml").read_text("utf-8")


def test_a_neighbours_prj_file_keeps_its_crs(host):
    host.run("importsurvey", **survey(host), OUTPUT=str(host.folder / "north.shp"))
    target, place = str(host.folder / "north.asc"), centred(GRID, 500_000, 7_000_000)
    other = host.write(GRID, place, "EPSG:32723")
    assert "north.shp" in host.refusal("tilt", INPUT=other, OUTPUT=target)
    host.run("tilt", INPUT=host.write(GRID, place, "EPSG:32722"), OUTPUT=target)
    assert QgsVectorLayer(str(host.folder / "north.shp")).crs().authid() == "EPSG:32722"


def test_gdals_memory_is_no_folder_on_disk(host):
    source = host.write(GRID)
    made = host.run("tilt", INPUT=source, OUTPUT="/vsimem/maps/tilt.tif")["OUTPUT"]
    np.testing.assert_array_equal(read(made), host.grid("tilt", source))
    layer = QgsRasterLayer(made)
    np.testing.assert_allclose(
        host.grid("continuation", layer, HEIGHT=0, TRUST_INPUT=True), read(made), atol=1e-3
    )
    assert "also an input" in host.refusal("tilt", INPUT=layer, OUTPUT=made)
    points = host.run("importsurvey", **survey(host), OUTPUT="/vsimem/maps/points.gpkg")
    dataset = ogr.Open(points["OUTPUT"])
    assert dataset.GetLayer(0).GetFeatureCount() == points["POINTS"]
    assert not Path("/vsimem").exists()
    assert "not on a disk" in host.refusal("tilt", INPUT=source, OUTPUT="/vsizip/a.zip/b.tif")
    gdal.RmdirRecursive("/vsimem/maps")


@pytest.mark.parametrize("extension", ["json", "geojsonl", "unknown"])
def test_the_result_names_the_file_that_was_written(host, extension):
    made = host.run("importsurvey", **survey(host), OUTPUT=host.path(f".{extension}"))
    assert QgsVectorLayer(made["OUTPUT"]).featureCount() == made["POINTS"]


def test_a_project_whose_member_was_cut_is_not_whole(tmp_path):
    with zipfile.ZipFile(tmp_path / "sheet.qgz", "w") as archive:
        archive.writestr("sheet.qgs", "<qgis><Layouts>")
    with pytest.raises(PotfieldError, match="whole"):
        check_written(tmp_path / "sheet.qgz")
