"""One language: checking, correcting and analysing its words."""

from array import array
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Final, NamedTuple
from unicodedata import normalize

from etspell.automata import Cancellation, Candidate, Dictionary, DictionaryError, Reading
from etspell.automata.recognizer import Found
from etspell.automata.transducer import TooManyReadings
from etspell.limits import MAX_WORD_LENGTH
from etspell.locations import language_file
from etspell.spelling.casing import with_apostrophes_of
from etspell.spelling.rules import rules_for
from etspell.spelling.rules.plain import Rules
from etspell.spelling.suggestion import Suggestion, shortlist
from etspell.text.context import NO_NEIGHBOURS, Context, context_between
from etspell.text.words import normalise

if TYPE_CHECKING:
    from etspell.spelling.morphology.analysis import Analysis
    from etspell.spelling.ranking.suggester import Suggester

__all__ = ["Exploration", "Match", "Speller", "Suggestion", "shortlist"]

_FIGURE_6_THRESHOLD: Final = 2
_ANALYSED_MATCHES: Final = 2_000
_LISTED_ANALYSES: Final = 50_000


class Match(NamedTuple):
    word: str
    distance: int
    analyses: "tuple[Analysis, ...]"


class Exploration(NamedTuple):
    """The paper's transcript of one search: its matches, nearest first, and the arcs that it followed."""

    matches: tuple[Match, ...]
    arcs: int


class Speller:
    """It may be used from several threads at once."""

    def __init__(self, dictionary: Dictionary, name: str = "") -> None:
        self.name = name or dictionary.info.get("language", "")
        try:
            self._rules = rules_for(dictionary)
        except DictionaryError as error:
            raise DictionaryError(f"{self.name}: {error}") from None
        self._dictionary = dictionary
        self._surface = dictionary.surface
        self._reversed = dictionary.recognizers.get("reversed")
        self.info = dictionary.info
        self.casing = self._rules.casing
        self.alphabet = self._surface.alphabet
        self.has_analyses = bool(dictionary.info.get("analyses", "analyses" in dictionary.transducers))
        self.language: str = dictionary.info.get("language", "")
        self.has_frequencies = self._surface.weighted or "frequent" in dictionary.recognizers
        self.judges_numbers = bool(dictionary.info.get("numbers"))

    def __repr__(self) -> str:
        return f"<Speller {self.name!r}>"

    @cached_property
    def uses_neighbours(self) -> bool:
        """Whether a language model makes the suggestions depend on the words around."""
        return language_file(self.language, "trigrams") is not None

    def check(self, word: str) -> bool:
        """Tell whether the language has the word, as it is or capitalised or in capitals. `a lot` is two words."""
        word = normalise(word)
        return self._rules.accepts(word) or (" " in word and all(map(self._accepts_part, word.split(" "))))

    def candidates(self, word: str, threshold: int, *, cancel: Cancellation | None = None) -> list[Candidate]:
        """Return every form within `threshold` edits, each once and nearest first, with no case folding.

        Raise ValueError for a threshold above 4 or a word of more than 128 characters.
        """
        return self._search(word, threshold, cancel).candidates

    def suggest(
        self, word: str, before: str = "", after: str = "", *, limit: int = 10, cancel: Cancellation | None = None
    ) -> list[Suggestion]:
        """Return corrections, best first. `before` and `after` are the neighbouring text, if there is any."""
        return self.suggest_in(word, context_between(before, after), limit=limit, cancel=cancel)

    def suggest_in(
        self, word: str, context: Context, *, limit: int = 10, cancel: Cancellation | None = None
    ) -> list[Suggestion]:
        typed = normalise(word)
        if not 0 < len(typed) <= MAX_WORD_LENGTH or limit < 1:
            return []
        found = self._suggester.suggest(
            typed, context.neighbours if self.uses_neighbours else NO_NEIGHBOURS, limit, cancel
        )
        return found if word.isascii() else [each._replace(word=with_apostrophes_of(word, each.word)) for each in found]

    def analyze(self, word: str) -> "list[Analysis]":
        """Return the word's morphological analyses: none if it is rejected, or if the dictionary has none."""
        found = self._rules.analyze(word)
        return found if found or (plain := normalise(word)) == word else self._rules.analyze(plain)

    def explore(self, word: str, threshold: int, *, cancel: Cancellation | None = None) -> Exploration:
        """Return the candidates with their analyses, from the one search of the paper's Figure 6.

        Where that would meet a flood of paths, or the dictionary's rules must confirm them, the candidates are found
        first and the nearest of them are analysed.
        """
        analyser = self._dictionary.transducers.get("analyses")
        if analyser and type(self._rules) is Rules and threshold <= _FIGURE_6_THRESHOLD:
            with suppress(TooManyReadings):
                return self._grouped(*analyser.search(normalize("NFC", word), threshold, cancel))
        found = self._search(word, threshold, cancel)
        matches, room = [], _LISTED_ANALYSES if self.has_analyses else 0
        for rank, (form, distance) in enumerate(found.candidates):
            if cancel:
                cancel.raise_if_cancelled()
            analyses = self._rules.analyze(form) if room > 0 and rank < _ANALYSED_MATCHES else ()
            room -= len(analyses)
            matches.append(Match(form, distance, tuple(analyses)))
        return Exploration(tuple(matches), found.arcs)

    def lists(self, form: str) -> bool:
        """Tell whether the dictionary has this very form. `check` would pass any word with a full stop after it."""
        marks = self._surface.marks(form)
        return bool(marks) and self._rules.confirms(form, marks)

    def forms_between(self, one: str, other: str) -> list[str]:
        """Return the forms that take each letter from one of two spellings of equal length, with no case folding."""
        surface = self._surface
        return [form for form in surface.between(one, other) if self._rules.confirms(form, surface.marks(form))]

    def word_cost(self, form: str) -> float:
        """Return −ln of the frequency of a form, as the dictionary spells it."""
        return self._suggester.word_cost(form)

    def slip_cost(self, typed: str, form: str) -> float | None:
        """Return −ln of the chance that a form is typed so, whatever their case, or None if they are far apart."""
        return self._suggester.slip_cost(typed, form)

    def listed_neighbours(self, word: str) -> list[tuple[str, float]]:
        """Return the forms within one edit that have frequencies, with their costs, far sooner than `suggest`."""
        return self._suggester.listed_neighbours(word)

    def readings(self, form: str) -> list[Reading]:
        """Return the analyser's paths for one exact form. They are far quicker to get than its analyses."""
        return self._rules.readings(form)

    def doubtful_spans(self, prose: str) -> list[tuple[int, int]] | None:
        """Return the runs between white space that need a closer look, or None if they all do."""
        return self._surface.doubtful_spans(prose, self._small_letters) if self._rules.plain_marks_decide else None

    def _grouped(self, readings: list[Reading], arcs: int) -> Exploration:
        by_form: dict[tuple[int, str], list[Reading]] = {}
        for reading in readings:
            by_form.setdefault((reading.distance, reading.surface), []).append(reading)
        analyses = self._rules.notation.analyses
        matches = (
            Match(form, distance, tuple(analyses(by_form[distance, form]))) for distance, form in sorted(by_form)
        )
        return Exploration(tuple(matches), arcs)

    def _accepts_part(self, part: str) -> bool:
        return bool(part) and self._rules.accepts(part)

    def _search(self, word: str, threshold: int, cancel: Cancellation | None) -> Found:
        return self._surface.search(normalize("NFC", word), threshold, self._reversed, self._rules.confirms, cancel)

    @cached_property
    def _suggester(self) -> "Suggester":
        from etspell.spelling.ranking.suggester import Suggester

        try:
            return Suggester(self._dictionary, self._rules)
        except DictionaryError as error:
            raise DictionaryError(f"{self.name}: {error}") from None

    @cached_property
    def _small_letters(self) -> "array[int]":
        """Leave out the I of a Dutch IJ: Ijzer needs the closer look."""
        letters = set(self.casing.lower(self.alphabet)) - {digraph[0] for digraph in self.casing.digraphs}
        pairs = {self.casing.upper(letter): letter for letter in letters}
        points = {
            ord(capital): ord(small)
            for capital, small in pairs.items()
            if len(capital) == 1 and capital != small and self.casing.lower(capital) == small
        }
        table = array("I", [0]) * (max(points, default=0) + 1)
        for capital, small in points.items():
            table[capital] = small
        return table
