"""Finished map sheets, as QGIS print layouts. Lengths on the page are in millimetres."""
