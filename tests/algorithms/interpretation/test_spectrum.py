import csv
from pathlib import Path

import numpy as np
import pytest

from helpers import fields
from helpers.outlines import noisy

MASS = noisy(fields.sample(lambda x, y, z: 3e9 / (x**2 + y**2 + 300**2) ** 1.5), 0.01)


def test_the_page_the_table_and_the_results_agree(host):
    source = host.write(MASS, name="Goiás & $x^ {a}$.tif")
    made = host.run("spectrum", INPUT=source, OUTPUT=host.path(".html"), TABLE=host.path(".csv"))
    depth = made["DEEP_DEPTH"]
    assert depth == made["SHALLOW_DEPTH"] == pytest.approx(300, rel=0.02)
    page = Path(made["OUTPUT"]).read_text("utf-8")
    assert "Goiás &amp; $x^ {a}$" in page and f"<td>{depth:.0f}</td>" in page and "<img" in page
    with open(made["TABLE"], encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    fitted = np.array([[float(cell) for cell in row.values()] for row in rows if row["depth_m"]])
    cycles, wavelength, _, log_power, _ = fitted.T
    assert cycles * wavelength == pytest.approx(1000)
    assert -1000 * np.polyfit(cycles, log_power, 1)[0] / (4 * np.pi) == pytest.approx(depth)
    assert np.mean([float(row["power"]) for row in rows[-10:]]) == pytest.approx(1e-4, rel=0.2)


@pytest.mark.parametrize(("suffix", "start"), [(".png", b"\x89PNG"), (".pdf", b"%PDF")])
def test_pictures_with_given_stretches(host, suffix, start):
    source = host.write(MASS, name="$x^ {a$.tif")
    made = host.run(
        "spectrum", INPUT=source, WAVELENGTHS="3000, 700, 350", OUTPUT=host.path(suffix)
    )
    assert Path(made["OUTPUT"]).read_bytes().startswith(start)
    assert host.log.count("Wavelengths from") == 2


@pytest.mark.parametrize(
    "steps",
    [
        [("continuation", {"HEIGHT": 150})],
        [("derivative", {"UPWARD": 100})],
        [("derivative", {"ORDER": 2, "UPWARD": 50})],
        [("derivative", {"DIRECTION": 0}), ("derivative", {}), ("continuation", {"HEIGHT": 50})],
    ],
)
def test_earlier_continuations_and_derivatives_leave_the_depth_as_it_was(host, steps):
    source = host.write(MASS)
    for algorithm, given in steps:
        source = host.run(algorithm, INPUT=source, OUTPUT=host.path(), **given)["OUTPUT"]
    made = host.run("spectrum", INPUT=source, WAVELENGTHS="2000, 400")
    assert made["DEEP_DEPTH"] == pytest.approx(300, rel=0.05)


def test_a_stretch_that_does_not_fall_gives_no_depth(host):
    noise = host.write(noisy(MASS.with_values(0 * MASS.values), 1))
    made = host.run("spectrum", INPUT=noise, WAVELENGTHS="1000, 200", EXPONENT=3)
    assert not made["DEEP_DEPTH"] and "give no depth" in host.warnings


def test_noise_is_plotted_without_a_depth(host):
    source = host.write(noisy(MASS.with_values(0 * MASS.values), 1))
    made = host.run("spectrum", INPUT=source, OUTPUT=host.path(".html"))
    assert not made["DEEP_DEPTH"] and "No straight segment" in host.warnings


def test_the_depth_is_the_same_from_disk(host):
    source = host.write(noisy(fields.sample(fields.PAIR, (200, 300)), 0.1))
    in_memory = host.run("spectrum", INPUT=source)["DEEP_DEPTH"]
    from_disk = host.run("spectrum", INPUT=source, MEMORY_BUDGET=1, TABLE=host.path(".csv"))
    assert "scratch" in host.log and from_disk["DEEP_DEPTH"] == pytest.approx(in_memory, rel=1e-3)


def test_many_gaps_are_warned_of(host):
    host.run("spectrum", INPUT=host.write(fields.with_gaps(fields.with_gaps(MASS), 1)))
    assert "gaps" in host.warnings


@pytest.mark.parametrize(
    ("values", "suffix", "words"),
    [
        (np.ones((30, 30)), ".html", "no anomaly"),
        (MASS.values[38:43], ".html", "too small"),
        (MASS.values, ".tif", "end its name"),
    ],
)
def test_refusals(host, values, suffix, words):
    given = {"INPUT": host.write(MASS.with_values(values)), "TABLE": host.path(".csv")}
    assert words in host.refusal("spectrum", OUTPUT=host.path(suffix), **given)
