"""From a magnetic grid and its date to a map of contacts."""

from ...core import tr
from ...core.interpretation.contacts import Ridges
from ..base import About
from .workflow import Step, Workflow


class MagneticWorkflow(Workflow):
    about = About(
        id="magneticworkflow",
        title=tr("Magnetic grid to a map of contacts"),
        tags=tr("model, workflow, magnetic, TMI, RTP, TAHG, contacts, map"),
        shows=tr(
            "A sheet of the pole-reduced field and its TAHG, with the traced contacts. The field's "
            "direction comes from the survey's date and place."
        ),
        use=tr(
            "As a first look at a magnetic survey. To change a step, right-click the model in the "
            "toolbox and open a copy in the modeler."
        ),
        units=tr("nT, and radians for TAHG."),
        limits=tr(
            "The grid needs a CRS, and the magnetization is taken to lie along the field. TAHG "
            "and the contacts are computed after upward continuation by the given height, or by "
            "one chosen from the noise."
        ),
        source=tr("Each step's help names its own."),
    )
    required = {"DATE": tr("Survey date or year (as in 1995-06-30)")}
    steps = (
        Step(
            "pole",
            "potfield:reducetopole",
            ["INPUT", "DATE", "NODATA", "KEEP_ALL", "TRUST_INPUT"],
            gives=["OUTPUT"],
        ),
        Step(
            "tahg",
            "potfield:tahg",
            ["UPWARD", "AUTO_UPWARD"],
            {"INPUT": ["pole:OUTPUT"]},
            gives=["OUTPUT"],
        ),
        Step(
            "contacts",
            "potfield:traceedges",
            takes={"INPUT": ["pole:OUTPUT"], "HEIGHTS": ["tahg:UPWARD"]},
            fixes={"METHOD": Ridges.TAHG.value},
            gives=["OUTPUT"],
        ),
        Step(
            "sheet",
            "potfield:geologymap",
            ["GEOLOGY", "LABEL_FIELD", "TITLE", "PACK"],
            {"INPUT": ["pole:OUTPUT", "tahg:OUTPUT"], "CONTACTS": ["contacts:OUTPUT"]},
            gives=["OUTPUT", "PROJECT"],
        ),
    )
