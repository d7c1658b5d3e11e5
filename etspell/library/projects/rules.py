"""What a file is checked with, as far as its project's settings say it."""

import os
from typing import TYPE_CHECKING, Final, NamedTuple

from etspell.automata import DictionaryError
from etspell.library.library import Library
from etspell.library.projects.settings import Mention, ProjectError, ProjectSettings

if TYPE_CHECKING:
    from etspell.library.projects.word_lists import WordLists
    from etspell.proofing.checker import Checker


class Rules(NamedTuple):
    """What holds for a file besides its languages. Files with equal rules and languages can share a proofreader."""

    lists: tuple[Mention, ...] = ()
    without: frozenset[str] = frozenset()

    @classmethod
    def of(cls, settings: ProjectSettings) -> "Rules":
        lists = tuple(Mention(str(settings.located(name)), place) for name, place in settings.words)
        return cls(lists, frozenset(settings.without))

    def joined(self, other: "Rules") -> "Rules":
        return Rules(self.lists + other.lists, self.without | other.without)

    def give_lists_to(self, checker: "Checker") -> "WordLists | None":
        """Raises ProjectError if one cannot be read."""
        if not self.lists:
            return None
        from etspell.library.projects.word_lists import WordLists

        checker.words.follow_lists(lists := WordLists(self.lists))
        return lists


NO_RULES: Final = Rules()


def project_languages(settings: ProjectSettings, library: Library) -> tuple[str, ...]:
    """Return what the library can open. A dictionary's file counts from the settings, never from the working folder."""
    languages = []
    for name, place in settings.languages:
        path = settings.located(name)
        try:
            languages.append(library.language_called(name))
        except DictionaryError as error:
            if not any(map(os.path.isfile, (f"{path}", f"{path}.dic"))):
                raise ProjectError(f"{place}: {error}") from None
            languages.append(str(path))
    return tuple(languages)
