"""The whole verdict on a word as typed, in the order in which Hunspell reaches it."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Final

from etspell.automata import FORBIDDEN, NO_SUGGEST, WORD, Dictionary, DictionaryError
from etspell.automata import affix_tape as tape
from etspell.automata.affix_tape import Capitals, LetterCase, Settings
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.rules.hunspell.breaks import Breaks
from etspell.spelling.rules.hunspell.case_forms import CaseForm, CaseForms
from etspell.spelling.rules.hunspell.conversion import Conversion
from etspell.spelling.rules.hunspell.forms import Forms
from etspell.spelling.rules.hunspell.stored import typed
from etspell.spelling.rules.plain import Rules

if TYPE_CHECKING:
    from etspell.spelling.morphology.analysis import Analysis

_NUMBER: Final = re.compile(r"[0-9]+(?:[-.,][0-9]+)*")
_WRONG: Final = tape.IS_FORBIDDEN | tape.WARNED
_MOST_KEPT_VERDICTS: Final = 16384


class AffixRules(Rules):
    def __init__(self, dictionary: Dictionary) -> None:
        super().__init__(dictionary)
        self._settings = settings = _read_settings(dictionary)
        self._mirrored = "COMPLEXPREFIXES" in settings.switches
        self._ignored = dict.fromkeys(map(ord, settings.ignored))
        self._input = Conversion(settings.input_conversions)
        self._output = Conversion(settings.output_conversions)
        self._case = LetterCase(settings.language or dictionary.info.get("language", ""))
        self._case_forms = CaseForms(self._case, "CHECKSHARPS" in settings.switches)
        self._breaks = Breaks(settings)
        spelled_out = {letters for _, letters in settings.ligatures}
        respelling = Conversion([pair for pair in settings.input_conversions if pair[0] not in spelled_out])
        self._ligated = Conversion([(letters, ligature) for ligature, letters in settings.ligatures])
        self.plain_marks_decide = not respelling.may_change(self.surface.alphabet)
        self._verdicts: dict[str, bool] = {}

    def accepts(self, word: str) -> bool:
        if len(word) > MAX_WORD_LENGTH:
            return False
        if self.plain_marks_decide and self.surface.marks(word) & (WORD | FORBIDDEN) == WORD:
            return True
        if (verdict := self._verdicts.get(word)) is None:  # Each check of a sentence asks about its rejected words.
            if len(self._verdicts) >= _MOST_KEPT_VERDICTS:
                self._verdicts = {}
            converted = self._converted(word)
            verdict = self._verdicts[word] = len(converted) <= MAX_WORD_LENGTH and self._accepts(converted, {})
        return verdict

    def confirms(self, form: str, marks: int) -> bool:
        return marks & (WORD | FORBIDDEN) == WORD or self._has_none_of(_WRONG, form)

    def may_suggest(self, form: str, marks: int) -> bool:
        if form.strip("-") != form:  # Ein- and -ausgang are right only beside the word that completes them
            return False
        is_plain = marks & (WORD | FORBIDDEN | NO_SUGGEST) == WORD
        return is_plain or self._has_none_of(_WRONG | tape.NOT_SUGGESTED, form)

    def to_automaton(self, word: str) -> str:
        return self._forms.spelled_out(self._converted(word))

    def from_automaton(self, form: str) -> str:
        return self._output(form)

    def analyze(self, word: str) -> "list[Analysis]":
        from etspell.spelling.rules.hunspell.analyses import preceded_by

        if not self.accepts(word):
            return []
        word = self._converted(word)
        if analyses := self._analyses(word):
            return analyses
        for start in self._breaks.later_starts(word):
            if analyses := self._analyses(word[start:]):
                return [preceded_by(self._written(word[:start]), each) for each in analyses]
        return []

    @cached_property
    def _forms(self) -> Forms:
        """A plainly listed word needs neither the stems nor the compounds, which are half of German's file."""
        return Forms(self._dictionary, self._settings)

    def _analyses(self, word: str) -> "list[Analysis]":
        from etspell.spelling.rules.hunspell.analyses import analysis_of

        capitals = self._case.capitals(word)
        analyses = [
            analysis_of(parts, self._mirrored, self._written)
            for form in self._spellings(word, capitals)
            for parts in self._forms.readings(form.text, capitals)
            if parts and not (form.changes_case and parts[0].stem.traits & tape.KEEPS_CASE)
        ]
        return list(dict.fromkeys(analyses))

    def _converted(self, word: str) -> str:
        word = self._input(word)
        return word.translate(self._ignored) if self._ignored else word

    def _written(self, form: str) -> str:
        return self._output(self._forms.spelled_out(form))

    def _has_none_of(self, unwanted: int, form: str) -> bool:
        traits = self._forms.traits(self._ligated(form), Capitals.NONE if form.islower() else Capitals.MIXED)
        return traits is not None and not traits & unwanted

    def _accepts(self, word: str, known: dict[str, bool]) -> bool:
        if word not in known:
            known[word] = False
            verdict = self._verdict(word)
            if verdict is None:
                splits = self._breaks.splits(word.rstrip("."))
                verdict = any(all(self._accepts(piece, known) for piece in pieces) for pieces in splits)
            known[word] = verdict
        return known[word]

    def _verdict(self, word: str) -> bool | None:
        """Return None for a word that is neither listed nor forbidden, and so may yet be broken up."""
        bare = word.rstrip(".")
        if not bare or _NUMBER.fullmatch(bare):
            return True
        capitals = self._case.capitals(bare)
        verdict = None
        for form in self._spellings(word, capitals):
            if verdict is False and not form.text.endswith("."):
                continue
            traits = self._forms.traits(form.text, capitals)
            if traits is None:
                continue
            if traits & tape.IS_FORBIDDEN:
                verdict = False
            elif not (traits & tape.KEEPS_CASE and form.changes_case):
                return not traits & tape.WARNED
        return verdict

    def _spellings(self, word: str, capitals: Capitals) -> Iterator[CaseForm]:
        """Dots may end the sentence, or the first of them may belong to an abbreviation."""
        bare = word.rstrip(".")
        for form in self._case_forms.of(bare, capitals) if bare else ():
            yield form
            if bare != word:
                yield form._replace(text=form.text + ".")


def _read_settings(dictionary: Dictionary) -> Settings:
    if not dictionary.transducers.keys() & {"parts", "surface"}:
        raise DictionaryError("its affix rules are incomplete; compile it again")
    try:
        stored = dictionary.info["rules"]
        settings: Settings = typed([stored[name] for name in Settings._fields], Settings)
    except (KeyError, TypeError, ValueError):
        raise DictionaryError("its affix rules are malformed; compile it again") from None
    if settings.shortest_part < 1:
        raise DictionaryError("its affix rules allow empty parts; compile it again")
    return settings
