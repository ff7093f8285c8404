"""What the steps choose by themselves, judged on the surveys of `survey_family`."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from scipy import spatial
from survey_family import SPACINGS, FlownSurvey, family
from tables import header, row

from potfield.core.edges import Gradient, tilt
from potfield.core.fourier.spectrum import Spectrum
from potfield.core.gridding import Gridded, grid_points
from potfield.core.interpretation.euler import default_window, euler_depths
from potfield.core.lines.finding import find_lines
from potfield.core.lines.noise import without_noise
from potfield.core.lines.seams import join_blocks
from potfield.core.lines.strike import find_strikes
from potfield.core.microlevelling import microlevel
from potfield.core.noise.level import estimate_noise
from potfield.core.noise.roughness import Roughness

#: Of the lines' level errors, as a share of the field's standard deviation.
_STRIPES = 0.05
_COLUMNS = {
    "minimum curvature": "{:.1%}",
    "along strike": "{:.1%}",
    "microlevelled": "{:.1%}",
    "with stripes": "{:.1%}",
    "those microlevelled": "{:.1%}",
    "false steps": "{:.0f}",
    "tilt's correlation": "{:.2f}",
    "at the best height": "{:.2f}",
    "Euler depths": "{:.0f}",
    "over the true field's": "{:.2f}",
    "within two errors": "{:.0%}",
}


def choices(_: Path) -> None:
    header("spacing, in depths", *_COLUMNS)
    for times in SPACINGS:
        means = np.nanmean([_judged(survey) for *_, survey in family(spacings=[times])], axis=0)
        texts = (form.format(mean) for form, mean in zip(_COLUMNS.values(), means))
        row(times, *(text.replace("%", " %") for text in texts))


def _judged(survey: FlownSurvey) -> list[float]:
    x, y, spacing = survey.places.real, survey.places.imag, survey.spacing
    lines = find_lines(x, y, survey.line)

    def along_strike(values: np.ndarray) -> Gridded:
        quiet, strikes = without_noise(values, lines), find_strikes(x, y, values, lines)
        return grid_points(x, y, quiet, spacing / 4, max_distance=spacing, strikes=strikes)

    made = along_strike(survey.values)
    truth = survey.truth_on(made)
    offsets = np.random.default_rng(0).normal(0, _STRIPES * np.nanstd(truth), len(x))[survey.line]
    grids = [grid_points(x, y, survey.values, spacing / 4, max_distance=spacing).grid]
    for grid in (made.grid, along_strike(survey.values + offsets).grid):
        grids += [grid, microlevel(grid, lines.usual_spacing(), lines.usual_azimuth).levelled]
    errors = [np.nanstd(grid.values - truth) / np.nanstd(truth) for grid in grids]

    spectrum, known = Spectrum(made.grid), np.isfinite(truth)
    true_tilt = survey.truth_on(made, tilt(survey.field))[known]
    heights = Roughness(made.grid).denoising_height(), *(spacing * np.array([0, 0.125, 0.25, 0.5]))
    likeness = [
        np.corrcoef(tilt(Gradient(spectrum, upward=height)).values[known], true_tilt)[0, 1]
        for height in heights
    ]
    steps = join_blocks(x, y, survey.exact, lines)[1]
    return [*errors, len(steps), likeness[0], max(likeness), *_euler(survey, spectrum, truth)]


def _euler(survey: FlownSurvey, spectrum: Spectrum, truth: np.ndarray) -> list[float]:
    """Each depth against the nearest that the true field gives, in the same windows."""
    grid, noise = spectrum.grid, estimate_noise(spectrum)
    found = euler_depths(
        spectrum, 1, noise=noise, line_spacing=survey.spacing, line_azimuth=survey.azimuth
    )
    window = default_window(grid, noise, survey.spacing)
    right = euler_depths(
        grid.with_values(truth), 1, window=window, upward=found.upward, max_error=1, noise=noise
    )
    cells, nearest = spatial.cKDTree(right.position).query(found.position)
    is_near = cells * grid.cell.width < survey.spacing / 2
    if not is_near.any():
        return [len(found.depth), np.nan, np.nan]
    depth, error, true = found.depth[is_near], found.error[is_near], right.depth[nearest[is_near]]
    return [len(found.depth), np.median(depth / true), np.mean(np.abs(depth - true) < 2 * error)]
