"""Every output of every algorithm, in every format, under a real limit on the size of files."""

import re
from pathlib import Path

import pytest

from helpers.disk import room_for
from helpers.trials import WRITERS, Trial, definition
from potfield.potfield_qgis.formats.exports.raster import FORMATS

pytestmark = pytest.mark.usefixtures("rough_results", "one_thread")

VECTOR_FORMATS = (
    "gpkg",
    "shp",
    "csv",
    "geojson",
    "xlsx",
    "ods",
    "sqlite",
    "gml",
    "kml",
    "fgb",
    "tab",
)


def extensions(parameter):
    if parameter.type() == "fileDestination":
        return re.findall(r"\*\.(\w+)", parameter.fileFilter())
    return ["gpkg" if parameter.type() == "sink" else "tif"]


def check_nothing_is_lost(trial, key, extension, **changes):
    """Cut the output itself, and then each larger file that goes with it."""
    host = trial.host
    target = Path(host.path(f".{extension}"))
    parameters = {**trial.parameters, **changes, key: str(target)}
    host.run(trial.name, **parameters)
    sizes = [file.stat().st_size for file in host.folder.glob(f"{target.stem}.*")]
    own = target.stat().st_size
    for limit in {own // 2, *(size - min(40, size // 4) for size in sizes if size >= own)}:
        with room_for(limit):
            message = host.refusal(trial.name, **parameters)
        assert "space" in message, (key, extension, limit, message)


@pytest.mark.parametrize("name", WRITERS)
def test_every_output_of_every_algorithm(host, name):
    """The bundled models have no outputs but those of their steps."""
    trial = Trial(host, name)
    for parameter in definition(name).destinationParameterDefinitions():
        for extension in extensions(parameter):
            check_nothing_is_lost(trial, parameter.name(), extension)


@pytest.mark.parametrize("extension", FORMATS)
def test_every_raster_format(host, extension):
    check_nothing_is_lost(Trial(host, "importgrid"), "OUTPUT", extension)


@pytest.mark.parametrize("extension", VECTOR_FORMATS)
@pytest.mark.parametrize("rows", [30, 3000])
def test_every_vector_format(host, extension, rows):
    rows = min(rows, 600) if extension == "kml" else rows  # already a larger file than most
    table = Path(host.path(".csv"))
    table.write_text("x,y,tmi\n" + "".join(f"{5e5 + n},{7e6 + n % 9},{n}\n" for n in range(rows)))
    check_nothing_is_lost(Trial(host, "importsurvey"), "OUTPUT", extension, INPUT=str(table))
