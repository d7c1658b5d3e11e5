"""What `etspell.load` returns."""

from collections.abc import Collection
from functools import cached_property
from typing import TYPE_CHECKING

from etspell.spelling.speller import Speller
from etspell.text.words import Misspelling

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker
    from etspell.proofing.finding import Finding
    from etspell.proofing.masked_model.model import MaskedModel
    from etspell.proofing.proofreader import Proofreader


class TextSpeller(Speller):
    """One language, for texts as well as words. `syntax` names a text's markup, such as "markdown" or "latex".

    The methods import what they need, so that loading a dictionary stays quick.
    """

    model: "MaskedModel | None" = None
    """The deep check's, if it was loaded with `deep=True`."""

    def misspellings(self, text: str, syntax: str = "plain") -> list[Misspelling]:
        """Return the words of a text that the dictionary rejects, in order."""
        return self._checker.misspellings(text, syntax)

    def proofread(self, text: str, syntax: str = "plain", *, without: Collection[str] = ()) -> "list[Finding]":
        """Return what is wrong in a text, in order. `without` names kinds of check to leave out."""
        return self._proofreader(without).proofread(text, syntax)

    def correct(self, text: str, syntax: str = "plain", *, without: Collection[str] = ()) -> str:
        """Return the text with every sure fix applied, and nothing else changed."""
        return self._proofreader(without).correct(text, syntax)

    def _proofreader(self, without: Collection[str]) -> "Proofreader":
        """Checks open tables and remember verdicts, so they are kept from one text to the next."""
        from etspell.proofing.proofreader import Proofreader

        key = frozenset([without] if isinstance(without, str) else without)
        if key not in self._proofreaders:
            self._proofreaders[key] = Proofreader(self._checker, key, model=self.model)
        return self._proofreaders[key]

    @cached_property
    def _proofreaders(self) -> "dict[frozenset[str], Proofreader]":
        return {}

    @cached_property
    def _checker(self) -> "Checker":
        from etspell.proofing.checker import Checker

        return Checker([self])
