"""Keeps what the parsers say."""

from potfield.potfield_qgis.common.log import Level, Log


class Notes(Log):
    """A log for the parsers."""

    def __init__(self):
        self.infos, self.warnings = [], []

    def tell(self, level, text):
        (self.warnings if level is Level.WARNING else self.infos).append(text)

    def progress(self, fraction):
        assert 0 <= fraction <= 1
