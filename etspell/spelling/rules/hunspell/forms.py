"""The verdict on one exact spelling: a listed word, an affixed one, or a compound."""

from typing import Final

from etspell.automata import CONDITIONAL, FORBIDDEN, KEEP_CASE, NO_SUGGEST, WORD, Dictionary
from etspell.automata import affix_tape as tape
from etspell.automata.affix_tape import Capitals, Role, Settings
from etspell.spelling.rules.hunspell.compounds import Compounds, Piece
from etspell.spelling.rules.hunspell.parts import Part, PartReader

_TELLING: Final = WORD | FORBIDDEN | KEEP_CASE | NO_SUGGEST
_WHOLE_WORD: Final = tape.KEEPS_CASE | tape.WARNED


class Forms:
    """`typed` is the case in which the writer typed the word that a form is a spelling of."""

    def __init__(self, dictionary: Dictionary, settings: Settings) -> None:
        transducer = dictionary.transducers.get("parts") or dictionary.transducers["surface"]
        self._surface = dictionary.surface
        self._parts = self._surface if settings.surface_reads_parts else transducer.as_recognizer()
        self._reader = PartReader(transducer)
        self._compounds = Compounds(settings, self._parts, self._reader) if settings.cyclic else None
        self._ligatures = settings.ligatures
        self._step = -1 if "COMPLEXPREFIXES" in settings.switches else 1
        self._is_hungarian = tape.is_hungarian(settings.language)

    def spelled_out(self, form: str) -> str:
        """Return a form as the surface automaton has it."""
        for ligature, letters in self._ligatures:
            form = form.replace(ligature, letters)
        return form

    def traits(self, form: str, typed: Capitals) -> int | None:
        """Return the traits of the reading that decides, or None if there is no reading."""
        marks = self._surface.marks(self.spelled_out(form) if self._ligatures else form)
        if marks & _TELLING == WORD and not (self._ligatures and self._has_loose_letters(form)):
            return 0
        if marks & _TELLING or (typed is Capitals.ALL and self._parts.marks(form[:: self._step]) & tape.UNUSUAL):
            for part in self._alone(form, typed):
                return part.stem.traits
        pieces = self._pieces(form, typed, marks)
        if not pieces:
            return None
        traits = pieces[0].traits & _WHOLE_WORD
        for piece in pieces:
            traits |= piece.traits & tape.NOT_SUGGESTED
        return traits

    def readings(self, form: str, typed: Capitals) -> list[list[Part]]:
        """Return each reading of a simple word, or else the one split of a compound that decides."""
        if parts := self._alone(form, typed):
            return [[part] for part in parts if not part.stem.traits & tape.IS_FORBIDDEN]
        pieces = self._pieces(form, typed, self._surface.marks(self.spelled_out(form)))
        if not pieces or self._compounds is None:
            return []
        return [[part for piece in pieces if (part := self._compounds.resolve(piece))]]

    def _has_loose_letters(self, form: str) -> bool:
        """Ijs in small letters is i, j, s, which the surface automaton cannot tell from ĳs."""
        return any(letters in form for _, letters in self._ligatures)

    def _alone(self, form: str, typed: Capitals) -> list[Part]:
        parts = self._reader.in_role(form[:: self._step], Role.ALONE)
        if typed is Capitals.ALL:
            return parts
        return [part for part in parts if not part.stem.traits & tape.ONLY_IN_CAPITALS]

    def _pieces(self, form: str, typed: Capitals, surface_marks: int) -> list[Piece] | None:
        if self._compounds is None:
            return None
        has_capital = typed is not Capitals.NONE
        pieces = self._compounds.split(form[:: self._step], has_capital) if surface_marks & CONDITIONAL else None
        if not pieces and self._is_hungarian and form.endswith("-"):
            return self._compounds.split_before_hyphen(form[:-1], has_capital)
        return pieces
