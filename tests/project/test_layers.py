"""Imports run downward only, and nothing heavy is imported when the plugin loads."""

import ast
import graphlib
import subprocess
import sys
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
QGIS = {"qgis", "processing"}
MAY_IMPORT = {
    "core": {"numpy", "scipy"},
    "potfield_qgis": {"core", "numpy", "osgeo", "dateutil", "charset_normalizer", *QGIS},
    "algorithms": {"potfield_qgis", "core", *QGIS},
}
#: The folders of potfield_qgis, from the bottom up.
FLOORS = [
    "i18n", "common", "provenance", "crs", "formats", "storage", "parameters", "display", "saving",
    "rasters", "vectors", "layout", "operations", "run", "desktop",
]  # fmt: skip


@cache
def modules(folder):
    """Each one's path as a tuple, and its tree."""
    paths = sorted((ROOT / folder).rglob("*.py"))
    assert paths
    return [
        (path.relative_to(ROOT).parts, ast.parse(path.read_text("utf-8"), feature_version=(3, 9)))
        for path in paths
    ]


def imports(folder):
    """Pairs of a module's path and the path of a name that it imports."""
    for path, tree in modules(folder):
        for node in ast.walk(tree):
            if isinstance(node, ast.Import):
                yield from ((path, tuple(alias.name.split("."))) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                base = path[: -node.level] if node.level else ()
                module = (*base, *filter(None, (node.module or "").split(".")))
                yield from ((path, (*module, alias.name)) for alias in node.names)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_what_lies_below_it(layer):
    allowed = {layer, *MAY_IMPORT[layer], *sys.stdlib_module_names}
    assert not [(path, name) for path, name in imports(layer) if name[0] not in allowed]


def test_the_floors_import_only_downward():
    assert {path[1] for path, _ in modules("potfield_qgis")} == {"__init__.py", *FLOORS}
    assert not [
        (path, name)
        for path, name in imports("potfield_qgis")
        if name[0] == "potfield_qgis" and FLOORS.index(name[1]) > FLOORS.index(path[1])
    ]


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_no_folders_import_each_other(layer):
    uses = defaultdict(set)
    for path, name in imports(layer):
        depth = next((n for n, pair in enumerate(zip(path, name)) if pair[0] != pair[1]), 0)
        one, other = (ROOT.joinpath(*own[: depth + 1]) for own in (path, name))
        if one.is_dir() and other.is_dir():
            uses[one].add(other)
    assert list(graphlib.TopologicalSorter(uses).static_order())  # which raises for a cycle


def test_formats_and_records_load_without_qgis():
    paths = [
        path for own in ("formats", "provenance") for path, _ in modules(f"potfield_qgis/{own}")
    ]
    names = [".".join(path).removesuffix(".py").removesuffix(".__init__") for path in paths]
    script = "import sys; sys.modules['qgis'] = None"
    script += "".join(f"; import potfield.{name}" for name in names)
    subprocess.run([sys.executable, "-c", script], check=True)


def test_operations_know_nothing_of_processing():
    names = {name for _, name in imports("potfield_qgis/operations")}
    assert not [name for name in names if name[-1].startswith("QgsProcessing")]
    assert not [name for name in names if name[1:2] in (("parameters",), ("saving",))]


def test_only_the_readers_of_earlier_files_know_an_algorithms_id():
    knowing = {
        path[-1]
        for layer in ("core", "potfield_qgis")
        for path, tree in modules(layer)
        for node in ast.walk(tree)
        if isinstance(node, ast.Constant) and str(node.value).startswith("potfield:")
    }
    assert knowing == {"version1.py"}


def test_scipy_is_imported_in_one_place():
    assert {path[-1] for path, name in imports("core") if name[0] == "scipy"} == {"libraries.py"}
