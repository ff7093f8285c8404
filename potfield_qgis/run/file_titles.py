"""Titles for a run's files, which the Results Viewer would call just a plot or a table."""

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsApplication

from ..common.optional import optional_part
from ..parameters.settings import Settings
from ..rasters.reader import raster_name
from .inputs import Inputs

#: By path, until the file is listed. Processing lists a page only after its run has ended.
waiting_titles: dict[str, str] = {}


def title_files(settings: Settings, inputs: Inputs, results: Mapping[str, Any]) -> None:
    """Have each file that is listed carry TITLE, or else the algorithm's name and its grid's."""
    files = [
        output
        for output in settings.algorithm.destinationParameterDefinitions()
        if output.type() == "fileDestination" and output.name() in results
    ]
    if not files or QgsApplication.platform() != "desktop":
        return
    with optional_part():
        title = _title(settings, inputs)
        for output in files:
            kind = "" if output.name() == "OUTPUT" else f"{output.description()} · "
            waiting_titles[results[output.name()]] = kind + title


def _title(settings: Settings, inputs: Inputs) -> str:
    algorithm = settings.algorithm
    given = settings.text("TITLE").strip() if algorithm.parameterDefinition("TITLE") else ""
    grid = inputs.first_raster()
    return given or " · ".join([algorithm.displayName(), *([raster_name(grid)] if grid else [])])
