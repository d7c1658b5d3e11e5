"""The menu bar. It starts with its titles alone, since the window's first picture needs no more."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenuBar

from etspell.gui.menus.parts import WindowParts

if TYPE_CHECKING:
    from etspell.gui.menus.commands import Commands

_TITLES = ("&File", "&Edit", "&View", "&Spelling", "&Language", "&Help")


class MenuBar(QMenuBar):
    def __init__(self, parts: WindowParts) -> None:
        super().__init__(parts.window)
        self._parts = parts
        self._menus = [self.addMenu(title) for title in _TITLES]
        self._commands: Commands | None = None

    def commands(self) -> "Commands":
        """The first call gives the menus their entries and keys."""
        if self._commands is None:
            from etspell.gui.menus.commands import Commands

            self._commands = Commands(self._parts, self._menus)
        return self._commands
