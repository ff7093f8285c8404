"""The corrections that turn a magnetometer's readings into an anomaly."""

from ...core import tr
from ...potfield_qgis.common import to_date
from ...potfield_qgis.formats.times.clock_times import TimeForm
from ...potfield_qgis.formats.times.dates import DateOrder
from ...potfield_qgis.formats.times.timing import TimeOptions
from ...potfield_qgis.operations.lines.corrections import correct_readings
from ...potfield_qgis.operations.lines.options import CorrectionOptions
from ...potfield_qgis.parameters.settings import Settings
from ...potfield_qgis.vectors.added_fields import write_with_fields
from ..base import About, Algorithm, Job, Mark
from ..layers import (
    POINTS,
    features,
    first_file,
    in_column_box,
    layer_field,
    more_files,
    optional_field,
    vector_output,
)
from ..magnetics.field_parameters import date_parameter
from ..parameters import (
    Parameter,
    advanced,
    choice,
    encoding,
    flag,
    number,
    optional_text,
    trust_input,
)
from ..survey_input import (
    height_unit_parameter,
    input_points,
    line_field_parameter,
    screening_parameters,
    unit_parameter,
)


class CorrectLines(Algorithm):
    about = About(
        id="correctlines",
        title=tr("Correct magnetic readings"),
        tags=tr(
            "magnetic, diurnal, base station, despike, spikes, lag, parallax, heading, IGRF, "
            "diurnal correction, daily variation, despiking, IGRF removal, magnetometer, drone, "
            "UAV, observatory, IAGA-2002, INTERMAGNET, G-856, GSM-19"
        ),
        shows=tr(
            "Magnetic readings less their spikes, the diurnal variation, the lag, the heading "
            "error and the IGRF. Each correction is optional and gets its own field, and the "
            "field named corrected is the reading less all of them."
        ),
        use=tr(
            "On raw ground, drone, marine or airborne readings in the order of recording, before "
            "levelling and gridding. Check in the log how the dates and times were read."
        ),
        units=tr(
            "Readings and corrections are in nT, and heights in metres. The lag is positive when "
            "the sensor trails its recorded position."
        ),
        limits=tr(
            "A reading outside the base record is NULL, and so is one in a turn if a lag or a "
            "heading error is applied. A source shallower than two sample intervals may be "
            "mistaken for a spike. An estimated lag or heading error is applied only if it "
            "exceeds its uncertainty."
        ),
        source=tr("IGRF-14 (IAGA 2024)."),
    )
    marks = (Mark.PREPARED,)
    numbers = {"APPLIED_LAG": tr("Lag that was applied")}
    texts = {"APPLIED_HEADING": tr("Heading error that was applied")}

    def parameters(self) -> list[Parameter]:
        base = tr("Base station file, for the diurnal correction")
        base_field = tr("Base's column of the field (unset: guessed)")
        height = tr("Sensor's height above sea level, for the IGRF (m; unset: 0)")
        heading = tr("Heading error by azimuth (nT; as in 0=1.5; 90=0.4; 180=-1.5; 270=-0.4)")
        level = tr("Base's undisturbed level (nT; unset: its median)")
        gap = tr("Longest gap in the base record to bridge (s; unset: from its interval)")
        base_spikes = [tr("Leave them NULL"), tr("Bridge the spike"), tr("Subtract the spike too")]
        rare = [
            optional_text("BASE_FIELD", base_field),
            number("CLOCK_OFFSET", tr("Base's clock less the survey's (s)"), 0),
            number("BASE_LEVEL", level, optional=True),
            number("BASE_GAP", gap, low=0, optional=True),
            choice("BASE_SPIKES", tr("Readings taken during a spike at the base"), base_spikes),
            number("SPIKE_HEIGHT", tr("Least height of a spike (nT)"), 0, low=0),
            number("LAG", tr("Known lag (positive: the sensor trails)"), optional=True),
            choice("LAG_UNIT", tr("Unit of the lag"), [tr("Metres"), tr("Seconds")]),
            optional_text("HEADING", heading),
            line_field_parameter(),
        ]
        return [
            features("INPUT", tr("Survey points"), POINTS),
            in_column_box(layer_field("FIELD", tr("Measured field (nT)")), "UNCORRECTED"),
            first_file("BASE", base, optional=True),
            more_files("MORE_BASES", tr("More files of the same base station")),
            flag("DESPIKE", tr("Remove spikes")),
            flag("ESTIMATE_LAG", tr("Estimate and remove the lag")),
            flag("ESTIMATE_HEADING", tr("Estimate and remove the heading error")),
            flag("IGRF", tr("Subtract the IGRF")),
            optional_field("HEIGHT_FIELD", height),
            date_parameter(tr("Survey's first date, if it has no dates (as in 1995-06-30)")),
            *map(advanced, [*rare, *_time_parameters(), encoding()]),
            *screening_parameters(),
            unit_parameter(),
            height_unit_parameter(),
            trust_input(),
            vector_output(tr("Corrected readings"), POINTS),
        ]

    def execute(self, job: Job) -> None:
        times, base_times = (_time_options(job.settings, prefix) for prefix in ("", "BASE_"))
        bases = job.settings.files("BASE", "MORE_BASES")
        options = job.options(CorrectionOptions, base=bases, times=times, base_times=base_times)
        added, applied = correct_readings(input_points(job), options, job.log)
        job.keep(applied)
        source = job.inputs.vector("INPUT")
        write_with_fields(job.outputs, "OUTPUT", source, added, job.log.step(0.6, 1))


def _time_parameters() -> list[Parameter]:
    """Those of the survey, and those of the base, whose names begin with BASE_."""
    orders = [tr("From the data"), *(order.label for order in DateOrder)]
    forms = [tr("From the data"), *(form.label for form in TimeForm)]

    return [
        optional_field("DATE_FIELD", tr("Survey's dates (unset: guessed)")),
        optional_field("TIME_FIELD", tr("Survey's times (unset: guessed)")),
        choice("DATE_ORDER", tr("Order of the survey's dates"), orders),
        choice("TIME_FORM", tr("Survey's times, if they are numbers"), forms),
        optional_text("BASE_DATE_FIELD", tr("Base's column of dates (unset: guessed)")),
        optional_text("BASE_TIME_FIELD", tr("Base's column of times (unset: guessed)")),
        choice("BASE_DATE_ORDER", tr("Order of the base's dates"), orders),
        choice("BASE_TIME_FORM", tr("Base's times, if they are numbers"), forms),
        optional_text("BASE_DATE", tr("Base's first date, if it has no dates (as in 1995-06-30)")),
    ]


def _time_options(settings: Settings, prefix: str) -> TimeOptions:
    order = [None, *DateOrder][settings.choice(f"{prefix}DATE_ORDER")]
    form = [None, *TimeForm][settings.choice(f"{prefix}TIME_FORM")]
    date = settings.text(f"{prefix}DATE")
    return TimeOptions("", prefix, order, form, to_date(date) if date else None)
