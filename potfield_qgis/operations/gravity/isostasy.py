"""The isostatic residual and the Moho, from a Bouguer grid and a DEM."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ....core import PotfieldError, rounded, tr
from ....core.gravity.bouguer import bouguer_anomaly
from ....core.gravity.isostasy import Compensation, Root
from ...common import Log, Need
from ...display import raster_styles
from ...provenance import Mark, Provenance, Quantity, expectations
from ...rasters.raster import GridResult, Product
from ..grids import GridInput, mgal_per_unit
from . import terrain
from .options import ClosedBasins, TerrainOptions

#: With the switches, what the residual must share with its Bouguer anomaly.
RECORDED_NUMBERS = "density", "water_density", "lake_density", "ice_density", "radius"
_SWITCHES = "curvature", "dry_land", "closed_basins"


@dataclass(frozen=True)
class IsostasyOptions(TerrainOptions):
    """Depths are metres, and the contrast is in kg/m³."""

    moho_depth: float = Compensation.moho_depth
    density_contrast: float = Compensation.density_contrast
    elastic_thickness: float = 0
    #: Settings at their defaults give way to the Bouguer anomaly's, but for those named here.
    typed: Sequence[str] = ()
    #: Whether to map its depth too.
    moho: bool = False


def correct_isostasy(grid: GridInput, options: IsostasyOptions, log: Log) -> list[GridResult]:
    """The residual, the regional, and on request the depth of the Moho."""
    compensation = Compensation(
        options.moho_depth, options.density_contrast, options.elastic_thickness
    )
    source = grid.read(expectations.BOUGUER, Need(3, from_disk=True), log)
    shared = _as_recorded(options, source.record, log)
    options = replace(options, **shared)
    options = replace(options, closed_basins=ClosedBasins(options.closed_basins))
    reduction, size = options.reduction(), mgal_per_unit(source, log)
    height, moho = terrain.observation_height(options.height, source.record), []
    with terrain.under_grid(grid, source, reduction, options, log) as (overlay, reduction, cover):
        terrain.report_height(log, height)
        rows, columns = overlay.outline
        root = Root(
            overlay.dem,
            rows,
            columns,
            reduction,
            compensation,
            height=height,
            clearance=source.record.rise,
            cover=cover,
            progress=log.step(0.05, 0.8),
        )
        _report(log, root, compensation)
        effect = overlay.evaluate(lambda r, c, _: root.effect(r, c), log.step(0.8, 0.9))
        if options.moho:
            depth = overlay.evaluate(lambda r, c, _: root.moho_depth(r, c), log.step(0.9, 1))
            product = Product(tr("Moho depth"), "m", raster_styles.DEPTH, Quantity.LENGTH)
            moho = [source.result(depth, product)]
    residual, look = bouguer_anomaly(source.grid, effect, mgal_per_unit=size), raster_styles.FIELD
    product = Product(tr("isostatic residual"), "mGal", look, Quantity.ISOSTATIC)
    return [
        source.result(residual, product, **shared),
        source.result(effect, Product(tr("isostatic regional"), "mGal", look, Quantity.GRAVITY)),
        *moho,
    ]


def _as_recorded(options: IsostasyOptions, record: Provenance, log: Log) -> dict[str, Any]:
    """The settings that the user left alone, as the last Bouguer correction had them."""
    steps = record.marked(Mark.BOUGUER_GRID, Mark.BOUGUER_STATIONS)
    earlier, shared, taken = steps[-1].settings if steps else {}, {}, []
    _check_can_follow(options, earlier)
    for name in (*RECORDED_NUMBERS, *_SWITCHES):
        given, usual = getattr(options, name), getattr(TerrainOptions, name)
        used = earlier.get(name.upper(), usual)
        if given == usual and name not in options.typed:
            shared[name] = used
            taken += [f"{name.upper()}={used}"] * (used != usual)
        elif name in RECORDED_NUMBERS and name.upper() in earlier and given != used:
            log.warn(
                "The Bouguer anomaly was made with {name} at {used:g}, and the roots take "
                "{given:g} as you gave it; unset it to use the same.",
                name=name.upper(),
                used=used,
                given=given,
            )
    if taken:
        log.info("As in the Bouguer anomaly: {settings}.", settings=", ".join(taken))
    return shared


def _check_can_follow(options: IsostasyOptions, earlier: Mapping[str, Any]) -> None:
    if earlier.get("DATUM_HEIGHT", earlier.get("DATUM")):
        raise PotfieldError(
            "The Bouguer anomaly keeps the rock below its datum, and the roots hold up all rock "
            "above sea level; make the anomaly again with the datum at sea level (DATUM)."
        )
    if earlier.get("ICE_FIELD") and options.ice_bed is None and "ice_density" not in options.typed:
        raise PotfieldError(
            "The stations were reduced with ice under them, which the DEM does not tell from "
            "rock. Give its bed (ICE_BED); for small glaciers, give only a density (ICE_DENSITY), "
            "and the ice counts as rock."
        )


def _report(log: Log, root: Root, compensation: Compensation) -> None:
    log.info(
        "The Moho is {depth:g} m deep under ground at sea level, with a contrast of {contrast:g} "
        "kg/m³ and an elastic thickness of {thickness:g} m.",
        depth=compensation.moho_depth,
        contrast=compensation.density_contrast,
        thickness=compensation.elastic_thickness,
    )
    doubt = tr(
        "Up to {share:.0f} % of the roots' attraction comes from beyond the DEM, where the ground "
        "is taken to be like the DEM's rim. Each 100 m by which it differs is worth {error} mGal."
    ).format(share=100 * root.doubt.share, error=rounded(root.doubt.per_100_metres))
    if root.doubt.is_large:
        log.warn(tr("The DEM is too narrow for isostasy; use a wider one.") + " " + doubt)
    else:
        log.info(doubt)
    if root.breaks_through:
        log.warn(
            "Under the deepest water the Moho would rise above the sea floor, and is held there; "
            "give a deeper Moho or a larger contrast."
        )
