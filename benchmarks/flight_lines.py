"""The accuracy of levelling and of gridding along strike."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from real_surveys import osborne_readings
from scipy import ndimage
from tables import header, row

from helpers import flights
from potfield.core.gridding import grid_points
from potfield.core.lines.finding import find_lines
from potfield.core.lines.levelling import level_lines
from potfield.core.lines.noise import without_noise
from potfield.core.lines.strike import find_strikes


def _both_methods(places: np.ndarray, values: np.ndarray, cell: float, at: np.ndarray) -> list:
    """The values at some places by minimum curvature, and along strike."""
    x, y = places.real, places.imag
    lines = find_lines(x, y)
    strikes, found = find_strikes(x, y, values, lines), []
    for made in (
        grid_points(x, y, values, cell),
        grid_points(x, y, without_noise(values, lines), cell, strikes=strikes),
    ):
        position = (made.north - at.imag) / cell, (at.real - made.west) / cell
        found.append(ndimage.map_coordinates(made.grid.values, position, order=1, cval=np.nan))
    return found


def strike(_: Path) -> None:
    places = np.concatenate(flights.block(spacing=250, tie_spacing=0, step=10))
    at = np.random.default_rng(0).uniform(500, 3500, (20_000, 2)) @ (1, 1j)
    fields = {
        **{
            f"A dyke 80 m deep, {90 - angle}° off the lines": lambda p, a=angle: flights.dyke(p, a)
            for angle in (0, 30, 50, 65, 80)
        },
        **{
            f"Round bodies {depth} m deep": lambda p, depth=depth: flights.bodies(p, depth, 12)
            for depth in (150, 300)
        },
    }
    header("field", "minimum curvature", "along strike")
    for name, field in fields.items():
        found = _both_methods(places, field(places), 50, at)
        row(name, *(f"{100 * np.std(own - field(at)) / np.std(field(at)):.1f} %" for own in found))


def levelling(_: Path) -> None:
    x, y, number = flights.joined(flights.block(12_000, 12_000, tie_spacing=1500))
    lines, rng = find_lines(x, y, number), np.random.default_rng(0)
    offset, slope, phase, east, north = rng.normal(size=(5, len(lines)))[:, number]
    right = flights.bodies(x + 4 * east + 1j * (y + 4 * north), count=360, side=12_000)
    right += rng.normal(0, 0.3, len(x))
    along = lines.along / 12_000
    powers = np.column_stack(
        [(x / 1e4) ** a * (y / 1e4) ** b for a in range(4) for b in range(4 - a)]
    )
    header("errors of the lines", "before", "after", "after, less a cubic surface")
    for name, errors in {
        "None": 0 * x,
        "Offsets": 20 * offset,
        "Offsets, slopes and drift": 20 * offset
        + 20 * slope * along
        + 6 * np.sin(6 * along + 9 * phase),
    }.items():
        left = level_lines(x, y, right + errors, lines).values - right
        rough = left - powers @ np.linalg.lstsq(powers, left, rcond=None)[0]
        row(name, *(f"{np.std(own):.2f} nT" for own in (errors, left, rough)))


def withheld(_: Path) -> None:
    name, places, _height, values = osborne_readings()
    is_line = ~find_lines(places.real, places.imag, name).on_tie
    header("block", "minimum curvature, nT", "along strike, nT")
    for block, own, spacing in (("South-west", name < 9000, 250), ("North-east", name > 9000, 200)):
        own &= is_line
        numbers, line = np.unique(name[own], return_inverse=True)
        north = ndimage.median(places[own].imag, line, range(len(numbers)))
        shift = np.angle(np.exp(2j * np.pi * north / spacing).sum()) / (2 * np.pi)
        kept = (np.rint(north / spacing - shift) % 2 == 0)[line]
        found = _both_methods(places[own][kept], values[own][kept], spacing / 2, places[own][~kept])
        row(block, *(f"{np.nanmean(np.abs(one - values[own][~kept])):.2f}" for one in found))
