"""Every algorithm under bad input: no traceback, no partial file, and earlier outputs survive."""

import numpy as np
import pytest

from helpers.host import LOCAL, Feedback
from helpers.trials import NEEDS, WRITERS, Trial, definition, write_input

pytestmark = pytest.mark.usefixtures("rough_results", "one_thread")


@pytest.fixture(params=NEEDS)
def trial(request, host):
    if request.param not in WRITERS:
        request.getfixturevalue("coarse_sheets")
    return Trial(host, request.param)


def test_the_table_has_every_algorithm(plugin):
    assert set(NEEDS) == {algorithm.name() for algorithm in plugin.provider.algorithms()}


def test_sound_input_runs_and_can_be_cancelled(trial):
    assert not trial.refused()
    assert trial.refused(Feedback(cancel_at=0.001))


@pytest.mark.parametrize("name", WRITERS)
def test_sound_input_runs_in_a_crs_without_a_code(host, name):
    assert not Trial(host, name, LOCAL.replace("+ellps=", "+datum=")).refused()


def test_missing_and_garbled_inputs_are_refused(trial):
    for key, kind in trial.inputs.items():
        for fault in ("missing", "garbled"):
            assert trial.refused(**{key: write_input(trial.host, kind, fault)}), (key, fault)


def test_empty_constant_and_one_row_inputs_end_cleanly(trial):
    for key, kind in trial.inputs.items():
        for fault in ("constant", "one-row"):
            trial.refused(**{key: write_input(trial.host, kind, fault)})
        refused = trial.refused(**{key: write_input(trial.host, kind, "empty")})
        only_a_place = key == "TEMPLATE" or trial.name == "rtpresponse"
        assert refused or only_a_place or trial.host.warnings, key


def test_wild_numbers_end_cleanly(trial):
    trial.open_inputs()
    for parameter in definition(trial.name).parameterDefinitions():
        name = parameter.name()
        if parameter.type() == "enum":
            assert trial.refused(**{name: 99}), name
        elif parameter.type() == "boolean":
            assert trial.refused(**{name: "no"}), name
        elif parameter.type() == "band":
            assert trial.refused(**{name: -9}), name
        elif parameter.type() == "number" and name != "NODATA" and name != "DEM_NODATA":
            for value in (np.nan, np.inf, "17,9"):
                assert trial.refused(**{name: value}), (name, value)
            if not trial.name.endswith("workflow"):  # their steps are tried one by one
                for value in (-1e9, 0, 1e9):
                    trial.refused(**{name: value})


def test_an_unwritable_output_is_refused(trial):
    for key, path in trial.outputs.items():
        inside_a_file = f"{write_input(trial.host, 'grid')}/{path.rpartition('/')[2]}"
        assert trial.refused(**{key: inside_a_file})
