from qgis.core import QgsApplication

from potfield.algorithms.provider import algorithm_classes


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
