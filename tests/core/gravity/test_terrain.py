from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers.prisms import G
from helpers.terrain import plain_sum, rugged, tesseroid_sum
from potfield.core import Cell, Grid, PotfieldError
from potfield.core.gravity.bouguer import Overlay
from potfield.core.gravity.dem import Dem
from potfield.core.gravity.margin import shortest_margin
from potfield.core.gravity.placement import Placement
from potfield.core.gravity.reduction import Reduction
from potfield.core.gravity.terrain import slab_effect, terrain_effect

SLAB = 2e5 * np.pi * G  # mGal for a metre of 1 kg/m³
PLAIN = Reduction(curvature=False, level_outside=False, radius=5e6)
SHAPE = 70, 90


def dem_of(heights, cell=(100, 100)):
    return Dem.from_grid(Grid(heights, Cell.north_up(*cell)))


def some_cells(heights, count=12):
    """The centres of a corner cell, the highest, the lowest and some others."""
    others = np.random.default_rng(0).choice(np.flatnonzero(np.isfinite(heights)), count)
    cells = np.unravel_index(
        [0, np.nanargmax(heights), np.nanargmin(heights), *others], heights.shape
    )
    return cells, cells[0] + 0.5, cells[1] + 0.5


def cliff(height):
    rows, columns = np.indices(SHAPE)
    return 200.0 + height * (rows + 0.6 * columns > 60)


GROUNDS = {
    "mountains": (rugged(SHAPE, 200, 2600), (100, 100)),
    "hills": (rugged(SHAPE, 200, 900, 1), (100, 100)),
    "coast": (rugged(SHAPE, -1500, 1200, 2), (150, 150)),
    "oblong cells": (rugged(SHAPE, 0, 900, 3), (30, 100)),
    "large cells": (rugged(SHAPE, -5000, 4000, 4), (5000, 5000)),
    "small cells": (rugged(SHAPE, 3000, 3040, 5), (1, 1)),
    "cliff": (cliff(1000), (30, 30)),
    "cliff on a drone's DEM": (cliff(400), (0.05, 0.05)),
    "tiny": (rugged((2, 3), 100, 300), (20, 100)),
}


@pytest.mark.parametrize("name", GROUNDS)
def test_on_the_ground_the_prisms_give_the_plain_sum(name):
    heights, cell = GROUNDS[name]
    cells, rows, columns = some_cells(heights)
    plain = [
        plain_sum(heights, cell, *at) for at in zip(rows, columns, np.maximum(heights[cells], 0))
    ]
    assert terrain_effect(dem_of(heights, cell), rows, columns, PLAIN) == pytest.approx(
        plain, abs=0.03
    )


@pytest.mark.parametrize("height", [None, 1250])
def test_a_whole_grid_of_stations_gives_the_plain_sum_too(height):
    heights = rugged((140, 150), 200, 1200)
    grid = Grid(heights, Cell.north_up(100))
    effect = Overlay(grid, Dem.from_grid(grid)).terrain_effect(PLAIN, height=height).values
    cells, rows, columns = some_cells(heights, 6)
    places = zip(rows, columns, heights[cells])
    plain = [plain_sum(heights, (100, 100), r, c, height or ground) for r, c, ground in places]
    assert effect[cells] == pytest.approx(plain, abs=0.03)


@given(st.floats(0, 70), st.floats(0, 90), st.floats(1200, 9000), st.floats(-1500, 1000))
def test_any_place_in_the_air_and_any_datum_give_the_plain_sum(row, column, height, datum):
    heights, cell = GROUNDS["coast"]
    reduction = replace(PLAIN, datum=datum)
    (ours,) = terrain_effect(
        dem_of(heights, cell), np.array([row]), np.array([column]), reduction, height=height
    )
    assert ours == pytest.approx(
        plain_sum(heights, cell, row, column, height, datum=datum), abs=0.03
    )


def test_dry_land_below_sea_level_has_no_water_and_is_stood_on():
    heights = rugged(SHAPE, -400, 600)
    cells, rows, columns = some_cells(heights, 3)
    plain = [
        plain_sum(heights, (100, 100), *at, water=0) for at in zip(rows, columns, heights[cells])
    ]
    plain += 2 * SLAB * 2670 * np.minimum(heights[cells], 0)  # normal gravity inside rock
    ours = terrain_effect(dem_of(heights), rows, columns, replace(PLAIN, sea=False))
    assert ours == pytest.approx(plain, abs=0.03)


@pytest.mark.parametrize("radius", [250, 900, 3000])
@pytest.mark.parametrize("seed", range(3))
def test_the_radius_cuts_the_sum_off(radius, seed):
    heights = rugged(SHAPE, 200, 900, seed)
    within = (np.arange(8) + 0.5) / 8
    down, across = (np.add.outer(np.arange(n), within) - at for n, at in zip(SHAPE, (35.5, 40.5)))
    share = (np.hypot(down[:, None, :, None], across[:, None]) < radius / 100).mean(axis=(2, 3))
    ground = heights[35, 40]
    relief = plain_sum(heights, (100, 100), 35.5, 40.5, ground, datum=ground, share=share)
    reduction = Reduction(curvature=False, radius=radius)
    (ours,) = terrain_effect(dem_of(heights), np.array([35.5]), np.array([40.5]), reduction)
    # The share of a cell that the circle cuts is rough, which shows when it is a near one.
    allowed = 0.05 if radius < 500 else 0.02  # mGal; a good Bouguer anomaly has 0.1
    assert ours == pytest.approx(SLAB * 2670 * ground + relief, abs=allowed)


def test_beyond_the_dem_and_in_a_large_void_the_ground_is_level_with_the_station():
    heights = GROUNDS["hills"][0].copy()
    heights[10:65, 20:50] = np.nan
    cells, rows, columns = some_cells(heights, 5)
    plain = [
        SLAB * 2670 * ground + plain_sum(heights, (100, 100), r, c, ground, datum=ground)
        for r, c, ground in zip(rows, columns, heights[cells])
    ]
    dem, flat = dem_of(heights), Reduction(curvature=False)
    assert terrain_effect(dem, rows, columns, flat) == pytest.approx(plain, abs=0.03)
    off = terrain_effect(dem, np.array([30, -1, np.nan]), np.array([30, 5, 5]), flat)
    assert np.isnan(off).all()


def test_sheared_cells_give_what_the_same_ground_gives_on_square_ones():
    def effect(cell):
        rows, columns = np.indices((121, 121)) - 60
        east, north = cell.to_ground(columns, rows)
        hill = 500 * np.exp(-((east - 400) ** 2 + north**2) / 800**2)
        middle = np.array([60.5])
        return terrain_effect(Dem.from_grid(Grid(hill, cell)), middle, middle, PLAIN, height=600)

    assert effect(Cell((45, 20), (5, 55))) == pytest.approx(effect(Cell.north_up(50)), abs=0.005)


@pytest.mark.parametrize(
    ("low", "high", "step", "limit"),
    [(-5500, 3500, 0.2, 0.05), (0, 3000, 0.02, 0.05), (2000, 7000, 0.02, 0.15)],
)
def test_on_a_sphere_the_prisms_give_the_sum_of_tesseroids(low, high, step, limit):
    heights, transform = rugged((40, 50), low, high), (10, step, 0, 62, 0, -step)

    def locate(rows, columns):
        lon, lat = np.radians(10 + step * columns), np.radians(62 - step * rows)
        return 6_371_000 * np.dstack(
            [np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]
        )

    dem = Dem(Placement(heights.shape, locate), dem_of(heights).window)
    _, rows, columns = some_cells(heights, 3)
    density = np.where(heights > 0, 2670, 1640)
    exact = [
        tesseroid_sum(heights, transform, 10 + step * c, 62 - step * r, 8000, density)
        for r, c in zip(rows, columns)
    ]
    ours = terrain_effect(dem, rows, columns, replace(PLAIN, curvature=True), height=8000)
    assert ours == pytest.approx(exact, abs=limit)


@given(st.floats(-1000, 2000))
def test_another_datum_shifts_the_effect_by_one_slab_everywhere(datum):
    heights, flat = GROUNDS["hills"][0], Reduction(curvature=False)
    _, rows, columns = some_cells(heights, 2)
    moved = terrain_effect(dem_of(heights), rows, columns, replace(flat, datum=datum))
    shift = terrain_effect(dem_of(heights), rows, columns, flat) - moved
    assert shift == pytest.approx(SLAB * 2670 * datum, abs=0.001)


def test_the_slab_and_the_cap_have_their_published_values():
    flat, ground = Reduction(curvature=False), np.array([1500.0, -4000.0])
    assert slab_effect(ground, flat) == pytest.approx([167.953, -4000 * 1640 * SLAB], abs=0.001)
    assert slab_effect(ground, Reduction())[0] == pytest.approx(167.953 + 1.402, abs=0.002)


@pytest.mark.parametrize("ground", [1500.0, -3000.0])
@pytest.mark.parametrize("height", [None, 4000])
def test_level_ground_of_any_extent_gives_the_cap(ground, height):
    heights = np.full((90, 90), ground)
    corner, middle = np.array([0.5]), np.array([45.0])
    cap = slab_effect(np.array([ground]), Reduction(), height)
    small = terrain_effect(dem_of(heights), corner, corner, Reduction(), height=height)
    assert small == pytest.approx(cap, abs=0.002)
    only_the_dem = Reduction(level_outside=False)
    wide = terrain_effect(
        dem_of(heights, (4000, 4000)), middle, middle, only_the_dem, height=height
    )
    assert wide == pytest.approx(cap, abs=0.02)


def test_between_cell_centres_a_slope_shows_no_steps():
    slope = 1000 + 30.0 * np.indices(SHAPE)[1]
    columns = np.linspace(44, 46, 41)
    effect = terrain_effect(dem_of(slope), np.full(41, 35.2), columns, Reduction())
    assert np.abs(np.diff(effect, 2)).max() < 0.005


def test_a_flight_below_the_surface_has_no_value():
    heights = cliff(1000)
    effect = terrain_effect(
        dem_of(heights), np.array([5.0, 65]), np.array([5.0, 65]), PLAIN, height=700
    )
    assert np.isnan(effect).tolist() == [False, True]


def test_of_a_huge_dem_only_a_small_share_is_read():
    cells_read = []

    def mountain(side, cell):
        def read(rows, columns, stride):
            cells_read.append(len(rows) * len(columns))
            y, x = (
                (np.array(span) * stride + stride // 2 + 0.5 - side / 2) * cell
                for span in (rows, columns)
            )
            return 2000 * np.exp(-(y[:, None] ** 2 + (x - 6000) ** 2) / 8000**2)

        dem = Dem(Placement.flat((side, side), Cell.north_up(cell)), read)
        middle = np.array([side / 2])
        return terrain_effect(dem, middle, middle, Reduction())

    assert mountain(50_001, 2) == pytest.approx(mountain(2001, 50), abs=0.02)
    assert sum(cells_read) < 0.02 * 50_001**2


def test_small_voids_are_filled_and_counted_once_even_across_tiles():
    rows, columns = np.indices((40, 600))
    plane = 500.0 + 3 * rows - 0.5 * columns
    heights = plane.copy()
    heights[10:20, 500:530] = heights[30, 7] = np.nan
    heights[5:8, 100:160] = heights[0, 300] = np.nan  # too wide, and not enclosed
    dem = dem_of(heights, (30, 30))
    filled = dem.window(range(40), range(600))
    assert dem.filled_cells == 301
    assert np.isnan(filled).sum() == 181
    assert np.nanmax(np.abs(filled - plane)) < 1e-3


def test_the_doubt_of_a_short_margin_is_the_size_of_the_real_error():
    heights = rugged((200, 200), 200, 2600)
    rows, columns = (np.ravel(at) + 0.5 for at in np.mgrid[2:40:6, 2:40:6])
    clipped, reduction = dem_of(heights[80:120, 80:120]), Reduction(radius=8000)
    whole = terrain_effect(dem_of(heights), rows + 80, columns + 80, reduction)
    error = np.abs(terrain_effect(clipped, rows, columns, reduction) - whole).max()
    assert error / 3 < shortest_margin(clipped, rows, columns, reduction).error < 3 * error
    assert shortest_margin(dem_of(heights), rows + 80, columns + 80, reduction).error == 0


@pytest.mark.parametrize(
    ("floor", "summit", "cell"), [(-4000, 3000, 1000), (600, 400, 200), (300, 5, 200)]
)
def test_the_margin_round_a_lone_peak_is_judged_from_its_summit(floor, summit, cell):
    heights = floor + summit * np.exp(-(np.hypot(*np.mgrid[-180:181, -180:181]) ** 2) / 60)
    rows, columns = np.indices((81, 81)).reshape(2, -1) + 0.5
    clipped, middle = dem_of(heights[140:221, 140:221], (cell, cell)), np.array([40.5])
    reduction = Reduction(radius=165 * cell)
    whole = terrain_effect(dem_of(heights, (cell, cell)), middle + 140, middle + 140, reduction)
    error = abs(terrain_effect(clipped, middle, middle, reduction) - whole)
    said = shortest_margin(clipped, rows, columns, reduction).error
    assert said == pytest.approx(error[0], rel=0.2, abs=0.01)


@pytest.mark.parametrize(
    ("settings", "cure"),
    [
        ({"density": 2.67}, "as 2670"),
        ({"water_density": 1.03}, "as 1030"),
        ({"density": -2670}, "from 100 to 10000"),
        ({"density": np.nan}, "from 100 to 10000"),
        ({"radius": 0}, "radius"),
        ({"datum": 1e5}, "datum"),
    ],
)
def test_impossible_settings_are_refused(settings, cure):
    with pytest.raises(PotfieldError, match=cure):
        Reduction(**settings)


def test_needle_shaped_cells_are_refused():
    with pytest.raises(PotfieldError, match="reproject"):
        terrain_effect(dem_of(np.ones((9, 9)), (5, 100)), np.ones(1), np.ones(1), PLAIN)
