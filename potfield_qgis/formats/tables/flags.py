"""The fields in which an instrument, a user or an earlier step marks rows as bad."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...common import name_words

_YES, _NO = (
    ("1", "true", "t", "yes", "y", "sim", "si"),
    ("0", "false", "f", "no", "n", "nao", "não"),
)
_BAD = "invalid", "bad", "fail", "failed", "reject", "rejected"
# A flag's own word, and the values with which it marks a row.
_FLAGS = {
    "status|flag|qc|quality": _BAD,
    "valid[oa]?|validity|lock(ed)?": _NO + _BAD,
    "invalid[oa]?|bad|reject(ed)?|excluded?|mask(ed)?": _YES + _BAD,
}
# Words that tie a flag to the whole reading, and not to another sensor.
_GENERAL = {"is", "flag", "data", "reading", "sensor", "mag", "gps", "gnss", "fix", "position"}


def flag_fields(
    names: Sequence[str], measured: Sequence[str], *, with_suspects: bool = True
) -> dict[str, tuple[str, ...]]:
    """Those that bear on the `measured` fields, with the values that mark a row, in lower case.

    >>> list(flag_fields(["Mag1", "Mag1Valid", "Mag2", "Mag2Valid", "land_mask", "MASK"], ["Mag1"]))
    ['Mag1Valid', 'MASK']
    """
    known = _GENERAL.union(*map(_words, measured))
    flags: dict[str, tuple[str, ...]] = {}
    for name in names:
        for own, marks in _FLAGS.items():
            rest = {word for word in _words(name) if not re.fullmatch(own, word)}
            if rest != _words(name) and rest <= known and name not in measured:
                flags[name] = marks
    if "position" in names:  # a gravimeter's station at the place that was typed for many
        flags["position"] = ("shared",)
    # Each reduction of a layer adds its own, and the last one stands.
    suspects = [name for name in names if re.fullmatch(r"suspect(_\d+)?", name, re.IGNORECASE)]
    if with_suspects and suspects and suspects[-1] not in measured:
        flags[suspects[-1]] = _YES
    return flags


def flagged(cells: np.ndarray, marks: Sequence[str]) -> np.ndarray:
    """True for the strings that are one of the marks."""
    return np.isin(cells, [cell for cell in set(cells.tolist()) if cell.lower() in marks])


def _words(name: str) -> set[str]:
    return set(re.findall(r"[a-z]+|\d+", " ".join(name_words(re.sub(r"(?<=\d)", " ", name)))))
