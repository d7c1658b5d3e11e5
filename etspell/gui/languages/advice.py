"""Notices a text that its languages do not suit, and says what would. Knows nothing of Qt, and is work for a thread."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import Literal, NamedTuple

from etspell.automata import DictionaryError
from etspell.library import Library, names
from etspell.library.downloads import download_for
from etspell.proofing.checker import Checker
from etspell.proofing.foreign_text import has_a_native_sentence
from etspell.proofing.language_choice import is_plausible
from etspell.proofing.language_guess import guess_language
from etspell.proofing.restoration import can_restore, lacks_the_marks_of
from etspell.spelling.speller import Speller
from etspell.text.prose import Prose

_FEWEST_WORDS = 6


class Advice(NamedTuple):
    remedy: Literal["switch", "compile", "download", "restore"]
    language: str
    is_mixed: bool = False
    """Whether some of the text is in the languages that are on, so that these must stay on."""


def advice_on(prose: Prose, checker: Checker, library: Library) -> Advice | None:
    if len(prose.text.split()) < _FEWEST_WORDS:
        return None
    is_suited = is_plausible(prose.text, checker.check)
    spellers = checker.spellers if is_suited else chain(checker.spellers, _likely_spellers(prose, library))
    if unmarked := next((speller for speller in spellers if lacks_the_marks_of(speller, prose)), None):
        return Advice("restore", unmarked.name)
    code = None if is_suited else guess_language(prose.text)
    if code is None or any(speller.language.partition("_")[0] == code for speller in checker.spellers):
        return None
    entries = [entry for entry in library.entries() if not entry.problem]
    is_mixed = has_a_native_sentence(prose.text, checker)
    if ready := names.match(code, [entry.name for entry in entries if entry.ready]):
        return Advice("switch", ready, is_mixed)
    if installed := names.match(code, [entry.name for entry in entries]):
        return Advice("compile", installed, is_mixed)
    return Advice("download", download.name, is_mixed) if (download := download_for(code)) else None


def language_to_restore(prose: Prose, library: Library) -> str | None:
    """Return a ready dictionary whose marks the text lacks."""
    return next(
        (speller.name for speller in _likely_spellers(prose, library) if lacks_the_marks_of(speller, prose)), None
    )


def _likely_spellers(prose: Prose, library: Library) -> Iterator[Speller]:
    """Open the ready dictionaries that can restore letters, starting with that of the likeliest language."""
    code = guess_language(prose.text)
    ready = [entry.name for entry in library.entries() if entry.ready and can_restore(names.language_of(entry.name))]
    for name in sorted(ready, key=lambda name: name.partition("_")[0] != code):
        with suppress(DictionaryError):
            yield library.load(name)
