"""One run of an algorithm: its parameters, its log, its inputs and its outputs."""

from __future__ import annotations

import json
import math
import os
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProperty,
    QgsProviderRegistry,
)

from ...core.errors import Cancelled, PotfieldError
from ...core.fourier import Spectrum
from ...core.grid import Grid
from ...core.progress import Progress, part, silent
from ...core.scratch import Scratch
from ...core.strips import sample
from ...core.text import tr
from ..display import raster_styles
from ..rasters import writer
from ..rasters.raster import TITLE_KEY, Product, Raster
from ..rasters.reader import read_raster
from ..rasters.source import RasterSource, source_files
from ..saving.loading import dress_on_loading
from ..saving.overwriting import refuse_shared_geopackage
from ..saving.staging import Staging
from . import memory
from .settings import Settings


class Job(Settings):
    """What an algorithm's `execute` works with. Make it on the main thread; use it on any."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.feedback = feedback or QgsProcessingFeedback()
        #: What the algorithm returns. Writing an output adds it; add numbers directly.
        self.results: dict[str, Any] = {}
        self._done = 0.0
        self._rasters: dict[str, RasterSource] = {}
        self._input_files: list[Path] = []
        self._paths: dict[str, tuple[str, Path]] = {}
        for definition in algorithm.parameterDefinitions():
            self._note_input(definition.name(), definition.type())
        self.staging = Staging(self._input_files)

    # The log

    def info(self, message: str) -> None:
        """State a fact or an assumption."""
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        """Point out what may make the result wrong."""
        self.feedback.pushWarning(message)

    def progress(self, fraction: float) -> None:
        """The core's callback. The bar never moves back, so `progress(0)` only checks to cancel."""
        if fraction > self._done:
            self._done = fraction
            self.feedback.setProgress(100 * fraction)
        if self.feedback.isCanceled():
            raise Cancelled

    def step(self, start: float, end: float) -> Progress:
        """The callback for a share of the run."""
        return part(self.progress, start, end)

    # Inputs

    def raster_source(self, name: str) -> RasterSource:
        """A raster parameter's layer, to read with `read_raster`."""
        if name not in self._rasters:
            raise PotfieldError(
                tr("{input} cannot be opened as a raster; check its path and format.").format(
                    input=self.parameters.get(name) or name
                )
            )
        return self._rasters[name]

    def read_input(self, need: memory.Need = memory.WHOLE_GRID, *, one_cell: bool = True) -> Raster:
        """The grid given by the parameters of `parameters.grid_input`."""
        return read_raster(
            self.raster_source("INPUT"),
            self,
            band=self.integer("BAND"),
            nodata=self.optional_number("NODATA"),
            unit=self.text("UNIT").strip(),
            allocate=self.allocator(need),
            one_cell=one_cell,
        )

    @property
    def budget(self) -> float:
        """Megabytes of memory that the run may use."""
        return self.optional_number("MEMORY_BUDGET") or memory.default_budget()

    def allocator(self, need: memory.Need) -> memory.Allocate:
        """Makes the array for a grid about to be read: in memory, on disk, or not at all."""

        def allocate(shape: tuple[int, int], dtype: Any) -> np.ndarray:
            megabytes = need.megabytes(shape, dtype)
            if megabytes <= self.budget or not need.from_disk:
                memory.refuse_beyond(self.budget, megabytes)
                return np.empty(shape, dtype)
            # Beside the output, since the system's temporary folder may itself be in memory.
            scratch = Scratch(self.staging.output_folder, self.progress)
            outputs = len(self._paths) * 4 / 3 * 4 * shape[0] * shape[1] / memory.MEGABYTE
            memory.refuse_full_disk(scratch, megabytes + outputs)
            self.info(
                tr(
                    "The grid needs about {need:.0f} MB and the memory budget is {budget:.0f} MB, "
                    "so it is worked on from scratch files in {folder}."
                ).format(need=megabytes, budget=self.budget, folder=scratch.folder)
            )
            self.staging.resources.callback(scratch.close)
            self.staging.resources.enter_context(memory.small_gdal_cache())
            return scratch.empty(shape, dtype)

        return allocate

    def transform(self, source: Raster, progress: Progress, filters: float = math.inf) -> Spectrum:
        """The grid's spectrum, with the engine's assumptions stated in the log."""
        spectrum = Spectrum(source.grid, progress)
        spectrum.filters_left, plane = filters, spectrum.plane
        self.info(
            tr(
                "Regional plane set aside: {level:.6g} at the centre, rising {east:.3g} per km "
                "east and {north:.3g} per km north. Its effect is put back afterwards."
            ).format(level=plane.level, east=1000 * plane.east, north=1000 * plane.north)
        )
        self.info(
            tr(
                "The survey is taken as level. Gaps and a margin are filled for the transform "
                "({columns} x {rows} cells), and left out of the result."
            ).format(columns=spectrum.shape[1], rows=spectrum.shape[0])
        )
        return spectrum

    def _note_input(self, name: str, kind: str) -> None:
        """Describe input layers while on their own thread, and note the files to protect."""
        arguments = self.parameters, name, self.context
        layers: list[QgsMapLayer | None] = []
        if kind == "raster":
            layers = [self.algorithm.parameterAsRasterLayer(*arguments)]
            if layers[0] is not None:
                self._rasters[name] = RasterSource.of(layers[0])
        elif kind in ("source", "vector"):
            layers = [self.algorithm.parameterAsVectorLayer(*arguments)]
        elif kind == "multilayer":
            layers = self.algorithm.parameterAsLayerList(*arguments)
        elif kind == "file" and self.is_set(name):
            path = self.algorithm.parameterAsFile(*arguments)
            self._input_files.append(Path(path))
            if Path(path).suffix.lower() in (".vrt", ".ers", ".bil"):  # these have other parts
                self._input_files += source_files(RasterSource(path))
        for layer in (layer for layer in layers if layer is not None):
            if layer.providerType() == "gdal":
                self._input_files += source_files(RasterSource(layer.source()))
            parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
            if parts.get("path"):
                self._input_files.append(Path(parts["path"]))

    # Outputs

    def reserve_outputs(self) -> None:
        """Refuse unusable outputs before any work is done."""
        for definition in self.algorithm.destinationParameterDefinitions():
            name, kind = definition.name(), definition.type()
            destination = self._destination(name, kind) if self.is_set(name) else ""
            if not destination:
                continue
            target = Path(os.path.abspath(destination))
            if kind == "rasterDestination":
                writer.check_target(target)
            elif kind == "sink":
                refuse_shared_geopackage(target, target.stem)
            self._paths[name] = destination, self.staging.reserve(target)
            if kind != "fileDestination" and (kept := self.staging.keep_input_style(target)):
                self.warn(
                    tr(
                        "{file} has the name of an input, and QGIS keeps one style for both; the "
                        "input's is saved as {style}."
                    ).format(file=target.name, style=kept)
                )

    def _destination(self, name: str, kind: str) -> str:
        """An output's file; empty for a layer in memory or in a database."""
        arguments = self.parameters, name, self.context
        if kind == "fileDestination":
            return self.algorithm.parameterAsFileOutput(*arguments)
        if kind == "sink":
            given = self.parameters[name]
            given = getattr(given, "sink", given)
            if isinstance(given, QgsProperty):
                given = given.valueAsString(self.context.expressionContext())[0]
            if given == "TEMPORARY_OUTPUT" or re.match(r"\w{2,}:", str(given)):
                return ""
            if not Path(given).suffix:
                raise PotfieldError(
                    tr("{file} has no extension; add one, such as .gpkg.").format(file=given)
                )
        return self.algorithm.parameterAsOutputLayer(*arguments)

    def wants(self, name: str) -> bool:
        """Whether an output was asked for."""
        return self.is_set(name)

    def wanted_maps(self, names: Collection[str]) -> list[str]:
        """Those of some optional outputs that were asked for, which must be at least one."""
        wanted = [name for name in names if self.wants(name)]
        if not wanted:
            raise PotfieldError(
                tr("No map was asked for; give an output for one of {names}.").format(
                    names=", ".join(names)
                )
            )
        return wanted

    def is_file(self, name: str) -> bool:
        """Whether an output goes to a file, and not to memory or a database."""
        return name in self._paths

    def output_file(self, name: str) -> Path:
        """The path to write an output to. It is moved into place when the run succeeds."""
        self.results[name], staged = self._paths[name]
        return staged

    def write(
        self, name: str, grid: Grid, source: Raster, product: Product, progress: Progress = silent
    ) -> None:
        """Write a styled raster on the cells of `source`, named after it and the product."""
        path = self.output_file(name)
        title = " - ".join(filter(None, (source.name, product.label)))
        unit = product.unit_for(source)
        metadata = {
            TITLE_KEY: title,
            "POTFIELD_UNIT": unit,
            "POTFIELD_ALGORITHM": self.algorithm.id(),
            "POTFIELD_SETTINGS": json.dumps(self.as_dict()),
        }

        def report(fraction: float) -> None:
            self.progress(0)
            progress(fraction)

        writer.write_raster(
            path, grid.values, source.where, unit=unit, metadata=metadata, progress=report
        )
        raster_styles.save_raster_style(path, product.look, sample(grid.values), unit)
        style = str(raster_styles.style_path(Path(self.results[name])))
        dress_on_loading(
            self.context, self.results[name], title, lambda layer: layer.loadNamedStyle(style)
        )
