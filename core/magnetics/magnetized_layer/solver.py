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

from ... import Grid, Progress
from ...fourier.extension import Extension
from ...fourier.wavenumbers import Wavenumbers
from ...numerics.strips import for_strips
from ...numerics.transforms import inverse_transform, transform
from ..operators import power
from ..spectra import FittedSpectra, curve
from ..survey import Term
from .constraint import DataConstraint
from .penalties import PENALTY_RHO, STRIP_CELLS, Penalties, Scales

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
# From 45° to 55° the layer comes to keep to the fill beyond the data, as a filter does. Left free
# there it gains nothing, and overshoots beside a sharp anomaly on the border.
_FILL_GAINS = 1.5, 2.0
# These trade time for convergence. The last is the splitting's step size.
_STEPS, _NON_NEGATIVE_STEPS = 100, 40
_REWEIGHT_AT, _ASSIGN_SLOPE_AT = (0.3, 0.5, 0.7), 0.45  # shares of the steps
_DATA_RHO = 0.3


@dataclass(frozen=True, eq=False)
class LayerFit:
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
    #: The median size of the magnetization there, over its mean size.
    evenness: float


def fit_layer(
    grid: Grid,
    extension: Extension,
    spectra: FittedSpectra,
    terms: Sequence[Term],
    *,
    non_negative: bool = False,
    gain: float = math.inf,
    fits_slope: bool = True,
    effort: float = 1,
    progress: Progress,
) -> LayerFit:
    """Fit the layer and a regional plane together. The extension is only the first guess.

    `gain` is the classical filter's largest. Unless `fits_slope`, the extension's slope stands.
    `effort` is the share of the usual steps to take.
    """
    data = DataConstraint(grid, extension, terms, float(np.interp(gain, _FILL_GAINS, (1, 0))))
    data.has_regional_slope = fits_slope
    progress(0)
    system = _NormalEquations(grid, data, spectra, terms)
    progress(0)
    penalties = Penalties(
        data.known, system.scales, float(np.interp(gain, _STEEP_GAINS, (_STEEP_SHARE, 1)))
    )
    steps = round(effort * _STEPS)
    *reweight_at, assign_slope_at = (
        round(own * steps) for own in (*_REWEIGHT_AT, _ASSIGN_SLOPE_AT)
    )
    steps += non_negative * _NON_NEGATIVE_STEPS
    for step in range(steps):
        coefficients = system.solve(data, penalties)
        layer = inverse_transform(coefficients.copy(), data.known.shape)
        penalties.advance(layer)
        if step == assign_slope_at and fits_slope and gain > _STEEP_GAINS[0]:
            data.assign_slope(system.anomaly(transform(layer * ~data.known)), layer[data.known])
        if step == reweight_at[-1]:
            # Both signs are free until now, since a lifted layer fits any data and tells nothing.
            reversed_share = _reversed_share(layer[data.known])
            penalties.non_negative = non_negative
        if step in reweight_at:
            progress(step / steps)
            penalties.reweight(layer)
        progress((step + 1) / steps)
    sizes = np.abs(layer[data.known] - np.median(layer[data.known]))
    del penalties, layer
    coefficients *= np.float32(data.scale)
    return LayerFit(
        coefficients * system.kernel,
        system.anomaly(coefficients),
        data.scale * data.plane,
        data.has_regional_slope,
        reversed_share,
        float(np.median(sizes) / (sizes.mean() + 1e-30)),
    )


def _reversed_share(layer: np.ndarray) -> float:
    return float(-layer[layer < 0].sum() / (np.abs(layer).sum() + 1e-30))


class _NormalEquations:
    """The quadratic part of the problem, which is diagonal in wavenumber."""

    def __init__(
        self, grid: Grid, data: DataConstraint, spectra: FittedSpectra, terms: Sequence[Term]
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
        size, gradient_size = (math.sqrt(own.mean()) for own in (expected, expected * laplacian))
        mass_rho = PENALTY_RHO * _MASS * resolved / size**2
        variation_rho = PENALTY_RHO * _VARIATION * resolved / gradient_size**2
        self.scales = Scales(size, gradient_size, mass_rho, variation_rho)

        data_rho = _DATA_RHO / math.sqrt(noise.min() * np.mean(seen))
        exact = np.broadcast_to(np.float32(1), noise.shape)  # the first term carries the noise
        self._data_weights = [1 / (1 + data_rho * noise), *[exact] * (len(terms) - 1)]
        self._data_rho = data_rho
        normal = _ROUGHNESS / prior + mass_rho + variation_rho * laplacian
        for gain, weight in zip(self._gains, self._data_weights):
            normal += data_rho * weight * power(gain)
        self._inverse_normal = 1 / normal

    def solve(self, data: DataConstraint, penalties: Penalties) -> np.ndarray:
        """The layer's coefficients that best suit the reflected states. Advances the data's."""
        coefficients = transform(penalties.reflect())
        wanted = [transform(field) for field in data.reflect()]

        def combine(rows: slice) -> None:
            own = coefficients[rows]
            for target, gain, weight in zip(wanted, self._gains, self._data_weights):
                own += (self._data_rho * weight[rows]) * gain[rows].conj() * target[rows]
            own *= self._inverse_normal[rows]
            for target, gain, weight in zip(wanted, self._gains, self._data_weights):
                target[rows] += weight[rows] * (gain[rows] * own - target[rows])

        for_strips(combine, coefficients.shape, cells=STRIP_CELLS)
        for term in range(len(wanted)):
            data.advance(term, inverse_transform(wanted.pop(0), self._shape))
        return coefficients

    def anomaly(self, coefficients: np.ndarray) -> np.ndarray:
        """A layer's field at the survey's own directions."""
        total = np.zeros(self._shape, np.float32)
        for term, gain in zip(self._terms, self._gains):
            total += term.weight * inverse_transform(gain * coefficients, self._shape)
        return total
