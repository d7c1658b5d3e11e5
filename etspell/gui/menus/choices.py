"""The menus of a document's properties, shared by the menu bar and the status bar."""

from functools import partial

from PySide6.QtWidgets import QMenu

from etspell.gui.files.commands import FileCommands
from etspell.gui.languages.commands import LanguageCommands
from etspell.gui.menus.entries import add, add_option, add_switch, changing_menu, fill_on_opening
from etspell.gui.widgets.labels import menu_text
from etspell.gui.widgets.tabs import Tabs
from etspell.library import names
from etspell.text.files import ENCODINGS
from etspell.text.files.line_ends import NAMES, LineEnds
from etspell.text.markup import SYNTAXES

_PLATFORMS = {"\n": "Linux, macOS", "\r\n": "Windows", "\r": "classic Mac OS"}


class Choices:
    def __init__(self, tabs: Tabs, files: FileCommands, languages: LanguageCommands, language: QMenu) -> None:
        """`language` is the bar's menu, still empty."""
        parent = tabs.window()
        self._tabs = tabs
        self._files = files
        self._languages = languages
        self.language = language
        fill_on_opening(language, self._list_languages)
        self.syntax = changing_menu("&Markup", self._list_syntaxes, parent)
        self.encoding = changing_menu("&Encoding", self._list_encodings, parent)
        self.line_ends = changing_menu("&Line Ends", self._list_line_ends, parent)
        # macOS leaves an empty menu out of its bar.
        self.language.addAction("Loading…")

    def _list_languages(self, menu: QMenu) -> None:
        languages, document = self._languages, self._tabs.document
        several, others = QMenu("&Several at Once", menu), QMenu("&Other Installed Languages", menu)
        for entry in languages.entries():
            title, on = menu_text(entry.title), entry.name in document.languages
            place = menu if entry.ready or on else others
            if len(document.languages) > 1:  # A check box adds or removes, and only a radio button switches.
                add_switch(place, title, partial(languages.toggle, entry), on)
            else:
                add_option(place, title, partial(languages.switch_to, entry), on)
                add_switch(several, title, partial(languages.toggle, entry), on)
        menu.addSeparator()
        for submenu in (others, several):
            if not submenu.isEmpty():
                menu.addMenu(submenu)
        add(menu, "De&tect from the Text", languages.detect)
        menu.addSeparator()
        add(menu, "&Add a Language…", languages.add_language)
        add(menu, "&Load Dictionary…", languages.load_dictionary)
        add(menu, "&Dictionaries…", languages.manage_dictionaries)
        for name in document.languages:
            which = f" in {menu_text(names.title(name))}" if len(document.languages) > 1 else ""
            add(menu, f"&Personal Words{which}…", partial(languages.edit_personal_words, name))

    def _list_syntaxes(self, menu: QMenu) -> None:
        for name, syntax in SYNTAXES.items():
            add_option(
                menu, syntax.title, partial(self._files.set_syntax, name), name == self._tabs.document.check.syntax
            )

    def _list_encodings(self, menu: QMenu) -> None:
        page, files = self._tabs.page, self._files
        current, bom, _ = page.document.format
        saving, reopening = menu.addMenu("&Save In"), menu.addMenu("&Reopen As")
        reopening.setEnabled(bool(page.document.stamp))
        for encoding, title in ENCODINGS.items():
            # Few programs recognise UTF-16 or UTF-32 without the mark.
            marked = bom if encoding == current else encoding.startswith(("utf-16", "utf-32"))
            add_option(saving, title, partial(files.set_encoding, encoding, marked), encoding == current)
            add(reopening, title, partial(files.reload, page, encoding))
        mark = add_switch(menu, "&Byte-Order Mark", partial(files.set_encoding, current, not bom), bom)
        mark.setEnabled(current.startswith("utf"))

    def _list_line_ends(self, menu: QMenu) -> None:
        current = self._tabs.document.format.line_ends
        for ending, name in NAMES.items():
            title = f"{name} ({_PLATFORMS[ending]})"
            add_option(menu, title, partial(self._files.set_line_end, ending), current == LineEnds(ending))
