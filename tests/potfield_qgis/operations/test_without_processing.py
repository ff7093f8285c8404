"""A panel or a script calls the operations with plain data and options."""

from dataclasses import MISSING, fields
from enum import Enum

import numpy as np
import pytest

from helpers import trials
from helpers.fields import Dipoles, sample
from potfield.potfield_qgis.common import SilentLog
from potfield.potfield_qgis.common.log import Level, RelayedLog
from potfield.potfield_qgis.operations.filters import ContinuationOptions, continue_grid
from potfield.potfield_qgis.operations.gridding.surface import SurfaceOptions, grid_survey
from potfield.potfield_qgis.operations.grids import GridInput
from potfield.potfield_qgis.operations.surveys.files import FileOptions, read_survey_file
from potfield.potfield_qgis.operations.surveys.survey import PointInput
from potfield.potfield_qgis.rasters.source import RasterSource
from potfield.potfield_qgis.run.job import Job
from potfield.potfield_qgis.vectors.survey_file import SurveyFile

FIELD = Dipoles(((0, 0, 500, 1e9),), (60, 10))


def test_a_grid_is_continued_to_the_field_above(host):
    grid = sample(FIELD, (96, 96))
    source = GridInput(RasterSource(host.write(grid)), unit="nT")
    made = continue_grid(source, ContinuationOptions(height=200), SilentLog())
    right = FIELD(*grid.offsets(), -200)
    assert made.grid.values == pytest.approx(right, abs=0.01 * np.ptp(right))
    assert made.product.record_for(made.source).unit == "nT"


def test_a_file_of_lines_is_gridded_to_its_field(tmp_path, qgis_app):
    x, y = (own.ravel() for own in np.meshgrid(np.r_[-1500:1501:20], np.r_[-1500:1501:100]))
    rows = np.column_stack([x + 500_000, y + 7_000_000, FIELD(x, y, 0)])
    np.savetxt(tmp_path / "lines.csv", rows, delimiter=",", header="x,y,mag", comments="")
    log = RelayedLog(SilentLog())
    points, _ = read_survey_file(tmp_path / "lines.csv", FileOptions(), log)
    made = grid_survey(PointInput(SurveyFile(points)), SurfaceOptions("mag"), log)
    east, north = made.source.where.points_at(np.argwhere(np.isfinite(made.grid.values)))
    right = FIELD(east - 500_000, north - 7_000_000, 0)
    assert made.grid.values.ravel() == pytest.approx(right, abs=0.01 * np.ptp(right))
    assert made.found["cell_size"] == pytest.approx(100 / 4, rel=0.25)
    assert any("100 m apart" in message for message in log.messages[Level.INFO])


@pytest.mark.parametrize("name", trials.WRITERS)
def test_an_option_has_its_parameters_default(host, name, monkeypatch, rough_results, one_thread):
    options, differing = Job.options, {}

    def compared(job, kind, **given):
        for field in fields(kind):
            parameter = job.settings.algorithm.parameterDefinition(field.name.upper())
            if field.name in given or parameter is None or parameter.defaultValue() is None:
                continue
            own = field.default
            own = list(type(own)).index(own) if isinstance(own, Enum) else own
            if own is not MISSING and own != parameter.defaultValue():
                differing[field.name] = own
        return options(job, kind, **given)

    monkeypatch.setattr(Job, "options", compared)
    assert not trials.Trial(host, name).refused()
    # Only the angle maps are continued unasked, and their options serve the others too.
    assert set(differing) <= (
        {"auto_upward"} if name in ("analyticsignal", "horizontalgradient") else set()
    )
