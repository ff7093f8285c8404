"""The quick way through a table gives just what the line-by-line way does."""

import random

import pytest

from helpers.notes import Notes
from potfield.core import PotfieldError
from potfield.potfield_qgis.formats.tables import builder, delimited, plain_rows
from potfield.potfield_qgis.formats.text import TextFile

ODD_CELLS = [
    "", "*", " ", "NaN", "oops", "1,234", "1e3", "-", "-.5", "+2", "1_0", "٣", "7\xa08", "\x1c",
    '"4"', '"a\nb"', '"open', 'shut"', "12:30:00", "007", "#3", "Line", "4\t5", "4;5", "4 5",
    '"', "\x1a",
]  # fmt: skip
ODD_LINES = [
    "",
    "  ",
    "Line 20",
    "Tie 3 x",
    "/ note",
    "# 1 2 3",
    "-----",
    "L10",
    "1",
    "\ufeff1 2 3",
]


def table(rng):
    """Rows with a few of the things that may not take the quick way."""
    delimiter, width = rng.choice([",", ", ", ";", "\t", "|", " ", "   "]), rng.randint(2, 5)
    forms = [rng.choice(["{:.2f}", "{:.0f}", "{:9.1f}"]) for _ in range(width)]
    if width > 2 and rng.random() < 0.4:
        forms[rng.choice([0, -1])] = rng.choice(["L{:.0f}", "{:.0f}a", "ok"])
    rows = [[form.format(rng.uniform(-50, 900)) for form in forms] for _ in range(130)]
    header = ["x", "y", "mag", "line", "note"][:width]
    for _ in range(rng.randrange(5)):
        at, fault = rng.randrange(1, len(rows) - 1), rng.randrange(7)
        if fault < 3 and rows[at]:
            rows[at][rng.randrange(len(rows[at]))] = rng.choice(ODD_CELLS)
        elif fault == 3:  # a short row and a long one, which have the right cells between them
            rows[at], rows[at + 1] = rows[at][:-1], rows[at][-1:] + rows[at + 1]
        elif fault == 4:  # a quoted cell whose lines look like rows
            rows[at : at + 3] = [['"a'], *rows[at : at + 2], ['b"', *rows[at][1:]]]
        else:
            rows.insert(at, header if fault == 5 else [rng.choice(ODD_LINES)])
    top = rng.choice([[], [header], [["2021 survey"], header, ["m"] * width]])
    end = rng.choice(["\n", "\r\n"])
    whole = "".join(delimiter.join(row) + end for row in top + rows)
    return whole[: len(whole) - rng.choice([0, 0, 0, 1, 3, 9])]


def outcome(path):
    log = Notes()
    try:
        read = delimited.read_delimited(TextFile(path, log), log)
    except PotfieldError as refusal:
        return str(refusal)
    columns = [(c.name, c.kind, c.unit, repr(c.values.tolist())) for c in read.columns]
    return columns, read.lines.tolist(), read.bad_rows, log.infos, log.warnings


@pytest.fixture
def runs(monkeypatch):
    """The first line of each run that is taken the quick way. Runs and chunks are made short."""
    taken, add_run = [], builder.TableBuilder.add_run
    monkeypatch.setattr(
        builder.TableBuilder, "add_run", lambda *a: taken.append(a[1]) or add_run(*a)
    )
    monkeypatch.setattr(delimited, "MOST_LINES_IN_A_CELL", 3)
    monkeypatch.setattr(delimited, "_SAMPLE_ROWS", 12)
    monkeypatch.setattr(plain_rows, "_RUN", 4)
    monkeypatch.setattr(builder, "_CHUNK_ROWS", 25)
    return taken


def test_both_ways_agree(tmp_path, monkeypatch, runs):
    path, rng, count = tmp_path / "a.txt", random.Random(0), 120
    for _ in range(count):
        path.write_bytes(table(rng).encode())
        quick = outcome(path)
        with monkeypatch.context() as slow:
            slow.setattr(delimited, "take_plain_rows", lambda lines, *_: enumerate(lines, 1))
            assert outcome(path) == quick
    assert len(runs) > 15 * count


def test_a_quoted_cell_may_hold_a_whole_run(tmp_path, runs):
    rows = [f"{n},{n + 1}\n" for n in range(40)]
    rows[18], rows[21] = '18,"19\n', '2"\n'
    (tmp_path / "a.txt").write_text("x,y\n" + "".join(rows))
    assert outcome(tmp_path / "a.txt")[1] == [*range(2, 21), *range(24, 42)]
    assert runs


def test_a_note_is_not_drawn_into_a_blank_cell(tmp_path, runs):
    rows = [f"{n} {n + 1} 7.5 calm\n" for n in range(40)]
    rows[30] = "30 31 very windy\n"
    (tmp_path / "a.txt").write_text("x y mag note\n" + "".join(rows))
    assert outcome(tmp_path / "a.txt")[2] == 1
