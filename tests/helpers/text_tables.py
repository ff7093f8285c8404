"""Reads a table from its text, as Import survey does."""

from types import SimpleNamespace

from helpers.notes import Notes
from potfield.potfield_qgis.crs.crs_names import from_epsg
from potfield.potfield_qgis.formats.tables.coordinates import locate
from potfield.potfield_qgis.formats.tables.delimited import read_delimited
from potfield.potfield_qgis.formats.text import TextFile


def imported(folder, text, crs=0, x="", y=""):
    """The points, fields and messages. A slash between spaces stands for a line break."""
    path, log = folder / "survey.txt", Notes()
    path.write_text(text.replace(" / ", "\n") + "\n", "utf-8")
    table = read_delimited(TextFile(path, log), log)
    points = locate(table, log, x, y, from_epsg(crs))
    columns = points.table.columns
    return SimpleNamespace(
        points=list(zip(points.x.tolist(), points.y.tolist())),
        fields={c.name: [v if v == v else None for v in c.values.tolist()] for c in columns},
        units=[column.unit for column in columns],
        bad_rows=table.bad_rows + len(table.lines) - len(points.x),
        warnings="\n".join(log.warnings),
        infos="\n".join(log.infos),
    )
