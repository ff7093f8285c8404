"""The manual that the plugin's ZIP carries as web pages, and the guides among them."""

from pathlib import Path

from ..core import tr

#: A checkout has only the pages' Markdown and their examples here, and a wheel has nothing.
FOLDER = Path(__file__).resolve().parent.parent / "docs"
STYLE = """
:root { color-scheme: light dark }
body { font: 16px/1.5 sans-serif; max-width: 56em; margin: 2em auto; padding: 0 1em }
h2 { font-size: 1.15em; margin: 1.4em 0 0.3em }
h3 { font-size: 1em; margin: 1.2em 0 0.3em }
p { margin: 0.6em 0 }
table { border-collapse: collapse; width: 100% }
th, td { border-bottom: 1px solid #8886; padding: 0.3em 1em 0.3em 0; text-align: left }
td { vertical-align: top }
pre { background: #8882; padding: 0.6em; font-size: 0.85em; overflow-x: auto }
img { max-width: 100% }
"""


def guides() -> list[tuple[str, Path]]:
    """The titles and files of the pages that every Help page links to, if they are installed."""
    pages = [
        (tr("Which filter when"), FOLDER / "tasks/which-filter.html"),
        (tr("Magnetic tutorial"), FOLDER / "tutorials/magnetics.html"),
        (tr("Gravity tutorial"), FOLDER / "tutorials/gravity.html"),
        (tr("Flight-line tutorial"), FOLDER / "tutorials/flight-lines.html"),
        (tr("All pages"), FOLDER.parent / "README.html"),
    ]
    return [(title, page) for title, page in pages if page.is_file()]
