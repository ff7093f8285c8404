"""Microlevelling from layer to layer: what is estimated, logged, written and refused."""

import numpy as np
import pytest

from helpers.fields import PAIR, sample
from helpers.host import centred, read
from helpers.records import record_of
from potfield.core.microlevelling import microlevel

CLEAN = sample(lambda x, y, z: PAIR(x, y, -500), (100, 110))
_EAST, _NORTH = CLEAN.offsets()
# A heading error on lines 200 m apart that run towards 60 degrees.
STRIPES = np.cos(np.pi * (_EAST / 2 - _NORTH * np.sqrt(3) / 2) / 200)
GRID = CLEAN.with_values(CLEAN.values + STRIPES)


def test_a_grid_in_degrees_has_its_lines_estimated_and_its_stripes_written(host):
    source = host.write(GRID, centred(GRID, 10, 60, (55_800, 111_412)), "EPSG:4326")
    made = host.run(
        "microlevel", INPUT=source, UNIT="nT", OUTPUT=host.path(), CORRUGATION=host.path()
    )
    assert float(host.log.partition("lines run towards ")[2][:4]) == pytest.approx(60, abs=2)
    assert "m apart" in host.log
    removed = read(made["CORRUGATION"])
    assert (removed - STRIPES).std() < STRIPES.std() / 2
    np.testing.assert_allclose(read(made["OUTPUT"]) + removed, GRID.values, atol=1e-3)
    assert record_of(made["OUTPUT"]).unit == record_of(made["CORRUGATION"]).unit == "nT"


def test_the_parameters_reach_the_core(host):
    given = {"LINE_SPACING": 200, "LINE_AZIMUTH": 60, "MAX_AMPLITUDE": 0.5, "STRIPE_LENGTH": 900}
    right = microlevel(GRID, 200, 60, length=900, limit=0.5).levelled.values
    np.testing.assert_allclose(host.grid("microlevel", host.write(GRID), **given), right, atol=0.01)
    assert "Estimated" not in host.log
    assert not host.warnings


@pytest.mark.parametrize("given", [{}, {"LINE_SPACING": 200}, {"LINE_AZIMUTH": 60}])
def test_a_grid_without_stripes_is_left_unchanged_with_a_warning(host, given):
    source = host.write(CLEAN)
    np.testing.assert_array_equal(host.grid("microlevel", source, **given), read(source))
    assert "no clear corrugation" in host.warnings


def test_stripes_as_strong_as_the_field_are_removed_only_along_a_given_azimuth(host):
    source = host.write(CLEAN.with_values(CLEAN.values + CLEAN.values.std() * STRIPES))
    np.testing.assert_array_equal(host.grid("microlevel", source), read(source))
    assert "strong enough to be dykes" in host.warnings
    assert host.grid("microlevel", source, LINE_AZIMUTH=60).std() < read(source).std()
    assert "Much of the field was removed" in host.warnings


def test_an_azimuth_that_the_stripes_contradict_is_pointed_out(host):
    host.grid("microlevel", host.write(GRID), LINE_SPACING=200, LINE_AZIMUTH=150)
    assert "not 150°" in host.warnings


def test_a_spacing_in_kilometres_and_too_small_a_budget_are_refused(host):
    given = {"INPUT": host.write(GRID), "LINE_AZIMUTH": 60, "OUTPUT": host.path()}
    assert "in metres" in host.refusal("microlevel", LINE_SPACING=0.2, **given)
    assert "MEMORY_BUDGET" in host.refusal("microlevel", LINE_SPACING=50, MEMORY_BUDGET=2, **given)
