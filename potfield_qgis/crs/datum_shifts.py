"""Gives a CRS the shift to WGS 84 that a file states."""

from collections.abc import Sequence

import numpy as np

from ..common import Log
from . import crs_names
from .systems import reproject, spatial_reference

_AGREEMENT = 1e-4  # degrees; about 10 m, by which published shifts of one datum differ


def with_shift(
    wkt: str, name: str, shift: Sequence[float], place: tuple[float, float], log: Log
) -> str:
    """The CRS with a position-vector shift: metres, arc seconds and parts per million.

    A CRS with an EPSG code stays as it is, if it puts `place` where the shift does.
    """
    plain, shifted, datum = spatial_reference(wkt), spatial_reference(wkt), spatial_reference()
    # Under its own name, the datum would lose the shift in a GeoTIFF.
    label = f"{plain.GetAttrValue('GEOGCS')} (shifted)"
    datum.SetGeogCS(
        label,
        label,
        plain.GetAttrValue("SPHEROID"),
        plain.GetSemiMajor(),
        plain.GetInvFlattening(),
        plain.GetAttrValue("PRIMEM"),
        float(plain.GetAttrValue("PRIMEM", 1)),
    )
    if plain.IsProjected():
        shifted.SetProjCS(f"{plain.GetName()} (shifted)")
        shifted.CopyGeogCSFrom(datum)
    else:
        shifted = datum
    shifted.SetTOWGS84(*[*shift, *[0.0] * 7][:7])
    if plain.GetAuthorityCode(None):
        x, y = np.array(place).reshape(2, 1)
        wgs84 = spatial_reference(crs_names.from_epsg(crs_names.WGS84))
        by_code, by_shift = (reproject(x, y, srs, wgs84) for srs in (plain, shifted))
        if np.allclose(by_code, by_shift, rtol=0, atol=_AGREEMENT):
            return wkt
    log.info("The CRS takes the file's datum shift, {name}.", name=name)
    return shifted.ExportToWkt()
