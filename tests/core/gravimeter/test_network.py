"""The adjustment gives back known gravity, and standard errors that are true to its misses."""

from dataclasses import replace

import numpy as np
import pytest

from helpers.loops import BASE, MICROGRAVITY, day, truth
from potfield.core.errors import PotfieldError
from potfield.core.gravimeter.equations import Base
from potfield.core.gravimeter.network import adjust
from potfield.core.gravimeter.readings import MeterReadings
from potfield.core.gravimeter.setups import group
from potfield.core.gravimeter.tide import HOUR


def adjusted(*days, bases=(), **options):
    setups = group(MeterReadings.joined(days), 6 * HOUR).setups
    return adjust(setups, [Base("1", BASE), *bases], **options)


def misses(network):
    """Each station's miss, and its standard error."""
    return np.transpose([(g - truth(name), error) for name, (g, error) in network.gravity.items()])


def disturbed(readings, at_setups):
    return replace(readings, gravity=readings.gravity + np.repeat(at_setups, 3))


def test_days_and_meters_with_their_own_zeros_and_drifts_adjust_together():
    network = adjusted(
        day(),
        day("9 11 12 9 13 11 9", number=1, zero=3004, drift=-0.05),
        day("13 14 15 13 14 2", meter="B", zero=5200, drift=0.07, seed=1),
    )
    assert len(network.gravity) == 15
    assert np.abs(misses(network)[0]).max() < MICROGRAVITY
    assert [run.rate.value for run in network.runs] == pytest.approx([0.02, -0.05, 0.07], abs=3e-3)
    assert not network.blunders


def test_drift_that_curves_is_followed():
    hours = np.arange(19) * 25 / 60
    network = adjusted(disturbed(day(), 0.015 * np.sin(hours / 2)))
    assert np.abs(misses(network)[0]).max() < MICROGRAVITY


@pytest.mark.parametrize(("setup", "wander"), [(0.02, 0), (0.003, 0.012)])
def test_the_standard_errors_are_the_size_of_the_misses(setup, wander):
    """Each day has its own stations, so that their misses are independent."""
    rng, days = np.random.default_rng(0), []
    for number in range(25):
        a, b, c, d = range(2 + 4 * number, 6 + 4 * number)
        noise = rng.normal(0, setup, 9) + rng.normal(0, wander * np.sqrt(25 / 60), 9).cumsum()
        days.append(disturbed(day(f"1 {a} {b} {c} 1 {d} {a} {c} 1", number=number), noise))
    miss, error = misses(adjusted(*days))[:, 1:]
    assert np.sqrt(np.mean((miss / error) ** 2)) == pytest.approx(1, abs=0.3)


def test_a_bad_setup_among_repeats_is_named_and_does_no_harm():
    network = adjusted(disturbed(day(), 0.4 * (np.arange(19) == 9)))
    (fault,) = network.blunders
    assert (fault.setups.tolist(), fault.tares.tolist()) == ([9], [])
    assert fault.size == pytest.approx(0.4, abs=MICROGRAVITY)
    assert np.abs(misses(network)[0]).max() < MICROGRAVITY


def test_a_tare_leaves_in_doubt_only_the_station_that_it_may_have_come_before_or_after():
    network = adjusted(disturbed(day(), 0.3 * (np.arange(19) > 7)))
    (fault,) = network.blunders
    assert (fault.setups.tolist(), fault.tares.tolist()) == ([], [7, 8])
    miss, error = misses(network)
    is_doubtful = np.array(list(network.gravity)) == "7"
    assert (abs(miss[is_doubtful]), error[is_doubtful]) == pytest.approx((0.15, 0.15), abs=0.01)
    assert np.abs(miss[~is_doubtful]).max() < MICROGRAVITY


def test_two_faults_do_not_hide_each_other():
    steps = np.arange(19)
    network = adjusted(disturbed(day(), 0.5 * (steps == 4) - 0.5 * (steps == 14)))
    assert sorted(fault.setups.tolist() for fault in network.blunders) == [[4], [14]]


def test_without_a_repeat_the_error_grows_with_the_unknown_drift():
    network = adjusted(day("1 2 3 4 5 6", drift=0.06))
    miss, error = misses(network)
    assert network.runs[0].is_open
    assert miss[-1] > 0.1
    assert (np.abs(miss) < error).all() and (np.diff(error) > 0).all()


def test_two_bases_tell_the_drift_of_a_traverse_between_them():
    network = adjusted(day("1 2 3 4 5 6", drift=0.02), bases=[Base("6", truth(6))])
    assert not network.runs[0].is_open
    assert np.abs(misses(network)[0]).max() < MICROGRAVITY


def test_a_run_that_shares_no_station_is_left_out_unless_it_has_a_base():
    days = day("1 2 1"), day("3 4 3", number=1)
    assert list(adjusted(*days).gravity) == ["1", "2"]
    network = adjusted(*days, bases=[Base("4", truth(4))])
    assert network.gravity["3"].value == pytest.approx(truth(3), abs=MICROGRAVITY)
    assert not network.base_misfits


def test_two_bases_that_disagree_share_the_blame_and_do_not_bend_the_network():
    network = adjusted(day(), bases=[Base("9", truth(9) + 0.5)])
    assert [fault.bases for fault in network.blunders] == [["1", "9"]]
    assert network.base_misfits["9"].value == pytest.approx(0.5, abs=MICROGRAVITY)
    assert misses(network) == pytest.approx(0.25, abs=MICROGRAVITY)


def test_of_three_bases_the_wrong_one_is_found():
    network = adjusted(day(), bases=[Base("9", truth(9) + 0.5), Base("3", truth(3))])
    assert [fault.bases for fault in network.blunders] == [["9"]]
    assert np.abs(misses(network)[0]).max() < MICROGRAVITY


def test_a_second_meters_scale_is_found_against_the_first():
    other = day(meter="B", seed=1)
    network = adjusted(day(), replace(other, gravity=other.gravity / 1.003), scale=True)
    assert list(network.scales) == ["B"]
    assert network.scales["B"].value == pytest.approx(1.003, abs=2e-4)
    assert np.abs(misses(network)[0]).max() < MICROGRAVITY


def test_repeats_that_are_of_other_places_are_refused():
    with pytest.raises(PotfieldError, match="BY_LINE"):
        adjusted(disturbed(day(), np.random.default_rng(0).normal(0, 2, 19)))
