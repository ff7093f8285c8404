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
        ((100, 140), (20, 80), 2, True),
        ((100, 140), (20, 80), 10, False),
        ((500, 502), (10, 12), 0.002, False),
    ],
)
def test_close_points_in_range_may_be_degrees(x, y, spacing, are_degrees):
    assert look_like_degrees(np.array(x), np.array(y), spacing) is are_degrees
