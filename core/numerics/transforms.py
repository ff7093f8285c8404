"""The Fourier transform of a whole array, or of a stack of them, for inner loops."""

from __future__ import annotations

import numpy as np

from .libraries import fft
from .threads import fft_workers


def transform(values: np.ndarray) -> np.ndarray:
    """`rfft2`, on as many threads as pay."""
    return fft.rfft2(values, workers=fft_workers(values.size))


def inverse_transform(coefficients: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    """`irfft2`, which here overwrites the coefficients. scipy's own always works on a copy.

    >>> coefficients = transform(np.array([[1.0, 2, 4], [0, 5, 3]]))
    >>> inverse_transform(coefficients, (2, 3)).round(9)[0].tolist()
    [1.0, 2.0, 4.0]
    """
    workers = fft_workers(2 * coefficients.size)
    by_row = fft.ifft(coefficients, axis=-2, overwrite_x=True, workers=workers)
    return fft.irfft(by_row, shape[-1], workers=workers)
