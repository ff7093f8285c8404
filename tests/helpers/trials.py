"""Sound parameters for every algorithm, for the tests that try them all."""

import numpy as np
from osgeo import ogr, osr
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from helpers import flights
from helpers.fields import Dipoles, sample
from helpers.host import centred, read, wkt

GRID = sample(Dipoles(((0, 0, 200, 1e7),), (60, 10)), (24, 28))
# Portugal's, which is true at its origin. Without a code, QGIS takes up to fifty times as long to
# open a layer, in each of thousands of runs.
CRS = "EPSG:3763"
FIELD = {"INCLINATION": 60, "DECLINATION": 10}
# What each algorithm needs to run. "@" names an input that `inputs` makes.
NEEDS = {
    "analyticsignal": {},
    "bandpass": {"MIN_WAVELENGTH": 300},
    "basementdepth": {"DENSITY_CONTRAST": 3000, "UNIT": "µGal"},
    "bouguer": {"DEM": "@grid", "RADIUS": 2},
    "changedirection": FIELD,
    "continuation": {"HEIGHT": 50},
    "correctlines": {
        "INPUT": "@points",
        "FIELD": "gravity",
        "DATE": "2001-02-03",
        **dict.fromkeys(
            ("DESPIKE", "ESTIMATE_LAG", "ESTIMATE_HEADING", "IGRF", "TRUST_INPUT"), True
        ),
    },
    "derivative": {},
    "edgesuite": {"TAHG": ".tif"},
    "equivalentsources": {"INPUT": "@points", "FIELD": "gravity", "HEIGHT_FIELD": "height"},
    "euler": {},
    "exampleproject": {"OUTPUT": ".qgz"},
    "exportgrid": {"OUTPUT": ".grd"},
    "exportsurvey": {
        "INPUT": "@points",
        "FIELD": "gravity",
        "HEIGHT_FIELD": "height",
        "ERROR": 0.1,
        "DATE": "2001-02-03",
        "TRUST_INPUT": True,
        "OUTPUT": ".grv",
    },
    "fillgaps": {},
    "forwardmodel": {
        "INPUT": "@polygons",
        "TEMPLATE": "@grid",
        "TOP_FIELD": "height",
        "BOTTOM_FIELD": "bottom",
        "DENSITY_FIELD": "height",
        "SUSCEPTIBILITY_FIELD": "kappa",
        "DATE": "2001-02-03",
        "GRAVITY": ".tif",
    },
    "gaincontrol": {},
    "geologymap": {"GEOLOGY": "@polygons", "DPI": 72, "OUTPUT": ".png"},
    "gravimeter": {
        "INPUT": "@loop",
        "BASE_STATION": "0",
        "BASE_GRAVITY": 978_300,
        "UTC_OFFSET": -3,
    },
    "gravitystations": {"INPUT": "@points", "GRAVITY_FIELD": "gravity", "HEIGHT_FIELD": "height"},
    "gravitytensor": {"GZZ": ".tif"},
    "gravityworkflow": {"DEM": "@grid", "sheet:SHEET": ".png"},
    "gridpoints": {"INPUT": "@points", "FIELD": "gravity"},
    "horizontalgradient": {},
    "igrf": {"DATE": "2001-02-03"},
    "importgrid": {},
    "importsurvey": {"INPUT": "@table", "CRS": "EPSG:32722"},
    "isostatic": {"DEM": "@grid"},
    "levellines": {"INPUT": "@flights", "FIELD": "gravity", "CROSSINGS": ".gpkg"},
    "linesworkflow": {
        "INPUT": "@flights",
        "FIELD": "height",
        "TRUST_INPUT": True,
        "DATE": "2001",
        "sheet:SHEET": ".png",
    },
    "magneticworkflow": {"DATE": "2001-02-03", "sheet:SHEET": ".png"},
    "magnetizationdirection": FIELD,
    "mergegrids": {},
    "microlevel": {"LINE_SPACING": 100, "LINE_AZIMUTH": 90, "CORRUGATION": ".tif"},
    "profile": {"LINE": "@lines", "OUTPUT": ".png"},
    "pseudogravity": FIELD,
    "reducetoequator": FIELD,
    "reducetopole": FIELD,
    "removetrend": {},
    "rtpresponse": {**FIELD, "METHOD": 3, "OUTPUT": ".html"},
    "spectrum": {"OUTPUT": ".html"},
    "stackedprofiles": {"INPUT": "@flights", "FIELD": "gravity"},
    "stylegrid": {},
    "tahg": {},
    "tdx": {},
    "ternary": {"SECOND": "@grid", "THIRD": "@grid", "LEGEND": ".png"},
    "theta": {},
    "tilt": {},
    "tiltdepth": {},
    "tiltgradient": {},
    "traceedges": {},
    "unitstatistics": {"GEOLOGY": "@polygons"},
}
#: Those that write their own outputs, and do not only run others.
WRITERS = [name for name in NEEDS if not name.endswith(("workflow", "project"))]
SHAPES = {
    "points": [
        f"POINT({x} {y + x / 9})" for x in range(-500, 501, 200) for y in range(-400, 401, 200)
    ],
    "flights": [
        f"POINT({place.real} {place.imag})"
        for place in np.concatenate(flights.block(600, 600, 150, 300, step=30))
    ],
    "lines": ["LINESTRING(-500 0, 500 100)"],
    "polygons": ["POLYGON((-300 -300, 300 -300, 300 300, -300 -300))"],
}
EARLIER = b"an earlier result"


def definition(name):
    return QgsApplication.processingRegistry().algorithmById(f"potfield:{name}")


def write_input(host, kind, fault="", crs=CRS, level=0):
    """An input file: sound, or "missing", "garbled", "empty", "constant" or "one-row"."""
    path = host.path({"grid": ".tif", "table": ".csv", "loop": ".csv"}.get(kind, ".geojson"))
    if fault == "garbled":
        (host.folder / path).write_bytes(np.random.default_rng(0).bytes(900))
    if fault in ("missing", "garbled"):
        return path
    if kind == "grid":
        values = GRID.values[:1] if fault == "one-row" else GRID.values
        values = {"empty": np.nan * values, "constant": 0 * values + 7}.get(fault, values)
        return host.write(values + level, centred(GRID), crs)
    shapes = SHAPES.get(kind, SHAPES["points"])[: {"empty": 0, "one-row": 1}.get(fault)]
    numbers = [0 if fault == "constant" else n for n in range(len(shapes))]
    if kind == "table":
        rows = [f"{500_000 + n},{7_000_000 + n * n},{n}\n" for n in numbers]
        (host.folder / path).write_text("easting,northing,tmi\n" + "".join(rows))
        return path
    if kind == "loop":
        rows = [f"{n % 7},2001-02-03,10:{n:02},{n % 7}.5,-49,-15.{n % 7},9\n" for n in numbers]
        (host.folder / path).write_text("station,date,time,gravity,lon,lat,z\n" + "".join(rows))
        return path
    path = host.path(".shp")
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(path)
    geometry = ogr.CreateGeometryFromWkt(SHAPES[kind][0]).GetGeometryType()
    layer = dataset.CreateLayer(kind, osr.SpatialReference(wkt(crs)), geometry)
    for field in ("gravity", "height", "bottom", "kappa"):
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTReal))
    for shape, number in zip(shapes, numbers):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
        for field, value in enumerate(
            ((980_100 if crs == CRS else 978_300) + number, 100 + number, 500, 0.01)
        ):
            feature.SetField(field, value)
        layer.CreateFeature(feature)
    return path


class Trial:
    """An algorithm with sound parameters, whose output is a file that exists already."""

    def __init__(self, host, name, crs=CRS):
        self.host, self.name = host, name
        needs = dict(NEEDS[name])
        if definition(name).parameterDefinition("INPUT") is not None:
            needs = {"INPUT": "@grid", **needs}
        main = definition(name).parameterDefinition("OUTPUT")
        if main is not None:
            needs.setdefault("OUTPUT", ".gpkg" if main.type() == "sink" else ".tif")
        self.inputs = {k: v[1:] for k, v in needs.items() if str(v).startswith("@")}
        self.outputs = {k: host.path(v) for k, v in needs.items() if str(v).startswith(".")}
        level = (44_000 if crs == CRS else 24_000) * (name == "igrf")  # the main field, in nT
        files = {k: write_input(host, kind, "", crs, level) for k, kind in self.inputs.items()}
        self.parameters = {**needs, **files, **self.outputs}

    def open_inputs(self):
        """Add the layers to the project, so that QGIS does not open them again for each run."""
        for key, kind in self.inputs.items():
            if kind not in ("table", "loop"):
                layer = QgsRasterLayer if kind == "grid" else QgsVectorLayer
                assert QgsProject.instance().addMapLayer(layer(self.parameters[key], key))

    def refused(self, feedback=None, **changes):
        """Whether the run is refused, having checked that it ends cleanly either way."""
        for path in self.outputs.values():
            (self.host.folder / path).write_bytes(EARLIER)
        before = self.host.files()
        try:
            self.host.run(self.name, feedback, **{**self.parameters, **changes})
        except QgsProcessingException as problem:
            assert "Traceback" not in str(problem) + "".join(self.host.feedback.errors), changes
            assert self.host.files() == before, changes
            return True
        assert not list(self.host.folder.rglob(".potfield*"))
        for path in self.outputs.values():
            assert (self.host.folder / path).read_bytes() != EARLIER, changes
            if path.endswith(".tif"):
                assert np.isfinite(read(path)).any(), changes
                assert not np.isinf(read(path)).any(), changes
        return False
