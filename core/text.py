"""Marks and translates the text that users read, and rounds the figures in it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from numbers import Real
from string import Formatter
from typing import Any

import numpy as np

_translate: Callable[[str], str] = str
_MOST_DECIMALS = 12
_TOO_LONG = 1e15  # to write out; only a dummy or a slip is so large


class _PlainFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Real):
            return plain(value, format_spec)
        return format(value, format_spec)


class _Template(str):
    """A text with fields, in which every number is written as by `plain`."""

    def format(self, *args: object, **kwargs: object) -> str:
        return _PlainFormatter().vformat(self, args, kwargs)


def tr(text: str) -> str:
    """Translate a string literal. Fill in its `{named}` fields afterwards, with `format`."""
    translated = _translate(text)
    # Any other text may go straight to Qt, which stores only a true str as text.
    return _Template(translated) if "{" in text else translated


def worded(message: str, facts: Mapping[str, object]) -> str:
    """An error's or a log's message, translated if it is a literal, and with its fields filled."""
    text = _translate(message)
    return _Template(text).format(**facts) if facts else text


def plain(value: Any, spec: str = "g") -> str:
    """A number in the format `spec`, but with no exponent.

    >>> plain(10083.2, ".4g"), plain(2.2161e-05, "+.2g"), plain(-3e-15), plain(-1e32)
    ('10083', '+0.000022', '0', '-1e+32')
    """
    text = format(value, spec)
    if not ("e+" in text or "e-" in text) or abs(value) >= _TOO_LONG:
        return text
    shown = round(value) if abs(value) >= 1 else round(float(text), _MOST_DECIMALS)
    return np.format_float_positional(shown + 0.0, trim="-", sign="+" in spec)


def rounded(value: float) -> str:
    """A length or a like size in a message: whole, but with two digits however small the survey.

    >>> rounded(1234.5), rounded(2.54), rounded(0.4), rounded(-0.0351), rounded(-1e-9)
    ('1234', '2.5', '0.40', '-0.035', '0')
    """
    if abs(value) < 5e-5:  # what rounding leaves of a zero
        return "0"
    return f"{value:.{decimals_for(value, 2)}f}"


def decimals_for(size: float, digits: int) -> int:
    """The decimals that show so many digits of `size`."""
    if not (size and math.isfinite(size)):
        return 0
    return max(0, digits - 1 - int(f"{size:.{digits - 1}e}".partition("e")[2]))


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Send all text through `translate` from now on, or leave it in English if that is None."""
    global _translate
    _translate = translate or str
