"""A panel's contours, as a labelled layer."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from osgeo import gdal, gdal_array, ogr
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsLabeling,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...core import PotfieldError, plain, tr
from ..common import Log, gdal_errors, opened
from ..crs.georeference import Georeference
from ..display.colour_scale import round_step
from ..rasters.raster import Raster
from .overlays import SheetLayer
from .pen import Lettering
from .view import View

_PIXEL, _CLOSEST = 0.2, 0.5  # mm on the paper
_USUAL_LEVELS, _MOST_LEVELS = 16, 500
_NO_VALUE = -1e300
_FIELDS = "field=level:double&field=label:string&field=bold:integer"


def contour_overlay(
    raster: Raster, view: View, side: float, interval: float | None, log: Log
) -> SheetLayer | None:
    """For a map whose longer side is about so many millimetres. None if no contour crosses it.

    Where they would run together, only every fifth is drawn, or every twenty-fifth.
    """
    across = max(2, round(side / _PIXEL / max(1, view.aspect)))
    values = view.resample(raster, across, "bilinear", log).values.astype(float)
    known = values[np.isfinite(values)]
    if min(values.shape) < 2 or not known.size or np.ptp(known) <= 1e-6 * np.abs(known).max():
        return None
    closest = np.nan_to_num(np.hypot(*np.gradient(values))) * _CLOSEST / _PIXEL
    span = np.ptp(np.percentile(known, (1, 99))) or np.ptp(known)
    if interval is None:
        roomy = 2 * np.median(closest[np.isfinite(values)])
        interval = round_step(np.clip(roomy, span / _USUAL_LEVELS, span / 3))
    elif span > _MOST_LEVELS * interval:
        raise PotfieldError(
            "{name} would have too many contours; give an interval of at least {least:g}, or "
            "leave it unset (CONTOUR_INTERVAL).",
            name=raster.name,
            least=round_step(span / _MOST_LEVELS),
        )
    layer, features = _empty_layer(view), []
    for every in (1, 5, 25):
        is_gentle = np.isfinite(values) & (closest < every * interval)
        counts = np.unique(np.rint(values[is_gentle] / (every * interval)))
        levels = every * interval * counts[(counts % 5 != 0) | (every == 25)] + 0.0
        gentle = np.where(is_gentle, values, _NO_VALUE)
        for level, line in _traced(gentle, view.pixels(across), levels.tolist()):
            log.progress(0)
            label = plain(level, ".10g").replace("-", "−")
            features.append(QgsFeature(layer.fields()))
            features[-1].setGeometry(line.simplify(view.extent.width() / across / 10))
            features[-1].setAttributes([level, label, int(every > 1)])
    layer.dataProvider().addFeatures(features)
    name = tr("Contours every {interval}")
    if (closest >= interval).any():
        name = tr("Contours every {interval}, fewer on steep slopes")
    if len({feature["level"] for feature in features}) == 1:
        name, interval = tr("Contour at {interval}"), features[0]["level"]
    name = name.format(interval=f"{plain(interval, '.10g')} {raster.unit}".strip())
    return SheetLayer(layer, name) if features else None


def _traced(
    values: np.ndarray, where: Georeference, levels: list[float]
) -> Iterator[tuple[float, QgsGeometry]]:
    if not levels:
        return
    with gdal_errors("{reason}"):
        grid = opened(gdal_array.OpenArray(values))
        grid.SetGeoTransform(where.transform)
        grid.GetRasterBand(1).SetNoDataValue(_NO_VALUE)
        in_memory = "MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory"
        store = ogr.GetDriverByName(in_memory).CreateDataSource("")
        lines = store.CreateLayer("contours")
        lines.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
        gdal.ContourGenerate(grid.GetRasterBand(1), 0, 0, levels, 1, _NO_VALUE, lines, -1, 0)
    for feature in lines:
        line = QgsGeometry()
        line.fromWkb(bytes(feature.GetGeometryRef().ExportToWkb()))
        yield feature.GetField(0), line


def _empty_layer(view: View) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"LineString?{_FIELDS}", "contours", "memory", options)
    layer.setCrs(view.crs)
    # Thin and grey, since black is the geology's.
    symbol = QgsLineSymbol.createSimple({"color": "40,40,40,220", "width": "0.13"})
    width = QgsProperty.fromExpression('if("bold", 0.25, 0.13)')
    symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, width)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.priority, labels.repeatDistance = "label", 1, 90
    labels.placement = QgsPalLayerSettings.Placement.Line
    labels.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    labels.thinningSettings().setMinimumFeatureSize(20)
    labels.obstacleSettings().setIsObstacle(False)
    labels.setFormat(Lettering(5.5).with_halo)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    return layer
