"""What scripts and models rely on may grow, but never shrinks or changes.

After adding to it, record the additions with `make snapshot`.
"""

import enum
import importlib
import inspect
import json
import math
import os
import pkgutil
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

import potfield.core

SNAPSHOT = Path(__file__).parents[1] / "data" / "interface.json"


def plain(value):
    if isinstance(value, float) and not math.isfinite(value):  # JSON has none, and NaN != NaN
        return str(value)
    return value if isinstance(value, (bool, int, float, str, list)) else None


def algorithm_facts():
    for algorithm in QgsApplication.processingRegistry().providerById("potfield").algorithms():
        for parameter in algorithm.parameterDefinitions():
            key = f"{algorithm.name()} {parameter.name()}"
            optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
            yield key, [parameter.type(), plain(parameter.defaultValue()), bool(optional)]
            if parameter.type() == "enum":
                yield from ((f"{key} {i}", text) for i, text in enumerate(parameter.options()))
        for output in algorithm.outputDefinitions():
            yield f"{algorithm.name()} -> {output.name()}", output.type()


def core_facts():
    """The functions and classes that docs/reference/python.md lists are the public ones."""
    page = (Path(__file__).parents[2] / "docs" / "reference" / "python.md").read_text("utf-8")
    for entry in pkgutil.walk_packages(potfield.core.__path__, "potfield.core."):
        short = entry.name.removeprefix("potfield.core.")
        listed = "".join(line for line in page.splitlines() if line.startswith(f"| `{short}` |"))
        for name, member in vars(importlib.import_module(entry.name)).items():
            if f"`{name}`" not in listed or not callable(member):
                continue
            yield f"core.{short}.{name}", "class" if inspect.isclass(member) else "function"
            if isinstance(member, enum.EnumMeta):
                yield from ((f"core.{short}.{name} {m.name}", plain(m.value)) for m in member)
            if inspect.isclass(member) and issubclass(member, (Exception, enum.Enum)):
                continue
            for place, argument in enumerate(inspect.signature(member).parameters.values()):
                by_place = None if argument.kind is argument.KEYWORD_ONLY else place
                optional = argument.default is not argument.empty
                facts = [by_place, plain(argument.default), optional]
                yield f"core.{short}.{name} {argument.name}", facts


def test_the_released_interface_is_kept(plugin):
    released = json.loads(SNAPSHOT.read_text("utf-8"))
    current = dict([*algorithm_facts(), *core_facts()])
    assert {key: current.get(key) for key in released} == released

    added = {key: facts for key, facts in current.items() if key not in released}
    owners = {key.split()[0] for key in released}
    required = [
        key
        for key, facts in added.items()
        if key.split()[0] in owners and isinstance(facts, list) and facts[1:] == [None, False]
    ]
    assert not required, "a new parameter must be optional or have a default"
    if os.environ.get("RECORD_INTERFACE"):
        lines = (f"{json.dumps(k)}: {json.dumps(current[k])}" for k in sorted(current))
        SNAPSHOT.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
    else:
        assert not added, "run `make snapshot` to record what was added"


def test_a_dialog_and_a_script_have_the_same_defaults(plugin):
    twofold = [
        (algorithm.name(), parameter.name())
        for algorithm in QgsApplication.processingRegistry().providerById("potfield").algorithms()
        for parameter in algorithm.parameterDefinitions()
        if parameter.defaultValueForGui() != parameter.defaultValue()
    ]
    assert twofold == [("exampleproject", "OPEN")]  # a script has no window to open it in
