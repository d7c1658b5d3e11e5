"""The collaborators that a window's parts share."""

from PySide6.QtCore import QObject

from etspell.gui.background import Background
from etspell.gui.checkers import Checkers
from etspell.gui.preferences import Preferences
from etspell.library import Library


class Services:
    def __init__(self, library: Library, parent: QObject) -> None:
        self.library = library
        self.background = Background(parent)
        self.preferences = Preferences(library.folders.config / "settings.json", self.background, parent)
        self.checkers = Checkers(library, self.background, self.preferences, parent)
