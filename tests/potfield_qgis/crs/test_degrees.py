import numpy as np
import pytest

from potfield.potfield_qgis.crs.degrees import look_like_degrees


@pytest.mark.parametrize(
    ("x", "y", "spacing", "are_degrees"),
    [
        ((-50, -48), (-16, -14), 0.002, True),
        ((0, 360), (-90, 90), 0.5, True),
        ((0, 2), (0, 3), 0.01, True),
        ((0, 40), (0, 30), 0.25, False),  # a site survey in metres
        ((0, 40), (-30, 0), 0.25, False),
        ((100, 140), (20, 80), 2, False),
        ((500, 502), (10, 12), 0.002, False),
    ],
)
def test_close_points_in_range_may_be_degrees(x, y, spacing, are_degrees):
    assert look_like_degrees(np.array(x), np.array(y), spacing) is are_degrees


@pytest.mark.parametrize(
    ("x", "y", "spacing", "are_degrees"),
    [
        ((-69.5, -50.5), (-24.5, -5.5), 1, True),
        ((0.125, 10), (0.125, 10), 0.25, True),
        ((-179.5, 179.5), (-89.5, 89.5), 1, True),
        ((0.5, 63.5), (0.5, 63.5), 1, False),
        ((-40, 40), (-40, 40), 1, False),
        ((100, 200), (20, 80), 10, False),
    ],
)
def test_so_may_coarser_cells(x, y, spacing, are_degrees):
    assert look_like_degrees(np.array(x), np.array(y), spacing, are_cells=True) is are_degrees
