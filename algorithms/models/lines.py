"""From magnetic flight lines to a map of contacts."""

from ...core import tr
from ..base import About
from .workflow import Step, Workflow


class LinesWorkflow(Workflow):
    about = About(
        id="linesworkflow",
        title=tr("Magnetic flight lines to a map of contacts"),
        tags=tr("model, workflow, magnetic, flight lines, levelling, gridding, RTP, tilt, map"),
        shows=tr(
            "A sheet of the pole-reduced field and its tilt, with the traced contacts. The lines "
            "are levelled, gridded along strike and microlevelled first."
        ),
        use=tr(
            "On the points from Import survey, or from Correct magnetic readings if they are raw. "
            "To change a step, right-click the model in the toolbox and open a copy in the modeler."
        ),
        units=tr("nT, and radians for the tilt."),
        limits=tr(
            "The points need a CRS, and the magnetization is taken to lie along the field. Without "
            "tie lines, only microlevelling takes out the stripes."
        ),
        source=tr("Each step's help names its own."),
    )
    required = {"DATE": tr("Survey date or year (as in 1995-06-30)")}
    surveys = ("levelled:LEVELLED",)
    steps = (
        Step(
            "levelled",
            "potfield:levellines",
            ["INPUT", "FIELD", "LINE_FIELD", "JOIN_BLOCKS", "NODATA", "KEEP_ALL", "TRUST_INPUT"],
            fixes={"MUST_LEVEL": False},
            gives=["OUTPUT"],
        ),
        Step(
            "gridded",
            "potfield:gridpoints",
            ["LINE_FIELD", "CELL_SIZE", "KEEP_ALL", "TRUST_INPUT"],
            {"INPUT": ["levelled:OUTPUT"], "FIELD": ["levelled:LEVELLED_FIELD"]},
        ),
        Step(
            "grid",
            "potfield:microlevel",
            ["LINE_SPACING", "LINE_AZIMUTH"],
            {"INPUT": ["gridded:OUTPUT"]},
            gives=["OUTPUT"],
        ),
        Step(
            "pole",
            "potfield:reducetopole",
            ["DATE", "TRUST_INPUT"],
            {"INPUT": ["grid:OUTPUT"]},
            gives=["OUTPUT"],
        ),
        Step(
            "tilt",
            "potfield:tilt",
            ["UPWARD", "AUTO_UPWARD"],
            {"INPUT": ["pole:OUTPUT"]},
            gives=["OUTPUT"],
        ),
        Step("contacts", "potfield:traceedges", takes={"INPUT": ["pole:OUTPUT"]}, gives=["OUTPUT"]),
        Step(
            "sheet",
            "potfield:geologymap",
            ["GEOLOGY", "LABEL_FIELD", "TITLE", "PACK"],
            {"INPUT": ["pole:OUTPUT", "tilt:OUTPUT"], "CONTACTS": ["contacts:OUTPUT"]},
            gives=["OUTPUT", "PROJECT"],
        ),
    )
