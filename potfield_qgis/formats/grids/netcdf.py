"""Places a netCDF grid by its coordinate variables.

GDAL finds them only under some names, takes the last for x, and drops uneven ones.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal

from ....core import PotfieldError, tr
from ...common import Log
from ...common.gdal_calls import gdal_options, legible, opened
from ...crs import crs_names
from ...crs.systems import spatial_reference
from ...provenance import Dimension
from ...provenance.raster_metadata import raster_title
from ..numerals import DUMMY_MAGNITUDE
from ..refusals import check_size, vertical_section
from .decoded import MOST_DECODED_CELLS, STATES_METRES, as_dataset, placed
from .lengths import crs_and_scale
from .netcdf_axes import Axis, map_axes
from .netcdf_gaps import Marks, with_marked_gaps

_ROW_ORDER = "GDAL_NETCDF_BOTTOMUP"
_FARTHEST_ORIGIN = 50_000  # km; a larger false origin is in metres


def placed_netcdf(dataset: gdal.Dataset, log: Log, own: str, given: str) -> gdal.Dataset:
    """A netCDF variable with north up. `own` is its CRS, where that is known already."""
    path, found = Path(dataset.GetFileList()[0]), dataset.GetGeoTransform()
    root = netcdf_root(dataset.GetFileList()[0])
    array = root.ResolveMDArray(_variable_name(dataset), "/")
    axes = array and map_axes(root, array)
    if not axes or found[2] or found[4]:
        return with_marked_gaps(placed(dataset, own), array) if array else placed(dataset, own)
    x, y = axes
    if (x.is_vertical or y.is_vertical) and not spatial_reference(given).IsLocal():
        raise vertical_section(path)
    _check_nodes(path, x, y, log)
    own = _in_metres(own, x) or ("" if given else _degrees_crs(dataset, x, y, log))
    own, scale = crs_and_scale(path, x.unit or y.unit, own, given, log)
    east, north = x.even_nodes() * scale, y.even_nodes() * scale * _relative_size(y, x)
    if east[0] > 180 and spatial_reference(given or own).IsGeographic():
        east -= 360
    width, height = (float(np.ptp(nodes)) / (len(nodes) - 1) for nodes in (east, north))
    is_in_rows = y.index + 1 == x.index == array.GetDimensionCount() - 1
    if is_in_rows and x.is_even and y.is_even and x.nodes[0] < x.nodes[-1]:
        transform = east[0] - width / 2, width, 0, north[-1] + height / 2, 0, -height
        # Where GDAL agrees, it may have the file's exact limits, free of the nodes' rounding.
        moved = np.abs(np.subtract(found, transform)) * (1, len(east), 0, 1, 0, len(north))
        is_same = moved.max() < min(width, height) / 20
        north_up = _north_up(dataset, is_stored_from_south=y.nodes[0] < y.nodes[-1])
        result = with_marked_gaps(placed(north_up, own, found if is_same else transform), array)
    else:
        check_size(
            path, len(x.nodes), array.GetTotalElementsCount() // len(x.nodes), MOST_DECODED_CELLS
        )
        values = np.moveaxis(unpacked(array), (y.index, x.index), (-2, -1))
        values = _on_even_nodes(_on_even_nodes(values, x).swapaxes(-1, -2), y).swapaxes(-1, -2)
        result = as_dataset(
            values.reshape(-1, len(north), len(east)),
            (east[0], north[0]),
            (width, height),
            wkt=own,
            unit=legible(array.GetUnit()),
            name=legible(array.GetName()),
        )
    if x.unit and x.unit.dimension is Dimension.LENGTH:
        result.SetMetadataItem(STATES_METRES, "YES")
    return result


def netcdf_root(name: str) -> gdal.Group:
    """A file's variables as they are stored."""
    whole = gdal.OpenEx(f'NETCDF:"{name}"', gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR)
    return opened(whole).GetRootGroup()


def unpacked(array: gdal.MDArray) -> np.ndarray:
    """A variable's values, scaled, with NaN for its gaps."""
    stored = array.ReadAsArray()
    if stored is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    with np.errstate(all="ignore"):
        values = stored * float(array.GetScale() or 1) + float(array.GetOffset() or 0)
        is_gap = Marks.of(array).found_in(stored) | ~(np.abs(stored) < DUMMY_MAGNITUDE)
        return np.where(is_gap, np.nan, values).astype(np.float32)


def _variable_name(dataset: gdal.Dataset) -> str:
    """With its group, if it is in one."""
    name = dataset.GetRasterBand(1).GetMetadataItem("NETCDF_VARNAME")
    source = dataset.GetDescription().rpartition(":")[2]
    return source if source.startswith("/") and source.endswith(f"/{name}") else name


def _check_nodes(path: Path, x: Axis, y: Axis, log: Log) -> None:
    for axis in (x, y):
        if not (np.abs(axis.nodes) < 1e12).all() or not np.diff(np.sort(axis.nodes)).all():
            raise PotfieldError(
                "In {file}, the coordinates {name} have gaps or repeats; export the grid again, "
                "with its coordinates in double precision.",
                file=path.name,
                name=axis.name,
            )
        steps = np.diff(np.sort(axis.nodes))
        if not axis.sorted().is_even:
            log.warn(
                "In {file}, the spacing of {name} is uneven, from {least:.4g} to {most:.4g}; the "
                "values are interpolated linearly to even cells.",
                file=path.name,
                name=axis.name,
                least=steps.min(),
                most=steps.max(),
            )


def _relative_size(axis: Axis, other: Axis) -> float:
    """One axis's unit in the other's."""
    return axis.unit.size / other.unit.size if axis.unit and other.unit else 1.0


def _in_metres(wkt: str, x: Axis) -> str:
    """The CRS of axes in kilometres. CF has its false origin in them too, which GDAL may miss."""
    srs = spatial_reference(wkt)
    if not (srs.IsProjected() and x.unit and x.unit.size == 1000) or srs.GetAuthorityCode(None):
        return wkt
    origin = max(abs(srs.GetProjParm(f"false_{name}")) for name in ("easting", "northing"))
    srs.SetLinearUnits("as stated", 1000 if origin < _FARTHEST_ORIGIN else 1)
    return crs_names.in_unit(srs.ExportToWkt(), "metre", 1)


def _degrees_crs(dataset: gdal.Dataset, x: Axis, y: Axis, log: Log) -> str:
    fits = np.abs(x.nodes).max() <= 540 and np.abs(y.nodes).max() <= 90.001
    # GDAL writes the axes of any grid without a CRS, ours included, as longitude and latitude.
    if not (fits and x.is_degrees and y.is_degrees) or raster_title(dataset):
        return ""
    say = log.warn if dataset.GetMetadataItem("NC_GLOBAL#GDAL") else log.info
    say(tr("The file has longitude and latitude axes but no CRS: taking it as WGS 84."))
    return crs_names.from_epsg(crs_names.WGS84)


def _north_up(dataset: gdal.Dataset, *, is_stored_from_south: bool) -> gdal.Dataset:
    """Opened again, since GDAL guesses the order of rows whose coordinates it did not find."""
    with gdal_options({_ROW_ORDER: "YES" if is_stored_from_south else "NO"}):
        return opened(gdal.OpenEx(dataset.GetDescription(), gdal.OF_RASTER))


def _on_even_nodes(values: np.ndarray, axis: Axis) -> np.ndarray:
    """Values whose last index runs along `axis`, at its rising and even nodes."""
    order, axis = np.argsort(axis.nodes), axis.sorted()
    if axis.is_even:
        return values[..., order]
    places = np.interp(axis.even_nodes(), axis.nodes, np.arange(len(order))).round(4)
    before, after = (values[..., order[end(places).astype(int)]] for end in (np.floor, np.ceil))
    return before + (after - before) * (places % 1).astype(np.float32)
