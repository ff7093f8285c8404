"""Stations along the user's lines, with their ground distance and the units that they cross."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsWkbTypes,
)

from ...core import PotfieldError, sampling, tr
from ...core.interpretation.traverse import SLIVER, Traverse
from ..common import Log
from ..crs.georeference import Georeference
from ..crs.qgis_crs import wkt_of
from ..crs.reprojector import Reprojector, single_parts, vertices
from ..crs.systems import spatial_reference
from .labels import label_of
from .layer_style import LayerStyle
from .reader import VectorSource

MOST_STATIONS = 1_000_000
_MEASURED_PIECES = 200  # of a line, along each of which the CRS's scale is taken as constant


def read_profiles(
    source: VectorSource, crs: QgsCoordinateReferenceSystem, name_field: str, log: Log
) -> list[Traverse]:
    """A profile for each unbroken line. `crs` is the layer's, or the one it is taken to have."""
    where = Georeference.of_points(wkt_of(crs))
    profiles: list[Traverse] = []
    for feature in source.features():
        log.progress(0)
        lines = list(_lines(feature.geometry()))
        name = label_of(feature, name_field)
        for number, line in enumerate(lines, 1):
            whole = name if name_field else tr("Line {number}").format(number=len(profiles) + 1)
            is_part = name_field and len(lines) > 1
            profiles.append(_profile(f"{whole} ({number})" if is_part else whole, line, where))
    if not profiles:
        raise PotfieldError("The layer has no line with a length; draw one, or choose another.")
    return profiles


def space_stations(profiles: Sequence[Traverse], spacing: float) -> None:
    """Put a station every `spacing` metres, and one at each line's end."""
    if sum(profile.length for profile in profiles) / spacing > MOST_STATIONS:
        raise PotfieldError(
            "A spacing of {spacing:g} m gives over a million samples; give a wider one, and check "
            "the line's CRS.",
            spacing=spacing,
        )
    for profile in profiles:
        count = math.ceil(profile.length / spacing - 1e-3)
        profile.distances = np.append(spacing * np.arange(max(1, count)), profile.length)


def mark_units(
    profiles: Sequence[Traverse],
    crs: QgsCoordinateReferenceSystem,
    geology: VectorSource,
    name_field: str,
    style: LayerStyle | None,
    shifts: QgsCoordinateTransformContext,
    log: Log,
) -> None:
    """Find where each profile runs through each unit, and the units' colours in `style`."""
    reprojector = Reprojector(geology.crs, crs, float(profiles[0].path[:, 0].mean()), shifts, log)
    crossed: list[dict[str, list[tuple[float, float]]]] = [defaultdict(list) for _ in profiles]
    examples: dict[str, QgsFeature] = {}
    for feature in geology.features():
        log.progress(0)
        name = label_of(feature, name_field)
        for rings in reprojector.polygons(feature.geometry()):
            for profile, units in zip(profiles, crossed):
                for stretch in sampling.stretches_within(profile.path, rings):
                    counts = np.arange(len(profile.path))
                    start, end = np.interp(stretch, counts, profile.path_distances).tolist()
                    units[name].append((start, end))
                    examples.setdefault(name, feature)
    colours = {} if style is None else _colours(examples, style)
    for profile, units in zip(profiles, crossed):
        profile.colours = colours
        in_order = sorted(units.items(), key=lambda unit: min(unit[1]))
        profile.units = {n: sampling.joined(s, SLIVER * profile.length) for n, s in in_order}
        if not units:
            log.warn(
                "{name} crosses no geological unit; if it should, check the CRSs.",
                name=profile.name,
            )


def _colours(examples: dict[str, QgsFeature], style: LayerStyle) -> dict[str, str]:
    with style.started():
        colours = {name: style.fill_colour(feature) for name, feature in examples.items()}
    is_plain = len(set(colours.values())) == 1 and not style.has_classes
    return {} if is_plain else {name: colour or "#ffffff" for name, colour in colours.items()}


def _lines(geometry: QgsGeometry) -> Iterator[np.ndarray]:
    """A geometry's lines as drawn, with a part that starts where the last ended joined to it."""
    geometry.convertToStraightSegment()
    lines: list[np.ndarray] = []
    for part in single_parts(geometry, QgsWkbTypes.GeometryType.LineGeometry):
        points = vertices(part.constGet())
        if lines and (lines[-1][-1] == points[0]).all():
            points = np.vstack([lines.pop(), points])
        lines.append(points[np.diff(points, axis=0, prepend=np.nan).any(axis=1)])
    return (line for line in lines if len(line) > 1)


def _measured(path: np.ndarray, where: Georeference) -> tuple[np.ndarray, float]:
    """Metres to each point, and the azimuth of the last from the first.

    On the CRS's ellipsoid, if it has one. On some custom ones, QGIS's own tool reads metres as
    degrees.
    """
    if not where.is_on_globe:
        metres = spatial_reference(where.wkt).GetLinearUnits() if where.wkt else 1.0
        steps, (east, north) = metres * np.hypot(*np.diff(path, axis=0).T), path[-1] - path[0]
    else:
        longitude, latitude = np.radians(where.to_degrees(*path.T))
        places = np.array(where.in_space(longitude - longitude[0], latitude))
        diameters = 2 * np.linalg.norm(places[:, 1:], axis=0)
        chords = np.linalg.norm(np.diff(places), axis=0)
        steps = diameters * np.arcsin(np.minimum(chords / diameters, 1))
        outward, east, up = places[:, -1] - places[:, 0]
        north = up * np.cos(latitude[0]) - outward * np.sin(latitude[0])
    return np.append(0, steps.cumsum()), math.degrees(math.atan2(east, north)) % 360


def _profile(name: str, line: np.ndarray, where: Georeference) -> Traverse:
    steps = np.diff(line, axis=0)
    corners = np.append(0, np.hypot(*steps.T).cumsum())
    along = np.union1d(corners, np.linspace(0, corners[-1], _MEASURED_PIECES + 1))
    path = np.column_stack([np.interp(along, corners, axis) for axis in line.T])
    distances, azimuth = _measured(path, where)
    if not 0 < distances[-1] < math.inf:
        raise PotfieldError(
            "{name} lies off the globe in its CRS; assign the layer the right one.", name=name
        )
    turns = np.abs(np.diff(np.unwrap(np.arctan2(*steps.T)))) > math.radians(10)
    bends = np.interp(corners[1:-1][turns], along, distances)
    return Traverse(name, path, distances, bends, None if (path[0] == path[-1]).all() else azimuth)
