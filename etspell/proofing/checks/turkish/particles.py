"""de/da, ki and mi, where the words pass one by one: `bende geliyorum`, `konu da`, `geliyor mi`.

The conjunction de/da is written apart and the locative joined, and they sound the same. The analyses tell them apart.
`benimde` reads only as a locative, but `benim` is a pronoun in the genitive, to which no case can be added. `konu da`
may be either, but `konuda` is commoner than `konu` itself. docs/turkish.md lists the rules.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Final

from etspell.automata import Reading
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.turkish.sounds import VOICELESS, high_vowel_after, low_vowel_after
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal
from etspell.text.sentences import Sentence, is_space
from etspell.text.words import Misspelling

APART: Final = {
    "d": "The conjunction de/da, “also”, is written apart.",
    "k": "The conjunction ki is written apart.",
    "m": "The question particle mi is written apart.",
}
_TWO_WORDS: Final = "This is written as two words."
_JOINED: Final = "The locative -de/-da, “in” or “at”, is joined to its word."
_RELATIVE: Final = "The suffix -ki, “the one in”, is joined to its word."
_NEVER_HARD: Final = "The conjunction de/da is never written te or ta."
_HARMONY: Final = "This particle must agree with the last vowel of the word before it."

_PARTICLES: Final = ("de", "da", "te", "ta", "ki")
_LOCATIVE: Final = "[CASE=LOC]"
_CASELESS: Final = frozenset({"[CAT=ADVERB]", "[CAT=POSTP]", "[CAT=CONJ]"})
_CASES: Final = frozenset(f"[CASE={case}]" for case in ("ACC", "DAT", "LOC", "ABL", "GEN", "INS"))
_THEIR: Final = frozenset({"[POSS=3SG]", "[POSS=3PL]"})
# How much cheaper, in nats, the word before the particle must be than the locative, by what that word is.
_IF_CASELESS: Final = 3.0
_IF_INFLECTED: Final = 4.0
_IF_PRONOUN: Final = 1.5
_COMMONER_JOINED: Final = 1.0
_LIKELY_READING: Final = 3.0  # nats behind the likeliest, at most


class Particles(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._apart: Mapping[str, str] = setup.table["apart"]
        self._pronouns, self._demonstratives, self._joined_ki, self._questions = (
            setup.words(key) for key in ("pronouns", "demonstratives", "joined-ki", "questions")
        )
        self._lone_words = (self._questions | set(_PARTICLES)) - setup.words("also-nouns")
        self._of_place = tuple(setup.words("of-place"))
        self._is_two_words = lru_cache(maxsize=1 << 14)(self._reads_as_two)

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        words, unknown = sentence.lowered(self._speller.casing.lower), {start for _, start, _ in rejected}
        for index, word in enumerate(words):
            if word in self._lone_words:
                has_host = index and sentence.gaps[index] == " " and sentence.starts[index - 1] not in unknown
                if has_host and sentence.words[index].islower() and (found := self._lone(sentence, words, index)):
                    yield found
            elif (
                (word in self._apart or word.endswith(_PARTICLES))
                and sentence.starts[index] not in unknown
                and (not index or sentence.words[index].islower())
                and (meant := self._split(sentence, words, index))
            ):
                correction = self._speller.casing.follow(sentence.words[index], meant)
                reason = APART.get(meant.rpartition(" ")[2][0], _TWO_WORDS)
                yield Proposal(sentence, *sentence.span(index), reason, (correction,))

    def _split(self, sentence: Sentence, words: list[str], index: int) -> str | None:
        word = words[index]
        following = words[index + 1 : index + 3] if is_space(sentence.gaps[index + 1]) else []
        if word in self._apart:
            return self._apart[word] if following or not word.endswith(("de", "da")) else None
        host = word[:-2]
        if word.endswith("ki"):
            return f"{host} ki" if word not in self._joined_ki and self._is_two_words(word) else None
        # `bende kalsın` and `kitap sende` do say where something is.
        if not following or any(each.startswith(self._of_place) for each in following[: 1 + (host in self._pronouns)]):
            return None
        is_apart = host in self._pronouns or (host in self._demonstratives and index == 0) or self._is_two_words(word)
        return f"{host} d{word[-1]}" if is_apart else None

    def _reads_as_two(self, word: str) -> bool:
        host, readings = word[:-2], self._speller.readings(word)
        best = min(self._speller.readings(host), key=lambda reading: reading.weight, default=None)
        if best is None or not readings:
            return False
        margin = self._speller.word_cost(word) - self._speller.word_cost(host)
        category = next((tag for tag in reversed(best.symbols) if tag.startswith(("[CAT=", "[CONV="))), "")
        if word.endswith("ki"):
            return category == "[CAT=VERB]" and margin > _IF_CASELESS
        if any(reading.symbols[-1] != _LOCATIVE or _is_their(reading) for reading in _likely(readings)):
            return False
        if category == "[CAT=PRONOUN]" and best.symbols[-1] in _CASES:
            return margin > _IF_PRONOUN
        if category in _CASELESS or category.startswith("[CONV=ADVERB"):
            return margin > _IF_CASELESS
        return (best.symbols[-1] in _CASES or category in ("[CAT=VERB]", "[CONV=VERB]")) and margin > _IF_INFLECTED

    def _lone(self, sentence: Sentence, words: list[str], index: int) -> Proposal | None:
        """A particle that stands apart may be a suffix, or out of harmony."""
        host, particle = words[index - 1 : index + 1]
        typed = sentence.words[index - 1]
        if not host.isalpha() or (index > 1 and not typed.islower()) or sentence.gaps[index + 1].startswith("-"):
            return None
        if reason := self._why_joined(host, particle):
            return Proposal(sentence, *sentence.span(index - 1, index), reason, (typed + particle,))
        if (meant := self._in_harmony(host, particle)) != particle:
            reason = _NEVER_HARD if particle[0] == "t" else _HARMONY
            return Proposal(sentence, *sentence.span(index), reason, (meant,))
        return None

    def _why_joined(self, host: str, particle: str) -> str:
        speller, joined = self._speller, host + particle
        readings = speller.readings(joined)
        if not readings or particle[0] == "m" or host in self._pronouns or joined in self._apart:
            return ""
        hosts = _likely(speller.readings(host))
        if particle == "ki":
            is_relative = hosts and all(reading.symbols[-1] == _LOCATIVE for reading in hosts)
            return (
                _RELATIVE if is_relative and speller.word_cost(joined) < speller.word_cost(host) + _IF_INFLECTED else ""
            )
        if not any(reading.symbols[-1] == _LOCATIVE for reading in _likely(readings)):
            return ""
        if particle[0] == "t":
            return _JOINED if host[-1] in VOICELESS else ""
        # `sırasın` alone could only mean "your turn", but is the stem of `sırasında`.
        is_stem = hosts and all(reading.symbols[-2:] == ("[POSS=2SG]", "[CASE=NOM]") for reading in hosts)
        margin = speller.word_cost(host) - speller.word_cost(joined)
        return _JOINED if margin >= _COMMONER_JOINED or (is_stem and any(map(_is_their, readings))) else ""

    def _in_harmony(self, host: str, particle: str) -> str:
        """`saat mi` and `rol de` follow their suffixes and not their letters, so the host is asked for its plural."""
        vowel = high_vowel_after(host)
        if particle == "ki" or not vowel or (particle == "ta" and host[-1] not in VOICELESS):
            return particle
        if vowel in "ıu" and self._speller.check(f"{host}ler"):
            return particle
        if particle[0] != "m":
            return f"d{low_vowel_after(host)}"
        meant = "".join(vowel if letter in "ıiuü" else letter for letter in particle)
        return meant if meant in self._questions else particle


def _likely(readings: list[Reading]) -> list[Reading]:
    least = min((reading.weight for reading in readings), default=0)
    return [reading for reading in readings if reading.weight < least + _LIKELY_READING]


def _is_their(reading: Reading) -> bool:
    return not _THEIR.isdisjoint(reading.symbols[-4:])


def build(setup: Setup) -> Particles:
    return Particles(setup)
