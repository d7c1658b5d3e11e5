"""Gives office documents their author's name, and tells the writer what to know of one that has been opened."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject

from etspell.gui.documents.document import Document
from etspell.gui.preferences import Preferences
from etspell.gui.widgets.tabs import Page, Tabs


class OfficeFiles(QObject):
    def __init__(
        self, preferences: Preferences, tabs: Tabs, save_as: Callable[[Page], object], parent: QObject
    ) -> None:
        super().__init__(parent)
        self._preferences, self._tabs, self._save_as = preferences, tabs, save_as
        tabs.added.connect(self._name_author)
        preferences.changed.connect(self._follow_settings)

    def introduce(self, page: Page) -> None:
        document = page.document
        if (office := document.office) is None:
            return
        lines = [f"This {office.source.kind} is shown as its paragraphs, and saving keeps all its formatting."]
        if office.is_tracking:
            lines.append(f"Track Changes is on. {signing(office.author)}")
        if office.source.remark:
            lines.append(office.source.remark)
        if hindrance := document.file.hindrance():
            warning = f"“{document.title}” {hindrance}. Your changes can be saved as a copy."
            choices: dict[str, Callable[[], object]] = {
                "Save &As…": partial(self._save_as, page),
                "Dismiss": lambda: None,
            }
            page.notice.tell(" ".join([warning, *lines[1:]]), choices)
        else:
            page.notice.tell(" ".join(lines))

    def _follow_settings(self) -> None:
        for document in self._tabs.documents:
            self._name_author(document)

    def _name_author(self, document: Document) -> None:
        document.set_author(self._preferences.now.author)


def signing(author: str) -> str:
    """Say whose name tracked changes will bear."""
    from etspell.text.office.model import Revision

    advice = "" if author.strip() else " Set your name in Preferences."
    return f"Changes are signed “{Revision.now(author).author}”.{advice}"
