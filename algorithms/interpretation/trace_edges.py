"""Contacts and multiscale edges as lines."""

from ...core import tr
from ...potfield_qgis.operations.interpretation.contacts import TraceOptions, trace_contacts
from ...potfield_qgis.vectors.writer import write_features
from ..base import About, Algorithm, Job
from ..grids import LEVEL_SURVEY, grid_input, input_grid
from ..layers import LINES, vector_output
from ..parameters import Parameter, advanced, choice, number, optional_text


class TraceEdges(Algorithm):
    about = About(
        id="traceedges",
        title=tr("Trace contacts"),
        tags=tr(
            "contacts, edges, faults, lineaments, worms, multiscale, ridges, maxima, TAHG, "
            "worming, edge detection, boundary analysis, maxspots, structures"
        ),
        shows=tr(
            "Lines along the edges of bodies. They follow the ridges of the horizontal gradient or "
            "of TAHG, with the field's high side on their right."
        ),
        use=tr(
            "To draft contacts and faults. Give it the field itself, and not an edge map. TAHG "
            "adds the weak and deep edges. A list of heights gives multiscale edges (worms): "
            "major contacts persist to great heights, and move down dip."
        ),
        units=tr(
            "strength is the mean horizontal gradient in the grid's unit per metre. length and "
            "the height above the survey are in metres, and strike in degrees from true north. "
            "straight runs from 1 for a straight line to 0 for a ring, whose strike means nothing."
        ),
        limits=tr(
            "It needs gravity, or magnetic data reduced to the pole and free of remanence. Lines "
            "lie down dip of a sloping contact, round off corners, and draw a body that is "
            "narrower than its depth too wide. Stripes along flight lines are traced too."
        )
        + LEVEL_SURVEY,
        source=tr("Cordell and Grauch (1985); Ferreira et al. (2013); Archibald et al. (1999)."),
    )

    def parameters(self) -> list[Parameter]:
        heights = tr("Heights for multiscale edges (m, such as 0, 100, 200, 400)")
        strength = tr("Least strength (% of the strong edges; unset: 5, or 1 for TAHG)")
        length = tr("Shortest line (m; unset: ten times the smoothing)")
        smoothing = tr("Least smoothing (m; unset: from the noise)")
        return [
            *grid_input(tr("Gravity or pole-reduced magnetic grid")),
            choice(
                "METHOD",
                tr("Ridges to trace"),
                [tr("Horizontal gradient (main contacts)"), tr("TAHG (weak contacts too)")],
            ),
            optional_text("HEIGHTS", heights),
            advanced(number("MIN_STRENGTH", strength, low=0, high=100, optional=True)),
            advanced(number("MIN_LENGTH", length, low=0, optional=True)),
            advanced(number("SMOOTHING", smoothing, low=0, optional=True)),
            vector_output(tr("Contacts"), LINES),
        ]

    def execute(self, job: Job) -> None:
        made = trace_contacts(input_grid(job), job.options(TraceOptions), job.log)
        write_features(job.outputs, "OUTPUT", *made)
