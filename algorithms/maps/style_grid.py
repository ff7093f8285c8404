"""A grid in other colours, and as a sun-shaded picture."""

from ...core import tr
from ...potfield_qgis.display import raster_styles
from ...potfield_qgis.display.layer_names import last_label
from ...potfield_qgis.operations.maps.colours import colour_grid, save_shaded
from ...potfield_qgis.rasters.writer import write_grid
from ..base import About, Algorithm, Job
from ..grids import grid_input, input_grid
from ..layers import grid_output, optional_grid_output
from ..parameters import Parameter, advanced, choice, number
from .shared import sun, sun_parameters

_PALETTES = [
    (tr("Rainbow"), raster_styles.RAINBOW),
    (tr("Viridis (perceptually uniform)"), raster_styles.VIRIDIS),
    (tr("Magma (perceptually uniform)"), raster_styles.MAGMA),
    (tr("Cividis (perceptually uniform, for colour-blind readers)"), raster_styles.CIVIDIS),
    (tr("Blue, white and red"), raster_styles.DIVERGING),
    (tr("Greys"), raster_styles.GREYS),
]
_STRETCHES = [
    (tr("Equalized: the same area for each colour"), raster_styles.Stretch.EQUALIZED),
    (tr("Linear"), raster_styles.Stretch.LINEAR),
    (tr("Symmetric about zero"), raster_styles.Stretch.ABOUT_ZERO),
]


class StyleGrid(Algorithm):
    about = About(
        id="stylegrid",
        title=tr("Colour and shade a grid"),
        tags=tr("style, colour, color, palette, histogram equalization, sun shading, hillshade"),
        shows=tr(
            "A copy of a grid in the colours that you choose, and a sun-shaded picture of it. The "
            "copy keeps the values, and the desktop lights it by the same sun."
        ),
        use=tr(
            "To display a survey, or to set its colours before making a map sheet. An equalized "
            "stretch shows weak anomalies; a linear one with fixed limits compares surveys."
        ),
        units=tr("The grid's own. The picture is a colour GeoTIFF."),
        limits=tr(
            "Equalizing makes noise in quiet ground look strong, and a rainbow shows boundaries "
            "where the field has none. Shading hides what strikes towards the sun, so try two "
            "azimuths."
        ),
        source=tr("Viridis and magma: van der Walt and Smith. Cividis: Nuñez et al. (2018)."),
    )

    def parameters(self) -> list[Parameter]:
        return [
            *grid_input(tr("Grid"), is_checked=False),
            choice("PALETTE", tr("Palette"), [label for label, _ in _PALETTES]),
            choice("STRETCH", tr("Stretch"), [label for label, _ in _STRETCHES]),
            advanced(number("MINIMUM", tr("Value of the lowest colour"), optional=True)),
            advanced(number("MAXIMUM", tr("Value of the highest colour"), optional=True)),
            *sun_parameters(),
            grid_output(tr("Coloured grid")),
            optional_grid_output("SHADED", tr("Sun-shaded picture"), ticked=True),
        ]

    def execute(self, job: Job) -> None:
        settings, picture = job.settings, job.outputs.optional_path("SHADED", ("tif", "tiff"))
        colours, stretch = (
            _PALETTES[settings.choice("PALETTE")],
            _STRETCHES[settings.choice("STRETCH")],
        )
        look = raster_styles.Look(colours[1], stretch[1], sun=sun(job))
        limits = settings.optional_number("MINIMUM"), settings.optional_number("MAXIMUM")
        coloured = colour_grid(input_grid(job), look, limits, job.log)
        write_grid(job.outputs, "OUTPUT", coloured, job.log.step(0, 0.3))
        if picture is not None:
            save_shaded(picture, coloured, job.log)
            source, style = coloured.source, raster_styles.show_colours
            title = tr("{name} - shaded").format(name=source.name)
            step = settings.step(last_label(title, source.record))
            raster_styles.save_style(style, job.outputs.style_path("SHADED", is_raster=True))
            job.outputs.style_on_loading("SHADED", title, style, source.record.after(step))
