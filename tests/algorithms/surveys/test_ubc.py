"""UBC-GIF observations, in and out."""

import numpy as np
import pytest

from helpers import dumps
from helpers.fields import Dipoles
from helpers.host import read

EAST, NORTH = (own.ravel() for own in np.meshgrid(np.r_[-1500:1501:75], np.r_[-1500:1501:75]))
VALUES = Dipoles(((0, 0, 400, 1e9),), (50, 20))(EAST, NORTH, 0)


@pytest.fixture
def imported(host):
    def run(values=VALUES, **options):
        path = host.folder / "obs.mag"
        path.write_text(dumps.ubc(EAST + 700_000, NORTH + 6_650_000, values, (50, 20, 52_000)))
        return host.run("importsurvey", INPUT=str(path), OUTPUT=host.path(".gpkg"), **options)

    return lambda *values, **options: run(*values, **options)["OUTPUT"]


def exported(host, points, suffix=".mag", **options):
    fields = {"FIELD": "total_field_anomaly", "HEIGHT_FIELD": "elevation"}
    return {"INPUT": points, **fields, "OUTPUT": host.path(suffix), **options}


@pytest.mark.parametrize("place", [{"SITE_GRID": True}, {"CRS": "EPSG:32633"}])
def test_the_files_field_reduces_its_grid_to_the_pole(host, imported, place):
    options = {"FIELD": "total_field_anomaly", "CELL_SIZE": 75, "OUTPUT": host.path()}
    grid = host.run("gridpoints", INPUT=imported(**place), **options)["OUTPUT"]
    pole = host.grid("reducetopole", grid)
    peak = np.unravel_index(np.nanargmax(pole), pole.shape)
    assert peak == tuple(length // 2 for length in read(grid).shape)
    # At 60° N and 200 km from the meridian, the map's north is 3.1° east of true north.
    assert ("declination 23.1" if "CRS" in place else "declination 20°") in host.log


@pytest.mark.parametrize("place", [{"SITE_GRID": True}, {"CRS": "EPSG:32633"}])
def test_observations_are_written_as_they_were_read(host, imported, place):
    given = exported(host, imported(**place), ERROR_FIELD="error", ERROR_PERCENT=2)
    with open(host.run("exportsurvey", **given)["OUTPUT"]) as file:
        header = [[float(word) for word in next(file).split()] for _ in range(3)]
        x, _, z, values, errors = np.loadtxt(file).T
    assert header == [
        pytest.approx(own, abs=0.01) for own in ([50, 20, 52_000], [50, 20, 1], [len(x)])
    ]
    assert (x.tolist(), set(z)) == ((EAST + 700_000).tolist(), {40})
    assert values == pytest.approx(VALUES, rel=1e-5)
    assert errors == pytest.approx(5 + 0.02 * np.abs(VALUES), rel=1e-5)


def test_a_component_is_filtered_but_not_taken_for_a_total_field(host):
    path = host.folder / "obs.mag"
    total = dumps.ubc(EAST, NORTH, VALUES, (50, 20, 52_000))
    path.write_text(total.replace("50 20 1", "0 90 1"))
    given = {"INPUT": str(path), "SITE_GRID": True, "OUTPUT": host.path(".gpkg")}
    points = host.run("importsurvey", **given)["OUTPUT"]
    field = {"FIELD": "anomaly_component"}
    grid = host.run("gridpoints", INPUT=points, **field, OUTPUT=host.path())["OUTPUT"]
    assert np.isfinite(host.grid("derivative", grid)).any()
    direction = {"INCLINATION": 50, "DECLINATION": 20, "OUTPUT": host.path()}
    assert "one component" in host.refusal("reducetopole", INPUT=grid, **direction)
    export = exported(host, points, ERROR=1, **field)
    assert "one component" in host.refusal("exportsurvey", **export)


def test_what_no_inversion_could_use_is_refused(host, imported):
    points = imported(SITE_GRID=True)
    assert "ERROR_FIELD" in host.refusal("exportsurvey", **exported(host, points))
    assert ".mag" in host.refusal("exportsurvey", **exported(host, points, ".grv", ERROR=1))
    raw = imported(VALUES + 52_000, SITE_GRID=True)
    assert "whole field" in host.refusal("exportsurvey", **exported(host, raw, ERROR=1))
