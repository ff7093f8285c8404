"""Fits a deep layer of sources to readings, and a shallow one to what that leaves."""

from __future__ import annotations

import math

import numpy as np

from .. import PotfieldError, Progress, part, rounded, silent, tr
from ..checks import check_range
from ..gridding import typical_gap
from ..lines.finding import Lines
from .bodies import fit_bodies
from .choice import LINE_GAPS, choose
from .kriging import noise_of
from .layer import SourceLayer, node_count
from .point_values import PointValues, blocks, plane_terms
from .solver import SolvedSources, solve
from .sources import Sources
from .summation import Summation, field_at

_LEAST_READINGS = 10
#: A depth is not chosen if its lattice is larger, whatever the computer.
_MOST_NODES = 16e6
#: The least depth, in typical gaps. Shallower sources add only what the lines cannot resolve.
_LEAST_GAPS = 2
#: Sources that the lattice holds deeper than this may miss detail.
_HELD_GAPS = 3
#: The depth of the bodies, over that of the sources that add the detail.
_DEEPER = 2
_NODE_BYTES, _BLOCK_BYTES, _READING_BYTES = 48, 750, 300


def fit_sources(
    x: np.ndarray,
    y: np.ndarray,
    height: np.ndarray,
    values: np.ndarray,
    *,
    lines: Lines | None = None,
    depth: float | None = None,
    damping: float | None = None,
    megabytes: float = 2048,
    progress: Progress = silent,
) -> Sources:
    """Sources under the readings that, with a regional plane, give their values (Dampney 1969).

    `x`, `y` and `height` are metres, and height is up. Readings with a NaN are left out. `depth` is
    metres below the readings. `damping` is the variance of a reading's noise over that of the
    field, roughly, and has no unit. Either is chosen from the data if it is None. A fit that needs
    more than `megabytes` of memory is refused. Give the survey's `lines` if it has a bar of
    sensors, whose spacing would else be taken for that of the lines.
    """
    check_range(tr("The damping"), damping or 0, 0)
    readings, corner, plane, gap = _prepared(x, y, height, values, part(progress, 0, 0))
    if lines is not None and lines.is_line_survey:
        gap = max(gap, lines.usual_spacing() / LINE_GAPS)
    depths = _depths(readings, gap, depth)
    _check_memory(readings, depths[1], 0, megabytes)
    choice = choose(readings, gap, depths, damping, part(progress, 0, 0.2))

    layer = SourceLayer.under(readings, choice.depth)
    block = blocks(np.rint(readings.places / layer.spacing))
    means = readings.means(block)
    _check_memory(readings, choice.depth, len(means), megabytes)

    deeper = _DEEPER * choice.depth
    deep_damping = choose(readings, gap, (deeper, deeper), None, part(progress, 0.2, 0.25)).damping
    deep_damping = max(deep_damping, choice.damping / _DEEPER**2)  # a given one must still smooth
    deep, bodies = fit_bodies(readings, deeper, deep_damping, part(progress, 0.25, 0.55))
    rest = _less(readings, deep, bodies, part(progress, 0.55, 0.6))
    detail = solve(
        # Float32 halves the time, and its rounding is far below the solver's tolerance.
        Summation(layer, readings.places, block, part(progress, 0.6, 0.6), np.float32),
        layer.flattened(means.places),
        rest.means(block).values,
        noise_of(means.counts, choice.damping),
        part(progress, 0.6, 0.95),
    )
    rest = _less(rest, layer, detail, part(progress, 0.95, 1))
    return Sources(
        depth=choice.depth,
        damping=choice.damping,
        least_damping=choice.least_damping,
        misfit=float(np.sqrt(np.mean(rest.values**2))),
        withheld_error=choice.withheld_error,
        spread=float(readings.values.std()),
        safe_drop=_safe_drop(means, gap, choice.depth, choice.damping),
        is_depth_held=depth is None and choice.depth == depths[0] > _HELD_GAPS * gap,
        converged=detail.converged,
        _corner=corner,
        _blocks=means,
        _layer=layer,
        _strengths=detail.strengths,
        _deep_layer=deep,
        _deep_strengths=bodies.strengths,
        _plane=plane + bodies.plane + detail.plane,
    )


def _less(
    readings: PointValues, layer: SourceLayer, found: SolvedSources, progress: Progress
) -> PointValues:
    """What a layer and its plane leave of the readings."""
    fitted = field_at(layer, found.strengths, readings.places, progress)
    fitted += np.einsum("nt,t->n", plane_terms(readings.places), found.plane)
    return PointValues(readings.places, readings.values - fitted, readings.counts)


def _prepared(
    x: np.ndarray, y: np.ndarray, height: np.ndarray, values: np.ndarray, progress: Progress
) -> tuple[PointValues, np.ndarray, np.ndarray, float]:
    """The readings less their south-west corner and their best plane; those; and their gap."""
    table = np.column_stack([np.asarray(c, float).ravel() for c in (x, y, height, values)])
    table = table[np.isfinite(table).all(axis=1)]
    if len(table) < _LEAST_READINGS:
        raise PotfieldError(
            "The readings with a value and a height ({count}) are too few; equivalent sources "
            "need at least {least}, spread over an area.",
            count=len(table),
            least=_LEAST_READINGS,
        )
    gap = typical_gap(table[:, 0], table[:, 1], progress)
    corner = np.array([table[:, 0].min(), table[:, 1].min(), 0])
    places, values = table[:, :3] - corner, table[:, 3]
    if np.ptp(places[:, 2]) > places[:, :2].max():
        raise PotfieldError(
            "The heights run from {low:g} to {high:g} m, which is more than the survey is long; "
            "choose the field of heights in metres, and declare any dummy value.",
            low=places[:, 2].min(),
            high=places[:, 2].max(),
        )
    terms = plane_terms(places)
    plane = np.linalg.lstsq(terms, values, rcond=None)[0]
    rest = values - np.einsum("nt,t->n", terms, plane)
    if rest.std() < 1e-10 * np.abs(values).max():  # nothing is left but rounding
        rest[:] = 0
    return PointValues(places, rest, np.ones(len(rest))), corner, plane, gap


def _depths(readings: PointValues, gap: float, given: float | None) -> tuple[float, float]:
    """The least and the greatest depth to try."""
    extent = readings.extent
    if given is not None:
        if not 0 < given <= extent.max():
            raise PotfieldError(
                "The depth cannot be {value:g} m; give one above zero and within the survey's "
                "length of {length} m, or leave it unset.",
                value=given,
                length=rounded(extent.max()),
            )
        return given, given
    least = _LEAST_GAPS * gap
    while node_count(extent, least) > _MOST_NODES:
        least *= 1.1
    return least, max(least, float(extent[:2].min()) / 2)


def _check_memory(readings: PointValues, depth: float, block_count: int, megabytes: float) -> None:
    need = (
        _NODE_BYTES * node_count(readings.extent, depth)
        + _BLOCK_BYTES * block_count
        + _READING_BYTES * len(readings)
    ) / 2**20
    if need > megabytes:
        raise PotfieldError(
            "Sources {depth:.4g} m deep need about {need:.0f} MB of memory, and the budget leaves "
            "them {budget:.0f} MB; give a greater depth, split the survey, or raise the memory "
            "budget.",
            depth=depth,
            need=need,
            budget=megabytes,
        )


def _safe_drop(means: PointValues, gap: float, depth: float, damping: float) -> float:
    """The drop at which the fit, as a Wiener filter, first doubles a wave of noise."""
    side = max(LINE_GAPS * gap, depth)
    area = side**2 * (blocks(means.places[:, :2] // side).max() + 1)
    noise = area / np.sum(1 / noise_of(means.counts, damping))
    wavenumber = np.geomspace(0.01, 10, 100) / depth
    signal = 2 * math.pi * np.exp(-2 * wavenumber * depth) / wavenumber**2
    return float(np.min(np.log(2 * (1 + noise / signal)) / wavenumber))
