"""Inputs that are right, although they look like the wrong ones."""

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from helpers.records import record_of
from helpers.trials import FIELD, GRID
from potfield.potfield_qgis.provenance.quantities import Quantity


@pytest.mark.parametrize(("name", "is_warned"), [("z", False), ("elevation", True)])
def test_gmts_name_for_any_values_is_not_heights(host, name, is_warned):
    source = host.write(GRID)
    dataset = gdal.Open(source, gdal.GA_Update)
    dataset.GetRasterBand(1).SetMetadataItem("NETCDF_VARNAME", name)
    del dataset
    host.grid("tilt", source, TRUST_INPUT=True)
    assert ("holds heights" in host.warnings) == is_warned


def after(host, unit, names):
    source = host.write(GRID)
    for name in names:
        given = {} if name == "derivative" else FIELD
        source = host.run(name, INPUT=source, UNIT=unit, OUTPUT=host.path(), **given)["OUTPUT"]
        unit = ""
    return source


@pytest.mark.parametrize("unit", ["", "nT"])
@pytest.mark.parametrize("reduction", ["reducetopole", "reducetoequator"])
def test_a_derivative_may_be_reduced_and_is_still_one(host, unit, reduction):
    reduced = after(host, unit, ["derivative", reduction])
    assert not host.warnings
    assert record_of(reduced).quantity is Quantity.DERIVATIVE


@pytest.mark.parametrize(
    ("unit", "names"),
    [
        ("mGal", ["derivative", "reducetopole"]),
        ("nT", ["derivative", "pseudogravity"]),
        ("nT", ["reducetopole", "derivative", "reducetopole"]),
        ("nT", ["derivative", "reducetopole", "reducetopole"]),
    ],
)
def test_but_not_twice_nor_that_of_gravity(host, unit, names):
    with pytest.raises(QgsProcessingException, match="this algorithm expects"):
        after(host, unit, names)
