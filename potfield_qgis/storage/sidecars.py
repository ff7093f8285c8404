"""The files that go with a layer's own, and that another layer of the same name may share."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ...core import PotfieldError
from ..crs.crs_names import from_prj
from ..crs.systems import spatial_reference
from ..formats.grids.geosoft import is_geosoft_grid

_RECORDS = ".fields.json"
# They describe a file's former contents, and would be trusted over the new ones. Oasis
# montaj keeps a grid's CRS in a .gi file, and Surfer in a .gsr2.
_STALE_SUFFIXES = (".aux.xml", ".ovr", ".msk", ".gi", ".gsr2", "-wal", "-shm", "-journal", _RECORDS)
_WITH_PRJ = (".shp", ".asc", ".bil", ".sdat")
_MAY_HAVE_PRJ = (".grd", ".gxf", ".ers")
_SHAPEFILE_EXTRAS = (".qix", ".sbn", ".sbx", ".qpj", ".cpg")


def stale_files(target: Path) -> list[Path]:
    """What must go when `target` is written anew."""
    stale = [Path(f"{target}{suffix}") for suffix in _STALE_SUFFIXES]
    if is_geosoft_grid(target):
        stale.append(Path(f"{target}.xml"))
    if target.exists() and target.suffix.lower() == ".shp":
        stale += map(target.with_suffix, _SHAPEFILE_EXTRAS)
    if target.exists() and target.suffix.lower() in _WITH_PRJ and not _prj_users(target):
        stale.append(target.with_suffix(".prj"))
    return stale


def refuse_other_prj(staged: Path, target: Path) -> None:
    """Refuse a layer whose `.prj` would give a neighbour another CRS, or take the neighbour's."""
    has_prj = target.suffix.lower() in _WITH_PRJ or staged.with_suffix(".prj").exists()
    users = _prj_users(target) if has_prj else []
    if not users:
        return
    old, new = from_prj(target), from_prj(staged)
    if old != new and not (old and new and spatial_reference(old).IsSame(spatial_reference(new))):
        raise PotfieldError(
            "{file} and {other} would share one .prj file, and their CRSs differ; choose another "
            "name.",
            file=target.name,
            other=users[0].name,
        )


def records_file(layer_file: Path) -> Path:
    """Where a format without metadata keeps the records of its fields."""
    return Path(f"{layer_file}{_RECORDS}")


def style_file(layer_file: Path) -> Path:
    """A layer's style: `north.qml`, or `north.gpkg.qml` where a neighbour has that one."""
    own = second_style_file(layer_file)
    return own if own.exists() else layer_file.with_suffix(".qml")


def second_style_file(layer_file: Path) -> Path:
    """The name for a style whose usual one is taken. QGIS does not load it by itself."""
    return Path(f"{layer_file}.qml")


def style_owner(target: Path, *, is_raster: bool) -> Path | None:
    """The neighbour whose style is the `.qml` that a layer in `target` would take, if any."""
    style = target.with_suffix(".qml")
    if not style.is_file():
        return None
    is_for_raster = b"<rasterrenderer" in style.read_bytes()
    if target.exists() and is_raster == is_for_raster and style_file(target) == style:
        return None
    kind = gdal.OF_RASTER if is_for_raster else gdal.OF_VECTOR
    users = (file for file in _neighbours(target) if style_file(file) == style)
    return next((file for file in users if gdal.IdentifyDriverEx(str(file), kind)), None)


def _neighbours(target: Path) -> list[Path]:
    """The other files whose names differ only in the extension."""
    name = target.with_suffix("")
    return sorted(f for f in target.parent.iterdir() if f != target and f.with_suffix("") == name)


def _prj_users(target: Path) -> list[Path]:
    has_prj = target.with_suffix(".prj").exists()
    suffixes = _WITH_PRJ + _MAY_HAVE_PRJ if has_prj else _WITH_PRJ
    others = (target.with_suffix(suffix) for suffix in suffixes if suffix != target.suffix.lower())
    return [file for file in others if file.is_file()]
