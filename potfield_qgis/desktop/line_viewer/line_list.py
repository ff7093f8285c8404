"""The list of a survey's lines, with the noisiest and worst tied first."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ....core import plain, tr
from ...operations.lines.inspection import Inspection


class _Row(QTreeWidgetItem):
    def __init__(self, number: int, name: str, rank: int) -> None:
        super().__init__([str(rank), name])
        self.number = number
        #: What each column is sorted by. Names sort in the order of flight, and others worst first.
        self.keys: list[float] = [rank, number, 0, 0, 0]

    def __lt__(self, other: _Row) -> bool:
        column = self.treeWidget().sortColumn()
        return self.keys[column] < other.keys[column]


class LineList(QTreeWidget):
    """The ranks stay as lines are masked, so that the user can work down the list."""

    chosen = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._rows: dict[int, _Row] = {}
        headings = {
            tr("Rank"): tr("The noisiest and worst tied lines come first."),
            tr("Line"): "",
            tr("Noise"): tr("From the root mean square of the fourth differences."),
            tr("Mis-tie"): tr("The median size of the line's mis-ties."),
            tr("Unused"): tr("Readings that are masked, or left out by the screening."),
        }
        self.setHeaderLabels(list(headings))
        for column, tip in enumerate(headings.values()):
            self.headerItem().setToolTip(column, tip)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setStretchLastSection(False)
        self.header().setSectionsClickable(True)
        self.header().setSortIndicatorShown(True)
        self.header().setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        # Not Qt's own sorting, which would move a line away as it is masked.
        self.header().sortIndicatorChanged.connect(self.sortItems)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.currentItemChanged.connect(self.chosen)

    @property
    def number(self) -> int | None:
        """That of the chosen line."""
        return None if self.currentItem() is None else self.currentItem().number

    def fill(self, survey: Inspection | None, name: str) -> None:
        """List the lines, and choose the one of this name or else the first."""
        self.setCurrentItem(None)
        self.clear()
        self._rows = {}
        if survey is None:
            return
        names, ranked = survey.lines.names, enumerate(survey.worst_first().tolist(), 1)
        self._rows = {number: _Row(number, names[number], rank) for rank, number in ranked}
        self.show_measures(survey)
        self.addTopLevelItems(list(self._rows.values()))
        self.sortItems(self.sortColumn(), self.header().sortIndicatorOrder())
        self.choose(names.index(name) if name in names else self.topLevelItem(0).number)

    def show_measures(self, survey: Inspection) -> None:
        columns = (
            (survey.line_noise, ".3g"),
            (survey.line_misties, ".3g"),
            (survey.line_unused, "d"),
        )
        for column, (values, form) in enumerate(columns, 2):
            for number, value in enumerate(values.tolist()):
                row = self._rows[number]
                row.setText(column, "" if math.isnan(value) else plain(value, form))
                row.keys[column] = math.inf if math.isnan(value) else -value

    def choose(self, number: int) -> None:
        self.setCurrentItem(self._rows[number])

    def step(self, rows: int) -> None:
        row = self.topLevelItem(self.indexOfTopLevelItem(self.currentItem()) + rows)
        if row is not None:
            self.setCurrentItem(row)
