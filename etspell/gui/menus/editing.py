"""Undo, cut, paste and the rest, for the Edit menu and the menu under the pointer."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit, QMenu, QTextEdit

from etspell.gui.menus.entries import Key, add
from etspell.gui.widgets.editor import Editor
from etspell.gui.widgets.tabs import Tabs


class Editing:
    """The entries act on the field that has the focus, and else on the text."""

    def __init__(self, menu: QMenu, tabs: Tabs) -> None:
        self._tabs = tabs
        self._undo = add(menu, "&Undo", lambda: self._target().undo(), Key.Undo)
        self._redo = add(menu, "&Redo", lambda: self._target().redo(), Key.Redo)
        menu.addSeparator()
        self._cut = add(menu, "Cu&t", lambda: self._target().cut(), "Ctrl+X")  # Review has a use for Shift+Del.
        self._copy = add(menu, "&Copy", lambda: self._target().copy(), Key.Copy)
        add(menu, "&Paste", lambda: self._target().paste(), Key.Paste)
        add(menu, "Se&lect All", lambda: self._target().selectAll(), Key.SelectAll)
        self._actions = menu.actions()
        for action in self._actions:
            action.setShortcutVisibleInContextMenu(False)
        menu.aboutToShow.connect(self.refreshed)
        menu.aboutToHide.connect(self.enable_all)

    def refreshed(self) -> list[QAction]:
        target = self._target()
        if isinstance(target, QLineEdit):
            self._enable(target.isUndoAvailable(), target.isRedoAvailable(), target.hasSelectedText())
        else:
            buffer = target.document()
            self._enable(buffer.isUndoAvailable(), buffer.isRedoAvailable(), target.textCursor().hasSelection())
        return self._actions

    def enable_all(self) -> None:
        """Out of sight they are enabled, so that their keys work from the panels too."""
        self._enable(True, True, True)

    def _enable(self, undo: bool, redo: bool, selection: bool) -> None:
        for action, enabled in (
            (self._undo, undo),
            (self._redo, redo),
            (self._cut, selection),
            (self._copy, selection),
        ):
            action.setEnabled(enabled)

    def _target(self) -> QLineEdit | QTextEdit | Editor:
        focused = self._tabs.window().focusWidget()
        return focused if isinstance(focused, QLineEdit | QTextEdit) else self._tabs.editor
