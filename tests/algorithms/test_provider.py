import sys
from types import SimpleNamespace
from unittest import mock

import pytest
from qgis import gui
from qgis.core import QgsApplication

import potfield
from potfield.algorithms.provider import algorithm_classes
from potfield.potfield_qgis.desktop import model_editing


def test_every_algorithm_is_registered_with_a_group_tags_and_help(plugin):
    for kind in algorithm_classes():
        algorithm = QgsApplication.processingRegistry().algorithmById(f"potfield:{kind.about.id}")
        assert algorithm.group()
        assert len(algorithm.tags()) >= 3
        assert all(text for _, text in kind.about.sections())
        assert algorithm.shortHelpString().count("<b>") == 4


def test_unloading_removes_the_provider(plugin):
    plugin.unload()
    assert QgsApplication.processingRegistry().providerById("potfield") is None
    plugin.initProcessing()
    assert QgsApplication.processingRegistry().algorithmById("potfield:tilt")


@pytest.fixture
def unloaded(plugin):
    """The session's plugin makes way for a test's own."""
    count = len(plugin.provider.algorithms())
    plugin.unload()
    yield count
    QgsApplication.processingRegistry().removeProvider("potfield")
    plugin.initProcessing()


def test_no_optional_part_stops_the_loading_or_the_unloading(unloaded, monkeypatch):
    broken = mock.Mock(side_effect=AttributeError("dropped in this QGIS"))
    monkeypatch.setattr("potfield.potfield_qgis.i18n.translation.install", broken)
    monkeypatch.setitem(sys.modules, "processing.gui.ProviderActions", SimpleNamespace())
    own = potfield.classFactory(mock.Mock(unregisterCustomDropHandler=broken))
    own.initGui()
    assert len(own.provider.algorithms()) == unloaded
    own.unload()
    assert QgsApplication.processingRegistry().providerById("potfield") is None
    assert broken.call_count == 2


def test_one_algorithm_that_cannot_be_imported_leaves_the_others(unloaded, monkeypatch):
    monkeypatch.setitem(sys.modules, "potfield.algorithms.maps.geology_map", None)
    own = potfield.classFactory(None)
    own.initProcessing()
    names = {algorithm.name() for algorithm in own.provider.algorithms()}
    assert {"tilt", "profile"} <= names and "geologymap" not in names


def test_the_menu_entry_goes_through_the_gui_registry_where_there_is_one(plugin, monkeypatch):
    """With stand-ins for the classes of QGIS 4.4."""
    base = type("Action", (), {"__init__": lambda self, title: None})
    monkeypatch.setattr(gui, "QgsProcessingToolboxContextAction", base, raising=False)
    monkeypatch.setattr(gui, "QgsGui", mock.Mock())
    monkeypatch.setattr(gui, "QgsModelDesignerDialog", mock.Mock())
    remove, registry = model_editing.add_menu_action(), gui.QgsGui.processingGuiRegistry()
    _, action = registry.registerProviderToolboxContextAction.call_args.args
    assert action.isCompatibleWithAlgorithm("potfield", "gravityworkflow")
    assert not action.isCompatibleWithAlgorithm("potfield", "tilt")
    action.trigger(mock.Mock(algorithmName=lambda: "gravityworkflow"))
    (copy,) = gui.QgsModelDesignerDialog().setModel.call_args.args
    assert set(copy.childAlgorithms()) == {"bouguer", "residual", "tensor", "sheet"}
    remove()
    registry.deregisterProviderToolboxContextActions.assert_called_once_with("potfield")
