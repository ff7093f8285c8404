"""The letters by which the sheet, and the user, refer to its panels."""

import re
import string
from collections.abc import Sequence

from ...core import PotfieldError


def letter(index: int) -> str:
    """a to z, and then the panel's number."""
    return string.ascii_lowercase[index : index + 1] or str(index + 1)


def letters(panels: Sequence[int]) -> str:
    """Rising indices as "a, c" or "b–f"."""
    if len(panels) > 2 and panels[-1] - panels[0] == len(panels) - 1:
        return f"{letter(panels[0])}–{letter(panels[-1])}"
    return ", ".join(map(letter, panels))


def on_panels(name: str, panels: Sequence[int]) -> str:
    """A layer's name, with its panels if it has been given any."""
    return f"{name} ({letters(panels)})" if panels else name


def read_panels(text: str, count: int) -> tuple[int, ...]:
    """The indices that "a, c-e" or "1 3" names; none if it names all the panels, or is blank."""
    indices = {name: i for i in range(count) for name in (letter(i), str(i + 1))}
    chosen: set[int] = set()
    for word in re.findall(r"[^\s,()]+", re.sub(r"\s*[-–]\s*", "-", text.lower())):
        ends = word.split("-", 1)
        if not set(ends) <= set(indices):
            raise PotfieldError(
                "The sheet has no panel {panel}; choose among {panels}.",
                panel=word,
                panels=letters(range(count)),
            )
        places = [indices[end] for end in ends]
        chosen.update(range(min(places), max(places) + 1))
    return tuple(sorted(chosen)) if len(chosen) < count else ()
