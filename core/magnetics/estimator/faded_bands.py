"""The preconditioner of `GapEstimate`.

The data's spectrum spans many powers of ten, so a step is made band by band, and each band fades
out as far from the data as its waves are long. All but the two shortest need only a coarse lattice.
"""

from __future__ import annotations

import math

import numpy as np

from ...numerics.libraries import fft, ndimage
from ...numerics.transforms import inverse_transform, transform
from .padded_grid import PaddedGrid

# These set only the speed: the ratio of two bands' wavenumbers, the radians of a band's fade, and
# the coarse lattice's highest wavenumber over that of its bands.
_BAND_RATIO, _FADE, _HEADROOM = 4, 4.0, 1.4

Gains = tuple[np.ndarray, np.ndarray]  # of the long bands and of the short ones


class FadedBands:
    """Turns a gradient into a change that is zero on the measured cells."""

    def __init__(self, padded: PaddedGrid) -> None:
        self._shape, spacing = padded.shape, (padded.k.cell.height, padded.k.cell.width)
        lowest, highest = 4 / padded.side, 2 / min(spacing)
        count = max(3, 1 + math.ceil(math.log(highest / lowest, _BAND_RATIO)))
        centres = np.geomspace(lowest, highest, count)
        log_k = np.log(np.maximum(padded.k.radial, lowest))
        bands = [np.interp(log_k, np.log(centres), own).astype(np.float32) for own in np.eye(count)]

        shares = np.multiply(spacing, _HEADROOM * centres[-2] / np.pi)
        self._coarse_shape = rows, columns = tuple(
            min(fft.next_fast_len(math.ceil(share * length), True), length)
            for share, length in zip(shares, self._shape)
        )
        self._long_waves = np.r_[: (rows + 1) // 2, -(rows // 2) : 0], slice(columns // 2 + 1)
        self._long_bands = np.array([own[self._long_waves] for own in bands[:-2]])
        self._short_bands = np.array(bands[-2:])

        distance = ndimage.distance_transform_edt(~padded.known, spacing)
        nodes = np.mgrid[:rows, :columns] * np.divide(self._shape, (rows, columns))[:, None, None]
        coarse_distance = ndimage.map_coordinates(distance, nodes, order=1, mode="nearest")
        widths = np.minimum(_FADE / centres[:-1], 0.7 * distance.max())
        self._long_fades = _fade(coarse_distance / widths[:-1, None, None])
        self._short_fades = np.array([_fade(distance / widths[-1]), ~padded.known])

    def gains(self, spectrum: np.ndarray) -> Gains:
        """Each band's part of a spectrum."""
        return self._long_bands * spectrum[self._long_waves], self._short_bands * spectrum

    def step(self, gradient: np.ndarray, gains: Gains) -> np.ndarray:
        """The waves of the change, from those of the gradient."""
        short = transform(self._short_fades * inverse_transform(gradient.copy(), self._shape))
        # The long bands pass through the wider short fade, which holds them to zero on the data.
        coarse = inverse_transform(short[0][self._long_waves], self._coarse_shape)
        long = gains[0] * transform(self._long_fades * coarse)
        short *= gains[1]
        short[0][self._long_waves] += _faded_sum(long, self._long_fades)
        return _faded_sum(short, self._short_fades)


def _fade(share: np.ndarray) -> np.ndarray:
    return np.sin(np.minimum(share, 1) * (np.pi / 2), dtype=np.float32) ** 2


def _faded_sum(waves: np.ndarray, fades: np.ndarray) -> np.ndarray:
    return transform(np.einsum("brc,brc->rc", fades, inverse_transform(waves, fades.shape[1:])))
