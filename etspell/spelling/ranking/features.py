"""The features of the candidates for a typed word. A suggestion's cost is the weighted sum of its features.

The search knows only the cost of the slips and the cost of the word. The other features are too slow to work out for
every path, so they reorder the few candidates that it returns. For `alot`, the candidate `a lot` pays for one space and
for the scrap `a`, and wins that back by the affinity of its halves. `lot` has neither cost, but one unshared letter.

Each feature is computed as a column, with a value for every candidate. To add one, give `Features` a field,
`DEFAULT_WEIGHTS` a weight, and `FeatureExtractor.features` a column.
"""

from bisect import bisect
from collections.abc import Collection, Sequence
from typing import Final, Generic, NamedTuple, TypeVar

from etspell.automata import Dictionary, edit_distance
from etspell.automata.kernel import differences
from etspell.spelling.casing import Casing
from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.ranking.finder import CostedCandidate
from etspell.spelling.ranking.language_model import LanguageModel, PairModel, TrigramModel
from etspell.spelling.ranking.particles import Particles
from etspell.spelling.ranking.sound_model import SoundModel
from etspell.spelling.ranking.trigrams import trigrams_of
from etspell.spelling.ranking.word_tables import WordTables
from etspell.text.context import Neighbours

T = TypeVar("T")


class Features(NamedTuple, Generic[T]):
    """Something for each feature: its weight, or its column. Dictionaries store their weights under these names."""

    slip: T  # the error model's cost of typing the candidate as it was typed
    word: T  # −ln of the candidate's frequency
    sound: T  # the cost of spelling the candidate's sounds as they were typed
    spaces: T
    slipped_split: T  # whether a candidate of several words needs a slip besides its spaces
    scraps: T  # how many of its several words have only one or two letters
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
    scraps=1.5,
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

# A candidate with no known pronunciation is given its slip cost, plus about what a correct spelling's sounds cost.
_SOUND_PER_LETTER: Final = 0.7
# The slip cost where only capitals are missing. It is a bonus: nasa hardly spells NASA by chance.
_ONLY_CAPITALS: Final = -2.0
# Only words cheaper than this get that bonus, since among thousands of rare names one does match a typo by chance.
_WELL_KNOWN: Final = 14.5
# An acronym gets more, which offsets what the dictionary adds to its cost to keep it from other typos: usb is USB.
_SMALL_ACRONYM: Final = -7.0
_STRAY_FINGER: Final = 6.5
# Sound costs are slow. A candidate this far behind the best gets none, unless context could still lift it to the top.
_SOUND_MARGIN: Final = 6.0
# A split whose slips cost no more than this for each space has no slip but the lost spaces.
_PLAIN_SPACE: Final = 4.0
# Without a language model, two things are known of a split. A word cheaper than this leans on the next, and is often
# run into it: `i dag`, `po prostu`. And no split is meant where a single word has the same letters but for their marks.
_LITTLE_WORD: Final = 6.5
_LEANING: Final = 3.0
_VOWELS: Final = "aeiouy'"


class FeatureExtractor:
    def __init__(self, dictionary: Dictionary, casing: Casing) -> None:
        self._lower = casing.lower
        self._tables = tables = WordTables(dictionary) if "word keys" in dictionary.tables else None
        sound_slips = dictionary.recognizers.get("sound slips")
        self._language_model: LanguageModel | None = PairModel(tables, casing) if tables else None
        if trigrams := trigrams_of(dictionary.info.get("language", "")):
            self._language_model = TrigramModel(trigrams, casing)
        self._sound_model = SoundModel(tables, sound_slips) if tables and sound_slips else None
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
        irregular: list[str],
        rewritten: Collection[str],
        neighbours: Neighbours,
    ) -> Features[Sequence[float]]:
        """Return a column for each feature. `small` is the typed word in small letters."""
        count, has_context = len(candidates), any(neighbours)
        words = [form if form.islower() else self._lower(form) for _, _, form in candidates]
        other_first, other_last, consonant_edits, unshared = self._letter_differences(small, words)
        slips, word_costs, names = [0.0] * count, [0.0] * count, [0] * count
        spaces, slipped_splits, scraps, split_affinities = [0] * count, [False] * count, [0] * count, [0.0] * count
        possessives, irregulars = [False] * count, [False] * count
        looked_up = words if has_context else words[: _near_the_best(candidates)]
        numbers = self._tables.numbers(looked_up) if self._tables else []
        sounds = self._sound_model.costs(small, words, numbers) if self._sound_model else []
        sounds += [None] * (count - len(sounds))
        # Frequencies ignore case, so a rare name seems common if a word of speech is spelled like it: Edicem, edicem.
        is_speech = any(form.isalpha() for form in rewritten)
        for at, (cost, word_cost, form) in enumerate(candidates):
            word = words[at]
            is_well_known = word_cost < _WELL_KNOWN and not is_speech
            slip = _ONLY_CAPITALS if word == small and is_well_known else cost - word_cost
            if word == small and self._sound_model and sum(map(str.isupper, form)) > 1:
                # An acronym is not written by ear, so its sounds say nothing.
                slip, sounds[at] = _SMALL_ACRONYM if len(word) > 2 else slip, None
            if form in irregular:  # taught shares little with teached, and is none the worse for that
                irregulars[at], sounds[at] = True, None
                other_first[at] = other_last[at] = consonant_edits[at] = unshared[at] = 0
            if form in rewritten:  # A rule has explained the difference, and only a particle's harmony is left.
                other_first[at] = other_last[at] = consonant_edits[at] = unshared[at] = 0
                split_affinities[at] = (
                    3 * min(self._particles.affinity(*["", *word.split(" ")][-2:]), 0) * (" " in word)
                )
            elif " " in word:
                spaces[at], slipped_splits[at], scraps[at], split_affinities[at] = self._split(word, slip, words)
            elif unshared[at] <= 2 and self._is_fitted and edit_distance(small, word) == 1:
                # One plain edit may be a stray finger, which can hit any key at any place. Tables of misspellings
                # hold few of those, so the fitted costs are too high for them.
                other_first[at] = other_last[at] = False
                if slip > _STRAY_FINGER:
                    slip = _STRAY_FINGER + (slip - _STRAY_FINGER) / 3
            if (
                form != word and form[:1] != word[:1] and word[1:2] not in "' " and form not in rewritten
            ):  # I and I'm are no names
                names[at] = 1 if typed[0] == small[0] else -1
            if "'" in word:
                possessives[at] = word.endswith("'s")
            slips[at], word_costs[at] = slip, word_cost
        spelled_right = _SOUND_PER_LETTER * len(small) if self._sound_model else 0.0
        contexts = [0.0] * count
        if self._language_model and has_context:
            contexts = self._language_model.affinities(words, neighbours)
        return Features(
            slip=slips,
            word=word_costs,
            sound=[slips[at] + spelled_right if sound is None else sound for at, sound in enumerate(sounds)],
            spaces=spaces,
            slipped_split=slipped_splits,
            scraps=scraps,
            split_affinity=split_affinities,
            name=names,
            possessive=possessives,
            other_first_letter=other_first,
            other_last_letter=other_last,
            consonant_edits=consonant_edits,
            unshared_letters=unshared,
            irregular=irregulars,
            context=contexts,
        )

    def _letter_differences(self, small: str, words: list[str]) -> tuple[list[int], ...]:
        """Return the columns of `kernel.differences`, comparing letters without their marks and spaces."""
        typed, *others = [
            word if word.isascii() and " " not in word else word.translate(self._unmarked) for word in (small, *words)
        ]
        return differences(typed, others, _VOWELS)

    def _split(self, word: str, slip: float, rivals: list[str]) -> tuple[int, bool, int, float]:
        """Return `spaces`, `slipped_split`, `scraps` and `split_affinity` for a candidate of several words."""
        parts = word.split(" ")
        spaces = len(parts) - 1
        # A particle earns nothing if the joined word is a candidate too: sözleşme de must not displace sözleşmede.
        particle = 0.0 if "".join(parts) in rivals else self._particles.affinity(parts[-2], parts[-1])
        scraps = [part for part in (parts[:-1] if particle else parts) if len(part) <= 2]
        within = self._language_model.affinity_within(parts) if self._language_model else 0.0
        if self._frequent and not self._language_model:
            if (self._frequent.cost(parts[0]) or _LITTLE_WORD) < _LITTLE_WORD and spaces == 1 < len(parts[1]):
                scraps, within = [part for part in scraps if part is not parts[0]], _LEANING
            if word.translate(self._unmarked) in (each.translate(self._unmarked) for each in rivals if " " not in each):
                within = -_LEANING
        return spaces, slip > _PLAIN_SPACE * spaces, len(scraps), within + particle


def _near_the_best(candidates: list[CostedCandidate]) -> int:
    """Count the candidates, which come cheapest first, that are within `_SOUND_MARGIN` of the first."""
    return bisect(candidates, (candidates[0][0] + _SOUND_MARGIN,)) if candidates else 0
