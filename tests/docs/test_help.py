"""The Help button's pages, and the reference that is made from the same parts."""

import re
from html import unescape
from pathlib import Path
from unittest import mock

import pytest
import reference
from qgis.core import QgsApplication, QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl

from potfield.algorithms import manual
from potfield.algorithms.help_pages import tables
from potfield.core.text import set_translator
from potfield.potfield_qgis.i18n import translation


def created(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"potfield:{name}")


def page_of(algorithm):
    return Path(QUrl(algorithm.helpUrl()).toLocalFile()).read_text("utf-8")


def test_the_reference_is_up_to_date(plugin):
    is_current = reference.PAGE.read_text("utf-8") == reference.reference(plugin.provider)
    assert is_current, "run `make reference`"


def test_every_algorithm_and_model_has_a_whole_page_that_needs_no_network(plugin):
    for name in [algorithm.name() for algorithm in plugin.provider.algorithms()]:
        algorithm = created(name)
        page = page_of(algorithm)
        assert not any(link in page for link in ("src=", "href=", "url("))  # in a checkout
        texts = [algorithm.displayName(), algorithm.about.shows, algorithm.about.limits]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.name(), parameter.description()]
            assert f"<td>{parameter.type()}</td>" not in page, "this kind has no name"
        assert [text for text in texts if text not in unescape(page)] == []


@pytest.mark.parametrize(
    ("algorithm", "name", "heading", "values", "default"),
    [
        ("continuation", "HEIGHT", "Inputs", ["Number"], "required"),
        ("tilt", "MEMORY_BUDGET", "Advanced inputs", ["Whole number ≥ 1"], "optional"),
        ("bouguer", "CURVATURE", "Advanced inputs", ["true, false"], "true"),
        ("gravitystations", "GRAVITY_UNIT", "Inputs", ["0: mGal", "1: µm/s²"], "0"),
        ("geologymap", "PROJECT", "Outputs", ["File: .qgz"], "optional"),
        ("igrf", "INCLINATION", "Outputs", ["Number"], ""),
    ],
)
def test_a_row_says_what_a_parameter_takes(plugin, algorithm, name, heading, values, default):
    rows = {row.name: row for row in dict(tables(created(algorithm)))[heading]}
    assert (rows[name].values, rows[name].default) == (values, default)


def test_the_page_is_in_the_users_language(plugin):
    portuguese = translation.read(translation.FOLDER / translation.FILES["pt"])
    english = page_of(created("tilt"))
    set_translator(portuguese)
    try:
        page = page_of(created("tilt"))
    finally:
        set_translator(None)
    for text in ("Advanced inputs", "When to use it", "Unit of angles", "required"):
        assert text in english
        assert text not in page
        assert portuguese(text) in page


def test_the_address_survives_spaces_and_accents(plugin, tmp_path):
    folder = tmp_path / "João #1 100%"
    folder.mkdir()
    with mock.patch.object(QgsProcessingUtils, "tempFolder", lambda: str(folder)):
        assert "potfield:tilt" in page_of(created("tilt"))
    assert len(list(folder.iterdir())) == 1


def test_a_page_links_to_the_guides_that_are_installed(plugin, tmp_path, monkeypatch):
    guide = tmp_path / "João #1 100%" / "tasks" / "which-filter.html"
    guide.parent.mkdir(parents=True)
    guide.touch()
    monkeypatch.setattr(manual, "FOLDER", guide.parents[1])
    (link,) = re.findall(r'href="(.+?)"', page_of(created("magneticworkflow")))
    assert Path(QUrl(link).toLocalFile()) == guide


def test_every_guide_is_a_page_of_the_manual(monkeypatch):
    with monkeypatch.context() as installed:
        installed.setattr(Path, "is_file", lambda _: True)
        guides = manual.guides()
    assert [page for _, page in guides if not page.with_suffix(".md").is_file()] == []


def test_a_folder_that_cannot_be_written_only_costs_the_button(plugin, tmp_path):
    with mock.patch.object(QgsProcessingUtils, "tempFolder", lambda: str(tmp_path / "gone")):
        assert created("tilt").helpUrl() == ""
