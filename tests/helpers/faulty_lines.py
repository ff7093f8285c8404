"""A small survey with a spike on one line, a dummy on another, and a third that is too high."""

import numpy as np

from . import flights

X, Y, LINE = flights.joined(flights.block(2000, 1400, 200, 500, step=20))
X, Y = 500_000 + X.round(2), 8_340_000 + Y.round(2)
#: Rows from 0. The spike is 1000 m along line 104, and the dummy 400 m along line 102.
SPIKE, DUMMY, HIGH_LINE = 4 * 101 + 50, 2 * 101 + 20, "106"
_ROWS = np.arange(len(X))
_FIELD = 50 * np.sin(X / 700) * np.cos(Y / 900) + 0.1 * (-1) ** _ROWS + 0.3 * np.sin(LINE)
COLUMNS = {
    "x": X,
    "y": Y,
    "line": 100 + LINE,
    "time": [f"08:{row // 120:02}:{row % 120 / 2:04.1f}" for row in _ROWS],
    "height": (400 + 20 * np.sin(X / 200)).round(1),
    "mag": np.where(_ROWS == DUMMY, -9999, _FIELD + 400 * (_ROWS == SPIKE) + 9 * (LINE == 6)),
    "smooth": _FIELD,
}


def layer(path, columns=COLUMNS, rows=slice(None)):
    """Some rows, in the format that the path's extension names."""
    from osgeo import gdal
    from qgis.core import QgsVectorLayer

    table = path.with_suffix(".csv")
    cells = zip(*(np.asarray(column)[rows] for column in columns.values()))
    table.write_text("".join(",".join(map(str, row)) + "\n" for row in [columns, *cells]))
    if path == table:
        uri = f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:31982"
        return QgsVectorLayer(uri, path.stem, "delimitedtext")
    kinds = {"line": "Integer", "time": "String(12)", "mask": "Integer", "fid": "Integer"}
    path.with_suffix(".csvt").write_text(",".join(kinds.get(name, "Real") for name in columns))
    axes = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y"]
    source = gdal.OpenEx(str(table), gdal.OF_VECTOR, open_options=axes)
    gdal.VectorTranslate(str(path), source, dstSRS="EPSG:31982", reproject=False)
    return QgsVectorLayer(str(path), path.stem)
