"""An algorithm's page, made from its `About` and its parameters.

The Help button shows it as HTML, and docs/reference/algorithms.md holds the same pages as Markdown.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessing, QgsProcessingAlgorithm, QgsProcessingUtils

from ..core import tr
from .manual import STYLE, guides
from .parameters import Parameter

_FILES = QgsProcessing.SourceType.TypeFile


@dataclass(frozen=True)
class Row:
    """A parameter or a result, in plain text."""

    name: str
    label: str
    #: What it takes: one line, or a line for each option.
    values: list[str]
    default: str = ""


def column_names() -> list[str]:
    """The heads of a table of `Row`s."""
    return [tr("Name in scripts"), tr("Label in the dialog"), tr("Value"), tr("Default")]


def tables(algorithm: QgsProcessingAlgorithm) -> list[tuple[str, list[Row]]]:
    """The inputs, the advanced inputs and the outputs, as (heading, rows)."""
    inputs: list[Row] = []
    advanced: list[Row] = []
    outputs: list[Row] = []
    for parameter in algorithm.parameterDefinitions():
        is_advanced = parameter.flags() & Parameter.Flag.FlagAdvanced
        rows = outputs if parameter.isDestination() else advanced if is_advanced else inputs
        rows.append(
            Row(parameter.name(), parameter.description(), _values(parameter), _default(parameter))
        )
    for output in algorithm.outputDefinitions():
        kind = {"outputNumber": "number", "outputString": "string"}.get(output.type())
        if kind:
            outputs.append(Row(output.name(), output.description(), [_kinds()[kind]]))
    headings = tr("Inputs"), tr("Advanced inputs"), tr("Outputs")
    return [(title, rows) for title, rows in zip(headings, (inputs, advanced, outputs)) if rows]


def _kinds() -> dict[str, str]:
    """QGIS has names for these too, but they change between its versions."""
    raster, vector, file = tr("Raster layer"), tr("Vector layer"), tr("File")
    return {
        "band": tr("Band"),
        "boolean": "true, false",
        "crs": tr("CRS, such as EPSG:31982"),
        "extent": tr("West, east, south, north"),
        "field": tr("Name of a field"),
        "file": file,
        "fileDestination": file,
        "multilayer": tr("One or more layers"),
        "number": tr("Number"),
        "raster": raster,
        "rasterDestination": raster,
        "sink": vector,
        "source": vector,
        "string": tr("Text"),
        "vector": vector,
    }


def _values(parameter: Parameter) -> list[str]:
    if parameter.type() == "enum":
        return [f"{index}: {option}" for index, option in enumerate(parameter.options())]
    if parameter.type() == "multilayer" and parameter.layerType() == _FILES:
        return [tr("One or more files")]
    kind = _kinds().get(parameter.type(), parameter.type())
    if parameter.type() == "number":
        if parameter.dataType() == parameter.Type.Integer:
            kind = tr("Whole number")
        limits = ("≥", parameter.minimum()), ("≤", parameter.maximum())
        given = [f"{sign} {limit:g}" for sign, limit in limits if abs(limit) < 1e300]
        return [f"{kind} {', '.join(given)}".strip()]
    if parameter.type() == "fileDestination":
        patterns = parameter.fileFilter().replace(")", " ").split()
        endings = [pattern.partition("*")[2] for pattern in patterns if "*." in pattern]
        return [f"{kind}: {', '.join(endings)}"]
    return [kind]


def _default(parameter: Parameter) -> str:
    default = parameter.defaultValue()
    if default is None or default == "":
        is_optional = parameter.flags() & Parameter.Flag.FlagOptional
        return tr("optional") if is_optional else tr("required")
    return f"{default:g}" if isinstance(default, float) else str(default).lower()


def _html(algorithm: QgsProcessingAlgorithm) -> Iterator[str]:
    about = algorithm.about
    yield '<!DOCTYPE html>\n<meta charset="utf-8">'
    yield f"<title>{escape(about.title)} - Potfield</title>\n<style>{STYLE}</style>"
    yield f"<p>Potfield › {escape(algorithm.group())} › <code>potfield:{about.id}</code></p>"
    yield f"<h1>{escape(about.title)}</h1>\n<p>{escape(about.shows)}</p>"
    for heading, text in about.sections():
        yield f"<h2>{escape(heading)}</h2>\n<p>{escape(text)}</p>"
    links = [f'<a href="{page.as_uri()}">{escape(title)}</a>' for title, page in guides()]
    if links:
        heading = tr("Manual (in English)")
        yield f"<h2>{escape(heading)}</h2>\n<p>{' · '.join(links)}</p>"
    heads = "".join(f"<th>{escape(name)}</th>" for name in column_names())
    for heading, rows in tables(algorithm):
        yield f"<h2>{escape(heading)}</h2>\n<table>\n<tr>{heads}</tr>"
        for row in rows:
            values = "<br>".join(map(escape, row.values))
            cells = f"<code>{row.name}</code>", escape(row.label), values, escape(row.default)
            yield f"<tr>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>"
        yield "</table>"


def help_url(algorithm: QgsProcessingAlgorithm) -> str:
    """Write the page to the folder that QGIS deletes on exit, and give its address.

    QGIS asks when a dialog opens, and leaves out the Help button if there is no address.
    """
    if QgsApplication.platform() == "qgis_process":  # it asks too, but the page would not last
        return ""
    page = Path(QgsProcessingUtils.tempFolder()).absolute() / f"potfield-{algorithm.name()}.html"
    try:
        page.write_text("\n".join(_html(algorithm)), "utf-8")
    except OSError:
        return ""
    return page.as_uri()
