"""The menu bar. It starts with its titles alone, since the window's first picture needs no more."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenuBar

if TYPE_CHECKING:
    from etspell.gui.menus.commands import Commands
    from etspell.gui.window import MainWindow

_TITLES = ("&File", "&Edit", "&View", "&Spelling", "&Language", "&Help")


class MenuBar(QMenuBar):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self._menus = [self.addMenu(title) for title in _TITLES]
        self._commands: Commands | None = None

    def commands(self) -> "Commands":
        """The first call gives the menus their entries and keys."""
        if self._commands is None:
            from etspell.gui.menus.commands import Commands

            self._commands = Commands(self._window, self._menus)
        return self._commands
