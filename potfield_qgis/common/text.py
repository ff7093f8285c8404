"""Names and lists in messages, and the words of a column's name."""

import re
import unicodedata
from collections.abc import Iterable

_LONGEST_LIST, _LONGEST_QUOTE = 240, 60  # characters


def shortened(text: str) -> str:
    """A cell or a name from a file, short enough for a message."""
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def short_list(names: Iterable[str]) -> str:
    """As many names as suit a message."""
    text = ""
    for name in names:
        if len(text) > _LONGEST_LIST:
            return f"{text}, …"
        text += f", {shortened(name)}" if text else shortened(name)
    return text


def name_words(name: str) -> list[str]:
    """A name's words in lower case and without accents, split also where a capital starts one."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return re.findall(r"[a-z\d]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", letters).lower())
