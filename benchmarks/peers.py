"""Hunspell and Aspell through their C libraries, so that no pipe slows them down."""

import ctypes
import ctypes.util
from ctypes import POINTER, byref, c_char_p, c_int, c_void_p
from pathlib import Path
from typing import Any, Final

HUNSPELL_FOLDER: Final = Path("/usr/share/hunspell")


class PeerMissing(RuntimeError):
    """A peer's library or dictionary is not installed."""


def c_library(name: str, package: str, signatures: dict[str, tuple[Any, ...]]) -> ctypes.CDLL:
    path = ctypes.util.find_library(name)
    if path is None:
        raise PeerMissing(f"lib{name} is not installed (Debian: {package})")
    library = ctypes.CDLL(path)
    for function, (result, *arguments) in signatures.items():
        getattr(library, function).restype = result
        getattr(library, function).argtypes = arguments
    return library


class Hunspell:
    def __init__(self, language: str | Path) -> None:
        """Take a name such as de_DE, or the path of a pair of files without their endings."""
        stem = HUNSPELL_FOLDER / language
        if not Path(f"{stem}.dic").exists():
            raise PeerMissing(f"{stem}.dic is not installed")
        words = POINTER(POINTER(c_char_p))
        signatures = {
            "Hunspell_create": (c_void_p, c_char_p, c_char_p),
            "Hunspell_destroy": (None, c_void_p),
            "Hunspell_get_dic_encoding": (c_char_p, c_void_p),
            "Hunspell_spell": (c_int, c_void_p, c_char_p),
            "Hunspell_suggest": (c_int, c_void_p, words, c_char_p),
            "Hunspell_free_list": (None, c_void_p, words, c_int),
        }
        self._c = c_library("hunspell-1.7", "libhunspell-dev", signatures)
        self._handle = self._c.Hunspell_create(f"{stem}.aff".encode(), f"{stem}.dic".encode())
        self.encoding = self._c.Hunspell_get_dic_encoding(self._handle).decode().replace("microsoft-", "")

    def check(self, word: str) -> bool:
        return bool(self._c.Hunspell_spell(self._handle, word.encode(self.encoding, "replace")))

    def suggest(self, word: str) -> list[str]:
        words = POINTER(c_char_p)()
        count = self._c.Hunspell_suggest(self._handle, byref(words), word.encode(self.encoding, "replace"))
        suggestions = [each.decode(self.encoding, "replace") for each in words[:count]] if count else []
        self._c.Hunspell_free_list(self._handle, byref(words), count)
        return suggestions

    def close(self) -> None:
        self._c.Hunspell_destroy(self._handle)
        self._handle = None


class Aspell:
    def __init__(self, language: str) -> None:
        signatures = {
            "new_aspell_config": (c_void_p,),
            "aspell_config_replace": (c_int, c_void_p, c_char_p, c_char_p),
            "new_aspell_speller": (c_void_p, c_void_p),
            "aspell_error_number": (c_int, c_void_p),
            "to_aspell_speller": (c_void_p, c_void_p),
            "aspell_speller_check": (c_int, c_void_p, c_char_p, c_int),
            "aspell_speller_suggest": (c_void_p, c_void_p, c_char_p, c_int),
            "aspell_word_list_elements": (c_void_p, c_void_p),
            "aspell_string_enumeration_next": (c_char_p, c_void_p),
            "delete_aspell_string_enumeration": (None, c_void_p),
        }
        self._c = c_library("aspell", "libaspell-dev", signatures)
        config = self._c.new_aspell_config()
        self._c.aspell_config_replace(config, b"lang", language.encode())
        self._c.aspell_config_replace(config, b"encoding", b"utf-8")
        attempt = self._c.new_aspell_speller(config)
        if self._c.aspell_error_number(attempt):
            raise PeerMissing(f"Aspell has no dictionary for {language}")
        self._handle = self._c.to_aspell_speller(attempt)

    def check(self, word: str) -> bool:
        return self._c.aspell_speller_check(self._handle, word.encode(), -1) == 1

    def suggest(self, word: str, limit: int = 10) -> list[str]:
        """Fetch only the first few, since each costs a call through ctypes."""
        words = self._c.aspell_word_list_elements(self._c.aspell_speller_suggest(self._handle, word.encode(), -1))
        suggestions: list[str] = []
        while len(suggestions) < limit and (each := self._c.aspell_string_enumeration_next(words)):
            suggestions.append(each.decode())
        self._c.delete_aspell_string_enumeration(words)
        return suggestions
