"""Notices a text that its languages do not suit, and says what would. Knows nothing of Qt, and is work for a thread."""

from typing import Literal, NamedTuple

from etspell.library import Library, names
from etspell.library.downloads import download_for
from etspell.proofing.checker import Checker
from etspell.proofing.checks.turkish.letters import Restorer
from etspell.proofing.language_choice import is_plausible
from etspell.proofing.language_guess import guess_language

_LEAST_TURKISH = 0.7
_FEWEST_WORDS = 6


class Advice(NamedTuple):
    remedy: Literal["switch", "compile", "download", "restore"]
    language: str


def advice_on(prose: str, checker: Checker, library: Library) -> Advice | None:
    if len(prose.split()) < _FEWEST_WORDS:
        return None
    turkish = next((speller for speller in checker.spellers if speller.language.startswith("tr")), None)
    is_suited = is_plausible(prose, checker.check)
    if turkish or not is_suited:
        restorer = Restorer(turkish := turkish or library.load("tr_TR"))
        if restorer.is_ascii_typed(prose) and restorer.share_of_turkish(prose) >= _LEAST_TURKISH:
            return Advice("restore", turkish.name)
    code = None if is_suited else guess_language(prose)
    if code is None or any(speller.language.partition("_")[0] == code for speller in checker.spellers):
        return None
    entries = [entry for entry in library.entries() if not entry.problem]
    if ready := names.match(code, [entry.name for entry in entries if entry.ready]):
        return Advice("switch", ready)
    if installed := names.match(code, [entry.name for entry in entries]):
        return Advice("compile", installed)
    return Advice("download", download.name) if (download := download_for(code)) else None
