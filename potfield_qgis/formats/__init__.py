"""Survey formats that GDAL cannot read, or reads with something missing."""
