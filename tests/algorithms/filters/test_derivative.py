from helpers.fields import PAIR, sample


def test_an_azimuth_is_not_ignored_for_the_default_direction(host):
    given = {"INPUT": host.write(sample(PAIR, (20, 20))), "AZIMUTH": 45, "OUTPUT": host.path()}
    assert "(DIRECTION)" in host.refusal("derivative", **given)
