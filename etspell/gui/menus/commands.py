"""Every command of the menu bar, with its keys."""

import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from etspell.gui.menus.choices import Choices
from etspell.gui.menus.editing import Editing
from etspell.gui.menus.entries import Key, add, add_option, add_switch, changing_menu
from etspell.gui.menus.parts import WindowParts
from etspell.gui.menus.tracking import Tracking
from etspell.gui.settings import APPEARANCES
from etspell.gui.spelling.hover import Hover
from etspell.gui.widgets.labels import menu_text

# Qt has no standard key for it on macOS, where Cmd+H hides the window, nor on a plain X11 desktop.
_REPLACE_KEY = "Ctrl+Alt+F" if sys.platform == "darwin" else "Ctrl+H"


class Commands(QObject):
    def __init__(self, parts: WindowParts, menus: Sequence[QMenu]) -> None:
        super().__init__(parts.window)
        file, edit, view, spelling, language, help_menu = menus
        self._parts = parts
        self._window = parts.window
        self._preferences = parts.services.preferences
        self._switches: dict[str, QAction] = {}
        self.choices = Choices(parts.tabs, parts.files, parts.languages, language)
        self.editing = Editing(edit, parts.tabs)
        self._fill_file(file)
        Tracking(edit, parts)
        self._fill_finding(edit)
        self._fill_view(view)
        self._fill_spelling(spelling)
        self._fill_help(help_menu)
        self._preferences.changed.connect(self._show_switches)
        self._show_switches()
        for menu in (file, spelling):
            menu.aboutToShow.connect(self._offer_formats)
        parts.tabs.switched.connect(self._offer_formats)
        Hover(parts.services.background, parts.tabs)

    def keys(self) -> list[tuple[str, str]]:
        """Each command that has a key, with that key as this platform writes it."""
        menus = self._window.menuBar().findChildren(QMenu)
        actions = (action for menu in menus for action in menu.actions() if action.shortcuts())
        native = QKeySequence.SequenceFormat.NativeText
        return [(action.iconText().rstrip("…"), action.shortcut().toString(native)) for action in actions]

    def _fill_file(self, menu: QMenu) -> None:
        files, tabs = self._parts.files, self._parts.tabs
        add(menu, "&New", files.new, Key.New, Key.AddTab)
        add(menu, "&Open…", files.choose_and_open, Key.Open)
        add(menu, "Open Fo&lder…", self._parts.projects.choose_folder, "Ctrl+Shift+O")
        menu.addMenu(changing_menu("Open &Recent", self._list_recent_files, menu))
        menu.addSeparator()
        add(menu, "&Save", lambda: files.save(tabs.page), Key.Save)
        add(menu, "Save &As…", lambda: files.save_as(tabs.page), Key.SaveAs, "Ctrl+Shift+S")
        add(menu, "Sa&ve All", self._save_all)
        reload = add(menu, "Reloa&d", lambda: files.reload(tabs.page))
        menu.aboutToShow.connect(lambda: reload.setEnabled(bool(tabs.document.stamp)))
        menu.addSeparator()
        menu.addMenu(self.choices.encoding)
        menu.addMenu(self.choices.line_ends)
        menu.addSeparator()
        add(menu, "&Print…", partial(self._print, to_pdf=False), Key.Print)
        add(menu, "Export as PD&F…", partial(self._print, to_pdf=True))
        menu.addSeparator()
        add(menu, "&Close Tab", lambda: files.close(tabs.page), "Ctrl+W", Key.Close)
        close_folder = add(menu, "Close Folder", self._parts.projects.close_folder)
        menu.aboutToShow.connect(lambda: close_folder.setEnabled(self._parts.projects.folder is not None))
        add(menu, "&Quit", self._window.close, "Ctrl+Q", Key.Quit).setMenuRole(QAction.MenuRole.QuitRole)

    def _fill_finding(self, menu: QMenu) -> None:
        workspace = self._parts.workspace
        menu.addSeparator()
        add(menu, "&Find…", lambda: workspace.find_bar().begin(replacing=False), Key.Find)
        add(menu, "Find &Next", lambda: workspace.find_bar().step(backwards=False), Key.FindNext)
        add(menu, "Find Pre&vious", lambda: workspace.find_bar().step(backwards=True), Key.FindPrevious)
        add(menu, "R&eplace…", lambda: workspace.find_bar().begin(replacing=True), _REPLACE_KEY, Key.Replace)
        add(menu, "&Go to Line…", workspace.go_to_line, "Ctrl+L")
        menu.addSeparator()
        preferences = add(menu, "Preference&s…", self._show_preferences, "Ctrl+,", Key.Preferences)
        preferences.setMenuRole(QAction.MenuRole.PreferencesRole)

    def _fill_view(self, menu: QMenu) -> None:
        style, tabs = self._parts.text_style, self._parts.tabs
        self._add_setting(menu, "&Analyses in the Correction Menu", "show_analyses")
        self._add_setting(menu, "&Word Panel", "word_panel", "F9")
        add(menu, "Go to the &Folder Panel", self._parts.workspace.go_to_folder, "F6")
        menu.addSeparator()
        add(menu, "Zoom &In", partial(style.zoom, 1), Key.ZoomIn, "Ctrl+=")
        add(menu, "Zoom &Out", partial(style.zoom, -1), Key.ZoomOut)
        add(menu, "Actual &Size", style.reset_zoom, "Ctrl+0")
        self._add_setting(menu, "&Toolbar", "toolbar")
        self._add_setting(menu, "&Comfortable Line Width", "narrow_column")
        menu.addMenu(changing_menu("Appea&rance", self._list_appearances, menu))
        menu.addSeparator()
        # Not the standard keys, which on KDE take Ctrl+. as well. Ctrl+Tab is the tab widget's own.
        add(menu, "&Next Tab", partial(tabs.step, 1), "Ctrl+PgDown")
        add(menu, "&Previous Tab", partial(tabs.step, -1), "Ctrl+PgUp")

    def _fill_spelling(self, menu: QMenu) -> None:
        spelling, tabs = self._parts.spelling, self._parts.tabs
        self._switches["review_panel"] = add_switch(menu, "&Review", self._parts.workspace.toggle_review, False, "F7")
        add(menu, "&Fix All Sure…", spelling.fix_all_sure, "Shift+F7")
        add(menu, "Restore &Letters", lambda: self._parts.languages.restore_letters())
        self._add_setting(menu, "Correct as I T&ype", "correct_typing")
        self._switches["deep_check"] = add_switch(menu, "&Deep Check", self._toggle_deep_check, False)
        menu.addSeparator()
        add(menu, "&Next Mistake", spelling.go_to_next, "F8")
        add(menu, "&Previous Mistake", spelling.go_to_previous, "Shift+F8")
        add(menu, "Show &Corrections", lambda: tabs.editor.request_menu_at_caret(), "Ctrl+.", "Shift+F10")
        add(menu, "Take &Top Suggestion", spelling.take_top_suggestion, "Ctrl+;")
        add(menu, "&Add to Dictionary", spelling.add_word_at_caret, "Ctrl+Shift+D")
        add(menu, "Add to Pro&ject Words", spelling.add_project_word_at_caret)
        menu.addSeparator()
        add(menu, "Stop &Ignoring Words", spelling.stop_ignoring)
        menu.addMenu(self.choices.syntax)

    def _fill_help(self, menu: QMenu) -> None:
        add(menu, "&Help", self._show_help, Key.HelpContents, "F1")
        add(menu, "&Sample Text", self._parts.session.show_sample)
        add(menu, "&About etspell", self._show_about).setMenuRole(QAction.MenuRole.AboutRole)

    def _add_setting(self, menu: QMenu, text: str, name: str, *keys: str) -> None:
        self._switches[name] = add_switch(menu, text, partial(self._preferences.toggle, name), False, *keys)

    def _toggle_deep_check(self) -> None:
        from etspell.gui.dictionaries.deep_check import DeepCheckSwitch

        window = self._window
        (window.findChild(DeepCheckSwitch) or DeepCheckSwitch(self._parts.services, window)).toggle()
        self._show_switches()  # It is not on until its model is there.

    def _save_all(self) -> None:
        """A text that has no file yet is left for Save As."""
        for page in self._parts.tabs.pages:
            if page.document.path and page.document.needs_saving:
                self._parts.files.save(page)

    def _show_preferences(self) -> None:
        from etspell.gui.preferences_dialog import PreferencesDialog

        PreferencesDialog(self._preferences, self._window).open()

    def _print(self, *, to_pdf: bool) -> None:
        from etspell.gui.printing import Printing

        printing = Printing(self._parts.tabs.page, self._parts.files.reported.emit)
        (printing.choose_pdf if to_pdf else printing.choose_printer)()

    def _offer_formats(self) -> None:
        for menu in (self.choices.syntax, self.choices.encoding, self.choices.line_ends):
            menu.setEnabled(self._parts.tabs.document.office is None)

    def _show_switches(self) -> None:
        for name, action in self._switches.items():
            action.setChecked(getattr(self._preferences.now, name))

    def _list_recent_files(self, menu: QMenu) -> None:
        recent = [Path(name) for name in self._preferences.now.recent_files]
        for path in recent:
            add(menu, menu_text(f"{path.name}  –  {path.parent}"), partial(self._parts.files.opener.open, path))
        menu.addSeparator()
        add(menu, "&Clear the List", partial(self._preferences.set, recent_files=())).setEnabled(bool(recent))

    def _list_appearances(self, menu: QMenu) -> None:
        for name, title in APPEARANCES.items():
            chosen = name == self._preferences.now.appearance
            add_option(menu, title, partial(self._preferences.set, appearance=name), chosen)

    def _show_help(self) -> None:
        from etspell.gui.widgets.help import HelpDialog

        dialog = self._window.findChild(HelpDialog) or HelpDialog(self.keys(), self._window)
        dialog.show()
        dialog.activateWindow()

    def _show_about(self) -> None:
        from etspell.gui.widgets.about import AboutDialog

        AboutDialog(self._window).open()
