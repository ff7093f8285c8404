"""Physical constants, units and the conventional values of gravity reductions."""

from __future__ import annotations

import math

#: Newton's constant in m³ / (kg s²), CODATA 2018.
G = 6.67430e-11
#: mGal in 1 m/s².
MGAL_PER_SI = 1e5
#: Eötvös in 1 mGal/m.
EOTVOS_PER_MGAL_PER_METRE = 1e4
#: mGal in 1 µm/s², the "gravity unit".
MGAL_PER_GRAVITY_UNIT = 0.1

#: 2πG: the mGal of an endless slab, for each metre of it and each kg/m³.
SLAB = 2 * math.pi * G * MGAL_PER_SI

#: kg/m³.
ROCK_DENSITY = 2670.0
WATER_DENSITY = 1030.0
LAKE_DENSITY = 1000.0
ICE_DENSITY = 917.0

#: Metres.
EARTH_RADIUS = 6_371_000.0
#: Metres along the surface to the rim of the standard Bouguer cap.
CAP_RADIUS = 166_735.0
