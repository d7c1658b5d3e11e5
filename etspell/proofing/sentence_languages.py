"""The first step of the pipeline: each sentence gets its language, or is foreign.

What the markup says comes first. Otherwise the sentence's words decide, as `identification` describes. A quotation
inside it is judged apart, so in `The sign said "das ist verboten" in red` only the three quoted words are German.

No verdict may depend on more than the context window. So in a sentence that is longer than that, each place goes by the
words within its own window.
"""

import math
import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from typing import Final

from etspell.proofing.identification import ChosenLanguage, Identified, Identifier
from etspell.proofing.searches import RecentSearches
from etspell.spelling.speller import Speller
from etspell.text.context import NO_CONTEXT, WINDOW_CHARACTERS, context_of
from etspell.text.notes import Role
from etspell.text.prose import Prose
from etspell.text.sentences import Sentence

# A quotation or a bracket. It may run on past the sentence's end.
_QUOTATION: Final = re.compile(r"""(?<![^\s(\[])(?:"(?=\S)[^"]*+|“[^”]*+|„[^“”]*+|«[^»]*+|\([^)]*+|‘.*?(?=’\W|\Z))""")
_OPENING_MARK: Final = re.compile('["“„«(‘]')
_MARKING_A_STRETCH: Final = (Role.LANGUAGE, Role.NAMED_LANGUAGE)
_SAYING_A_LANGUAGE: Final = (*_MARKING_A_STRETCH, Role.MAIN_LANGUAGE)
_NEARBY_CHARACTERS: Final = 80  # Only a sentence this short has the words around it within every place's reach.
_FEWEST_WORDS: Final = 2  # A single word says too little to have a language of its own.


class SentenceLanguages:
    """The language of each place in one sentence. It is worked out when first asked for, and for most that is never."""

    def __init__(
        self, sentence: Sentence, prose: Prose, identifier: Identifier, searches: RecentSearches | None
    ) -> None:
        """Without `searches`, a tie that only a search could break goes to the first language."""
        self._sentence, self._prose = sentence, prose
        self._identifier, self._searches = identifier, searches
        self._known: dict[int, Identified] = {}
        self._known_by_words: dict[tuple[int, ...], Identified] = {}

    def may_be_in(self, speller: Speller) -> bool:
        """Tell whether it is worth running a language's checks on the sentence."""
        return len(self._identifier.chosen) == 1 or self._everywhere is None or self._everywhere.speller is speller

    def at(self, position: int) -> Identified:
        if self._everywhere:
            return self._everywhere
        if position not in self._known:
            self._known[position] = self._at(position)
        return self._known[position]

    @cached_property
    def _has_marks(self) -> bool:
        notes = self._prose.notes_on(self._sentence.start, self._sentence.end)
        return any(note.role in _SAYING_A_LANGUAGE for note in notes)

    @cached_property
    def _everywhere(self) -> Identified | None:
        """The language of the whole sentence, if no place in it can have another."""
        sentence = self._sentence
        is_uniform = (
            sentence.end - sentence.start <= WINDOW_CHARACTERS
            and not _OPENING_MARK.search(sentence.prose, sentence.start, sentence.end)
            and not self._has_marks
        )
        return self._identified(range(len(sentence.words))) if is_uniform else None

    def _at(self, position: int) -> Identified:
        notes = self._prose.notes_on(position, position + 1)
        if marked := [note.value for note in notes if note.role in _MARKING_A_STRETCH]:
            return self._marked_as(marked[-1])
        by_words = self._by_window(position)
        # A template's default must not hide mistakes, so a main language that is not on only takes away certainty.
        is_disputed = any(
            note.role is Role.MAIN_LANGUAGE and self._marked_as(note.value).speller is None for note in notes
        )
        return by_words._replace(is_clear=False) if is_disputed else by_words

    def _marked_as(self, name: str) -> Identified:
        """`name` is a code or a dictionary's name. A dictionary of no known language may be that of any."""
        code = re.split("[-_]", name)[0].lower()
        for language in sorted(self._identifier.chosen, key=lambda language: language.speller.name != name):
            if code in (language.code, language.speller.language.partition("_")[0]) or not language.code:
                return language.identified
        return Identified(None, code, is_clear=False)

    def _by_window(self, position: int) -> Identified:
        sentence = self._sentence
        start, end = max(sentence.start, position - WINDOW_CHARACTERS), min(sentence.end, position + WINDOW_CHARACTERS)
        everything = self._words_between(start, end)
        if not _OPENING_MARK.search(sentence.prose, start, end):
            return self._by_words(everything)
        spans = [match.span() for match in _QUOTATION.finditer(sentence.prose, start, end)]
        quotations = [self._words_between(*span) for span in spans]
        unquoted = sorted(set(everything).difference(*quotations))
        host = self._by_words(unquoted if len(unquoted) >= _FEWEST_WORDS else everything)
        for (opening, closing), quotation in zip(spans, quotations, strict=True):
            if opening <= position < closing and len(quotation) >= _FEWEST_WORDS:
                quoted = self._by_words(quotation)
                return host if host.speller is None and not quoted.is_clear else quoted
        return host

    def _words_between(self, start: int, end: int) -> Sequence[int]:
        """Return the places of a stretch's words, but for those whose language is marked."""
        starts = self._sentence.starts
        places = range(bisect_left(starts, start), bisect_left(starts, end))
        if not self._has_marks or not self._is_marked(start, end):
            return places
        return [place for place in places if not self._is_marked(starts[place], starts[place] + 1)]

    def _is_marked(self, start: int, end: int) -> bool:
        return any(note.role in _MARKING_A_STRETCH for note in self._prose.notes_on(start, end))

    def _by_words(self, places: Sequence[int]) -> Identified:
        """Most places of a sentence have the same words within their windows."""
        if (key := tuple(places)) not in self._known_by_words:
            self._known_by_words[key] = self._identified(places)
        return self._known_by_words[key]

    def _identified(self, places: Sequence[int]) -> Identified:
        """Names belong to no language, so words with a capital count only where there is little else."""
        all_words = self._sentence.words
        words = [word for place in places if (word := all_words[place])[0].isalpha() and (not place or word.islower())]
        if len(words) < _FEWEST_WORDS:
            words = [word for place in places if (word := all_words[place])[0].isalpha()]
        return self._identifier.identify(words, self._best_chosen(words))

    def _best_chosen(self, words: Sequence[str]) -> ChosenLanguage:
        """A tie goes to the words around the sentence, and then to the language with the likeliest correction."""
        tied = self._identifier.cheapest(words, self._identifier.chosen)
        if len(tied) == 1 or not words:
            return tied[0]
        sentence = self._sentence
        if sentence.end - sentence.start <= _NEARBY_CHARACTERS:
            around = context_of(sentence.prose, sentence.start, sentence.end).words(in_sentence=False)
            tied = self._identifier.cheapest(around, tied)
        if len(tied) == 1 or (searches := self._searches) is None or tied[0].speller.check(words[0]):
            return tied[0]

        def cost_of_correcting(language: ChosenLanguage) -> float:
            found = searches.corrections(language.speller, words[0], NO_CONTEXT)
            return found[0].cost if found else math.inf

        return min(tied, key=cost_of_correcting)
