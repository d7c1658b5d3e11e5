"""`of` for `have` after a modal verb, as in `I could of gone`, where the writer has spelled the sound of `could've`.

The table lists the `modals`, and the words before which `of` is right all the same: `we could of course go`, `all she
could of the story`. `might` and `must` are nouns too (`the might of Rome`), so those of `also-nouns` count only before
a past participle. Only there is the fix sure.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Final

from etspell.proofing.finding import Diagnosis, Flag
from etspell.spelling.speller import Speller
from etspell.text.sentences import Sentence, is_space
from etspell.text.words import Misspelling

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

_ADVERBS: Final = frozenset({"not", "never", "just", "also", "easily", "really", "probably", "at", "least"})


class CouldOf:
    searches = False

    def __init__(self, speller: Speller, table: Mapping[str, Any]) -> None:
        self._speller = speller
        self._modals, self._nouns, self._not_before, self._determiners, self._participles = (
            frozenset(table[key].split())
            for key in ("modals", "also-nouns", "not-before", "determiners", "participles")
        )
        self._all_modals = self._modals | self._nouns
        self._all_modals |= {modal.replace("'", "’") for modal in self._modals}

    def detect(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterator[Flag]:
        words = sentence.lowered(self._speller.casing.lower)
        if "of" not in words or self._all_modals.isdisjoint(words):
            return
        for index, word in enumerate(words):
            if word == "of" and index and is_space(sentence.gaps[index]):
                modal = index - 2 if index > 1 and words[index - 1] in ("not", "never") else index - 1
                if words[modal] in self._all_modals and (flag := self._flag(sentence, words, modal, index)):
                    yield flag

    def _flag(self, sentence: Sentence, words: list[str], modal: int, of: int) -> Flag | None:
        following = words[of + 1 : of + 4] if is_space(sentence.gaps[of + 1]) else []
        verb = next((word for word in following if word not in _ADVERBS), "")
        is_participle = verb in self._participles or (verb.endswith("ed") and self._speller.check(verb))
        if words[modal] in self._nouns:
            is_noun = not self._determiners.isdisjoint(words[max(0, modal - 2) : modal])
            if not is_participle or (is_noun and verb not in self._participles) or sentence.words[modal] == "May":
                return None
        elif following and (following[0] in self._not_before or following[0] in self._determiners):
            return None
        have = self._speller.casing.follow(sentence.words[of], "have")
        reason = f"After “{sentence.words[modal]}”, the verb is “have”, which only sounds like “of”."
        correction = " ".join([*sentence.words[modal:of], have])
        return Flag(*sentence.span(modal, of), Diagnosis("context", reason, (correction,), is_participle))


def build(speller: Speller, checker: "Checker", table: Mapping[str, Any]) -> CouldOf:
    return CouldOf(speller, table)
