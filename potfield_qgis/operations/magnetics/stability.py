"""How a reduction to the pole scales each azimuth, and whether it is stable."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ....core import tr
from ....core.magnetics.direction import Direction
from ....core.magnetics.operators import SINGULAR_GAIN, STABLE_GAIN
from ....core.magnetics.pole import Method
from ....core.magnetics.stability import PoleResponse, pole_response
from ...common import Log
from ...crs.georeference import Georeference
from ...display import reports
from ...display.response_plot import response_figure
from .directions import given_magnetization, main_field
from .reduction import ReductionOptions

_RUINOUS_GAIN = 15.0  # that of an inclination of 15°


@dataclass(frozen=True)
class StabilityOptions(ReductionOptions):
    """The noise is for Wiener's filter, in percent of the signal."""

    noise: float = 10


class Stability(NamedTuple):
    """The filter's response for a field and a magnetization, and what that means."""

    response: PoleResponse
    field: Direction
    magnetization: Direction
    verdict: str
    notes: list[str]

    def save(self, path: Path, method: str) -> None:
        """Write the report for the method of that name."""
        angles = [
            (name, f"{own.inclination:.1f}°", f"{own.declination:.1f}°")
            for name, own in ((tr("Field"), self.field), (tr("Magnetization"), self.magnetization))
        ]
        figure = response_figure(self.response.gain, self.field.declination)
        blocks = [
            reports.paragraph(self.verdict),
            reports.picture(figure, tr("The filter's amplitude and phase")),
            reports.table(["", tr("Inclination"), tr("Declination")], angles),
            *map(reports.paragraph, self.notes),
        ]
        title = tr("Reduction to the pole: {method}").format(method=method)
        reports.write_report(path, title, blocks)


def judge_stability(where: Georeference | None, options: StabilityOptions, log: Log) -> Stability:
    """`where` is needed only to place a date."""
    options.report_unused(log)
    field = main_field(options, where, log).direction
    magnetization = given_magnetization(options, log) or field
    method, steeper, noise = options.method, options.pseudo_inclination, options.noise
    response = pole_response(
        field, magnetization, method=method, pseudo_inclination=steeper, noise=noise / 100
    )
    verdict, notes = _verdict(response.largest_gain), _notes(response, method, noise)
    (log.result if response.largest_gain <= _RUINOUS_GAIN else log.warn)(verdict)
    for note in notes:
        log.info(note)
    return Stability(response, field, magnetization, verdict, notes)


def _verdict(gain: float) -> str:
    if gain > SINGULAR_GAIN:
        return tr("Singular: the gain has no useful limit. Use the automatic method.")
    if gain > _RUINOUS_GAIN:
        text = tr(
            "Unstable: the largest gain is {gain:.3g}, and stripes along the declination will "
            "ruin the map. Use the automatic method."
        )
    elif gain > STABLE_GAIN:
        text = tr(
            "Marginal: the largest gain is {gain:.3g}, so a filter may leave faint stripes along "
            "the declination."
        )
    else:
        text = tr("Stable: the largest gain is {gain:.3g}.")
    return text.format(gain=gain)


def _notes(response: PoleResponse, asked: Method, noise: float) -> list[str]:
    notes = []
    if response.method is Method.CLASSICAL:
        return [tr("This is the classical filter, which restores every wave in full.")]
    if response.pseudo_inclination is not None:
        text = tr("The pseudo-inclination is {angle:g}°.")
        notes.append(text.format(angle=response.pseudo_inclination))
    else:
        text = tr("This is Wiener's filter for noise of {noise:g} % of the signal.")
        notes.append(text.format(noise=noise))
    text = tr("Waves from {percent:.0f} % of all azimuths come out at under half their true size.")
    notes.append(text.format(percent=100 * response.weakened_share))
    if response.method is not asked:
        notes.append(tr("The chosen method fits a model of the rocks, which fills those waves in."))
    if math.isfinite(response.classical_gain):
        text = tr("The classical filter's largest gain would be {gain:.3g}.")
        notes.append(text.format(gain=response.classical_gain))
    else:
        notes.append(tr("The classical filter would be singular."))
    return notes
