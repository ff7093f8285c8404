import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

from helpers import fields
from helpers.fields import PAIR, Dipoles, error, with_gaps
from helpers.prisms import Prisms
from helpers.tolerances import DIRECTION, READ_AS_A_MAP, USED_IN_A_MODEL
from potfield.core import Cell, Grid, PotfieldError
from potfield.core.fourier.spectrum import Spectrum
from potfield.core.magnetics import targets
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.operators import classical_gain
from potfield.core.magnetics.pole import Method, reduce, reduce_to_pole
from potfield.core.magnetics.remanence import magnetization_direction
from potfield.core.magnetics.survey import Directions

CELL, ROTATED = Cell.north_up(70), Cell((56, 42), (-50.4, 67.2))


def sample(field, shape=(56, 72), cell=CELL):
    return fields.sample(field, shape, cell)


def noisy(grid, share=0.02):
    noise = np.random.default_rng(1).normal(0, share * np.abs(grid.values).max(), grid.shape)
    return grid.with_values(grid.values + noise)


def blocks(signs, seed=4):
    """Blocks and dykes under and beyond the default grid."""
    rng = np.random.default_rng(seed)
    bodies = []
    for number in range(24):
        x, y, top = rng.uniform(-2900, 2900), rng.uniform(-2400, 2400), rng.uniform(120, 350)
        a, b = np.exp(rng.uniform(np.log(50), np.log(500), 2))
        prism = x - a, x + a, y - b, y + b, top, top + rng.uniform(200, 800)
        bodies.append((prism, signs[number % len(signs)] * rng.lognormal(0, 0.4)))
    return tuple(bodies)


def best_pseudo_inclination(grid, field, pole):
    spectrum, method = Spectrum(grid), Method.PSEUDO_INCLINATION
    return min(
        error(reduce_to_pole(spectrum, field, method=method, pseudo_inclination=a), pole, True)
        for a in (10, 20, 30, 45, None)
    )


@pytest.mark.parametrize("cell", [CELL, ROTATED])
@pytest.mark.parametrize("field", [(60, 25), (-45, -110), (-90, 0), (-12, 40), (0, 0), (0, 90)])
def test_the_reduced_field_is_the_one_at_the_pole(field, cell):
    reduced = reduce_to_pole(sample(Dipoles(PAIR.rows, field), cell=cell), Direction(*field))
    assert error(reduced, sample(PAIR, cell=cell), free_level=True) < USED_IN_A_MODEL


@pytest.mark.parametrize("signs", [(1,), (-1,), (1, -1), (1, 1, 1, 1, -1)])
@pytest.mark.parametrize(("field", "noise", "gaps"), [((0, 10), 0.02, False), ((8, -20), 0, True)])
def test_automatic_beats_the_best_pseudo_inclination(signs, field, noise, gaps):
    grid, pole = noisy(sample(Prisms(blocks(signs), field)), noise), sample(Prisms(blocks(signs)))
    grid = with_gaps(grid) if gaps else grid
    reduced = reduce_to_pole(grid, Direction(*field))
    assert np.array_equal(reduced.gaps, grid.gaps)
    best = best_pseudo_inclination(grid, Direction(*field), pole)
    assert error(reduced, pole, True) < 2 / 3 * best


@pytest.mark.parametrize("method", [Method.SIGNED_LAYER, Method.PSEUDO_INCLINATION, Method.WIENER])
@pytest.mark.parametrize("seed", range(3))
def test_a_base_level_and_a_regional_slope_pass_unchanged(method, seed):
    grid = noisy(sample(Prisms(blocks((1, -1), seed), (4, 10))))
    east, north = grid.offsets()
    plane = 25_000 + 0.05 * east - 0.08 * north
    # The layer gives a gentle slope to the rocks, so both of its grids have a steep one.
    first = 0.2 * north if method.is_layer else 0
    plain, tilted = (
        reduce_to_pole(grid.with_values(grid.values + added), Direction(4, 10), method=method)
        for added in (first, first - plane)
    )
    assert error(tilted.values - first + plane, plain.values - first) < USED_IN_A_MODEL


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.SIGNED_LAYER])
def test_line_errors_along_the_declination_spoil_a_fit_less_than_a_pseudo_inclination(method):
    """They look like rocks that the field hides, so some draws of them are amplified."""
    field, shares = Direction(4, 0), []
    grid, pole = fields.sample(Dipoles(PAIR.rows, (4, 0))), fields.sample(PAIR)
    for seed in range(3):
        draw = np.random.default_rng(seed).normal(size=grid.shape)
        lines = ndimage.gaussian_filter(draw, (30, 0.7))
        striped = grid.with_values(grid.values + 0.2 * grid.values.std() * lines / lines.std())
        ours = error(reduce_to_pole(striped, field, method=method), pole, True)
        shares.append(ours / best_pseudo_inclination(striped, field, pole))
    assert max(shares) < 1
    assert np.median(shares) < 2 / 3


def test_wiener_takes_its_damping_from_the_noise():
    clean, directions = sample(Dipoles(PAIR.rows, (12, 0))), Directions(Direction(12, 0))
    made = reduce(noisy(clean), directions, method=Method.WIENER)
    assert made.noise == pytest.approx(0.02 * np.abs(clean.values).max(), rel=0.15)
    best = best_pseudo_inclination(noisy(clean), directions.field, sample(PAIR))
    assert error(made.grid, sample(PAIR), True) < best
    undamped = reduce(clean, directions, method=Method.WIENER)
    assert error(undamped.grid, sample(PAIR), True) < error(made.grid, sample(PAIR), True)


def test_wiener_gives_the_right_map_of_a_clean_survey():
    reduced = reduce_to_pole(
        fields.sample(Dipoles(PAIR.rows, (12, 0))), Direction(12, 0), method=Method.WIENER
    )
    assert error(reduced, fields.sample(PAIR), True) < READ_AS_A_MAP


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.SIGNED_LAYER])
def test_a_large_grid_keeps_detail_finer_than_its_fit(monkeypatch, method):
    monkeypatch.setattr("potfield.core.magnetics.estimator.reduction.FITTED_CELLS", (2000, 2000))
    monkeypatch.setattr("potfield.core.magnetics.magnetized_layer.reduction.LAYER_CELLS", 2000)
    grid = with_gaps(sample(Prisms(blocks((1, -1)), (8, -20)), (121, 151), Cell.north_up(35)))
    pole = sample(Prisms(blocks((1, -1))), grid.shape, grid.cell)
    made = reduce(grid, Directions(Direction(8, -20)), method=method)
    assert (made.fit or made.layer).block == 4
    assert error(made.grid, pole, True) < 2 / 3 * best_pseudo_inclination(
        grid, Direction(8, -20), pole
    )


@pytest.mark.parametrize("method", list(Method))
def test_every_method_takes_a_remanent_direction(method):
    grid = sample(Dipoles(PAIR.rows, (55, -48), (-50, 70)))
    reduced = reduce_to_pole(grid, Direction(55, -48), Direction(-50, 70), method=method)
    assert error(reduced, sample(PAIR), True) < USED_IN_A_MODEL


def test_a_level_magnetization_is_as_unstable_as_a_level_field():
    grid = noisy(fields.sample(Dipoles(PAIR.rows, (60, 0), (0, 50))))
    made = reduce(grid, Directions(Direction(60, 0), Direction(0, 50)))
    assert made.classical_gain == np.inf
    assert error(made.grid, fields.sample(PAIR), True) < USED_IN_A_MODEL


@given(st.floats(1, 90), st.floats(-180, 180))
def test_the_classical_gain_peaks_at_the_inverse_square_sine(inclination, declination):
    gain = classical_gain(Direction(inclination, declination))
    assert gain == pytest.approx(np.sin(np.radians(inclination)) ** -2, rel=1e-6)


def test_a_pseudo_inclination_is_never_below_the_true_one():
    grid, field = Spectrum(sample(Dipoles(PAIR.rows, (-40, 0)))), Direction(-40, 0)
    made = reduce(grid, Directions(field), method=Method.PSEUDO_INCLINATION, pseudo_inclination=20)
    assert made.pseudo_inclination == 40
    assert error(made.grid, reduce_to_pole(grid, field, method=Method.CLASSICAL)) < 0.01
    assert reduce(grid, Directions(field), method=2).pseudo_inclination == 50


@pytest.mark.parametrize("method", [Method.CLASSICAL, Method.PSEUDO_INCLINATION])
def test_a_singular_filter_is_refused(method):
    with pytest.raises(PotfieldError, match="singular"):
        reduce_to_pole(sample(PAIR), Direction(0, 0), method=method, pseudo_inclination=0)


@pytest.mark.parametrize("level", [0.0, 25_000.0])
def test_a_constant_grid_passes_unchanged(level):
    grid = Grid(np.full((30, 40), level), Cell.north_up(50))
    assert reduce_to_pole(grid, Direction(0, 0)).values == pytest.approx(grid.values)


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.WIENER])
@pytest.mark.parametrize(
    ("shape", "cell", "kept"),
    [
        ((4, 4), (50, 50), 1),
        ((5, 300), (50, 50), 1),
        ((13, 17), (50, 50), 1),
        ((40, 40), (10, 200), 1),
        ((60, 60), (50, 50), 0.1),
    ],
)
def test_an_awkward_noisy_grid_is_reduced_and_not_blown_up(shape, cell, kept, method):
    spacing = max(cell) / np.sqrt(kept)
    source = ((0, 0, 2 * spacing, 1e6),)  # deep enough for the data to resolve it
    grid, pole = (
        sample(Dipoles(source, f), shape, Cell.north_up(*cell)) for f in [(0, 0), (90, 0)]
    )
    has_data = np.random.default_rng(0).random(shape) < kept
    grid = grid.with_values(np.where(has_data, noisy(grid).values, np.nan))
    reduced = reduce_to_pole(grid, Direction(0, 0), method=method)
    assert np.array_equal(reduced.gaps, grid.gaps)
    blank = 100  # the error of a map that shows nothing
    assert error(reduced, pole, True) < blank < error(grid, pole, True)


def test_a_sliver_of_oblong_cells_gets_a_filter_or_a_reason():
    grid = sample(PAIR, (16, 16), Cell.north_up(10, 400))
    assert reduce(grid, Directions(Direction(40, 0))).method is Method.CLASSICAL
    with pytest.raises(PotfieldError, match="square cells"):
        reduce_to_pole(grid, Direction(5, 0))


@pytest.mark.parametrize("scale", [1e-9, 1e6])
def test_the_unit_does_not_matter(scale):
    grid = noisy(sample(Dipoles(PAIR.rows, (0, 0)), (40, 50), Cell.north_up(100)))
    scaled = reduce_to_pole(grid.with_values(scale * grid.values), Direction(0, 0))
    assert error(scaled.values / scale, reduce_to_pole(grid, Direction(0, 0))) < 0.5


@pytest.mark.parametrize("field", [(0, 0), (0, 90), (3, 20), (-50, 20)])
def test_reduction_to_the_equator_is_a_stable_filter(field):
    grid = sample(Dipoles(PAIR.rows, field))
    made = reduce(grid, Directions(Direction(*field)), targets.equator())
    assert made.method is Method.CLASSICAL
    assert made.gain < 1.001
    right = sample(Dipoles(PAIR.rows, (0, field[1])))
    assert error(made.grid, right, True) < (USED_IN_A_MODEL if field[0] else 0.01)


@pytest.mark.parametrize("field", [(60, 10), (0, 10)])
def test_any_direction_changes_to_any_other(field):
    target = targets.direction(Direction(-30, 80), Direction(10, -140))
    made = reduce(sample(Dipoles(PAIR.rows, field)), Directions(Direction(*field)), target)
    assert (
        error(made.grid, sample(Dipoles(PAIR.rows, (-30, 80), (10, -140))), True) < USED_IN_A_MODEL
    )


@pytest.mark.parametrize("field", [(60, 10), (0, 10)])
def test_pseudogravity_is_the_gravity_of_the_same_body(field):
    grid = sample(Dipoles(((0, 0, 250, 2e7),), field))  # 1e7 m³ at 2 A/m
    made = reduce(grid, Directions(Direction(*field)), targets.pseudogravity(300, 2))
    east, north = grid.offsets()
    right = 6.6743e-6 * 3e9 * 250 / (east**2 + north**2 + 250**2) ** 1.5
    assert error(made.grid, right, True) < USED_IN_A_MODEL


@pytest.mark.parametrize(("field", "moment"), [((55, -48), (-23, 70)), ((5, 10), (-60, 170))])
def test_the_magnetization_is_found(field, moment):
    body = (((-400, 200, -100, 300, 300, 900), 2),)
    grid = noisy(sample(Prisms(body, field, moment), (40, 50), Cell.north_up(100)))
    estimate = magnetization_direction(with_gaps(grid), Direction(*field))
    assert estimate.direction.angle_to(Direction(*moment)) < DIRECTION
    assert estimate.fit > max(0.95, estimate.induced_fit)


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.SIGNED_LAYER])
def test_the_slope_that_a_source_outside_makes_is_reduced_with_it(method):
    """Left as a regional, it would keep the sign that the equator gave it."""
    rows = (*PAIR.rows, (3200, 0, 1500, 2e10))
    grid, right = sample(Dipoles(rows, (0, 0))), sample(Dipoles(rows))
    made = reduce(grid, Directions(Direction(0, 0)), method=method)
    assert not made.layer.has_regional_slope if made.layer else made.fit.regional_share < 0.5
    assert error(made.grid, right, True) < best_pseudo_inclination(grid, Direction(0, 0), right)


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.SIGNED_LAYER])
def test_a_fit_leaves_quiet_ground_at_the_base_level(method):
    grid = sample(Dipoles(PAIR.rows, (0, 20)))
    reduced = reduce_to_pole(
        grid.with_values(grid.values + 24_000), Direction(0, 20), method=method
    )
    assert error(reduced.values - 24_000, sample(PAIR)) < USED_IN_A_MODEL
