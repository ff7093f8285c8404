"""All that stands between the arrays of `core` and QGIS or GDAL."""
