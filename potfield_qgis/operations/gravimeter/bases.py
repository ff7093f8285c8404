"""The known stations that a gravimeter's readings are tied to."""

import re
from collections.abc import Sequence

import numpy as np

from ....core import PotfieldError
from ....core.gravimeter.equations import Base
from ....core.gravimeter.network import Network
from ....core.gravimeter.readings import station_key
from ....core.gravity.stations import absolute_gravity
from ...common import Log, short_list, shortened
from ...formats.numerals import field_numbers
from .options import LoopOptions

_GRAVITY_RANGE = 10_000.0  # mGal, from the highest peak to the poles
_WORST_BASES = 0.2  # mGal; two stations of a national network agree better


def given_bases(options: LoopOptions) -> list[Base]:
    """BASE_STATION, and then MORE_BASES, under the names that the user typed."""
    name = options.base_station
    bases = [Base(name, options.base_gravity, options.base_error)]
    for entry in filter(str.strip, re.split("[;\n]", options.more_bases)):
        name, _, value = entry.rpartition("=")
        numbers = field_numbers(re.split(r"±|\+/?-", value, maxsplit=1))
        if not (name.strip() and np.isfinite(numbers).all()) or "=" in name:
            raise PotfieldError(
                "The base “{entry}” cannot be read; write the bases as in B2=979612.34; "
                "B3=979580.1+-0.02 (MORE_BASES).",
                entry=shortened(entry),
            )
        bases.append(Base(name.strip(), *numbers))
        if abs(bases[-1].gravity - bases[0].gravity) > _GRAVITY_RANGE:
            raise PotfieldError(
                "The bases {first} and {other} differ by more than gravity does on Earth; give "
                "both in mGal.",
                first=bases[0].station,
                other=bases[-1].station,
            )
    return bases


def found_bases(bases: Sequence[Base], stations: Sequence[str], log: Log) -> list[Base]:
    """The bases under the names that they have in the readings."""
    spellings = {station_key(name): name for name in stations}
    found: dict[str, Base] = {}
    for base in bases:
        name = spellings.get(station_key(base.station))
        if name is None:
            raise PotfieldError(
                "The base “{base}” was not read; choose one of the stations {names}.",
                base=shortened(base.station),
                names=short_list(stations),
            )
        if name in found:
            raise PotfieldError("The base {base} is given twice; keep one.", base=name)
        found[name] = base._replace(station=name)
    try:
        absolute_gravity(np.array([bases[0].gravity]), 1)
    except PotfieldError:
        log.warn(
            "{value:.10g} is not absolute gravity in mGal, which is near 980 000, so the results "
            "are only relative to the base, and cannot be reduced to anomalies.",
            value=bases[0].gravity,
        )
    return list(found.values())


def check_bases(network: Network) -> None:
    """Refuse bases that contradict each other, where nothing shows which of them is wrong."""
    for blunder in network.blunders:
        if len(blunder.bases) > 1 and blunder.size > _WORST_BASES:
            raise PotfieldError(
                "The bases {names} disagree with the readings by {size:.3f} mGal. Correct the "
                "wrong one or give its standard error (MORE_BASES, BASE_ERROR), or if the meter's "
                "scale may be off, estimate it (SCALE).",
                names=short_list(blunder.bases),
                size=blunder.size,
            )
