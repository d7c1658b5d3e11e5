"""Each word's rivals, and how often a rival is typed as that word.

Rivals are what the search finds near the word, and its homophones. Left out are those that no slip of spelling
explains: another form of the same word, and another spelling of it. The prior of a pair is a Poisson regression on how
the two differ and on whether `confused.txt` lists them. The pair's own count in real text then corrects it: `its` for
`it's` is far commoner than its kind.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from itertools import accumulate, permutations
from pathlib import Path
from typing import Final, NamedTuple

import numpy as np

from dictionaries.english.model.layout import cells, hashed_tables
from dictionaries.english.model.trigrams import English
from dictionaries.english.morphology.wordnet import read_senses
from dictionaries.english.sphinx import read_pronunciations
from etspell.automata import NO_SUGGEST, Dictionary, edit_distance
from etspell.automata.cells import STEPS_PER_NAT
from etspell.automata.likely import EditCosts, ErrorModel
from etspell.proofing.checks.english.pair_features import Slip
from etspell.spelling.ranking.pronunciations import Pronunciations
from etspell.spelling.ranking.sound_model import SoundModel
from etspell.spelling.speller import Speller

# The costs of the rarest words that count as a rival, as one of two letters, and as two words joined, in nats.
_MAX_RIVAL_COST: Final = 14.0
_MAX_SHORT_COST: Final = 9.0
_MAX_JOINED_COST: Final = 16.5
_PRODUCTIVE: Final = 40
_MOST_CONTEXT: Final = 13.0  # A pair that would need more nats than this from its context is dropped.
_TRUST: Final = 0.6  # How many slips of a pair the regression is worth, beside those that were counted.
_USUAL: Final = {"near": -9, "cut": -9, "confused": -5}  # the logarithm of a family's rate, before any data
_WRITTEN_SHARE: Final = 0.6
_OPEN_CLASSES: Final = ("NOUN", "VERB", "ADJ", "ADVERB", "MODAL")
# A model of speech expects these everywhere.
_FILLERS: Final = frozenset(
    "ah aw eh em er ha hm hmm huh mm oh ooh uh um ya yeah yo cause gonna wanna 'em 'cause".split()  # noqa: SIM905
)


class Pair(NamedTuple):
    """`typed` is two words where `meant` was cut in two."""

    typed: str
    meant: str
    slip: Slip
    family: str
    """Pairs of one family have the same features, and a regression of their own."""
    features: tuple[float, ...]


class PairFinder:
    def __init__(self, english: English, dictionary: Dictionary) -> None:
        self._english, self._speller = english, Speller(dictionary)
        self._letters = ErrorModel(dictionary.recognizers["slips"], EditCosts(**dictionary.info["prices"]))
        self._by_ear = SoundModel(Pronunciations(dictionary), dictionary.recognizers["sound slips"])
        self._confused = read_confused()
        self._apart = {line.replace(" ", "_") for line in _lines("apart.txt")}
        self._sounds, self._senses = read_pronunciations(), read_senses()
        offered = (word for word, marks in english.marks.items() if not marks & NO_SUGGEST)
        self._costs = {
            word.lower(): english.costs[word]
            for word in offered
            if (word.islower() or word == "I" or word.startswith("I'")) and word.lower() in english.numbers
        }

    def pairs(self) -> list[Pair]:
        homophones = defaultdict(set)
        for word in self._costs:
            for sounds in self._sounds.get(word, ())[:2]:
                homophones[sounds].add(word)
        pairs = []
        for typed in sorted(self._costs):
            if len(typed) > 1 and typed in self._english.american and typed in self._english.british:
                alike = {word for sounds in self._sounds.get(typed, ())[:2] for word in homophones[sounds]}
                near = [*self._speller.candidates(typed, 1), *self._speller.suggest(typed)]
                rivals = {each for each in alike | {each.word.lower() for each in near} if self._is_rival(typed, each)}
                pairs += self._described(typed, sorted(rivals | (self._confused[typed] & self._costs.keys())), alike)
            pairs += self._cuts(typed)
        return pairs

    def _is_rival(self, typed: str, meant: str) -> bool:
        numbers = self._english.numbers
        if self._costs.get(meant, math.inf) > _MAX_RIVAL_COST or numbers[meant] == numbers[typed] or meant in _FILLERS:
            return False
        is_abbreviation = not set(meant) & set("aeiouy") or (len(meant) < 3 and self._costs[meant] > _MAX_SHORT_COST)
        if {typed, meant} == {"a", "an"} or typed in _FILLERS or is_abbreviation:
            return False
        lemmas, others = self._lemmas(typed), self._lemmas(meant)
        if typed.replace("'", "") == meant.replace("'", ""):
            return not lemmas & others  # The model cannot tell `dogs` from `dog's`.
        senses, other_senses = ({sense for lemma in each for sense in self._senses[lemma]} for each in (lemmas, others))
        return not lemmas & others and not senses & other_senses

    def _lemmas(self, word: str) -> set[str]:
        forms = self._english.forms.get(word, [])
        return {form.lemma for form in forms if form.category in _OPEN_CLASSES and "PART=" not in form.tags}

    def _described(self, typed: str, rivals: list[str], alike: set[str]) -> Iterator[Pair]:
        slips = self._letters.costs(typed, zip(rivals))
        sounds = self._by_ear.costs(typed, rivals)
        for meant, letters, by_ear in zip(rivals, slips, sounds, strict=True):
            by_apostrophe = typed.replace("'", "") == meant.replace("'", "")
            slip = Slip.APOSTROPHE if by_apostrophe else Slip.SOUND if meant in alike else Slip.LETTERS
            rarities = self._costs[typed] - 9, self._costs[meant] - 7
            if meant in self._confused[typed]:  # How the two differ no longer matters: accept, except.
                yield Pair(typed, meant, slip, "confused", (meant in alike, by_apostrophe and "'" in meant, *rarities))
                continue
            letters = min(16.0 if letters is None else letters, 16.0)
            own = self._by_ear.costs(meant, [meant])[0] or 0.0
            features = (
                letters - 8,
                min(12.0 if by_ear is None else by_ear - own, 12.0) - 6,
                meant in alike,
                by_apostrophe and "'" in meant,
                by_apostrophe and "'" in typed,
                len(typed) < len(meant) and not by_apostrophe,
                meant not in alike and edit_distance(typed, meant) > 1,
                typed[0] != meant[0],
                *rarities,
            )
            yield Pair(typed, meant, slip, "near", features)

    def _cuts(self, word: str) -> Iterator[Pair]:
        """A true compound sounds as its halves do, and is far more often cut than `be at` from `beat`."""
        cost, sounds = self._costs[word], self._sounds
        for at in range(1, len(word) - 1) if cost < _MAX_JOINED_COST and word.isalpha() else ():
            first, second = word[:at], word[at:]
            phrases = [f"{first}_{lemma}" for lemma in (second, *self._lemmas(second))]
            if any(phrase in self._senses or phrase in self._apart for phrase in phrases):
                continue  # It is right as two words too: web site, per cent.
            if max(self._costs.get(first, math.inf), self._costs.get(second, math.inf)) < _MAX_RIVAL_COST:
                joined = [one + other for one in sounds.get(first, ()) for other in sounds.get(second, ())]
                distances = [edit_distance(whole, each) for whole in sounds.get(word, ()) for each in joined]
                is_short = min(at, len(second)) < 3 and max(self._costs[first], self._costs[second]) > 7
                is_compound = min(distances, default=0) <= (not is_short) and at > 1
                is_compound = is_compound and not is_short
                is_prefixed = is_compound and cost > 11 and self._prefix_counts[first] >= _PRODUCTIVE
                yield Pair(f"{first} {second}", word, Slip.JOIN, "cut", (is_compound, is_prefixed, cost - 10))

    @cached_property
    def _prefix_counts(self) -> Counter[str]:
        """Count the words that each beginning makes of other words. `over` makes hundreds."""
        return Counter(word[:at] for word in self._costs for at in range(3, len(word) - 3) if word[at:] in self._costs)


def _lines(name: str) -> list[str]:
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]


def read_confused() -> defaultdict[str, set[str]]:
    """Return the words that each is known to be typed for."""
    confused = defaultdict(set)
    for line in _lines("confused.txt"):
        first, *others = words = line.replace(":", "").split()
        for typed, meant in [(first, each) for each in others] if ":" in line else permutations(words, 2):
            confused[typed].add(meant)
    return confused


def fit_priors(pairs: list[Pair], meant: Mapping[str, int], slips: Counter[tuple[str, str]]) -> list[float]:
    """Return for each pair the probability that its `meant` word is typed so. `meant` counts the words of the text."""
    priors: dict[Pair, float] = {}
    for name in {pair.family for pair in pairs}:
        family = [pair for pair in pairs if pair.family == name]
        priors.update(zip(family, _family_priors(family, meant, slips), strict=True))
    return [priors[pair] for pair in pairs]


def _family_priors(pairs: list[Pair], meant: Mapping[str, int], slips: Counter[tuple[str, str]]) -> list[float]:
    features = np.array([(1, *pair.features) for pair in pairs], dtype=float)
    chances = np.array([meant.get(pair.meant, 0) for pair in pairs], dtype=float)
    counts = np.array([slips[pair.typed, pair.meant] for pair in pairs], dtype=float)
    # The few commonest confusions must not set the rate of their whole kind.
    capped = np.minimum(counts, 3 + np.sqrt(counts))
    start = np.zeros(features.shape[1])
    start[0] = _USUAL[pairs[0].family]
    weights = start.copy()
    for _ in range(60):
        expected = chances * np.exp(features @ weights)
        curvature = (features * expected[:, None]).T @ features + np.eye(len(weights))
        weights += np.clip(np.linalg.solve(curvature, features.T @ (capped - expected) - (weights - start)), -0.5, 0.5)
    rates = np.minimum(np.exp(features @ weights), 0.15)
    return list((counts + _TRUST) / (chances + _TRUST / rates))


def rival_tables(english: English, pairs: Iterable[tuple[Pair, float]]) -> dict[str, bytes]:
    numbers, spoken = english.numbers, english.spoken

    def bookishness(word: str) -> float:
        """How much commoner a word is in writing than the model of speech has it."""
        return float(np.clip(math.log(english.written.get(word, 1e-8) / spoken[numbers[word]]), -2.5, 2.5))

    rivals: list[dict[int, int]] = [{} for _ in english.words]
    joins, spellings = {}, defaultdict(dict)
    for (typed, meant, slip, *_), probability in pairs:
        words, rival = typed.split(), numbers[meant]
        cost = -math.log(probability) + _WRITTEN_SHARE * (sum(map(bookishness, words)) - bookishness(meant))
        prior = min(max(round(cost * STEPS_PER_NAT), 0), 0xFF)
        if slip is Slip.JOIN:
            joins[numbers[words[0]], numbers[words[1]], 0] = prior
        elif cost + math.log(spoken[numbers[typed]] / spoken[rival]) < _MOST_CONTEXT:
            rivals[numbers[typed]][rival] = rival << 12 | slip << 8 | prior
        else:
            continue
        spellings[rival][meant if meant in english.marks and meant != "i" else meant.capitalize()] = None
    return {
        "rival starts": cells(list(accumulate(map(len, rivals), initial=0))),
        "rival cells": cells([cell for each in rivals for cell in each.values()]),
        "spellings": "\n".join(" ".join(spellings.get(number, ())) for number in range(len(rivals))).encode(),
        **hashed_tables("joins", list(joins), list(joins.values())),
    }
