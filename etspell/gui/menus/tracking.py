"""Track Changes and Add Comment, which only an office document has."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from etspell.gui.files.office_files import signing
from etspell.gui.menus.entries import add, add_switch
from etspell.gui.menus.parts import WindowParts
from etspell.text.span import Span

_COMMENT_CHARACTERS = 80
_MUST_TRACK = "This document is protected so that every change is tracked."


class Tracking:
    def __init__(self, menu: QMenu, parts: WindowParts) -> None:
        self._tabs, self._window, self._report = parts.tabs, parts.window, parts.files.reported.emit
        menu.addSeparator()
        self._switch = add_switch(menu, "Trac&k Changes", self._toggle, False, "Ctrl+Shift+E")
        self._comment = add(menu, "Add Co&mment…", self._ask_for_comment, "Ctrl+Alt+M")
        parts.tabs.state_changed.connect(lambda: self._refresh())
        self._refresh()

    def _refresh(self) -> None:
        office = self._tabs.document.office if self._tabs.count() else None
        self._switch.setChecked(office is not None and office.is_tracking)
        for action in (self._switch, self._comment):
            action.setEnabled(office is not None)

    def _toggle(self) -> None:
        document = self._tabs.document
        if (office := document.office) is None:
            return
        if office.source.standing.must_track:
            self._report(_MUST_TRACK)
        else:
            document.set_tracking(not office.is_tracking)
            self._report(
                f"Track Changes is on. {signing(office.author)}" if office.is_tracking else "Track Changes is off"
            )
        self._refresh()

    def _ask_for_comment(self) -> None:
        from PySide6.QtWidgets import QInputDialog

        document, cursor = self._tabs.document, self._tabs.editor.textCursor()
        if (office := document.office) is None:
            return
        if not cursor.hasSelection():
            cursor.select(cursor.SelectionType.WordUnderCursor)
        if reason := office.comment_objection(Span(cursor.selectionStart(), cursor.selectionEnd())):
            self._report(reason)
            return

        def add_comment(text: str) -> None:
            if text.strip() and document.office is office:  # It may have been reloaded meanwhile.
                office.add_comment(Span(cursor.selectionStart(), cursor.selectionEnd()), text.strip())

        dialog = QInputDialog(self._window)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle("Add Comment")
        dialog.setLabelText("&Comment:")
        dialog.textValueSelected.connect(add_comment)
        dialog.resize(_COMMENT_CHARACTERS * dialog.fontMetrics().averageCharWidth(), dialog.sizeHint().height())
        dialog.open()
