import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

from helpers.fields import PAIR, derivative, error, sample, with_gaps
from helpers.host import LOCAL, centred, read
from potfield.core import Cell

GRID = sample(PAIR, (50, 70))
RAGGED = with_gaps(GRID)
FOOT = 1200 / 3937
# A CRS, a place in it, and the metres that its units span there.
PLACES = {
    "feet": (LOCAL.replace("units=m", "units=us-ft"), 0, 0, (FOOT, FOOT)),
    "degrees": ("EPSG:4326", 20, 60, (55_800.0, 111_412.3)),
    "degrees over the date line": ("EPSG:4326", 180, 0, (111_319.5, 110_574.3)),
    "grads": ("EPSG:4807", 1, 0, (0.9 * 111_321.4, 0.9 * 110_564.2)),
    "Web Mercator": ("EPSG:3857", 0, 8_399_737.9, (0.50126, 0.50042)),
    "northing first": ("EPSG:31467", 3_500_000, 5_500_000, (1, 1)),
    "mine grid in feet": ('LOCAL_CS["mine",UNIT["foot",0.3048]]', 9000, 9000, (0.3048, 0.3048)),
}


def assert_true_gradients(host, source, cell=GRID.cell):
    made = host.run("edgesuite", INPUT=source, DX=host.path(), DY=host.path())
    for axis, name in enumerate(["DX", "DY"]):
        assert error(read(made[name]), sample(derivative(PAIR, axis), GRID.shape, cell)) < 0.2


@pytest.mark.parametrize("place", PLACES.values(), ids=PLACES)
def test_any_crs_gives_metres(host, place):
    crs, x, y, metres = place
    assert_true_gradients(host, host.write(GRID, centred(GRID, x, y, metres), crs))
    assert " m on the ground" in host.log


@pytest.mark.parametrize("cell", [Cell((50, 0), (0, 60)), Cell((40, 30), (30, -40))])
def test_south_up_and_rotated_rasters_give_true_directions(host, cell):
    assert_true_gradients(host, host.write(sample(PAIR, GRID.shape, cell)), cell)


def test_grid_convergence_is_allowed_for(host):
    # At 90 E on the south polar grid, x runs north and y runs west; the scale is true at 71 S.
    cell = Cell((0, 50), (50, 0))
    source = host.write(sample(PAIR, GRID.shape, cell), centred(GRID, 2_082_760, 0), "EPSG:3031")
    assert_true_gradients(host, source, cell)


def test_the_layer_crs_wins_over_the_file(host):
    source = host.write(GRID, centred(GRID, 20, 60, PLACES["degrees"][3]), "EPSG:32733")
    assert "look like degrees" in host.refusal("tilt", INPUT=source, OUTPUT=host.path())
    layer = QgsRasterLayer(source)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert_true_gradients(host, layer)


def test_no_crs_means_metres_unless_the_numbers_are_degrees(host):
    assert_true_gradients(host, host.write(GRID, crs=None))
    assert "no CRS" in host.warnings
    host.grid("tilt", host.write(GRID, (0, 1, 0, 50, 0, -1), crs=None))
    degrees = host.write(GRID, (140, 0.01, 0, -20, 0, -0.01), crs=None)
    assert "EPSG:4326" in host.refusal("tilt", INPUT=degrees, OUTPUT=host.path())


def test_metres_labelled_as_degrees_are_refused(host):
    source = host.write(GRID, centred(GRID, 500_000, 7_000_000), "EPSG:4326")
    assert "off the globe" in host.refusal("tilt", INPUT=source, OUTPUT=host.path())


def test_a_changing_scale_is_warned_of_with_the_figure(host):
    host.grid("tilt", host.write(GRID, (0, 0.02, 0, 60, 0, -0.02), "EPSG:4326"))
    assert "changes by 2.9 %" in host.warnings  # cos 59.02 over cos 59.98
    host.grid("tilt", host.write(GRID))
    assert not host.warnings


@pytest.mark.parametrize("dummy", [np.nan, np.inf, -1e32, 1e30, 1.70141e38])
def test_untagged_dummies_are_gaps(host, dummy):
    source = host.write(np.where(RAGGED.gaps, dummy, GRID.values), centred(GRID))
    assert np.array_equal(np.isnan(host.grid("removetrend", source)), RAGGED.gaps)


def test_tags_masks_and_declared_values_are_gaps(host):
    filled = np.where(RAGGED.gaps, -9999.9, GRID.values)
    masked = host.write(filled, centred(GRID))
    dataset = gdal.Open(masked, gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.GetRasterBand(1).GetMaskBand().WriteArray(np.where(RAGGED.gaps, 0, 255))
    del dataset
    layer = QgsRasterLayer(host.write(filled, centred(GRID)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-9999.9, -9999.9)])
    for source, more in [
        (host.write(RAGGED, nodata=-9999.9), {}),
        (masked, {}),
        (layer, {}),
        (layer.source(), {"NODATA": -9999.9}),
    ]:
        assert np.array_equal(np.isnan(host.grid("removetrend", source, **more)), RAGGED.gaps)


def test_a_zero_fill_is_gaps(host):
    source = host.write(np.nan_to_num(RAGGED.values), centred(GRID))
    assert np.array_equal(np.isnan(host.grid("removetrend", source)), RAGGED.gaps)
    host.grid("removetrend", source, NODATA=0)
    assert not host.warnings


def test_scaled_integers_in_a_later_band(host):
    stored = np.where(RAGGED.gaps, np.nan, np.round(GRID.values * 20))
    source = host.write([0 * stored, stored], centred(GRID), nodata=-32768, kind=gdal.GDT_Int16)
    dataset = gdal.Open(source, gdal.GA_Update)
    dataset.GetRasterBand(2).SetScale(0.05)
    dataset.GetRasterBand(2).SetOffset(100)
    del dataset
    result = host.grid("continuation", source, BAND=2, HEIGHT=0)
    np.testing.assert_allclose(result, RAGGED.values + 100, atol=0.03)
    hidden = host.grid("continuation", source, BAND=2, HEIGHT=0, NODATA=0.05 * stored[25, 3] + 100)
    assert np.array_equal(np.isnan(hidden), RAGGED.gaps | (stored == stored[25, 3]))
    assert "1 to 2" in host.refusal("tilt", INPUT=source, BAND=3, OUTPUT=host.path())


def test_a_layer_that_only_qgis_can_read(host):
    from qgis.core import QgsRasterDataProvider

    given = QgsRasterLayer(host.write(RAGGED, centred(GRID, 500_000, 0), "EPSG:32631"), "a")
    recipe, part = (
        QgsRasterDataProvider.VirtualRasterParameters(),
        QgsRasterDataProvider.VirtualRasterInputLayers(),
    )
    part.name, part.uri, part.provider = "a", given.source(), "gdal"
    recipe.crs, recipe.extent, recipe.formula = given.crs(), given.extent(), '"a@1" * 2'
    recipe.width, recipe.height, recipe.rInputLayers = given.width(), given.height(), [part]
    uri = QgsRasterDataProvider.encodeVirtualRasterProviderUri(recipe)
    result = host.grid("continuation", QgsRasterLayer(uri, "twice", "virtualraster"), HEIGHT=0)
    np.testing.assert_allclose(result, 2 * RAGGED.values, atol=1e-3)


def test_a_file_cut_short_is_refused(host):
    source = host.write(sample(PAIR, (200, 200)))
    whole = gdal.Translate(host.path(), source).GetDescription()
    with open(whole, "r+b") as file:
        file.truncate(60_000)
    assert "cannot be read" in host.refusal("tilt", INPUT=whole, OUTPUT=host.path())
