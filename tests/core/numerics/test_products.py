import numpy as np
import pytest

from potfield.core.numerics.products import multiply_each


@pytest.mark.parametrize("kind", [np.float32, np.float64])
@pytest.mark.parametrize(
    "sizes", [(7, 16, 5, 576), (2, 900, 6, 432), (1, 3, 600, 600), (3, 1, 1, 1), (2, 0, 3, 4)]
)
def test_the_products_are_numpys_in_any_layout(kind, sizes):
    count, rows, terms, columns = sizes
    rng = np.random.default_rng(0)
    left = rng.integers(-9, 9, (count, terms, rows)).astype(kind).transpose(0, 2, 1)
    right = rng.integers(-9, 9, (count, terms, columns))
    found = multiply_each(left, right)
    assert found.dtype == kind
    np.testing.assert_array_equal(found, left @ right)
