"""What else than the pole or the equator a total field is taken to, for `reduce_grid`."""

from __future__ import annotations

from ....core.errors import PotfieldError
from ....core.magnetics import targets
from ....core.magnetics.direction import Direction
from ....core.magnetics.targets import Target
from ....core.text import tr
from ...common.log import Log
from ...provenance.quantities import Quantity
from ...rasters.raster import Product
from ...vectors.body_units import LEAST_CONTRAST
from .reduction import reduced


def as_gravity(density: float, magnetization: float, log: Log) -> tuple[Target, Product]:
    """Pseudogravity, for rock of this contrast in kg/m³ and this magnetization in A/m."""
    target = targets.pseudogravity(density, magnetization)
    if abs(density) < LEAST_CONTRAST:
        raise PotfieldError(
            tr(
                "A density contrast of {value:g} looks like g/cm³; give it in kg/m³, as "
                "{cure:g} (DENSITY)."
            ).format(value=density, cure=1000 * density)
        )
    log.info(
        tr("Rock of {magnetization:g} A/m is taken to be {density:g} kg/m³ denser.").format(
            magnetization=magnetization, density=density
        )
    )
    return target, reduced(tr("pseudogravity"), Quantity.PSEUDOGRAVITY, "mGal")


def in_direction(field: Direction, magnetization: Direction, log: Log) -> tuple[Target, Product]:
    """The anomaly under another field and magnetization."""
    log.info(
        tr(
            "New field: inclination {inclination:g}°, declination {declination:g}°. New "
            "magnetization: inclination {mag_inclination:g}°, declination {mag_declination:g}°."
        ).format(
            inclination=field.inclination,
            declination=field.declination,
            mag_inclination=magnetization.inclination,
            mag_declination=magnetization.declination,
        )
    )
    label = tr("at inclination {inclination:g}°, declination {declination:g}°").format(
        inclination=field.inclination, declination=field.declination
    )
    is_at_pole = abs(field.inclination) == abs(magnetization.inclination) == 90
    quantity = Quantity.REDUCED_TO_POLE if is_at_pole else Quantity.TOTAL_FIELD
    return targets.direction(field, magnetization), reduced(label, quantity)
