"""The misfit of repeated stations, against a loop's closed form."""

from dataclasses import replace

import numpy as np
import pytest

from helpers.loops import day
from potfield.core.gravimeter.readings import MeterReadings
from potfield.core.gravimeter.repeats import Repeats
from potfield.core.gravimeter.setups import group
from potfield.core.gravimeter.tide import HOUR


def test_only_what_no_steady_drift_explains_is_left():
    first = day("1 2 1 3 1", repeats=1, noise=0)
    other = day("1 4 5 1", number=1, zero=10, drift=-0.05, repeats=1, noise=0)
    bump = np.array([0, 0, 0.3, 0, 0, 0, 0, 0, 0])
    readings = MeterReadings.joined([first, other])
    repeats = Repeats(group(replace(readings, gravity=readings.gravity + bump), 6 * HOUR).setups)
    assert repeats.spare == 1
    assert repeats.misfit() == pytest.approx(0.3 * np.sqrt(2 / 3))
    assert repeats.misfit(-bump) == pytest.approx(0, abs=1e-9)
    assert repeats.prefer(-bump) and not repeats.prefer(-bump / 2)
