"""A raster's record, in its POTFIELD_* metadata."""

from __future__ import annotations

import json

from osgeo import gdal

from ..common.gdal_calls import legible
from . import version1
from .column_names import from_name
from .record import Provenance, read_json
from .units import usual_spelling

_RECORD_KEY, _TITLE_KEY = "POTFIELD_PROVENANCE", "POTFIELD_TITLE"


def raster_metadata(title: str, record: Provenance) -> dict[str, str]:
    """The items to write. All but the record are those of format version 1."""
    items = {_TITLE_KEY: title, "POTFIELD_UNIT": record.unit}
    for algorithm, settings, *_ in record.steps[-1:]:
        items.update(POTFIELD_ALGORITHM=algorithm, POTFIELD_SETTINGS=json.dumps(settings))
    return {**items, _RECORD_KEY: json.dumps(record.as_json())}


def raster_title(dataset: gdal.Dataset) -> str:
    """The title that we gave a raster; empty for any other."""
    return _own_items(dataset).get(_TITLE_KEY, "")


def declared_unit(band: gdal.Band) -> str:
    """The band's own unit; empty if it has none."""
    return usual_spelling(legible(band.GetUnitType() or band.GetMetadataItem("units") or ""))


def raster_record(dataset: gdal.Dataset, band: gdal.Band) -> Provenance:
    """From our metadata, or else from the band's name. The band's own unit wins over both."""
    unit = declared_unit(band)
    items = _own_items(dataset) if dataset.RasterCount == 1 else {}
    record = Provenance.from_json(read_json(items.get(_RECORD_KEY))) or version1.raster_record(
        items
    )
    if record is None:
        name = band.GetMetadataItem("NETCDF_VARNAME") or band.GetDescription()
        return from_name(name, unit)
    return record.holding(None, unit or record.unit)


def file_record(dataset: gdal.Dataset) -> Provenance:
    """The record of a whole file, which for a colour picture is not that of any band."""
    stored = Provenance.from_json(read_json(_own_items(dataset).get(_RECORD_KEY)))
    if stored is not None and dataset.RasterCount > 1:
        return stored
    return raster_record(dataset, dataset.GetRasterBand(1))


def _own_items(dataset: gdal.Dataset) -> dict[str, str]:
    """netCDF puts NC_GLOBAL#GDAL_ before each name. A plain name wins, being the sidecar's."""
    items = sorted(dataset.GetMetadata().items())
    return {key[key.index("POTFIELD_") :]: text for key, text in items if "POTFIELD_" in key}
