"""Spikes, lag, heading errors, stripes and seams, put into made-up surveys and taken out again."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from scipy.interpolate import CubicSpline
from tables import header, row

from helpers import flights
from helpers.fields import Dipoles, sample, scattered
from potfield.core import Cell, Grid
from potfield.core.corrections.lag_and_heading import estimate_heading, estimate_lag, lag_error
from potfield.core.corrections.spikes import find_spikes
from potfield.core.derivatives import vertical_derivative
from potfield.core.lines.crossings import find_crossings
from potfield.core.lines.finding import find_lines
from potfield.core.merging import merge_grids, place
from potfield.core.microlevelling import microlevel

SEEDS = range(5)


def corrections(_: Path) -> None:
    _spikes()
    _lag_and_heading()


def _spikes() -> None:
    rng, profiles = np.random.default_rng(0), np.arange(2000 * 80).reshape(2000, 80)
    header("profiles with", "despiked")
    for width in (1, 2, 3):
        values = rng.normal(size=profiles.shape)
        values[:, 40 : 40 + width] += 30
        found = find_spikes(values.ravel(), profiles)[profiles[:, 40 : 40 + width]].all(axis=1)
        row(f"A spike of width {width}", f"{100 * found.mean():.1f} %")
    for depth in (3, 2, 1.5, 1):
        shift, inclination, size = rng.uniform(0, 1, (3, len(profiles), 1))
        along = np.arange(-40, 40) + shift
        distance = np.hypot(along, depth)
        cosine = np.cos(np.arctan2(depth, along) - np.pi * inclination)
        values = 1000**size * (3 * cosine**2 - 1) * (depth / distance) ** 3 / 2
        values += rng.normal(0, 0.1, values.shape)
        changed = find_spikes(values.ravel(), profiles)[profiles].any(axis=1)
        row(f"A dipole at depth {depth}", f"{100 * changed.mean():.1f} %")


def _lag_and_heading() -> None:
    header("put in", "lag found, m", "heading error found, nT")
    for lag, heading in ((0, 0), (25, 3), (-120, -10)):
        lags, headings = zip(*(_estimates(lag, heading, seed) for seed in SEEDS))
        row(f"{lag} m and {heading} nT", _span(lags), _span(headings))


def _estimates(lag: float, heading: float, seed: int) -> tuple[float, float]:
    tracks = flights.block(seed=seed)
    x, y, number = flights.joined(tracks)
    course = np.exp(1j * np.angle(np.concatenate([np.gradient(track) for track in tracks])))
    values = flights.bodies(x + 1j * y - lag * course, seed=seed) + heading * course.real
    values += np.random.default_rng(seed).normal(0, 0.2, len(x))
    lines = find_lines(x, y, number)
    crossings = find_crossings(x, y, lines)
    found = estimate_lag(x, y, values, crossings)
    values -= lag_error(values, lines, found.significant)
    errors = estimate_heading(x, y, values, crossings)
    return found.value, errors[min(errors, key=lambda azimuth: abs(azimuth - 90))].value


def microlevelling(_: Path) -> None:
    spacing, lines = 200, np.arange(-20, 21)
    header("stripes, % of the field", "error before, %", "error after, %")
    for share in (0, 0.01, 0.05):
        before, after = [], []
        for seed in SEEDS:
            clean = _rocks(seed)
            east, north = clean.offsets()
            errors = np.random.default_rng(seed).normal(size=(2, len(lines)))
            offset, drift = (CubicSpline(spacing * lines, own)(north) for own in errors)
            stripes = share * clean.values.std() * (offset + drift * east / 6000)
            striped, truth = clean.with_values(clean.values + stripes), vertical_derivative(clean)
            levelled = microlevel(striped, spacing, 90).levelled
            before.append(_error(vertical_derivative(striped), truth))
            after.append(_error(vertical_derivative(levelled), truth))
        row(f"{100 * share:.0f}", _span(before), _span(after))


def merging(_: Path) -> None:
    header("overlap, cells", "error of the field, %", "error of the vertical derivative, %")
    for overlap in (20, 3, 0):
        of_field, of_derivative = [], []
        for seed in SEEDS:
            truth = _rocks(seed)
            rows = np.indices(truth.shape)[0]
            fault = 5 + rows / 200 + np.sin(rows / 15) / 20
            height, width = truth.shape
            west, east = slice(0, width // 2), slice(width // 2 - overlap, width)
            patches = [
                place(
                    Grid(values[:, side], truth.cell),
                    lambda r, c, side=side: (r, c - side.start),
                    (slice(0, height), side),
                )
                for values, side in (
                    (truth.values, west),
                    (truth.values + truth.values.std() * fault, east),
                )
            ]
            merged = merge_grids(patches, truth.shape, truth.cell).grid
            of_field.append(_error(merged, truth))
            of_derivative.append(_error(vertical_derivative(merged), vertical_derivative(truth)))
        row(overlap, _span(of_field), _span(of_derivative))


def _rocks(seed: int) -> Grid:
    shallow = scattered(seed, half_width=4000, count=30).rows
    deeper = tuple((x, y, depth + 300, moment) for x, y, depth, moment in shallow)
    return sample(Dipoles(deeper, (-40, 15)), (120, 120), Cell.north_up(50))


def _error(found: Grid, truth: Grid) -> float:
    return float(100 * np.sqrt(np.mean((found.values - truth.values) ** 2)) / truth.values.std())


def _span(values: list[float]) -> str:
    return " to ".join(
        f"{round(end, 1) + 0.0:.1f}" for end in (min(values), max(values))
    )  # no -0.0
