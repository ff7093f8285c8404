"""Kriging by FFT: the likeliest gap values for a field with the data's own power spectrum.

Minimum curvature assumes one smoothness for all surveys and all directions. The measured
spectrum knows the depth of the sources and their strike, and carries both past the border.
With the data held fixed, the surface minimizes Σ |U(k)|² / S(k), for its transform U and that
power spectrum S.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from .. import Progress, silent
from ..numerics.conjugate_gradients import conjugate_steps
from ..numerics.libraries import fft, ndimage
from ..numerics.transforms import inverse_transform, transform

_POWER_FLOOR = 3e-8  # of the peak; lower would need Float64 and many more steps
# Chosen by trial; tests/core/fourier judges them by the error at the border. More rings, a longer
# lag or a lower floor follow the spectrum and the strike more closely, and their scatter too.
_RINGS_PER_E_FOLD = 6
_STRIKE_LAG = 12  # cells of correlation that tell a direction
_WEAKEST_DIRECTION = 0.02  # of the mean power


def refine(
    values: np.ndarray,
    gaps: np.ndarray,
    spacing: tuple[float, float],
    *,
    steps: int,
    progress: Progress = silent,
) -> None:
    """Improve a smooth first guess in the gaps by preconditioned conjugate gradients."""
    scale = float(np.abs(values).max())
    if scale == 0:
        return
    surface = values / scale
    power = _power_spectrum(surface.astype(np.float64), gaps, spacing).astype(np.float32)
    power = np.repeat(power, 2, axis=1)  # for real and imaginary parts, which spares a conversion
    precision = 1 / power
    free = gaps.astype(np.float32)

    def convolve(field: np.ndarray, response: np.ndarray) -> np.ndarray:
        spectrum = transform(field)
        spectrum.view(np.float32)[:] *= response
        result = inverse_transform(spectrum, field.shape)
        result *= free
        return result

    apply, precondition = (partial(convolve, response=own) for own in (precision, power))
    moves, first_energy = conjugate_steps(apply, precondition, -apply(surface)), 0.0
    for step, (length, direction, energy) in zip(range(steps), moves):
        if energy <= 1e-12 * (first_energy := first_energy or energy):
            break
        surface += length * direction
        progress((step + 1) / steps)
    np.copyto(values, surface * scale, where=gaps)


def _power_spectrum(
    surface: np.ndarray, gaps: np.ndarray, spacing: tuple[float, float]
) -> np.ndarray:
    """A smooth estimate, at most one: a radial curve times the pattern of strike."""
    rows, columns = surface.shape
    down = 2 * np.pi * fft.fftfreq(rows, spacing[0])[:, None]
    across = 2 * np.pi * fft.rfftfreq(columns, spacing[1])
    side = np.sqrt((~gaps).sum() * spacing[0] * spacing[1])
    # The spectrum is held level at wavelengths beyond half the survey, which it cannot measure.
    k_squared = down**2 + across**2 + (4 * np.pi / side) ** 2

    # Flattened before it is windowed, or the long wavelengths would leak over the short ones.
    window = ndimage.gaussian_filter((~gaps).astype(float), 2, mode="wrap") ** 6
    flattened = fft.irfft2(fft.rfft2(surface) * k_squared, surface.shape)
    power = np.abs(fft.rfft2(flattened * window)) ** 2 + 1e-100

    log_k = np.log(k_squared) / 2
    ring = ((log_k - log_k.min()) * _RINGS_PER_E_FOLD).astype(int).ravel()
    count = np.bincount(ring)
    ring_log_k, ring_power = (
        np.bincount(ring, field.ravel())[count > 0] / count[count > 0] for field in (log_k, power)
    )
    curve = ndimage.gaussian_filter1d(np.log(ring_power), 1, mode="nearest")
    radial = np.exp(np.interp(log_k, ring_log_k, curve))

    lag_squared = (fft.fftfreq(rows) * rows)[:, None] ** 2 + (fft.fftfreq(columns) * columns) ** 2
    near = np.exp(-lag_squared / (2 * _STRIKE_LAG**2))
    strike = fft.rfft2(fft.irfft2(power / radial, surface.shape) * near).real

    power = radial * np.maximum(strike, _WEAKEST_DIRECTION) / k_squared**2
    return power / power.max() + _POWER_FLOOR
