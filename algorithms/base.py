"""What every algorithm shares: its description, and the one place where errors reach QGIS."""

from __future__ import annotations

import html
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..core import Cancelled, PotfieldError, tr
from ..potfield_qgis.common.optional import optional_part
from ..potfield_qgis.provenance import Mark
from ..potfield_qgis.run.inputs import TAKES_A_LIST, unopened_grid
from ..potfield_qgis.run.job import Job
from .help_pages import help_url

__all__ = ["About", "Algorithm", "Job", "Mark"]

ICON = str(Path(__file__).parent.parent / "potfield_qgis" / "icon.svg")


def group_names() -> dict[str, str]:
    """Each toolbox group's folder, which is also its id, and its name."""
    return {
        "edges": tr("Derivatives and edges"),
        "filters": tr("Grid filters"),
        "magnetics": tr("Magnetics"),
        "gravity": tr("Gravity"),
        "surveys": tr("Import and gridding"),
        "lines": tr("Flight lines"),
        "interpretation": tr("Interpretation"),
        "maps": tr("Maps and plots"),
        "start": tr("Getting started"),
    }


@dataclass(frozen=True)
class About:
    """An algorithm's identity and help, in plain text."""

    id: str
    title: str
    #: Search words, separated by commas.
    tags: str
    shows: str
    use: str
    units: str
    limits: str
    source: str

    def sections(self) -> list[tuple[str, str]]:
        """The help that follows `shows`, as (heading, text)."""
        return [
            (tr("When to use it"), self.use),
            (tr("Units"), self.units),
            (tr("Limits"), self.limits),
            (tr("Source"), self.source),
        ]


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives `about`, `parameters` and `execute`."""

    about: ClassVar[About]
    #: What goes on the record of its results.
    marks: ClassVar[tuple[Mark, ...]] = ()
    #: The labels of its results that are no files or layers, by name.
    numbers: ClassVar[Mapping[str, str]] = {}
    texts: ClassVar[Mapping[str, str]] = {}

    def parameters(self) -> list[QgsProcessingParameterDefinition]:
        """The inputs and destinations, the required ones first."""
        raise NotImplementedError

    def prepare_job(self, job: Job) -> None:
        """Take what only the main thread may touch, before `execute`."""

    def execute(self, job: Job) -> None:
        """Call an operation, and write what it returns."""
        raise NotImplementedError

    def name(self) -> str:
        return self.about.id

    def displayName(self) -> str:
        return self.about.title

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return group_names()[self.groupId()]

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.about.tags.split(",")]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def shortDescription(self) -> str:
        return self.about.shows.partition(". ")[0].rstrip(".") + "."

    def shortHelpString(self) -> str:
        sections = (f"<b>{h}.</b> {html.escape(t, False)}" for h, t in self.about.sections())
        return "\n".join([html.escape(self.about.shows, False), *sections])

    def helpUrl(self) -> str:
        return help_url(self)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        with optional_part():
            from ..potfield_qgis.desktop.fitted_dialog import fitted_dialog

            return fitted_dialog(self)
        return None  # Processing then makes its own

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for name, label in self.numbers.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        for name, label in self.texts.items():
            self.addOutput(QgsProcessingOutputString(name, label))

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        if refusal := unopened_grid(self, parameters, context):
            return False, refusal
        lists = [p.name() for p in self.parameterDefinitions() if p.metadata().get(TAKES_A_LIST)]
        firsts = {
            n: v[0] for n, v in parameters.items() if n in lists and isinstance(v, list) and v
        }
        return super().checkParameterValues({**parameters, **firsts}, context)

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        self._job = Job(self, parameters, context, feedback)
        self.prepare_job(self._job)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        job = self._job
        del self._job
        try:
            if refusal := unopened_grid(self, parameters, context):  # models skip the check
                raise PotfieldError(refusal)
            with job.running(context):
                self.execute(job)
            return job.results
        except PotfieldError as problem:
            message = str(problem)
        except Cancelled:
            message = tr("Cancelled; nothing was written.")
        except MemoryError:
            message = tr("There is not enough memory; close other programs or clip the input.")
        except OSError as problem:
            message = tr(
                "A file cannot be read or written ({reason}); check the path and the free space."
            ).format(reason=problem)
        # QGIS never frees the frame that raises, and would keep the run's layers open with it.
        del job, parameters, context
        # Raised out here, since QGIS would print the first exception's traceback with it.
        raise QgsProcessingException(message)
