import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from potfield.core import PotfieldError
from potfield.core.magnetics.igrf import FIRST_DATE, LAST_DATE, igrf

# From the IGRF-14 calculator of NOAA's National Centers for Environmental Information.
PUBLISHED = [
    (-43.7, -23.5, 700, "1900-01-01", (24528.6, -3007.6, -6412.6)),
    (-43.7, -23.5, 700, "2020-01-01", (16085.4, -6690.6, -15201.8)),
    (106.9, 47.9, 1300, "1960-05-31", (23028.2, -1432.8, 54552.7)),
    (38.7, 9.0, 2355, "2004-08-02", (35393.7, 980.7, 754.7)),
]


@pytest.mark.parametrize(("longitude", "latitude", "height", "date", "right"), PUBLISHED)
def test_published_values(longitude, latitude, height, date, right):
    field = igrf(longitude, latitude, datetime.date.fromisoformat(date), height)
    assert (field.north, field.east, field.down) == pytest.approx(right, abs=0.15)


@given(st.dates(FIRST_DATE, LAST_DATE))
def test_no_net_flux_leaves_the_earth(date):
    sines, weights = np.polynomial.legendre.leggauss(30)
    field = igrf(np.arange(0, 360, 10), np.degrees(np.arcsin(sines))[:, None], date)
    assert abs(weights @ field.down.mean(axis=1)) < 2e-3 * np.abs(field.down).mean()


@pytest.mark.parametrize("pole", [90, -90])
def test_the_field_is_continuous_at_the_poles(pole):
    field = igrf(30, np.array([pole, pole * 0.999999]), LAST_DATE)
    for component in (field.east, field.north, field.down):
        assert component[0] == pytest.approx(component[1], abs=0.2)


@pytest.mark.parametrize("date", [datetime.date(1899, 12, 31), datetime.date(2030, 1, 2)])
def test_a_date_out_of_range_is_refused(date):
    with pytest.raises(PotfieldError, match="1900-01-01 to 2030-01-01"):
        igrf(0, 0, date)
