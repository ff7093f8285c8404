"""Refuses a file that is too small for its header, before GDAL reads it or pads it with zeros."""

from __future__ import annotations

import math
import struct
from pathlib import Path
from typing import BinaryIO

from osgeo import gdal

from ..last_value import check_last_value
from ..refusals import check_size, cut_short

_TEXT_DRIVERS = ("AAIGrid", "GSAG", "ZMap")
# Drivers that store every cell in full, and the bytes before the first.
_RAW_DRIVERS = {"ERS": 0, "EHdr": 0, "GSBG": 56, "GS7BG": 100}
_END = 4096  # bytes
_NETCDF_TYPE_BYTES = (0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8)


def check_whole(dataset: gdal.Dataset) -> None:
    """Compare a dataset's size with that of its files."""
    driver = dataset.GetDriver().ShortName
    files = [Path(name) for name in dataset.GetFileList() or []]
    if not (files and files[0].is_file() and dataset.RasterCount):
        return
    check_size(files[0], dataset.RasterXSize, dataset.RasterYSize)
    cells = dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount
    if driver in _TEXT_DRIVERS:
        needed = 2 * cells
        _check_end(files[0], cells)
    elif driver in _RAW_DRIVERS and (data := _raw_file(driver, files)):
        bits = gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType)
        packed = dataset.GetRasterBand(1).GetMetadataItem("NBITS", "IMAGE_STRUCTURE")
        needed, files = _RAW_DRIVERS[driver] + cells * int(packed or bits) // 8, [data]
    else:
        if driver == "netCDF":
            check_netcdf_whole(files[0])
        return
    if files[0].stat().st_size < needed:
        raise cut_short(files[0])


def _check_end(path: Path, cells: int) -> None:
    with open(path, "rb") as file:
        file.seek(max(0, path.stat().st_size - _END))
        end = file.read().decode("latin-1")
    if not end[-1].isspace():
        check_last_value(path, end.split()[-cells:])


def check_netcdf_whole(path: Path) -> None:
    """Refuse a netCDF file that ends before its data do."""
    if path.stat().st_size < _netcdf_size(path):
        raise cut_short(path)


def _raw_file(driver: str, files: list[Path]) -> Path | None:
    """The file with the cells; None where an ERS header only describes another format."""
    if driver != "ERS":
        return files[0]
    data = files[0].with_suffix("")
    return data if data in files else None


def _netcdf_size(path: Path) -> float:
    """Where the data of a classic netCDF file end. The library checks newer ones itself."""
    with open(path, "rb") as file:
        magic = file.read(4)
        if magic not in (b"CDF\1", b"CDF\2"):
            return 0
        try:
            return _end_of_variables(file, ">I" if magic == b"CDF\1" else ">Q")
        except (struct.error, IndexError):
            return math.inf


def _end_of_variables(file: BinaryIO, offset_format: str) -> int:
    def number(form: str = ">I") -> int:
        return struct.unpack(form, file.read(struct.calcsize(form)))[0]

    def skip(size: int) -> None:
        file.seek(size + -size % 4, 1)

    def entries() -> range:
        number()  # the list's tag
        return range(number())

    def skip_attributes() -> None:
        for _ in entries():
            skip(number())
            skip(_NETCDF_TYPE_BYTES[number()] * number())

    records = number()
    lengths = []
    for _ in entries():
        skip(number())
        lengths.append(number())
    skip_attributes()
    ends, record_size = [0], 0
    record_ends: list[int] = []
    for _ in entries():
        skip(number())
        shape = [lengths[number()] for _ in range(number())]  # zero for the record dimension
        skip_attributes()
        size = math.prod(filter(None, shape)) * _NETCDF_TYPE_BYTES[number()]
        number()  # the padded size
        (record_ends if 0 in shape else ends).append(number(offset_format) + size)
        record_size += size if 0 in shape else 0
    return max(ends + [end + (records - 1) * record_size for end in record_ends])
