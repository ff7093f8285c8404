import numpy as np
import pytest
from osgeo import gdal, osr
from scipy.io import netcdf_file

VALUES = np.arange(48, dtype=np.float32).reshape(6, 8)


def epsg_of(path):
    return int(osr.SpatialReference(gdal.Open(path).GetProjection()).GetAuthorityCode(None))


def netcdf(host, x_name, y_name, x, y, units=("", "")):
    path = host.path(".nc")
    with netcdf_file(path, "w") as file:
        for name, axis, unit in zip((x_name, y_name), (x, y), units):
            file.createDimension(name, len(axis))
            variable = file.createVariable(name, "d", (name,))
            variable[:] = axis
            if unit:
                variable.units = unit
        file.createVariable("z", "f", (y_name, x_name))[:] = VALUES
    return path


def ers(host, datum, projection, origin=(400000, 6200000), cell=50):
    path = host.folder / "survey.ers"
    path.with_suffix("").write_bytes(VALUES.astype("<f4").tobytes())
    path.write_text(
        "DatasetHeader Begin\nDataSetType = ERStorage\nDataType = Raster\nByteOrder = LSBFirst\n"
        f'CoordinateSpace Begin\nDatum = "{datum}"\nProjection = "{projection}"\n'
        "CoordinateType = EN\nCoordinateSpace End\nRasterInfo Begin\nCellType = IEEE4ByteReal\n"
        f"CellInfo Begin\nXdimension = {cell}\nYdimension = {cell}\nCellInfo End\n"
        "NrOfLines = 6\nNrOfCellsPerLine = 8\nRegistrationCoord Begin\n"
        f"Eastings = {origin[0]}\nNorthings = {origin[1]}\nRegistrationCoord End\n"
        "NrOfBands = 1\nRasterInfo End\nDatasetHeader End\n"
    )
    return str(path)


@pytest.mark.parametrize(
    ("x", "y", "units"),
    [("longitude", "latitude", ("", "")), ("x", "y", ("degrees_east", "degrees_north"))],
)
def test_longitude_and_latitude_axes_mean_degrees(host, x, y, units):
    source = netcdf(host, x, y, 20 + 0.1 * np.arange(8), -30 + 0.1 * np.arange(6), units)
    assert epsg_of(host.run("fillgaps", INPUT=source, OUTPUT=host.path())["OUTPUT"]) == 4326


def test_axes_named_as_degrees_that_hold_metres_get_no_crs(host):
    source = netcdf(host, "lon", "lat", 5e5 + 50 * np.arange(8), 7e6 + 50 * np.arange(6))
    made = host.run("fillgaps", INPUT=source, OUTPUT=host.path())["OUTPUT"]
    assert not gdal.Open(made).GetProjection()


@pytest.mark.parametrize(
    ("datum", "projection", "code"),
    [
        ("EPSG:4283", "EPSG:28354", 28354),
        ("EPSG:7854", "EPSG:7854", 7854),
        ("GDA94", "MGA54", 28354),
        ("GDA94", "SUTM54", 28354),
        ("WGS84", "NUTM10", 32610),
    ],
)
def test_an_ers_header_gives_its_crs(host, datum, projection, code):
    made = host.run("fillgaps", INPUT=ers(host, datum, projection), OUTPUT=host.path())["OUTPUT"]
    assert epsg_of(made) == code
