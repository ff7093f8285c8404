"""What every floor uses: the log, the memory budget, GDAL's calls and text."""
