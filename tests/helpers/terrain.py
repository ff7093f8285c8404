"""Rugged ground, and the plain sums that judge the fast terrain effect."""

import numpy as np

from .prisms import G, gz


def rugged(shape, low, high, seed=0):
    """Heights between two limits, with as much slope in each octave of wavelength."""
    noise = np.random.default_rng(seed).normal(size=(2 * shape[0], 2 * shape[1]))
    frequency = np.hypot(*np.meshgrid(*map(np.fft.fftfreq, noise.shape), indexing="ij"))
    heights = np.fft.ifft2(np.fft.fft2(noise) / (frequency**2 + max(shape) ** -2.0)).real
    heights = heights[: shape[0], : shape[1]]
    return np.interp(heights, (heights.min(), heights.max()), (low, high)).round(1)


def plain_sum(heights, cell, row, column, height, *, datum=0.0, rock=2670, water=1030, share=1):
    """Every cell's prisms of rock and water, seen from one place on a flat Earth, in mGal.

    `cell` is (width, height) in metres; NaN heights have no mass.
    """
    y, x = np.indices(heights.shape)
    sides = x * cell[0], (x + 1) * cell[0], y * cell[1], (y + 1) * cell[1]
    at = column * cell[0], row * cell[1], -height
    effect = gz((*sides, -heights, -datum), rock, *at)
    effect += gz((*sides, 0.0, -np.minimum(heights, 0)), water, *at)
    return np.nansum(share * effect)


def tesseroid_sum(heights, transform, longitude, latitude, height, density, radius=6_371_000.0):
    """Every cell's spherical prism from sea level to its height, seen from well above, in mGal.

    The integral along the radius is exact; across each cell it is a Gauss rule.
    """
    rows, columns = np.indices(heights.shape) + 0.5
    east = np.radians(transform[0] + transform[1] * columns - longitude)
    north, own = np.radians(transform[3] + transform[5] * rows), np.radians(latitude)
    half = np.radians([transform[1], transform[5]]) / 2
    cells_away = np.maximum(abs(east / half[0]), abs((north - own) / half[1])) / 2
    r, total = radius + height, 0.0
    for cells, order in ((cells_away < 1.6, 64), (cells_away >= 1.6, 4)):
        nodes, weights = np.polynomial.legendre.leggauss(order)
        lon = east[cells][:, None, None] + half[0] * nodes
        lat = north[cells][:, None, None] + half[1] * nodes[:, None]
        haversine = np.sin((lat - own) / 2) ** 2 + np.cos(lat) * np.cos(own) * np.sin(lon / 2) ** 2
        c = 1 - 2 * haversine
        area = abs(half.prod()) * np.cos(lat) * np.outer(weights, weights)
        mass = area * np.broadcast_to(density, heights.shape)[cells][:, None, None]
        for sign, s in ((1, radius), (-1, radius + heights[cells][:, None, None])):
            distance = np.sqrt((r - s) ** 2 + 4 * r * s * haversine)
            rational = ((s * s + 3 * r * r) * c + (1 - 6 * c * c) * r * s) / distance
            logarithm = r * (3 * c * c - 1) * np.log(s - r * c + distance)
            total += sign * np.sum(mass * (rational + logarithm))
    return 1e5 * G * total
