"""Reads a survey file as Import survey does, and spoils files for the tests of refusals."""

import io
import zipfile
from types import SimpleNamespace

import numpy as np

from helpers.notes import Notes
from potfield.core import PotfieldError
from potfield.potfield_qgis.crs.systems import spatial_reference
from potfield.potfield_qgis.formats.tables.opening import read_table
from potfield.potfield_qgis.formats.tables.placing import place


def read(path, content=None, *, x="", y="", wkt="", **options):
    """The points, their columns as lists with None, their EPSG code, and what was said."""
    if content is not None:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    log = Notes()
    points = place(read_table(path, log, axes=(x, y), **options), log, x, y, wkt)
    columns = {
        column.name: [None if cell != cell else cell for cell in column.values.tolist()]
        for column in points.table.columns
    }
    code = points.wkt and spatial_reference(points.wkt).GetAuthorityCode(None)
    said = {"warnings": " ".join(log.warnings), "infos": " ".join(log.infos)}
    return SimpleNamespace(points=points, columns=columns, epsg=int(code or 0), **said)


def zipped(members, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return content.getvalue()


def spoilt(content, count):
    """Copies that are cut short, or have a few bytes changed."""
    rng = np.random.default_rng(0)
    for _ in range(count):
        copy = bytearray(content)
        # Zeros and padding are most of a binary file, and tell little.
        telling = np.flatnonzero(~np.isin(copy, (0, 0x55)))
        for at in rng.choice(telling, rng.integers(1, 4)) + rng.integers(0, 3):
            copy[at % len(copy)] = rng.choice([0, 0x7F, 0xFF, rng.integers(256)])
        yield bytes(copy) if rng.random() < 0.85 else content[: rng.integers(len(content))]


def outcomes(path, copies):
    """What each file gives: its columns, or None for a short refusal."""
    for copy in copies:
        try:
            yield read(path, copy).columns
        except PotfieldError as refusal:
            assert len(str(refusal)) < 500
            yield None
