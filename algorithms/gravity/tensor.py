"""The gravity gradient tensor and its invariants."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ...core.fourier.spectrum import Spectrum
from ...core.gravity.tensor import Tensor
from ...core.grid import Grid
from ...core.progress import Progress
from ...core.text import tr
from ...core.true_north import turned_component
from ...potfield_qgis.common import memory
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.provenance import expectations
from ...potfield_qgis.provenance.marks import Mark
from ...potfield_qgis.provenance.quantities import Quantity
from ...potfield_qgis.rasters.local_cells import north_turn
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..base import About, Algorithm
from ..edges.edge_map import upward_height, upward_parameters
from ..grids import LEVEL_SURVEY, grid_input, read_grid, write_result
from ..parameters import Parameter, optional_grid_output
from .units import mgal_per_unit


@dataclass(frozen=True)
class _Map:
    title: str
    product: Product
    compute: Callable[[Tensor, Progress], Grid]


def _gradient(axes: str, title: str) -> _Map:
    product = Product(f"G{axes}", "Eötvös", raster_styles.SIGNED)
    return _Map(title, product, lambda tensor, progress: tensor.component(axes, progress))


_GRADIENTS = {
    "GXX": _gradient("xx", tr("Gxx (east and west edges)")),
    "GXY": _gradient("xy", tr("Gxy (corners and diagonal trends)")),
    "GXZ": _gradient("xz", tr("Gxz (north-south axes of mass)")),
    "GYY": _gradient("yy", tr("Gyy (north and south edges)")),
    "GYZ": _gradient("yz", tr("Gyz (east-west axes of mass)")),
    "GZZ": _gradient("zz", tr("Gzz (the bodies)")),
}
_INTEGRALS = {
    "POTENTIAL": _Map(
        tr("Potential"),
        Product(tr("potential"), "m²/s²", raster_styles.FIELD, Quantity.OTHER),
        Tensor.potential,
    ),
    "GX": _Map(
        tr("Attraction east (gx)"),
        Product("gx", "mGal", raster_styles.SIGNED, Quantity.OTHER),
        Tensor.gx,
    ),
    "GY": _Map(
        tr("Attraction north (gy)"),
        Product("gy", "mGal", raster_styles.SIGNED, Quantity.OTHER),
        Tensor.gy,
    ),
}
_COMBINATIONS = {
    "I1": _Map(
        tr("Invariant I1"),
        Product(
            "I1",
            "Eötvös²",
            raster_styles.Look(raster_styles.SEQUENTIAL[::-1], raster_styles.Stretch.EQUALIZED),
            Quantity.EDGE_MAP,
        ),
        Tensor.first_invariant,
    ),
    "I2": _Map(
        tr("Invariant I2"),
        Product("I2", "Eötvös³", raster_styles.SIGNED, Quantity.EDGE_MAP),
        Tensor.second_invariant,
    ),
    "DIMENSIONALITY": _Map(
        tr("Dimensionality ratio"),
        Product(
            tr("dimensionality"),
            "",
            raster_styles.angles(0, 1, raster_styles.SEQUENTIAL),
            Quantity.EDGE_MAP,
        ),
        Tensor.dimensionality,
    ),
    "CURVATURE": _Map(
        tr("Curvature magnitude"),
        Product(tr("curvature magnitude"), "Eötvös", raster_styles.AMPLITUDE, Quantity.EDGE_MAP),
        Tensor.curvature,
    ),
}
_MAPS = {**_GRADIENTS, **_INTEGRALS, **_COMBINATIONS}
_FIVE_COMPONENTS = memory.Need(7, from_disk=True)


class GravityTensor(Algorithm):
    about = About(
        id="gravitytensor",
        title=tr("Gravity gradient tensor"),
        tags=tr(
            "FTG, gradiometry, tensor, Eötvös, Gzz, Gxx, Gxy, invariants, curvature, gravity, AGG, "
            "full tensor, Eotvos, Gyy, Gxz, Gyz, Tzz"
        ),
        shows=tr(
            "The six gravity gradients, from one transform of a gravity grid. Gxx shows east and "
            "west edges, Gyy north and south edges, and Gxy corners and diagonal trends. Gxz and "
            "Gyz cross zero over the axes of mass, and Gzz shows the bodies themselves."
        ),
        use=tr(
            "On a Bouguer anomaly, to outline bodies or to compare with a gradiometer survey. The "
            "invariants do not depend on the axes: I1 marks all sources, I2 favours compact ones, "
            "and the dimensionality ratio runs from 0 over long bodies to 1 over compact ones. "
            "The curvature magnitude marks edges and elongated bodies."
        ),
        units=tr(
            "The grid is in mGal unless its unit says µm/s². Gradients and curvature: Eötvös "
            "(0.1 mGal/km), with x east, y north and z down. I1 and I2: its square and cube. "
            "gx and gy: mGal. Potential: m²/s²."
        ),
        limits=tr(
            "The gradients hold nothing that the grid lacks, and amplify its noise. The potential, "
            "gx and gy depend on the field beyond the grid, so their levels and longest "
            "wavelengths are uncertain."
        )
        + LEVEL_SURVEY,
        source=tr("Santos (2016); Pedersen and Rasmussen (1990) for the invariants."),
    )
    marks = (Mark.DIFFERENTIATED,)

    def parameters(self) -> list[Parameter]:
        outputs = [
            optional_grid_output(name, item.title, ticked=name in _GRADIENTS)
            for name, item in _MAPS.items()
        ]
        return [*grid_input(tr("Gravity anomaly (gz)")), *upward_parameters(ticked=False), *outputs]

    def execute(self, job: Job) -> None:
        wanted = job.outputs.wanted_maps(_MAPS)
        combines = any(name in _COMBINATIONS for name in wanted)
        source = read_grid(
            job,
            expectations.ANY_GRAVITY,
            _FIVE_COMPONENTS if combines else memory.ONE_FILTER,
            finer=True,
        )
        size = mgal_per_unit(job, source)
        spectrum = Spectrum(source.grid, job.log.step(0, 0.3))
        tensor = Tensor(spectrum, mgal_per_unit=size, upward=upward_height(job, source))
        if any(name in _INTEGRALS for name in wanted):
            job.log.info(
                tr("The potential, gx and gy leave out the regional plane, which cannot fix them.")
            )
        share = 0.7 / len(wanted)
        for done, name in enumerate(wanted):
            start, item = 0.3 + done * share, _MAPS[name]
            step = job.log.step(start, start + share)
            if name in _GRADIENTS or name in ("GX", "GY"):
                component = partial(_component, tensor, step)
                grid = turned_component(component, name[1:].lower(), north_turn(source))
            else:
                grid = item.compute(tensor, step)
            write_result(job, name, grid, source, item.product)


def _component(tensor: Tensor, progress: Progress, axes: str) -> Grid:
    return _MAPS[f"G{axes.upper()}"].compute(tensor, progress)
