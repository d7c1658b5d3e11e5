"""Opens a proofreader for each set of languages in the background, and keeps them agreed on the user's own words."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QFileSystemWatcher, QObject, Signal

from etspell.automata import Cancellation, DictionaryError
from etspell.gui.background import Background, Job
from etspell.gui.preferences import Preferences
from etspell.gui.settings import Settings
from etspell.gui.timers import Delay
from etspell.library import Library
from etspell.library.projects.rules import NO_RULES, Rules
from etspell.library.projects.settings import ProjectError
from etspell.text.context import Context

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker
    from etspell.proofing.masked_model.model import MaskedModel
    from etspell.proofing.proofreader import Proofreader


class Opened(NamedTuple):
    proofreader: "Proofreader | None"
    problems: Sequence[str] = ()


def _open(
    library: Library,
    languages: Sequence[str],
    rules: Rules,
    settings: Settings,
    model: "MaskedModel | None",
    cancel: Cancellation,
) -> Opened:
    from etspell.proofing.checks import check_titles
    from etspell.proofing.proofreader import Proofreader

    checker, problems = library.usable_checker(languages, lambda _fraction: cancel.raise_if_cancelled())
    if checker is None:
        return Opened(None, problems)
    checker.accepts_capitals = not settings.check_capitals
    try:
        rules.give_lists_to(checker)
    except ProjectError as error:
        problems.append(str(error))
    checks_off = check_titles().keys() & settings.checks_off if settings.checks_off else ()
    proofreader = Proofreader(checker, {*checks_off, *rules.without}, model=model)
    proofreader.load_for_quick_checks()
    return Opened(proofreader, [*problems, *checker.words.problems])


def _open_model(library: Library, _cancel: Cancellation) -> "MaskedModel":
    from etspell.library.deep_model.store import ModelStore

    return ModelStore(library.folders).open(threads=1)  # The other cores are the writer's.


class Checkers(QObject):
    verdicts_changed = Signal()
    pick_changed = Signal(str)  # the slip for which a correction was remembered or forgotten
    outdated = Signal()
    failed = Signal(str)

    def __init__(self, library: Library, background: Background, preferences: Preferences, parent: QObject) -> None:
        super().__init__(parent)
        self._preferences = preferences
        self._opened_with = preferences.now
        preferences.changed.connect(self._follow_settings)
        self._library = library
        self._background = background
        self._open: dict[tuple[tuple[str, ...], Rules], Proofreader] = {}
        self._ignored: set[str] = set()
        self._model: MaskedModel | None = None
        self._opening_model: Job | None = None
        self._watcher = QFileSystemWatcher(self)
        self._refresh_soon = Delay(self, 100, self.refresh)
        self._warm_soon = Delay(self, 400, self._warm_up)
        self._watcher.directoryChanged.connect(self._refresh_soon.request)
        self._watcher.fileChanged.connect(self._refresh_soon.request)

    def request(
        self,
        owner: QObject,
        languages: tuple[str, ...],
        done: Callable[["Proofreader | None"], None],
        rules: Rules = NO_RULES,
    ) -> Job | None:
        """With no languages, open the system's. If they are open already, `done` is called at once."""
        if known := self._open.get((languages, rules)):
            done(known)
            return None

        model = self._model

        def report(opened: Opened) -> None:
            if opened.problems:
                self.failed.emit("\n".join(opened.problems))
            if model is not self._model:  # Whoever has asked was told of the change, and asks again.
                done(opened.proofreader)
                return
            proofreader = opened.proofreader and self._adopt(opened.proofreader, rules)
            if proofreader and not (languages and opened.problems):  # Its own names may differ from those asked for.
                self._open[languages, rules] = proofreader
            done(proofreader)

        work = partial(_open, self._library, languages, rules, self._preferences.now, model)
        return self._background.run(owner, work, report, lambda cause: report(Opened(None, [cause])))

    def forget(self) -> None:
        """Open every checker anew, as after dictionaries were added, replaced or removed."""
        self._open.clear()
        self.outdated.emit()

    def add_words(self, checker: "Checker", words: Sequence[tuple[str, Context]]) -> None:
        try:
            checker.words.add_words(words)
        except DictionaryError as error:
            what = f"“{words[0][0]}” counts" if len(words) == 1 else "The words count"
            self.failed.emit(f"{what} for now, but could not be saved. {error}")
        self.verdicts_changed.emit()

    def remove_words(self, checker: "Checker", words: Sequence[str]) -> None:
        try:
            checker.words.remove_words(words)
        except DictionaryError as error:
            self.failed.emit(f"The change could not be saved. {error}")
        self.verdicts_changed.emit()

    def ignore_all(self, checker: "Checker", *words: str) -> None:
        self._ignored.update(words)
        for each in {checker, *self._checkers()}:
            each.words.ignore_all(words)
        self.verdicts_changed.emit()

    def stop_ignoring(self) -> None:
        """A checker never takes a word back, so the next requests get new ones."""
        self._ignored.clear()
        self.forget()

    def remember(self, checker: "Checker", typed: str, chosen: str) -> None:
        self._change_pick(typed, partial(checker.words.remember, typed, chosen))

    def unlearn(self, checker: "Checker", typed: str, chosen: str) -> None:
        self._change_pick(typed, partial(checker.words.forget, typed, chosen))

    def _change_pick(self, typed: str, change: Callable[[], object]) -> None:
        self._background.write(self, change, self.failed.emit, lambda _: self.pick_changed.emit(typed))

    def _follow_settings(self) -> None:
        old, new = self._opened_with, self._preferences.now
        if (old.checks_off, old.check_capitals) != (new.checks_off, new.check_capitals):
            self._opened_with = new
            self.forget()
        if (self._open and not self._warm_soon.isActive()) or not new.deep_check:
            self._follow_deep_check()

    def _follow_deep_check(self) -> None:
        """The model is opened only once the ordinary checks are running, so that the start is no slower."""
        if not self._preferences.now.deep_check:
            if self._opening_model:
                self._opening_model.cancel()
            self._use_model(None)
        elif not (self._model or self._opening_model):
            work = partial(_open_model, self._library)
            self._opening_model = self._background.run(self, work, self._use_model, self._go_on_without_model)

    def _use_model(self, model: "MaskedModel | None") -> None:
        self._opening_model = None
        if model is not self._model:
            self._model = model
            self.forget()

    def _go_on_without_model(self, cause: str) -> None:
        self._preferences.set(deep_check=False)
        self.failed.emit(f"The deep check has been switched off: {cause}.")

    def _checkers(self) -> "set[Checker]":
        return {proofreader.checker for proofreader in self._open.values()}

    def _adopt(self, proofreader: "Proofreader", rules: Rules) -> "Proofreader":
        languages = tuple(each.name for each in proofreader.checker.spellers)
        proofreader = self._open.setdefault((languages, rules), proofreader)
        proofreader.checker.words.ignore_all(self._ignored)
        self._watch()
        self._warm_soon.postpone()
        return proofreader

    def _warm_up(self) -> None:
        """A first search loads the ranking tables. Done now, the first menu opens with its corrections in it."""
        for checker in self._checkers():
            self._background.run(self, checker.load_for_suggestions, failed=self.failed.emit)
        self._follow_deep_check()

    def _watch(self) -> None:
        """Watch the folder for lists that are replaced, and the lists for edits in place."""
        watched = {*self._watcher.files(), *self._watcher.directories()}
        for path in {path for checker in self._checkers() for path in checker.words.personal_paths}:
            with suppress(OSError):  # Adding a word will say why the folder cannot be used.
                path.parent.mkdir(parents=True, exist_ok=True)
                if new := [str(each) for each in (path.parent, path) if str(each) not in watched and each.exists()]:
                    self._watcher.addPaths(new)
                    watched.update(new)

    def refresh(self) -> None:
        """Take in the words that have changed on disk."""
        self._watch()
        checkers = self._checkers()
        self._background.run(self, lambda _: [checker.words.refresh() for checker in checkers], self._refreshed)

    def _refreshed(self, changed: list[bool]) -> None:
        if any(changed):
            self.verdicts_changed.emit()
