"""A small project to look round: the magnetic tutorial, worked through."""

import shutil
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtCore import QTimer

from ...core import PotfieldError, tr
from ..base import About, Algorithm, Job
from ..layers import file_output
from ..manual import FOLDER
from ..parameters import Parameter, flag

_BODIES = FOLDER / "examples" / "bodies.geojson"


class ExampleProject(Algorithm):
    about = About(
        id="exampleproject",
        title=tr("Open the example project"),
        tags=tr("example, sample data, demo, tutorial, getting started, help, manual"),
        shows=tr(
            "A small magnetic survey over three known bodies, with its reduction to the pole, "
            "edge maps, traced contacts and a map sheet."
        ),
        use=tr(
            "To see what Potfield makes, and to try any algorithm on its grids. The magnetic "
            "tutorial goes through the same steps; the Help button leads to it."
        ),
        units=tr("nT and metres."),
        limits=tr(
            "The survey is made up. Opening it closes the current project, after QGIS has asked "
            "about unsaved changes. Outside the desktop, the project is only written."
        ),
        source=tr("A forward model of the tutorials' bodies."),
    )

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # as its sheet is

    def parameters(self) -> list[Parameter]:
        opening = flag("OPEN", tr("Open it in place of the current project"))
        opening.setGuiDefaultValueOverride(True)
        return [opening, file_output("OUTPUT", tr("Example project"), ["qgz"])]

    def execute(self, job: Job) -> None:
        if not _BODIES.is_file():
            raise PotfieldError(
                "This copy of Potfield has no examples; install the plugin from its ZIP."
            )
        project = job.outputs.destination("OUTPUT").result
        steps, context = _steps(project), QgsProcessingContext()
        if job.settings.context.project() is not None:  # so that the open one is not written over
            context.setProject(job.settings.context.project())
        for done, (name, parameters) in enumerate(steps.items(), 1):
            step = QgsApplication.processingRegistry().createAlgorithmById(f"potfield:{name}")
            job.log.info(step.displayName())
            feedback = QgsProcessingFeedback(False)
            if not step.run(parameters, context, feedback)[1]:
                raise PotfieldError(feedback.textLog().strip().splitlines()[-1])
            job.log.progress(done / len(steps))
        job.results["OUTPUT"] = project
        if job.settings.flag("OPEN") and QgsApplication.platform() == "desktop":
            QTimer.singleShot(0, partial(_open, project))  # once Processing has done with this one


def _steps(project: str) -> dict[str, dict[str, Any]]:
    """Each algorithm with its parameters. The project takes in the files, which are temporary."""
    names = _BODIES.name, "tmi.tif", "rtp.tif", "tilt.tif", "tahg.tif", "contacts.gpkg", "sheet.png"
    bodies, tmi, rtp, tilt, tahg, contacts, sheet = map(
        QgsProcessingUtils.generateTempFilename, names
    )
    shutil.copyfile(_BODIES, bodies)
    return {
        "forwardmodel": {
            "INPUT": bodies,
            "TOP_FIELD": "top",
            "BOTTOM_FIELD": "bottom",
            "SUSCEPTIBILITY_FIELD": "susceptibility",
            "DATE": "2005-06-30",
            "HEIGHT": 100,
            "MAGNETIC_NOISE": 1,
            "EXTENT": "494000,506000,8334000,8346000 [EPSG:31982]",
            "CELL_SIZE": 75,
            "MAGNETIC": tmi,
        },
        "reducetopole": {"INPUT": tmi, "DATE": "2005-06-30", "OUTPUT": rtp},
        "edgesuite": {"INPUT": rtp, "UPWARD": 150, "TDR": tilt, "TAHG": tahg},
        "traceedges": {"INPUT": rtp, "HEIGHTS": "150", "OUTPUT": contacts},
        "geologymap": {
            "INPUT": [tmi, rtp, tilt, tahg],
            "GEOLOGY": bodies,
            "CONTACTS": contacts,
            "TITLE": tr("Example: three bodies at a low magnetic latitude"),
            "DPI": 150,
            "PACK": False,
            "OUTPUT": sheet,
            "PROJECT": project,
        },
    }


def _open(project: str) -> None:
    from qgis.utils import iface

    if iface.newProject(True):  # which asks about unsaved work, as opening a project would not
        iface.addProject(project)
    else:
        message = tr("The example was not opened. It is saved as {file}.")
        iface.messageBar().pushInfo("Potfield", message.format(file=Path(project)))
