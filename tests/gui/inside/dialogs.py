"""Reading and filling an algorithm's dialog."""

import contextlib

import processing
from qgis.core import QgsProcessingContext, QgsProject
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QVariant
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QLineEdit, QTextEdit

from .screen import pause, type_into, wait_until


@contextlib.contextmanager
def shown(window, width=1000, height=720):
    window.show()
    window.resize(width, height)
    window.activateWindow()
    pause()
    try:
        yield window
    finally:
        window.close()
        pause()


def opened(name):
    return shown(processing.createAlgorithmDialog(f"potfield:{name}"))


def show_advanced(dialog):
    for group in dialog.findChildren(QgsCollapsibleGroupBoxBasic):
        group.setCollapsed(False)


def value_of(wrapper):
    value = wrapper.parameterValue()
    return None if isinstance(value, QVariant) or value == "" else value


def fill(wrappers, values):
    """Type numbers and text, and set the rest. A layer is given by its name."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    for name, value in values.items():
        widget = wrappers[name].wrappedWidget()
        if isinstance(widget, (QAbstractSpinBox, QLineEdit)):
            type_into(widget, str(value))
        else:
            wrappers[name].setParameterValue(value, context)


def press_run(dialog):
    dialog.runButton().click()
    wait_until(dialog.runButton().isEnabled)
    return {"log": log(dialog)}


def log(dialog):
    pause()
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()
