"""Marks for the steps in earlier releases' files, which stored only an algorithm's id."""

from .marks import Mark

_ALGORITHMS = {
    Mark.PREPARED: "correctlines levellines microlevel fillgaps gravitystations gridpoints",
    Mark.LEVELLED: "levellines",
    Mark.GRIDDED: "gridpoints equivalentsources",
    Mark.MERGED: "mergegrids",
    Mark.CONTINUED: "continuation",
    Mark.DIFFERENTIATED: "derivative edgesuite gravitytensor",
    Mark.DIRECTION_CHANGED: "reducetopole reducetoequator changedirection pseudogravity",
    Mark.REDUCED: "reducetopole reducetoequator",
    Mark.BOUGUER_GRID: "bouguer",
    Mark.BOUGUER_STATIONS: "gravitystations",
}


def earlier_marks(algorithm: str) -> tuple[Mark, ...]:
    """Those of the algorithm with this id."""
    name = algorithm.partition(":")[2]
    return tuple(mark for mark, names in _ALGORITHMS.items() if name in names.split())
