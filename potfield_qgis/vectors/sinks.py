"""Takes features through QGIS's sinks: to memory, to a staged file, or to a database's provider."""

import shutil
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core import Progress, silent, tr
from ..common import gdal_errors, opened, writing
from ..formats.tables.axis_names import names_coordinates
from ..formats.tables.csv_writer import escape_formula
from ..parameters.settings import Settings
from ..saving import databases
from ..saving.destinations import Destination, Route
from ..saving.integrity import check_features
from ..saving.loading import request_loading
from ..saving.outputs import Outputs
from ..storage.sidecars import records_file

_BATCH = 5000


class Schema(NamedTuple):
    """What a new layer is made with."""

    fields: QgsFields
    geometry_type: Any
    crs: QgsCoordinateReferenceSystem


def write_to_memory(
    outputs: Outputs, name: str, features: Iterable[QgsFeature], schema: Schema
) -> QgsVectorLayer:
    """Fill a new layer in memory, and return it."""
    settings = outputs.settings
    with gdal_errors(_failure(name)):
        given = settings.parameters[name]
        outputs.results[name], _ = _fill(
            settings, name, given, features, schema, outputs.log.progress
        )
    return settings.context.temporaryLayerStore().mapLayer(outputs.results[name])


def write_to_file(
    outputs: Outputs, name: str, features: Iterable[QgsFeature], schema: Schema
) -> None:
    """Write an output's staged file, and read it back."""
    settings, destination, path = outputs.settings, outputs.destination(name), outputs.path(name)
    staged, count = QgsProcessingOutputLayerDefinition(str(path)), 0
    staged.createOptions = destination.options
    if destination.append is not None:
        staged.setRemappingDefinition(destination.append)
        with writing(path.name):
            count = _copy_for_appending(destination, path)
    options = databases.layer_options(path) if destination.route is Route.TABLE else []
    if path.suffix.lower() == ".csv":
        options = _csv_options(schema)
        features, schema = map(_escaped_feature, features), _escaped_schema(schema)
    with gdal_errors(_failure(path.name)):
        written, added = _fill(
            settings, name, staged, features, schema, outputs.log.progress, options
        )
    actual = Path(written.partition("|layername=")[0])  # QGIS adds .geojson to .json, for one
    check_features(actual, count + added)
    if not path.exists():
        actual.rename(path)
    request_loading(settings.context, settings.parameters[name], name, destination.result)


def write_to_provider(
    outputs: Outputs, name: str, features: Sequence[QgsFeature], schema: Schema
) -> None:
    """Write to a database through QGIS, which offers no transaction for it."""
    settings = outputs.settings
    failure = tr(
        "The table cannot be written ({reason}). It may now be missing or hold only some of the "
        "new rows, and rows that it was to replace may be gone; check it in the database."
    )
    with gdal_errors(failure):
        result, count = _fill(settings, name, settings.parameters[name], features, schema, silent)
        layer = QgsProcessingUtils.mapLayerFromString(result, settings.context)
        # The sink sends its last rows as it closes, and tells nobody if they are refused.
        if layer is not None and 0 <= layer.featureCount() < count:
            raise RuntimeError(tr("some rows did not arrive"))
    outputs.results[name] = result


def _failure(file: str) -> str:
    failure = tr("{file} cannot be written ({reason}); free some space, or choose another format.")
    return failure.replace("{file}", file)


def _fill(
    settings: Settings,
    name: str,
    given: object,
    features: Iterable[QgsFeature],
    schema: Schema,
    progress: Progress,
    layer_options: Sequence[str] = (),
) -> tuple[str, int]:
    """The layer's address and the number of features. Call it within `gdal_errors`."""
    try:
        sink, address = settings.algorithm.parameterAsSink(
            {name: given}, name, settings.context, *schema,
            QgsFeatureSink.SinkFlag.RegeneratePrimaryKey, layerOptions=list(layer_options),
        )  # fmt: skip
    except QgsProcessingException as problem:
        raise RuntimeError(str(problem)) from None
    try:
        count = 0
        for batch in _batches(iter(features)):
            progress(0)
            if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                raise RuntimeError(sink.lastError())
            count += len(batch)
    finally:
        sip.delete(sink)  # closes the file
    return address, count


def _batches(features: Iterator[QgsFeature]) -> Iterator[list[QgsFeature]]:
    return iter(lambda: list(islice(features, _BATCH)), [])


def _copy_for_appending(destination: Destination, staged: Path) -> int:
    """Stage what the new rows are added to: an empty table, or the whole file. Returns its rows."""
    source = opened(gdal.OpenEx(destination.file.as_posix(), gdal.OF_VECTOR))
    if destination.route is Route.TABLE:
        options = gdal.VectorTranslateOptions(
            ["-limit", "0"],
            format=source.GetDriver().ShortName,
            layers=[destination.store.table],
            layerCreationOptions=databases.layer_options(staged),
        )
        opened(gdal.VectorTranslate(str(staged), source, options=options))
        return 0
    files = [*map(Path, source.GetFileList()), records_file(destination.file)]
    for file in filter(Path.is_file, files):
        shutil.copyfile(file, staged.with_name(file.name))
    return source.GetLayer(0).GetFeatureCount()


def _csv_options(schema: Schema) -> list[str]:
    """QGIS leaves the geometry out of a CSV file, and depths and contacts need theirs."""
    kind, kinds = QgsWkbTypes.geometryType(schema.geometry_type), QgsWkbTypes.GeometryType
    names = schema.fields.names()
    if kind == kinds.LineGeometry:
        return ["GEOMETRY=AS_WKT"]
    if kind != kinds.PointGeometry or names_coordinates(names):
        return []
    is_taken = {"X", "Y"} & set(map(str.upper, names))
    is_plain = not (QgsWkbTypes.isMultiType(schema.geometry_type) or is_taken)
    return ["GEOMETRY=AS_XY" if is_plain else "GEOMETRY=AS_WKT"]


def _escaped_schema(schema: Schema) -> Schema:
    fields = QgsFields()
    for field in map(QgsField, schema.fields):
        field.setName(escape_formula(field.name()))
        fields.append(field)
    return schema._replace(fields=fields)


def _escaped_feature(feature: QgsFeature) -> QgsFeature:
    feature.setAttributes(
        [escape_formula(v) if isinstance(v, str) else v for v in feature.attributes()]
    )
    return feature
