"""An equivalent layer of compact bodies, fitted to the measured cells by FFT.

Near the equator the data say nothing of waves that cross the declination. The layer supplies
them from what rocks are like: mostly quiet, uniform within a body, and often of one sign. With m
its magnetization, G its field, d the data and p a plane, it minimizes

    ½ ‖N^-½ (G m + p - d)‖² + ½ α ‖S^-½ m‖² + β Σ w |m| + γ Σ v |∇m|

over m and p. N is the noise's spectrum and S that which the signal leads one to expect of m. The
weights w and v are renewed three times, to spare the bodies found so far (iterative reweighting).
The solver is Douglas-Rachford splitting, whose steps are each exact in space or in wavenumber.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...fourier.extension import Extension
from ...fourier.wavenumbers import Wavenumbers
from ...grid import Grid
from ...numerics.libraries import fft, ndimage
from ...numerics.strips import for_strips
from ...numerics.threads import fft_workers
from ...progress import Progress
from ..operators import power
from ..spectra import Spectra, curve
from ..survey import Term

# All of these were chosen by trial, on the models of `make validate` and on crops of real
# surveys that were moved to low latitudes.

# The layer's top in cells, and its thickness over the signal's typical wavenumber. A shallower or
# thinner layer fits finer detail, but stands for deep sources less compactly.
_TOP, _THICKNESS = 0.7, 3.0
# Of the signal's power. Lower fits clean data more closely, and converges more slowly.
_NOISE_FLOOR = 3e-5
# α, β and γ, relative to what the signal's spectrum leads one to expect. More gives fewer stripes,
# and weaker and blockier bodies.
_ROUGHNESS, _MASS, _VARIATION = 0.6, 1.0, 2.0
# From 30° to 45°, β and γ fall to this share, since the data then lack no waves. Above, the slope
# is left as regional too: a steep field hardly changes it, and the layer would draw it as edges.
_STEEP_GAINS, _STEEP_SHARE = (2.0, 4.0), 0.1
# The share of β and γ beyond the data. More drags outside sources in; less lets them take the fit.
_PENALTY_OUTSIDE = 0.22
# The weights follow m, smoothed over so many cells, down to this share of its mean. Less of either
# gives sharper bodies, and keeps more of the early errors.
_REWEIGHT_WIDTH, _REWEIGHT_FLOOR = 3.0, 0.3
# A sign is rare below this squared ratio of the two signs' amounts, and its patches under so many
# means then count as side lobes. More removes false lows, and real reversed bodies with them.
_RARE_SIGN, _SIDE_LOBE = 0.07, 3.0
# A slope is regional beyond these multiples of the curvature of the outside sources' field, for
# sparse and for dense sources. Density is the layer's mean size over its root mean square.
# Higher gives more slopes to the sources, which is right for far bodies and wrong for a regional.
_REGIONAL_SLOPE, _SOURCE_DENSITY = (3.0, 9.0), (0.45, 0.6)
# These trade time for convergence. The last three are the splitting's step sizes and relaxation.
_STEPS, _REWEIGHT_AT, _ASSIGN_SLOPE_AT, _NON_NEGATIVE_STEPS = 100, (30, 50, 70), 45, 40
_DATA_RHO, _PENALTY_RHO, _RELAXATION = 0.3, 1.5, 1.7
_STRIP_CELLS = 1 << 17


@dataclass(frozen=True, eq=False)
class Layer:
    """The fit, on the extension's cells and less its plane."""

    #: `rfft2` of the anomaly at the pole.
    pole: np.ndarray
    #: What the layer gives at the survey's own directions.
    anomaly: np.ndarray
    #: What the layer leaves as regional: a level, a rise per row and a rise per column.
    plane: np.ndarray
    #: Whether the data's slope was left in `plane`, and not put down to sources.
    has_regional_slope: bool
    #: Reversed magnetization as a share of all, beneath the data, while both signs were free.
    reversed_share: float


def fit_layer(
    grid: Grid,
    extension: Extension,
    spectra: Spectra,
    terms: Sequence[Term],
    *,
    non_negative: bool,
    gain: float,
    progress: Progress,
) -> Layer:
    """Fit the layer and a regional plane together. The extension is only the first guess.

    `gain` is the classical filter's largest.
    """
    data = _DataConstraint(grid, extension, terms)
    progress(0)
    system = _NormalEquations(grid, data, spectra, terms)
    progress(0)
    penalties = _Penalties(
        data.known, system, float(np.interp(gain, _STEEP_GAINS, (_STEEP_SHARE, 1)))
    )
    steps = _STEPS + non_negative * _NON_NEGATIVE_STEPS
    for step in range(steps):
        coefficients = system.solve(data, penalties)
        layer = _inverse(coefficients, data.known.shape)
        penalties.advance(layer)
        if step == _ASSIGN_SLOPE_AT and gain > _STEEP_GAINS[0]:
            data.assign_slope(system.anomaly(_forward(layer * ~data.known)), layer[data.known])
        if step == _REWEIGHT_AT[-1]:
            # Both signs are free until now, since a lifted layer fits any data and tells nothing.
            reversed_share = _reversed_share(layer[data.known])
            penalties.non_negative = non_negative
        if step in _REWEIGHT_AT:
            progress(step / steps)
            penalties.reweight(layer)
        progress((step + 1) / steps)
    del penalties, layer
    coefficients *= np.float32(data.scale)
    return Layer(
        coefficients * system.kernel,
        system.anomaly(coefficients),
        data.scale * data.plane,
        data.has_regional_slope,
        reversed_share,
    )


def _reversed_share(layer: np.ndarray) -> float:
    return float(-layer[layer < 0].sum() / (np.abs(layer).sum() + 1e-30))


def _forward(values: np.ndarray) -> np.ndarray:
    return fft.rfft2(values, workers=fft_workers(values.size))


def _inverse(coefficients: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    return fft.irfft2(coefficients, shape, workers=fft_workers(math.prod(shape)))


class _DataConstraint:
    """Holds the terms' weighted sum, plus a plane, to the measured values."""

    def __init__(self, grid: Grid, extension: Extension, terms: Sequence[Term]) -> None:
        self.known = np.zeros(extension.values.shape, bool)
        self.known[extension.inner] = ~grid.gaps
        self.scale = float(extension.values[self.known].std(dtype=float))
        self._values = extension.values / np.float32(self.scale)
        self._weights = [term.weight for term in terms]
        self._normalizer = (self.known / sum(w * w for w in self._weights)).astype(np.float32)
        self._states = [self._values.copy(), *(np.zeros_like(self._values) for _ in terms[1:])]
        self._misfit = np.zeros_like(self._values)
        self._rows, self._columns = (np.arange(n, dtype=np.float32) for n in self.known.shape)
        down, across = extension.plane.terms(grid)
        self._slope_taken_out = np.array([down[1, 0] - down[0, 0], across[1] - across[0]])
        moments = [self._moments(self._normalizer * part) for part in self._plane_parts()]
        self._normal = np.array(moments)
        self.plane, self.has_regional_slope = np.zeros(3), True

    def reflect(self) -> list[np.ndarray]:
        """The states, reflected in the nearest ones that fit the data."""
        misfit = self._misfit
        misfit[:] = self._values
        for state, weight in zip(self._states, self._weights):
            misfit -= weight * state
        moments = self._moments(misfit * self._normalizer)
        if self.has_regional_slope:
            self.plane = np.linalg.lstsq(self._normal, moments, rcond=None)[0]
        else:
            self.plane[0] = (moments[0] - self._normal[0, 1:] @ self.plane[1:]) / self._normal[0, 0]
        level, per_row, per_column = self.plane.astype(np.float32)
        misfit -= (level + per_row * self._rows)[:, None]
        misfit -= per_column * self._columns
        misfit *= self._normalizer
        return [state + 2 * weight * misfit for state, weight in zip(self._states, self._weights)]

    def advance(self, term: int, solved: np.ndarray) -> None:
        """Move a term's state by what the solve changed."""
        solved -= self._states[term]
        solved -= self._weights[term] * self._misfit
        solved *= _RELAXATION
        self._states[term] += solved

    def assign_slope(self, outside_field: np.ndarray, beneath: np.ndarray) -> None:
        """Give the slope to the sources if those outside curve the field about as much.

        Far sources and a regional slope look alike, but at low latitudes only the first changes
        sign on reduction. A slope that comes with no curvature is not the work of sources.
        """
        rows, columns = np.nonzero(self.known)
        every = max(1, len(rows) // 20_000)
        rows, columns = rows[::every], columns[::every]
        v, u = ((at - at.mean()) / (at.std() + 1) for at in (rows, columns))
        powers = np.column_stack([v**i * u ** (n - i) for n in range(4) for i in range(n + 1)])
        curvature = (np.linalg.qr(powers)[0].T @ outside_field[rows, columns])[3:]
        per_row, per_column = self.plane[1:] + self._slope_taken_out / self.scale
        slope = np.std(per_row * rows + per_column * columns) * math.sqrt(len(rows))
        density = np.abs(beneath).mean() / (np.sqrt(np.mean(beneath**2)) + 1e-30)
        if slope < np.interp(density, _SOURCE_DENSITY, _REGIONAL_SLOPE) * np.linalg.norm(curvature):
            self.has_regional_slope = False
            self.plane[1:] = -self._slope_taken_out / self.scale

    def _plane_parts(self) -> tuple[float, np.ndarray, np.ndarray]:
        return 1.0, self._rows[:, None], self._columns

    def _moments(self, values: np.ndarray) -> np.ndarray:
        by_row, by_column = values.sum(axis=1, dtype=float), values.sum(axis=0, dtype=float)
        return np.array([by_row.sum(), by_row @ self._rows, by_column @ self._columns])


class _NormalEquations:
    """The quadratic part of the problem, which is diagonal in wavenumber."""

    def __init__(
        self, grid: Grid, data: _DataConstraint, spectra: Spectra, terms: Sequence[Term]
    ) -> None:
        self._shape, self._terms = data.known.shape, terms
        k = Wavenumbers.of(self._shape, grid.cell)
        signal = curve(spectra.wavenumber, spectra.signal / data.scale**2)(k.radial)
        noise = curve(spectra.wavenumber, spectra.noise / data.scale**2)(k.radial)
        noise += _NOISE_FLOOR * (signal + 1)
        radial = np.maximum(k.radial, 1.5 / spectra.side)
        top = _TOP * min(grid.cell.width, grid.cell.height)
        kernel = np.exp(-top * radial) * -np.expm1(
            -_THICKNESS / spectra.typical_wavenumber * radial
        )
        self.kernel = kernel * (k.radial > 0)
        self._gains = [(term.response(k) * self.kernel).astype(np.complex64) for term in terms]

        # Only the waves that the data resolve count, so the penalties do not depend on the cells.
        prior = signal / kernel**2
        seen = prior * sum(power(gain) for gain in self._gains)
        resolved = float(np.mean(seen / (seen + noise)))
        expected = prior * signal / (signal + noise)
        laplacian = 4 * (np.sin(k.per_column / 2) ** 2 + np.sin(k.per_row / 2) ** 2)
        self.size = math.sqrt(np.mean(expected))
        self.gradient_size = math.sqrt(np.mean(expected * laplacian))
        self.mass_rho = _PENALTY_RHO * _MASS * resolved / self.size**2
        self.variation_rho = _PENALTY_RHO * _VARIATION * resolved / self.gradient_size**2

        data_rho = _DATA_RHO / math.sqrt(noise.min() * np.mean(seen))
        exact = np.broadcast_to(np.float32(1), noise.shape)  # the first term carries the noise
        self._data_weights = [1 / (1 + data_rho * noise), *[exact] * (len(terms) - 1)]
        self._data_rho = data_rho
        normal = _ROUGHNESS / prior + self.mass_rho + self.variation_rho * laplacian
        for gain, weight in zip(self._gains, self._data_weights):
            normal += data_rho * weight * power(gain)
        self._inverse_normal = 1 / normal

    def solve(self, data: _DataConstraint, penalties: _Penalties) -> np.ndarray:
        """The layer's coefficients that best suit the reflected states. Advances the data's."""
        coefficients = _forward(penalties.reflect())
        wanted = [_forward(field) for field in data.reflect()]

        def combine(rows: slice) -> None:
            own = coefficients[rows]
            for target, gain, weight in zip(wanted, self._gains, self._data_weights):
                own += (self._data_rho * weight[rows]) * gain[rows].conj() * target[rows]
            own *= self._inverse_normal[rows]
            for target, gain, weight in zip(wanted, self._gains, self._data_weights):
                target[rows] += weight[rows] * (gain[rows] * own - target[rows])

        for_strips(combine, coefficients.shape, cells=_STRIP_CELLS)
        for term in range(len(wanted)):
            data.advance(term, _inverse(wanted.pop(0), self._shape))
        return coefficients

    def anomaly(self, coefficients: np.ndarray) -> np.ndarray:
        """A layer's field at the survey's own directions."""
        total = np.zeros(self._shape, np.float32)
        for term, gain in zip(self._terms, self._gains):
            total += term.weight * _inverse(gain * coefficients, self._shape)
        return total


class _Penalties:
    """Shrinks the magnetization and its gradient, least where a body has been found."""

    def __init__(self, known: np.ndarray, system: _NormalEquations, strength: float) -> None:
        self._known, self._system, self.non_negative = known, system, False
        self._strength = strength
        self._states = np.zeros((3, *known.shape), np.float32)  # value, step across, step down
        self._limits = np.empty((3, *known.shape), np.float32)  # normal, reversed, gradient
        self._set_limits(1.0, 1.0, 1.0)

    def reflect(self) -> np.ndarray:
        """What the reflected states add to the normal equations."""
        right_side, down = np.empty((2, *self._known.shape), np.float32)

        def work(rows: slice) -> None:
            value, east, south = self._states[:, rows] - 2 * self._shrinkage(rows)
            steps = np.roll(east, 1, axis=1) - east - south
            down[rows] = self._system.variation_rho * south
            right_side[rows] = self._system.mass_rho * value
            right_side[rows] += self._system.variation_rho * steps

        for_strips(work, right_side.shape, cells=_STRIP_CELLS)
        right_side[1:] += down[:-1]
        right_side[0] += down[-1]
        return right_side

    def advance(self, layer: np.ndarray) -> None:
        """Move the states by what the solve changed."""

        def work(rows: slice) -> None:
            change = self._shrinkage(rows)
            change -= self._states[:, rows]
            own = layer[rows]
            change[0] += own
            change[1] += np.roll(own, -1, axis=1) - own
            change[2] += layer[np.arange(rows.start + 1, rows.stop + 1) % len(layer)] - own
            change *= _RELAXATION
            self._states[:, rows] += change

        for_strips(work, layer.shape, cells=_STRIP_CELLS)

    def reweight(self, layer: np.ndarray) -> None:
        """Ease the penalties on bodies and their edges, and raise them on the rarer sign."""

        def nearby(values: np.ndarray) -> tuple[np.ndarray, float]:
            smooth = ndimage.gaussian_filter(values, _REWEIGHT_WIDTH, mode="wrap", truncate=3)
            return smooth, float(smooth[self._known].mean()) + 1e-12

        def weight(smooth: np.ndarray, mean: float, rarity: float = 1.0) -> np.ndarray:
            # Weak patches of a rare sign are mostly the side lobes of the other.
            side_lobe = _SIDE_LOBE * mean * max(1 - rarity / _RARE_SIGN, 0)
            smooth = smooth * smooth / (smooth + side_lobe + 1e-12)
            return (
                (1 + _REWEIGHT_FLOOR) * mean / (smooth + _REWEIGHT_FLOOR * mean * max(rarity, 1e-4))
            )

        normal, normal_mean = nearby(np.maximum(layer, 0))
        reverse, reverse_mean = nearby(np.maximum(-layer, 0))
        mean, commoner = normal_mean + reverse_mean, max(normal_mean, reverse_mean)
        normal = weight(normal, mean, (normal_mean / commoner) ** 2)
        reverse = weight(reverse, mean, (reverse_mean / commoner) ** 2)
        steps = np.hypot(np.roll(layer, -1, axis=0) - layer, np.roll(layer, -1, axis=1) - layer)
        self._set_limits(normal, reverse, weight(*nearby(steps)))

    def _set_limits(self, *weights: np.ndarray | float) -> None:
        base = np.where(self._known, np.float32(1), np.float32(_PENALTY_OUTSIDE)) * self._strength
        sizes = self._system.size, -self._system.size, self._system.gradient_size
        for limit, weight, size in zip(self._limits, weights, sizes):
            limit[:] = base * weight * (size / _PENALTY_RHO)
        if self.non_negative:
            self._limits[1] = -np.inf

    def _shrinkage(self, rows: slice) -> np.ndarray:
        """What shrinking takes off the states."""
        states, (highest, lowest, steepest) = self._states[:, rows], self._limits[:, rows]
        shrinkage = np.empty_like(states)
        np.maximum(np.minimum(states[0], highest), lowest, out=shrinkage[0])
        gradient_size = np.sqrt(states[1] ** 2 + states[2] ** 2)
        np.multiply(states[1:], steepest / np.maximum(gradient_size, steepest), out=shrinkage[1:])
        return shrinkage
