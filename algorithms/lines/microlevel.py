"""Removes the corrugation that flight lines leave in a grid."""

from ...core import tr
from ...core.microlevelling import STRIPE_LENGTH
from ...potfield_qgis.operations.lines.microlevelling import MicrolevelOptions, remove_corrugation
from ..base import About, Algorithm, Job, Mark
from ..grids import grid_input, input_grid, write_maps
from ..layers import grid_output, optional_grid_output
from ..parameters import Parameter, advanced, number


class Microlevel(Algorithm):
    about = About(
        id="microlevel",
        title=tr("Microlevel (remove corrugation)"),
        tags=tr(
            "microlevelling, decorrugation, destripe, stripes, flight lines, level errors, "
            "microleveling, micro-levelling, micro-leveling, decorrugate, destriping, line noise"
        ),
        shows=tr(
            "The grid without the stripes that small level errors draw along the flight lines. "
            "What was removed can be written too: it should show stripes and no geology."
        ),
        use=tr(
            "After tie-line levelling and gridding, and before derivatives, which magnify the "
            "stripes. A grid that Potfield made has its lines on record. For another, give their "
            "spacing and azimuth; otherwise they are estimated, and faint stripes are left "
            "unchanged."
        ),
        units=tr("The grid's own. The spacing is in metres and the azimuth from true north."),
        limits=tr(
            "A dyke that runs along the lines stays only if it is much stronger than the stripes "
            "round it. So does a lone bad line, unless you give its size as the largest stripe; "
            "give that too where a swarm of dykes follows the lines. "
            "Errors broader than eight line spacings stay, and lines must be straight and "
            "parallel: treat blocks of other headings, and ties, in runs of their own."
        ),
        source=tr(
            "A Wiener estimate along each line, weighted by the local strength of the geology."
        ),
    )
    marks = (Mark.PREPARED,)

    def parameters(self) -> list[Parameter]:
        azimuth = tr("Azimuth of the lines (degrees from true north; unset: from the grid)")
        limit = tr("Largest stripe to remove (the grid's unit; unset: from the stripes nearby)")
        length = tr("Correlation length of the errors along a line (m; unset: {count} spacings)")
        return [
            *grid_input(is_checked=False),
            number(
                "LINE_SPACING", tr("Line spacing (m; unset: from the grid)"), low=0, optional=True
            ),
            number("LINE_AZIMUTH", azimuth, low=-360, high=360, optional=True),
            advanced(number("MAX_AMPLITUDE", limit, low=0, optional=True)),
            advanced(
                number("STRIPE_LENGTH", length.format(count=STRIPE_LENGTH), low=0, optional=True)
            ),
            grid_output(tr("Microlevelled grid")),
            optional_grid_output("CORRUGATION", tr("Corrugation that was removed")),
        ]

    def execute(self, job: Job) -> None:
        made = remove_corrugation(input_grid(job), job.options(MicrolevelOptions), job.log)
        write_maps(job, made, "OUTPUT", "CORRUGATION")
