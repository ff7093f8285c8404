"""What the footer says of the map's coordinates, and of how its grids were made."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from qgis.core import QgsUnitTypes

from ...core import PotfieldError, rounded, tr
from ..common import SilentLog, to_date
from ..provenance import Mark, Quantity
from ..provenance.record import AppliedStep, Provenance
from ..rasters.main_field import field_at_centre
from ..rasters.raster import Raster
from .panel_letters import letters
from .view import View


def processing_notes(rasters: Sequence[Raster]) -> list[str]:
    """The facts on the grids' records, each once, and with its panels unless it holds for all."""
    holders: dict[str, list[int]] = {}
    for index, raster in enumerate(rasters):
        for fact in dict.fromkeys(_facts(raster)):
            holders.setdefault(fact, []).append(index)
    return [
        fact if len(panels) == len(rasters) else f"({letters(panels)}) {fact}"
        for fact, panels in holders.items()
    ]


def _facts(raster: Raster) -> Iterator[str]:
    record = raster.record
    for step in record.steps:
        # A record is text in the user's file, and may hold anything.
        with suppress(KeyError, TypeError, ValueError, PotfieldError):
            if Mark.DIRECTION_CHANGED in step.marks:
                yield from _directions(step, raster)
            elif Mark.BOUGUER_GRID in step.marks or (
                Mark.BOUGUER_STATIONS in step.marks and _is_of_bouguer(record)
            ):
                yield tr("Bouguer density {density:g} kg/m³.").format(
                    density=step.settings["DENSITY"]
                )
    if record.rise:
        up, down = tr("Continued upward by {height} m."), tr("Continued downward by {height} m.")
        yield (up if record.rise > 0 else down).format(height=rounded(abs(record.rise)))


def _is_of_bouguer(record: Provenance) -> bool:
    """The stations' free-air anomaly has their density on its record too, but owes it nothing."""
    fields = [str(step.settings.get("FIELD")).lower() for step in record.steps]
    if record.marked(Mark.BOUGUER_GRID):
        return False
    is_reduced = record.quantity in (Quantity.BOUGUER, Quantity.ISOSTATIC)
    return is_reduced or any(f.startswith("bouguer") for f in fields)


def _directions(step: AppliedStep, raster: Raster) -> Iterator[str]:
    given = step.settings
    date = to_date(given["DATE"]) if given.get("DATE") else raster.record.date
    if "INCLINATION" in given:
        angles = _angles(given["INCLINATION"], given["DECLINATION"])
        yield tr("Field: {angles}.").format(angles=angles)
    elif date is not None:
        field = field_at_centre(raster.where, date, SilentLog()).direction
        yield tr("Field at the centre: {angles} (IGRF, {date}).").format(
            angles=_angles(field.inclination, field.declination), date=date
        )
    if "MAG_INCLINATION" in given:
        angles = _angles(given["MAG_INCLINATION"], given["MAG_DECLINATION"])
        yield tr("Magnetization: {angles}.").format(angles=angles)


def _angles(inclination: float, declination: float) -> str:
    dip, azimuth = (f"{round(a, 1) + 0.0:g}".replace("-", "−") for a in (inclination, declination))
    return tr("inclination {inclination}°, declination {declination}°").format(
        inclination=dip, declination=azimuth
    )


def coordinates_notes(view: View) -> list[str]:
    crs = view.labelled
    if not crs.isValid():
        return [tr("No CRS: coordinates taken as metres, and y as north.")]
    name = crs.description() if crs.description() not in ("", "unknown") else tr("Custom CRS")
    if crs.authid() and not crs.authid().startswith("USER"):
        name = f"{name} ({crs.authid()})"
    unit = QgsUnitTypes.toString(crs.mapUnits()).replace("meters", "metres")
    return [
        tr("{crs}, in {unit}.").format(crs=name, unit=unit),
        tr("Scale and true north hold at the map's centre.")
        if view.pixels(1).is_on_globe
        else tr("The arrow shows the local grid's north."),
    ]
