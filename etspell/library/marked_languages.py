"""Decides who judges the text of an office document that is marked with a language.

Marks are often just a template's default, so they are not followed blindly. Text in one of the user's languages, in any
region, stays with the user's proofreader. So does the document's main language, if the user has chosen others and
nothing is marked as one of them. But where the user has chosen no language, a mark such as `en_GB` is followed.
"""

from collections.abc import Collection, Iterable
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from etspell.automata import DictionaryError
from etspell.library import names
from etspell.library.library import Library
from etspell.proofing.checker import Checker
from etspell.proofing.language_choice import is_plausible
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.zones import Zone

if TYPE_CHECKING:
    from etspell.text.office.document import OfficeDocument
    from etspell.text.office.model import Style
    from etspell.text.office.views import Stretch


class Judges(NamedTuple):
    by_language: dict[str, Proofreader | None]
    """None where there is no dictionary for a text that is plainly not in the user's language."""

    @property
    def remark(self) -> str:
        """What to tell the user of the text that is passed over, if there is any."""
        missing = ", ".join(names.title(code) for code, judge in self.by_language.items() if judge is None)
        return missing and f"Text in {missing} is not checked, as no dictionary for it is ready."

    def is_special(self, style: "Style") -> bool:
        return not style.is_proofed or style.language in self.by_language

    def zones(self, stretches: "Iterable[Stretch]") -> list[Zone]:
        return [
            Zone(start, end, self.by_language[style.language] if style.is_proofed else None)
            for start, end, style in stretches
            if self.is_special(style)
        ]


def marked_variety(code: str, library: Library) -> str | None:
    """Return the ready dictionary for a mark such as `en_GB`. One of a language's home region may be a mere default."""
    if (tag := names.parse(code)) is None or not tag.region or tag.is_home:
        return None
    return names.match(code, [entry.name for entry in library.entries() if entry.ready])


def judges_for(
    document: "OfficeDocument", usual: Checker, library: Library, without: Collection[str] = (), *, chosen: bool
) -> Judges:
    """`chosen` says whether the user has named the `usual` languages."""
    own = {speller.language.partition("_")[0] for speller in usual.spellers} | {""}
    others = [code for code in document.languages if code.partition("_")[0].lower() not in own]
    has_own = len(others) < len(document.languages)
    if others and not has_own and (chosen or is_plausible(document.languages[others[0]], usual.check)):
        del others[0]
    if not chosen:
        usual_names = {speller.name for speller in usual.spellers}
        varieties = (code for code in document.languages if code.partition("_")[0].lower() in own)
        others += [code for code in varieties if marked_variety(code, library) not in (None, *usual_names)]
    ready = [entry.name for entry in library.entries() if entry.ready] if others else []
    opened: dict[str, Proofreader] = {}
    judges: dict[str, Proofreader | None] = {}
    for code in others:
        if (name := names.match(code, ready, any_region=True)) and name not in opened:
            with suppress(DictionaryError):
                checker = library.checker([name])
                checker.words.take_over(usual.words)
                opened[name] = Proofreader(checker, without)
        if name in opened:
            judges[code] = opened[name]
        elif not is_plausible(document.languages[code], usual.check):
            judges[code] = None
    return Judges(judges)
