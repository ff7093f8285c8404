"""Closed-form fields of upright prisms (west, east, south, north, top, bottom), z down.

Bounds and points broadcast, so arrays of prisms give one term each for a plain sum.
"""

from dataclasses import dataclass

import numpy as np

from .fields import unit

G = 6.6743e-11


def _integrate(kernel, prism, x, y, z):
    """An antiderivative, taken between the prism's limits along all three axes."""
    total = 0.0
    for corner in np.ndindex(2, 2, 2):
        u, v, w = (prism[2 * a + corner[a]] - at for a, at in enumerate((x, y, z)))
        total = total - (-1) ** sum(corner) * kernel(u, v, w, np.sqrt(u**2 + v**2 + w**2))
    return total


def _asinh(along, a, b):
    return np.arcsinh(along / np.maximum(np.hypot(a, b), 1e-30))


def _angle(a, b, normal, r):
    return np.where(normal < 0, -1, 1) * np.arctan2(a * b, np.abs(normal) * r)


def gz(prism, density, x, y, z=0.0):
    """The downward attraction in mGal."""

    def kernel(u, v, w, r):
        return w * _angle(u, v, w, r) - u * _asinh(v, u, w) - v * _asinh(u, v, w)

    return 1e5 * G * density * _integrate(kernel, prism, x, y, z)


def _hessian(prism, x, y, z):
    def kernel(*corner):
        u, v, w, r = np.broadcast_arrays(*corner)
        xy, xz, yz = _asinh(w, u, v), _asinh(v, u, w), _asinh(u, v, w)
        xx, yy, zz = -_angle(v, w, u, r), -_angle(u, w, v, r), -_angle(u, v, w, r)
        return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])

    return _integrate(kernel, prism, x, y, z)


def gravity_tensor(prism, density, x, y, z=0.0):
    """The gradients in Eötvös, indexed [axis, axis, ...]."""
    return 1e9 * G * density * _hessian(prism, x, y, z)


@dataclass(frozen=True)
class Prisms:
    """Pairs of (prism, magnetization in A/m); call it for the total-field anomaly in nT."""

    bodies: tuple
    field: tuple = (90, 0)
    magnetization: tuple = ()

    def __call__(self, x, y, z=0.0):
        f, m = unit(*self.field), unit(*(self.magnetization or self.field))
        hessian = sum(strength * _hessian(prism, x, y, z) for prism, strength in self.bodies)
        return 100 * np.einsum("i,j,ij...->...", f, m, hessian)


def two_cubes(magnetization=1.0, apart=3000):
    """Bello (2014): 1 km cubes with tops at 100 and 200 m, about the origin."""
    return tuple(
        ((x - 500, x + 500, -500, 500, top, top + 1000), magnetization)
        for x, top in ((-apart / 2, 100), (apart / 2, 200))
    )
