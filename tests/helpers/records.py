"""Apart from `host`, which the desktop's tests import before the plugin is installed."""

from osgeo import gdal

from potfield.potfield_qgis.provenance.raster_metadata import raster_record


def record_of(path):
    """What a raster file says that it is."""
    dataset = gdal.Open(str(path))
    return raster_record(dataset, dataset.GetRasterBand(1))
