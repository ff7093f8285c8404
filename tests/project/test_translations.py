"""All that users read is marked and translated, and the language changes no result.

`make translations` mends the .ts and .qm files; see docs/developing.md.
"""

import ast
import json
import re
import subprocess
import sys
from collections import Counter
from string import Formatter

import numpy as np
import pytest
import translations
from osgeo import gdal
from qgis.core import QgsSettings

from headless import PLUGINS, QgisProcess, RunError
from helpers.fields import PAIR, sample
from helpers.host import read
from potfield.core.text import tr
from potfield.potfield_qgis.common import dates
from potfield.potfield_qgis.formats import numerals
from potfield.potfield_qgis.formats.tables import workbook
from potfield.potfield_qgis.i18n import translation
from potfield.potfield_qgis.provenance import unmarked_steps, version1
from potfield.potfield_qgis.vectors import labels

#: Calls whose text reaches the user, however short it is.
SHOWN = re.compile(r"PotfieldError|info|warn|check_range|set_(title|[xy]?label)|suptitle")
PROSE = re.compile(r"^[A-Z][a-z]+ [a-z]{2,}|\b[a-z]{2,} [a-z]+ [a-z]{2,}\b")
#: English that is not written for users.
NOT_SHOWN = {
    "Created by GDAL",
    "Local grid",
    "an array on disk is read strip by strip",
    "columns on disk are taken in whole panels",
    "unexpected end of file",  # stands for the system's own reason
    "us survey foot",
    dates._OTHER_MONTHS,
    labels._NAMING_WORDS,
    workbook._TOO_SPARSE.pattern,
    *unmarked_steps._ALGORITHMS.values(),
    *numerals._HEMISPHERE_WORDS,
    *version1._LABELS,  # what old titles say
}
#: Options that read the same in every language.
SYMBOLS = re.compile(r"A\d|mGal|µm/s²|GRS ?\d\d|WGS ?84|[HMS.:]+")
#: Prints the text of every dialog, with «» round whatever went through `tr`.
DIALOGS = """
import json, os
from qgis.core import QgsApplication
from potfield.core.text import set_translator
application = QgsApplication([], False)
set_translator("«{}»".format)
from potfield.algorithms.provider import PotfieldProvider
provider = PotfieldProvider()
application.processingRegistry().addProvider(provider)
texts = {}
for algorithm in provider.algorithms():
    about = {**vars(algorithm.about), "id": algorithm.group()}
    shown = texts[algorithm.name()] = [text for text in about.values() if isinstance(text, str)]
    for item in algorithm.parameterDefinitions() + algorithm.outputDefinitions():
        if item.name() not in ("CHILD_INPUTS", "CHILD_RESULTS", "VERBOSE_LOG"):  # QGIS's own
            shown += [item.description(), *(item.options() if item.type() == "enum" else [])]
print(json.dumps(texts), flush=True)
os._exit(0)
"""


@pytest.fixture(scope="module")
def sources():
    return translations.sources()


@pytest.fixture(scope="module")
def nodes():
    return [(file, node) for file, tree in translations.modules() for node in ast.walk(tree)]


@pytest.fixture(scope="module", params=translations.CATALOGUES, ids=lambda path: path.stem)
def catalogue(request):
    return request.param


@pytest.fixture(scope="module")
def entries(catalogue):
    return translations.read(catalogue)


def differences(entries, extract):
    return [(s, e.text) for s, e in entries.items() if e.text and extract(s) != extract(e.text)]


def test_each_language_has_its_source_file():
    assert {p.with_suffix(".qm").name for p in translations.CATALOGUES} == {
        *translation.FILES.values()
    }


def test_every_text_is_translated(entries, sources):
    assert [text for text in sources if text not in entries or not entries[text].finished] == []


def test_no_sentence_is_left_in_english(entries):
    copied = [source for source, entry in entries.items() if entry.text == source]
    assert [text for text in copied if PROSE.search(text.replace(" et al.", ""))] == []


def test_no_translation_is_stale(entries, sources):
    assert [text for text in entries if text not in sources] == []


def test_the_compiled_file_is_up_to_date(catalogue, entries):
    compiled = translation.read(catalogue.with_suffix(".qm"))
    assert [s for s, entry in entries.items() if entry.finished and compiled(s) != entry.text] == []


def test_fields_and_their_formats_are_kept(entries):
    def fields(text):
        return Counter(tuple(field) for _, *field in Formatter().parse(text) if field[0])

    assert differences(entries, fields) == []


def test_what_users_type_is_kept(entries):
    """Parameter names, algorithm ids and file patterns."""
    typed = re.compile(r"\((?:[A-Z_]{4,}|import\w+|gridpoints|\*\.[^)]+)\)")
    lost = [
        (source, name)
        for source, entry in entries.items()
        for name in typed.findall(source)
        if entry.text and name.strip("()") not in entry.text
    ]
    assert lost == []


def test_english_abbreviations_still_find_an_algorithm(entries, nodes):
    lists = [n.value for _, n in nodes if isinstance(n, ast.keyword) and n.arg == "tags"]
    assert lists
    for tags in map(translations.marked_text, lists):
        if tags in entries:
            abbreviations = {tag for tag in tags.split(", ") if tag.isupper()}
            assert abbreviations <= set(entries[tags].text.split(", "))


def test_the_compass_keeps_its_sixteen_points(entries):
    (points,) = (entry.text for source, entry in entries.items() if source.startswith("N NNE"))
    assert len(set(points.split())) == 16


def test_tr_is_only_called_and_only_on_a_literal(nodes):
    calls = {node.func for _, node in nodes if translations.marked_text(node)}
    uses = [(f, n) for f, n in nodes if "tr" in (getattr(n, "id", ""), getattr(n, "attr", ""))]
    assert [(file, node.lineno) for file, node in uses if node not in calls] == []


def literals(node):
    """The strings that an expression joins, formats or chooses between."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node
    elif isinstance(node, ast.IfExp):
        yield from (*literals(node.body), *literals(node.orelse))
    elif isinstance(node, ast.Call):
        yield from literals(getattr(node.func, "value", None))
    elif isinstance(node, (ast.JoinedStr, ast.BinOp, ast.BoolOp)):
        for child in ast.iter_child_nodes(node):
            yield from literals(child)


def test_no_message_is_outside_tr(nodes):
    marked = {node.args[0] for _, node in nodes if translations.marked_text(node)}
    docstrings = {node.value for _, node in nodes if isinstance(node, ast.Expr)}
    exempt = marked | docstrings
    bare = set()
    for file, node in nodes:
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in exempt:
            if PROSE.search(node.value) and node.value not in NOT_SHOWN:
                bare.add((file, node.value))
        elif isinstance(node, ast.Call) and node.args:
            name = getattr(node.func, "id", "") or getattr(node.func, "attr", "")
            if SHOWN.fullmatch(name) and not translations.marked_text(node):
                texts = (literal.value for literal in literals(node.args[0]))
                bare.update((file, text) for text in texts if re.search("[A-Za-z]{3}", text))
    assert bare == set()


def test_no_label_option_or_help_is_outside_tr(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(PLUGINS))
    printed = subprocess.check_output([sys.executable, "-B", "-c", DIALOGS], text=True)
    dialogs = json.loads(printed.splitlines()[-1])
    assert "«Reduce to the pole (RTP)»" in dialogs["reducetopole"]
    bare = [
        (name, text)
        for name, texts in dialogs.items()
        for text in texts
        if re.search("[A-Za-z]{3}", re.sub("«.*»", "", text)) and not SYMBOLS.fullmatch(text)
    ]
    assert bare == []


def test_a_reworded_text_gets_a_draft_and_a_dropped_one_goes(tmp_path):
    done = translations.Translation
    old = {"Cell <size> (m)": done("Célula <tamanho> (m)", True), "Band": done("Banda", True)}
    files = {"Cell <size> (km)": ["a.py"], "Fault": ["b.py"]}
    translations.write(tmp_path / "x_pt.ts", translations.merge(list(files), old), files)
    assert translations.read(tmp_path / "x_pt.ts") == {
        "Cell <size> (km)": ("Célula <tamanho> (m)", False),
        "Fault": ("", False),
    }


@pytest.fixture
def settings(plugin):
    settings = QgsSettings()
    yield settings
    settings.remove("locale")
    translation.remove()


@pytest.mark.parametrize(
    ("locale", "word"),
    [("pt_BR", "Falha"), ("pt_PT", "Falha"), ("pt", "Falha"), ("en_US", "Fault"), ("de", "Fault")],
)
def test_the_desktops_language_is_followed(settings, locale, word):
    settings.setValue("locale/userLocale", locale)
    translation.install(on_desktop=True)
    assert tr("Fault") == word
    assert tr("Not in the file, at 0°") == "Not in the file, at 0°"


def test_unloading_removes_the_translator(settings):
    import potfield

    settings.setValue("locale/userLocale", "pt_BR")
    settings.setValue("locale/overrideFlag", True)
    plugin = potfield.classFactory(None)
    assert tr("Fault") == "Falha"
    plugin.unload()
    assert tr("Fault") == "Fault"


def test_qgis_process_runs_in_portuguese_with_the_same_results(host, tmp_path_factory):
    profile = tmp_path_factory.mktemp("portuguese")
    qgis = QgisProcess(profile)
    (stored,) = profile.rglob("QGIS/QGIS?.ini")
    others = re.sub(r"\[locale\][^[]*", "", stored.read_text("utf-8"))
    stored.write_text(f"{others}\n[locale]\noverrideFlag=true\nuserLocale=pt_BR\n", "utf-8")
    assert "Redução ao polo (RTP)" in qgis.call("list").stdout

    source = host.write(sample(PAIR))
    for name, parameters in {
        "reducetopole": {"INCLINATION": -45.5, "DECLINATION": -20.5},
        "derivative": {"ORDER": 0.5, "UNIT": "nT"},
    }.items():
        made = qgis.run(f"potfield:{name}", INPUT=source, OUTPUT=host.path(), **parameters)
        assert ("Campo reduzido" if name == "reducetopole" else "Derivada") in " ".join(
            made["log"]["info"]
        )
        english = host.run(name, INPUT=source, OUTPUT=host.path(), **parameters)
        paths = made["results"]["OUTPUT"], english["OUTPUT"]
        # The two programs load different BLAS, which round differently.
        np.testing.assert_allclose(*map(read, paths), atol=1e-4 * np.ptp(read(paths[1])))
        datasets = [gdal.Open(path) for path in paths]
        assert len({dataset.GetRasterBand(1).GetUnitType() for dataset in datasets}) == 1
    with pytest.raises(RunError, match="também é uma entrada"):
        qgis.run("potfield:tilt", INPUT=source, OUTPUT=source)
