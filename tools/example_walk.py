"""Writes the made-up walking survey of the tutorials to docs/examples, as two days' GEM dumps.

Run it with build/plugins and tests on PYTHONPATH.
"""

from __future__ import annotations

import datetime

import numpy as np
from example_survey import EAST, FOLDER, NORTH

from helpers import dumps
from potfield.core.forward.bodies import Body, Prism, Sphere
from potfield.core.forward.fields import field_at, magnetic_sources
from potfield.core.magnetics.direction import Direction
from potfield.core.magnetics.igrf import igrf

DAYS, HEIGHT, ZONE = ("2024-06-12", "2024-06-13"), 600, ("UTC-03", "22L", "GPS datum WGS84")
LONGITUDE, LATITUDE = -51.0, -15.01
LINES, SPACING, STEP, HALF = 20, 25, 4, 240  # metres
DYKE = np.array([(-600, -420), (600, 180), (600, 186), (-600, -414)])
BODIES = [
    Body(Prism([DYKE]), 20, 500, susceptibility=0.05),
    Body(Sphere(-60, 100), 25, 65, susceptibility=0.12),
]


def variation(times: np.ndarray, day: int) -> np.ndarray:
    """The second day is the more disturbed."""
    hours = (times - np.datetime64(DAYS[day])).astype(float) / 3600
    return (
        30 * np.sin(np.pi * (hours - 7) / 10) ** 2 + (3 + 9 * day) * np.sin(hours * 13) - 25 * day
    )


def main() -> None:
    random = np.random.default_rng(0)
    main_field = igrf(LONGITUDE, LATITUDE, datetime.date.fromisoformat(DAYS[0]), HEIGHT)
    direction = Direction(float(main_field.inclination), float(main_field.declination))
    intensity = float(main_field.intensity)
    sources, along = magnetic_sources(BODIES, direction, intensity), np.r_[-HALF : HALF + 1 : STEP]
    for day, numbers in enumerate(np.split(np.arange(LINES), 2)):
        lines = np.repeat(numbers, len(along))
        north = np.concatenate([along[:: (-1) ** number] for number in numbers])
        east = SPACING * (lines - (LINES - 1) / 2) + 1.5 * np.sin(north / 40 + lines)
        times = dumps.moments(f"{DAYS[day]}T09:00:00", len(lines), 4) + 300 * (lines - lines[0])
        field = intensity + field_at(sources, east, north, 2) + variation(times, day)
        field += random.normal(0, 0.1, len(field))
        rover = dumps.gem_rover(
            times, EAST + east, NORTH + north, field, *ZONE, lines=SPACING * lines, height=HEIGHT
        )
        (FOLDER / f"rover{day + 1}.txt").write_text(rover, "utf-8")
        times = dumps.moments(f"{DAYS[day]}T08:45:00", 320, 30)
        base = dumps.gem_base(times, intensity + 12 + variation(times, day))
        (FOLDER / f"base{day + 1}.txt").write_text(base, "utf-8")


if __name__ == "__main__":
    main()
