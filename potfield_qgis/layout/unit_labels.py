"""The geology in view, and the layer that carries its units' names."""

from contextlib import suppress

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsProject,
    QgsProperty,
    QgsSimpleLineCallout,
    QgsSimpleLineSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QTransform

from ...core import tr
from ..common import Log
from ..crs.reprojector import single_parts
from ..vectors.labels import label_of
from ..vectors.layer_style import LayerStyle
from .legend import Key
from .overlays import SheetLayer, features_in_view
from .unit_names import NAMES, Naming, Outcrop, name_units
from .view import View

_MOST_OUTCROPS = 200  # besides each unit's largest: a map has no room for more labels
_POLYGONS = QgsWkbTypes.GeometryType.PolygonGeometry


class UnitLabels:
    """The names of one layer's polygons, for a map of any size."""

    def __init__(self, geology: SheetLayer, view: View, project: QgsProject, log: Log) -> None:
        self._geology, self._view, self._log = geology, view, log
        self._outcrops = _outcrops(_polygons_in_view(geology, view, project, log), log)
        self._naming, self._width = Naming([], {}, []), 1.0

    def place(self, width: float) -> Key:
        """Place the names on a map so wide. Gives the key to the numbers that stand for some."""
        across = QTransform.fromScale(width, width)
        outcrops = []
        for one in self._outcrops:
            shape = QgsGeometry(one.shape)
            shape.transform(across)
            anchors = [QgsPointXY(width * at.x(), width * at.y()) for at in one.anchors]
            outcrops.append(Outcrop(one.unit, shape, anchors))
        self._naming, self._width = name_units(outcrops, width, width * self._view.aspect), width
        entries = self._naming.numbers.items()
        return Key(tr("Numbered units"), [(number, unit) for unit, number in entries])

    def overlay(self) -> SheetLayer:
        """The names as they were last placed. Warns of the units that have none."""
        if self._naming.unnamed:
            self._log.warn(
                "The map has no room to name every unit; choose larger paper, fewer panels or a "
                "smaller extent. Left unnamed: {units}.",
                units="; ".join(self._naming.unnamed),
            )
        fields = "field=text:string(0)&field=x:double&field=y:double"
        layer = QgsVectorLayer(f"Point?crs=EPSG:4326&{fields}", tr("Names of the units"), "memory")
        layer.setCrs(self._view.crs)
        for label in self._naming.labels:
            feature, centre = QgsFeature(layer.fields()), self._on_map(label.centre)
            feature.setGeometry(QgsGeometry.fromPointXY(self._on_map(label.anchor)))
            feature.setAttributes([label.text, centre.x(), centre.y()])
            layer.dataProvider().addFeature(feature)
        layer.setRenderer(QgsNullSymbolRenderer())
        layer.setLabeling(QgsVectorLayerSimpleLabeling(_pinned_labels()))
        layer.setLabelsEnabled(True)
        return SheetLayer(layer, layer.name(), self._geology.panels)

    def _on_map(self, point: QgsPointXY) -> QgsPointXY:
        box = self._view.extent
        size = box.width() / self._width
        return QgsPointXY(box.xMinimum() + size * point.x(), box.yMinimum() + size * point.y())


def _polygons_in_view(
    geology: SheetLayer, view: View, project: QgsProject, log: Log
) -> list[tuple[str, QgsGeometry]]:
    """Each polygon's unit and its shape on a map of width 1, the largest first."""
    box, found = view.extent, []
    to_map = QgsCoordinateTransform(geology.layer.crs(), view.crs, project)
    size = 1 / box.width()
    to_paper = QTransform(size, 0, 0, size, -size * box.xMinimum(), -size * box.yMinimum())
    frame = QgsGeometry.fromRect(box)
    with LayerStyle(geology.layer).started() as style:
        features = list(filter(style.draws, features_in_view(geology.layer, view, project)))
    for feature in features:
        log.progress(0)
        shape = feature.geometry()
        with suppress(QgsCsException):  # QGIS does not draw it either
            shape.convertToStraightSegment()
            shape.transform(to_map)
            shape = shape.makeValid().intersection(frame)
            shape.transform(to_paper)
            unit = " ".join(label_of(feature, geology.name_field).split())
            found += [(unit, part) for part in single_parts(shape, _POLYGONS) if part.area() > 0]
    return sorted(found, key=lambda pair: -pair[1].area())


def _outcrops(polygons: list[tuple[str, QgsGeometry]], log: Log) -> list[Outcrop]:
    """Those worth a label, less the smaller ones that are drawn over them, as dykes often are."""
    outcrops: list[Outcrop] = []
    seen = set()
    for rank, (unit, whole) in enumerate(polygons):
        if rank >= _MOST_OUTCROPS and unit in seen:
            continue
        log.progress(0)
        seen.add(unit)
        box = whole.boundingBox()
        over = [other for _, other in polygons[rank + 1 :] if other.boundingBoxIntersects(box)]
        shape = whole.difference(QgsGeometry.unaryUnion(over)) if over else whole
        shape = shape if shape.area() > 0 else whole
        points = shape.pointOnSurface(), shape.poleOfInaccessibility(0.002)[0], shape.centroid()
        anchors = [point.asPoint() for point in points if shape.contains(point)]
        outcrops.append(Outcrop(unit, shape, anchors))
    return outcrops


def _pinned_labels() -> QgsPalLayerSettings:
    """Labels at x and y, which QGIS's Move Label tool can change, with a line to their points."""
    settings, kinds = QgsPalLayerSettings(), QgsPalLayerSettings.Property
    settings.fieldName = "text"
    settings.setFormat(NAMES.with_halo)
    settings.priority = 10
    properties = settings.dataDefinedProperties()
    for kind, field in ((kinds.PositionX, "x"), (kinds.PositionY, "y")):
        properties.setProperty(kind, QgsProperty.fromField(field))
    fixed = {kinds.Hali: "Center", kinds.Vali: "Half", kinds.MultiLineAlignment: "Center"}
    for kind, value in {**fixed, kinds.AlwaysShow: True}.items():
        properties.setProperty(kind, QgsProperty.fromValue(value))
    settings.setDataDefinedProperties(properties)
    line = QgsLineSymbol.createSimple({"color": "255,255,255,215", "width": "0.55"})
    line.appendSymbolLayer(QgsSimpleLineSymbolLayer(QColor("black"), 0.18))
    end = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"})
    dot = {"color": "black", "outline_color": "white", "outline_width": "0.15", "size": "0.85"}
    end.setSubSymbol(QgsMarkerSymbol.createSimple(dot))
    line.appendSymbolLayer(end)
    callout = QgsSimpleLineCallout()
    callout.setEnabled(True)
    callout.setLineSymbol(line)
    callout.setMinimumLength(0.5)
    settings.setCallout(callout)
    return settings
