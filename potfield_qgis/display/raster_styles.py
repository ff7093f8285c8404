"""Colour ramps for results, as QGIS renderers and `.qml` files."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsBasicNumericFormat,
    QgsBilinearRasterResampler,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMultiBandColorRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from .style_files import save_qml

Style = Callable[[QgsRasterLayer], None]

RAINBOW = (
    "#28288c", "#2463d1", "#1fa8e0", "#35c9a5", "#7ed957", "#e6e84a",
    "#fdb92e", "#f7772a", "#e0312f", "#d6338c", "#f5a8e1",
)  # fmt: skip
DIVERGING = (
    "#14306b", "#2766b0", "#62a0d1", "#b5d5e8", "#f7f6f2",
    "#f7c6a3", "#e5825a", "#bd3532", "#6e0c22",
)  # fmt: skip
SEQUENTIAL = (
    "#120d31", "#3b1c70", "#74267f", "#ad347a", "#e0515f", "#f78452", "#fcbf6e", "#fdf6bf",
)  # fmt: skip
# Even samples of the perceptually uniform maps of van der Walt and Smith, and of Nuñez et al.
VIRIDIS = (
    "#440154", "#482173", "#433e85", "#38588c", "#2d708e", "#25858e",
    "#1e9b8a", "#2ab07f", "#52c569", "#86d549", "#c2df23", "#fde725",
)  # fmt: skip
MAGMA = (
    "#000004", "#120d31", "#331067", "#59157e", "#7e2482", "#a3307e",
    "#c83e73", "#e95462", "#fa7d5e", "#fea973", "#fed395", "#fcfdbf",
)  # fmt: skip
CIVIDIS = (
    "#00224e", "#013271", "#2f426d", "#48526c", "#5e636f", "#727374",
    "#878478", "#9d9576", "#b6a96f", "#cebc63", "#e7d150", "#fee838",
)  # fmt: skip
GREYS = ("#000000", "#3b3b3b", "#777777", "#b9b9b9", "#ffffff")  # even steps of lightness
_STOPS = 41
_CLIP = 0.002  # of the cells at each end, so that a spike does not set the legend
#: A style's custom properties: the numbers of its `Sun`, and the range that no value can leave.
SUN, BOUNDS = "potfield/sun", "potfield/bounds"


class Sun(NamedTuple):
    """As `sun_shading` takes it."""

    azimuth: float = 45
    altitude: float = 45
    relief: float = 1


class Stretch(Enum):
    """How values are spread over the colours."""

    EQUALIZED = auto()
    ABOUT_ZERO = auto()
    LINEAR = auto()


@dataclass(frozen=True)
class Look:
    """A palette from low to high, a stretch, and the values at its ends if they are fixed."""

    colours: tuple[str, ...]
    stretch: Stretch
    limits: tuple[float, float] | None = None
    #: Whether no value can lie beyond the limits.
    is_bounded: bool = False
    #: In the desktop. None for the usual one, or for no shading if the stretch is linear: such
    #: maps, as of angles, are read by their colour alone.
    sun: Sun | None = None


FIELD = Look(RAINBOW, Stretch.EQUALIZED)
AMPLITUDE = Look(SEQUENTIAL, Stretch.EQUALIZED)
SIGNED = Look(DIVERGING, Stretch.ABOUT_ZERO)
DEPTH = Look(VIRIDIS[::-1], Stretch.LINEAR)


def angles(low: float, high: float, colours: tuple[str, ...]) -> Look:
    """The look of a map with a fixed range."""
    return Look(colours, Stretch.LINEAR, (low, high), is_bounded=True)


def stop_values(look: Look, values: np.ndarray) -> np.ndarray:
    """The value at each of the ramp's evenly spaced colours, from a sample of finite values."""
    values = values.astype(float) if len(values) else np.zeros(1)
    if look.limits is not None:
        return _stops_between(look.stretch, values, *look.limits)
    low, high = np.quantile(values, (_CLIP, 1 - _CLIP))
    if low == high:
        low, high = values.min(), values.max()
    if look.stretch is Stretch.ABOUT_ZERO:
        # Between linear and equalized: weak anomalies show, and noise stays pale.
        even = np.linspace(0, 1, _STOPS // 2 + 1)
        sizes = np.abs(values[values != 0]) if values.any() else np.ones(1)
        ranked = np.quantile(sizes, even * (1 - _CLIP))
        half = np.maximum(
            ranked ** (3 / 4) * (even * ranked[-1]) ** (1 / 4), 1e-6 * even * ranked[-1]
        )
        return np.concatenate([-half[:0:-1], half])
    linear = np.linspace(low, high, _STOPS) if low < high else low + np.linspace(-1, 1, _STOPS)
    if look.stretch is Stretch.LINEAR or low == high:
        return linear
    ranked = np.quantile(values, np.linspace(_CLIP, 1 - _CLIP, _STOPS))
    return 0.999 * ranked + 0.001 * linear  # keeps equal quantiles apart


def _stops_between(stretch: Stretch, values: np.ndarray, low: float, high: float) -> np.ndarray:
    linear = np.linspace(low, high, _STOPS)
    within = values[(values > low) & (values < high)]
    if stretch is not Stretch.EQUALIZED or not len(within):
        return linear
    ranked = np.quantile(np.append(within, (low, high)), np.linspace(0, 1, _STOPS))
    return 0.999 * ranked + 0.001 * linear


def stop_colours(look: Look) -> list[QColor]:
    """The colour at each of `stop_values`."""
    palette = gradient([QColor(c) for c in look.colours], np.linspace(0, 1, len(look.colours)))
    return [palette.color(float(at)) for at in np.linspace(0, 1, _STOPS)]


def style_for(look: Look, values: np.ndarray, unit: str) -> Style:
    """What colours a layer's first band, with the unit in its legend. `values` are a sample."""
    return partial(_apply, look, stop_values(look, values).tolist(), unit)


def in_sunlight(look: Look, values: np.ndarray, unit: str) -> Style:
    """`style_for`, which also asks the desktop to draw the layer smoothly and in relief."""
    colour = style_for(look, values, unit)
    sun = look.sun or (Sun(relief=0) if look.stretch is Stretch.LINEAR else Sun())

    def style(layer: QgsRasterLayer) -> None:
        layer.setCustomProperty(SUN, " ".join(map(str, sun)))
        colour(layer)

    return style


def show_colours(layer: QgsRasterLayer) -> None:
    """A picture's bands as they are, with no stretch from the user's settings."""
    renderer = QgsMultiBandColorRenderer(layer.dataProvider(), 1, 2, 3)
    renderer.setAlphaBand(4)
    layer.setRenderer(renderer)
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())


def value_text(value: float) -> str:
    """A round value in a legend."""
    return np.format_float_positional(value + 0.0, 9, fractional=False, trim="-").replace("-", "−")


def _apply(look: Look, stops: list[float], unit: str, layer: QgsRasterLayer) -> None:
    colours = stop_colours(look)
    suffix = f" {unit}" if unit and unit != "°" else unit
    decimals = max(0, 3 - int(np.floor(np.log10(stops[-1] - stops[0]))) - 1)

    ramp = QgsColorRampShader(stops[0], stops[-1])
    ramp.setColorRampType(QgsColorRampShader.Type.Interpolated)
    ramp.setSourceColorRamp(gradient(colours, np.interp(stops, stops[:: len(stops) - 1], (0, 1))))
    labels = [f"{stop:.{decimals + 1}f}{suffix}" for stop in stops]
    if look.is_bounded:
        layer.setCustomProperty(BOUNDS, f"{stops[0]} {stops[-1]}")
    else:
        labels[0], labels[-1] = f"≤ {labels[0]}", f"≥ {labels[-1]}"
    ramp.setColorRampItemList(list(map(QgsColorRampShader.ColorRampItem, stops, colours, labels)))
    numbers = QgsBasicNumericFormat()
    numbers.setNumberDecimalPlaces(decimals)
    legend = QgsColorRampLegendNodeSettings()
    legend.setNumericFormat(numbers)
    legend.setSuffix(suffix)
    # For a QGIS without Potfield, whose bar is linear in value and would be almost one colour.
    legend.setUseContinuousLegend(look.stretch is Stretch.LINEAR)
    ramp.setLegendSettings(legend)

    shader = QgsRasterShader(stops[0], stops[-1])
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
    renderer.setClassificationMin(stops[0])
    renderer.setClassificationMax(stops[-1])
    renderer.setShader(shader)
    layer.setRenderer(renderer)


def gradient(colours: list[QColor], positions: np.ndarray) -> QgsGradientColorRamp:
    """A ramp through colours at positions from 0 to 1."""
    inner = [QgsGradientStop(float(at), c) for at, c in zip(positions[1:-1], colours[1:-1])]
    return QgsGradientColorRamp(colours[0], colours[-1], False, inner)


def save_style(style: Style, path: Path) -> None:
    """Write a raster's style as a `.qml` file."""
    # A small stand-in spares QGIS the statistics that it gathers on opening a real grid.
    stand_in = (
        '<VRTDataset rasterXSize="1" rasterYSize="1"><GeoTransform>0,1,0,1,0,-1</GeoTransform>'
        '<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    )
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(stand_in, "", "gdal", options)
    style(layer)
    save_qml(layer, path)
