"""Writes the crossings of a levelled survey, drawn by the mis-tie that is left."""

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core import tr
from ...core.lines.levelling import Levelled
from ..crs.qgis_crs import is_in_degrees
from ..display.vector_styles import by_mistie
from ..provenance import Provenance, Quantity
from ..saving.outputs import Outputs
from .added_fields import rounded_columns
from .point_rows import PointRows
from .reader import VectorSource
from .writer import VectorProduct, make_field, write_features


def write_crossings(
    outputs: Outputs,
    name: str,
    made: Levelled,
    points: PointRows,
    source: VectorSource,
    record: Provenance,
) -> None:
    """Write them to the sink `name`, in the CRS of the `points` that were levelled."""
    crossings, names = made.crossings, made.crossings.survey.names
    x, y = points.x, points.y
    if is_in_degrees(source.crs):  # a step across the date line is a short one
        x = (x - x[0] + 180) % 360 - 180 + x[0]
    places = map(QgsPointXY, crossings.at(x)[:, 0].tolist(), crossings.at(y)[:, 0].tolist())
    numbers = {"before": made.before, "after": made.after, "std_error": made.uncertainty}
    cells = rounded_columns(numbers.values()).tolist()
    rows = (
        (QgsGeometry.fromPointXY(place), [names[line], names[tie], *own])
        for place, (line, tie), own in zip(places, crossings.lines, cells)
    )
    product = VectorProduct(
        " - ".join(filter(None, (source.name, tr("crossings")))),
        [make_field("line", str), make_field("tie", str), *(make_field(n, float) for n in numbers)],
        QgsWkbTypes.Type.Point,
        source.crs,
        by_mistie(made.after, record.unit),
        records=dict.fromkeys(numbers, record.holding(Quantity.OTHER, record.unit)),
    )
    write_features(outputs, name, rows, product)
