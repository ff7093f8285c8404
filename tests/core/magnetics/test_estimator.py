"""The automatic reduction on busy ground, across its range of fields, and its standard error."""

import numpy as np
import pytest
from scipy import interpolate, ndimage

from helpers.fields import PAIR, Dipoles, error, sample, scattered
from helpers.outlines import noisy
from helpers.prisms import Prisms, two_cubes
from helpers.tolerances import READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import Cell, Grid, PotfieldError, silent
from potfield.core.edges import tahg, tilt
from potfield.core.fourier.extension import extend
from potfield.core.fourier.wavenumbers import Wavenumbers
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.pole import (
    Method,
    pole_uncertainty,
    reduce,
    reduce_to_pole,
    uncertainty,
)
from potfield.core.magnetics.spectra import measure
from potfield.core.magnetics.survey import Directions
from potfield.core.magnetics.targets import POLE

CELL = Cell.north_up(100)


def busy_ground(field, seed=0, noise=0.01, noise_seed=0, stretch=1, lognormal=False):
    """A corner of a fractal slab, and its field at the pole. `stretch` draws it out northward."""
    k = Wavenumbers.of((320, 320), CELL)
    slab = np.exp(-200 * k.radial) * -np.expm1(-1500 * k.radial)
    rocks = np.fft.rfft2(np.random.default_rng(seed).normal(size=(320, 320)))
    rocks /= np.hypot(np.hypot(k.east, stretch * k.north), 1e-4) ** 1.3
    if lognormal:
        logarithm = np.fft.irfft2(rocks)
        rocks = np.fft.rfft2(np.exp(1.5 * logarithm / logarithm.std()))
    pole = rocks * slab
    measured, pole = (
        np.fft.irfft2(own)[:64, :72] for own in (pole * Direction(*field).factor(k) ** 2, pole)
    )
    measured += np.random.default_rng(noise_seed).normal(0, noise * measured.std(), measured.shape)
    return Grid(measured, CELL), pole


def detail(grid):
    values = getattr(grid, "values", grid)
    return values - ndimage.gaussian_filter(values, 6)


@pytest.mark.parametrize("field", [(0, -15), (-15, 10), (35, 5)])
def test_on_busy_ground_it_beats_a_pseudo_inclination(field):
    errors = []
    for seed in range(4):
        grid, pole = busy_ground(field, seed)
        made = (
            reduce_to_pole(grid, Direction(*field), method=method, pseudo_inclination=25)
            for method in (Method.AUTOMATIC, Method.PSEUDO_INCLINATION)
        )
        errors.append([error(own, pole, True) for own in made])
    ours, theirs = np.mean(errors, axis=0)
    assert ours < theirs


def test_a_small_intense_anomaly_on_the_border_grows_no_false_body():
    """Such as a steel mill's, of which half was surveyed. Its own field is far off by then."""
    field, changes = (-50, 10), []
    for seed in range(4):
        grid, _ = busy_ground(field, seed)
        mill = sample(Dipoles(((3560, 300 * seed, 110, 1.0),), field, (50, 120)), grid.shape, CELL)
        added = 100 * grid.values.std() * mill.values / np.abs(mill.values).max()
        clean, spoilt = (
            reduce_to_pole(grid.with_values(grid.values + own), Direction(*field)).values[:, :55]
            for own in (0, added)
        )
        changes.append(error(spoilt, clean, True))
    assert np.median(changes) < 2 * READ_AS_A_MAP


def test_an_intense_body_on_the_border_leaves_no_trail_under_a_shallow_field():
    field = -15, 5
    rows = tuple((east, 3200, 300, 1.0) for east in range(-400, 401, 200))
    body, at_pole = (sample(Dipoles(rows, own), (64, 72), CELL).values for own in (field, (90, 0)))
    errors = []
    for seed in range(3):
        grid, pole = busy_ground(field, seed)
        size = 40 * grid.values.std() / np.abs(body).max()
        grid, pole = grid.with_values(grid.values + size * body), pole + size * at_pole
        made = (reduce_to_pole(grid, Direction(*field), method=own) for own in (0, Method.WIENER))
        errors.append([error(own, pole, True) for own in made])
    ours, filters = np.mean(errors, axis=0)
    assert ours < filters / 2


def test_a_fit_to_blocks_keeps_a_sharp_anomaly(monkeypatch):
    monkeypatch.setattr("potfield.core.magnetics.estimator.reduction.FITTED_CELLS", (4000, 4000))
    rows = (*PAIR.rows, (600, 700, 130, 1e8))
    made = reduce(sample(Dipoles(rows, (-45, 5))), Directions(Direction(-45, 5)))
    assert made.fit.block == 2
    assert error(detail(made.grid), detail(sample(Dipoles(rows)))) < USED_IN_A_MODEL


def test_the_standard_error_reuses_the_fit(monkeypatch):
    grid, directions = busy_ground((20, 5))[0], Directions(Direction(20, 5))
    made = reduce(grid, directions)
    anew = pole_uncertainty(grid, made.grid, Direction(20, 5))
    monkeypatch.delattr("potfield.core.magnetics.estimator.uncertainty.blend")
    reused = uncertainty(grid, made.grid, directions, POLE, silent, made.fit)
    np.testing.assert_array_equal(reused.values, anew.values)


def test_roughness_improves_the_map_of_lognormal_rocks(monkeypatch):
    field = 20, 5
    surveys = [busy_ground(field, seed, lognormal=True) for seed in range(8)]

    def mean_error():
        made = [(reduce_to_pole(grid, Direction(*field)), pole) for grid, pole in surveys]
        return np.mean([error(*own, True) for own in made])

    ours = mean_error()
    monkeypatch.setattr("potfield.core.magnetics.estimator.fit.change_by_roughness", lambda *_: 0)
    assert ours < mean_error()


@pytest.mark.parametrize("inclination", [10, 16.5, 20.5, 29.5, 49.5, 59.5])
def test_a_degree_more_and_other_noise_give_the_same_map(inclination):
    def reduced(step):
        field = inclination + step, 5
        return reduce_to_pole(busy_ground(field, noise_seed=step)[0], Direction(*field))

    assert error(reduced(0), reduced(1), True) < READ_AS_A_MAP


def test_from_sixty_degrees_up_it_is_the_classical_filter():
    grid, field = busy_ground((60, 5))[0], Direction(60, 5)
    classical = reduce_to_pole(grid, field, method=Method.CLASSICAL)
    assert np.array_equal(reduce_to_pole(grid, field).values, classical.values)


@pytest.mark.parametrize("inclination", [29, 31, 45])
def test_a_body_across_the_border_is_reduced_better_than_by_a_filter(inclination):
    body, field = (((-3200, -1800, -600, 700, 200, 1200), 1),), (inclination, 0)
    grid, pole = sample(Prisms(body, field)), sample(Prisms(body))
    ours, classical = (
        error(reduce_to_pole(grid, Direction(*field), method=method), pole, True)
        for method in (Method.AUTOMATIC, Method.CLASSICAL)
    )
    assert ours < classical / 2


def test_in_barren_ground_it_is_as_good_as_the_layer():
    errors = []
    for seed in range(3):
        grid, pole = (sample(scattered(seed, field, count=15)) for field in ((0, 10), (90, 0)))
        grid = noisy(grid, 0.02 * np.abs(grid.values).max())
        made = (reduce_to_pole(grid, Direction(0, 10), method=m) for m in (0, Method.SIGNED_LAYER))
        errors.append([error(own, pole, True) for own in made])
    ours, layer = np.mean(errors, axis=0)
    assert ours < layer + USED_IN_A_MODEL


def test_at_a_steep_field_the_layer_does_not_overshoot_beside_a_spike_on_the_border():
    rows = ((-700, 200, 900, 1e9), (2500, 300, 120, 6e7))
    grid, pole = noisy(sample(Dipoles(rows, (55, -15))), 0.5), sample(Dipoles(rows))
    layer, classical = (
        error(detail(reduce_to_pole(grid, Direction(55, -15), method=own)), detail(pole))
        for own in (Method.SIGNED_LAYER, Method.CLASSICAL)
    )
    assert layer < classical + USED_IN_A_MODEL


def test_ground_is_taken_as_compact_or_busy_as_it_is():
    directions = Directions(Direction(5, 0))
    assert reduce(sample(Dipoles(PAIR.rows, (5, 0))), directions).fit.compactness > 0.9
    assert reduce(busy_ground((5, 0))[0], directions).fit.compactness < 0.25


@pytest.mark.parametrize(("rocks", "steepness"), [(PAIR.rows, 1), (scattered(1).rows, 30)])
def test_a_slope_that_is_steep_beside_the_outline_passes_as_regional(rocks, steepness):
    grid, pole = sample(Dipoles(rocks, (4, 10))), sample(Dipoles(rocks))
    east, north = grid.offsets()
    slope = east - 2 * north
    plane = 25_000 + steepness * grid.values.std() * slope / slope.std()
    made = reduce(grid.with_values(grid.values + plane), Directions(Direction(4, 10)))
    assert made.fit.regional_share == pytest.approx(1, abs=0.1)
    pseudo = reduce_to_pole(grid, Direction(4, 10), method=2, pseudo_inclination=25)
    assert error(made.grid.values - plane, pole, True) < error(pseudo, pole, True)


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.WIENER, Method.SIGNED_LAYER])
def test_a_fabric_along_the_declination_is_not_taken_for_noise(method):
    grid, pole = busy_ground((55, 0), stretch=4)
    ours, classical = (
        error(detail(reduce_to_pole(grid, Direction(55, 0), method=own)), detail(pole))
        for own in (method, Method.CLASSICAL)
    )
    assert ours < classical + USED_IN_A_MODEL


def test_the_spectra_tell_white_noise_from_rocks():
    grid, _ = busy_ground((10, 0), noise=0.05)
    spectra = measure(grid, extend(grid), Directions(Direction(10, 0)).forwards())
    assert spectra.white**0.5 == pytest.approx(0.05 * grid.values.std(), rel=0.15)


def test_a_body_between_flight_lines_trails_no_tail():
    rows, field = ((70, 0, 180, 1e8),), (-8, -20)
    dense, pole = sample(Dipoles(rows, field)), sample(Dipoles(rows))
    columns = np.arange(dense.shape[1])
    gridded = interpolate.CubicSpline(columns[::4], dense.values[:, ::4], axis=1)(columns)
    wrong = detail(reduce_to_pole(dense.with_values(gridded), Direction(*field))) - detail(pole)
    is_far = np.hypot(*dense.offsets()) > 4 * 180
    assert 100 * np.abs(wrong[is_far]).max() < USED_IN_A_MODEL * pole.values.max()


def test_angle_maps_show_no_body_in_the_quiet_ground_round_two_cubes():
    field = -17.9, -19.5
    grid = sample(Prisms(two_cubes(), field), (120, 120), Cell.north_up(50))
    reduced, (east, north) = reduce_to_pole(grid, Direction(*field)), grid.offsets()
    # The outermost cells and the corners depend on the unmeasured field.
    is_quiet = (np.abs(north) > 1200) & (np.maximum(np.abs(east), np.abs(north)) < 2850)
    is_quiet &= np.hypot(east, north) < 3600
    assert tilt(reduced).values[is_quiet].max() < 0
    assert tahg(reduced).values[is_quiet].max() < 0


@pytest.mark.parametrize("field", [(3, -10), (40, 10)])
def test_the_stated_error_of_busy_ground_is_from_half_to_three_times_the_true_one(field):
    """It allows for real ground, which is patchier than this."""
    true, stated = [], []
    for seed in range(3):
        grid, pole = busy_ground(field, seed)
        reduced = reduce_to_pole(grid, Direction(*field))
        true.append(np.var(reduced.values - pole))
        stated.append(np.mean(pole_uncertainty(grid, reduced, Direction(*field)).values ** 2))
    assert 1 / 3 < np.sqrt(sum(true) / sum(stated)) < 2


def true_over_stated(grid, pole, field):
    reduced = reduce_to_pole(grid, Direction(*field))
    stated = pole_uncertainty(grid, reduced, Direction(*field)).values
    return np.nanstd(reduced.values - pole) / np.sqrt(np.nanmean(stated**2))


@pytest.mark.parametrize("field", [(10, 0), (40, 10)])
def test_the_stated_error_counts_a_large_body_beyond_the_border(field):
    ratios = []
    for seed in range(3):
        grid, pole = busy_ground(field, seed)
        turn = np.random.default_rng(seed).uniform(0, 2 * np.pi)
        body = ((8000 * np.sin(turn), 8000 * np.cos(turn), 4000, 1e10),)
        measured, at_pole = (
            sample(Dipoles(body, own), grid.shape, CELL).values for own in (field, (90, 0))
        )
        size = 2 * pole.std() / at_pole.std()
        grid = grid.with_values(grid.values + size * measured)
        ratios.append(true_over_stated(grid, pole + size * at_pole, field))
    assert 1 / 2 < np.sqrt(np.mean(np.square(ratios))) < 2.5  # such a body is the worst case


def test_the_stated_error_of_compact_bodies_is_from_half_to_five_times_the_true_one():
    """Beside real ground that looks as barren there often lie strong rocks."""
    ratios = []
    for seed in range(3):
        grid, pole = (sample(scattered(seed, own, count=15)) for own in ((5, -10), (90, 0)))
        ratios.append(
            true_over_stated(noisy(grid, 0.01 * grid.values.std()), pole.values, (5, -10))
        )
    assert 1 / 5 < np.sqrt(np.mean(np.square(ratios))) < 2


def test_the_stated_error_takes_a_steep_slope_round_quiet_ground_as_regional():
    grid, field = sample(Dipoles(PAIR.rows, (10, 0))), Direction(10, 0)
    east, north = grid.offsets()
    slope, size = east - 2 * north, 30 * grid.values.std()
    grid = grid.with_values(grid.values + size * slope / slope.std())
    stated = pole_uncertainty(grid, reduce_to_pole(grid, field), field).values
    assert 100 * np.sqrt(np.mean(stated**2)) < USED_IN_A_MODEL * size


def test_the_stated_error_shows_the_stripes_of_an_unsuitable_filter():
    grid, pole = busy_ground((3, 0), noise=0.05)
    striped = reduce_to_pole(grid, Direction(3, 0), method=Method.CLASSICAL)
    stated = pole_uncertainty(grid, striped, Direction(3, 0)).values
    assert np.sqrt(np.mean(stated**2)) == pytest.approx(np.std(striped.values - pole), rel=0.25)
    with pytest.raises(PotfieldError, match="different cells"):
        pole_uncertainty(grid, sample(PAIR), Direction(3, 0))
