import numpy as np
import pytest

from potfield.core.screening.dummies import undeclared_dummies

FIELD = [120.5, 121, 135, np.nan]


@pytest.mark.parametrize("kind", [np.float32, np.float64])
@pytest.mark.parametrize(
    "dummy",
    [-999, -999.25, -9999.99, 99999, -10000, -1e8, 1e20, -32767, -32768, 65535, -2147483647],
)
def test_a_usual_dummy_far_from_the_rest_is_found(dummy, kind):
    assert undeclared_dummies(np.array([[*FIELD, dummy]], kind)) == [float(kind(dummy))]


def test_one_dummy_does_not_hide_another():
    assert undeclared_dummies(np.array([*FIELD, -9999, -99999, 9999])) == [-99999, -9999, 9999]


@pytest.mark.parametrize(
    "values", [[], [np.nan], [-9999], [-5000, 1, 2], [32767, 32900, 34000], [10000, 10010]]
)
def test_real_values_are_not_dummies(values):
    assert undeclared_dummies(np.array(values, float)) == []
