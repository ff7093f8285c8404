import csv

import numpy as np
from qgis.core import QgsVectorLayer

from potfield.potfield_qgis.formats.tables.csv_writer import escape_formula, write_table


def cells(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_text_that_would_be_a_formula_is_marked_and_numbers_are_not(tmp_path):
    rows = [("=1+1", -2.5), (" @SUM(A1)", np.int64(-3)), ('a, "b"\nc', np.nan), ("-", None)]
    write_table(tmp_path / "t.csv", ["+unit", "value"], rows)
    assert cells(tmp_path / "t.csv") == [
        ["'+unit", "value"],
        ["'=1+1", "-2.5"],
        ["' @SUM(A1)", "-3"],
        ['a, "b"\nc', ""],
        ["'-", ""],
    ]


def test_qgis_reads_accents_and_whole_coordinates(tmp_path, qgis_app):
    write_table(tmp_path / "t.csv", ["unité", "y"], [("Goiás", 7712345.678)])
    feature = next(QgsVectorLayer(str(tmp_path / "t.csv")).getFeatures())
    assert (feature["unité"], feature["y"]) == ("Goiás", "7712345.678")


def test_text_that_is_a_signed_number_is_no_formula():
    numbers = ["-49.1", "+3", "-1,5", "-.5e-3", "-1.234,5"]
    assert [escape_formula(text) for text in numbers] == numbers
    assert [escape_formula(text)[0] for text in ("-1+1", "-1-1", "-A1", "+1e", "-1\n=2")] == [
        "'"
    ] * 5
