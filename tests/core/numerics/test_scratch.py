import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from potfield.core.numerics.scratch import Scratch, editing


@given(st.integers(1, 20), st.integers(1, 20), st.integers(1, 8), st.integers(0, 99))
def test_an_array_on_disk_behaves_as_one_in_memory(tmp_path_factory, rows, columns, panel, seed):
    rng, folder = np.random.default_rng(seed), tmp_path_factory.mktemp("scratch")
    memory = rng.normal(size=(rows, columns)).astype(np.complex64)
    disk = Scratch(folder).empty(memory.shape, memory.dtype, panel)
    disk[:] = memory
    some = slice(rng.integers(rows), rows + 3)
    for array in (memory, disk):
        array[:, :panel] = 7j
        with editing(array, some) as strip:
            strip *= 2
    for key in (some, np.s_[::3], rng.integers(-rows, rows, 9), np.s_[:, :panel]):
        np.testing.assert_array_equal(disk[key], memory[key])
    with pytest.raises(TypeError, match="strip by strip"):
        np.isfinite(disk)
