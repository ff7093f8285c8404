"""Writes a picture and its legend for Google Earth."""

from __future__ import annotations

import html
import re
import zipfile
from pathlib import Path

_DOCUMENT = """<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>{name}</name>
<GroundOverlay><name>{name}</name><Icon><href>grid.png</href></Icon>
<LatLonBox><north>{3!r}</north><south>{1!r}</south><east>{2!r}</east><west>{0!r}</west></LatLonBox>
</GroundOverlay>
{legend}</Document></kml>
"""
_LEGEND = """<ScreenOverlay><name>{name}</name><Icon><href>legend.png</href></Icon>
<overlayXY x="0" y="1" xunits="fraction" yunits="fraction"/>
<screenXY x="0.01" y="0.99" xunits="fraction" yunits="fraction"/>
</ScreenOverlay>
"""


def write_kmz(
    path: Path,
    name: str,
    picture: bytes,
    bounds: tuple[float, float, float, float],
    legend: tuple[str, bytes] | None,
) -> None:
    """Both are PNGs, and the legend has a name. `bounds` are west, south, east and north."""
    overlay = _LEGEND.format(name=_text(legend[0])) if legend else ""
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("doc.kml", _DOCUMENT.format(*bounds, name=_text(name), legend=overlay))
        archive.writestr("grid.png", picture)
        if legend:
            archive.writestr("legend.png", legend[1])


def _text(name: str) -> str:
    """XML has no way to write control characters, or the bytes of a name that is not UTF-8."""
    return html.escape(re.sub("[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", name))
