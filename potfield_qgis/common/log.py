"""Where readers, writers and operations tell the user what they found and assumed."""

from __future__ import annotations

from ...core.progress import Progress, part


class Log:
    """A subclass shows or keeps what it needs of this."""

    def result(self, message: str) -> None:
        """State what the user ran the work to learn."""

    def info(self, message: str) -> None:
        """State a fact or an assumption."""

    def warn(self, message: str) -> None:
        """Point out a limit of the result."""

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


class HeadedLog(Log):
    """Another log, in which each message starts with the name of the input that it is about."""

    def __init__(self, log: Log, heading: str) -> None:
        self._log, self._heading = log, heading

    def result(self, message: str) -> None:
        self._log.result(f"{self._heading}: {message}")

    def info(self, message: str) -> None:
        self._log.info(f"{self._heading}: {message}")

    def warn(self, message: str) -> None:
        self._log.warn(f"{self._heading}: {message}")

    def is_first_mention(self, fact: str) -> bool:
        return self._log.is_first_mention(fact)

    def progress(self, fraction: float) -> None:
        self._log.progress(fraction)


class KeptLog(Log):
    """Passes every message on, and keeps it for a report."""

    def __init__(self, log: Log) -> None:
        self._log = log
        self.results: list[str] = []
        self.facts: list[str] = []
        self.warnings: list[str] = []

    def result(self, message: str) -> None:
        self.results.append(message)
        self._log.result(message)

    def info(self, message: str) -> None:
        self.facts.append(message)
        self._log.info(message)

    def warn(self, message: str) -> None:
        self.warnings.append(message)
        self._log.warn(message)

    def is_first_mention(self, fact: str) -> bool:
        return self._log.is_first_mention(fact)

    def progress(self, fraction: float) -> None:
        self._log.progress(fraction)
