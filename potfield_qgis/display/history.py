"""A layer's record in words: for Layer Properties, and to tell two layers of one name apart."""

from contextlib import suppress
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer

from ...core import PotfieldError, plain, tr
from ..common import gdal_errors
from ..formats.grids.opening import open_with_gdal
from ..provenance.raster_metadata import file_record, raster_title
from ..provenance.record import AppliedStep, Provenance
from ..storage.field_records import fullest, read_records
from ..storage.stores import store_of

_LINES = "potfield/history"


def stored_record(layer: QgsMapLayer) -> tuple[str, Provenance]:
    """The title and record that we wrote with a layer. Any other layer's record has no steps."""
    provider = layer.providerType() if layer.isValid() else ""
    if provider in ("ogr", "memory"):
        store = store_of(layer)
        if store.file is None or store.file.is_file():
            return "", fullest(read_records(layer, store))
    # Asking QGIS first spares other rasters a second opening, which can be slow.
    if provider == "gdal" and "POTFIELD_" in layer.dataProvider().htmlMetadata():
        with suppress(PotfieldError), gdal_errors("{reason}"):
            dataset = open_with_gdal(layer.source())
            return raster_title(dataset), file_record(dataset)
    return "", Provenance()


def show_history(layer: QgsMapLayer, title: str, record: Provenance) -> None:
    """Put the title and a line for each step in the layer's metadata. The user's lines stay."""
    survey = [tr("Survey: {name}").format(name=record.survey)] if record.survey else []
    lines = [*survey, *map(_step_text, record.steps)] if record.steps else []
    # The file may have been replaced since they were written.
    earlier, metadata = str(layer.customProperty(_LINES, "")).splitlines(), layer.metadata()
    history = lines + [line for line in metadata.history() if line not in earlier + lines]
    if history == metadata.history():
        return
    layer.setCustomProperty(_LINES, "\n".join(lines))
    metadata.setTitle(metadata.title() or title)
    metadata.setHistory(history)
    layer.setMetadata(metadata)


def difference(record: Provenance, other: Provenance) -> str:
    """The latest setting in which `record` differs from `other`, in few words; empty if none."""
    for step, twin in zip(reversed(record.steps), reversed(other.steps)):
        if step.label != twin.label:
            return step.label
        for name, value in step.settings.items():
            is_shared = name in twin.settings or step.algorithm == twin.algorithm
            if is_shared and value != twin.settings.get(name) and name != "MEMORY_BUDGET":
                text, word = _value_text(step, name), name.lower().replace("_", " ")
                is_number = text == _as_text(value) and isinstance(value, (int, float))
                return f"{word} {text}" if is_number or isinstance(value, bool) else text
    return ""


def _step_text(step: AppliedStep) -> str:
    algorithm = QgsApplication.processingRegistry().algorithmById(step.algorithm)
    title = step.algorithm if algorithm is None else algorithm.displayName()
    settings = ", ".join(f"{name} = {_value_text(step, name)}" for name in step.settings)
    return f"{title} → {step.label}: {settings}" if step.label else f"{title}: {settings}"


def _value_text(step: AppliedStep, name: str) -> str:
    value = step.settings[name]
    algorithm = QgsApplication.processingRegistry().algorithmById(step.algorithm)
    parameter = None if algorithm is None else algorithm.parameterDefinition(name)
    options = parameter.options() if parameter is not None and parameter.type() == "enum" else []
    if isinstance(value, int) and 0 <= value < len(options):
        return str(options[value]).partition(" (")[0].partition(":")[0]
    return _as_text(value)


def _as_text(value: Any) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return plain(value, ".10g") if isinstance(value, float) else str(value)
