"""The languages that a text itself asks for: in a comment `etspell: language NAME`, or in a PO file's header."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from etspell.automata import DictionaryError
from etspell.library import names
from etspell.library.files.prose_file import ProseFile
from etspell.library.library import Library
from etspell.library.projects.settings import ProjectError
from etspell.text.markup import declared_languages


class Declaration(NamedTuple):
    name: str
    file_name: str
    line: int
    is_main: bool = False
    """It is said of the whole text."""


class DeclarationError(ProjectError):
    """The text asks for a language that has no dictionary."""

    def __init__(self, declaration: Declaration, cause: str) -> None:
        super().__init__(f"{declaration.file_name}, line {declaration.line}: {cause}")
        self.line = declaration.line


class UncheckedTranslation(DeclarationError):
    """That is nobody's mistake: a folder of translations has more languages than anyone has dictionaries."""


def declarations_in(file: ProseFile) -> tuple[Declaration, ...]:
    main, named = declared_languages(file.text, file.syntax)
    found = [Declaration(main, file.name, _line_of("Language:", file.text), is_main=True)] if main else []
    for name in dict.fromkeys(named):
        line = _line_of(rf"etspell:\s*language\s+{re.escape(name)}(?!\w)", file.text)
        found.append(Declaration(name, file.name, line))
    return tuple(found)


def with_declared(
    languages: Sequence[str], declarations: Sequence[Declaration], library: Library, *, chosen: bool
) -> tuple[str, ...]:
    """Return the languages to open for a file that would otherwise get `languages`, or with none the system's.

    A translation's own language takes their place, unless the user has `chosen` them. Raises DeclarationError.
    """
    for declaration in declarations:
        name, is_main = declaration.name, declaration.is_main
        if is_main and any(_may_serve(each, name) for each in languages):
            continue
        try:
            found = library.language_called(name, any_region=is_main)
        except DictionaryError as error:
            raise (UncheckedTranslation if is_main else DeclarationError)(declaration, str(error)) from None
        languages = [found] if is_main and not chosen else [*(languages or [library.default_language()]), found]
    return tuple(dict.fromkeys(languages))


def _line_of(pattern: str, text: str) -> int:
    found = re.search(pattern, text)
    return 1 + len(re.findall(r"\r\n?|\n", text[: found.start() if found else 0]))


def _may_serve(dictionary: str, language: str) -> bool:
    """A dictionary whose name does not tell its language, such as `terms.etd`, may be meant for any."""
    own, wanted = names.meant_by(Path(dictionary).stem), names.meant_by(language)
    return own is None or (wanted is not None and own.language == wanted.language)
