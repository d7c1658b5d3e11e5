"""The features of the candidates for a typed word. A suggestion's cost is the weighted sum of its features.

The search knows only the cost of the slips and the cost of the word. The other features are too slow to work out for
every path, so they reorder the few candidates that it returns. For `alot`, the candidate `a lot` pays for one space and
for the short word `a`, and wins that back by the affinity of its halves. `lot` has neither cost, but one unshared
letter.

Each feature is computed as a column, with a value for every candidate. To add one, give `Features` a field,
`DEFAULT_WEIGHTS` a weight, and `FeatureExtractor.features` a column, and then fit the weights again.
"""

import re
from bisect import bisect
from collections.abc import Collection
from typing import Final, Generic, NamedTuple, TypeAlias, TypeVar

from etspell.automata import Dictionary, Recognizer, edit_distance
from etspell.automata.kernel import differences
from etspell.spelling.casing import Casing
from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.ranking.finder import CostedCandidate
from etspell.spelling.ranking.language_model import LanguageModel
from etspell.spelling.ranking.particles import Particles
from etspell.spelling.ranking.pronunciations import Pronunciations
from etspell.spelling.ranking.sound_model import SoundModel
from etspell.spelling.ranking.trigrams import trigrams_of
from etspell.spelling.stored import numbers_of
from etspell.text.context import Neighbours

T = TypeVar("T")


class Features(NamedTuple, Generic[T]):
    """Something for each feature: its weight, or its column. Dictionaries store their weights under these names."""

    slip: T  # the error model's cost of typing the candidate as it was typed
    word: T  # −ln of the candidate's frequency
    sound: T  # the cost of spelling the candidate's sounds as they were typed
    spaces: T
    slipped_split: T  # whether a candidate of several words needs a slip besides its spaces
    short_words: T  # how many of its several words have only one or two letters
    split_affinity: T  # how well its several words go together
    name: T  # for a capitalised candidate: 1 if the typed word has no capital, and −1 if it has
    possessive: T
    other_first_letter: T
    other_last_letter: T
    consonant_edits: T
    unshared_letters: T  # letters that only one of the typed word and the candidate has
    irregular: T  # whether it is the irregular form for a regular ending: taught for teached
    context: T  # how well it goes with the words before and after it


DEFAULT_WEIGHTS: Final = Features(
    slip=0.7,
    word=0.65,
    sound=0.0,
    spaces=3.0,
    slipped_split=-0.8,  # This gives back some of the search's surcharge, `SLIPPED_SPLIT`.
    short_words=1.5,
    split_affinity=-0.6,
    name=1.5,
    possessive=0.0,
    other_first_letter=0.0,
    other_last_letter=0.0,
    consonant_edits=0.0,
    unshared_letters=0.8,
    irregular=0.0,
    context=-0.8,
)
"""The weights for a language that has none fitted."""

_FORMER_NAMES: Final = {"short_words": "scraps"}  # as released dictionaries store them

# Costs are in nats.
# A candidate with no known pronunciation is given its slip cost, plus about what a correct spelling's sounds cost.
_SOUND_COST_PER_LETTER: Final = 0.7
# Sound costs are slow. A candidate this far behind the best gets none, unless context could still lift it to the top.
_SOUND_MARGIN: Final = 6.0
# The slip cost where only capitals are missing. It is a bonus: nasa hardly spells NASA by chance.
_ONLY_CAPITALS_COST: Final = -2.0
# Only words cheaper than this get that bonus, since among thousands of rare names one does match a typo by chance.
_WELL_KNOWN_WORD_COST: Final = 14.5
# An acronym gets more, which offsets what the dictionary adds to its cost to keep it from other typos: usb is USB.
_SMALL_ACRONYM_COST: Final = -7.0
_SHORTEST_ACRONYM: Final = 3  # letters
# One plain edit pays only a third of what its slip costs above this.
_STRAY_FINGER_COST: Final = 6.5
_STRAY_FINGER_DIVISOR: Final = 3
_MOST_UNSHARED_IN_ONE_EDIT: Final = 2  # letters: the one that was typed, and the one that it replaced
# A split whose slips cost no more than this for each space has no slip but the lost spaces.
_PLAIN_SPACE_COST: Final = 4.0
_LONGEST_SHORT_WORD: Final = 2  # letters
# A word cheaper than this is a function word, which is often run into the next: `i dag`, `po prostu`.
_FUNCTION_WORD_COST: Final = 6.5
_GUESSED_AFFINITY: Final = 3.0  # for or against a split, where there is no language model
# A rule splits off a particle at little cost, so one that is out of harmony must count this many times as much.
_DISHARMONY_FACTOR: Final = 3
_DOUBLED_LETTER: Final = re.compile(r"(.)\1")
_N_BEFORE_THE_LIPS: Final = re.compile("n(?=[bmp])")
_VOWELS: Final = "aeiouy'"

Columns: TypeAlias = Features[list[float]]


def weights_of(dictionary: Dictionary) -> Features[float]:
    """Return the weights that the dictionary stores, and the default for any that it lacks."""
    defaults = DEFAULT_WEIGHTS._asdict()
    for name, former_name in _FORMER_NAMES.items():
        defaults[name] = numbers_of(dictionary, "evidence", {former_name: defaults[name]})[former_name]
    return Features(**numbers_of(dictionary, "evidence", defaults))


class FeatureExtractor:
    def __init__(self, dictionary: Dictionary, casing: Casing) -> None:
        self._lower = casing.lower
        trigrams = trigrams_of(dictionary.info.get("language", ""))
        self._language_model = LanguageModel(trigrams, casing) if trigrams else None
        self._sound_model = None
        if "word keys" in dictionary.tables and (sound_slips := dictionary.recognizers.get("sound slips")):
            self._sound_model = SoundModel(Pronunciations(dictionary), sound_slips)
        self._frequent = dictionary.recognizers.get("frequent") if "particles" not in dictionary.info else None
        self._is_fitted = "prices" in dictionary.info
        self._particles = Particles(dictionary)
        letters = set(casing.lower(dictionary.surface.alphabet))
        self._unmarked = {ord(letter): bare(letter) for letter in letters if bare(letter) != letter} | {ord(" "): ""}

    def features(
        self,
        typed: str,
        small: str,
        candidates: list[CostedCandidate],
        irregular: Collection[str],
        rewritten: Collection[str],
        neighbours: Neighbours,
    ) -> Columns:
        """Return a column for each feature. `small` is the typed word in small letters.

        The columns start with what holds for an ordinary word. Candidates of a special kind then amend their rows.
        """
        has_context = any(neighbours)
        words = [form if form.islower() else self._lower(form) for _, _, form in candidates]
        columns = self._ordinary_columns(small, candidates, words)
        sounds = self._sound_costs(small, words, len(words) if has_context else _count_near_the_best(candidates))
        unshared = columns.unshared_letters
        for row, (_, word_cost, form) in enumerate(candidates):
            word = words[row]
            if word == small:
                columns.slip[row] = self._slip_of_case(form, columns.slip[row], word_cost, rewritten)
                if _is_acronym(form):  # An acronym is not written by ear, so its sounds say nothing.
                    sounds[row] = None
            if form in irregular:  # taught shares little with teached, and is none the worse for that
                columns.irregular[row], sounds[row] = True, None
                _excuse_letters(columns, row)
            if form in rewritten:
                self._amend_rewritten(columns, row, word)
            elif " " in word:
                self._amend_split(columns, row, word, words)
            elif self._is_fitted and unshared[row] <= _MOST_UNSHARED_IN_ONE_EDIT and edit_distance(small, word) == 1:
                _amend_stray_finger(columns, row)
            if form != word and form not in rewritten and _is_name(form, word):
                columns.name[row] = 1 if typed[0] == small[0] else -1
            if "'" in word:
                columns.possessive[row] = word.endswith("'s")
        spelled_right = _SOUND_COST_PER_LETTER * len(small) if self._sound_model else 0.0
        for row, sound in enumerate(sounds):
            columns.sound[row] = columns.slip[row] + spelled_right if sound is None else sound
        if self._language_model and has_context:
            columns.context[:] = self._language_model.affinities(words, neighbours)
        return columns

    def _ordinary_columns(self, small: str, candidates: list[CostedCandidate], words: list[str]) -> Columns:
        # Letters are compared without their marks and spaces.
        typed, *others = [
            word if word.isascii() and " " not in word else word.translate(self._unmarked) for word in (small, *words)
        ]
        other_first, other_last, consonant_edits, unshared = differences(typed, others, _VOWELS)
        zeros = [0.0] * len(candidates)
        return Features(
            slip=[cost - word_cost for cost, word_cost, _ in candidates],
            word=[word_cost for _, word_cost, _ in candidates],
            sound=zeros.copy(),
            spaces=zeros.copy(),
            slipped_split=zeros.copy(),
            short_words=zeros.copy(),
            split_affinity=zeros.copy(),
            name=zeros.copy(),
            possessive=zeros.copy(),
            other_first_letter=other_first,
            other_last_letter=other_last,
            consonant_edits=consonant_edits,
            unshared_letters=unshared,
            irregular=zeros.copy(),
            context=zeros.copy(),
        )

    def _sound_costs(self, small: str, words: list[str], count: int) -> list[float | None]:
        """Return the sound costs of the first `count` words, and None for the rest."""
        costs = self._sound_model.costs(small, words[:count]) if self._sound_model else []
        return costs + [None] * (len(words) - len(costs))

    def _slip_of_case(self, form: str, slip: float, word_cost: float, rewritten: Collection[str]) -> float:
        """Return the slip cost of a form that differs from the typed word only in its capitals."""
        if self._sound_model and _is_acronym(form) and len(form) >= _SHORTEST_ACRONYM:
            return _SMALL_ACRONYM_COST
        # Frequencies ignore case, so a rare name seems common if a word of speech is spelled like it: Edicem, edicem.
        is_speech = any(each.isalpha() for each in rewritten)
        return _ONLY_CAPITALS_COST if word_cost < _WELL_KNOWN_WORD_COST and not is_speech else slip

    def _amend_rewritten(self, columns: Columns, row: int, word: str) -> None:
        """A rule has explained the difference, and only a particle's harmony is left to judge."""
        _excuse_letters(columns, row)
        if " " in word:
            *_, host, particle = word.split(" ")
            disharmony = min(self._particles.affinity(host, particle), 0)
            columns.split_affinity[row] = _DISHARMONY_FACTOR * disharmony

    def _amend_split(self, columns: Columns, row: int, word: str, rivals: list[str]) -> None:
        """Describe a candidate of several words. `rivals` are all the candidates, in small letters."""
        parts = word.split(" ")
        spaces = len(parts) - 1
        # A particle earns nothing if the joined word is a candidate too: sözleşme de must not displace sözleşmede.
        harmony = 0.0 if "".join(parts) in rivals else self._particles.affinity(parts[-2], parts[-1])
        suspects = parts[:-1] if harmony else parts  # the words that count against the split if they are short
        affinity = 0.0
        if self._language_model:
            affinity = self._language_model.affinity_within(parts)
        elif self._frequent:
            if _leans_on_the_next(parts, self._frequent) and not _sounds_like_one_word(word, rivals):
                suspects, affinity = suspects[1:], _GUESSED_AFFINITY
            if self._has_unsplit_twin(word, rivals):
                affinity = -_GUESSED_AFFINITY
        columns.spaces[row] = spaces
        columns.slipped_split[row] = columns.slip[row] > _PLAIN_SPACE_COST * spaces
        columns.short_words[row] = len([part for part in suspects if len(part) <= _LONGEST_SHORT_WORD])
        columns.split_affinity[row] = affinity + harmony

    def _has_unsplit_twin(self, split: str, rivals: list[str]) -> bool:
        """No split is meant where a single word has the same letters but for their marks."""
        letters = split.translate(self._unmarked)
        return any(" " not in rival and rival.translate(self._unmarked) == letters for rival in rivals)


def _leans_on_the_next(parts: list[str], frequent: Recognizer) -> bool:
    """Whether these are a function word and one word of several letters."""
    if len(parts) != 2 or len(parts[1]) < 2:
        return False
    cost = frequent.cost(parts[0])
    return cost is not None and 0 < cost < _FUNCTION_WORD_COST


def _sounds_like_one_word(split: str, rivals: list[str]) -> bool:
    """A prefix often looks like a function word: `inato` is `innato` rather than `i nato`, and `inporto` `importo`."""

    def as_heard(word: str) -> str:
        return _DOUBLED_LETTER.sub(r"\1", _N_BEFORE_THE_LIPS.sub("m", word))

    heard = as_heard(split.replace(" ", ""))
    return any(" " not in rival and as_heard(rival) == heard for rival in rivals)


def _amend_stray_finger(columns: Columns, row: int) -> None:
    """One plain edit may be a stray finger, which can hit any key at any place.

    Tables of misspellings hold few of those, so the fitted costs are too high for them.
    """
    columns.other_first_letter[row] = columns.other_last_letter[row] = 0
    excess = columns.slip[row] - _STRAY_FINGER_COST
    if excess > 0:
        columns.slip[row] = _STRAY_FINGER_COST + excess / _STRAY_FINGER_DIVISOR


def _excuse_letters(columns: Columns, row: int) -> None:
    columns.other_first_letter[row] = columns.other_last_letter[row] = 0
    columns.consonant_edits[row] = columns.unshared_letters[row] = 0


def _is_acronym(form: str) -> bool:
    return sum(map(str.isupper, form)) > 1


def _is_name(form: str, small_form: str) -> bool:
    """A name has a first capital, and is no single letter as in `I`, `I'm` and `I am`."""
    return form[:1] != small_form[:1] and small_form[1:2] not in ("", "'", " ")


def _count_near_the_best(candidates: list[CostedCandidate]) -> int:
    """Count the candidates, which come cheapest first, that are within `_SOUND_MARGIN` of the first."""
    if not candidates:
        return 0
    best_cost, _, _ = candidates[0]
    return bisect(candidates, (best_cost + _SOUND_MARGIN,))
