"""Three grids as one colour image, and its triangle legend."""

from qgis.core import QgsProcessingParameterBand

from ...core import tr
from ...potfield_qgis.display.ternary_legend import legend_image, png_bytes
from ...potfield_qgis.operations.grids import GridInput
from ...potfield_qgis.operations.maps.grids import three_grids
from ...potfield_qgis.rasters.ternary_image import FORMATS, write_ternary
from ..base import About, Job
from ..grids import keep_cells
from ..layers import file_output, grid_output, raster
from ..parameters import Parameter, advanced, choice, dummy_value, memory_budget, optional_text
from . import shared

_BANDS = {"INPUT": "BAND", "SECOND": "SECOND_BAND", "THIRD": "THIRD_BAND"}


class Ternary(shared.SeveralGrids):
    about = About(
        id="ternary",
        title=tr("Ternary image of three grids"),
        tags=tr("ternary, RGB, CMY, composite, three colours, triangle, radiometrics, K Th U"),
        shows=tr(
            "Three grids as the three colours of one image, with a triangle for its legend. "
            "Ground that is alike in all three has one colour."
        ),
        use=tr(
            "To tell units apart by several maps at once: gravity, the pole-reduced field and its "
            "tilt; the field at three heights; or potassium, thorium and uranium."
        ),
        units=tr(
            "None: the image is a colour GeoTIFF on the finest grid's cells. The legend gives "
            "each grid's values for no colour and for full colour."
        ),
        limits=tr(
            "A gap in any grid is transparent. Each grid is stretched by itself over their common "
            "area, less 1 % at each end, so colours cannot be compared between images. The image "
            "is for viewing, and filters refuse it."
        ),
        source=tr("The usual display of gamma-ray surveys."),
    )

    def parameters(self) -> list[Parameter]:
        labels = [
            (tr("First grid (red or cyan)"), tr("Band of the first grid")),
            (tr("Second grid (green or magenta)"), tr("Band of the second grid")),
            (tr("Third grid (blue or yellow)"), tr("Band of the third grid")),
        ]
        colours = [
            tr("Red, green and blue: highs are bright"),
            tr("Cyan, magenta and yellow: highs are dark"),
        ]
        stretches = [tr("Equalized: the same area for each colour"), tr("Linear")]
        return [
            *(raster(name, own[0]) for name, own in zip(_BANDS, labels)),
            choice("COLOURS", tr("Colours"), colours),
            choice("STRETCH", tr("Stretch"), stretches),
            optional_text("CAPTIONS", tr("Names in the legend, separated by ;")),
            *(
                advanced(QgsProcessingParameterBand(band, own[1], 1, name, optional=True))
                for (name, band), own in zip(_BANDS.items(), labels)
            ),
            dummy_value("NODATA", tr("Gap value (if a file does not mark it)")),
            keep_cells(),
            memory_budget(),
            grid_output(tr("Ternary image")),
            file_output("LEGEND", tr("Ternary legend"), ["png"], optional=True),
        ]

    def execute(self, job: Job) -> None:
        job.outputs.checked_path("OUTPUT", FORMATS)
        legend, settings = job.outputs.optional_path("LEGEND", ["png"]), job.settings
        grids = [
            job.options(GridInput, source=job.inputs.raster(name), band=settings.integer(band))
            for name, band in _BANDS.items()
        ]
        rasters, survey = three_grids(
            grids, settings.text("CAPTIONS"), settings.datum_shifts, job.log
        )
        key = write_ternary(
            job.outputs,
            "OUTPUT",
            rasters,
            survey,
            is_cmy=settings.choice("COLOURS") == 1,
            is_equalized=settings.choice("STRETCH") == 0,
            progress=job.log.step(0.6, 0.95),
        )
        if legend is not None:
            legend.write_bytes(png_bytes(legend_image(key)))
