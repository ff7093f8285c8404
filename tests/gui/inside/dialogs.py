"""Reading and filling an algorithm's dialog."""

import contextlib

import processing
from qgis import utils
from qgis.core import QgsProcessingContext, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QVariant
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QGroupBox, QLineEdit, QScrollArea, QTextEdit

from .screen import pause, photograph, type_into, wait_until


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
    for group in dialog.findChildren(QGroupBox):  # which is all that Python takes them for
        group.setProperty("collapsed", False)


def overhang(name, picture):
    """Pixels by which a dialog's rows are wider than its panel, in a small window."""
    with shown(processing.createAlgorithmDialog(f"potfield:{name}"), 700, 560) as dialog:
        show_advanced(dialog)
        pause()
        if name in ("gridpoints", "gravimeter", "linesworkflow"):
            photograph(dialog, picture)
        return dialog.mainWidget().findChild(QScrollArea).horizontalScrollBar().maximum()


def speak(locale):
    """Load the plugin anew in a language. Gives a title in it."""
    QgsSettings().setValue("locale/userLocale", locale)
    assert utils.unloadPlugin("potfield")
    assert utils.loadPlugin("potfield") and utils.startPlugin("potfield")
    with opened("gridpoints") as dialog:
        return dialog.algorithm().displayName()


def field_after(name, key, *changes):
    """What a chooser holds after each change to one dialog."""
    with opened(name) as dialog:
        wrappers, held = dialog.mainWidget().wrappers, []
        for values in changes:
            fill(wrappers, values)
            held.append(value_of(wrappers[key]))
        return held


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
