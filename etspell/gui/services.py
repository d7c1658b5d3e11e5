"""The collaborators that a window's parts share."""

from dataclasses import dataclass

from PySide6.QtCore import QObject

from etspell.gui.background import Background
from etspell.gui.preferences import Preferences
from etspell.gui.proofing.checkers import Checkers
from etspell.library import Library


@dataclass(frozen=True)
class Services:
    library: Library
    background: Background
    preferences: Preferences
    checkers: Checkers

    @classmethod
    def around(cls, library: Library, parent: QObject) -> "Services":
        background = Background(parent)
        preferences = Preferences(library.folders.config / "settings.json", background, parent)
        return cls(library, background, preferences, Checkers(library, background, parent))
