"""What `check`, `proofread` and `fix` share: each file in turn, with what its project and the flags ask for."""

from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from etspell.automata import DictionaryError, Progress
from etspell.cli import inputs, terminal
from etspell.cli.opening import names_in, warn
from etspell.cli.second_core import map_on_two_cores
from etspell.library import Folders, Library
from etspell.library.files.prose_file import ProseFile
from etspell.library.projects.declarations import UncheckedTranslation, declarations_in
from etspell.library.projects.proofreaders import Choice, Flags, Proofreaders
from etspell.library.projects.rules import Rules
from etspell.library.projects.settings import NO_PROJECT, Mention, ProjectSettings, SettingsFinder, absolute
from etspell.proofing.checker import Checker
from etspell.proofing.foreign_text import main_foreign_language
from etspell.text.files import BinaryFileError, TextFileError
from etspell.text.prose import Prose

if TYPE_CHECKING:
    from etspell.library.projects.project import Project
    from etspell.proofing.index.counts import Counts
    from etspell.proofing.masked_model.model import MaskedModel
    from etspell.proofing.proofreader import Proofreader


def proofreaders_for(options: Namespace) -> Proofreaders:
    """A wrong flag ends the command here, before any file is read."""
    languages = tuple(name for given in options.languages for name in names_in(given))
    rules = Rules(tuple(Mention(path, "") for path in options.words), frozenset(getattr(options, "without", ())))
    warnings: list[str] = []

    @contextmanager
    def opening() -> Iterator[Progress]:
        """A warning waits until the bar has gone."""
        with terminal.progress_bar("Preparing the dictionary") as progress:
            yield progress
        while warnings:
            warn(warnings.pop(0))

    proofreaders = Proofreaders(
        Library(warn=warnings.append),
        Flags(languages, rules),
        build=partial(_build_proofreader, _open_model() if getattr(options, "deep", False) else None),
        warn=terminal.complain,
        progress=opening,
    )
    if rules.without:
        proofreaders.proofreader(proofreaders.choose(NO_PROJECT))
    elif languages or rules.lists:
        proofreaders.checker(proofreaders.choose(NO_PROJECT))
    return proofreaders


def _open_model() -> "MaskedModel":
    from etspell.library.deep_model.store import ModelStore

    return ModelStore(Folders.default()).open()


def _build_proofreader(model: "MaskedModel | None", checker: Checker, without: frozenset[str]) -> "Proofreader":
    from etspell.proofing.proofreader import Proofreader  # `check` starts sooner without it.

    progress = partial(terminal.progress_bar, "Deep check")
    try:
        return Proofreader(checker, without, model=model, progress=progress, map_batches=map_on_two_cores)
    except ValueError as error:
        raise terminal.CommandError(str(error)) from None


class Texts:
    """The files that the arguments name. A bad file does not stop the rest."""

    def __init__(self, options: Namespace) -> None:
        self._options = options
        self._proofreaders = proofreaders_for(options)
        self._finder = SettingsFinder()
        self._told: set[str] = set()
        self._project_folder: Path | None = None  # of the file that is being handled
        self._projects: dict[Path, Project] = {}

    def each(self, handle: Callable[[ProseFile, Prose, "Proofreader"], int], endings: tuple[str, ...]) -> int:
        """Call `handle` with each file, its prose and its proofreader, and return the worst status."""

        def proofread(file: ProseFile, choice: Choice) -> int:
            proofreader = self._proofreaders.proofreader(choice)
            self.remark_if_foreign(file, prose := file.prose(), proofreader.checker)
            return handle(file, prose, proofreader)

        return self._each(proofread, endings)

    def each_with_checker(self, handle: Callable[[ProseFile, Checker], int], endings: tuple[str, ...]) -> int:
        """Like `each`, but sooner: no check is loaded, and `handle` calls `remark_if_foreign` with its own prose."""
        return self._each(lambda file, choice: handle(file, self._proofreaders.checker(choice)), endings)

    def remark_if_foreign(self, file: ProseFile, prose: Prose, checker: Checker) -> None:
        """An office document that marks other languages has been dealt with by those marks."""
        if not file.zones and (code := main_foreign_language(prose.text, checker)):
            from etspell.library.foreign_remark import remark_on_foreign_text

            terminal.complain(f"{file.name}: {remark_on_foreign_text(code, self._proofreaders.library)}")

    def others(self, file: ProseFile) -> "Counts | None":
        """Return the counts of the other files in the project of the one that is being handled."""
        if (folder := self._project_folder) is None:
            return None
        if folder not in self._projects:
            from etspell.library.projects.project import Project

            self._projects[folder] = Project(folder, self._read_to_count)
            self._projects[folder].refresh()
        return self._projects[folder].others(absolute(file.name))

    def _read_to_count(self, path: Path) -> ProseFile:
        return ProseFile.read(path, encoding=self._options.encoding).with_choices(syntax=self._options.syntax)

    def _each(self, handle: Callable[[ProseFile, Choice], int], endings: tuple[str, ...]) -> int:
        status = terminal.CLEAN
        for source in inputs.sources(self._options.paths, endings):
            try:
                if isinstance(source, TextFileError):
                    raise source
                if prepared := self._prepare(source):
                    status = max(status, handle(*prepared))
            except UncheckedTranslation as remark:
                terminal.complain(f"{remark} The file is not checked.")
            except (TextFileError, DictionaryError) as error:
                if str(error) not in self._told:  # Wrong settings fail each of their files in the same words.
                    self._told.add(str(error))
                    terminal.complain(error)
                status = terminal.FAILED
        return status

    def _prepare(self, source: inputs.Source) -> tuple[ProseFile, Choice] | None:
        """Return None for a file that is to be passed over."""
        options, proofreaders = self._options, self._proofreaders
        if (settings := self._settings_for(source)) is None:
            return None
        named_folder = absolute(source.folder) if source.folder else None
        self._project_folder = None if inputs.is_stream(source.path) else settings.folder or named_folder
        usual = proofreaders.choose(settings)
        try:
            file = inputs.read(source.path, options.encoding, lambda word: proofreaders.checker(usual).check(word))
        except BinaryFileError:
            if source.folder:
                return None  # Only its name looked like prose, and nobody has asked for it.
            raise
        file = file.with_choices(syntax=options.syntax, languages=usual.languages)
        choice = proofreaders.choose(settings, declarations_in(file))
        checker, without = proofreaders.checker(choice), choice.rules.without
        return file.with_zones(checker, proofreaders.library, without, tell=terminal.complain), choice

    def _settings_for(self, source: inputs.Source) -> ProjectSettings | None:
        """Return None if they exclude the file. That holds for a named one too, as pre-commit names them all."""
        if inputs.is_stream(source.path):
            try:
                return self._finder.for_folder(".")
            except FileNotFoundError:  # The working folder has been deleted.
                return NO_PROJECT
        settings = self._finder.for_file(source.path)
        if not settings.excludes(source.path):
            return settings
        if not source.folder:
            terminal.complain(f"{source.path}: passed over, since {settings.path} excludes it")
        return None
