"""Apart from `host`, which the desktop's tests import before the plugin is installed."""

from osgeo import gdal

from potfield.algorithms.provider import algorithm_classes
from potfield.potfield_qgis.provenance.raster_metadata import raster_record
from potfield.potfield_qgis.provenance.record import AppliedStep


def record_of(path):
    """What a raster file says that it is."""
    dataset = gdal.Open(str(path))
    return raster_record(dataset, dataset.GetRasterBand(1))


def step_of(name, settings, label=""):
    """The step that an algorithm puts on a record."""
    (marks,) = (kind.marks for kind in algorithm_classes() if kind.about.id == name)
    return AppliedStep(f"potfield:{name}", settings, label, marks)
