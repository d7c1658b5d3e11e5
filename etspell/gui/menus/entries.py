"""Adding entries to a menu."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

Key = QKeySequence.StandardKey


def add(menu: QMenu, text: str, command: Callable[[], object], *keys: Key | str) -> QAction:
    """A standard key stands for all that the platform binds to it, which may be none."""
    action = menu.addAction(text)
    action.triggered.connect(lambda: command())
    if keys:
        bound = (QKeySequence.keyBindings(key) if isinstance(key, Key) else [QKeySequence(key)] for key in keys)
        action.setShortcuts(list({each.toString(): each for group in bound for each in group}.values()))
    return action


def add_switch(menu: QMenu, text: str, command: Callable[[], object], on: bool, *keys: Key | str) -> QAction:
    action = add(menu, text, command, *keys)
    action.setCheckable(True)
    action.setChecked(on)
    return action


def add_option(menu: QMenu, text: str, command: Callable[[], object], on: bool) -> QAction:
    """One of several that exclude each other. The menu is filled anew each time, so the group is only for its look."""
    action = add_switch(menu, text, command, on)
    action.setActionGroup(menu.findChild(QActionGroup, menu.title()) or _group_for(menu))
    return action


def changing_menu(title: str, fill: Callable[[QMenu], None], parent: QWidget) -> QMenu:
    menu = QMenu(title, parent)
    fill_on_opening(menu, fill)
    return menu


def fill_on_opening(menu: QMenu, fill: Callable[[QMenu], None]) -> None:
    def refill() -> None:
        # Not by `QAction.menu`, after which older PySide deletes a menu that is still in use.
        for submenu in menu.findChildren(QMenu, options=Qt.FindChildOption.FindDirectChildrenOnly):
            submenu.deleteLater()
        menu.clear()
        fill(menu)

    menu.aboutToShow.connect(refill)


def _group_for(menu: QMenu) -> QActionGroup:
    group = QActionGroup(menu)
    group.setObjectName(menu.title())
    group.setExclusionPolicy(QActionGroup.ExclusionPolicy.ExclusiveOptional)
    return group
