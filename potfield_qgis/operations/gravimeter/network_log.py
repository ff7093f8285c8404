"""What the adjustment of a gravimeter's readings has to tell."""

from collections.abc import Iterator, Sequence

import numpy as np

from ....core import tr
from ....core.gravimeter.blunders import WORST_NOISE, Blunder
from ....core.gravimeter.equations import FAST_DRIFT
from ....core.gravimeter.network import Network
from ....core.gravimeter.setups import Grouping
from ...common import Log, short_list
from ...display.loop_report import run_name, setup_name

_ENOUGH_REPEATS = 3
_BASES_DISAGREE = 3  # standard errors


def report_setups(grouping: Grouping, log: Log) -> None:
    setups = grouping.setups
    log.info(
        "{readings} readings make {setups} setups; {outliers} outliers are dropped.",
        readings=setups.count.sum(),
        setups=len(setups.count),
        outliers=np.count_nonzero(grouping.outliers),
    )
    if grouping.idle:
        log.info(
            "Of a stay of over an hour, only the first and the last half hour count; {count} "
            "readings between them are not used.",
            count=grouping.idle,
        )
    if len(unsteady := np.flatnonzero(setups.scatter > WORST_NOISE.setup)):
        log.warn(
            "Setups whose readings scatter by over {limit:g} mGal, and which get less weight: "
            "{names}. Check for a slip, or a station's name that was not changed.",
            limit=WORST_NOISE.setup,
            names=short_list(setup_name(setups, r) for r in unsteady),
        )


def report_network(network: Network, stations: Sequence[str], log: Log) -> None:
    """The result, and all that may make it wrong."""
    errors = [estimate.error for estimate in network.gravity.values()]
    log.result(
        "{count} stations are adjusted, with standard errors of {median:.4f} mGal (median) and "
        "{most:.4f} at most.",
        count=len(errors),
        median=np.median(errors),
        most=max(errors),
    )
    if network.redundancy:
        log.info(
            "By {count} redundant repeats, a setup is good to {setup:.4f} mGal, and the meter's "
            "zero wanders from its steady drift by {wander:.4f} mGal in an hour. The repeats lie "
            "{rms:.4f} mGal RMS from the drift curves.",
            count=network.redundancy,
            rms=network.rms,
            **network.noise._asdict(),
        )
    for meter, (factor, error) in network.scales.items():
        text = tr("The readings of {meter} are multiplied by {factor:.6f} ± {error:.6f}.")
        log.result(text.format(meter=meter, factor=factor, error=error))
    for base, (misfit, error) in network.base_misfits.items():
        if any(base in blunder.bases for blunder in network.blunders):  # told of below
            continue
        text = tr(
            "The gravity given for the base {base} differs by {misfit:+.4f} ± {error:.4f} mGal "
            "from what the readings and the other bases give it."
        )
        tell = log.warn if abs(misfit) > _BASES_DISAGREE * error else log.result
        tell(text.format(base=base, misfit=misfit, error=error))
    if cut_off := [name for name in stations if name not in network.gravity]:
        log.warn(
            "Stations with no path to a base, whose gravity is NULL: {count} ({names}). Add the "
            "file that ties them, or give one of them as a base (MORE_BASES).",
            count=len(cut_off),
            names=short_list(cut_off),
        )
    if network.redundancy < _ENOUGH_REPEATS:
        log.warn(
            "Too few stations are repeated to show the meter's noise or a tare, so the standard "
            "errors are mostly assumed; repeat more stations."
        )
    if np.greater(network.noise, WORST_NOISE).any():
        log.warn(
            "The repeats scatter by {noise:.2f} mGal, which is more than a sound meter does; "
            "check the stations' names (BY_LINE), the clock and the calibration.",
            noise=max(network.noise),
        )
    _report_drift(network, log)
    for blunder in network.blunders:
        if causes := list(_causes(blunder, network)):
            log.warn(
                "A misfit of {size:.3f} mGal comes from {causes}. It is given little weight, and "
                "the standard errors allow for it; check the field notes.",
                size=blunder.size,
                causes=tr(", or from ").join(causes),
            )


def _report_drift(network: Network, log: Log) -> None:
    runs = [run for run in network.runs if len(run.rows) > 1]
    unknown = tr(
        "The drift cannot be known in {runs}, for want of a repeated station. The standard errors "
        "allow for {limit:g} mGal an hour; close each loop on a station that is already tied."
    )
    fast = tr(
        "The drift is over {limit:g} mGal an hour in {runs}; check for a tare, or a station under "
        "a wrong name."
    )
    for message, found in (
        (unknown, [run for run in runs if run.is_open]),
        (fast, [run for run in runs if abs(run.rate.value) > FAST_DRIFT]),
    ):
        if found:
            names = short_list(run_name(network.setups, run) for run in found)
            log.warn(message.format(runs=names, limit=FAST_DRIFT))


def _causes(blunder: Blunder, network: Network) -> Iterator[str]:
    setups = network.setups
    for base in network.bases:
        if base.station in blunder.bases:
            yield tr("the base {name}, given as {given:.3f} and adjusted to {found:.3f}").format(
                name=base.station, given=base.gravity, found=network.gravity[base.station].value
            )
    for row in blunder.setups:
        yield tr("the setup at {setup}").format(setup=setup_name(setups, row))
    for rows in np.split(blunder.tares, np.flatnonzero(np.diff(blunder.tares) > 1) + 1):
        if len(rows):
            yield tr("a tare of {meter} between {first} and {last}").format(
                meter=setups.meter[rows[0]],
                first=setup_name(setups, rows[0] - 1),
                last=setup_name(setups, rows[-1]),
            )
