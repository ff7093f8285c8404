import numpy as np
import pytest

from helpers import flights
from potfield.core.lines import quality
from potfield.core.lines.finding import find_lines
from potfield.core.lines.levelling import tie_crossings
from potfield.core.lines.strokes import strokes

X, Y, LINE = flights.joined(flights.block(4000, 1000, step=2, wander=0))
LINES = find_lines(X, Y, LINE)


def test_the_noise_is_that_which_was_added_to_each_line():
    sizes = 1.0 + np.arange(len(LINES))
    values = 1e-6 * X**3 + 1000 * LINE + np.random.default_rng(0).normal(0, sizes[LINE])
    noise = quality.line_noise(quality.fourth_differences(values, LINES), LINES)
    assert noise == pytest.approx(sizes, rel=0.25)


def test_a_spike_has_its_fourth_difference_and_a_dropout_has_none():
    kept = (LINE > 0) | (np.abs(X - 1000) > 100)
    values = (X + 5 * (np.arange(len(X)) == 1500))[kept]
    fourth = quality.fourth_differences(values, find_lines(X[kept], Y[kept], LINE[kept]))
    assert fourth[np.abs(fourth) > 1e-6].tolist() == [5, -20, 30, -20, 5]


def test_a_line_that_is_too_high_has_that_mistie_and_its_ties_have_none():
    values = np.where(LINE == 4, np.nan, 7.0 * (LINE == 2))
    crossings = tie_crossings(X, Y, LINES)
    found = quality.line_misties(crossings, crossings.misties(values))
    np.testing.assert_array_equal(found, [0, 0, 7, 0, np.nan, 0, 0, 0, 0, 0])
    assert quality.worst_first(0 * found, found)[0] == 2


def test_strokes_keep_every_spike_and_bridge_no_gap():
    values = np.random.default_rng(0).normal(size=100_000)
    values[[7, 50_001, 99_990]], values[30_000:30_010] = (40, -40, 40), np.nan
    before, after = strokes(np.arange(100_000) / 1000, values, 100)
    assert len(before) + len(after) <= 400 and {7, 50_001, 99_990} <= {*before, *after}
    assert before[-1] < 30_000 and after[0] >= 30_010
