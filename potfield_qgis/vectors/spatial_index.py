"""Fills a GeoPackage's spatial index in one go.

SQLite's R-tree rebalances itself for every point, which takes several times as long as all the rest
of an import. So the tree is packed here, in tiles, and written to the three tables that SQLite
keeps it in, as GDAL does from 3.8 on.
"""

from __future__ import annotations

import math
import sqlite3

import numpy as np

from ...core import Progress, silent
from .sqlite_rows import insert_rows, quoted

_ROOT = 1
# A node is its depth (in the root alone), its number of entries, and the entries. A box is west,
# east, south and north.
_HEADER_BYTES = 4
_ENTRY = np.dtype([("id", ">i8"), ("box", ">f4", 4)])


def fill_index(
    database: sqlite3.Connection, index: str, x: np.ndarray, y: np.ndarray, progress: Progress
) -> None:
    """Put points, whose ids count from 1, in the empty R-tree `index`."""
    nodes, ids = quoted(f"{index}_node"), np.arange(1, len(x) + 1)
    (size,) = database.execute(f"SELECT length(data) FROM {nodes}").fetchone()  # nosec B608
    try:
        database.execute(f"DELETE FROM {nodes}")  # nosec B608
    except sqlite3.DatabaseError:  # some builds of SQLite guard those tables
        insert_rows(database, index, [ids, x, x, y, y], progress)
        return
    boxes = np.column_stack([*_bounds(x), *_bounds(y)])
    most, depth, first = (size - _HEADER_BYTES) // _ENTRY.itemsize, 0, _ROOT + 1
    while True:
        progress(0)
        order, count = _in_tiles(boxes, most), math.ceil(len(ids) / most)
        numbers = np.arange(first, first + count) if count > 1 else np.array([_ROOT])
        owners = np.empty_like(ids)
        owners[order] = np.repeat(numbers, most)[: len(ids)]
        links = f"{index}_parent" if depth else f"{index}_rowid"
        insert_rows(database, links, [ids, owners], silent if depth else progress)
        boxes = boxes[order]
        blobs = _blobs(ids[order], boxes, most, size, 0 if count > 1 else depth)
        insert_rows(database, f"{index}_node", [numbers, blobs])
        if count == 1:
            return
        ids, boxes, depth, first = numbers, _enclosing(boxes, most), depth + 1, first + count


def _bounds(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The nearest Float32 at or below each value, and at or above it."""
    near, far = values.astype(np.float32), np.float32(np.inf)
    return (
        np.where(near > values, np.nextafter(near, -far), near),
        np.where(near < values, np.nextafter(near, far), near),
    )


def _in_tiles(boxes: np.ndarray, most: int) -> np.ndarray:
    """An order in which each `most` boxes lie together: in strips, and along each strip."""
    order = np.argsort(boxes[:, 0])
    in_strip = most * math.ceil(math.sqrt(len(boxes) / most))
    for first in range(0, len(order), in_strip):
        strip = order[first : first + in_strip]
        strip[:] = strip[np.argsort(boxes[strip, 2])]
    return order


def _blobs(ids: np.ndarray, boxes: np.ndarray, most: int, size: int, depth: int) -> np.ndarray:
    """Nodes of `size` bytes, with `most` entries in each but the last."""
    count = math.ceil(len(ids) / most)
    entries = np.zeros(count * most, _ENTRY)
    entries["id"][: len(ids)], entries["box"][: len(ids)] = ids, boxes
    headers = np.full((count, 2), (depth, most), ">u2")
    headers[-1, 1] = len(ids) - (count - 1) * most
    nodes = np.zeros((count, size), np.uint8)
    nodes[:, :_HEADER_BYTES] = headers.view(np.uint8)
    nodes[:, _HEADER_BYTES:][:, : most * _ENTRY.itemsize] = entries.view(np.uint8).reshape(
        count, -1
    )
    return nodes.view(f"V{size}").ravel()


def _enclosing(boxes: np.ndarray, most: int) -> np.ndarray:
    """The box round each `most` boxes."""
    starts = np.arange(0, len(boxes), most)
    around = np.minimum.reduceat(boxes, starts)
    around[:, 1::2] = np.maximum.reduceat(boxes[:, 1::2], starts)
    return around
