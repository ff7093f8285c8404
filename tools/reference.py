"""Writes docs/reference/algorithms.md, with the pages that the algorithms' Help buttons show."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingAlgorithm

from potfield.algorithms.base import group_names
from potfield.algorithms.help_pages import column_names, tables
from potfield.algorithms.provider import PotfieldProvider

PAGE = Path(__file__).absolute().parent.parent / "docs" / "reference" / "algorithms.md"
INTRODUCTION = """# Algorithm reference

`make reference` writes this page from the algorithms. Each dialog's Help button shows its own part.

In scripts, an algorithm is `potfield:` and its id, and a choice is given by its number. An optional
output is computed only if it is given a destination.
"""


def plain(text: str) -> str:
    """Text that Markdown shows as it is, also in a table."""
    return re.sub(r"([\\|*<`\[])", r"\\\1", text)


def table(heads: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [heads, ["---"] * len(heads), *rows])


def section(algorithm: QgsProcessingAlgorithm) -> Iterator[str]:
    about = algorithm.about
    yield f"### {about.id}\n"
    yield f"**{plain(about.title)}.** {plain(about.shows)}\n"
    yield "".join(f"- **{heading}.** {plain(text)}\n" for heading, text in about.sections())
    for heading, rows in tables(algorithm):
        cells = [
            [f"`{row.name}`", plain(row.label), "<br>".join(map(plain, row.values)), row.default]
            for row in rows
        ]
        yield table([heading, *column_names()[1:]], cells)


def reference(provider: PotfieldProvider) -> str:
    order = [*group_names(), "models"]
    algorithms = sorted(provider.algorithms(), key=lambda a: (order.index(a.groupId()), a.name()))
    groups: dict[str, list[QgsProcessingAlgorithm]] = {}
    index = []
    for algorithm in algorithms:
        name, group = algorithm.name(), algorithm.group()
        index.append(
            ["" if group in groups else group, plain(algorithm.displayName()), f"[{name}](#{name})"]
        )
        groups.setdefault(group, []).append(algorithm)
    parts = [INTRODUCTION, table(["Group", "Algorithm", "Id"], index)]
    for group, members in groups.items():
        parts.append(f"## {group}\n")
        parts.extend(part for algorithm in members for part in section(algorithm))
    return "\n".join(parts)


def main() -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    provider = PotfieldProvider()  # without the plugin's translator, so that the page is English
    application.processingRegistry().addProvider(provider)
    PAGE.write_text(reference(provider), "utf-8")
    print(f"Wrote {PAGE}")
    application.processingRegistry().removeProvider(provider)


if __name__ == "__main__":
    main()
