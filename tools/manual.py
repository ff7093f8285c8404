"""Turns the manual's Markdown into web pages that need no network, for the plugin's ZIP."""

from __future__ import annotations

import html
import importlib.util
import re
import shutil
from pathlib import Path

from potfield.algorithms.manual import STYLE

ROOT = Path(__file__).absolute().parent.parent
#: The developer's guide is not shipped, so only the text of a link to it is kept.
GUIDE_LINK = re.compile(r"\[([^]]+)\]\(docs/developing\.md[^)]*\)")


def anchor(heading: str, separator: str) -> str:
    """As GitHub makes them, since the links are written for it."""
    return re.sub(r"[^\w -]", "", heading).lower().replace(" ", separator)


def web_page(source: Path) -> str:
    import markdown

    text = GUIDE_LINK.sub(r"\1", source.read_text("utf-8"))
    # GitHub reads an escaped < as text, and Python-Markdown does not.
    body = markdown.markdown(
        text.replace("\\<", "&lt;"),
        extensions=["tables", "fenced_code", "toc"],
        extension_configs={"toc": {"slugify": anchor}},
    )
    body = re.sub(r'(href="[^":#]+)\.md\b', r"\1.html", body)
    title = html.escape(text.partition("\n")[0].lstrip("# "))
    home = "../" * (len(source.relative_to(ROOT).parts) - 1) + "README.html#documentation"
    return (
        f'<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n<title>{title}</title>\n'
        f'<style>{STYLE}</style>\n<p><a href="{home}">All pages</a></p>\n{body}\n</html>\n'
    )


def add_manual(plugin: Path) -> bool:
    """Put the pages, pictures and examples in a copy of the plugin, where the checkout has them.

    Returns whether the pages could be made, which takes Python-Markdown.
    """
    shutil.copytree(ROOT / "docs", plugin / "docs", ignore=shutil.ignore_patterns("*.md", ".*"))
    shutil.copyfile(ROOT / "CITATION.cff", plugin / "CITATION.cff")
    if importlib.util.find_spec("markdown") is None:
        return False
    for source in [
        ROOT / "README.md",
        ROOT / "CHANGELOG.md",
        ROOT / "CONTRIBUTING.md",
        *ROOT.glob("docs/*/*.md"),
    ]:
        page = plugin / source.relative_to(ROOT).with_suffix(".html")
        page.write_text(web_page(source), "utf-8")
    return True
