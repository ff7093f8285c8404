"""Logs lead with the result, tell each fact once, and write their figures out."""

import ast
import re
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
import translations

from helpers.fields import PAIR, sample
from helpers.host import centred, read
from helpers.trials import GRID, NEEDS, Trial, definition

pytestmark = pytest.mark.usefixtures("rough_results")

EXPONENT = re.compile(r"\b\d+(\.\d+)?e[-+]\d")
#: Where a number becomes text for a file or a cell, and not for a reader.
DATA_TEXT = re.compile(r"\.1[25]g")
NOT_MESSAGES = "algorithms/help", "potfield_qgis/layout/"


def own_lines(host):
    """The log, less what Processing adds."""
    return [line for line in host.feedback.infos if not line.startswith(("Results:", "{"))]


def test_a_filter_leads_with_its_range_and_leaves_the_rest_to_its_help(host):
    values = host.grid("derivative", host.write(sample(PAIR), name="north.tif"), UNIT="nT")
    first, second, third = own_lines(host)
    ends = re.fullmatch(r"Derivative: from (\S+) to (\S+) nT/m\.", first).groups()
    expected = [values.min(), values.max()]
    assert list(map(float, ends)) == pytest.approx(expected, abs=np.ptp(values) / 200)
    assert second.startswith("north: ") and "magnetic data (nT)" in third
    assert "at one height" in definition("derivative").shortHelpString()


@pytest.mark.parametrize(
    ("name", "first"),
    [
        ("traceedges", "Lines at"),
        ("levellines", "The median mis-tie"),
        ("magnetizationdirection", "Magnetization: "),
        ("rtpresponse", "Stable"),
        ("gravitystations", "30 stations"),
        ("bouguer", "Bouguer anomaly: from"),
    ],
)
def test_the_result_comes_first(host, name, first):
    host.run(name, **Trial(host, name).parameters)
    assert own_lines(host)[0].startswith(first)


def test_a_refused_run_still_tells_what_it_read(host):
    host.refusal("euler", INPUT=host.write(GRID), WINDOW=1, OUTPUT=host.path(".gpkg"))
    assert "28 x 24 cells" in host.log


def test_a_model_tells_each_fact_once_in_each_run(host, coarse_sheets):
    given = Trial(host, "magneticworkflow").parameters
    given["INPUT"] = host.write(GRID, centred(GRID, 0, 60, (500, 1000)), "EPSG:4326")
    for _ in range(2):
        host.run("magneticworkflow", host.feedback, **given)
        assert max(Counter(own_lines(host)).values()) == 1
        assert host.log.count("28 x 24 cells") == host.warnings.count("cell size changes") == 1
        host.feedback.infos.clear()
        host.feedback.warnings.clear()


def test_separate_runs_each_tell_all(host):
    source = host.write(GRID, crs="")
    for _ in range(2):
        host.run("tilt", host.feedback, INPUT=source, OUTPUT=host.path())
    assert host.log.count("28 x 24 cells") == host.warnings.count("no CRS") == 2


@pytest.mark.parametrize(
    "name",
    ["bandpass", "euler", "mergegrids", "microlevel", "reducetopole", "spectrum", "traceedges"],
)
def test_a_weak_field_on_wide_cells_shows_no_exponent(host, name):
    source = host.write(1e-8 * GRID.values, centred(GRID, metres=(0.004, 0.004)))
    wide = {"MIN_WAVELENGTH": 2e6, "LINE_SPACING": 25_000}
    given = {**Trial(host, name).parameters, "INPUT": source}
    given.update({key: value for key, value in wide.items() if key in NEEDS[name]})
    output = Path(host.run(name, **given)["OUTPUT"])
    text = "\n".join([*own_lines(host), host.warnings])
    text += re.sub("<.*?>", " ", output.read_text("utf-8")) if output.suffix == ".html" else ""
    assert "cells of 12500 x" in text and not EXPONENT.search(text)


def test_a_plain_shift_is_no_tilt(host):
    grids = [host.write(GRID.values + shift, centred(GRID)) for shift in (0, 25)]
    merged = host.run("mergegrids", INPUT=grids, OUTPUT=host.path())["OUTPUT"]
    assert read(merged) == pytest.approx(GRID.values, abs=0.01)
    assert "by -25 at its centre, and tilted by +0 per km east and +0 per km north" in host.log


def _is_joined(text):
    return isinstance(text, ast.BinOp) or ".join(" in ast.unparse(text)


def test_no_figure_is_formatted_past_tr_and_plain():
    """An f-string's `g` gives exponents, and so does `format` on texts that were joined."""
    found = []
    for file, tree in translations.modules():
        if file.startswith(NOT_MESSAGES):
            continue
        nodes = list(ast.walk(tree))
        calls = [node for node in nodes if isinstance(node, ast.Call)]
        rounding = {n for c in calls if ast.unparse(c.func) == "float" for n in ast.walk(c)}
        for node in set(nodes) - rounding:
            if isinstance(node, ast.FormattedValue) and node.format_spec:
                spec = ast.unparse(node.format_spec)
                if re.search(r"g'$", spec) and not DATA_TEXT.search(spec):
                    found.append((file, node.lineno))
            elif getattr(node, "attr", "") == "format" and _is_joined(node.value):
                found.append((file, node.lineno))
    assert found == []
