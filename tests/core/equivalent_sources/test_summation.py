import numpy as np
import pytest

from helpers.fields import error
from helpers.tolerances import USED_IN_A_MODEL
from potfield.core.equivalent_sources.layer import SourceLayer
from potfield.core.equivalent_sources.point_values import PointValues, blocks
from potfield.core.equivalent_sources.solver import TOLERANCE
from potfield.core.equivalent_sources.summation import Summation, field_at
from potfield.core.progress import silent

RNG = np.random.default_rng(0)
X, Y = RNG.uniform(0, 3000, (2, 2000))
PLACES = np.column_stack([X, Y, 0.3 * X + 150 * np.sin(Y / 400)])
DEPTH = 300
LAYER = SourceLayer.under(PointValues(PLACES, X, np.ones(len(X))), DEPTH)


def test_the_sum_is_that_of_point_sources():
    strengths, right = np.zeros(LAYER.heights.shape), 0
    # A group with no mass or moment, whose field does not reach round the lattice.
    bump = np.exp(-(np.linspace(-3, 3, 17) ** 2))
    group = np.outer(np.convolve(bump, [1, -2, 1]), bump)
    strengths[6:25, 7:24] = group
    for node in np.argwhere(strengths):
        source = [*node * LAYER.spacing, LAYER.heights[tuple(node)]]
        right = right + strengths[tuple(node)] / np.linalg.norm(PLACES - source, axis=1)
    found = field_at(LAYER, strengths, PLACES, silent) * np.sqrt(2 * np.pi) / LAYER.spacing
    assert error(found, right, free_level=True) < USED_IN_A_MODEL


def test_blocks_hold_the_means_of_the_field_and_the_transpose_is_exact():
    block = blocks(np.rint(PLACES / LAYER.spacing))
    summation = Summation(LAYER, PLACES, block, silent)
    strengths, weights = RNG.normal(size=LAYER.heights.shape), RNG.normal(size=block.max() + 1)
    means = np.bincount(block, field_at(LAYER, strengths, PLACES, silent)) / np.bincount(block)
    assert summation.field(strengths) == pytest.approx(means)
    assert np.sum(summation.strengths(weights) * strengths) == pytest.approx(weights @ means)


def test_float32_rounds_far_less_than_the_solver_leaves():
    block = blocks(np.rint(PLACES / LAYER.spacing))
    exact, quick = (Summation(LAYER, PLACES, block, silent, kind) for kind in (float, np.float32))
    weights = np.random.default_rng(1).normal(size=block.max() + 1)
    right, found = (own.field(own.strengths(weights)) for own in (exact, quick))
    assert np.abs(found - right).max() < TOLERANCE / 10 * right.std()


def test_the_layer_passes_under_a_gorge():
    places = np.column_stack([X, Y, np.where(np.abs(X - 1500) < 60, -400, 0)])
    clearance = SourceLayer.under(PointValues(places, X, np.ones(len(X))), DEPTH).clearance(places)
    assert clearance.min() > DEPTH / 2
    assert clearance[X < 500] == pytest.approx(DEPTH)
