"""The ZIP and the pip package, built from a copy of the checkout and used outside it."""

import configparser
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from headless import QgisProcess, RunError

ROOT = Path(__file__).parents[2]
NOTEBOOK = """
import sys
sys.modules.update(qgis=None, osgeo=None)
import numpy as np
from potfield.core import Cell, Grid, __file__
from potfield.core.edges import tilt
y, x = np.mgrid[-20:21, -20:21] * 50.0
angle = tilt(Grid(1 / (x**2 + y**2 + 200**2) ** 1.5 * 1e9, Cell.north_up(50))).values[20, 20]
print(round(float(np.degrees(angle))), __file__)
"""


def run(*command, cwd, **environment):
    environment = {**os.environ, "PYTHONPATH": "", **environment}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip(*arguments, cwd):
    return run(sys.executable, "-m", "pip", *arguments, "--no-deps", "--quiet", cwd=cwd)


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    folder = tmp_path_factory.mktemp("copy") / "source"
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".*", "build", "dist", "*.egg-info")
    )
    run("git", "init", "-q", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=", "commit", "-qm", "Copy", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def plugin_zip(checkout):
    run("make", "zip", cwd=checkout)
    with zipfile.ZipFile(next((checkout / "dist").glob("*.zip"))) as archive:
        yield archive


def test_the_zip_meets_the_plugin_repositorys_rules(plugin_zip):
    names = plugin_zip.namelist()
    assert Path(plugin_zip.filename).stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"potfield"}
    assert {"potfield/LICENSE", "potfield/__init__.py"} <= set(names)
    assert not [n for n in names if "__pycache__" in n or "/." in n or n.endswith((".pyc", ".so"))]
    for entry in plugin_zip.infolist():
        mode = entry.external_attr >> 16
        assert entry.is_dir() or (mode & 0o170111) == 0o100000, "a link or a program"

    metadata = configparser.ConfigParser()
    metadata.read_string(plugin_zip.read("potfield/metadata.txt").decode())
    general = metadata["general"]
    assert all(general[key] for key in ("name", "description", "about", "author"))
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert f"potfield/{general['icon']}" in names
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text("utf-8")
    assert f'version: "{general["version"]}"' in (ROOT / "CITATION.cff").read_text("utf-8")


def test_the_zips_manual_opens_offline_and_its_links_lead_somewhere(plugin_zip, tmp_path):
    plugin_zip.extractall(tmp_path)
    pages = {page: page.read_text("utf-8") for page in tmp_path.rglob("*.html")}
    shipped = {page.relative_to(tmp_path / "potfield").with_suffix(".md") for page in pages}
    written = {page.relative_to(ROOT) for page in ROOT.glob("docs/**/*.md")}
    assert written - shipped == {Path("docs/developing.md")}
    assert (tmp_path / "potfield/docs/examples/flight.csv.xz").is_file()
    broken = []
    for page, text in pages.items():
        assert not re.search(r'src="\w+:|```|\| --- \|', text), page.name
        for file, anchor in re.findall(r'(?:href|src)="([^":#]*)#?([^":]*)"', text):
            target = (page.parent / (file or page.name)).resolve()
            if not target.exists() or (anchor and f'id="{anchor}"' not in pages[target]):
                broken.append((page.name, file, anchor))
    assert broken == []


def test_the_zip_writes_its_example_without_touching_its_own_folder(plugin_zip, tmp_path):
    plugin_zip.extractall(tmp_path / "plugins")

    def files():
        return {p for p in (tmp_path / "plugins").rglob("*") if "__pycache__" not in p.parts}

    before, qgis = files(), QgisProcess(tmp_path / "profile", tmp_path / "plugins")
    reply = qgis.run("potfield:exampleproject", OPEN="true", OUTPUT=tmp_path / "example.qgz")
    assert zipfile.is_zipfile(reply["results"]["OUTPUT"])
    assert files() == before


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_pip_gives_the_core_and_a_plugin_that_qgis_loads(checkout, plugin_zip, tmp_path, origin):
    source, site = f"git+{checkout.as_uri()}", tmp_path / "site"
    if origin == "wheel":
        pip("wheel", checkout, cwd=tmp_path)
        source = next(tmp_path.glob("*.whl"))
    pip("install", "--no-compile", "--target", site, source, cwd=tmp_path)

    installed = {p.relative_to(site).as_posix() for p in site.glob("potfield/**/*") if p.is_file()}
    files = {name for name in plugin_zip.namelist() if not name.endswith("/")}
    assert installed == {name for name in files if not re.search(r"/docs/|\.(html|cff)$", name)}
    printed = run(sys.executable, "-c", NOTEBOOK, cwd=tmp_path, PYTHONPATH=str(site))
    assert printed.startswith(f"90 {site}")
    qgis = QgisProcess(tmp_path / "profile", site)
    assert "potfield:tilt" in qgis.call("list").stdout
    with pytest.raises(RunError, match="has no examples"):
        qgis.run("potfield:exampleproject", OUTPUT=tmp_path / "example.qgz")


@pytest.mark.parametrize(("started", "found"), [("", "3"), ("4", "4"), ("34", "34")])
def test_make_install_finds_each_qgiss_profile(checkout, tmp_path, started, found):
    for major in started:
        (tmp_path / f"QGIS/QGIS{major}/profiles/default").mkdir(parents=True)
    run("make", "install", cwd=checkout, XDG_DATA_HOME=str(tmp_path))
    installed = tmp_path.glob("QGIS/*/profiles/default/python/plugins/potfield/README.html")
    assert sorted(file.parts[-7] for file in installed) == [f"QGIS{major}" for major in found]
