"""Draws a grid smoothly and lit by the sun, by one more stage in its layer's drawing pipe.

The layer keeps its source and its pseudocolour style, and nothing of this is saved. A second,
hillshade layer would show in every layer picker and tint what lies below. QGIS's own early
resampling would make Identify and other tools read values that no cell holds.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsRasterBlock,
    QgsRasterDataProvider,
    QgsRasterInterface,
    QgsRasterLayer,
    QgsRasterProjector,
    QgsRectangle,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QImage

from ..common.optional import optional_part
from .colour_scale import lit
from .raster_styles import SUN, Sun
from .sunlight import Sunlight

_LEVELS = 127  # of light, and as many of shadow


def set_relief(layer: QgsRasterLayer, *, is_on: bool) -> None:
    """Draw a layer as its style asks, or in QGIS's own way."""
    pipe, stored = layer.pipe(), layer.customProperty(SUN)
    is_wanted = is_on and stored and isinstance(layer.renderer(), QgsSingleBandPseudoColorRenderer)
    if not isinstance(pipe.last(), QgsRasterProjector):
        return
    has_stage = isinstance(pipe.at(pipe.size() - 2), _Relief)
    if not (is_wanted or has_stage):
        return
    # QGIS loses track of the stages after one that is put in, so the projector is put in anew.
    for _ in range(2 if has_stage else 1):
        pipe.remove(pipe.size() - 1)
    if is_wanted:
        stage = _Relief(Sunlight(Sun(*map(float, stored.split())), layer.renderer().usesBands()[0]))
        pipe.insert(pipe.size(), stage)
        sip.transferto(stage, stage)  # its Python half then lives until QGIS deletes it
    pipe.insert(pipe.size(), QgsRasterProjector())
    layer.triggerRepaint()


class _Relief(QgsRasterInterface):
    """QGIS draws with a copy of the pipe and its provider, in another thread."""

    def __init__(self, light: Sunlight) -> None:
        super().__init__()
        self._light = light

    def clone(self) -> _Relief:
        return _Relief(self._light)

    def dataType(self, band: int) -> Any:
        return Qgis.DataType.ARGB32_Premultiplied

    def bandCount(self) -> int:
        return 1

    def block(
        self, band: int, extent: QgsRectangle, width: int, height: int, feedback: Any = None
    ) -> QgsRasterBlock:
        provider, request = self.sourceInput(), (band, extent, width, height, feedback)
        block = self.input().block(*request)
        if block.isEmpty() or (feedback and feedback.isCanceled()):
            return block
        with optional_part():  # QGIS would open an error's window from this thread
            with _interpolating(provider):
                smooth = pixels_of(self.input().block(*request))
            light = self._light.over(provider, extent, width, height)
            # Interpolation moves the rims of gaps, so there the cells keep their own colours.
            cells = pixels_of(block)
            is_inner = (cells[..., 3:] > 0) & (smooth[..., 3:] > 0)
            block.setImage(lighted(np.where(is_inner, smooth, cells), light))
        return block


@contextmanager
def _interpolating(provider: QgsRasterDataProvider) -> Iterator[None]:
    was_enabled, own = provider.isProviderResamplingEnabled(), provider.zoomedInResamplingMethod()
    methods = QgsRasterDataProvider.ResamplingMethod
    # Cubic invents highs and lows beside a sharp anomaly, so only the user may choose it.
    provider.setZoomedInResamplingMethod(methods.Bilinear if own == methods.Nearest else own)
    provider.enableProviderResampling(True)
    try:
        yield
    finally:
        provider.enableProviderResampling(was_enabled)
        provider.setZoomedInResamplingMethod(own)


def pixels_of(block: QgsRasterBlock) -> np.ndarray:
    """Rows and columns of red, green, blue and opacity."""
    image = block.image().convertToFormat(QImage.Format.Format_RGBA8888)
    data = image.constBits().asstring(image.sizeInBytes())
    return np.frombuffer(data, np.uint8).reshape(image.height(), image.width(), 4)


def lighted(pixels: np.ndarray, light: np.ndarray) -> QImage:
    """Those of `pixels_of`, which it changes, in the light of `sun_shading`."""
    level = np.rint(_LEVELS * (1 + np.clip(light, -1, 1))).astype(np.uint16)
    pixels[..., :3] = _lit_bytes().take(256 * level[..., None] + pixels[..., :3])
    data, (height, width) = pixels.tobytes(), light.shape
    image = QImage(data, width, height, QImage.Format.Format_RGBA8888)
    return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)


@cache
def _lit_bytes() -> np.ndarray:
    """What each byte of a colour becomes in each level of light."""
    light = np.linspace(-1, 1, 2 * _LEVELS + 1)[:, None]
    return np.rint(255 * lit(np.arange(256) / 255, light)).astype(np.uint8)
