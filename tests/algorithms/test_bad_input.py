"""Every algorithm under bad input: no traceback, no partial file, and earlier outputs survive."""

import numpy as np
import pytest
from osgeo import ogr, osr
from qgis.core import QgsApplication, QgsProcessingException

from helpers.fields import Dipoles, sample
from helpers.host import LOCAL, Feedback, centred, read, wkt
from potfield.core.fill import periodic

GRID = sample(Dipoles(((0, 0, 200, 1e7),), (60, 10)), (24, 28))
FIELD = {"INCLINATION": 60, "DECLINATION": 10}
# What each algorithm needs to run. "@" names an input that `inputs` makes.
NEEDS = {
    "analyticsignal": {},
    "bandpass": {"MIN_WAVELENGTH": 300},
    "bouguer": {"DEM": "@grid", "RADIUS": 2},
    "changedirection": FIELD,
    "continuation": {"HEIGHT": 50},
    "derivative": {},
    "edgesuite": {"TAHG": ".tif"},
    "euler": {},
    "fillgaps": {},
    "forwardmodel": {
        "INPUT": "@polygons",
        "TEMPLATE": "@grid",
        "TOP_FIELD": "height",
        "BOTTOM_FIELD": "bottom",
        "DENSITY_FIELD": "height",
        "GRAVITY": ".tif",
    },
    "geologymap": {"GEOLOGY": "@polygons", "DPI": 72, "OUTPUT": ".png"},
    "gravitystations": {"INPUT": "@points", "GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height"},
    "gravitytensor": {"GZZ": ".tif"},
    "gravityworkflow": {"DEM": "@grid", "sheet:SHEET": ".png"},
    "gridpoints": {"INPUT": "@points", "FIELD": "gravity"},
    "horizontalgradient": {},
    "igrf": {"DATE": "2001-02-03"},
    "importgrid": {},
    "importsurvey": {"INPUT": "@table", "CRS": "EPSG:32722"},
    "magneticworkflow": {"DATE": "2001-02-03", "sheet:SHEET": ".png"},
    "magnetizationdirection": FIELD,
    "profile": {"LINE": "@lines", "OUTPUT": ".png"},
    "pseudogravity": FIELD,
    "reducetoequator": FIELD,
    "reducetopole": FIELD,
    "removetrend": {},
    "rtpresponse": {**FIELD, "METHOD": 3, "OUTPUT": ".html"},
    "spectrum": {"OUTPUT": ".html"},
    "stylegrid": {},
    "tahg": {},
    "tdx": {},
    "theta": {},
    "tilt": {},
    "tiltdepth": {},
    "tiltgradient": {},
    "traceedges": {},
    "unitstatistics": {"GEOLOGY": "@polygons"},
}
SHAPES = {
    "points": [
        f"POINT({x} {y + x / 9})" for x in range(-500, 501, 200) for y in range(-400, 401, 200)
    ],
    "lines": ["LINESTRING(-500 0, 500 100)"],
    "polygons": ["POLYGON((-300 -300, 300 -300, 300 300, -300 -300))"],
}
EARLIER = b"an earlier result"


def definition(name):
    return QgsApplication.processingRegistry().algorithmById(f"potfield:{name}")


def write_input(host, kind, fault=""):
    """An input file: sound, or "missing", "garbled", "empty", "constant" or "one-row"."""
    path = host.path({"grid": ".tif", "table": ".csv"}.get(kind, ".geojson"))
    if fault == "garbled":
        (host.folder / path).write_bytes(np.random.default_rng(0).bytes(900))
    if fault in ("missing", "garbled"):
        return path
    if kind == "grid":
        values = GRID.values[:1] if fault == "one-row" else GRID.values
        values = {"empty": np.nan * values, "constant": 0 * values + 7}.get(fault, values)
        return host.write(values, centred(GRID))
    shapes = SHAPES.get(kind, SHAPES["points"])[: {"empty": 0, "one-row": 1}.get(fault)]
    numbers = [0 if fault == "constant" else n for n in range(len(shapes))]
    if kind == "table":
        rows = [f"{500_000 + n},{7_000_000 + n * n},{n}\n" for n in numbers]
        (host.folder / path).write_text("easting,northing,tmi\n" + "".join(rows))
        return path
    path = host.path(".shp")
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(path)
    geometry = ogr.CreateGeometryFromWkt(SHAPES[kind][0]).GetGeometryType()
    layer = dataset.CreateLayer(kind, osr.SpatialReference(wkt(LOCAL)), geometry)
    for field in ("gravity", "height", "bottom"):
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTReal))
    for shape, number in zip(shapes, numbers):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        for field, value in enumerate((978_300 + number, 100 + number, 500)):
            feature.SetField(field, value)
        layer.CreateFeature(feature)
    return path


class Trial:
    """An algorithm with sound parameters, whose output is a file that exists already."""

    def __init__(self, host, name):
        self.host, self.name = host, name
        needs = {"INPUT": "@grid", **NEEDS[name]}
        main = definition(name).parameterDefinition("OUTPUT")
        if main is not None:
            needs.setdefault("OUTPUT", ".gpkg" if main.type() == "sink" else ".tif")
        self.inputs = {k: v[1:] for k, v in needs.items() if str(v).startswith("@")}
        self.outputs = {k: host.path(v) for k, v in needs.items() if str(v).startswith(".")}
        files = {key: write_input(host, kind) for key, kind in self.inputs.items()}
        self.parameters = {**needs, **files, **self.outputs}

    def refused(self, feedback=None, **changes):
        """Whether the run is refused, having checked that it ends cleanly either way."""
        for path in self.outputs.values():
            (self.host.folder / path).write_bytes(EARLIER)
        before = self.files()
        try:
            self.host.run(self.name, feedback, **{**self.parameters, **changes})
        except QgsProcessingException as problem:
            assert "Traceback" not in str(problem) + "".join(self.host.feedback.errors), changes
            assert self.files() == before, changes
            return True
        assert not list(self.host.folder.rglob(".potfield*"))
        for path in self.outputs.values():
            assert (self.host.folder / path).read_bytes() != EARLIER, changes
            if path.endswith(".tif"):
                assert np.isfinite(read(path)).any(), changes
                assert not np.isinf(read(path)).any(), changes
        return False

    def files(self):
        # QGIS itself keeps an input's statistics beside it.
        return {p: v for p, v in self.host.files().items() if not p.name.endswith(".aux.xml")}


@pytest.fixture(params=NEEDS)
def trial(request, host, monkeypatch):
    monkeypatch.setattr(periodic, "_KRIGING_STEPS", 5)  # accuracy is not at stake here
    return Trial(host, request.param)


def test_the_table_has_every_algorithm(plugin):
    assert set(NEEDS) == {algorithm.name() for algorithm in plugin.provider.algorithms()}


def test_sound_input_runs_and_can_be_cancelled(trial):
    assert not trial.refused()
    assert trial.refused(Feedback(cancel_at=0.001))


def test_missing_and_garbled_inputs_are_refused(trial):
    for key, kind in trial.inputs.items():
        for fault in ("missing", "garbled"):
            assert trial.refused(**{key: write_input(trial.host, kind, fault)}), (key, fault)


def test_empty_constant_and_one_row_inputs_end_cleanly(trial):
    for key, kind in trial.inputs.items():
        for fault in ("constant", "one-row"):
            trial.refused(**{key: write_input(trial.host, kind, fault)})
        refused = trial.refused(**{key: write_input(trial.host, kind, "empty")})
        only_a_place = key == "TEMPLATE" or trial.name == "rtpresponse"
        assert refused or only_a_place or trial.host.warnings, key


def test_wild_numbers_end_cleanly(trial):
    for parameter in definition(trial.name).parameterDefinitions():
        name = parameter.name()
        if parameter.type() == "enum":
            assert trial.refused(**{name: 99}), name
        elif parameter.type() == "boolean":
            assert trial.refused(**{name: "no"}), name
        elif parameter.type() == "band":
            assert trial.refused(**{name: -9}), name
        elif parameter.type() == "number" and name != "NODATA" and name != "DEM_NODATA":
            for value in (np.nan, np.inf, "17,9"):
                assert trial.refused(**{name: value}), (name, value)
            if not trial.name.endswith("workflow"):  # their steps are tried one by one
                for value in (-1e9, 0, 1e9):
                    trial.refused(**{name: value})


def test_an_unwritable_output_is_refused(trial):
    for key, path in trial.outputs.items():
        inside_a_file = f"{trial.parameters['INPUT']}/{path.rpartition('/')[2]}"
        assert trial.refused(**{key: inside_a_file})
