"""Depths from grids of lines 1 km apart, which miss what lies between them."""

import numpy as np
import pytest

from helpers import flights
from potfield.core.gridding import grid_points
from potfield.core.interpretation.euler import euler_depths
from potfield.core.interpretation.tilt_depth import tilt_depths
from potfield.core.lines.finding import find_lines
from potfield.core.lines.strike import find_strikes

pytestmark = pytest.mark.parametrize("seed", range(2))

SPACING, SIDE = 1000, 12_000


def flown(field, seed, along_strike=True):
    """The grid and its lines. `field` takes metres from its middle: along + i across the lines."""
    rng = np.random.default_rng(seed)
    azimuth, tracks = rng.uniform(0, 180), flights.block(SIDE, SIDE, SPACING, 0, 50, 50, seed)
    x, y, number = flights.joined(tracks, azimuth)
    middle = (SIDE / 2 + rng.uniform(-500, 500, 2)) @ (1, 1j)
    values = field(np.concatenate(tracks) - middle) + rng.normal(0, 0.1, len(x))
    strikes = find_strikes(x, y, values, find_lines(x, y, number)) if along_strike else None
    grid = grid_points(x, y, values, SPACING / 4, max_distance=SPACING, strikes=strikes).grid
    return grid, {"line_spacing": SPACING, "line_azimuth": azimuth}


def dyke(depth, off_lines):
    return lambda places: flights.dyke(places, 90 - off_lines, 0, depth)


def contact(depth, off_lines):
    turn = np.exp(1j * np.radians(90 - off_lines))
    return lambda places: 100 * np.arctan((places * turn).real / depth)


def misled(found, depth):
    """How many depths are out by over two errors, and by more than the shape of a source costs."""
    return np.sum(np.abs(found.depth - depth) > np.maximum(2 * found.error, 0.1 * depth))


@pytest.mark.parametrize("off_lines", [80, 50])
def test_a_shallow_source_that_crosses_the_lines_keeps_its_depth(off_lines, seed):
    for method, field in (
        (lambda grid, **lines: euler_depths(grid, 1, **lines), dyke),
        (tilt_depths, contact),
    ):
        grid, lines = flown(field(300, off_lines), seed)
        found = method(grid, **lines)
        assert len(found.depth) > 10 and np.median(found.depth) == pytest.approx(300, rel=0.15)
        assert misled(found, 300) < 0.15 * len(found.depth)


@pytest.mark.parametrize("off_lines", [0, 10])
def test_a_deep_source_along_the_lines_keeps_its_depth(off_lines, seed):
    grid, lines = flown(dyke(1500, off_lines), seed)
    found = euler_depths(grid, 1, **lines)
    assert len(found.depth) > 10 and np.median(np.abs(found.depth - 1500) / found.error) < 2


def test_a_shallow_dyke_nearly_along_the_lines_is_dropped_or_doubted(seed):
    grid, lines = flown(dyke(200, 10), seed)
    found = euler_depths(grid, 1, **lines)
    assert misled(found, 200) < 0.02 * found.tried


@pytest.mark.parametrize(("off_lines", "along_strike"), [(10, True), (45, False)])
@pytest.mark.parametrize("depth", [200, 300])
def test_a_contact_that_gridding_blurs_is_dropped_or_doubted(off_lines, along_strike, depth, seed):
    grid, lines = flown(contact(depth, off_lines), seed, along_strike)
    unaware = tilt_depths(grid)
    assert misled(unaware, depth) > 0.8 * len(unaware.depth)
    assert misled(tilt_depths(grid, **lines), depth) < 0.2 * len(unaware.depth)


def test_a_compact_body_shallower_than_the_spacing_is_too_deep_but_within_its_errors(seed):
    grid, lines = flown(lambda places: 100 * (1 + np.abs(places / 600) ** 2) ** -1.5, seed)
    found = euler_depths(grid, 2, max_error=1, **lines)
    assert np.median(np.abs(found.depth - 600) / found.error) < 2
