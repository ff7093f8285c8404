"""Writes small survey files in the formats that contractors deliver."""

import struct
import zlib

import numpy as np

# Type: the header's kind, and the dummy.
GEOSOFT_TYPES = {
    "u1": (0, 255), "i1": (1, -127), "u2": (0, 65535), "i2": (1, -32767),
    "u4": (0, 4294967295), "i4": (1, -2147483647), "f4": (2, -1e32), "f8": (2, -1e32),
}  # fmt: skip


def geosoft(values, kind="f4", *, order=1, block=0, rotation=0, base=0, factor=1):
    """North-up values on 50 x 20 m cells from (500000, 7000000); `block` vectors are packed."""
    code, dummy = GEOSOFT_TYPES[kind]
    vectors = values[::-1] if order == 1 else values[::-1].T
    stored = np.where(np.isnan(vectors), dummy, (vectors - base) * factor).astype(f"<{kind}")
    spacing = (50, 20) if order == 1 else (20, 50)
    size = stored.itemsize + (1024 if block else 0)
    numbers = *stored.shape[::-1], order, *spacing, 500000, 7000000, rotation, base, factor
    header = struct.pack("<5i7d", size, code, *numbers).ljust(512, b"\0")
    if not block:
        return header + stored.tobytes()
    parts = [stored[first : first + block].tobytes() for first in range(0, len(stored), block)]
    parts = [bytes(16) + zlib.compress(part) for part in parts]
    sizes = np.array([len(part) for part in parts], "<i4")
    starts = (528 + 12 * len(parts) + np.cumsum(sizes) - sizes).astype("<i8")
    table = struct.pack("<4i", -119023417, 2, len(parts), block) + starts.tobytes()
    return header + table + sizes.tobytes() + b"".join(parts)


def gxf(body, points=3, rows=2, **labels):
    """Points 10 m apart in rows 20 m apart, from (1000, 2000)."""
    frame = {"PTSEPARATION": 10, "RWSEPARATION": 20, "XORIGIN": 1000, "YORIGIN": 2000}
    labels = {"TITLE": "Test survey", "POINTS": points, "ROWS": rows, **frame, **labels}
    return "".join(f"#{key}\n{value}\n" for key, value in labels.items()) + f"#GRID\n{body}\n"
