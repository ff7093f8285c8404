"""Potfield and its peers side by side: `run.py FOLDER [PART...]`. Prints Markdown tables."""

from __future__ import annotations

import os
import sys
from pathlib import Path

from comparison import print_targets
from every_algorithm import everything
from osgeo import gdal
from speed_of_grids import bouguer, filters, growth, national, startup
from speed_of_line_viewer import viewer
from speed_of_lines import gridding, importing, levelling, readings, sources
from speed_of_preview import preview

USUAL = everything, filters, gridding, importing, sources, bouguer, startup, viewer, preview
PARTS = {part.__name__: part for part in (*USUAL, levelling, growth, readings, national)}

if __name__ == "__main__":
    gdal.UseExceptions()
    scratch = Path(sys.argv[1]).absolute()
    scratch.mkdir(parents=True, exist_ok=True)
    usual = [part.__name__ for part in USUAL] + (["levelling"] if os.environ.get("DATA") else [])
    for chosen in sys.argv[2:] or usual:
        PARTS[chosen](scratch)
    print_targets()
