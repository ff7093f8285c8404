"""Short names for grids that are shown together."""

from collections.abc import Sequence
from itertools import takewhile

from .layer_names import STEP


def split_names(names: Sequence[str]) -> tuple[str, list[str]]:
    """What the grids' names have in common, and each one's last step or steps.

    "survey - pole - tilt" and "survey - pole" give "survey", with "Tilt" and "Pole".
    """
    steps = [name.split(STEP) for name in names]
    earlier = zip(*(parts[:-1] for parts in steps))
    shared = [step[0] for step in takewhile(lambda step: len(set(step)) == 1, earlier)]
    captions = [_caption(parts, len(parts) - 1) for parts in steps]
    captions = [
        _caption(parts, len(shared)) if captions.count(caption) > 1 else caption
        for parts, caption in zip(steps, captions)
    ]
    captions = [
        f"{caption} ({number})" if captions.count(caption) > 1 else caption
        for number, caption in enumerate(captions, 1)
    ]
    if not shared and len(steps) > 1 and len({parts[0] for parts in steps}) == 1:
        shared = steps[0][:1]  # a survey beside what was made of it
    return ": ".join(filter(None, [*shared[:1], ", ".join(shared[1:])])), captions


def with_unit(name: str, unit: str) -> str:
    """The label of an axis or a column."""
    return f"{name} ({unit})" if unit else name


def _caption(parts: list[str], start: int) -> str:
    text = ", ".join(parts[start:])
    return text[:1].upper() + text[1:] if start else text  # a file's name keeps its case
