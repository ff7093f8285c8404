"""A picture of the reduction's filter, and a verdict on its stability."""

from qgis.core import QgsProcessingParameterFileDestination

from ...core import tr
from ...potfield_qgis.operations.magnetics.stability import StabilityOptions, judge_stability
from ...potfield_qgis.rasters.source import place_of
from ..base import About, Algorithm, Job
from ..layers import raster
from ..parameters import Parameter, advanced, number
from .field_parameters import field_parameters, magnetization_parameters
from .reduction import method_names, method_parameters


class RtpResponse(Algorithm):
    about = About(
        id="rtpresponse",
        title=tr("Stability of the reduction to the pole"),
        tags=tr("RTP, filter response, amplitude, phase, gain, stability, stripes, low latitude"),
        shows=tr(
            "The amplitude and phase response of a reduction to the pole by azimuth, with its "
            "largest gain and a verdict on its stability."
        ),
        use=tr(
            "Before reducing a low-latitude survey, or to explain stripes in a map. A raster is "
            "needed only to compute the field's direction from a date."
        ),
        units=tr("The gain is a ratio of amplitudes; the phase is in degrees."),
        limits=tr(
            "Wiener's filter is drawn for the noise that you give, and stands in for the "
            "equivalent layers, which are not filters. An unknown remanence spoils a reduction "
            "whatever the gain."
        ),
        source=tr("Melo et al. (2011)."),
    )
    numbers = {"MAX_GAIN": tr("Largest gain")}
    texts = {"VERDICT": tr("Verdict")}

    def parameters(self) -> list[Parameter]:
        place = tr("Raster of the area (only with a date)")
        noise = tr("Noise for Wiener's filter (% of the signal)")
        return [
            *field_parameters(),
            raster("INPUT", place, optional=True),
            *method_parameters(),
            *magnetization_parameters(),
            advanced(number("NOISE", noise, StabilityOptions.noise, low=0.01, high=1000)),
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("Report"), tr("HTML files (*.html)"), optional=True
            ),
        ]

    def execute(self, job: Job) -> None:
        where = place_of(job.inputs.raster("INPUT")) if job.settings.is_set("INPUT") else None
        options = job.options(StabilityOptions)
        found = judge_stability(where, options, job.log)
        # JSON has no infinity, and qgis_process would print none.
        job.results.update(MAX_GAIN=min(found.response.largest_gain, 1e30), VERDICT=found.verdict)
        if job.outputs.wants("OUTPUT"):
            found.save(job.outputs.path("OUTPUT"), method_names()[options.method])
