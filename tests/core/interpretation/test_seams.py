"""Whether in one piece in memory or in thin strips on disk, the results are the same."""

import numpy as np
import pytest
from scipy import ndimage

from helpers import fields
from helpers.outlines import noisy
from potfield.core import Cell, Grid
from potfield.core.fourier.wavenumbers import Wavenumbers
from potfield.core.interpretation import curves, joining, tilt_depth
from potfield.core.interpretation.contacts import Ridges, Tracer
from potfield.core.interpretation.crests import Crests
from potfield.core.interpretation.euler import euler_depths
from potfield.core.numerics import strips
from potfield.core.numerics.scratch import Scratch

SHEARED = Cell((40, 10), (20, -45))


def blobs(shape, width):
    return ndimage.gaussian_filter(np.random.default_rng(0).normal(size=shape), width)


@pytest.fixture
def both_ways(small_grids_count_as_large, monkeypatch, tmp_path):
    rocks = np.fft.rfft2(100 * np.sign(blobs((170, 140), 6)))
    field = np.fft.irfft2(rocks * np.exp(-150 * Wavenumbers.of((170, 140), SHEARED).radial))
    grid = fields.with_gaps(noisy(Grid(field, SHEARED), 0.2))

    def run(method):
        whole = method(grid)
        for function in (strips.for_strips, strips.each_strip):
            monkeypatch.setitem(function.__kwdefaults__, "cells", 700)
        monkeypatch.setattr(strips, "STRIP_CELLS", 700)
        monkeypatch.setattr(tilt_depth, "_STRIP_CELLS", 1000)
        monkeypatch.setattr(joining, "_CRESTS_AT_ONCE", 1)
        values = Scratch(tmp_path).empty(grid.shape, float)
        values[:] = grid.values
        return whole, method(grid.with_values(values))

    return run


@pytest.mark.parametrize(("ridges", "smoothing"), [(Ridges.GRADIENT, 200), (Ridges.TAHG, None)])
def test_contacts_run_unbroken_across_strips(both_ways, ridges, smoothing):
    whole, parted = both_ways(lambda g: Tracer(g, ridges, smoothing=smoothing).trace())
    assert len(parted) == len(whole) > 1
    assert max(np.ptp(line.path[:, 0]) for line in parted) > 20  # four strips
    for one, other in zip(whole, parted):
        assert (other.length, other.strength) == pytest.approx((one.length, one.strength))
        # A ring may start anywhere.
        assert np.unique(other.path, axis=0) == pytest.approx(np.unique(one.path, axis=0))


@pytest.mark.parametrize(
    "method",
    [
        lambda grid: euler_depths(grid, 2, max_error=1, line_spacing=200, line_azimuth=20),
        lambda grid: tilt_depth.tilt_depths(grid, max_error=1, line_spacing=200, line_azimuth=20),
    ],
    ids=["euler", "tilt"],
)
def test_depths_have_no_seams(both_ways, method):
    whole, parted = both_ways(method)
    assert parted.tried == whole.tried and len(whole.depth) > 50
    for name in ("position", "depth", "error"):
        assert getattr(parted, name) == pytest.approx(getattr(whole, name))


def test_broken_lines_are_joined_as_if_at_once_while_few_crests_are_held(monkeypatch):
    found = curves.zero_crossings(blobs((400, 60), 1.5))
    found = found.where(np.random.default_rng(1).random(len(found.axis)) > 0.15)
    ones = np.ones(len(found.axis))
    crests = Crests(*vars(found).values(), ones, np.column_stack([ones, 0 * ones]), ones)
    rows = [crests.where(crests.cell[:, 0] == row) for row in range(400)]

    def join():
        batches = list(joining.joined(rows, SHEARED, 300, lambda done: None))
        lines = [batch.position[run].tolist() for batch, runs in batches for run in runs]
        return sorted(lines), max(len(batch.axis) for batch, _ in batches)

    at_once, count = join()
    monkeypatch.setattr(joining, "_CRESTS_AT_ONCE", 1)
    in_turn, most_held = join()
    assert in_turn == at_once
    assert count == len(ones) and most_held < count / 3
