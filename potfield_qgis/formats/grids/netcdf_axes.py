"""Which of a netCDF variable's dimensions run east and north, and where their nodes lie."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from osgeo import gdal

from ...common.gdal_calls import legible
from ...provenance.units import Unit, find_unit
from ..tables.axis_names import axis_name

_ROUNDING = 0.05  # of a cell
_MOST_REFINED = 4  # times the nodes of an uneven axis
_VERTICAL = re.compile(r"(?i)z|depth|height|elevation|altitude")


@dataclass(frozen=True, eq=False)
class Axis:
    """A dimension with its coordinate variable."""

    #: Its place among the variable's dimensions.
    index: int
    name: str
    #: As stored; empty without a coordinate variable.
    nodes: np.ndarray
    #: None if nothing says.
    is_x: bool | None = None
    is_degrees: bool = False
    unit: Unit | None = None
    is_vertical: bool = False

    @property
    def is_even(self) -> bool:
        """Whether the nodes are equally spaced, but for rounding."""
        line = np.linspace(self.nodes[0], self.nodes[-1], len(self.nodes))
        is_single = np.array_equal(self.nodes, self.nodes.astype(np.float32))
        precision = np.spacing(np.float32(np.abs(line).max())) if is_single else 0
        step = abs(line[1] - line[0])
        most = np.clip(precision, _ROUNDING * step, step / 2)
        return bool(np.abs(self.nodes - line).max() <= most)

    def sorted(self) -> Axis:
        """With rising nodes."""
        return replace(self, nodes=np.sort(self.nodes))

    def even_nodes(self) -> np.ndarray:
        """Rising and equally spaced, at the usual step of uneven ones."""
        nodes, count = np.sort(self.nodes), len(self.nodes)
        if not self.sorted().is_even:
            wanted = np.ptp(nodes) / np.median(np.diff(nodes)) + 1
            count = round(np.clip(wanted, count, _MOST_REFINED * count))
        return np.linspace(nodes[0], nodes[-1], count)


def map_axes(root: gdal.Group, array: gdal.MDArray) -> tuple[Axis, Axis] | None:
    """The x and y axes, if both have coordinates. Where nothing says, x is the later one."""
    axes = [_axis(root, n, dimension) for n, dimension in enumerate(array.GetDimensions())]
    unnamed = [axis for axis in axes if axis.is_x is None and len(axis.nodes) > 1]
    found = []
    for is_x in (True, False):
        named = [axis for axis in axes if axis.is_x is is_x]
        found += named[-1:] or unnamed[-1:]
        unnamed = [axis for axis in unnamed if axis not in found]
    if len(found) < 2 or min(len(axis.nodes) for axis in found) < 2:
        return None
    x, y = found
    if x.is_degrees and np.abs(x.nodes).max() <= 360 and not x.is_even:  # over the date line
        x = replace(
            x, nodes=x.nodes - 360 * np.rint(np.diff(x.nodes, prepend=x.nodes[0]) / 360).cumsum()
        )
    return x, y


def _axis(root: gdal.Group, index: int, dimension: gdal.Dimension) -> Axis:
    def runs_along(array: gdal.MDArray | None) -> bool:
        if array is None or array.GetDataType().GetClass() != gdal.GEDTC_NUMERIC:
            return False
        return [d.GetFullName() for d in array.GetDimensions()] == [dimension.GetFullName()]

    own = dimension.GetIndexingVariable()
    arrays = [own] if runs_along(own) else map(root.OpenMDArray, root.GetMDArrayNames() or [])
    axes = [_described(index, array) for array in arrays if runs_along(array)]
    axes = [axis for axis in axes if axis.is_x is not None or axis.name == dimension.GetName()]
    return axes[0] if axes else Axis(index, dimension.GetName(), np.empty(0))


def _described(index: int, array: gdal.MDArray) -> Axis:
    notes = {
        note.GetName(): legible(note.ReadAsString() or "") for note in array.GetAttributes() or []
    }
    unit, name = legible(array.GetUnit()), legible(array.GetName())
    nodes = array.ReadAsArray().astype(float) * (array.GetScale() or 1) + (array.GetOffset() or 0)
    if towards := re.fullmatch(r"(?i)degrees?[_ ]?(e|east|w|west|n|north|s|south)", unit):
        letter = towards[1][0].lower()
        return Axis(index, name, -nodes if letter in "ws" else nodes, letter in "ew", True)
    texts = [*(notes.get(key, "") for key in ("standard_name", "long_name", "axis")), name]
    # A direction in words wins over a letter, since x is north to many geophysicists.
    names = sorted(filter(None, map(axis_name, texts)), key=lambda found: found.family[0])
    if not names:
        is_vertical = "positive" in notes or any(map(_VERTICAL.fullmatch, texts))
        return Axis(index, name, nodes, unit=find_unit(unit), is_vertical=is_vertical)
    # A rotated pole's longitudes are not the Earth's.
    is_degrees = names[0].is_degrees and not texts[0].startswith("grid_")
    return Axis(index, name, nodes, names[0].is_x, is_degrees, find_unit(unit))
