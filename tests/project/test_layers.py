"""Imports run downward only, and nothing heavy is imported when the plugin loads."""

import ast
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
MAY_IMPORT = {
    "core": {"core", "numpy", "scipy"},
    "potfield_qgis": {"potfield_qgis", "core", "numpy", "osgeo", "qgis"},
    "algorithms": {"algorithms", "potfield_qgis", "core", "numpy", "qgis", "processing"},
}


def imported_packages(path):
    folders = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = folders[: len(folders) + 1 - node.level] if node.level else ()
            yield (*base, (node.module or node.names[0].name).split(".")[0])[0]


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_what_lies_below_it(layer):
    allowed = MAY_IMPORT[layer] | sys.stdlib_module_names
    found = {(p.name, name) for p in (ROOT / layer).rglob("*.py") for name in imported_packages(p)}
    assert found
    assert not {(file, name) for file, name in found if name not in allowed}


def test_scipy_is_imported_in_one_place():
    users = [p.name for p in (ROOT / "core").rglob("*.py") if "scipy" in imported_packages(p)]
    assert users == ["libraries.py"]
