"""Each algorithm hands its parameters to the right core function."""

import numpy as np
import pytest

from helpers.fields import PAIR, error, sample, with_gaps
from helpers.host import read
from potfield.core import edges
from potfield.core.bandpass import StrikeFilter, band_pass
from potfield.core.continuation import continue_field
from potfield.core.derivatives import horizontal_derivative, vertical_derivative
from potfield.core.fill import fill_gaps
from potfield.core.trend import remove_trend

GRID = with_gaps(sample(PAIR, (40, 50)))
EDGE_MAPS = {
    "THDR": ("horizontalgradient", edges.horizontal_gradient),
    "ASA": ("analyticsignal", edges.analytic_signal),
    "TDR": ("tilt", edges.tilt),
    "THETA": ("theta", edges.theta),
    "TDR_THDR": ("tiltgradient", edges.tilt_gradient),
    "TDX": ("tdx", edges.tdx),
    "TAHG": ("tahg", edges.tahg),
}
CASES = [
    ("derivative", {}, vertical_derivative),
    (
        "derivative",
        {"ORDER": 0.5, "UPWARD": 40},
        lambda g: vertical_derivative(g, order=0.5, upward=40),
    ),
    (
        "derivative",
        {"DIRECTION": 3, "AZIMUTH": 30, "METHOD": 1},
        lambda g: horizontal_derivative(g, 30, central_differences=True),
    ),
    ("continuation", {"HEIGHT": -60, "MAX_GAIN": 3}, lambda g: continue_field(g, -60, max_gain=3)),
    (
        "bandpass",
        {"MIN_WAVELENGTH": 300, "MAX_WAVELENGTH": 900, "STRIKE": 0, "STRIKE_ACTION": 1},
        lambda g: band_pass(g, shortest=300, longest=900, strike=StrikeFilter(0, reject=True)),
    ),
    ("removetrend", {"ORDER": 2}, lambda g: remove_trend(g, order=2)[1]),
    ("fillgaps", {"HOLES_ONLY": True}, lambda g: fill_gaps(g, holes_only=True)),
    ("tilt", {"ANGLE_UNIT": 1}, lambda g: g.with_values(np.degrees(edges.tilt(g).values))),
]


@pytest.mark.parametrize(("name", "parameters", "compute"), CASES)
def test_the_result_is_the_cores(host, name, parameters, compute):
    result, right = host.grid(name, host.write(GRID), **parameters), compute(GRID)
    assert error(result, right) < 0.5
    assert np.array_equal(np.isnan(result), right.gaps)
    assert host.feedback.percents[-1] == 100


def test_the_suite_and_the_single_maps_agree(host):
    source, gradient = host.write(GRID), edges.Gradient(GRID, upward=30)
    suite = host.run("edgesuite", INPUT=source, UPWARD=30, **{k: host.path() for k in EDGE_MAPS})
    assert set(suite) == set(EDGE_MAPS)
    for key, (name, compute) in EDGE_MAPS.items():
        np.testing.assert_array_equal(read(suite[key]), host.grid(name, source, UPWARD=30))
        assert error(read(suite[key]), compute(gradient)) < 2


@pytest.mark.parametrize(
    ("name", "parameters", "cause"),
    [
        ("derivative", {"DIRECTION": 3}, "AZIMUTH"),
        ("derivative", {"METHOD": 1}, "choose Fourier"),
        ("bandpass", {}, "Nothing would be filtered"),
    ],
)
def test_incomplete_settings_are_refused(host, name, parameters, cause):
    assert cause in host.refusal(name, INPUT=host.write(GRID), OUTPUT=host.path(), **parameters)


def test_a_suite_with_no_output_is_refused(host):
    assert "No map was asked for" in host.refusal("edgesuite", INPUT=host.write(GRID))


@pytest.mark.parametrize("values", [np.full((9, 9), np.nan), np.ones((1, 9))])
def test_empty_and_tiny_grids_get_one_sentence(host, values):
    source = host.write(values, (0, 50, 0, 0, 0, -50))
    message = host.refusal("tilt", INPUT=source, OUTPUT=host.path())
    assert message.startswith("The grid")
    assert message.count(".") == 1
