import numpy as np
import pytest

from potfield.core.gravity.neighbours import check_neighbours


def survey(kind, seed):
    """Stations over a regional slope and buried masses, with a meter's noise."""
    random = np.random.default_rng(seed)
    places = random.uniform(0, 10_000, (400, 2))
    if kind == "one road":
        places[:, 1] = 5000
    elif kind == "repeated":
        places[200:] = places[:200]
    values = 0.003 * places[:, 0] + random.normal(0, 0.03, 400)
    for centre in random.uniform(0, 10_000, (6, 2)):
        values += 6 / (1 + ((places - centre) ** 2).sum(axis=1) / 1200**2) ** 1.5
    return places, values


@pytest.mark.parametrize("kind", ["scattered", "one road", "repeated"])
def test_blunders_are_suspect_and_neither_geology_nor_their_neighbours_are(kind):
    """A blunder that is smaller than the anomalies can hide where the stations are sparse."""
    misjudged, misses = 0, []
    for seed in range(10):
        places, values = survey(kind, seed)
        assert not check_neighbours(places, values).suspect.any()
        wrong = np.argsort(np.abs(places - [[4000, 5000]]).sum(axis=1))[[0, 150]]
        values[wrong] += 20, -4  # heights that are 100 and 20 m out
        check = check_neighbours(places, values)
        assert check.suspect[wrong[0]]
        misjudged += len(set(np.flatnonzero(check.suspect)) ^ set(wrong))
        misses.append(check.misfit[wrong] - (20, -4))
    assert misjudged <= 3  # of 4000 stations
    assert np.median(np.abs(misses)) < 0.2  # a metre of height


def test_too_few_stations_and_those_without_values_are_not_judged():
    places, values = survey("scattered", 0)
    values[5] = np.nan
    assert np.isnan(check_neighbours(places, values).misfit).tolist() == np.isnan(values).tolist()
    assert np.isnan(check_neighbours(places[:8], values[:8]).misfit).all()
