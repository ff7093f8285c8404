"""Where readers, writers and operations tell the user what they found and assumed."""

from enum import Enum, auto

from ...core import Progress, part
from ...core.text import worded


class Level(Enum):
    #: What the user ran the work to learn.
    RESULT = auto()
    #: A fact or an assumption.
    INFO = auto()
    #: A limit of the result.
    WARNING = auto()


class Log:
    """A subclass shows or keeps what it needs of this. Messages are `worded`."""

    def result(self, message: str, /, **facts: object) -> None:
        self.tell(Level.RESULT, worded(message, facts))

    def info(self, message: str, /, **facts: object) -> None:
        self.tell(Level.INFO, worded(message, facts))

    def warn(self, message: str, /, **facts: object) -> None:
        self.tell(Level.WARNING, worded(message, facts))

    def tell(self, level: Level, text: str) -> None:
        """Take a finished message."""

    def is_first_mention(self, fact: str) -> bool:
        """False if an earlier step of the same model has asked about this fact, and so told it."""
        return True

    def progress(self, fraction: float) -> None:
        """Report the fraction done; raises `Cancelled` once the user has asked to stop."""

    def step(self, start: float, end: float) -> Progress:
        """The core's callback for a share of the work."""
        return part(self.progress, start, end)


class SilentLog(Log):
    """The log of a caller that keeps none."""


class RelayedLog(Log):
    """Keeps every message, as for a report, and passes it on to another log.

    A `heading` names the input that they are about.
    """

    def __init__(self, log: Log, heading: str = "") -> None:
        self._log, self._heading = log, heading
        self.messages: dict[Level, list[str]] = {level: [] for level in Level}

    def tell(self, level: Level, text: str) -> None:
        self.messages[level].append(text)
        self._log.tell(
            level, text if text.startswith(self._heading) else f"{self._heading}: {text}"
        )

    def is_first_mention(self, fact: str) -> bool:
        return self._log.is_first_mention(fact)

    def progress(self, fraction: float) -> None:
        self._log.progress(fraction)
