"""Brings each .ts file in step with the source's messages, and compiles it with lrelease.

Qt's own pylupdate files text under its class and wants `self.tr`, so the source is read here.
"""

from __future__ import annotations

import ast
import difflib
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from potfield.potfield_qgis.i18n.translation import CONTEXT

ROOT = Path(__file__).absolute().parent.parent
TRANSLATING = re.compile(r"tr|PotfieldError|[\w.]*log\.(result|info|warn)")
CATALOGUES = sorted((ROOT / "potfield_qgis" / "i18n").glob("*.ts"))


class Translation(NamedTuple):
    text: str
    finished: bool


@cache
def modules() -> list[tuple[str, ast.Module]]:
    """The plugin's source files, parsed."""
    return [
        (path.relative_to(ROOT).as_posix(), ast.parse(path.read_text("utf-8")))
        for layer in ("algorithms", "core", "potfield_qgis")
        for path in sorted((ROOT / layer).rglob("*.py"))
    ]


def marked_text(node: ast.AST) -> str | None:
    """The literal of a call that translates it, if that is what the node is."""
    if isinstance(node, ast.Call) and node.args:
        text, name = node.args[0], ast.unparse(node.func)
        if (
            TRANSLATING.fullmatch(name)
            and isinstance(text, ast.Constant)
            and isinstance(text.value, str)
        ):
            return text.value
    return None


def sources() -> dict[str, list[str]]:
    """Each text to translate, in the order of the source, with the files that use it."""
    found: dict[str, list[str]] = {}
    for file, tree in modules():
        calls = [(n.lineno, n.col_offset, text) for n in ast.walk(tree) if (text := marked_text(n))]
        for text in dict.fromkeys(text for _, _, text in sorted(calls)):
            found.setdefault(text, []).append(file)
    return found


def read(catalogue: Path) -> dict[str, Translation]:
    found = {}
    for message in ElementTree.parse(catalogue).iter("message"):  # noqa: S314 - our own file
        entry = message.find("translation")
        text = entry.text or ""
        found[message.findtext("source")] = Translation(text, bool(text) and not entry.get("type"))
    return found


def merge(texts: list[str], old: dict[str, Translation]) -> dict[str, Translation]:
    """Keep what is translated. A reworded text gets its old translation as a draft."""
    dropped = [text for text in old if text not in texts]

    def draft(text: str) -> Translation:
        alike = difflib.get_close_matches(text, dropped, 1)
        return Translation(old[alike[0]].text if alike else "", finished=False)

    return {text: old.get(text) or draft(text) for text in texts}


def write(catalogue: Path, entries: dict[str, Translation], files: dict[str, list[str]]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=catalogue.stem.partition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, entry in entries.items():
        message = ElementTree.SubElement(context, "message")
        for file in files[source]:  # with no line, which would change with every edit
            ElementTree.SubElement(message, "location", filename=f"../../{file}")
        ElementTree.SubElement(message, "source").text = source
        state = {} if entry.finished else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = entry.text
    ElementTree.indent(root)
    body = ElementTree.tostring(root, "unicode")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue.write_bytes(f"{head}{body}\n".encode())


def main() -> None:
    files = sources()
    unfinished = 0
    for catalogue in CATALOGUES:
        entries = merge(list(files), read(catalogue))
        write(catalogue, entries, files)
        for source, entry in entries.items():
            if not entry.finished:
                unfinished += 1
                print(f"{catalogue.name} lacks: {source}")
    if shutil.which("lrelease") is None:
        sys.exit("lrelease was not found; install Qt's tools (qttools5-dev-tools on Debian).")
    subprocess.run(["lrelease", "-nounfinished", *map(str, CATALOGUES)], check=True)  # noqa: S607
    if unfinished:
        sys.exit(f'Translate the {unfinished} marked type="unfinished", unmark them and run again.')


if __name__ == "__main__":
    main()
