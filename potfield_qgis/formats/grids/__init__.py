"""Grid files that GDAL cannot read, or reads wrongly."""
