"""Physical constants, units and the conventional values of gravity reductions."""

from __future__ import annotations

#: Newton's constant in m³ / (kg s²), CODATA 2018.
G = 6.67430e-11
#: mGal in 1 m/s².
MGAL_PER_SI = 1e5
#: Eötvös in 1 mGal/m.
EOTVOS_PER_MGAL_PER_METRE = 1e4
#: mGal in 1 µm/s², the "gravity unit".
MGAL_PER_GRAVITY_UNIT = 0.1

#: kg/m³.
ROCK_DENSITY = 2670.0
WATER_DENSITY = 1030.0

#: Metres.
EARTH_RADIUS = 6_371_000.0
#: Metres along the surface to the rim of the standard Bouguer cap.
CAP_RADIUS = 166_735.0
