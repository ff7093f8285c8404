import numpy as np
import pytest

from helpers.notes import Notes
from potfield.potfield_qgis.formats.tables.opening import read_table

NODES = np.array(
    [
        (500_000 + 100.5 * c, 8_300_000 + 100.25 * r, round(1200 * np.sin(c + 0.3) * np.cos(r), 2))
        for r in range(5)
        for c in range(5)
    ]
)
STATISTICS = {
    "sum": np.sum,
    "mean": np.mean,
    "median": np.median,
    "least": np.min,
    "most": np.max,
    "spread": lambda values, axis: np.std(values, axis, ddof=1),
    "count": lambda values, axis: [len(values)] * 3,
}


def lines(rows, label=None):
    return [
        ",".join([*([] if label is None else [label.format(n)]), *(f"{v:.2f}" for v in row)])
        for n, row in enumerate(rows)
    ]


@pytest.fixture
def read(tmp_path):
    def read(rows, header="station,x,y,mag"):
        path, log = tmp_path / "a.csv", Notes()
        path.write_text("\n".join([header, *rows, ""]), "utf-8")
        return len(read_table(path, log).lines), " ".join(log.warnings)

    return read


@pytest.mark.parametrize("name", STATISTICS)
@pytest.mark.parametrize("label", ["Total", "Итого", "平均", ""])
@pytest.mark.parametrize("station", ["P{}", "{}"])
def test_a_labelled_summary_is_left_out_and_named(read, name, label, station):
    summary = STATISTICS[name](NODES[:-1], axis=0)
    count, warnings = read(lines(NODES[:-1], station) + lines([summary], label))
    assert count == 24 and "the like of the others: 1 (lines 26)" in warnings


@pytest.mark.parametrize("name", ["sum", "mean", "spread", "count"])
def test_no_label_is_needed(read, name):
    summary = STATISTICS[name](NODES, axis=0)
    assert read(lines([*NODES, summary]), "x,y,mag")[0] == 25
    assert read(lines([summary, *NODES]), "x,y,mag")[0] == 25


def test_a_block_of_summaries(read):
    block = [statistic(NODES, axis=0) for statistic in STATISTICS.values()]
    assert read([*lines(NODES, "Morro"), "", *lines(block, "Kaikki")])[0] == 25


def test_a_total_that_counts_another(read):
    assert read(lines([*NODES, NODES.sum(axis=0), 2 * NODES.sum(axis=0)]), "x,y,mag")[0] == 25


def test_one_total_may_be_stale(read):
    assert read(lines([*NODES, NODES.sum(axis=0) + np.array([0, 0, 77])]), "x,y,mag")[0] == 25


@pytest.mark.parametrize(
    "last",
    [
        "Total,500201,8300200.5,77.7",  # a station of that name, in the middle
        "Base,500402,8300401,5.5",  # in a corner
        "Base,500402,8300401,-850.85",
        "P25,500201,8300200.5,{mean:.2f}",
    ],
)
def test_a_reading_that_resembles_one_stays(read, last):
    nodes = np.where(NODES.min() == NODES, -850.85, NODES)
    nodes[-1, 2] = -850.85
    assert read([*lines(nodes, "P{}"), last.format(mean=nodes[:, 2].mean())]) == (26, "")


@pytest.mark.parametrize("seed", range(10))
def test_regular_or_random_readings_all_stay(read, seed):
    rng = np.random.default_rng(seed)
    for count in (*range(2, 12), 25, 600):
        n = np.arange(count)
        kinds = [n, n + 1, 10 * n, n % 5, n // 5, 0 * n, n - count // 2, count - n]
        kinds += [rng.integers(0, 4, count), rng.normal(0, 1, count), rng.normal(48_000, 9, count)]
        rows = np.column_stack([kinds[k] for k in rng.integers(len(kinds), size=3)])
        assert read(lines(rows), "x,y,mag")[0] == count
