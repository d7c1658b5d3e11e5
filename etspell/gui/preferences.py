"""The settings in use: changed at once in memory, and on disk in the background."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from etspell.gui.background import Background
from etspell.gui.settings import Settings, read_settings, write_settings
from etspell.gui.stored import LaterVersionError, StoredFileError


class Preferences(QObject):
    changed = Signal()
    failed = Signal(str)

    def __init__(self, path: Path, background: Background, parent: QObject) -> None:
        super().__init__(parent)
        self._path = path
        self._background = background
        self._has_failed = False
        self.problem = ""
        self.now = Settings()
        try:
            self.now = read_settings(path)
        except StoredFileError as error:
            self.problem = f"The default settings are in use. {error}."

    def set(self, **values: Any) -> None:
        self.change(lambda settings: settings._replace(**values))

    def toggle(self, name: str) -> None:
        self.set(**{name: not getattr(self.now, name)})

    def remember(self, path: Path | None, **choices: Any) -> None:
        if path is not None:
            self.change(lambda settings: settings.with_choices(path, **choices))

    def change(self, change: Callable[[Settings], Settings]) -> None:
        before, self.now = self.now, change(self.now)
        if self.now != before:
            self._background.write(self, lambda: self._store(change, before), self._complain)
            self.changed.emit()

    def _store(self, change: Callable[[Settings], Settings], fallback: Settings) -> None:
        """Apply the change to what is on disk now, which another running copy may have written."""
        try:
            stored = read_settings(self._path)
        except LaterVersionError:
            return
        except StoredFileError:
            self._path.replace(self._path.with_suffix(".damaged"))
            stored = fallback
        write_settings(self._path, change(stored))

    def _complain(self, cause: str) -> None:
        if not self._has_failed:
            self._has_failed = True
            self.failed.emit(f"The settings cannot be saved. {cause}")
