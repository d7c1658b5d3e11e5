"""Writes personal words as other programs' lists. `etspell.formats.wordlist` reads those."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Final, Literal

from etspell.automata import DictionaryError
from etspell.spelling.personal.file import alphabetical
from etspell.text.files import TextFileError, write_atomically

Style = Literal["plain", "hunspell", "word", "aspell", "libreoffice"]

# Aspell refuses to start if a word of its list has a character outside the language's alphabet.
_ASPELL_CODE_PAGES: Final = {
    "iso8859-2": "bs cs hr hu pl sk sl", "iso8859-5": "be bg mk ru sr", "iso8859-7": "el", "iso8859-9": "tr",
    "iso8859-13": "lt lv", "iso8859-15": "et", "iso8859-16": "ro", "koi8-u": "uk",
}  # fmt: skip
_ASPELL_WORD: Final = re.compile(r"[^\W\d_]++(?:'[^\W\d_]++)*+")
_ASPELL_WITH_APOSTROPHES: Final = ("ca", "en", "fr", "it", "nl")


def write_foreign_list(path: Path, words: Iterable[str], style: Style = "plain", language: str = "") -> list[str]:
    """Return the words that were left out, because the other program could not take them."""
    code = language.partition("_")[0] or "en"
    ordered = alphabetical(frozenset(words))
    left_out = [word for word in ordered if style == "aspell" and not _suits_aspell(word, code)]
    lines = alphabetical(frozenset(ordered).difference(left_out))
    if style == "hunspell":
        lines = [word.replace("/", "\\/") for word in lines]
    elif style == "aspell":
        lines.insert(0, f"personal_ws-1.1 {code} {len(lines)} utf-8")
    elif style == "libreoffice":
        lines[:0] = "OOoUserDict1", f"lang: {language.replace('_', '-') or '<none>'}", "type: positive", "---"
    text = "".join(f"{line}\n" for line in lines)
    try:
        write_atomically(
            path, f"\ufeff{text}".replace("\n", "\r\n").encode("utf-16-le") if style == "word" else text.encode()
        )
    except TextFileError as error:
        raise DictionaryError(str(error)) from None
    return left_out


def _suits_aspell(word: str, language: str) -> bool:
    code_page = next((name for name, codes in _ASPELL_CODE_PAGES.items() if language in codes.split()), "latin-1")
    is_plain = _ASPELL_WORD.fullmatch(word) and ("'" not in word or language in _ASPELL_WITH_APOSTROPHES)
    return (
        bool(is_plain)
        and word.encode(code_page, "ignore").decode(code_page) == word
        and not set(word) & set("ªºµ²³¹¼½¾")
    )
