"""One run of an algorithm."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...core.numerics.threads import thread_limit
from ..common.memory import Budget
from ..crs.qgis_crs import own_lookups
from ..parameters.settings import Settings
from ..saving.outputs import Outputs
from .feedback import FeedbackLog
from .file_titles import title_files
from .inputs import Inputs


class Job:
    """The parts that an algorithm's `execute` hands to readers and writers, each as it needs.

    Make it on the main thread, and use it on any.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.settings = Settings(algorithm, parameters, context)
        in_model = context.expressionContext().hasVariable("model_name")
        self.log = FeedbackLog(feedback, in_model=in_model)
        self.inputs = Inputs(self.settings)
        self.outputs = Outputs(self.settings, self.inputs.stores, self.log)
        #: What the algorithm returns. Writing an output adds it; add numbers directly.
        self.results = self.outputs.results

    @contextmanager
    def running(self, context: QgsProcessingContext) -> Iterator[None]:
        """Check the parameters before the block, and commit the outputs if it ends well.

        In a background task, `context` is a copy that belongs to the task's thread.
        """
        self.settings.context = context
        threads = thread_limit(_most_threads(context))
        with closing(self.log), closing(self.outputs), threads, own_lookups(), ExitStack() as stack:
            self.settings.check_values()
            self.outputs.reserve()
            megabytes, outputs = self.settings.optional_number("MEMORY_BUDGET"), self.outputs
            # Beside the output, since the system's temporary folder may itself be in memory.
            self.memory = Budget(self.log, megabytes, outputs.folder, outputs.count)
            stack.callback(self.memory.close)
            yield
            self.log.progress(1)
            self.outputs.commit()
        title_files(self.settings, self.inputs, self.results)


def _most_threads(context: QgsProcessingContext) -> int | None:
    """The lower of QGIS's own limit and Processing's, which 3.32 added."""
    limits = QgsApplication.maxThreads(), getattr(context, "maximumThreads", int)()
    return min((limit for limit in limits if limit > 0), default=None)
