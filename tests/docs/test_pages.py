"""The manual's links lead somewhere, and the names that it uses exist."""

import importlib
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"
PAGES = [
    ROOT / "README.md",
    ROOT / "CHANGELOG.md",
    ROOT / "CONTRIBUTING.md",
    *sorted(DOCS.rglob("*.md")),
]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.S)


def links(page):
    """Each local link's file and anchor."""
    for target in re.findall(r'(?:\]\(|src=")([^)"]+)', prose(page)):
        if "://" not in target:
            file, _, anchor = target.partition("#")
            yield (page.parent / (file or page.name)).resolve(), anchor


def anchors(page):
    headings = re.findall(r"^#+ (.+)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@each_page
def test_links_lead_to_a_file_and_a_heading(page):
    broken = [(f, a) for f, a in links(page) if not f.exists() or (a and a not in anchors(f))]
    assert broken == []


def test_the_readme_lists_every_page_and_every_picture_is_shown():
    assert {page.resolve() for page in PAGES[1:]} <= {file for file, _ in links(PAGES[0])}
    shown = {file for page in PAGES for file, _ in links(page)}
    assert {picture.resolve() for picture in DOCS.glob("images/*")} <= shown


def test_make_has_the_targets_that_are_named():
    targets = re.findall(r"^([a-z-]+):", (ROOT / "Makefile").read_text("utf-8"), re.M)
    text = "\n".join(page.read_text("utf-8") for page in PAGES)
    named = set(re.findall(r"`make ([a-z-]+)", text))
    assert named
    assert named <= set(targets)


@pytest.mark.parametrize("name", ["magnetics", "gravity", "flight-lines", "walking"])
def test_a_tutorial_calls_algorithms_by_their_titles(plugin, name):
    titles = {algorithm.displayName() for algorithm in plugin.provider.algorithms()}
    text = " ".join(prose(DOCS / f"tutorials/{name}.md").split())
    named = set(re.findall(r"(?<!\*)\*([A-Z][^*]+)\*", text))
    assert named - titles <= {"Potfield", "Processing > Toolbox", "Advanced"}
    assert len(named & titles) >= 5


def test_the_public_core_exists():
    table = (DOCS / "reference/python.md").read_text("utf-8").partition("## The public core")[2]
    rows = re.findall(r"^\| `([\w.]+)` \| (.+?) \|", table, re.M)
    assert rows
    for module, names in rows:
        members = vars(importlib.import_module(f"potfield.core.{module}"))
        assert all(members[name].__doc__ for name in re.findall(r"`(\w+)`", names))
