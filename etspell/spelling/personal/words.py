"""One language's personal words and picked corrections, kept in step with their file.

Every change takes a lock, reads the file again, and replaces it in one step, so neither a crash nor a
second running copy loses a word. A file that cannot be read is left exactly as it is. Its legible
lines still count, and changes go to a second file beside it, which is folded in once the first is mended or deleted.
"""

import threading
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from etspell.automata import DictionaryError
from etspell.limits import MAX_CORRECTIONS, MAX_WORD_LENGTH
from etspell.spelling.personal.file import Contents, DamagedListError, locked, read_contents, storable, write_contents

_Change = Callable[[Contents], Contents]


class PersonalWords:
    """Thread-safe. A change that cannot be saved raises `DictionaryError`, but holds until the program ends.

    `problem` says why the file cannot be read, if so; `revision` grows with every change.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.problem = ""
        self.revision = 0
        self._spare_path = path.with_suffix(".new.txt")
        self._contents = Contents()
        self._legible = Contents()
        self._unsaved: list[_Change] = []
        self._seen: object = None
        self._lock = threading.Lock()
        self.refresh()

    @property
    def words(self) -> frozenset[str]:
        return self._contents.words

    @property
    def corrections(self) -> Mapping[str, str]:
        """What was typed and what was picked for it, the latest last."""
        return self._contents.corrections

    def add(self, word: str) -> None:
        self.add_all([word])

    def add_all(self, words: Iterable[str]) -> int:
        """Add the words, and return how many were new."""
        added = frozenset(map(self._checked, words))
        new = len(added - self.words)
        self._change(lambda old: old._replace(words=old.words | added))
        return new

    def remove_all(self, words: Iterable[str]) -> None:
        removed = frozenset(map(storable, words))
        self._change(lambda old: old._replace(words=old.words - removed))

    def respell(self, word: str, spelling: str) -> None:
        spelling = self._checked(spelling)
        self._change(lambda old: old._replace(words=old.words - {word} | {spelling}))

    def remember(self, typed: str, chosen: str) -> None:
        """Note that `chosen` was picked for `typed`. The oldest of too many corrections are forgotten."""
        slip, pick = storable(typed), storable(chosen)
        if slip is None or pick is None or slip == pick:
            return

        def change(old: Contents) -> Contents:
            others = [pair for pair in old.corrections.items() if pair[0] != slip]
            return old._replace(corrections=dict([*others, (slip, pick)][-MAX_CORRECTIONS:]))

        self._change(change)

    def forget(self, slips: Iterable[str]) -> None:
        gone = frozenset(slips)
        self._change(lambda old: old._replace(corrections={t: c for t, c in old.corrections.items() if t not in gone}))

    def clear_corrections(self) -> None:
        self._change(lambda old: old._replace(corrections={}))

    def refresh(self) -> bool:
        """Take in what another running copy or an editor wrote, and say whether anything changed."""
        with self._lock:
            fingerprint = _fingerprint(self.path), _fingerprint(self._spare_path)
            if fingerprint == self._seen:
                return False
            self._seen = fingerprint
            return self._adopt(self._with_unsaved(self._read()[0]))

    def _checked(self, word: str) -> str:
        if (stored := storable(word)) is None:
            raise DictionaryError(
                f"{self.path}: {word[:40]!r} cannot be added: a word has 1 to {MAX_WORD_LENGTH} printable characters, "
                "and does not start with #"
            )
        return stored

    def _change(self, change: _Change) -> None:
        with self._lock:
            self._unsaved.append(change)
            self._adopt(change(self._contents))
            with locked(self.path):
                stored, readable = self._read()
                if not readable:
                    raise DictionaryError(self.problem)
                contents = self._with_unsaved(stored)
                write_contents(readable[0], contents)
                if self._spare_path in readable[1:]:
                    self._spare_path.unlink(missing_ok=True)
            self._unsaved.clear()
            self._adopt(contents)

    def _read(self) -> tuple[Contents, list[Path]]:
        """Return what the two files hold, and which of them could be read."""
        contents, readable, problems = Contents(), [], []
        self._legible = Contents()
        for path in (self.path, self._spare_path):
            try:
                contents = contents.merged(read_contents(path))
                readable.append(path)
            except DictionaryError as error:
                problems.append(f"{str(error).rstrip('.')}. The file is left as it is.")
                if isinstance(error, DamagedListError):
                    self._legible = self._legible.merged(error.legible)
        if readable == [self._spare_path]:
            problems.append(f"New words are kept in {self._spare_path.name} meanwhile.")
        self.problem = " ".join(problems)
        return contents, readable

    def _with_unsaved(self, contents: Contents) -> Contents:
        for change in self._unsaved:
            contents = change(contents)
        return contents

    def _adopt(self, contents: Contents) -> bool:
        contents = self._legible.merged(contents)
        if contents == self._contents and list(contents.corrections) == list(self.corrections):
            return False
        # Those who index the words tell by identity whether they must do so again.
        self._contents = contents._replace(words=self.words) if contents.words == self.words else contents
        self.revision += 1
        return True


def _fingerprint(path: Path) -> tuple[int, ...]:
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
