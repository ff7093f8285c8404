"""From a free-air grid and a DEM to a sheet of the anomaly and its gradients."""

from ...core import tr
from ..base import About
from .workflow import Step, Workflow

_COMPONENTS = ["GXX", "GXY", "GXZ", "GYY", "GYZ", "GZZ"]


class GravityWorkflow(Workflow):
    about = About(
        id="gravityworkflow",
        title=tr("Free-air grid to a sheet of the tensor"),
        tags=tr("model, workflow, gravity, Bouguer, residual, tensor, gradients, map"),
        shows=tr(
            "A sheet of the Bouguer anomaly, its residual, and the residual's six gradients. The "
            "terrain's effect comes from a DEM, and the regional is a polynomial."
        ),
        use=tr(
            "As a first look at a gravity grid. To change a step, right-click the model in the "
            "toolbox and open a copy in the modeler."
        ),
        units=tr("mGal, and Eötvös for the gradients."),
        limits=tr(
            "Give the height of an airborne or satellite grid. A wrong density leaves the terrain "
            "in the gradients."
        ),
        source=tr("Each step's help names its own."),
    )
    defaults = {"AUTO_UPWARD": True}
    steps = (
        Step(
            "bouguer",
            "potfield:bouguer",
            [
                "INPUT",
                "DEM",
                "DENSITY",
                "HEIGHT",
                "NODATA",
                "KEEP_ALL",
                "TRUST_INPUT",
                "CLOSED_BASINS",
            ],
            gives=["OUTPUT"],
        ),
        Step(
            "residual",
            "potfield:removetrend",
            ["ORDER"],
            {"INPUT": ["bouguer:OUTPUT"]},
            gives=["OUTPUT"],
        ),
        Step(
            "tensor",
            "potfield:gravitytensor",
            ["UPWARD", "AUTO_UPWARD"],
            {"INPUT": ["residual:OUTPUT"]},
            gives=_COMPONENTS,
        ),
        Step(
            "sheet",
            "potfield:geologymap",
            ["GEOLOGY", "LABEL_FIELD", "TITLE", "PACK"],
            {"INPUT": ["bouguer:OUTPUT", "residual:OUTPUT", *(f"tensor:{c}" for c in _COMPONENTS)]},
            gives=["OUTPUT", "PROJECT"],
        ),
    )
