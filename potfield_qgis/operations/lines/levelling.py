"""Levels flight lines by their crossings with the ties."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ....core import PotfieldError, tr
from ....core.lines.drift import crossings_per_line
from ....core.lines.finding import Lines
from ....core.lines.levelling import Levelled, level_lines
from ....core.lines.seams import join_blocks
from ...common import Log
from ...provenance import Quantity
from ...vectors.added_fields import AddedFields
from ...vectors.flight_lines import amount, line_field, listed_lines
from ..surveys.survey import Fields, PointInput, Survey


@dataclass(frozen=True)
class LevelOptions:
    """Without `must_level`, a survey that cannot be levelled keeps its values."""

    field: str
    line_field: str = ""
    must_level: bool = True
    join_blocks: bool = True


class LevelledSurvey(NamedTuple):
    """The survey as it was read, its levelling, and the fields to add to it."""

    survey: Survey
    lines: Levelled
    fields: AddedFields
    #: The number of crossings and the median mis-ties, if it was levelled.
    misties: dict[str, float]


def level_survey(points: PointInput, options: LevelOptions, log: Log) -> LevelledSurvey:
    """Take each line's offset and drift out, and spread the steps between blocks."""
    names, misties = line_field(points.source, options.line_field), {}
    survey = Survey(points, Fields(options.field, line=names), log, 0.15)
    survey.rows.check_single_points()
    plane, lines, record = survey.plane, survey.lines, survey.record
    made = level_lines(plane.x, plane.y, survey.values, lines, log.step(0.15, 0.35))
    is_levelled = len(made.crossings) > 0 and not made.does_harm
    if is_levelled:
        misties = _report(log, made, lines, record.unit)
    elif options.must_level:
        raise PotfieldError(_why_not_levelled(made, lines))
    else:
        why_not = _why_not_levelled(made, lines)
        made = replace(made, values=survey.values, correction=0 * survey.values, after=made.before)
    values = _joined(log, survey, made.values) if options.join_blocks else made.values
    if not is_levelled:
        text = tr("The readings are left as they are.")
        log.warn(f"{why_not} {text}" if np.array_equal(values, survey.values) else why_not)
    added = AddedFields(
        survey.rows,
        {
            "level_corr": survey.for_rows(made.correction + (values - made.values)),
            "levelled": survey.for_rows(values),
        },
        {"level_corr": record.holding(Quantity.OTHER, record.unit), "levelled": record},
        tr("levelled") if is_levelled else "",
    )
    return LevelledSurvey(survey, made, added, misties)


def _joined(log: Log, survey: Survey, values: np.ndarray) -> np.ndarray:
    if not survey.lines.is_line_survey:
        return values
    plane = survey.plane
    values, steps = join_blocks(plane.x, plane.y, values, survey.lines, log.step(0, 0))
    if len(steps):
        log.result(
            "Two blocks meet at {count} ends of lines. Their step, {step} at the median, is "
            "spread along the lines (JOIN_BLOCKS).",
            count=len(steps),
            step=amount(np.median(np.abs(steps)), survey.record.unit),
        )
    return values


def _why_not_levelled(made: Levelled, lines: Lines) -> str:
    if made.does_harm:
        return tr(
            "Levelling by these crossings would add stripes between the lines. Filter out any leg "
            "that was flown at another height; or grid the lines and use Microlevel (microlevel)."
        )
    if not len(lines):
        return tr(
            "No lines can be found; put the points in the order of recording, or give a field "
            "with a name of its own for each line (LINE_FIELD)."
        )
    return tr(
        "No two lines cross, so there is nothing to level them by. Include the tie lines; or grid "
        "the lines and use Microlevel (microlevel)."
    )


def _report(log: Log, made: Levelled, lines: Lines, unit: str) -> dict[str, float]:
    before, after = (float(np.median(np.abs(own))) for own in (made.before, made.after))
    log.result(
        "The median mis-tie at {count} crossings was {before}, and is now {after}.",
        count=len(made.before),
        before=amount(before, unit),
        after=amount(after, unit),
    )
    for message, own in (
        (
            tr("The lines are moved by {size} (root mean square)."),
            (lines.line >= 0) & ~lines.on_tie,
        ),
        (tr("The ties are moved by {size} (root mean square)."), lines.on_tie),
    ):
        if own.any():
            size = np.sqrt(np.mean(made.correction[own] ** 2))
            log.result(message.format(size=amount(size * (size > before / 1000), unit)))
    if crossings_per_line(made.crossings) < 2:
        log.warn(
            "Most lines have only one crossing, so drift is not found, and nothing checks their "
            "offsets; look for stripes in the grid."
        )
    if off_line := int(((lines.line < 0) & (made.correction == 0)).sum()):
        log.warn("Readings that lie on no line, and keep their values: {count}.", count=off_line)
    if len(made.uncrossed):
        log.warn(
            "Lines that have no crossing, and keep their values: {count} ({names}).",
            count=len(made.uncrossed),
            names=listed_lines(lines, made.uncrossed),
        )
    return {"crossing_count": len(made.before), "mistie_before": before, "mistie_after": after}
