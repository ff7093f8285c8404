"""From a gravimeter's files to gravity at stations."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ...core.gravimetry import readings as meter
from ...core.gravimetry.network import adjust
from ...core.gravimetry.setups import group
from ...core.gravimetry.tide import HOUR
from ...core.text import tr
from ...potfield_qgis.common.log import KeptLog, Log
from ...potfield_qgis.display.loop_report import save_report
from ...potfield_qgis.formats.meters.opening import read_meters
from ...potfield_qgis.formats.meters.options import MeterOptions
from ...potfield_qgis.formats.tables.opening import read_table, survey_name
from ...potfield_qgis.formats.times.dates import DateOrder
from ...potfield_qgis.parameters.settings import Settings
from ...potfield_qgis.run.job import Job
from ...potfield_qgis.vectors.meter_stations import write_stations
from ..base import About, Algorithm
from ..parameters import (
    Parameter,
    advanced,
    choice,
    file_output,
    flag,
    number,
    optional_text,
    trust_input,
)
from .meter_bases import check_bases, found_bases, given_bases
from .meter_clocks import with_meters_zones
from .meter_lines import check_lines, named_stations
from .meter_log import report_network, report_setups
from .meter_places import height_correction, place_stations
from .meter_tides import Tide, tide_labels, with_tide

_ORDERS = None, *DateOrder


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
        source=tr("Longman's tide, as in Scintrex's meters; Baarda's test for faults."),
    )

    def parameters(self) -> list[Parameter]:
        def file(name: str, label: str, optional: bool = True) -> Parameter:
            kinds = tr("All files") + " (*)"
            return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=kinds)

        kinds = QgsProcessing.SourceType
        more = tr("More files, of other days or meters")
        zone = tr("Clock's hours ahead of UTC (-3 in Brasília; unset: the file's)")
        gradient = tr("Vertical gradient, for the instrument height (mGal/m)")
        orders = [tr("Found from the file"), *(order.label for order in DateOrder)]
        rare = [
            number("BASE_ERROR", tr("Standard error of the base (mGal)"), 0, low=0, high=10),
            optional_text("MORE_BASES", tr("More bases, as in B2=979612.34; B3=979580.1+-0.02")),
            flag("SCALE", tr("Estimate each meter's scale factor")),
            number("PAUSE", tr("Pause that starts a new drift curve (hours)"), 6, low=0.5),
            number("GRADIENT", gradient, meter.FREE_AIR_GRADIENT, low=0, high=1),
            optional_text(
                "STATION_FIELD", tr("Positions' column of station names (unset: guessed)")
            ),
            optional_text("X_FIELD", tr("X or longitude column (name or number; unset: guessed)")),
            optional_text("Y_FIELD", tr("Y or latitude column (name or number; unset: guessed)")),
            optional_text("HEIGHT_FIELD", tr("Column of the stations' heights (unset: guessed)")),
            choice("DATE_ORDER", tr("Order of the survey's dates"), orders),
            optional_text("ENCODING", tr("Encoding, such as cp1251 (unset: found from the file)")),
            trust_input(),
        ]
        return [
            file("INPUT", tr("Gravimeter file"), optional=False),
            QgsProcessingParameterString("BASE_STATION", tr("Name of the base station")),
            number("BASE_GRAVITY", tr("Gravity at the base (mGal)")),
            QgsProcessingParameterMultipleLayers("MORE_FILES", more, kinds.TypeFile, optional=True),
            file("POSITIONS", tr("Table of positions and heights, by station name")),
            QgsProcessingParameterCrs("CRS", tr("CRS of the positions"), optional=True),
            file("CALIBRATION", tr("Calibration table, for counter readings")),
            number("UTC_OFFSET", zone, low=-14, high=14, optional=True),
            choice("TIDE", tr("Earth tide"), tide_labels()),
            flag("BY_LINE", tr("Each line numbers its own stations")),
            *map(advanced, rare),
            QgsProcessingParameterFeatureSink(
                "OUTPUT", tr("Gravity stations"), kinds.TypeVectorPoint
            ),
            file_output("REPORT", tr("Report"), ["html"], optional=True),
        ]

    def execute(self, job: Job) -> None:
        settings, log = job.settings, KeptLog(job.log)
        report, bases = job.outputs.optional_path("REPORT", ["html"]), given_bases(settings)
        by_line = [base.station for base in bases] if settings.flag("BY_LINE") else None
        tide, is_zone_given = Tide(settings.choice("TIDE")), settings.is_set("UTC_OFFSET")
        readings = named_stations(_read(settings, tide, log), by_line, log)
        if not is_zone_given:
            readings = with_meters_zones(readings, log, is_strict=tide is Tide.AUTOMATIC)
        bases = found_bases(bases, meter.numbered(readings.station)[0], log)
        places, readings = place_stations(settings, readings, by_line, log)
        log.progress(0.1)

        pause = HOUR * settings.number("PAUSE")
        lift = height_correction(readings, settings.number("GRADIENT"), log)
        corrected = replace(readings, gravity=readings.gravity + lift)
        corrected = with_tide(corrected, tide, pause, log, is_zone_given=is_zone_given)
        grouping = group(corrected, pause)
        report_setups(grouping, log)
        scale = settings.flag("SCALE")
        network = adjust(grouping.setups, bases, scale=scale, progress=job.log.step(0.2, 0.6))
        if by_line is None:
            check_lines(corrected, network, pause, job.log.step(0.6, 0.7))
        check_bases(network)
        report_network(network, places.names, log)
        if scale and not network.scales:
            log.warn(tr("A scale factor needs a second base or a second meter; none is estimated."))

        survey = survey_name(settings.file("INPUT"))
        write_stations(job.outputs, "OUTPUT", places, grouping.setups, network, survey)
        if report is not None:
            title, progress = f"{survey}: {tr('adjusted gravity')}", job.log.step(0.75, 1)
            notes = [(tr("Result"), log.results + log.facts), (tr("Warnings"), log.warnings)]
            save_report(report, title, notes, readings, grouping, network, progress)


def _read(settings: Settings, tide: Tide, log: Log) -> meter.Readings:
    encoding, calibration = settings.text("ENCODING").strip(), None
    if settings.is_set("CALIBRATION"):
        calibration = read_table(settings.file("CALIBRATION"), log, encoding=encoding)
    options = MeterOptions(
        settings.optional_number("UTC_OFFSET"),
        _ORDERS[settings.choice("DATE_ORDER")],
        calibration,
        encoding,
        height_field=settings.text("HEIGHT_FIELD").strip(),
        has_positions=settings.is_set("POSITIONS"),
        is_tide_chosen=tide is not Tide.AUTOMATIC,
    )
    return read_meters([settings.file("INPUT"), *settings.files("MORE_FILES")], options, log)
