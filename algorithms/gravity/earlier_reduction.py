"""The settings of a Bouguer anomaly, which its isostatic residual must share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...core.errors import PotfieldError
from ...core.gravity import constants
from ...core.text import tr
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.record import Provenance
from ...potfield_qgis.run.job import Job
from ..parameters import Parameter

# Each with its value for an anomaly that has no record.
_NUMBERS = {
    "DENSITY": constants.ROCK_DENSITY,
    "WATER_DENSITY": constants.WATER_DENSITY,
    "LAKE_DENSITY": constants.LAKE_DENSITY,
    "ICE_DENSITY": constants.ICE_DENSITY,
    "RADIUS": constants.CAP_RADIUS / 1000,
}
# A dialog cannot leave these unset, so the record wins over their defaults.
_SWITCHES = "CURVATURE", "DRY_LAND", "CLOSED_BASINS"


def left_to_record(parameter: Parameter) -> Parameter:
    """The parameter without its default, if it is a number that the record gives."""
    if parameter.name() in _NUMBERS:
        label = tr("{label}; unset: as recorded, or {usual:g}")
        parameter.setDescription(
            label.format(label=parameter.description(), usual=_NUMBERS[parameter.name()])
        )
        parameter.setDefaultValue(None)
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def follow_record(job: Job, record: Provenance) -> None:
    """Settle what the user left alone, as the last reduction had it."""
    steps = [step.settings for step in record.marked(Mark.BOUGUER_GRID, Mark.BOUGUER_STATIONS)]
    earlier, settings, taken = steps[-1] if steps else {}, job.settings, {}
    _check_can_follow(job, earlier)
    for name, usual in _NUMBERS.items():
        used = earlier.get(name, usual)
        if not settings.is_set(name):
            settings.settle(name, used)
            if used != usual:
                taken[name] = used
        elif name in earlier and settings.number(name) != used:
            job.log.warn(
                tr(
                    "The Bouguer anomaly was made with {name} at {used:g}, and the roots take "
                    "{given:g} as you gave it; unset it to use the same."
                ).format(name=name, used=used, given=settings.number(name))
            )
    for name in _SWITCHES:
        usual = settings.algorithm.parameterDefinition(name).defaultValue()
        if settings.as_dict()[name] == usual != earlier.get(name, usual):
            settings.settle(name, earlier[name])
            taken[name] = earlier[name]
    if taken:
        job.log.info(
            tr("As in the Bouguer anomaly: {settings}.").format(
                settings=", ".join(f"{name}={value}" for name, value in taken.items())
            )
        )


def _check_can_follow(job: Job, earlier: Mapping[str, Any]) -> None:
    if earlier.get("DATUM_HEIGHT", earlier.get("DATUM")):
        raise PotfieldError(
            tr(
                "The Bouguer anomaly keeps the rock below its datum, and the roots hold up all "
                "rock above sea level; make the anomaly again with the datum at sea level (DATUM)."
            )
        )
    if earlier.get("ICE_FIELD") and not any(map(job.settings.is_set, ("ICE_BED", "ICE_DENSITY"))):
        raise PotfieldError(
            tr(
                "The stations were reduced with ice under them, which the DEM does not tell from "
                "rock. Give its bed (ICE_BED); for small glaciers, give only a density "
                "(ICE_DENSITY), and the ice counts as rock."
            )
        )
