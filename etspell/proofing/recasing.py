"""Carries one correction over to the same slip in another case, when several languages may be on."""

from collections.abc import Callable, Sequence

from etspell.proofing.language_choice import language_at
from etspell.spelling.casing import Casing, with_apostrophes_of
from etspell.spelling.speller import Speller
from etspell.text.context import NO_CONTEXT, Context
from etspell.text.words import normalise


class Recasing:
    def __init__(self, spellers: Sequence[Speller], accepts: Callable[[str], bool]) -> None:
        """`accepts` knows the user's words as well as those of the languages."""
        self._spellers = spellers
        self._accepts = accepts

    def carry_over(self, typed: str, correction: str, occurrence: str, context: Context = NO_CONTEXT) -> str:
        """Correct another occurrence in its own case and apostrophes: after Teh → The, TEH → THE and teh → the."""
        if occurrence == typed:
            return correction
        casing, form = self._as_listed(typed, correction, language_at(self._spellers, context))
        return with_apostrophes_of(occurrence, casing.follow(normalise(occurrence), form))

    def _as_listed(self, typed: str, correction: str, favoured: Speller) -> tuple[Casing, str]:
        """Return the correction without the capitals that it owes to the typed word, and the rules of its case.

        Those are the rules of a language that has the correction: GELİYOR is Turkish, and RECEIVE English.
        """
        for speller in (favoured, *self._spellers):
            if form := speller.casing.listed_form(typed, correction, speller.check):
                return speller.casing, form
        casing = favoured.casing
        if users_form := casing.listed_form(typed, correction, self._accepts):
            return casing, users_form
        small = casing.lower(correction)
        return casing, small if casing.follow(typed, small) == correction else correction
