"""What speaks for and against each word that was found. A suggestion's cost is a weighted sum of this."""

from itertools import pairwise
from typing import Final, NamedTuple

from etspell.automata import Dictionary, edit_distance, unshared_letters
from etspell.automata.likely import Channel, Prices
from etspell.spelling.casing import Casing
from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.ranking.finder import Finding
from etspell.spelling.ranking.neighbours import word_after, word_before
from etspell.spelling.ranking.word_facts import WordFacts


class Evidence(NamedTuple):
    """The defaults are the weights for a language that has none fitted."""

    slip: float = 1.0
    word: float = 0.85
    sound: float = 0.0  # the cost of spelling the word's sounds as they were typed
    spaces: float = 3.0
    slipped_split: float = 3.0
    scraps: float = 2.5  # halves of a split that have one or two letters
    split_affinity: float = -1.0
    name: float = 0.0
    possessive: float = 0.0
    other_first_letter: float = 0.0
    other_last_letter: float = 0.0
    consonant_edits: float = 0.0
    unshared_letters: float = 0.0
    irregular: float = 0.0
    context: float = -0.8


_SOUND_PRICES: Final = Prices(replace=12.0, omit=7.0, extra=7.0, swap=50.0, at_start=0.0, split=0.0)
_SOUND_PER_LETTER: Final = 0.7  # what spelling a word correctly costs, about
_NEARLY_FREE: Final = 4.0


class Witness:
    def __init__(self, dictionary: Dictionary, casing: Casing) -> None:
        self._lower = casing.lower
        self._facts = WordFacts(dictionary) if "word keys" in dictionary.tables else None
        sound_slips = dictionary.recognizers.get("sound slips")
        self._ear = sound_slips and Channel(sound_slips, _SOUND_PRICES)
        letters = set(casing.lower(dictionary.surface.alphabet))
        self._unmarked = {ord(letter): bare(letter) for letter in letters if bare(letter) != letter} | {ord(" "): ""}
        self._vowels = dict.fromkeys(map(ord, "aeiouy'"))

    def evidence(
        self, typed: str, small: str, findings: list[Finding], irregular: list[str], before: str, after: str
    ) -> list[tuple[float, ...]]:
        """Return the fields of an `Evidence` for each finding."""
        words = [self._lower(finding.form) for finding in findings]
        sounds, affinities, contexts = self._company(small, words, before, after)
        letters = small.translate(self._unmarked)
        consonants = letters.translate(self._vowels)
        naming = 1 if typed[0] == small[0] else -1
        spelling_right = _SOUND_PER_LETTER * len(small) if self._ear else 0.0
        rows = []
        for (cost, word_cost, form), word, sound, affinity, context in zip(
            findings, words, sounds, affinities, contexts, strict=True
        ):
            slip, spaces, is_irregular = cost - word_cost, word.count(" "), form in irregular
            other = (
                letters if is_irregular else word if word.isascii() and not spaces else word.translate(self._unmarked)
            )
            rows.append(
                (
                    slip,
                    word_cost,
                    slip + spelling_right if sound is None or is_irregular else sound,
                    spaces,
                    spaces and slip > _NEARLY_FREE * spaces,
                    spaces and sum(len(part) <= 2 for part in word.split(" ")),
                    affinity,
                    naming * (form[0] != word[0] and word[1:2] not in "' "),
                    word.endswith("'s"),
                    other[:1] != letters[:1],
                    other[-1:] != letters[-1:],
                    edit_distance(consonants, other.translate(self._vowels)),
                    unshared_letters(letters, other),
                    is_irregular,
                    context,
                )
            )
        return rows

    def _company(
        self, small: str, words: list[str], before: str, after: str
    ) -> tuple[list[float | None], list[float], list[float]]:
        """Return each word's sound cost, the affinity between its halves, and its affinity with its neighbours."""
        nothing = [0.0] * len(words)
        facts = self._facts
        if facts is None:
            return [None] * len(words), nothing, nothing
        numbers = [list(map(facts.number, word.split(" "))) for word in words]
        inner = [sum(facts.affinity(*pair) for pair in pairwise(parts)) if parts[1:] else 0.0 for parts in numbers]
        outer = nothing
        if before or after:
            left, right = facts.number(self._lower(word_before(before))), facts.number(self._lower(word_after(after)))
            outer = [facts.affinity(left, parts[0]) + facts.affinity(parts[-1], right) for parts in numbers]
        return self._sound_costs(small, [_sounds(facts, parts) for parts in numbers]), inner, outer

    def _sound_costs(self, small: str, sounds: list[list[str]]) -> list[float | None]:
        if self._ear is None:
            return [None] * len(sounds)
        costs = iter(self._ear.costs(small, [sound for each in sounds for sound in each]))
        return [min([next(costs) for _ in each]) if each else None for each in sounds]


def _sounds(facts: WordFacts, parts: list[int | None]) -> list[str]:
    if len(parts) == 1:
        return facts.sounds(parts[0])
    each = list(map(facts.sounds, parts))
    return ["".join(sounds[0] for sounds in each)] if all(each) else []
