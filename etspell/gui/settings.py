"""What the editor remembers between runs, and the JSON file that holds it. A value that makes no sense is dropped."""

import json
from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any, Final, NamedTuple

from etspell.gui.stored import StoredFileError, check_version, is_text, texts
from etspell.text.files import write_atomically
from etspell.text.markup import SYNTAXES

VERSION: Final = 1
FONT_SIZES: Final = range(6, 97)
ZOOM_STEPS: Final = range(-6, 17)
LINE_WIDTHS: Final = range(40, 201)
PANEL_WIDTHS: Final = range(100, 4000)
APPEARANCES: Final = {"system": "Follow the &System", "light": "&Light", "dark": "&Dark"}

_FORMAT: Final = "etspell settings"
_MAX_BYTES: Final = 4_000_000
_RECENT_FILES: Final = 10
_REMEMBERED_FILES: Final = 200
_ALLOWED: Final[Mapping[str, Any]] = {
    "font_size": FONT_SIZES,
    "zoom": ZOOM_STEPS,
    "line_width": LINE_WIDTHS,
    "panel_width": PANEL_WIDTHS,
    "appearance": APPEARANCES,
    "syntax": SYNTAXES,
    "caret": range(2**31),
}


class FileChoices(NamedTuple):
    """What the user chose for one file. An empty value leaves the choice to the editor."""

    languages: tuple[str, ...] = ()
    syntax: str = ""
    encoding: str = ""
    caret: int = 0


class Settings(NamedTuple):
    welcomed: bool = False
    languages: tuple[str, ...] = ()
    font_family: str = ""
    font_size: int = 12
    zoom: int = 0
    appearance: str = "system"
    narrow_column: bool = True
    show_analyses: bool = False
    line_width: int = 84
    toolbar: bool = True
    checking: bool = True
    checks_off: tuple[str, ...] = ()
    check_capitals: bool = True
    all_red: bool = False
    correct_typing: bool = False
    deep_check: bool = False
    author: str = ""
    geometry: str = ""
    review_panel: bool = False
    word_panel: bool = False
    panel_width: int = 420
    recent_files: tuple[str, ...] = ()
    open_files: tuple[str, ...] = ()
    current_file: str = ""
    files: Mapping[str, FileChoices] = MappingProxyType({})

    @property
    def point_size(self) -> float:
        return round(self.font_size * 1.1**self.zoom, 1)

    def choices_for(self, path: Path | None) -> FileChoices:
        return self.files.get(str(path), FileChoices()) if path else FileChoices()

    def with_choices(self, path: Path, **changes: Any) -> "Settings":
        others = [item for item in self.files.items() if item[0] != str(path)][1 - _REMEMBERED_FILES :]
        return self._replace(files=dict([*others, (str(path), self.choices_for(path)._replace(**changes))]))

    def with_recent(self, path: Path) -> "Settings":
        return self._replace(recent_files=tuple(dict.fromkeys([str(path), *self.recent_files]))[:_RECENT_FILES])


def read_settings(path: Path) -> Settings:
    try:
        with path.open("rb") as file:
            record = json.loads(file.read(_MAX_BYTES))
    except (FileNotFoundError, NotADirectoryError):
        return Settings()
    except OSError as error:
        raise StoredFileError(f"{path}: {error.strerror}") from error
    except json.JSONDecodeError as error:
        raise StoredFileError(f"{path}: the file is damaged at line {error.lineno}: it is not valid JSON") from error
    except (ValueError, RecursionError) as error:
        raise StoredFileError(f"{path}: the file is damaged") from error
    check_version(record, _FORMAT, VERSION, path)
    files = record.get("files") if isinstance(record.get("files"), dict) else {}
    choices = {
        name: FileChoices(**_sound_values(FileChoices(), value))
        for name, value in files.items()
        if is_text(name) and isinstance(value, dict)
    }
    return Settings(**_sound_values(Settings(), record), files=choices)


def write_settings(path: Path, settings: Settings) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    files = {name: choices._asdict() for name, choices in settings.files.items()}
    record = {"format": _FORMAT, "version": VERSION, **settings._asdict(), "files": files}
    write_atomically(path, json.dumps(record, indent=1).encode() + b"\n")


def _sound_values(defaults: Settings | FileChoices, record: Mapping[str, Any]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name in (name for name in defaults._fields if name in record):
        value, default = record[name], getattr(defaults, name)
        if isinstance(default, tuple):
            values[name] = texts(value)
        elif type(value) is type(default) and (is_text(value) or isinstance(value, int)):
            values[name] = value if name not in _ALLOWED or value in _ALLOWED[name] else default
    return values
