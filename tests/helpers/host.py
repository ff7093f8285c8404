"""Makes files and runs algorithms as a user's script would."""

import itertools
from pathlib import Path
from unittest import mock

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsProject

# True scale and true north at the origin, where `centred` puts a grid's centre.
LOCAL = "+proj=tmerc +lat_0=-15 +lon_0=-49 +k=1 +ellps=WGS84 +units=m"


def centred(grid, x=0.0, y=0.0, metres=(1.0, 1.0)):
    """A geotransform for a grid centred on (x, y), where the CRS's units span `metres`."""
    (a, d), (b, e) = np.divide([grid.cell.column_step, grid.cell.row_step], metres).tolist()
    rows, columns = grid.shape
    return x - (a * columns + b * rows) / 2, a, b, y - (d * columns + e * rows) / 2, d, e


def wkt(crs):
    srs = osr.SpatialReference()
    srs.SetFromUserInput(crs)
    return srs.ExportToWkt()


def read(path):
    """A raster's first band, with NaN for nodata."""
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    return np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray(), np.nan).astype(float)


class Feedback(QgsProcessingFeedback):
    """Keeps the log and the progress, and cancels at `cancel_at` percent."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.infos, self.warnings, self.errors, self.percents = [], [], [], []
        self.progressChanged.connect(self.percents.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda done: done >= cancel_at and self.cancel())

    def pushInfo(self, message):
        self.infos.append(message)

    def pushWarning(self, message):
        self.warnings.append(message)

    def reportError(self, message, fatalError=False):
        self.errors.append(message)


class Host:
    """A folder to work in. `log` and `warnings` are those of the last run."""

    def __init__(self, folder):
        self.folder = Path(folder)
        self._numbers = itertools.count()
        self.feedback = Feedback()

    @property
    def log(self):
        return "\n".join(self.feedback.infos)

    @property
    def warnings(self):
        return "\n".join(self.feedback.warnings)

    def path(self, suffix=".tif"):
        return str(self.folder / f"file{next(self._numbers)}{suffix}")

    def files(self):
        """Everything in the folder, hidden files too, with its contents."""
        # QGIS itself keeps an input's statistics beside it.
        paths = (p for p in self.folder.rglob("*") if not p.name.endswith(".tif.aux.xml"))
        return {p: p.is_file() and p.read_bytes() for p in paths}

    def write(self, grid, transform=None, crs=LOCAL, *, name=None, nodata=None, kind=None):
        """A GeoTIFF of a Grid, or of an array with a `transform`; a 3D array makes bands."""
        values = np.asarray(getattr(grid, "values", grid))
        bands = values.reshape(-1, *values.shape[-2:])
        target = str(self.folder / name) if name else self.path()
        dataset = gdal.GetDriverByName("GTiff").Create(
            target, bands.shape[2], bands.shape[1], len(bands), kind or gdal.GDT_Float32
        )
        dataset.SetGeoTransform(transform or centred(grid))
        if crs:
            dataset.SetProjection(wkt(crs))
        for number, band in enumerate(bands, 1):
            if nodata is not None:
                dataset.GetRasterBand(number).SetNoDataValue(nodata)
                band = np.where(np.isnan(band), nodata, band)
            dataset.GetRasterBand(number).WriteArray(band)
        dataset.FlushCache()
        return target

    def run(self, algorithm, feedback=None, **parameters):
        import processing

        definition = QgsApplication.processingRegistry().algorithmById(f"potfield:{algorithm}")
        assert set(parameters) <= {p.name() for p in definition.parameterDefinitions()}
        self.feedback = feedback or Feedback()
        return processing.run(definition.id(), parameters, feedback=self.feedback)

    def load(self, algorithm, **parameters):
        """Run as a dialog does, and return the layers that QGIS loads, by name."""
        import processing
        from processing.gui import Postprocessing

        with mock.patch.object(Postprocessing, "iface", None, create=True):
            processing.runAndLoadResults(algorithm, parameters)
        return {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}

    def grid(self, algorithm, source, **parameters):
        """The values that a raster-to-raster algorithm writes."""
        return read(self.run(algorithm, INPUT=source, OUTPUT=self.path(), **parameters)["OUTPUT"])

    def refusal(self, algorithm, **parameters):
        """The message of a run that must fail cleanly and leave the folder as it was."""
        before = self.files()
        try:
            self.run(algorithm, **parameters)
        except QgsProcessingException as problem:
            message = str(problem)
        else:
            raise AssertionError(f"{algorithm} was not refused")
        assert "Traceback" not in message, message
        after = self.files()
        changed = [path.name for path in {*before, *after} if before.get(path) != after.get(path)]
        assert not changed, changed
        return message
