"""Processing's own dialog, made to fit its panel.

QGIS gives each label, choice and tick box one line. The longest then pushes the buttons at the
right of every row out of sight.
"""

import textwrap
from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLabel
from qgis.utils import iface

_TICK_BOX_LETTERS, _CHOICE_PIXELS = 42, 100


def fitted_dialog(algorithm: QgsProcessingAlgorithm) -> Any:
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    dialog = AlgorithmDialog(algorithm, parent=iface.mainWindow())
    panel = dialog.mainWidget()
    for label in panel.findChildren(QLabel):
        label.setWordWrap(True)
    for tick_box in panel.findChildren(QCheckBox):  # Qt cannot wrap these
        tick_box.setText(textwrap.fill(tick_box.text(), _TICK_BOX_LETTERS))
    for box in panel.findChildren(QComboBox):
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0))  # its list stays readable
        box.setMinimumWidth(_CHOICE_PIXELS)
    return dialog
