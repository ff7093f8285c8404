"""The manual's commands run as printed, in a shell, and the tutorials show what they say."""

import doctest
import re
import shlex
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from headless import QgisProcess
from helpers.deliveries import geosoft
from helpers.host import read
from helpers.tolerances import USED_IN_A_MODEL

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"
TUTORIALS = sorted(DOCS.glob("tutorials/*.md"))
PYTHON = DOCS / "reference" / "python.md"
#: The Shell runs the first. The second is slow, so it runs only with GRID; test_workflows.py runs
#: its forward model. The third is running now.
RUN_ELSEWHERE = "qgis_process plugins enable potfield", "make demo", "make test"


def commands(page):
    """The README's `make` commands, or another page's `qgis_process` commands."""
    program = "make" if page.name == "README.md" else "qgis_process"
    text = page.read_text("utf-8").replace("\\\n", "")
    found = re.findall(rf"^ *({program} .*?)(?: +#.*)?$", text, re.M)
    return [command for command in found if command not in RUN_ELSEWHERE]


OTHERS = [p for p in [ROOT / "README.md", *sorted(DOCS.glob("*/*.md"))] if p not in TUTORIALS]
OTHERS = [page for page in OTHERS if commands(page)]


class Shell(QgisProcess):
    def follow(self, page, folder):
        """Run a page's commands, and give the outcome of each. make is kept from using apt."""
        names = (
            f'qgis_process() {{ {shlex.quote(self._program)} "$@"; }}\n'
            'make() { command make --old-file=qgis "$@"; }\n'
        )
        environment = {**self._environment, "XDG_DATA_HOME": str(folder), "MAKEFLAGS": ""}
        environment.pop("PROFILE", None)
        options = {"cwd": folder, "env": environment, "capture_output": True, "encoding": "utf-8"}
        return {c: subprocess.run(["bash", "-c", names + c], **options) for c in commands(page)}


def write_stand_ins(tutorials, folder):
    """The files of the reader's own that the pages name: small ones, from the tutorials' files."""
    shutil.copytree(tutorials, folder, ignore=shutil.ignore_patterns("*.tif"))
    for grid in tutorials.glob("*.tif"):
        gdal.Translate(str(folder / grid.name), str(grid), width=48, height=48)
    tmi = read(folder / "tmi.tif")
    (folder / "tmi.grd").write_bytes(geosoft(tmi))
    rows = ["/ X Y MAG"]
    for line in range(0, 40, 4):
        rows.append(f"Line {line}")
        rows += [f"{500000 + 75 * i} {7000000 - 75 * line} {tmi[line, i]:.2f}" for i in range(40)]
    (folder / "lines.xyz").write_text("\n".join(rows) + "\n")
    shutil.copy(folder / "free_air.tif", folder / "disturbance.tif")
    shutil.copy(folder / "dem.tif", folder / "topography.tif")
    for name in ("faults.gpkg", "section.gpkg"):
        gdal.VectorTranslate(str(folder / name), str(folder / "contacts.gpkg"), limit=1)
    gdal.VectorTranslate(
        str(folder / "units.gpkg"),
        str(folder / "bodies.geojson"),
        SQLStatement="SELECT name AS unit FROM bodies",
    )


@pytest.fixture(scope="module")
def followed(tmp_path_factory):
    """Each page's folder and outcomes. The others start from what the tutorials made."""
    top = tmp_path_factory.mktemp("manual")
    shell = Shell(top / "profile")
    folders = dict.fromkeys(TUTORIALS, shutil.copytree(DOCS / "examples", top / "tutorials"))
    with ThreadPoolExecutor(2) as pool:  # most of the time goes on starting QGIS
        runs = {page: pool.submit(shell.follow, page, folders[page]) for page in TUTORIALS}
        for page in TUTORIALS:
            assert_all_succeeded(runs[page].result())
        write_stand_ins(top / "tutorials", top / "own")
        for page in OTHERS:
            folders[page] = shutil.copytree(top / "own", top / f"{page.parent.name}-{page.stem}")
            if page.name == "README.md":
                link_checkout(folders[page])
            runs[page] = pool.submit(shell.follow, page, folders[page])
    return {page: (folders[page], run.result()) for page, run in runs.items()}


def link_checkout(folder):
    for entry in ROOT.iterdir():
        if entry.name not in ("build", "dist"):
            (folder / entry.name).symlink_to(entry)


def assert_all_succeeded(outcomes):
    for command, done in outcomes.items():
        assert done.returncode == 0, f"{command}\n{done.stdout}\n{done.stderr}"


@pytest.fixture
def results(plugin, followed):
    return followed[TUTORIALS[0]][0]


@pytest.mark.parametrize("page", TUTORIALS + OTHERS, ids=lambda page: str(page.relative_to(ROOT)))
def test_a_pages_commands_run_and_write_their_files(plugin, followed, page):
    folder, outcomes = followed[page]
    assert_all_succeeded(outcomes)
    for command in outcomes:
        words = shlex.split(command)
        if "run" not in words:
            continue
        algorithm = QgsApplication.processingRegistry().algorithmById(words[words.index("run") + 1])
        for name, value in (word.split("=", 1) for word in words[words.index("--") + 1 :]):
            parameter = algorithm.parameterDefinition(name)
            assert parameter, f"qgis_process ignores {name} in {command}"
            assert not parameter.isDestination() or (folder / value).stat().st_size


def test_the_tutorials_meet_only_the_warnings_that_they_explain(followed):
    logs = [done.stdout + done.stderr for page in TUTORIALS for done in followed[page][1].values()]
    lines, gravity = re.findall("WARNING.*", "".join(logs))
    assert "margin" in gravity
    assert "Ties that disagree" in lines


def test_the_readmes_commands_install_the_plugin_and_draw_a_sheet(followed):
    folder, _ = followed[ROOT / "README.md"]
    assert (folder / "QGIS/QGIS3/profiles/default/python/plugins/potfield/metadata.txt").is_file()
    assert (folder / "build/demo/maps.png").read_bytes().startswith(b"\x89PNG")


def features(path):
    return list(QgsVectorLayer(str(path)).getFeatures())


def bodies(folder):
    return {body["name"]: body.geometry() for body in features(folder / "bodies.geojson")}


def value_over(body, path):
    layer = QgsRasterLayer(str(path))
    return layer.dataProvider().sample(body.centroid().asPoint(), 1)[0]


def test_the_magnetic_tutorial_turns_lows_into_highs_and_finds_the_outlines(results):
    shapes = bodies(results)
    for body in shapes.values():
        assert value_over(body, results / "tmi.tif") < 0 < value_over(body, results / "rtp.tif")
        assert value_over(body, results / "tilt.tif") > 1
    lines = QgsGeometry.collectGeometry([f.geometry() for f in features(results / "contacts.gpkg")])
    for name in ("Gabbro", "Granite"):
        outline = shapes[name].convertToType(QgsWkbTypes.GeometryType.LineGeometry)
        points = [outline.interpolate(at) for at in np.arange(0, outline.length(), 100)]
        assert np.median([lines.distance(point) for point in points]) < 75  # one cell


def test_the_magnetic_tutorials_table_has_the_depths_that_are_found(results):
    shapes, found = bodies(results), {}
    for point in features(results / "depths.gpkg"):
        nearest = min(shapes, key=lambda name: shapes[name].distance(point.geometry()))
        found.setdefault(nearest, []).append(point["depth"])
    text = (DOCS / "tutorials/magnetics.md").read_text("utf-8")
    printed = {n: int(d) for n, d in re.findall(r"^\| (\w+) \| \d+ \| (\d+) \|$", text, re.M)}
    assert {name: np.median(found[name]) for name in shapes} == pytest.approx(printed, abs=15)


def test_the_gravity_tutorial_loses_the_hills_and_finds_the_bodies(results):
    stations = features(results / "reduced.gpkg")
    height, free_air, bouguer = (
        [station[name] for station in stations]
        for name in ("height", "free_air", "bouguer_complete")
    )
    assert np.corrcoef(height, free_air)[0, 1] > 0.8
    assert abs(np.corrcoef(height, bouguer)[0, 1]) < 0.2
    gzz = {name: value_over(body, results / "gzz.tif") for name, body in bodies(results).items()}
    assert gzz["Gabbro"] > 30 > 5 > abs(gzz["Dyke"])
    assert gzz["Granite"] < -15


def test_the_gravity_tutorial_finds_the_valleys_floor_and_its_regional(results):
    assert read(results / "basement.tif").max() == pytest.approx(822, rel=0.1)
    regional = read(results / "regional.tif")
    east = 300 * (np.arange(regional.shape[1]) - regional.shape[1] // 2)
    anomaly = np.abs(read(results / "valley_bouguer.tif") - regional).max()
    assert np.abs(regional - (-60 + 0.0006 * east)).max() < anomaly * USED_IN_A_MODEL / 100


def test_the_lines_tutorial_loses_the_stripes(results):
    def ripple(name):
        """Across the lines, in the north-east corner, which no body bends."""
        return np.median(np.abs(np.diff(read(results / name)[1:10, 128:155], 2, axis=1)))

    assert ripple("after.tif") < ripple("before.tif") / 10


def test_the_walking_tutorial_joins_its_days_and_finds_the_body(results):
    def step(name):
        """Between the days, in the north, where the rocks give the same field on both sides."""
        return np.abs(np.diff(np.median(read(results / name)[:4, [30, 34]], axis=0)))[0]

    assert step("walk_tmi.tif") < 2 < 20 < step("walk_raw.tif")
    pole = QgsRasterLayer(str(results / "walk_rtp.tif"))
    over_body = pole.dataProvider().sample(QgsPointXY(499_940, 8_340_100), 1)[0]
    assert over_body == pytest.approx(read(results / "walk_rtp.tif").max(), rel=0.1)


def test_the_script_for_qgis_runs(results, monkeypatch):
    monkeypatch.chdir(results)
    (script,) = re.findall(r"```python\n(.*?)```", PYTHON.read_text("utf-8"), re.S)
    exec(script, {})
    assert 1.4 < read(results / "edges.tif").max() <= np.pi / 2 + 1e-6


def test_the_notebook_examples_print_what_the_page_shows():
    outcome = doctest.testfile(str(PYTHON), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed
