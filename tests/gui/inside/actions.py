"""What a user does in the desktop. Each action returns what there is to see."""

import sys
from pathlib import Path

import numpy as np
import pyplugin_installer
from processing.core.ProcessingResults import resultsList
from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QApplication, QTextBrowser
from qgis.utils import iface

from helpers.deliveries import geosoft

from . import dialogs, results, survey
from .listings import result_titles, search_toolbox  # noqa: F401
from .screen import pause, photograph, wait_until

_REGISTRY = QgsApplication.processingRegistry()


def install(archive):
    iface.mainWindow().setGeometry(0, 0, 1400, 1000)
    pyplugin_installer.instance().installFromZipFile(archive)


def enable():
    assert utils.loadPlugin("potfield") and utils.startPlugin("potfield")


def disable():
    assert utils.unloadPlugin("potfield")
    pause()


def algorithms():
    return sorted(a.name() for a in _REGISTRY.algorithms() if a.provider().id() == "potfield")


def traces():
    """What the plugin has put into QGIS."""
    return {
        "algorithms": algorithms(),
        "menu": [a.name for a in _menu_actions()],
        "modules": "potfield" in {name.split(".")[0] for name in sys.modules},
    }


def _menu_actions():
    return [a for a in ProviderContextMenuActions.actions if "potfield" in type(a).__module__]


def new_project():
    iface.newProject(False)
    iface.messageBar().clearWidgets()
    resultsList.getResults().clear()
    for layer in survey.layers():
        QgsProject.instance().addMapLayer(layer)
        node = QgsProject.instance().layerTreeRoot().findLayer(layer)
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)
    QgsProject.instance().setCrs(layer.crs())
    iface.setActiveLayer(QgsProject.instance().mapLayersByName("tmi")[0])
    pause()


def look_at(name):
    """A new dialog's help and inputs, after the keyboard's focus has passed through them."""
    with dialogs.opened(name) as dialog:
        photograph(dialog, f"dialog-{name}")
        dialogs.show_advanced(dialog)
        inputs = {}
        for parameter in dialog.algorithm().parameterDefinitions():
            if parameter.isDestination():
                continue
            wrapper = dialog.mainWidget().wrappers[parameter.name()]
            widget = wrapper.wrappedWidget()
            widget.setFocus(Qt.FocusReason.TabFocusReason)
            QTest.keyClick(widget, Qt.Key.Key_Tab)
            inputs[parameter.name()] = {
                "type": parameter.type(),
                "optional": bool(parameter.flags() & parameter.Flag.FlagOptional),
                "advanced": bool(parameter.flags() & parameter.Flag.FlagAdvanced),
                "default": parameter.defaultValue(),
                "value": dialogs.value_of(wrapper),
                "text": widget.text() if isinstance(widget, QAbstractSpinBox) else None,
            }
        return {
            "inputs": inputs,
            "help": dialog.findChild(QTextBrowser, "textShortHelp").toPlainText(),
            "has_icon": not dialog.algorithm().icon().pixmap(16).isNull(),
        }


def type_in(name, **values):
    """What a dialog holds after these values are typed."""
    with dialogs.opened(name) as dialog:
        dialogs.show_advanced(dialog)
        wrappers = dialog.mainWidget().wrappers
        dialogs.fill(wrappers, values)
        return {key: dialogs.value_of(wrappers[key]) for key in values}


def offered(name, key, **values):
    """What a dialog's box lists once these values are set."""
    with dialogs.opened(name) as dialog:
        wrappers = dialog.mainWidget().wrappers
        dialogs.fill(wrappers, values)
        box = wrappers[key].wrappedWidget()
        return [box.itemText(row) for row in range(box.count())]


def run(name, **values):
    with results.watched(f"run-{name}") as seen, dialogs.opened(name) as dialog:
        dialogs.fill(dialog.mainWidget().wrappers, values)
        seen.update(dialogs.press_run(dialog))
        photograph(dialog, f"log-{name}")
    return seen


def cancel(name, **values):
    """Press Cancel as soon as the progress bar moves."""
    with results.watched() as seen, dialogs.opened(name) as dialog:
        dialogs.fill(dialog.mainWidget().wrappers, values)
        dialog.runButton().click()
        wait_until(lambda: dialog.feedback.progress() > 0)
        dialog.cancelButton().click()
        wait_until(dialog.runButton().isEnabled, seconds=20)
        seen["log"] = dialogs.log(dialog)
        photograph(dialog, f"cancelled-{name}")
    return seen


def run_batch(name, rows):
    dialog = BatchAlgorithmDialog(_REGISTRY.createAlgorithmById(f"potfield:{name}"))
    with results.watched(f"batch-{name}-results") as seen, dialogs.shown(dialog):
        panel = dialog.mainWidget()
        panel.addRow(len(rows) - panel.batchRowCount())
        panel.checkLoadLayersOnCompletion.setChecked(True)
        for number, values in enumerate(rows):
            wrappers = {w.parameterDefinition().name(): w for w in panel.wrappers[number] if w}
            output = values.pop("OUTPUT")
            dialogs.fill(wrappers, values)
            cell = panel.tblParameters.cellWidget(number + 1, panel.parameter_to_column["OUTPUT"])
            cell.setValue(output)
        photograph(dialog, f"batch-{name}")
        seen.update(dialogs.press_run(dialog))
    return seen


def run_copy_in_modeler(name, **values):
    """Open a bundled model from the toolbox's menu, confirm each step's dialog, and run it."""
    (action,) = _menu_actions()
    action.setData(_REGISTRY.algorithmById(f"potfield:{name}"), None)
    assert action.isEnabled()
    action.execute()
    modeler = ModelerDialog.dlgs[-1]
    model = modeler.model()
    with results.watched(f"modeler-{name}-results") as seen, dialogs.shown(modeler, 1400, 900):
        for step, child in model.childAlgorithms().items():
            editor = ModelerParametersDialog(child.algorithm().create(), model, step)
            with dialogs.shown(editor):
                photograph(editor, f"modeler-{name}-{step}")
                edited = editor.createAlgorithm()
                edited.copyNonDefinitionPropertiesFromModel(model)
                model.setChildAlgorithm(edited)
        modeler.repaintModel()
        photograph(modeler, f"modeler-{name}")
        assert model.validate() == (True, []), model.validate()

        def answer_dialog():
            (dialog,) = (w for w in modeler.findChildren(AlgorithmDialog) if w.isVisible())
            try:
                dialogs.fill(dialog.mainWidget().wrappers, values)
                seen.update(dialogs.press_run(dialog))
            finally:
                dialog.close()

        QTimer.singleShot(0, answer_dialog)
        modeler.actionRun().trigger()
        modeler.setDirty(False)
    return seen


def drop_geosoft_grid():
    path = Path("delivered.grd").absolute()
    path.write_bytes(geosoft(np.add.outer(np.arange(60.0), np.arange(40.0)), block=7))
    files = QMimeData()
    files.setUrls([QUrl.fromLocalFile(str(path))])
    drag = Qt.DropAction.CopyAction, files, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0)
    bar = iface.messageBar()
    bar.clearWidgets()
    with results.watched("dropped") as seen:
        QApplication.sendEvent(iface.mainWindow(), QDragEnterEvent(QPoint(5, 5), *drag))
        QApplication.sendEvent(iface.mainWindow(), QDropEvent(QPointF(5, 5), *drag))
        wait_until(bar.items)
        seen["log"] = "\n".join(item.text() for item in bar.items())
    return seen
