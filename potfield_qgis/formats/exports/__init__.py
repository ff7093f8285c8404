"""Writes grids: through GDAL, or as survey programs store them, with the CRS in their words."""
