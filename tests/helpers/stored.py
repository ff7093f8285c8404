"""What users stored with a release, and the checks that hold for every format version."""

import json
import shutil
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingModelAlgorithm, QgsProject, QgsRasterLayer, QgsVectorLayer


def copy_of(host, version):
    return shutil.copytree(Path(__file__).parents[1] / "data" / version, host.folder / "stored")


def assert_metadata_are_written_alike(host, stored):
    """Later releases may add items and settings."""
    made = host.run("derivative", INPUT=str(stored / "pole.tif"), OUTPUT=host.path())["OUTPUT"]
    old, new = (gdal.Open(str(file)).GetMetadata() for file in (stored / "derivative.tif", made))
    assert _holds(new, old)


def _holds(new, old):
    if isinstance(old, str) and old.startswith("{"):
        new, old = json.loads(new), json.loads(old)
    if isinstance(old, dict):
        return all(key in new and _holds(new[key], old[key]) for key in old)
    if isinstance(old, list):
        return len(new) == len(old) and all(map(_holds, new, old))
    return new == old


def assert_styles_load_and_contacts_can_be_replaced(host, pole, contacts):
    grid, lines = QgsRasterLayer(str(pole)), QgsVectorLayer(str(contacts))
    assert grid.renderer().type() == "singlebandpseudocolor"
    assert lines.renderer().classAttribute() == "strength"
    fields = lines.fields().names()
    del lines  # Windows replaces no file that is open
    host.run("traceedges", INPUT=grid, OUTPUT=str(contacts))
    assert "style" not in host.warnings
    assert set(fields) <= set(QgsVectorLayer(str(contacts)).fields().names())


def assert_project_opens(path, layers):
    project = QgsProject.instance()
    assert project.read(str(path))
    assert [layer.isValid() for layer in project.mapLayers().values()] == [True] * layers
    assert len(project.layoutManager().printLayouts()) == 1


def results_of_model(host, path, **inputs):
    """Run a saved model, and return the last step in the name of each layer that it loads."""
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    outputs = {p.name(): "TEMPORARY_OUTPUT" for p in model.destinationParameterDefinitions()}
    return {name.partition(" · ")[0] for name in host.load(model, **inputs, **outputs)}
