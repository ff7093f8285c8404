"""Loads a line file or a table of stations as points."""

from ...core import tr
from ...potfield_qgis.vectors.survey_points import write_survey
from ..base import About, Algorithm, Job
from ..layers import POINTS, first_file, more_files, vector_output
from ..parameters import Parameter, advanced, dummy_value, flag, memory_budget, optional_crs
from .survey_files import choice_parameters, read_files, site_grid_parameter, text_parameters


class ImportSurvey(Algorithm):
    about = About(
        id="importsurvey",
        title=tr("Import survey"),
        tags=tr(
            "import, flight lines, stations, Geosoft XYZ, gdb, database, ASEG-GDF2, dat, dfn, CSV, "
            "Excel, xlsx, ods, ZIP, points, Oasis montaj, MagArrow, MagDrone, open, load, GEM, "
            "GSM-19, Geometrics, G-858, stn, dump, MGD77, UBC"
        ),
        shows=tr(
            "A survey's readings as points, with every column as a field. It reads Geosoft XYZ, "
            "Geosoft databases, ASEG-GDF2, delimited text, workbooks, the dumps of GEM and "
            "Geometrics magnetometers, MGD77 and UBC-GIF observations, also from a ZIP."
        ),
        use=tr(
            "Before gridding flight lines or reducing gravity stations. The delimiter, the "
            "decimal mark, the header and the coordinate columns are found from the file, and "
            "the log states what was found and which lines were left out."
        ),
        units=tr("Each column's own. Coordinates are in the units of the CRS."),
        limits=tr(
            "A CRS given here replaces the file's; it is assigned, not reprojected to. Without "
            "either, longitude and latitude are taken as WGS 84. Points far outside their CRS "
            "are refused. A database's slower channels are interpolated to the rate of the "
            "fastest one chosen."
        ),
        source=tr(
            "The Geosoft XYZ format, the ASEG-GDF2 standard, and the pygdb project's description "
            "of Geosoft databases. GDAL reads workbooks."
        ),
    )
    numbers = {"POINTS": tr("Points"), "BAD_ROWS": tr("Rows left out")}

    def parameters(self) -> list[Parameter]:
        return [
            first_file("INPUT", tr("Survey file")),
            more_files("MORE_FILES", tr("More files of the same survey")),
            optional_crs(tr("CRS of the coordinates (unset: the file's)")),
            site_grid_parameter(),
            *choice_parameters(),
            dummy_value("NODATA", tr("Dummy value, such as -9999")),
            advanced(flag("KEEP_ALL", tr("Keep values that look like dummies (KEEP_ALL)"))),
            *map(advanced, text_parameters()),
            memory_budget(),
            vector_output(tr("Survey points"), POINTS),
        ]

    def execute(self, job: Job) -> None:
        points, bad_rows = read_files(job, job.settings.files("INPUT", "MORE_FILES"), until=0.2)
        write_survey(job.outputs, "OUTPUT", points, job.log.step(0.25, 1))
        job.results["POINTS"] = len(points.x)
        job.results["BAD_ROWS"] = bad_rows
