"""A CRS taken apart into the terms that survey formats state, and the files that hold it whole."""

from __future__ import annotations

import html
import math
from collections.abc import Mapping
from pathlib import Path

from ....core import PotfieldError
from ...common import Log, gdal_errors
from ...crs.systems import spatial_reference

# Geosoft's names, by the unit's length in metres.
_UNITS = {1.0: "m", 1000.0: "km", 0.3048: "ft", 1200 / 3937: "ftUS"}


class CrsTerms:
    """The horizontal part of a CRS. Without a CRS, it is not `on_globe` and has no `unit`."""

    def __init__(self, wkt: str) -> None:
        self.srs = srs = spatial_reference(wkt)
        self.on_globe = bool(srs.IsGeographic() or srs.IsProjected())
        if self.on_globe:
            srs.DemoteTo2D()
        self.name: str = srs.GetName() if wkt else ""
        self.code = int(srs.GetAuthorityCode(None)) if srs.GetAuthorityName(None) == "EPSG" else 0
        #: Its name and its length in metres, or in degrees.
        self.unit: tuple[str, float] | None = None
        if srs.IsGeographic():
            size = round(math.degrees(srs.GetAngularUnits()), 12)
            self.unit = "dega" if size == 1 else srs.GetAngularUnitsName(), size
        elif wkt:
            size = srs.GetLinearUnits()
            known = (name for metres, name in _UNITS.items() if math.isclose(metres, size))
            self.unit = next(known, srs.GetLinearUnitsName()), size

    @property
    def datum(self) -> str:
        """As Geosoft calls it: by the name of its longitude and latitude, such as NAD83."""
        return str(self.srs.CloneGeogCS().GetName())

    @property
    def eccentricity(self) -> float:
        return math.sqrt(1 - (self.srs.GetSemiMinor() / self.srs.GetSemiMajor()) ** 2)

    @property
    def shift(self) -> tuple[float, ...]:
        """The seven terms to WGS 84, if the CRS carries its own."""
        return tuple(self.srs.GetTOWGS84()) if self.srs.HasTOWGS84() else ()

    @property
    def method(self) -> str:
        """The projection's name in WKT 1; empty if that would misname it, as it does the web's."""
        wkt = self._exported("WKT1")
        return self.srs.GetAttrValue("PROJECTION") or "" if wkt and "EXTENSION" not in wkt else ""

    def parameter(self, name: str) -> float:
        """One of the projection's, in degrees or metres."""
        return float(self.srs.GetNormProjParm(name, 1.0 if name == "scale_factor" else 0.0))

    def definition(self) -> tuple[str, str]:
        """A dialect and the CRS in it: ESRI's, which most programs read, unless that loses some."""
        esri = "" if self.shift and not self.code else self._exported("WKT1_ESRI")
        return ("ESRI", esri) if esri else ("OGC", self._exported("WKT1") or self._exported("WKT2"))

    def _exported(self, dialect: str) -> str:
        try:
            with gdal_errors("{reason}"):
                return str(self.srs.ExportToWkt([f"FORMAT={dialect}", "MULTILINE=NO"]))
        except PotfieldError:
            return ""


def write_prj(path: Path, crs: CrsTerms, log: Log) -> None:
    """Put a CRS that a grid's own header cannot state into a file beside it."""
    prj = path.with_suffix(".prj")
    prj.write_text(crs.definition()[1], "utf-8")
    log.warn(
        "{file} cannot state the CRS, {crs}, so that is in {prj}. Not every program looks there; "
        "name the CRS when you send the grid.",
        file=path.name,
        crs=crs.name,
        prj=prj.name,
    )


def add_sidecar(path: Path, *, wkt: str, metadata: Mapping[str, str] | None = None) -> None:
    """Put a CRS and metadata beside a grid."""
    added = f"<SRS>{html.escape(wkt)}</SRS>" if wkt else ""
    if metadata:
        items = (f'<MDI key="{key}">{html.escape(text)}</MDI>' for key, text in metadata.items())
        added += f"<Metadata>{''.join(items)}</Metadata>"
    if added:
        sidecar, end = Path(f"{path}.aux.xml"), "</PAMDataset>"
        text = sidecar.read_text("utf-8") if sidecar.exists() else f"<PAMDataset>{end}"
        sidecar.write_text(text.replace(end, added + end), "utf-8")
