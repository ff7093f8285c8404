"""What the steps choose by themselves, judged on the surveys of `survey_family`."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from survey_family import SPACINGS, FlownSurvey, family
from tables import header, row

from potfield.core.edges import Gradient, tilt
from potfield.core.fourier.spectrum import Spectrum
from potfield.core.gridding import Gridded, grid_points
from potfield.core.interpretation.euler import euler_depths
from potfield.core.lines.finding import find_lines
from potfield.core.lines.noise import without_noise
from potfield.core.lines.seams import join_blocks
from potfield.core.lines.strike import find_strikes
from potfield.core.microlevelling import microlevel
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
}


def choices(_: Path) -> None:
    header("spacing, in depths", *_COLUMNS)
    for times in SPACINGS:
        means = np.mean([_judged(survey) for *_, survey in family(spacings=[times])], axis=0)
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
    heights = Roughness(made.grid).calming_height(), *(spacing * np.array([0, 0.125, 0.25, 0.5]))
    likeness = [
        np.corrcoef(tilt(Gradient(spectrum, upward=height)).values[known], true_tilt)[0, 1]
        for height in heights
    ]
    steps = join_blocks(x, y, survey.exact, lines)[1]
    depths = euler_depths(spectrum, 1, line_spacing=spacing).depth
    return [*errors, len(steps), likeness[0], max(likeness), len(depths)]
