"""The base of the bundled models.

They are declared here and not kept as .model3 files, so that their inputs take their labels,
defaults and limits from the algorithms, and are translated with them.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingUtils,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from ...core import tr
from ..base import About, Algorithm
from ..parameters import Parameter

_INPUTS_X, _STEPS_X, _OUTPUTS_X, _TOP, _PITCH = 130, 480, 830, 50, 55  # in the modeler


@dataclass(frozen=True)
class Step:
    id: str
    algorithm: str
    #: Parameters that are inputs of the model. The first step to name one defines it.
    asks: Sequence[str] = ()
    #: Parameters that take earlier results, each written as "step:OUTPUT".
    takes: Mapping[str, Sequence[str]] = field(default_factory=dict)
    fixes: Mapping[str, object] = field(default_factory=dict)
    #: Results that are outputs of the model.
    gives: Sequence[str] = ()

    def output_name(self, result: str) -> str:
        """What the modeler calls a result. Its parameter is "step:NAME"."""
        return self.id.upper() if result == "OUTPUT" else result

    @property
    def outputs(self) -> list[str]:
        """The model's parameters for what it gives."""
        return [f"{self.id}:{self.output_name(result)}" for result in self.gives]


class Workflow(QgsProcessingModelAlgorithm):
    """A subclass gives `about` and `steps`."""

    about: ClassVar[About]
    steps: ClassVar[Sequence[Step]]
    #: Inputs that their algorithm can do without, but the model cannot.
    required: ClassVar[Mapping[str, str]] = {}
    #: Of inputs whose algorithm's own default does not suit the model.
    defaults: ClassVar[Mapping[str, object]] = {}
    #: Outputs of many points. If not kept they go through a file, which is quicker than memory.
    surveys: ClassVar[Sequence[str]] = ()

    def __init__(self) -> None:
        super().__init__()
        definition = self._design().toVariant()
        definition.pop("internal_version", None)  # or QGIS 3.26 and later rename the outputs
        self.loadVariant(definition)
        for step in self.steps:
            for name in step.outputs:
                self._list_last(name, optional=step is not self.steps[-1])

    def _list_last(self, name: str, *, optional: bool) -> None:
        """QGIS lists a model's outputs by the alphabet, and not in the order of the work."""
        output = self.parameterDefinition(name).clone()
        if optional:
            output.setFlags(output.flags() | Parameter.Flag.FlagOptional)
        self.removeParameter(name)
        self.addParameter(output, self.outputDefinition(name) is None)

    def _design(self) -> QgsProcessingModelAlgorithm:
        model = QgsProcessingModelAlgorithm(self.about.title, self.group(), self.groupId())
        model.setHelpContent({"ALG_DESC": self.about.shows})
        inputs: list[str] = []
        outputs = 0
        for number, step in enumerate(self.steps):
            algorithm = QgsApplication.processingRegistry().algorithmById(step.algorithm)
            child = QgsProcessingModelChildAlgorithm(step.algorithm)
            child.setChildId(step.id)
            child.setDescription(algorithm.displayName())
            child.setPosition(QPointF(_STEPS_X, _TOP + _PITCH * (1 + 2.3 * number)))
            for parameter in algorithm.parameterDefinitions():
                if parameter.defaultValue() is not None:  # the modeler wants each one spelt out
                    default = Source.fromStaticValue(parameter.defaultValue())
                    child.addParameterSources(parameter.name(), [default])
            for name in step.asks:
                if name not in inputs:
                    self._add_input(model, algorithm.parameterDefinition(name), len(inputs))
                    inputs.append(name)
                child.addParameterSources(name, [Source.fromModelParameter(name)])
            for name, results in step.takes.items():
                sources = [Source.fromChildOutput(*result.split(":")) for result in results]
                child.addParameterSources(name, sources)
            for name, value in step.fixes.items():
                child.addParameterSources(name, [Source.fromStaticValue(value)])
            given = {}
            for result in step.gives:
                name = step.output_name(result)
                label = algorithm.parameterDefinition(result).description()
                given[name] = QgsProcessingModelOutput(name, label)
                given[name].setChildId(step.id)
                given[name].setChildOutputName(result)
                given[name].setPosition(QPointF(_OUTPUTS_X, _TOP + _PITCH * outputs))
                outputs += 1
            child.setModelOutputs(given)
            model.addChildAlgorithm(child)
        model.setParameterOrder(sorted(inputs, key=lambda name: not _is_required(model, name)))
        return model

    def _add_input(self, model: QgsProcessingModelAlgorithm, original: Parameter, row: int) -> None:
        parameter = original.clone()
        if parameter.name() in self.required:
            parameter.setDescription(self.required[parameter.name()])
            parameter.setFlags(parameter.flags() ^ Parameter.Flag.FlagOptional)
        if parameter.name() in self.defaults:
            parameter.setDefaultValue(self.defaults[parameter.name()])
        box = QgsProcessingModelParameter(parameter.name())
        box.setPosition(QPointF(_INPUTS_X, _TOP + _PITCH * row))
        model.addModelParameter(parameter, box)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        # Later steps need the results that the user chose not to keep.
        needed = [name for step in self.steps[:-1] for name in step.outputs]
        scratch = {r: QgsProcessing.TEMPORARY_OUTPUT for r in needed if not parameters.get(r)}
        for name in scratch.keys() & self.surveys:
            scratch[name] = QgsProcessingUtils.generateTempFilename("points.gpkg")
        return super().processAlgorithm({**parameters, **scratch}, context, feedback)

    def createInstance(self) -> Workflow:
        return type(self)()

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr("Whole workflows (models)")

    name = Algorithm.name
    displayName = Algorithm.displayName
    tags = Algorithm.tags
    shortDescription = Algorithm.shortDescription
    shortHelpString = Algorithm.shortHelpString
    helpUrl = Algorithm.helpUrl
    createCustomParametersWidget = Algorithm.createCustomParametersWidget


def _is_required(model: QgsProcessingModelAlgorithm, name: str) -> bool:
    parameter = model.parameterDefinition(name)
    return parameter.defaultValue() is None and not parameter.flags() & Parameter.Flag.FlagOptional
