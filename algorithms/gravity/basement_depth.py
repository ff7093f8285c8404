"""The depth of a basin from its residual gravity."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
)

from ...core.basement import Basement, Fill, basement_depth
from ...core.basement.checks import is_contrast_enough, is_level_borne_out
from ...core.errors import PotfieldError
from ...core.text import rounded, tr
from ...potfield_qgis.common import memory
from ...potfield_qgis.common.log import Log
from ...potfield_qgis.crs.reprojector import Locator
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.operations import known_depths
from ...potfield_qgis.operations.survey import Fields, Survey, SurveyOptions
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.raster import Product, Raster
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..grids import grid_input, read_grid, write_result
from ..parameters import Parameter, advanced, grid_output, number, optional_grid_output
from .units import mgal_per_unit

_POOR_FIT = 0.1  # of the predicted gravity, as root mean squares


class BasementDepth(Algorithm):
    about = About(
        id="basementdepth",
        title=tr("Depth to basement from gravity"),
        tags=tr(
            "basement, basin, depth, inversion, sediment thickness, bedrock, Bott, wells, gravity, "
            "density contrast, compaction"
        ),
        shows=tr(
            "The floor of a sedimentary basin that explains a residual gravity grid, with the "
            "gravity that it predicts and the misfit."
        ),
        use=tr(
            "On a residual that is zero over bare basement. Or give the basement's outcrop and "
            "the wells that reached it: the floor then passes through them, and a smooth regional "
            "takes up the rest. Give a decay depth if the fill compacts downward."
        ),
        units=tr(
            "Gravity is in mGal, and depths in metres below the ground. The contrast is the "
            "fill's density less the basement's in kg/m³, so it is negative for a light fill."
        ),
        limits=tr(
            "A wrong contrast or a sloping regional can fit as well as the truth, with wrong "
            "depths; only wells can tell. Light bodies in the basement look like basins. The "
            "ground is taken as level, and relief shorter than twice its depth is smoothed, faults "
            "included."
        ),
        source=tr("A least-squares fit of prisms, by a method of Potfield's own."),
    )

    def parameters(self) -> list[Parameter]:
        grid, *grid_options = grid_input(tr("Residual gravity"))
        kinds, source = QgsProcessing.SourceType, QgsProcessingParameterFeatureSource
        contrast = tr("Density contrast of the fill (kg/m³; negative if it is light)")
        decay = tr("Depth at which the contrast has fallen to 37 % (m; unset: constant)")
        depth = tr("Depth to basement in the wells (m)")
        level = tr("Gravity over bare basement (mGal; unset: zero, if the grid bears that out)")
        clearance = tr("Height of the grid above the ground (m; unset: as it was continued)")
        return [
            grid,
            number("DENSITY_CONTRAST", contrast, -350),
            number("DECAY_DEPTH", decay, optional=True),
            source("OUTCROP", tr("Outcrop of basement"), [kinds.TypeVectorPolygon], optional=True),
            source("WELLS", tr("Wells to basement"), [kinds.TypeVectorPoint], optional=True),
            QgsProcessingParameterField("DEPTH_FIELD", depth, None, "WELLS", optional=True),
            advanced(number("LEVEL", level, optional=True)),
            advanced(number("CLEARANCE", clearance, optional=True)),
            advanced(number("SMOOTHING", tr("Smoothing (more for noisy data)"), 1)),
            *grid_options,
            grid_output(tr("Depth to basement")),
            optional_grid_output("PREDICTED", tr("Predicted gravity")),
            optional_grid_output("MISFIT", tr("Misfit")),
            optional_grid_output("REGIONAL", tr("Gravity of the basement")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("RMS_MISFIT", tr("Misfit (mGal, root mean square)")),
            QgsProcessingOutputNumber("ITERATIONS", tr("Iterations")),
        ]

    def execute(self, job: Job) -> None:
        settings = job.settings
        fill = Fill(settings.number("DENSITY_CONTRAST"), settings.optional_number("DECAY_DEPTH"))
        source = read_grid(job, expectations.RESIDUAL_GRAVITY, memory.Need(110))
        known = _known_depths(job, source)
        found = basement_depth(
            source.grid.with_result(source.grid.values * mgal_per_unit(job, source)),
            fill,
            level=settings.optional_number("LEVEL") or 0.0,
            known_depths=known,
            clearance=_clearance(job, source),
            smoothing=settings.number("SMOOTHING"),
            progress=job.log.step(0.05, 0.95),
        )
        _check_floor(job, found, fill)
        job.results.update(RMS_MISFIT=_rms(found.misfit.values), ITERATIONS=found.iterations)
        _report_fit(found, job.log)
        _report_depths(found, known[np.isfinite(known) & ~source.grid.gaps], job.log)
        product = Product(tr("depth to basement"), "m", raster_styles.DEPTH, Quantity.LENGTH)
        write_result(job, "OUTPUT", found.depth, source, product)
        for name, grid, label, look in (
            ("PREDICTED", found.predicted, tr("predicted gravity"), raster_styles.FIELD),
            ("MISFIT", found.misfit, tr("misfit"), raster_styles.SIGNED),
            ("REGIONAL", found.regional, tr("gravity of the basement"), raster_styles.FIELD),
        ):
            if job.outputs.wants(name):
                write_result(
                    job, name, grid, source, Product(label, "mGal", look, Quantity.GRAVITY)
                )


def _clearance(job: Job, source: Raster) -> float:
    """The one given, or else the height by which a ground survey was continued."""
    given, record = job.settings.optional_number("CLEARANCE"), source.record
    if given is not None and given < record.rise:
        raise PotfieldError(
            tr(
                "The grid was continued by {rise:+g} m, so it lies at least that high above the "
                "ground; include that in its height, or leave the height unset (CLEARANCE)."
            ).format(rise=record.rise)
        )
    if given is not None:
        return given
    if record.height or record.rise < 0:
        raise PotfieldError(
            tr(
                "By its record, the grid may not lie on the ground; give its height above the "
                "ground (CLEARANCE)."
            )
        )
    if record.rise:
        job.settings.settle("CLEARANCE", record.rise)
        job.log.info(
            tr("The grid was continued by {rise:+g} m, which is allowed for.").format(
                rise=record.rise
            )
        )
    return record.rise


def _known_depths(job: Job, source: Raster) -> np.ndarray:
    """Metres in each cell, or NaN. A well wins over the outcrop."""
    known = np.full(source.grid.shape, np.nan)

    def locator(name: str) -> Locator:
        crs = job.inputs.vector(name).crs
        return Locator(crs, source.where, job.settings.datum_shifts, job.log)

    if job.settings.is_set("OUTCROP"):
        outcrop = job.inputs.vector("OUTCROP")
        known[known_depths.outcrop_cells(outcrop, locator("OUTCROP"), source.grid, job.log)] = 0
    if job.settings.is_set("WELLS"):
        field = job.settings.text("DEPTH_FIELD")
        if not field:
            raise PotfieldError(tr("Choose the field of the wells' depths (DEPTH_FIELD)."))
        options = SurveyOptions(keep_all=job.settings.flag("KEEP_ALL"))
        fields, step = Fields(field, lengths=[field]), job.log.step(0, 0)
        wells = Survey(job.inputs.vector("WELLS"), fields, options, job.log, step)
        depths = known_depths.well_depths(wells, locator("WELLS"), source.grid, job.log)
        known = np.where(np.isfinite(depths), depths, known)
    return known


def _check_floor(job: Job, found: Basement, fill: Fill) -> None:
    if not is_contrast_enough(found):
        raise PotfieldError(
            tr(
                "No smooth floor under this fill explains the anomaly's peak. Give a larger "
                "contrast (DENSITY_CONTRAST), one that decays more slowly (DECAY_DEPTH), or for a "
                "narrow trough less smoothing (SMOOTHING)."
            )
        )
    is_tied = any(map(job.settings.is_set, ("LEVEL", "OUTCROP", "WELLS")))
    if not is_tied and not is_level_borne_out(found, fill):
        raise PotfieldError(
            tr(
                "The grid shows no bare basement at 0 mGal, so a regional may still be in it and "
                "the depths would be wrong. Give the gravity over bare basement (LEVEL), its "
                "outcrop (OUTCROP) or wells that reached it (WELLS)."
            )
        )


def _report_fit(found: Basement, log: Log) -> None:
    misfit, predicted = _rms(found.misfit.values), _rms(found.predicted.values)
    log.result(
        tr(
            "After {count} iterations the misfit is {misfit} mGal (root mean square), and {most} "
            "at most. The last iterations moved the floor by {move:.2g} % of its depth."
        ).format(
            count=found.iterations,
            misfit=rounded(misfit),
            most=rounded(np.nanmax(np.abs(found.misfit.values))),
            move=100 * found.last_move,
        )
    )
    if not found.converged:
        log.warn(tr("The floor has not settled; use more smoothing (SMOOTHING)."))
    if misfit > _POOR_FIT * predicted:
        log.warn(
            tr(
                "The basin leaves {misfit} mGal unexplained, against {predicted} that it explains. "
                "Look at the misfit (MISFIT): where it is broad and the depth is zero, the gravity "
                "over bare basement is not the one assumed; give it (LEVEL), or the outcrop. Where "
                "it lies over the deepest part, the contrast is too small."
            ).format(misfit=rounded(misfit), predicted=rounded(predicted))
        )


def _report_depths(found: Basement, known: np.ndarray, log: Log) -> None:
    if (known > 0).any():
        untied = found.untied[known > 0]
        log.result(
            tr(
                "Before it was tied to the wells, the floor missed them by {miss} m (root mean "
                "square), and was {ratio:.2f} times as deep."
            ).format(miss=rounded(_rms(untied)), ratio=1 + untied.sum() / known.sum())
        )
    if known.size:
        regional = found.regional.values
        log.result(
            tr("The known depths leave {low} to {high} mGal to the basement itself.").format(
                low=rounded(np.nanmin(regional)), high=rounded(np.nanmax(regional))
            )
        )


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.nanmean(values**2)))
