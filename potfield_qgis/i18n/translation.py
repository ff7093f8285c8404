"""Gives `tr` the Qt translation for QGIS's language, if Potfield has one."""

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator

from ...core.text import set_translator

CONTEXT = "Potfield"
FOLDER = Path(__file__).parent
#: Each language's compiled file, which serves all of its countries.
FILES = {"pt": "potfield_pt_BR.qm"}


def install(*, on_desktop: bool) -> None:
    """Translate from now on. Text in modules that are already imported stays as it is."""
    # The desktop notes the language that it chose, even by --lang. Elsewhere that may be stale.
    locale = QgsSettings().value("locale/userLocale") if on_desktop else None
    name = FILES.get(str(locale or QgsApplication.locale()).partition("_")[0])
    set_translator(read(FOLDER / name) if name else None)


def remove() -> None:
    set_translator(None)


def read(path: Path) -> Callable[[str], str]:
    """A .qm file as a function. Text that it lacks, or all if it is unreadable, stays English."""
    translator = QTranslator()  # not installed in the application, so no other text is touched
    translator.load(str(path))
    # As bytes, since PyQt takes only ASCII in a str here. A file's name may be no valid text.
    return lambda text: translator.translate(CONTEXT, text.encode(errors="replace")) or text
