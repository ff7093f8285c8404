"""The Fourier engine. `Spectrum` sets a plane aside, fills gaps and a margin, and transforms."""
