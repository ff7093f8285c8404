"""Reads one written date, in English, Portuguese or Spanish."""

from __future__ import annotations

import datetime
import re

from dateutil import parser

from ...core import PotfieldError
from .text import name_words

_FIRST_SHORT_YEAR = 1950
_OTHER_MONTHS = (
    "ene janeiro enero, fev fevereiro febrero, marco marzo, abr abril, mai maio mayo, junho junio, "
    "julho julio, ago agosto, set setembro septiembre setiembre, out outubro octubre, "
    "novembro noviembre, dez dic dezembro diciembre"
)


def whole_year(year: float) -> float:
    """A year of two digits lies from 1950 to 2049."""
    return _FIRST_SHORT_YEAR + (year - _FIRST_SHORT_YEAR) % 100 if 0 <= year < 100 else year


class _Words(parser.parserinfo):
    JUMP = [*parser.parserinfo.JUMP, "de"]
    MONTHS = [
        (*english, *others.split())
        for english, others in zip(parser.parserinfo.MONTHS, _OTHER_MONTHS.split(","))
    ]

    def convertyear(self, year: int, century_specified: bool = False) -> int:
        return int(whole_year(year))


_WORDS = _Words()


def written_date(text: str, order: str) -> datetime.date | None:
    """The date, if its numbers are in an order such as "dmy". A month's name may stand anywhere."""
    words = re.findall(r"\d+|[a-z]+", " ".join(name_words(re.sub(r"\W", " ", text))))
    numbers = [word for word in words if word.isdecimal()]
    letters = order.replace("m", "") if any(map(_WORDS.month, words)) else order
    if len(numbers) != len(letters) or len(numbers[letters.index("y")]) not in (2, 4):
        return None
    try:
        date = parser.parse(
            " ".join(words), _WORDS, dayfirst=order == "dmy", yearfirst=order == "ymd"
        ).date()
    except (ValueError, OverflowError):
        return None
    # dateutil turns to another order when this one gives no date.
    parts = {"d": date.day, "m": date.month, "y": date.year}
    is_in_order = all(int(n) in (parts[own], parts[own] % 100) for n, own in zip(numbers, letters))
    return date if is_in_order else None


def to_date(text: str) -> datetime.date:
    """A typed date, which starts with its year. A year alone stands for its middle."""
    typed = re.fullmatch(r"(\d{4})([-/]\d\d?[-/]\d\d?)?(?(2)(?:[T ].*)?)", text.strip())
    if date := typed and written_date(typed[1] + (typed[2] or "-7-1"), "ymd"):
        return date
    raise PotfieldError("The date cannot be read; write it as in 1995-06-30.")
