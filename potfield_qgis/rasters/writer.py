"""The one writer of raster outputs."""

from ...core import Progress, silent
from ...core.numerics.strips import sample
from ..display import raster_styles
from ..display.layer_names import STEP
from ..formats.exports.raster import write_raster
from ..provenance.raster_metadata import raster_metadata
from ..saving.outputs import Outputs
from .local_cells import on_stored_cells
from .raster import GridResult


def write_grid(
    outputs: Outputs, name: str, result: GridResult, progress: Progress = silent
) -> None:
    """Write a styled raster on the cells of its source, named after that and the product."""
    grid, source, product, _ = result
    title = STEP.join(filter(None, (source.name, product.label)))
    record = product.record_for(source).after(outputs.settings.step(product.label))
    unit, metadata = record.unit, raster_metadata(title, record)

    def report(fraction: float) -> None:
        outputs.log.progress(0)
        progress(fraction)

    path, grid = outputs.path(name), on_stored_cells(grid, source, outputs.log)
    write_raster(
        path, grid.values, source.file_cells, unit=unit, metadata=metadata, progress=report
    )
    style = raster_styles.in_sunlight(product.look, sample(grid.values), unit)
    raster_styles.save_style(style, outputs.style_path(name, is_raster=True))
    outputs.style_on_loading(name, title, style, record)
