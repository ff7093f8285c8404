import numpy as np
import pytest
from qgis.core import QgsApplication

from helpers.fields import sample, scattered
from helpers.host import read
from helpers.records import record_of

CLEAN = sample(scattered(1, (90, 0)))
NOISE = np.random.default_rng(0).normal(0, 0.02 * CLEAN.values.std(), CLEAN.shape)
NOISY = CLEAN.with_values(CLEAN.values + NOISE)


@pytest.mark.parametrize("algorithm", ["tahg", "horizontalgradient"])
def test_the_chosen_height_is_used_logged_returned_and_recorded(host, algorithm):
    source = host.write(NOISY)
    made = host.run(algorithm, INPUT=source, AUTO_UPWARD=True, OUTPUT=host.path())
    assert made["UPWARD"] > 0 and f"{made['UPWARD']:g} m first" in host.log
    assert not host.warnings
    assert record_of(made["OUTPUT"]).steps[-1].rise == made["UPWARD"]
    assert np.array_equal(read(made["OUTPUT"]), host.grid(algorithm, source, UPWARD=made["UPWARD"]))


def test_a_typed_height_wins_and_a_clean_grid_is_left_alone(host):
    for grid, typed in ((NOISY, 400), (CLEAN, 0)):
        given = {"INPUT": host.write(grid), "UPWARD": typed, "TAHG": host.path()}
        made = host.run("edgesuite", AUTO_UPWARD=True, **given)
        assert record_of(made["TAHG"]).steps[-1].rise == typed


def test_a_noisy_angle_map_that_is_not_lifted_has_a_warning_with_the_height(host):
    source = host.write(NOISY)
    height = host.run("tahg", INPUT=source, OUTPUT=host.path())["UPWARD"]
    assert host.run("tahg", INPUT=source, AUTO_UPWARD=False, OUTPUT=host.path())["UPWARD"] == 0
    assert f"continue upward by {height:g} m" in host.warnings
    for algorithm, grid in (("horizontalgradient", NOISY), ("tahg", CLEAN)):
        host.grid(algorithm, host.write(grid))
        assert not host.warnings


def test_it_is_on_for_angle_maps_and_models(plugin):
    ticked = set()
    for algorithm in QgsApplication.processingRegistry().providerById("potfield").algorithms():
        if parameter := algorithm.parameterDefinition("AUTO_UPWARD"):
            ticked |= {algorithm.name()} if parameter.defaultValue() else set()
    angles = {"tilt", "theta", "tdx", "tiltgradient", "tahg", "edgesuite"}
    assert ticked == angles | {"magneticworkflow", "gravityworkflow", "linesworkflow"}
