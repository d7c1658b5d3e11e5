"""How a count of mistakes is put, so that a text which was not checked is never called clean."""

from typing import Final

from etspell.gui.documents.live_check import LiveCheck
from etspell.gui.widgets.labels import counted

UNCHECKED: Final = "Some text is in a language that is not on, and has not been checked."


def verdict(mistakes: int, *, has_unchecked: bool) -> str:
    if mistakes:
        return counted(mistakes, "mistake")
    return "No mistakes in what was checked" if has_unchecked else "No mistakes"


def verdict_on(check: LiveCheck, mistakes: int) -> str:
    return verdict(mistakes, has_unchecked=check.has_unchecked) if check.is_checking else "Not checked"
