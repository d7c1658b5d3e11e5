"""Word lists that add to a language, in all its regions.

They are stored as imports are, in a folder of their own. A record's `language` is the one that is extended, and an
empty `NAME.off` beside it switches the list off.
"""

from pathlib import Path

from etspell.automata import DictionaryError
from etspell.library import names
from etspell.library.cache import Compiler
from etspell.library.entry import Location
from etspell.library.imports import Imports
from etspell.spelling.speller import Speller

_MANY_WORDS = 10_000


def extended_by(speller: Speller) -> str:
    """Return what a list must name to add to this dictionary: `en` for `en_GB`."""
    return speller.language.partition("_")[0] or speller.name


class AddedLists(Imports):
    def __init__(self, folder: Path, compiler: Compiler) -> None:
        super().__init__(folder, compiler, needs_words=False)

    def adding_to(self, speller: Speller) -> list[Location]:
        """A list whose record is damaged may belong to any language, and so is among them."""
        found = (self.locate(name) for name in self.names() if self.is_on(name))
        return [each for each in found if each.problem or each.source.language == extended_by(speller)]

    def is_on(self, name: str) -> bool:
        return not self._switch(name).exists()

    def switch(self, name: str, *, on: bool) -> None:
        try:
            if on:
                self._switch(name).unlink(missing_ok=True)
            else:
                self._switch(name).touch()
        except OSError as error:
            raise DictionaryError(f"{self._switch(name)}: cannot be changed: {error.strerror}") from None

    def remove(self, name: str) -> None:
        super().remove(name)
        self.switch(name, on=True)

    def _switch(self, name: str) -> Path:
        return self._folder / f"{name}.off"


def is_language_of_its_own(path: Path) -> bool:
    """Guess from a word list: a language's has that language's commonest words, or is long and named after it."""
    from etspell.formats.wordlist import read_list
    from etspell.proofing.language_guess import has_commonest_words

    words = read_list(path).counts
    is_named = bool(names.language_of(path.name.partition(".")[0]))
    return (is_named and len(words) >= _MANY_WORDS) or has_commonest_words(words.keys())
