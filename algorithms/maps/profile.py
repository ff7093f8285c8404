"""Grids along a line, with the geology that it crosses."""

from __future__ import annotations

from qgis.core import QgsProcessingFeatureSourceDefinition

from ...core import tr
from ...potfield_qgis.display import plots
from ...potfield_qgis.display.style_files import load_own_style
from ...potfield_qgis.operations.maps.profiles import ProfileOptions, save_profiles
from ...potfield_qgis.vectors.layer_style import LayerStyle
from ..base import About, Job
from ..layers import LINES, POLYGONS, features, file_output, optional_field
from ..parameters import Parameter, advanced, number, optional_text
from . import shared


class Profile(shared.SeveralGrids):
    about = About(
        id="profile",
        title=tr("Profile across the geology"),
        tags=tr("profile, section, transect, traverse, sample, line, plot, CSV, geology"),
        shows=tr(
            "Several grids along a line, as a plot and a table. The geological units that the "
            "line crosses are marked, in their layer's own colours."
        ),
        use=tr(
            "To see how an anomaly and its derivatives change at a mapped contact, or to take a "
            "section to a modelling program. Each line in the layer gives a profile."
        ),
        units=tr("Metres on the ground from the line's start, and each grid's own unit."),
        limits=tr(
            "Values are interpolated linearly between cells, and gaps stay empty. A line that "
            "crosses a contact obliquely makes its anomaly look wider and deeper."
        ),
        source=tr("Bilinear interpolation, with distances on the CRS's ellipsoid."),
    )

    def parameters(self) -> list[Parameter]:
        spacing = tr("Spacing of the samples (m; unset: half the first grid's cell)")
        return [
            *shared.grids_input(),
            features("LINE", tr("Line"), LINES),
            features("GEOLOGY", tr("Geological units"), POLYGONS, optional=True),
            optional_field("LABEL_FIELD", tr("Name of the unit"), "GEOLOGY"),
            advanced(optional_field("LINE_FIELD", tr("Name of the line"), "LINE")),
            advanced(number("SPACING", spacing, low=0.001, optional=True)),
            advanced(optional_text("TITLE", tr("Title (unset: from the grids' names)"))),
            file_output("OUTPUT", tr("Plot"), plots.FORMATS, optional=True),
            file_output("TABLE", tr("Table"), ["csv"], optional=True),
        ]

    def prepare_job(self, job: Job) -> None:
        super().prepare_job(job)
        self._style = _geology_style(job)

    def execute(self, job: Job) -> None:
        plot = job.outputs.optional_path("OUTPUT", plots.FORMATS)
        table = job.outputs.optional_path("TABLE", ["csv"])
        options = job.options(ProfileOptions, style=self._style)
        save_profiles(shared.shown_grids(job), options, job.log, plot=plot, table=table)


def _geology_style(job: Job) -> LayerStyle | None:
    given, settings = job.settings.parameters.get("GEOLOGY"), job.settings
    if isinstance(given, QgsProcessingFeatureSourceDefinition):  # such as a selection
        given = given.source
    arguments = {"GEOLOGY": given}, "GEOLOGY", settings.context
    layer = settings.algorithm.parameterAsVectorLayer(*arguments)
    if layer is not None and shared.is_from_path(job, layer):
        load_own_style(layer)
    return None if layer is None or layer.renderer() is None else LayerStyle(layer)
