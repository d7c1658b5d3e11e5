r"""What the signs in an entry mean to each program that keeps a word list.

Hunspell      *wrong    zork/model    km\/h
Vim           wrong/!   rare/?        /encoding=utf-8
cspell        !wrong    *Part*        ~anycase
LibreOffice   hy=phen   zork==model   and a header, which may say that all its words are wrong
"""

import json
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Final, NamedTuple

from etspell.automata import DictionaryError

_VIM_FLAGS: Final = re.compile(r"(.+)/((?=[\d]*[!?=])[!?=\d]+)")
_CSPELL_SIGN: Final = re.compile(r"(?m)^(?:[!~+]\w|.*\w\*\s*$|#.*cspell)")
_HUNSPELL_SIGN: Final = re.compile(r"(?m)^\*\w|\\/|\A\s*\d+\s*\n")
_JSON_NOISE: Final = re.compile(r'("(?:\\.|[^"\\])*+")|//.*|/\*(?s:.*?)(?:\*/|\Z)|,(?=\s*+[\]}])')
_SHORTEST_STEM: Final = 3


class Entry(NamedTuple):
    word: str
    is_wrong: bool = False
    model: str = ""


Dialect = Callable[[str], Iterator[Entry]]


def dialect_of(text: str, path: Path) -> Dialect:
    """Only a leading * is read in two ways, so the rest of the file decides between Hunspell and cspell."""
    name = path.name.lower()
    if "cspell" in name or name.endswith(".gz") or _CSPELL_SIGN.search(text):
        return cspell
    return hunspell if "hunspell" in name or _HUNSPELL_SIGN.search(text) else plain


def plain(entry: str) -> Iterator[Entry]:
    """With no sign of Hunspell in the file, `zork/cat` and `km/h` cannot be told apart, so both readings count."""
    if vim := _VIM_FLAGS.fullmatch(entry):
        yield Entry(vim[1], "!" in vim[2])
    elif not entry.startswith("/"):
        yield Entry(entry)
        stem, slash, model = entry.partition("/")
        if slash and len(stem) >= _SHORTEST_STEM:
            yield Entry(stem, model=model)


def hunspell(entry: str) -> Iterator[Entry]:
    if _VIM_FLAGS.fullmatch(entry):
        yield from plain(entry)
    else:
        word, *model = re.split(r"(?<=[^\\])/", entry.removeprefix("*"), maxsplit=1)
        yield Entry(word.replace("\\/", "/"), entry.startswith("*"), "".join(model))


def cspell(entry: str) -> Iterator[Entry]:
    """A part of a compound is accepted alone too, since words are checked one by one."""
    if entry.startswith("!"):
        yield Entry(re.split("->|:", entry[1:])[0].strip(" ~*+"), is_wrong=True)
    else:
        yield from plain(entry if entry.endswith("++") else entry.strip("~*+"))


def libreoffice(*, is_negative: bool) -> Dialect:
    def read(entry: str) -> Iterator[Entry]:
        word, _, model = entry.partition("==")  # In a negative list, a replacement follows.
        yield Entry(re.sub(r"=|\[[^][]*\]", "", word), is_negative, "" if is_negative else model)

    return read


def verbatim(entry: str) -> Iterator[Entry]:
    yield Entry(entry)


def cspell_settings(text: str, path: Path) -> tuple[list[str], list[str]]:
    """Return the entries of a `cspell.json`, which may have comments, and a warning of what was not followed."""
    try:
        settings = json.loads(_JSON_NOISE.sub(lambda found: found[1] or "", _JSON_NOISE.sub(r"\1", text)))
    except (ValueError, RecursionError) as error:
        place = f", line {error.lineno}" if isinstance(error, json.JSONDecodeError) else ""
        raise DictionaryError(f"{path}{place}: this is not valid JSON") from None
    settings = {"words": settings} if isinstance(settings, list) else settings
    entries = []
    for key, sign in (("words", ""), ("userWords", ""), ("ignoreWords", ""), ("flagWords", "!")):
        words = settings.get(key, [])
        if not isinstance(words, list) or not all(isinstance(word, str) for word in words):
            raise DictionaryError(f"{path}: “{key}” must be a list of words")
        entries += [sign + word for word in words]
    others = [key for key in ("import", "dictionaryDefinitions") if settings.get(key)]
    return entries, [f"{path.name}: the files under “{key}” were not read; add each by itself." for key in others]
