"""The radially averaged power spectrum, and depths from its slopes."""

import math
from dataclasses import dataclass, replace

from ....core import rounded, tr
from ....core.fourier.spectrum import Spectrum
from ....core.interpretation.spectral_depth import Segment, SpectralDepths, spectral_depths
from ...common import Log, memory
from ...provenance import Mark, Provenance, Quantity, expectations
from ...rasters.raster import Raster
from ..grids import GridInput
from .heights import report_level, typed_lengths


@dataclass(frozen=True)
class SpectrumOptions:
    """The wavelengths are a typed list of metres."""

    wavelengths: str = ""
    exponent: float = 0


def radial_spectrum(
    grid: GridInput, options: SpectrumOptions, log: Log
) -> tuple[SpectralDepths, str, float]:
    """The spectrum with its depths, a title, and the exponent that was taken out of it."""
    wavelengths, exponent = typed_lengths(options.wavelengths), options.exponent
    source = grid.read_even(expectations.HARMONIC, memory.ONE_FILTER, log)
    report_level(source, log)
    if order := _derivative_order(source.record):
        log.info("The grid is a derivative of order {order:g}, which is allowed for.", order=order)
        exponent -= 2 * order
    result = spectral_depths(
        Spectrum(source.grid, log.step(0, 0.8)),
        wavelengths=wavelengths,
        exponent=exponent,
        rise=source.record.rise,
        progress=log.step(0.8, 0.9),
    )
    for segment in result.segments:
        _report(log, segment, source)
    if source.grid.gap_count > 0.2 * source.grid.values.size:
        log.warn(
            "Over a fifth of the grid is gaps, whose fill adds to the longest waves and may "
            "overstate the greatest depth; clip it to a full rectangle to check."
        )
    if not result.segments:
        log.warn("No straight segment stands out; give the wavelengths to fit between.")
    result = replace(result, segments=[one for one in result.segments if one.depth > 0])
    return result, tr("{name} - radial power spectrum").format(name=source.name), exponent


def _derivative_order(record: Provenance) -> float:
    """Each order multiplies the power by k², which would make the sources look shallower."""
    if record.quantity is not Quantity.DERIVATIVE:
        return 0
    orders = [step.settings.get("ORDER", 1) for step in record.marked(Mark.DIFFERENTIATED)]
    return sum(order for order in orders if isinstance(order, (int, float))) or 1


def _report(log: Log, segment: Segment, source: Raster) -> None:
    waves = {
        "long": rounded(2 * math.pi / segment.start),
        "short": rounded(2 * math.pi / segment.end),
    }
    if segment.depth <= 0:
        log.warn("Wavelengths from {long} to {short} m give no depth below the sensor.", **waves)
        return
    log.result(
        "Wavelengths from {long} to {short} m: depth {depth} ± {error} m below the sensor.",
        **waves,
        depth=rounded(segment.depth),
        error=rounded(segment.error),
    )
    (rows, columns), cell = source.grid.shape, source.grid.cell
    if segment.depth > min(rows * cell.height, columns * cell.width) / 10:
        log.warn(
            "A depth of {depth} m is over a tenth of the grid's width, and doubtful.",
            depth=rounded(segment.depth),
        )
