import numpy as np
import pytest

from helpers import flights
from potfield.core.lines.finding import find_lines
from potfield.core.lines.stacking import lobes, positive_sides, stretches


@pytest.mark.parametrize("azimuth", range(0, 180, 15))
def test_parallel_lines_share_a_positive_side_at_any_azimuth(azimuth):
    lines = find_lines(*flights.joined(flights.block(2000, 2000, wander=30), azimuth))
    sides = positive_sides(lines)
    assert (sides / np.exp(1j * np.radians(90 - lines.azimuth))).real == pytest.approx(0)
    for own in (sides[lines.is_tie], sides[~lines.is_tie]):
        assert (own / own[0]).real.min() > 0.99
    if azimuth in (0, 90):
        assert sides[0] == pytest.approx(1j if azimuth else 1, abs=0.05)


def test_the_lobes_hold_the_area_under_the_profile():
    heights = np.array([1.0, 3, -1, -1, 0, 0, 2, 0, 2])
    areas = [
        (sign, (ring[1:].conj() * ring[:-1]).imag.sum() / 2)
        for sign, ring in lobes(np.arange(9) + 0j, heights, 1j)
    ]
    assert areas == [(1, 3.125), (-1, -1.625), (1, 2), (1, 1)]


def test_a_field_that_is_read_at_every_tenth_row_breaks_only_where_one_is_missing():
    x = np.delete(np.arange(0, 1000, 10), 40)
    lines = find_lines(x, 0 * x, 0 * x + 1)
    assert [len(own) for own in stretches(lines, 0, x - np.arange(99))] == [40, 59]


def test_a_row_left_out_of_one_sensor_does_not_break_the_others_profile():
    x, sensor = (np.delete(own, 80) for own in np.divmod(np.arange(200), 2))
    lines, left_out = find_lines(x, 5 * sensor, sensor), 1 * (np.arange(199) >= 80)
    counts = {name: len(stretches(lines, n, left_out)) for n, name in enumerate(lines.names)}
    assert counts == {"0": 2, "1": 1}
