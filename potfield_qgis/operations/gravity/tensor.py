"""The gravity gradient tensor, its invariants and the potential."""

from collections.abc import Iterator, Sequence

from ....core import Grid, Progress, tr
from ....core.fourier.spectrum import Spectrum
from ....core.gravity.tensor import Tensor
from ....core.true_north import turned_component
from ...common import Log, memory
from ...display.raster_styles import AMPLITUDE, FIELD, SEQUENTIAL, SIGNED, Look, Stretch, angles
from ...provenance import Quantity, expectations
from ...rasters.local_cells import north_turn
from ...rasters.raster import GridResult, Product, Raster
from ..edges import UpwardOptions, upward_height
from ..grids import GridInput, mgal_per_unit

GRADIENTS = "GXX", "GXY", "GXZ", "GYY", "GYZ", "GZZ"
_INTEGRALS = {
    "POTENTIAL": (Tensor.potential, Product(tr("potential"), "m²/s²", FIELD, Quantity.OTHER)),
    "GX": (Tensor.gx, Product("gx", "mGal", SIGNED, Quantity.OTHER)),
    "GY": (Tensor.gy, Product("gy", "mGal", SIGNED, Quantity.OTHER)),
}
_COMBINATIONS = {
    "I1": (Tensor.first_invariant, "I1", "Eötvös²", Look(SEQUENTIAL[::-1], Stretch.EQUALIZED)),
    "I2": (Tensor.second_invariant, "I2", "Eötvös³", SIGNED),
    "DIMENSIONALITY": (Tensor.dimensionality, tr("dimensionality"), "", angles(0, 1, SEQUENTIAL)),
    "CURVATURE": (Tensor.curvature, tr("curvature magnitude"), "Eötvös", AMPLITUDE),
}

_FIVE_COMPONENTS = memory.Need(7, from_disk=True)


def tensor_maps(
    grid: GridInput, names: Sequence[str], options: UpwardOptions, log: Log
) -> Iterator[GridResult]:
    """Each of the maps with these names in turn, from one transform."""
    need = _FIVE_COMPONENTS if any(name in _COMBINATIONS for name in names) else memory.ONE_FILTER
    source = grid.read_even(expectations.ANY_GRAVITY, need, log, finer=True)
    size = mgal_per_unit(source, log)
    spectrum = Spectrum(source.grid, log.step(0, 0.3))
    upward = upward_height(source, options, log)
    tensor, share = Tensor(spectrum, mgal_per_unit=size, upward=upward), 0.7 / len(names)
    if any(name in _INTEGRALS for name in names):
        log.info("The potential, gx and gy leave out the regional plane, which cannot fix them.")
    for done, name in enumerate(names):
        progress = log.step(0.3 + done * share, 0.3 + (done + 1) * share)
        yield source.result(*_map(tensor, name, source, progress), upward=upward)


def _map(tensor: Tensor, name: str, source: Raster, progress: Progress) -> tuple[Grid, Product]:
    def component(axes: str) -> Grid:
        if len(axes) == 2:
            return tensor.component(axes, progress)
        return _INTEGRALS[f"G{axes.upper()}"][0](tensor, progress)

    if name in _COMBINATIONS:
        compute, label, unit, look = _COMBINATIONS[name]
        return compute(tensor, progress), Product(label, unit, look, Quantity.EDGE_MAP)
    product = Product(name.title(), "Eötvös", SIGNED) if name in GRADIENTS else _INTEGRALS[name][1]
    if name == "POTENTIAL":
        return tensor.potential(progress), product
    return turned_component(component, name[1:].lower(), north_turn(source)), product
