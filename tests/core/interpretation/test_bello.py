"""The findings of Bello (2014), on two 1 km cubes of 0.2 SI with tops at 100 and 200 m."""

from functools import lru_cache

import numpy as np
import pytest

from helpers.outlines import astray, cube_grid, noisy
from helpers.prisms import Prisms, two_cubes
from potfield.core import edges
from potfield.core.fourier.spectrum import Spectrum
from potfield.core.interpretation.contacts import Ridges, Tracer
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.pole import Method, reduce_to_pole

AT_POLE, IN_GOIAS = (0.2 * intensity / (400 * np.pi) for intensity in (56973, 23864))  # A/m
GOIAS, REMANENT = (-17.9, -19.5), (20, 10)
FAR, CLOSE = 3000, 1500
EAST = np.arange(-120, 121) * 25.0


@lru_cache
def at_pole(apart, noise):
    return Spectrum(noisy(cube_grid(Prisms(two_cubes(AT_POLE, apart))), noise))


def gradient(apart=FAR, noise=0, upward=0):
    return edges.Gradient(at_pole(apart, noise), upward=upward)


@lru_cache
def per_ampere(magnetization):
    return cube_grid(Prisms(two_cubes(), GOIAS, magnetization))


def in_goias(remanence=0.0):
    induced, remanent = per_ampere(GOIAS), per_ampere(REMANENT)
    return induced.with_values(IN_GOIAS * induced.values + remanence * remanent.values)


def crests(edge_map, apart=FAR, sign=1):
    """For the four sides on the east-west line, the shallow cube's first: each crest's metres
    outside the true side, and its height."""
    profile, found = sign * edge_map.values[120], []
    for centre in (-apart / 2, apart / 2):
        for way in (-1, 1):
            outside = way * (EAST - centre) - 500
            best = np.argmax(np.where(np.abs(outside) <= 200, profile, -np.inf))
            found.append((outside[best], profile[best]))
    return np.transpose(found)


@pytest.mark.parametrize("apart", [FAR, CLOSE])
def test_tahg_marks_shallow_and_deep_edges_equally_and_in_place(apart):
    outside, height = crests(edges.tahg(gradient(apart)), apart)
    assert np.abs(outside).max() <= 25
    assert height.min() > 0.93 * np.pi / 2


@pytest.mark.parametrize(
    "compute", [edges.horizontal_gradient, edges.analytic_signal, edges.tilt_gradient]
)
def test_amplitude_maps_fade_with_depth(compute):
    _, height = crests(compute(gradient()))
    assert height[2:] / height[:2] == pytest.approx(0.5, abs=0.06)


@pytest.mark.parametrize(("compute", "sign"), [(edges.tdx, 1), (edges.theta, -1)])
def test_tdx_and_theta_draw_the_deep_cube_too_wide(compute, sign):
    outside, _ = crests(compute(gradient()), sign=sign)
    assert outside[:2].max() <= 25 and outside[2:].min() >= 50


def test_the_tilt_peaks_over_the_centres():
    tilt = edges.tilt(gradient()).values
    for half in (np.s_[:, :120], np.s_[:, 120:]):
        assert np.unravel_index(tilt[half].argmax(), tilt[half].shape) == (120, 60)


def test_tahg_parts_close_cubes_that_the_analytic_signal_and_the_tilt_gradient_merge():
    def dip(compute):
        """The low between the cubes, over the crest of the deep one's near side."""
        edge_map = compute(gradient(CLOSE))
        return edge_map.values[120, 110:131].min() / edge_map.values[120, 130]

    assert dip(edges.tahg) < -0.8
    assert dip(edges.analytic_signal) > 0.6 and dip(edges.tilt_gradient) > 0.8


def test_in_noise_tahg_keeps_its_crests_and_the_tilt_gradient_drowns():
    noise = gradient(noise=2)
    outside, height = crests(edges.tahg(noise))
    assert np.abs(outside).max() <= 25 and height.min() > 1.3
    assert crests(edges.tdx(noise))[0][2:].min() >= 50
    deep_crest = crests(edges.tilt_gradient(gradient()))[1][2:].max()
    assert np.median(edges.tilt_gradient(noise).values) > deep_crest


def test_tahg_needs_continuing_upward_to_calm_quiet_ground():
    def false_crests(upward):
        tahg = edges.tahg(gradient(noise=2, upward=upward))
        return np.mean(tahg.values[np.r_[40:80, 161:201]] > 0.5)

    assert false_crests(0) > 0.15 and false_crests(100) < 0.01


@pytest.mark.parametrize("ridges", Ridges)
@pytest.mark.parametrize(("apart", "noise"), [(FAR, 0), (FAR, 2), (CLOSE, 2)])
def test_each_cube_is_traced_as_one_ring(ridges, apart, noise):
    spectrum = at_pole(apart, noise)
    contacts = Tracer(spectrum, ridges).trace()
    assert [(line.path[0] == line.path[-1]).all() for line in contacts] == [True, True]
    missed, false = astray(contacts, spectrum.grid, two_cubes(apart=apart))
    assert missed < 0.1 and false < 0.06


def test_tahg_needs_the_pole_and_no_remanence():
    def missed(grid):
        return astray(Tracer(grid, Ridges.TAHG).trace(), grid, two_cubes())[0]

    def reduced(remanence):
        return reduce_to_pole(in_goias(remanence), Direction(*GOIAS), method=Method.CLASSICAL)

    induced, weak, strong = (missed(reduced(remanence)) for remanence in (0, 0.2, IN_GOIAS))
    assert missed(in_goias()) > 0.4
    assert max(induced, weak) < 0.1  # Bello's 0.2 A/m is a twentieth of the induced magnetization
    assert strong > 0.2
