"""Geological layers round the origin of a grid's CRS."""

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
)

from helpers.host import LOCAL

AWKWARD = '=São "J" <b>&\' [% 1+1 %] $x$'


def box(west, south, east, north):
    corners = (west, south), (east, south), (east, north), (west, north), (west, south)
    return f"POLYGON(({','.join(f'{x} {y}' for x, y in corners)}))"


def layer(kind, named_shapes, crs=None, drawn_in=LOCAL):
    """A layer in memory of (name, WKT) pairs, moved from `drawn_in` to `crs`."""
    source, target = (
        QgsCoordinateReferenceSystem(f"PROJ:{text}" if text.startswith("+") else text)
        for text in (drawn_in, crs or drawn_in)
    )
    made = QgsVectorLayer(f"{kind}?crs=EPSG:4326&field=name:string", "Bedrock", "memory")
    made.setCrs(target)
    for name, shape in named_shapes:
        geometry, feature = QgsGeometry.fromWkt(shape), QgsFeature(made.fields())
        geometry.transform(QgsCoordinateTransform(source, target, QgsProject.instance()))
        feature.setGeometry(geometry)
        feature["name"] = name
        assert made.dataProvider().addFeatures([feature])[0]
    return made
