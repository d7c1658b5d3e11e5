"""A list that adds to a language: words to accept and suggest, words to reject, and words that inflect like others."""

from collections.abc import Iterable, Mapping
from typing import Final

from etspell.automata import Cancellation
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.personal.index import PersonalIndex, edits_between
from etspell.spelling.speller import Speller

_MOST_STRIPPED: Final = 3


class ListIndex(PersonalIndex):
    """A list that was read just now, as for `--words`."""

    def __init__(
        self, words: Iterable[str], forbidden: Iterable[str], models: Mapping[str, str], speller: Speller
    ) -> None:
        super().__init__(frozenset(words), speller)
        self.forbidden = PersonalIndex(frozenset(forbidden), speller)
        self._models = models

    def accepts(self, word: str) -> bool:
        return super().accepts(word) or any(self._follows_model(word, *each) for each in self._models.items())

    def _follows_model(self, word: str, stem: str, model: str) -> bool:
        """With `zorky/party`, `zorkies` is right because `parties` is a form of `party`."""
        speller = self._speller
        for spelling in {word, self._casing.lower(word)}:
            for cut in range(_MOST_STRIPPED + 1):
                base = stem[: len(stem) - cut]
                if len(base) > 1 and model.endswith(stem[len(base) :]) and base in spelling:
                    form = spelling.replace(base, model[: len(model) - cut], 1)
                    if speller.check(form) and any(each.lemma == model for each in speller.analyze(form)):
                        return True
        return False


class CompiledListIndex(ListIndex):
    """A list that was imported, and so has a dictionary of its own. It may be of any format and size."""

    def __init__(self, listed: Speller, speller: Speller) -> None:
        super().__init__((), listed.info.get("forbidden", ()), listed.info.get("models", {}), speller)
        self._listed = listed

    def __bool__(self) -> bool:
        return True

    def holds(self, word: str) -> bool:
        return self._listed.check(word)

    def _near(self, typed: str, cancel: Cancellation | None) -> list[tuple[int, str]]:
        small = self._casing.lower(typed)
        spellings = {each[:MAX_WORD_LENGTH] for each in (typed, small, self._casing.capitalise(small))}
        threshold = self._threshold(typed)
        found = {near.word for each in spellings for near in self._listed.candidates(each, threshold, cancel=cancel)}
        return [(edits_between(typed, word), self._as_typed(typed, word)) for word in found]
