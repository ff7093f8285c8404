"""What only the QGIS desktop loads: the project's watcher, drops and dialog widgets."""
