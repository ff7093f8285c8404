"""Filters that return a field."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...core import continuation, rounded, tr, trend
from ...core.bandpass import StrikeFilter, band_pass
from ...core.fill import fill_gaps
from ...core.gain_control import gain_control
from ..common import Log, memory
from ..display import raster_styles
from ..provenance import expectations
from ..provenance.expectations import Expectation
from ..provenance.quantities import GRAVITY_KINDS, MAGNETIC_KINDS, Quantity
from ..rasters.raster import GridResult, Product
from .grids import GridInput

_HAS_ANOMALIES = Expectation(
    GRAVITY_KINDS | MAGNETIC_KINDS | {Quantity.DERIVATIVE, Quantity.EDGE_MAP},
    tr("a gravity or magnetic field, a derivative or an edge map"),
)
# Linear, since equalizing would raise the quiet ground that the limit on the gain holds down.
_GAIN_LOOK = raster_styles.Look(raster_styles.DIVERGING, raster_styles.Stretch.LINEAR, (-2, 2))

StrikeAction = Enum("StrikeAction", "KEEP REJECT")


@dataclass(frozen=True)
class PassOptions:
    """Wavelengths are metres, and angles degrees."""

    min_wavelength: float | None = None
    max_wavelength: float | None = None
    strike: float | None = None
    strike_action: StrikeAction = StrikeAction.KEEP
    strike_width: float = 20
    order: int = 8


def pass_band(grid: GridInput, options: PassOptions, log: Log) -> GridResult:
    """The field between two wavelengths, and along or across a strike."""
    shortest = options.min_wavelength or None
    longest = options.max_wavelength or None
    strike = None
    if options.strike is not None:
        reject = options.strike_action is StrikeAction.REJECT
        strike = StrikeFilter(options.strike, options.strike_width, reject)
    source = grid.read_even(expectations.ANYTHING, memory.ONE_FILTER, log, finer=True)
    passed = band_pass(
        grid.spectrum(source, log.step(0, 0.7)),
        shortest=shortest,
        longest=longest,
        order=options.order,
        strike=strike,
        progress=log.step(0.7, 0.9),
    )
    look = raster_styles.FIELD if longest is None else raster_styles.SIGNED
    return source.result(passed, Product(_pass_label(shortest, longest, strike), "{field}", look))


def _pass_label(shortest: float | None, longest: float | None, strike: StrikeFilter | None) -> str:
    parts = []
    if shortest and longest:
        parts.append(tr("band pass {shortest:g} to {longest:g} m"))
    elif shortest:
        parts.append(tr("low pass {shortest:g} m"))
    elif longest:
        parts.append(tr("high pass {longest:g} m"))
    if strike:
        label = (
            tr("strike {azimuth:g}° rejected") if strike.reject else tr("strike {azimuth:g}° kept")
        )
        parts.append(label.format(azimuth=strike.azimuth))
    return ", ".join(part.format(shortest=shortest, longest=longest) for part in parts)


@dataclass(frozen=True)
class ContinuationOptions:
    """The change of height is in metres, positive up."""

    height: float
    max_gain: float | None = None


def continue_grid(grid: GridInput, options: ContinuationOptions, log: Log) -> GridResult:
    """The field on a higher or lower level."""
    height, gain = options.height, options.max_gain
    source = grid.read_even(expectations.HARMONIC, memory.ONE_FILTER, log, finer=True)
    spectrum = grid.spectrum(source, log.step(0, 0.7))
    label = tr("continued up {height:g} m")
    if height == 0:
        log.warn("The change of height is zero, so the result is the input.")
    elif height < 0:
        label = tr("continued down {height:g} m")
        gain = gain or continuation.supported_gain(spectrum, -height)
        log.warn(
            "Going down, the gain is held to {gain:.3g}, so wavelengths under about {wavelength} "
            "m are damped. The result holds only above all sources.",
            gain=gain,
            wavelength=rounded(continuation.damped_wavelength(-height, gain)),
        )
    moved = continuation.continue_field(
        spectrum, height, max_gain=gain, progress=log.step(0.7, 0.9)
    )
    product = Product(label.format(height=abs(height)), "{field}", raster_styles.FIELD)
    return source.result(moved, product)


@dataclass(frozen=True)
class FillOptions:
    holes_only: bool = False
    max_distance: float | None = None


def fill_grid(grid: GridInput, options: FillOptions, log: Log) -> GridResult:
    """The grid with estimates in its gaps."""
    source = grid.read(expectations.ANYTHING, memory.ONE_FILTER, log)
    filled = fill_gaps(
        source.grid,
        holes_only=options.holes_only,
        max_distance=options.max_distance,
        progress=log.step(0, 0.9),
    )
    count = source.grid.gap_count - filled.gap_count
    log.result("Cells filled with estimates: {count}.", count=count)
    return source.result(filled, Product(tr("filled"), "{field}", raster_styles.FIELD))


@dataclass(frozen=True)
class GainOptions:
    """Those that are None are chosen from the grid."""

    window: float | None = None
    max_gain: float | None = None


def control_gain(grid: GridInput, options: GainOptions, log: Log) -> GridResult:
    """Weak and strong anomalies at one strength."""
    source = grid.read_even(_HAS_ANOMALIES, memory.SEVERAL_FILTERS, log)
    spectrum = grid.spectrum(source, log.step(0, 0.6))
    result = gain_control(
        spectrum, options.window, max_gain=options.max_gain, progress=log.step(0.6, 0.9)
    )
    log.result(
        "The window is {window} m wide. The gain is at most {gain}, so anomalies with an RMS "
        "under {least:.2g} {unit} stay weak. The result's amplitudes are not physical.",
        window=rounded(result.window),
        gain=rounded(result.max_gain),
        least=result.least_rms,
        unit=source.unit or tr("units"),
    )
    product = Product(tr("AGC"), "× RMS", _GAIN_LOOK, Quantity.GAIN_CONTROLLED)
    return source.result(result.grid, product, window=result.window, max_gain=result.max_gain)


def separate_trend(grid: GridInput, order: int, log: Log) -> list[GridResult]:
    """The residual, and the polynomial regional."""
    source = grid.read(expectations.ANYTHING, memory.ONE_FILTER, log)
    regional, residual = trend.remove_trend(source.grid, order=order, progress=log.step(0, 0.8))
    return [
        source.result(residual, Product(tr("residual"), "{field}", raster_styles.SIGNED)),
        source.result(regional, Product(tr("regional"), "{field}", raster_styles.FIELD)),
    ]
