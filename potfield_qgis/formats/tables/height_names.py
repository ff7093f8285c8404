"""What a column's name says about the surface that its heights are measured from."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...common import name_words

_HEIGHT = r"(height|ht|hgt|elev[a-z]*|alt[a-z]*|cota|[hz])"
_ELLIPSOIDAL = (
    rf"el+ips|\b{_HEIGHT}?(el+ip|ell|hae){_HEIGHT}?\b|\bgeometric|\bgeodetic {_HEIGHT}\b|"
    rf"\b{_HEIGHT} ?(wgs|grs)|\b(wgs|grs) ?\d* ?{_HEIGHT}\b"
)
_OF_THE_GEOID = r"geoid|\b[ou]ndul|\bortho?m|\bortom|\b(a?msl|masl|egm\d*)\b"
# The words that may stand beside the geoid's name, so that "height above geoid" is not taken.
_BESIDE = (
    r"(n|sep[a-z]*|[ou]ndul[a-z]*|height|ht|hgt|altura|egm\d*|wgs\d*|\d+|m|met[re]+s|metros|ft|"
    r"feet|(above|over)( the)? el+ip[a-z]*)"
)
_GEOID = (
    r"((n|[ou]ndul[a-z]*|sep[a-z]*|altura|height of|egm\d*)( the| d[eo]l?| of)? )?"
    rf"(geoid(al|e)?\d*|[ou]ndula[a-z]*){_BESIDE}?( {_BESIDE})*"
)


def is_ellipsoidal(heading: str) -> bool:
    """Whether a heading says that its heights are above the ellipsoid.

    >>> is_ellipsoidal("zWGS84"), is_ellipsoidal("Altitude geométrica"), is_ellipsoidal("elev")
    (True, True, False)
    """
    words = _words(heading)
    return bool(re.search(_ELLIPSOIDAL, words)) and not re.search(_OF_THE_GEOID, words)


def geoid_column(headings: Sequence[str]) -> str:
    """The heading of the geoid's height above the ellipsoid, or empty text.

    >>> geoid_column(["Height above geoid", "Geoid separation (m)"])
    'Geoid separation (m)'
    """
    return next((heading for heading in headings if re.fullmatch(_GEOID, _words(heading))), "")


def _words(heading: str) -> str:
    return " ".join(name_words(heading))
