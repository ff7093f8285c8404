"""What the reductions share: their parameters and their run."""

from ...core import tr
from ...core.magnetics.targets import Target
from ...potfield_qgis.operations.magnetics.reduction import ReductionOptions, reduce_grid
from ...potfield_qgis.rasters.raster import Product
from ...potfield_qgis.run.job import Job
from ..grids import grid_input, input_grid, write_maps
from ..layers import grid_output, optional_grid_output
from ..parameters import Parameter, advanced, choice, flag, number
from .field_parameters import field_parameters, magnetization_parameters


def method_names() -> list[str]:
    """In the order of `Method`."""
    return [
        tr("Automatic"),
        tr("Classical"),
        tr("Pseudo-inclination"),
        tr("Wiener"),
        tr("Equivalent layer, non-negative"),
        tr("Equivalent layer, either sign"),
    ]


def method_parameters() -> list[Parameter]:
    label = tr("Pseudo-inclination (degrees; unset: 90 less the inclination)")
    return [
        choice("METHOD", tr("Method"), method_names()),
        advanced(number("PSEUDO_INCLINATION", label, low=-90, high=90, optional=True)),
    ]


def reduction_parameters(*own: Parameter) -> list[Parameter]:
    """The grid and its field, an algorithm's own parameters, then the method and the rest."""
    follow = tr("Follow the field's direction across a wide survey (needs the date)")
    return [
        *grid_input(tr("Total-field magnetic grid")),
        *field_parameters(),
        *own,
        *method_parameters(),
        *magnetization_parameters(),
        advanced(flag("FOLLOW_FIELD", follow, ReductionOptions.follow_field)),
    ]


def reduction_outputs(label: str) -> list[Parameter]:
    return [grid_output(label), optional_grid_output("UNCERTAINTY", tr("Standard error"))]


def run_reduction(job: Job, target: Target, product: Product) -> None:
    """Reduce INPUT to `target`, and write OUTPUT and UNCERTAINTY."""
    made = reduce_grid(input_grid(job), target, product, job.options(ReductionOptions), job.log)
    write_maps(job, made, "OUTPUT", "UNCERTAINTY")
