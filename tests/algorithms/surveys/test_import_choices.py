import pytest
from osgeo import ogr

from helpers.databases import SPEED, UTM_10N, database
from helpers.surveys_read import zipped


def test_chosen_channels_of_a_zipped_database_become_points(host):
    line = {"X": [5e5, 500_010], "Y": [6e6, 6e6], "mag": [1.5, 2.5], "a": [3.0, 4], "b": [5.0, 6]}
    source = host.folder / "delivery.zip"
    source.write_bytes(zipped({"d/a.gdb": database({"T9": line}, SPEED, notes={"X": UTM_10N})}))
    given = {"INPUT": str(source), "CHANNELS": " MAG, b,", "OUTPUT": host.path(".gpkg")}
    file = ogr.Open(host.run("importsurvey", **given)["OUTPUT"])
    layer = file.GetLayer()
    assert layer.GetSpatialRef().GetAuthorityCode(None) == "26910"
    assert layer.GetNextFeature().items() == {
        "X": 5e5, "Y": 6e6, "mag": 1.5, "b": 5, "fiducial": 0,
        "line_name": "9", "line_type": "Tie", "flight": "7",
    }  # fmt: skip
    assert not host.warnings


def test_a_site_survey_is_declared_on_import(host):
    source = host.folder / "site.csv"
    source.write_text("x,y,nT\n20.5,40,1.5\n21.5,40,2.5\n")
    given = {"INPUT": str(source), "SITE_GRID": True, "OUTPUT": host.path(".gpkg")}
    file = ogr.Open(host.run("importsurvey", **given)["OUTPUT"])
    assert file.GetLayer().GetSpatialRef().IsLocal()
    assert not host.warnings


def test_the_user_settles_what_the_file_leaves_in_doubt(host):
    source = host.folder / "a.csv"
    for text, given in (
        ("lat;lon;g\n48°N;11°30'O;1\n", {"LETTER_O": 1}),
        ("x,y,g\n11.5,48,1\n", {"CRS": "EPSG:31982", "TRUST_INPUT": True}),
    ):
        source.write_text(text, "utf-8")
        files = {"INPUT": str(source), "OUTPUT": host.path(".gpkg")}
        assert list(given)[-1] in host.refusal("importsurvey", **files, CRS=given.get("CRS"))
        file = ogr.Open(host.run("importsurvey", **files, **given)["OUTPUT"])
        assert file.GetLayer().GetExtent() == (11.5, 11.5, 48, 48)


@pytest.mark.parametrize("algorithm", ["importsurvey", "importgrid"])
@pytest.mark.parametrize("pack", [str.encode, lambda text: zipped({"a.csv": text})])
def test_a_table_beyond_the_memory_budget_is_refused(host, algorithm, pack):
    source = host.folder / "a.dat"
    source.write_bytes(pack("x,y,g\n" + "500000,8300000,1\n" * 20_000))
    output = host.path(".tif" if algorithm == "importgrid" else ".gpkg")
    given = {"INPUT": str(source), "MEMORY_BUDGET": 1, "OUTPUT": output}
    assert "(MEMORY_BUDGET)" in host.refusal(algorithm, **given)
