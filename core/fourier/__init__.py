"""The Fourier engine. `Spectrum` sets a plane aside, fills gaps and a margin, and transforms."""

from .spectrum import Spectrum

__all__ = ["Spectrum"]
