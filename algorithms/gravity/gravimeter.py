"""From a gravimeter's files to gravity at stations."""

from qgis.core import QgsProcessingParameterString

from ...core import tr
from ...potfield_qgis.formats.times.dates import DateOrder
from ...potfield_qgis.operations.gravimeter.adjustment import adjust_loops
from ...potfield_qgis.operations.gravimeter.options import LoopOptions
from ...potfield_qgis.vectors.meter_stations import write_stations
from ..base import About, Algorithm, Job
from ..layers import POINTS, any_file, file_output, first_file, more_files, vector_output
from ..parameters import (
    Parameter,
    advanced,
    choice,
    encoding,
    flag,
    number,
    optional_crs,
    optional_text,
    trust_input,
)


class Gravimeter(Algorithm):
    about = About(
        id="gravimeter",
        title=tr("Adjust gravimeter readings"),
        tags=tr(
            "gravity, gravimeter, Scintrex, CG-5, CG-6, Burris, LaCoste, drift correction, Earth "
            "tide, Longman, loop closure, network adjustment, base station, tare"
        ),
        shows=tr(
            "Gravity at each station with its standard error, from a gravimeter's readings. It "
            "reads Scintrex CG-5 and CG-6 and Burris files, and plain tables. The report has the "
            "drift curves and the loop closures."
        ),
        use=tr(
            "Before Reduce gravity stations. It drops outliers, corrects for the tide and the "
            "instrument height, and adjusts the drift and the network over all days and meters "
            "together. A plain table needs the columns station, date, time and reading, and "
            "its clock's time zone."
        ),
        units=tr("Gravity is in mGal at the station's mark, and heights are in metres."),
        limits=tr(
            "Ocean loading and air pressure are not corrected for. Drift and tares show only at "
            "repeated stations. The standard errors leave out the meter's calibration, unless "
            "its scale is estimated."
        ),
        source=tr("Longman (1959) for the tide; Baarda (1968) for detecting blunders."),
    )

    def parameters(self) -> list[Parameter]:
        more = tr("More files, of other days or meters")
        zone = tr("Clock's hours ahead of UTC (-3 in Brasília; unset: the file's)")
        gradient = tr("Vertical gradient, where a station has none of its own (mGal/m)")
        orders = [tr("Found from the file"), *(order.label for order in DateOrder)]
        positions = tr("Table of positions and heights, by station name")
        tides = [
            tr("Automatic: the meter's if it is right, or else Longman's"),
            tr("Longman's: replace the meter's, or add it to a table's readings"),
            tr("Add none: the readings are already corrected"),
        ]
        rare = [
            number("BASE_ERROR", tr("Standard error of the base (mGal)"), 0, low=0, high=10),
            optional_text("MORE_BASES", tr("More bases, as in B2=979612.34; B3=979580.1+-0.02")),
            flag("SCALE", tr("Estimate each meter's scale factor")),
            number(
                "PAUSE",
                tr("Pause that starts a new drift curve (hours)"),
                LoopOptions.pause,
                low=0.5,
            ),
            number("GRADIENT", gradient, LoopOptions.gradient, low=0, high=1),
            optional_text("STATION_FIELD", tr("Column of the stations' names (unset: guessed)")),
            optional_text("X_FIELD", tr("X or longitude column (name or number; unset: guessed)")),
            optional_text("Y_FIELD", tr("Y or latitude column (name or number; unset: guessed)")),
            optional_text("HEIGHT_FIELD", tr("Column of the stations' heights (unset: guessed)")),
            choice("DATE_ORDER", tr("Order of the survey's dates"), orders),
            encoding(),
            trust_input(),
        ]
        return [
            first_file("INPUT", tr("Gravimeter file")),
            QgsProcessingParameterString("BASE_STATION", tr("Name of the base station")),
            number("BASE_GRAVITY", tr("Gravity at the base (mGal)")),
            more_files("MORE_FILES", more),
            any_file("POSITIONS", positions, optional=True),
            optional_crs(tr("CRS of the positions")),
            any_file("CALIBRATION", tr("Calibration table, for counter readings"), optional=True),
            number("UTC_OFFSET", zone, low=-14, high=14, optional=True),
            choice("TIDE", tr("Earth tide"), tides),
            flag("BY_LINE", tr("Each line numbers its own stations")),
            *map(advanced, rare),
            vector_output(tr("Gravity stations"), POINTS),
            file_output("REPORT", tr("Report"), ["html"], optional=True),
        ]

    def execute(self, job: Job) -> None:
        report = job.outputs.optional_path("REPORT", ["html"])
        order = [None, *DateOrder][job.settings.choice("DATE_ORDER")]
        options = job.options(LoopOptions, date_order=order)
        made = adjust_loops(job.settings.files("INPUT", "MORE_FILES"), options, job.log)
        write_stations(
            job.outputs, "OUTPUT", made.places, made.grouping.setups, made.network, made.name
        )
        if report is not None:
            made.save_report(report, job.log.step(0.75, 1))
