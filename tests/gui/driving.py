"""Works the real window as a user does: by keys, clicks and menus."""

import time
from contextlib import contextmanager

from PySide6.QtCore import QMimeData, QPoint, Qt, QTimer, QUrl
from PySide6.QtGui import QContextMenuEvent, QDragEnterEvent, QDropEvent, QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QMenu, QMessageBox

from etspell.gui.slices import Slices
from etspell.gui.utf16 import unit_length
from etspell.gui.window import MainWindow
from etspell.library import Library
from etspell.text.span import Span
from tests.patience import PATIENCE_SECONDS


def drop(widget, *paths):
    """As with Shift held, which asks for a move. Return what the file manager is told to do."""
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    actions = Qt.DropAction.CopyAction | Qt.DropAction.MoveAction
    for kind in (QDragEnterEvent, QDropEvent):
        event = kind(QPoint(20, 20), actions, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier)
        QApplication.sendEvent(widget, event)
        assert event.isAccepted()
        assert event.dropAction() == Qt.DropAction.CopyAction
    return event.dropAction()


def wait_until(condition):
    """Unlike Qt's own waits, this lets go of the GIL."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        QApplication.processEvents()
        time.sleep(0.001)
    return result


def entries(menu):
    return [action.iconText().rstrip("…") for action in menu.actions() if action.text().strip() and action.isVisible()]


def entry(menu, text):
    return next(action for action in menu.actions() if action.iconText().startswith(text))


def submenu(window, action):
    """After `QAction.menu`, older PySide would delete the menu."""
    return next(menu for menu in window.findChildren(QMenu) if menu.menuAction() == action)


def click_entry(menu, text):
    QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(entry(menu, text)).center())


class Driver:
    def __init__(self, files, *, first_start=False):
        self.window = MainWindow(Library())
        self.services, self.tabs, self.status = self.window.services, self.window.tabs, self.window.status
        if not first_start:
            self.services.preferences.set(welcomed=True)
        self.window.session.begin(files)
        self.window.show()
        self.window.menus.commands()  # sooner than the window would

    @property
    def editor(self):
        return self.tabs.editor

    @property
    def document(self):
        return self.tabs.document

    @property
    def text(self):
        return self.document.buffer.exact_text()

    @property
    def notice(self):
        return self.tabs.page.notice.text

    @property
    def titles(self):
        return [self.tabs.tabText(index) for index in range(self.tabs.count())]

    def settle(self):
        busy = (self.window.files.opener, self.services.background, self.window.languages, self.window.projects)
        wait_until(lambda: not any(each.busy for each in busy) and self.document.check.settled)
        wait_until(lambda: not any(slices.running for slices in self.window.findChildren(Slices)))
        wait_until(lambda: not self.services.background.busy)
        QApplication.processEvents()

    def underlined(self):
        self.settle()
        buffer = self.document.buffer
        return [buffer.read(*span) for span in self.document.check.underlines(0, buffer.length())]

    def focused(self):
        if not (popup := QApplication.activePopupWidget()) and not self.window.isActiveWindow():
            self.window.activateWindow()
            wait_until(self.window.isActiveWindow)
        return popup or self.window.focusWidget()

    def type(self, text):
        for character in text:
            if character == "\n":
                self.press("Return")
            else:
                event = QKeyEvent(QKeyEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, character)
                QApplication.sendEvent(self.focused(), event)

    def press(self, *keys):
        for key in keys:
            QTest.keySequence(self.focused(), QKeySequence(key))

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.press("Ctrl+V")
        self.settle()

    def open(self, path):
        self.window.files.opener.open(path)
        self.settle()

    def choose(self, *path):
        """Go through the menu bar, by the beginnings of the entries' names."""
        menu = self.window.menus
        for name in path[:-1]:
            menu = submenu(self.window, entry(menu, name))
            menu.aboutToShow.emit()
        action = entry(menu, path[-1])
        assert action.isEnabled()
        action.trigger()

    def span_of(self, word):
        text = self.document.buffer.read(0, self.document.buffer.length())
        start = unit_length(text[: text.index(word)])
        return Span(start, start + unit_length(word))

    def right_click(self, word, *, wait=True) -> QMenu:
        box = next(self.editor.boxes([self.span_of(word)]))
        point = QPoint(round(box.left + box.right) // 2, round(box.top + box.bottom) // 2)
        return self.right_click_at(point, wait=wait)

    def right_click_at(self, point: QPoint, *, wait=True) -> QMenu:
        viewport = self.editor.viewport()
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, viewport.mapToGlobal(point))
        QApplication.sendEvent(viewport, event)
        return self.menu(wait=wait)

    def menu(self, *, wait=True) -> QMenu:
        menu = wait_until(QApplication.activePopupWidget)
        if wait:
            self.settle()
        return menu

    @contextmanager
    def answering(self, *answers):
        """Answer each dialog: a message box by a button's name, a file chooser by a path. Yields their texts."""
        waiting, asked = list(answers), []

        def answer():
            dialog = QApplication.activeModalWidget()
            if isinstance(dialog, QMessageBox):
                asked.append(dialog.text())
                wanted = waiting.pop(0) if waiting else "no dialog"
                buttons = [button for button in dialog.buttons() if button.text().replace("&", "").startswith(wanted)]
                buttons[0].click() if buttons else dialog.reject()
                assert buttons, f"expected {wanted}: {asked}"
            elif isinstance(dialog, QFileDialog):
                dialog.findChild(QLineEdit, "fileNameEdit").setText(str(waiting.pop(0)))
                dialog.accept()

        timer = QTimer(interval=5)
        timer.timeout.connect(answer)
        timer.start()
        try:
            yield asked
            wait_until(lambda: not waiting)
        finally:
            timer.stop()

    def quit(self):
        assert self.window.close()
        self.services.background.close()
