"""Along strike, a dyke is whole, and nothing that has no strike is given one."""

import numpy as np
import pytest

from helpers import flights
from helpers.tolerances import READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import PotfieldError
from potfield.core.gridding import (
    Extent,
    grid_points,
    suggest_cell_size,
    suggest_max_distance,
    typical_gap,
)
from potfield.core.lines.finding import find_lines
from potfield.core.lines.noise import without_noise
from potfield.core.lines.seams import join_blocks
from potfield.core.lines.strike import find_strikes

CELL = 50
PLACES = np.concatenate(flights.block(spacing=250, tie_spacing=0, step=10))


def gridded(places, values, along_strike=True):
    """The grid's inner values and their places."""
    x, y, strikes = places.real, places.imag, None
    if along_strike:
        lines = find_lines(x, y)
        values, strikes = without_noise(values, lines), find_strikes(x, y, values, lines)
    made = grid_points(x, y, values, CELL, strikes=strikes)
    rows, columns = np.indices(made.grid.shape)
    nodes = made.west + CELL * columns + 1j * (made.north - CELL * rows)
    return made.grid.values[10:-10, 10:-10], nodes[10:-10, 10:-10]


def percent(values, right):
    return 100 * np.std(values.ravel() - right.ravel()) / np.std(right)


@pytest.mark.parametrize(("strike", "turn"), [(0, 0), (25, 0), (55, 0), (-45, 0), (40, 70)])
def test_a_dyke_has_no_beads(strike, turn):
    turned = np.exp(-1j * np.radians(turn))
    for along_strike in (True, False):
        values, nodes = gridded(PLACES * turned, flights.dyke(PLACES, strike), along_strike)
        nodes = nodes / turned
        inside = (np.abs(nodes.real - 2000) < 1500) & (np.abs(nodes.imag - 2000) < 1500)
        error = percent(values[inside], flights.dyke(nodes[inside], strike))
        assert (error < READ_AS_A_MAP) == along_strike


def test_a_ring_dyke_is_followed_round():
    def ring(places):
        return 100 / (1 + ((np.abs(places - 2000 - 2000j) - 1300) / 100) ** 2)

    values, nodes = gridded(PLACES, ring(PLACES))
    offsets = nodes - 2000 - 2000j
    crosses_lines = np.abs(offsets.imag) < 1.2 * np.abs(offsets.real)
    assert percent(values[crosses_lines], ring(nodes[crosses_lines])) < READ_AS_A_MAP


@pytest.mark.parametrize("depth", [150, 300, 600])
def test_round_bodies_stay_round(depth):
    field = flights.bodies(PLACES, depth, 12)
    (plain, nodes), (ours, _) = (gridded(PLACES, field, own) for own in (False, True))
    right = flights.bodies(nodes.ravel(), depth, 12)
    assert percent(ours, right) < percent(plain, right) + 1  # a fifth of what a model bears


@pytest.mark.parametrize("kind", ["white", "rounding"])
def test_noise_on_a_broad_anomaly_becomes_no_lineament(kind):
    field = flights.dyke(PLACES, 30, depth=3000)
    noise = np.random.default_rng(0).normal(0, 1, len(field))
    values = field + noise if kind == "white" else field.round()
    left = []
    for along_strike in (False, True):
        grid, nodes = gridded(PLACES, values, along_strike)
        left.append(grid - flights.dyke(nodes, 30, depth=3000))
    # What an edge map would draw is the slope of the error, in whichever direction.
    plain, ours = ([np.std(np.diff(own, axis=axis)) for axis in (0, 1)] for own in left)
    assert max(ours) < min(plain)


def test_no_slope_is_carried_on_beyond_the_last_line():
    block = np.concatenate(flights.block(width=2000, spacing=100, tie_spacing=0, step=10, wander=0))
    places = np.r_[block, block[:401] + 2800j, block[:401] + 3600j]
    values = 300 * (1 + np.abs((places - 2000 - 2100j) / 300) ** 2) ** -1.5
    lines = find_lines(block.real, block.imag)
    strikes = find_strikes(block.real, block.imag, values[: len(block)], lines)
    made = grid_points(places.real, places.imag, values, 25, strikes=strikes)
    assert made.grid.values.max() == pytest.approx(300, rel=READ_AS_A_MAP / 100)


def test_noise_alone_has_no_strike():
    noise = np.random.default_rng(0).normal(size=len(PLACES))
    strikes = find_strikes(PLACES.real, PLACES.imag, noise, find_lines(PLACES.real, PLACES.imag))
    assert strikes.certainty.mean() < 0.25


def test_a_narrow_anomaly_well_above_the_noise_keeps_its_peak():
    field = flights.dyke(PLACES, 20, depth=40) / 5
    values = field + np.random.default_rng(0).normal(0, 0.5, len(field))
    quiet = without_noise(values, find_lines(PLACES.real, PLACES.imag))
    assert np.mean(quiet[field > 19] - field[field > 19]) > -20 * USED_IN_A_MODEL / 100


@pytest.mark.parametrize("gap", [100, 0, -600])
def test_a_step_between_blocks_is_no_edge(gap):
    west = flights.block(4000, 3000, spacing=250, tie_spacing=0)
    east = [4000 + gap + own for own in flights.block(4000, 3000, tie_spacing=0)]
    places = np.concatenate(west + east)
    field = flights.bodies(places, 1500, 5) / 10
    step = 4 * (np.arange(len(places)) >= sum(map(len, west)))
    steepest = []
    x, y = places.real, places.imag
    for values in (field + step, join_blocks(x, y, field + step, find_lines(x, y))[0]):
        grid, nodes = gridded(places, values)
        left = grid - flights.bodies(nodes.ravel(), 1500, 5).reshape(grid.shape) / 10
        steepest.append(np.hypot(*np.gradient(left)).max())
    assert steepest[1] < steepest[0] / 4


def test_a_block_that_fills_a_break_in_anothers_lines_is_joined_on_both_sides():
    outer = [
        own[np.abs(own.real - 4000) > 1500] for own in flights.block(8000, 3000, tie_spacing=0)
    ]
    inner = [2550 + own for own in flights.block(2900, 3000, spacing=250, tie_spacing=0)]
    x, y, names = flights.joined(outer + inner)
    _, steps = join_blocks(x, y, 4.0 * (names >= len(outer)), find_lines(x, y, names))
    assert np.abs(steps).tolist() == pytest.approx([4] * 2 * (len(outer) + len(inner)))


@pytest.mark.parametrize("gap", [180, 0, -400])
@pytest.mark.parametrize("kind", ["dyke", "contact"])
def test_geology_along_a_seam_is_no_step(kind, gap):
    lines = flights.block(2000, 3000, tie_spacing=0, step=10)
    x, y, names = flights.joined([*lines, *(2000 + gap + own for own in lines)])
    across = (x - 2000 - gap / 2) / 80
    values = 100 / (1 + across**2) if kind == "dyke" else 100 / np.pi * np.arctan(across)
    joined, _ = join_blocks(x, y, values, find_lines(x, y, names))
    assert np.abs(joined - values).max() < USED_IN_A_MODEL


@pytest.mark.parametrize("seed", range(8))
def test_lines_that_break_off_and_are_resumed_among_dykes_have_no_seam(seed):
    rng, parts = np.random.default_rng(seed), []
    for line in flights.block(12_000, 12_000, spacing=1000, tie_spacing=0, step=100):
        end, gap = rng.normal(6000, 300), rng.uniform(-1500, 900)
        parts += [line[line.real < end], line[line.real > end + gap] + 1j * rng.normal(0, 200)]
    x, y, names = flights.joined(parts)
    values = sum(
        flights.dyke(x + 1j * y - rng.uniform(0, 9000), rng.uniform(-60, 60), depth=300)
        for _ in range(8)
    )
    joined, _ = join_blocks(x, y, values, find_lines(x, y, names))
    assert np.abs(joined - values).max() < values.std() * USED_IN_A_MODEL / 100


def test_one_block_and_one_broken_line_have_no_seam():
    names = np.repeat(np.arange(17), 401)
    names[401 * 8 + 200 : 401 * 9] = 99
    values = flights.bodies(PLACES)
    lines = find_lines(PLACES.real, PLACES.imag, names)
    joined, steps = join_blocks(PLACES.real, PLACES.imag, values, lines)
    assert (len(lines), len(steps), joined.tolist()) == (18, 0, values.tolist())


def test_an_extent_is_a_cut_of_the_whole_grid_and_may_overhang():
    values, reach = flights.bodies(PLACES), {"max_distance": 300}
    whole = grid_points(PLACES.real, PLACES.imag, values, CELL, **reach)
    cut = grid_points(
        PLACES.real, PLACES.imag, values, CELL, extent=Extent(2975, 975, 5025, 2025), **reach
    )
    assert (cut.west, cut.north, cut.grid.shape) == (3000, 2000, (21, 41))
    top = round((whole.north - 2000) / CELL)
    assert cut.grid.values[:, :21] == pytest.approx(whole.grid.values[top : top + 21, 60:], abs=1)
    assert np.isnan(cut.grid.values[:, 21:]).all()
    with pytest.raises(PotfieldError, match="within the extent"):
        grid_points(PLACES.real, PLACES.imag, values, CELL, extent=Extent(9e3, 0, 1e4, 1e3))


def test_the_blanking_bridges_the_lines_of_a_wider_block():
    wide = [4500j + own for own in flights.block(4000, 6000, spacing=1000, tie_spacing=0)]
    places = np.concatenate(flights.block(spacing=100, tie_spacing=0) + wide)
    gap, lines = typical_gap(places.real, places.imag), find_lines(places.real, places.imag)
    cell = suggest_cell_size(gap, lines)
    assert cell == suggest_cell_size(gap)
    assert suggest_max_distance(gap, cell) < 500 < suggest_max_distance(gap, cell, lines)
