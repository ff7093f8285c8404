"""The records of a vector layer's fields.

A GeoPackage keeps them in its table's metadata, any other file in `NAME.fields.json` beside it,
and a layer in memory in a custom property.
"""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsVectorLayer

from ...core import PotfieldError
from ..common import gdal_errors, opened, writing
from ..provenance import version1
from ..provenance.record import Provenance, read_json
from .sidecars import records_file
from .stores import Store

Records = Mapping[str, Provenance]
_KEY = "POTFIELD_FIELDS"


def read_records(layer: QgsVectorLayer, store: Store) -> Records:
    """The records that were written with a layer, by the field's name."""
    return _records(layer.customProperty(_KEY) or _text_in_file(store), layer.fields().names())


def records_beside(table: Path, columns: Sequence[str]) -> Records:
    """The same for a text table that is not opened as a layer."""
    with suppress(OSError, ValueError):
        return _records(records_file(table).read_text("utf-8"), columns)
    return version1.field_records(columns)


def fullest(records: Records) -> Provenance:
    """The record that stands for a whole layer: that of its latest field."""
    return max(
        reversed(list(records.values())), key=lambda one: len(one.steps), default=Provenance()
    )


def keep_in_layer(layer: QgsVectorLayer, records: Records) -> None:
    """For a layer in memory."""
    layer.setCustomProperty(_KEY, _text(records))


def keep_in_file(path: Path, records: Records) -> None:
    """For a file with one layer."""
    if path.suffix.lower() != ".gpkg":
        records_file(path).write_text(_text(records), "utf-8")
        return
    with writing(path.name):
        dataset = opened(gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE))
        dataset.GetLayer(0).SetMetadataItem(_KEY, _text(records))
        dataset.FlushCache()
        del dataset


def _records(text: str, names: Sequence[str]) -> Records:
    records = {name: Provenance.from_json(one) for name, one in read_json(text).items()}
    found = {name: record for name, record in records.items() if record is not None}
    return found or version1.field_records(names)


def _text(records: Records) -> str:
    return json.dumps({name: record.as_json() for name, record in records.items()})


def _text_in_file(store: Store) -> str:
    if store.file is None:
        return ""
    with suppress(OSError, ValueError, PotfieldError), gdal_errors(""):
        if store.file.suffix.lower() != ".gpkg":
            return records_file(store.file).read_text("utf-8")
        dataset = opened(gdal.OpenEx(store.file.as_posix(), gdal.OF_VECTOR))
        table = dataset.GetLayerByName(store.table)
        return "" if table is None else table.GetMetadataItem(_KEY) or ""
    return ""
