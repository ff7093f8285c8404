"""Small netCDF and ERS files, and a check that a filter reads a file as its import does."""

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer
from scipy.io import netcdf_file

from helpers.notes import Notes
from potfield.core import PotfieldError
from potfield.potfield_qgis.common.gdal_calls import gdal_errors
from potfield.potfield_qgis.formats.grids.opening import open_grid


def netcdf(path, axes, values, crs=None, **notes):
    """`axes` is {name: (nodes, attributes)} in the order stored; `notes` are the variable's."""
    with netcdf_file(path, "w") as file:
        for name, (nodes, attributes) in axes.items():
            file.createDimension(name, len(nodes))
            _variable(file, name, [name], np.asarray(nodes), attributes)
        if crs:
            _variable(file, "crs", [], np.array(0, "i"), crs)
            notes["grid_mapping"] = "crs"
        _variable(file, "gz", list(axes), values, notes)
    return str(path)


def _variable(file, name, dimensions, values, attributes):
    variable = file.createVariable(name, values.dtype, dimensions)
    variable.data[...] = values
    for key, value in attributes.items():
        setattr(variable, key, value)


def ers(path, values, space="", registration="Eastings = 650000\nNorthings = 8280000", more=""):
    """Cells of 200 x 100. `space` and `more` are lines of CoordinateSpace and of RasterInfo."""
    path.with_suffix("").write_bytes(values.astype("<f4").tobytes())
    path.write_text(
        "DatasetHeader Begin\nDataSetType = ERStorage\nDataType = Raster\nByteOrder = LSBFirst\n"
        f"CoordinateSpace Begin\n{space}\nCoordinateSpace End\nRasterInfo Begin\n"
        "CellType = IEEE4ByteReal\nCellInfo Begin\nXdimension = 200\nYdimension = 100\n"
        f"CellInfo End\nNrOfLines = {len(values)}\nNrOfCellsPerLine = {values.shape[1]}\n"
        f"RegistrationCoord Begin\n{registration}\nRegistrationCoord End\n{more}\n"
        "NrOfBands = 1\nRasterInfo End\nDatasetHeader End\n"
    )
    return str(path)


def imported(host, source, crs=None, **parameters):
    """The import of a file, with which a filter that is given the file itself must agree."""
    layer = QgsRasterLayer(source) if crs else source
    if crs:
        layer.setCrs(QgsCoordinateReferenceSystem(crs))
    runs = (
        ("continuation", {"INPUT": layer, "HEIGHT": 0}),
        ("importgrid", {"INPUT": source, "CRS": crs}),
    )
    filtered, grid = (
        gdal.Open(host.run(name, OUTPUT=host.path(), **given, **parameters)["OUTPUT"])
        for name, given in runs
    )
    np.testing.assert_allclose(filtered.ReadAsArray(), grid.ReadAsArray(), atol=1e-3)
    assert filtered.GetGeoTransform() == grid.GetGeoTransform()
    assert filtered.GetProjection() == grid.GetProjection() or filtered.GetSpatialRef().IsSame(
        grid.GetSpatialRef()
    )
    return grid


def epsg_of(grid):
    return grid.GetProjection() and grid.GetSpatialRef().GetAuthorityCode(None)


def assert_placed_or_refused(path):
    try:
        with gdal_errors("{reason}"):
            grid = open_grid(str(path), Notes())
    except PotfieldError as problem:
        assert str(problem)
    else:
        assert np.isfinite(grid.GetGeoTransform()).all()
