"""Opens the proofreader for each file, for the fronts that take flags: the commands and the language server."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING, NamedTuple

from etspell.automata import Progress
from etspell.library.library import Library
from etspell.library.projects.declarations import Declaration, with_declared
from etspell.library.projects.rules import NO_RULES, Rules, project_languages
from etspell.library.projects.settings import ProjectSettings
from etspell.proofing.checker import Checker

if TYPE_CHECKING:
    from etspell.proofing.proofreader import Proofreader


class Flags(NamedTuple):
    """Its languages take the place of a project's. Its lists and its checks to leave out add to the project's."""

    languages: tuple[str, ...] = ()
    rules: Rules = NO_RULES


class Choice(NamedTuple):
    """All that decides which proofreader a file gets."""

    languages: tuple[str, ...]
    rules: Rules


class Proofreaders:
    """Each is opened once. The methods raise ProjectError or DictionaryError."""

    def __init__(
        self,
        library: Library,
        flags: Flags,
        *,
        build: Callable[[Checker, frozenset[str]], "Proofreader"],
        warn: Callable[[str], object],
        progress: Callable[[], AbstractContextManager[Progress | None]] = nullcontext,
    ) -> None:
        self.library = library
        self._flags = flags
        self._build = build
        self._warn = warn
        self._progress = progress
        self._languages: dict[ProjectSettings, tuple[str, ...]] = {}
        self._checkers: dict[Choice, Checker] = {}
        self._proofreaders: dict[Choice, Proofreader] = {}

    @property
    def checkers(self) -> list[Checker]:
        return list(self._checkers.values())

    def choose(self, settings: ProjectSettings, declarations: Sequence[Declaration] = ()) -> Choice:
        """No languages at all stand for the system's."""
        if settings not in self._languages:
            self._languages[settings] = self._flags.languages or project_languages(settings, self.library)
        chosen = bool(self._flags.languages)
        languages = with_declared(self._languages[settings], declarations, self.library, chosen=chosen)
        return Choice(languages, Rules.of(settings).joined(self._flags.rules))

    def checker(self, choice: Choice) -> Checker:
        if choice not in self._checkers:
            with self._progress() as progress:
                checker = self.library.checker(choice.languages, progress)
            lists = choice.rules.give_lists_to(checker)
            for problem in checker.words.problems:
                self._warn(problem)
            for warning in lists.warnings if lists else ():
                self._warn(f"warning: {warning}")
            self._checkers[choice] = checker
        return self._checkers[choice]

    def proofreader(self, choice: Choice) -> "Proofreader":
        if choice not in self._proofreaders:
            self._proofreaders[choice] = self._build(self.checker(choice), choice.rules.without)
        return self._proofreaders[choice]
