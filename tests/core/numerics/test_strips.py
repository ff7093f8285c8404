from concurrent.futures import ThreadPoolExecutor

import numpy as np

from potfield.core.numerics.strips import each_strip, sample


def test_results_do_not_pile_up_before_a_slow_reader(monkeypatch):
    started, submit = [], ThreadPoolExecutor.submit
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    monkeypatch.setattr(
        ThreadPoolExecutor, "submit", lambda *call: started.append(call) or submit(*call)
    )
    for number, start in enumerate(each_strip(lambda rows: rows.start, (50, 1), cells=1)):
        assert start == number and len(started) < number + 10
    assert len(started) == 50


def test_data_that_slip_between_the_samples_still_give_a_small_one():
    values = np.random.default_rng(0).normal(size=(400, 400))
    values[::2] = np.nan
    picked = sample(values, 400)
    assert 400 <= len(picked) <= 16 * 400
    assert abs(picked.std() - 1) < 0.05
