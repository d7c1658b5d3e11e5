"""The verdict on one exact spelling: a listed word, an affixed one, or a compound."""

from typing import Final

from etspell.automata import CONDITIONAL, FORBIDDEN, KEEP_CASE, NO_SUGGEST, WORD, Dictionary
from etspell.automata import affix_tape as tape
from etspell.automata.affix_tape import Role, Settings
from etspell.spelling.affix_rules.compounds import Compounds, Piece
from etspell.spelling.affix_rules.parts import Part, PartReader

_TELLING: Final = WORD | FORBIDDEN | KEEP_CASE | NO_SUGGEST
_WHOLE_WORD: Final = tape.KEEPS_CASE | tape.WARNED


class Forms:
    def __init__(self, dictionary: Dictionary, settings: Settings) -> None:
        self._surface = dictionary.surface
        self._parts = dictionary.recognizers.get("parts", self._surface)
        self._reader = PartReader(dictionary.transducers["parts"])
        self._compounds = Compounds(settings, self._parts, self._reader)
        self._step = -1 if "COMPLEXPREFIXES" in settings.switches else 1
        self._is_hungarian = tape.is_hungarian(settings.language)

    def traits(
        self, form: str, typed_capital: bool, is_capitalised: bool, surface_marks: int | None = None
    ) -> int | None:
        """Return the traits of the reading that decides, or None if there is no reading."""
        key = form[:: self._step]
        marks = self._parts.marks(key)
        if marks & _TELLING == WORD:
            return 0
        if marks & (_TELLING | tape.UNUSUAL) and (parts := self._alone(key, is_capitalised)):
            return parts[0].stem.traits
        pieces = self._pieces(form, typed_capital, surface_marks)
        if not pieces:
            return None
        is_hidden = any(piece.traits & tape.NOT_SUGGESTED for piece in pieces)
        return pieces[0].traits & _WHOLE_WORD | (tape.NOT_SUGGESTED if is_hidden else 0)

    def readings(self, form: str, typed_capital: bool, is_capitalised: bool) -> list[list[Part]]:
        """Return each reading of a simple word, or else the one split of a compound that decides."""
        if parts := self._alone(form[:: self._step], is_capitalised):
            return [[part] for part in parts if not part.stem.traits & tape.IS_FORBIDDEN]
        pieces = self._pieces(form, typed_capital, None)
        return [[part for piece in pieces if (part := self._compounds.resolve(piece))]] if pieces else []

    def _alone(self, key: str, is_capitalised: bool) -> list[Part]:
        parts = self._reader.in_role(key, Role.ALONE)
        return [part for part in parts if not part.stem.traits & tape.ONLY_IN_CAPITALS] if is_capitalised else parts

    def _pieces(self, form: str, typed_capital: bool, surface_marks: int | None) -> list[Piece] | None:
        if self._parts is self._surface:
            return None
        if surface_marks is None:
            surface_marks = self._surface.marks(form)
        pieces = self._compounds.split(form[:: self._step], typed_capital) if surface_marks & CONDITIONAL else None
        if not pieces and self._is_hungarian and form.endswith("-"):
            return self._compounds.split_before_hyphen(form[:-1], typed_capital)
        return pieces
