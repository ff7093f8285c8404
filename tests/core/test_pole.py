import pytest

from helpers.fields import PAIR, Dipoles, error, sample
from potfield.core import Cell, PotfieldError
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.pole import reduce_to_pole


@pytest.mark.parametrize("cell", [Cell.north_up(50), Cell((40, 30), (-36, 48))])
@pytest.mark.parametrize("field", [(60, 25), (-45, -110), (-90, 0)])
def test_the_reduced_field_is_the_one_at_the_pole(field, cell):
    reduced = reduce_to_pole(sample(Dipoles(PAIR.rows, field), cell=cell), Direction(*field))
    assert error(reduced, sample(PAIR, cell=cell), free_level=True) < 3


def test_the_equator_is_refused():
    with pytest.raises(PotfieldError, match="singular"):
        reduce_to_pole(sample(PAIR), Direction(0, 0))
