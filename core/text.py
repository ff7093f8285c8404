"""Marks the text that users read, and translates it once a translator is set."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate a string literal. Fill in its `{named}` fields afterwards, with `format`."""
    return _translate(text)


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Send all text through `translate` from now on, or leave it in English if that is None."""
    global _translate
    _translate = translate or str
