"""Removes the corrugation that flight lines leave in a grid."""

from __future__ import annotations

import numpy as np

from ...core.checks import check_filterable
from ...core.grid import Grid
from ...core.microlevelling import (
    STRIPE_LENGTH,
    Microlevelled,
    bytes_needed,
    find_stripes,
    microlevel,
    spacings_shown,
)
from ...core.text import tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid, write_result
from ..parameters import Parameter, advanced, grid_output, number, optional_grid_output

_ASTRAY = 2  # degrees, by which a stripe leaves its line within its length
#: A share of the grid's standard deviation that is too much for what levelling leaves.
_SUSPECT = 0.25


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
            "stripes. A grid that Potfield made knows its lines. For another, give their spacing "
            "and azimuth; otherwise they are estimated, and faint stripes are left unchanged."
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
        length = tr("Length over which a line's error stays alike (m; unset: {count} spacings)")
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
        source = read_grid(job, expectations.ANYTHING, memory.Need(5), one_cell=False)
        grid = source.grid
        check_filterable(grid)
        lines = _recorded_lines(job, source) or _lines(job, grid)
        parts = _remove(job, grid, *lines) if lines else None
        label = tr("microlevelled") if parts else ""
        parts = parts or Microlevelled(grid, grid.with_result(grid.values - grid.values))
        product = Product(label, "{field}", raster_styles.FIELD)
        write_result(job, "OUTPUT", parts.levelled, source, product)
        if job.outputs.wants("CORRUGATION"):
            product = Product(tr("corrugation"), "{field}", raster_styles.SIGNED, Quantity.OTHER)
            write_result(job, "CORRUGATION", parts.corrugation, source, product)


def _remove(job: Job, grid: Grid, spacing: float, azimuth: float) -> Microlevelled | None:
    """None if no azimuth was given, and what runs along it is too strong to be trusted."""
    job.memory.refuse_beyond(bytes_needed(grid, spacing, azimuth) / memory.MEGABYTE)
    parts = microlevel(
        grid,
        spacing,
        azimuth,
        length=job.settings.optional_number("STRIPE_LENGTH") or None,
        limit=job.settings.optional_number("MAX_AMPLITUDE") or None,
        progress=job.log.step(0.2, 0.9),
    )
    removed = parts.corrugation.values
    typical, most = np.sqrt(np.nanmean(removed**2)), np.nanmax(np.abs(removed))
    if typical > _SUSPECT * np.nanstd(grid.values):
        if not job.settings.is_set("LINE_AZIMUTH"):
            job.log.warn(
                tr(
                    "The stripes towards {azimuth:.1f}° are strong enough to be dykes, and the "
                    "grid is left unchanged; if they are level errors, give that as LINE_AZIMUTH."
                ).format(azimuth=azimuth)
            )
            return None
        job.log.warn(
            tr(
                "Much of the field was removed; look for geology in the corrugation "
                "(CORRUGATION), and if there is any, give the largest stripe (MAX_AMPLITUDE)."
            )
        )
    job.log.result(
        tr("Removed: {typical:.3g} (root mean square), and {most:.3g} at most.").format(
            typical=typical, most=most
        )
    )
    return parts


def _recorded_lines(job: Job, source: Raster) -> tuple[float, float] | None:
    """The spacing and the azimuth, by the grid's record. None if other lines are meant."""
    recorded, azimuth = source.record.lines, job.settings.optional_number("LINE_AZIMUTH")
    if recorded is None or (azimuth is not None and _is_astray(azimuth, recorded.azimuth)):
        return None
    closest, widest = spacings_shown(source.grid, recorded.azimuth)
    if not closest <= recorded.spacing <= widest:
        return None
    job.log.info(
        tr("The grid was made from lines {spacing:.4g} m apart, towards {azimuth:.1f}°.").format(
            **recorded._asdict()
        )
    )
    spacing = job.settings.optional_number("LINE_SPACING") or recorded.spacing
    return spacing, recorded.azimuth if azimuth is None else azimuth


def _is_astray(azimuth: float, other: float) -> bool:
    return abs((other - azimuth + 90) % 180 - 90) > _ASTRAY


def _lines(job: Job, grid: Grid) -> tuple[float, float] | None:
    """The spacing and the azimuth, as given or estimated; None if neither way tells them."""
    spacing = job.settings.optional_number("LINE_SPACING") or None
    azimuth = job.settings.optional_number("LINE_AZIMUTH")
    found = find_stripes(grid, progress=job.log.step(0, 0.1))
    if azimuth is not None:
        if found and _is_astray(azimuth, found.azimuth):
            job.log.warn(
                tr(
                    "The clearest stripes run towards {found:.1f}° from true north, not "
                    "{given:g}°; if they are the lines, give that azimuth (LINE_AZIMUTH)."
                ).format(found=found.azimuth, given=azimuth)
            )
        if spacing is None:
            found = find_stripes(grid, azimuth=azimuth, progress=job.log.step(0.1, 0.2))
    if found and azimuth is None:
        azimuth = found.azimuth
        job.log.info(
            tr("Estimated from the stripes: the lines run towards {azimuth:.1f}°.").format(
                azimuth=azimuth
            )
        )
    if found and spacing is None:
        spacing = found.spacing
        job.log.info(
            tr("Estimated from the stripes: the lines are roughly {spacing:g} m apart.").format(
                spacing=float(f"{spacing:.2g}")
            )
        )
    if spacing is None or azimuth is None:
        job.log.warn(
            tr(
                "The grid shows no clear corrugation, and is left unchanged; to remove faint "
                "stripes, give both the spacing (LINE_SPACING) and the azimuth (LINE_AZIMUTH)."
            )
        )
        return None
    return spacing, azimuth
