"""One run of an algorithm."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager
from enum import Enum
from typing import Any, TypeVar, cast

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)

from ...core.numerics.threads import thread_limit
from ..common import Budget
from ..crs.qgis_crs import own_lookups
from ..parameters.settings import Settings
from ..saving.outputs import Outputs
from .feedback import FeedbackLog
from .file_titles import title_files
from .inputs import Inputs

Options = TypeVar("Options")


class Job:
    """What an algorithm's `execute` makes an operation's arguments from, and writes with.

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

    def options(self, kind: type[Options], **given: Any) -> Options:
        """An operation's options: those `given`, and each other from the parameter of its name.

        An enum's members are in the order of the parameter's choices, and an output gives whether
        it is wanted. A field whose parameter is missing or unset keeps its default.
        """
        values = {"shifts": self.settings.datum_shifts, "budget": self.memory, **given}
        own = cast(Any, kind).__dataclass_fields__
        for name, field in own.items():
            parameter = self.settings.algorithm.parameterDefinition(name.upper())
            value = None if name in values or parameter is None else self._value(parameter)
            if value is not None:
                default = field.default
                values[name] = list(type(default))[value] if isinstance(default, Enum) else value
        return kind(**{name: value for name, value in values.items() if name in own})

    def _value(self, parameter: QgsProcessingParameterDefinition) -> Any:
        name, layers = (
            parameter.name(),
            {"raster": self.inputs.raster, "source": self.inputs.vector},
        )
        if parameter.isDestination():
            return self.outputs.wants(name)
        if parameter.type() not in layers:
            return self.settings.value(name)
        is_unset = parameter.flags() & parameter.Flag.FlagOptional and not self.settings.is_set(
            name
        )
        return None if is_unset else layers[parameter.type()](name)

    def keep(self, found: Mapping[str, Any]) -> None:
        """Put what an operation chose or measured on the record, and among the results."""
        for name, value in found.items():
            if self.settings.algorithm.parameterDefinition(name.upper()) is not None:
                self.settings.settle(name.upper(), value)
            if self.settings.algorithm.outputDefinition(name.upper()) is not None:
                self.results[name.upper()] = value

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
            self.memory = Budget(megabytes, self.log, outputs.folder, outputs.count)
            stack.callback(self.memory.close)
            yield
            self.log.progress(1)
            self.outputs.commit()
        title_files(self.settings, self.inputs, self.results)


def _most_threads(context: QgsProcessingContext) -> int | None:
    """The lower of QGIS's own limit and Processing's, which 3.32 added."""
    limits = QgsApplication.maxThreads(), getattr(context, "maximumThreads", int)()
    return min((limit for limit in limits if limit > 0), default=None)
