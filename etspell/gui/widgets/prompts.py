"""The questions that the editor asks. Names and causes are shown as plain text."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from etspell.text import office
from etspell.text.markup import SYNTAXES

_KINDS = {"Word and OpenDocument": office.ENDINGS} | {each.title: each.endings for each in SYNTAXES.values()}
_FILTERS = ";;".join(["All files (*)", *(f"{title} (*{' *'.join(endings)})" for title, endings in _KINDS.items())])
_Button = QMessageBox.StandardButton
_Role = QMessageBox.ButtonRole


class Prompts:
    def __init__(self, window: QWidget) -> None:
        self._window = window

    def files_to_open(self, folder: Path) -> list[Path]:
        names, _ = QFileDialog.getOpenFileNames(self._window, "Open", str(folder), _FILTERS)
        return [Path(name) for name in names]

    def file_to_save(self, proposal: Path) -> Path | None:
        name, _ = QFileDialog.getSaveFileName(self._window, "Save As", str(proposal), _FILTERS)
        return Path(name) if name else None

    def save_changes(self, title: str) -> bool | None:
        """True to save, False to discard, None to cancel."""
        box = self._box(f"Save the changes to “{title}”?", "If you don’t, they will be lost.")
        box.setStandardButtons(_Button.Save | _Button.Discard | _Button.Cancel)
        box.button(_Button.Discard).setText("&Don’t Save")
        box.setDefaultButton(_Button.Save)
        answer = box.exec()
        box.deleteLater()
        return {_Button.Save.value: True, _Button.Discard.value: False}.get(answer)

    def overwrite_changed(self, title: str) -> bool:
        question = f"“{title}” has been changed by another program."
        return self._confirm(question, "Saving will replace those changes with yours.", "&Overwrite", safe=False)

    def lose_changes(self, title: str) -> bool:
        return self._confirm(f"Read “{title}” again?", "Your unsaved changes will be lost.", "&Reload", safe=False)

    def switch_to_utf8(self, character: str, encoding: str) -> bool:
        question = f"{encoding} cannot hold the character “{character}” (U+{ord(character[0]):04X})."
        return self._confirm(question, "UTF-8 can hold every character.", "Save as &UTF-8", safe=True)

    def save_elsewhere(self, title: str, cause: str) -> bool:
        return self._confirm(f"“{title}” was not saved. Your text is still here.", cause, "Save &As…", safe=True)

    def complain(self, headline: str, cause: str) -> None:
        box = self._box(headline, cause)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()

    def _confirm(self, question: str, detail: str, verb: str, *, safe: bool) -> bool:
        box = self._box(question, detail)
        yes, cancel = box.addButton(verb, _Role.AcceptRole), box.addButton(_Button.Cancel)
        box.setDefaultButton(yes if safe else cancel)
        box.exec()
        box.deleteLater()
        return box.clickedButton() is yes

    def _box(self, headline: str, detail: str) -> QMessageBox:
        # One label, since older versions of Qt guess at rich text in the informative one.
        box = QMessageBox(QMessageBox.Icon.Warning, "etspell", "", parent=self._window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText(f"{headline}\n\n{detail}")
        return box
