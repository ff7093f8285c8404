"""Every algorithm that reads points leaves out the masked ones, whether or not that is saved."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessing, QgsProject, QgsVectorLayer

from helpers import faulty_lines, trials
from helpers.faulty_lines import COLUMNS, SPIKE, X
from helpers.host import read
from potfield.potfield_qgis.vectors.masking import set_mask
from potfield.potfield_qgis.vectors.point_rows import read_rows
from potfield.potfield_qgis.vectors.reader import LayerSnapshot

pytestmark = pytest.mark.usefixtures("rough_results", "one_thread", "coarse_sheets")

#: The parameter that takes the points, and what differs from the usual trial.
READERS = {
    "basementdepth": ("WELLS", {"DEPTH_FIELD": "height"}),
    "correctlines": ("INPUT", {}),
    "equivalentsources": ("INPUT", {}),
    "exportsurvey": ("INPUT", {}),
    "forwardmodel": ("INPUT", {}),
    "gravitystations": ("INPUT", {}),
    "gridpoints": ("INPUT", {}),
    "levellines": ("INPUT", {}),
    "linesworkflow": ("INPUT", {"grid:GRID": ".tif"}),
    "stackedprofiles": ("INPUT", {}),
}
RESULTS = {"correctlines": "corrected", "gravitystations": "free_air", "levellines": "levelled"}
BAD = [8, 9, 21]


def test_no_reader_of_points_is_missed(plugin):
    provider = QgsApplication.processingRegistry().providerById("potfield")
    assert set(READERS) == {
        algorithm.name()
        for algorithm in provider.algorithms()
        for parameter in algorithm.parameterDefinitions()
        if parameter.type() == "source"
        and QgsProcessing.SourceType.TypeVectorPoint in parameter.dataTypes()
    }


@pytest.mark.parametrize("name", READERS)
def test_masked_points_count_as_little_as_deleted_ones(host, name):
    key, changes = READERS[name]
    trial = trials.Trial(host, name)
    points = trials.write_input(
        host, "flights" if "@flights" in trials.NEEDS[name].values() else "points"
    )
    gdal.VectorTranslate(copy := host.path(".gpkg"), points)
    layer = QgsVectorLayer(copy)
    QgsProject.instance().addMapLayer(layer)

    def result():
        outputs = {k: host.path(v) for k, v in changes.items() if v.startswith(".")}
        outputs.update({k: host.path(v[v.rindex(".") :]) for k, v in trial.outputs.items()})
        host.run(name, **{**trial.parameters, **changes, **outputs, key: layer})
        path = outputs.get("OUTPUT") or next(iter(outputs.values()))
        if name in RESULTS:
            cells = (feature[RESULTS[name]] for feature in QgsVectorLayer(path).getFeatures())
            return [cell for cell in cells if isinstance(cell, float)]
        if name == "stackedprofiles":
            return [feature.geometry().area() for feature in QgsVectorLayer(path).getFeatures()]
        return read(path) if path.endswith(".tif") else np.loadtxt(path, skiprows=1)

    rows = read_rows(LayerSnapshot(layer), [], [], lambda _: None)
    set_mask(layer, rows.select(np.isin(rows.ids, BAD)), masked=True)
    unsaved = result()
    assert "because mask is 1: 3" in host.warnings
    assert layer.commitChanges()
    saved = result()
    assert layer.dataProvider().deleteFeatures(BAD)
    deleted = result()
    np.testing.assert_array_equal(unsaved, saved)
    if name == "stackedprofiles":  # which break at a mask, and bridge so short a gap
        assert sum(saved) < sum(deleted)
    else:
        np.testing.assert_array_equal(saved, deleted)


@pytest.mark.parametrize("unmasked", [0, ""])
def test_a_mask_in_a_text_file_is_not_taken_for_a_dummy(host, unmasked):
    path, is_spike = host.folder / "lines.csv", np.arange(len(X)) == SPIKE
    faulty_lines.layer(path, {**COLUMNS, "mask": np.where(is_spike, "1", str(unmasked))})
    given = {"INPUT": str(path), "CRS": "EPSG:31982"}
    imported = host.run("importsurvey", **given, OUTPUT=host.path(".gpkg"))["OUTPUT"]
    for points in (given, {"INPUT": imported}):
        grid = host.run("gridpoints", **points, FIELD="mag", METHOD=0, OUTPUT=host.path())
        assert np.nanmax(read(grid["OUTPUT"])) < 70
