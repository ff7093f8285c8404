import pytest

from potfield.potfield_qgis.provenance import Mark, Provenance, Quantity, from_name
from potfield.potfield_qgis.provenance.likely_fields import likely_field
from potfield.potfield_qgis.provenance.record import AppliedStep


@pytest.mark.parametrize(
    ("role", "names", "likely"),
    [
        ("FIELD", "fid line x y height_m total_field_anomaly_nt", "total_field_anomaly_nt"),
        ("FIELD", "fid mag mag_base diurnal igrf", "mag"),
        ("FIELD", "fid mag_raw mag_final", ""),
        ("FIELD", "fid free_air bouguer", ""),
        ("FIELD", "fid x y value", ""),
        ("UNCORRECTED", "fid tmi rtp", "tmi"),
        ("GRAVITY_FIELD", "fid gravity_mgal bouguer height", "gravity_mgal"),
        ("HEIGHT_FIELD", "fid radar_alt gps_alt dem", "gps_alt"),
        ("HEIGHT_FIELD", "fid alt_radar instrument_height depth ellipsoidal_height", ""),
        ("HEIGHT_FIELD", "fid elevation gps_height", ""),
        ("TOP_FIELD", "fid top_elevation depth_to_top base", "depth_to_top"),
        ("BOTTOM_FIELD", "fid top base database", "base"),
        ("ANOTHER_FIELD", "fid tmi", ""),
    ],
)
def test_by_their_names(role, names, likely):
    assert likely_field(role, {name: from_name(name) for name in names.split()}) == likely


def test_each_step_starts_on_what_the_one_before_made():
    corrected = from_name("mag").after(AppliedStep("a", {}, "", (Mark.PREPARED,)))
    levelled = corrected.after(AppliedStep("b", {}, "", (Mark.PREPARED, Mark.LEVELLED)))
    records = {
        "fid": Provenance(),
        "mag": from_name("mag"),
        "corrected": corrected,
        "level_corr": levelled.holding(Quantity.OTHER, "nT"),
        "levelled": levelled,
    }
    likely = [likely_field(role, records) for role in ("UNCORRECTED", "UNLEVELLED", "FIELD")]
    assert likely == ["mag", "corrected", "levelled"]
