"""Geosoft's binary grid, as uncompressed Float32 rows, and the XML file that holds its CRS."""

from __future__ import annotations

import html
import re
import struct
from pathlib import Path

from ....core import Progress, part
from ...common import Log
from .crs_terms import CrsTerms
from .nodes import Nodes, filled, median, statistics

_DUMMY = -1e32
# Storage, place and scaling; a label, a map number and four codes, which Oasis montaj leaves
# blank; the statistics; a flag; and the programs' own area, which it starts with four dummies.
_HEADER = struct.Struct("<5i7d80xi4fd4x4f308x")
_FLOAT, _BY_ROWS = 2, 1
_MOST_COUNTED = 2**31 - 1
_ISO = "http://www.isotc211.org/2005"
# Geosoft's names for a transverse Mercator's parameters, and GDAL's.
_PARAMETERS = {
    "scale": "scale_factor",
    "false_east": "false_easting",
    "false_north": "false_northing",
    "lat_origin": "latitude_of_origin",
    "lon_origin": "central_meridian",
}
_NOTES = """<?xml version="1.0" encoding="UTF-8"?>
<gmd:MD_Metadata xmlns:gmd="{iso}/gmd" xmlns:gco="{iso}/gco">
  <geosoft xmlns="http://www.geosoft.com/schema/geo">
    <dataset version="1">
      <title>{title}</title>
      <file_format>Geosoft Grid</file_format>
      <unitofmeasurement>{unit}</unitofmeasurement>
      <georeference>
        <dataextents>{extent}</dataextents>
        {projection}
      </georeference>
    </dataset>
  </geosoft>{reference}
</gmd:MD_Metadata>
"""
_REFERENCE = """
  <gmd:referenceSystemInfo>
    <gmd:MD_ReferenceSystem>
      <gmd:referenceSystemIdentifier>
        <gmd:RS_Identifier>
          <gmd:codeSpace><gco:CharacterString>{}</gco:CharacterString></gmd:codeSpace>
          <gmd:code><gco:CharacterString>{}</gco:CharacterString></gmd:code>
        </gmd:RS_Identifier>
      </gmd:referenceSystemIdentifier>
    </gmd:MD_ReferenceSystem>
  </gmd:referenceSystemInfo>"""


def write_geosoft(path: Path, nodes: Nodes, log: Log, progress: Progress) -> None:
    """Write the grid, and NAME.grd.xml beside it."""
    found = statistics(nodes, part(progress, 0, 0.2))
    rows, columns = nodes.values.shape
    header = _HEADER.pack(
        4, _FLOAT, columns, rows, _BY_ROWS, *nodes.spacing, *nodes.origin, nodes.rotation, 0, 1,
        min(found.nodes, _MOST_COUNTED), found.least, found.most, median(nodes), found.mean,
        found.variance, *[_DUMMY] * 4,
    )  # fmt: skip
    with path.open("wb") as file:
        file.write(header)
        for strip in nodes.strips(part(progress, 0.2, 1)):
            file.write(filled(strip, _DUMMY, "<f4").data)
    Path(f"{path}.xml").write_text(_notes(nodes), "utf-8")
    if CrsTerms(nodes.wkt).on_globe:
        log.result(
            "Oasis montaj keeps a grid's CRS in a .gi file, which Potfield does not write, so it "
            "may open this grid without one; set the CRS there, or export GXF (.gxf), which "
            "carries it."
        )


def _notes(nodes: Nodes) -> str:
    crs, (x, y) = CrsTerms(nodes.wkt), nodes.corners
    return _NOTES.format(
        iso=_ISO,
        title=_escaped(nodes.name),
        unit=_escaped(nodes.unit),
        extent=_element("extent2d", minx=x.min(), miny=y.min(), maxx=x.max(), maxy=y.max()),
        projection=_projection(crs),
        reference=_REFERENCE.format(*map(_escaped, crs.definition())) if crs.on_globe else "",
    )


def _projection(crs: CrsTerms) -> str:
    units = _element("units", name=crs.unit[0], unit_scale=crs.unit[1]) if crs.unit else ""
    if not crs.on_globe:
        return _element("projection", units, type="UNKNOWN")
    terms = _element("shift", "", **dict(zip("xyz", crs.shift))) if crs.shift else ""
    if crs.method == "Transverse_Mercator":
        terms += _element("parameters", "", **{k: crs.parameter(v) for k, v in _PARAMETERS.items()})
    return _element(
        "projection",
        terms + units,
        type="GEOGRAPHIC" if crs.srs.IsGeographic() else crs.method.upper() or "PROJECTED",
        name=crs.name,
        wellknown_epsg=crs.code or None,
        projection=crs.name.partition(" / ")[2] or None,
        ellipsoid=crs.srs.GetAttrValue("SPHEROID"),
        datum=crs.datum,
        radius=crs.srs.GetSemiMajor(),
        eccentricity=crs.eccentricity,
    )


def _element(tag: str, content: str = "", **attributes: str | float | None) -> str:
    texts = {
        key: _escaped(value).replace('"', "&quot;") if isinstance(value, str) else f"{value:.15g}"
        for key, value in attributes.items()
        if value is not None
    }
    start = " ".join([tag, *(f'{key}="{text}"' for key, text in texts.items())])
    return f"<{start}>{content}</{tag}>" if content else f"<{start}/>"


def _escaped(text: str) -> str:
    """XML has no way to write a control character."""
    return html.escape(re.sub(r"[\x00-\x1f]", " ", text), quote=False)
